package org.trigpoint.provider;

import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.link.HeightShifts;
import org.trigpoint.national.Installation;

/** From the ellipsoidal height on a frame, ETRS89 unless one is given, to the height above a named surface. */
@SuppressWarnings("serial")
public final class HeightProvider extends Provider {
    public HeightProvider() {
        super(3, 3, HeightShifts.METHOD);
    }

    @Override
    protected TrigpointTransform build(ParameterValueGroup values, Installation installation) throws FactoryException {
        int frame = optional(HeightShifts.FRAME, values).map(Integer::valueOf).orElse(Frame.ETRS89);
        return geographic(
                values, installation, HeightShifts.read(required(HeightShifts.SURFACE, values), frame, installation));
    }
}
