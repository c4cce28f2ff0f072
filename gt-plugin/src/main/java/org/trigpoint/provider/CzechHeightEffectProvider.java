package org.trigpoint.provider;

import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.national.Installation;
import org.trigpoint.national.Procedure;
import org.trigpoint.national.agency.CzechHeightEffect;
import si.uom.SI;

/** {@link CzechHeightEffect}, so that a three-dimensional Czech chain can be written as WKT. */
@SuppressWarnings("serial")
public final class CzechHeightEffectProvider extends Provider {
    private static final ParameterDescriptor<Double> DATUM_HEIGHT =
            number(ownName(Procedure.HeightEffect.DATUM_HEIGHT), SI.METRE, true);

    public CzechHeightEffectProvider() {
        super(3, 3, ownMethod(CzechHeightEffect.METHOD, DATUM_HEIGHT));
    }

    @Override
    protected TrigpointTransform build(ParameterValueGroup values, Installation installation) {
        return geographic(values, installation, CzechHeightEffect.step(doubleValue(DATUM_HEIGHT, values)));
    }
}
