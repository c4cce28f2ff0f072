package org.trigpoint.provider;

import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.chain.Step;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.link.LinkedShift;
import org.trigpoint.national.Installation;

/** The catalogue's links between two datums, on degrees east of Greenwich and north. */
@SuppressWarnings("serial")
public final class LinkProvider extends Provider {
    public LinkProvider() {
        super(2, 2, LinkedShift.METHOD);
    }

    @Override
    protected TrigpointTransform build(ParameterValueGroup values, Installation installation) throws FactoryException {
        int source = Integer.parseInt(required(LinkedShift.SOURCE, values));
        int target = Integer.parseInt(required(LinkedShift.TARGET, values));
        String only = optional(LinkedShift.ONLY, values).orElse(null);
        Integer fade = optional(LinkedShift.FADE, values).map(Integer::valueOf).orElse(null);
        return geographic(
                values,
                installation,
                LinkedShift.read(source, target, only, fade, installation).toArray(new Step[0]));
    }
}
