package org.trigpoint.geotools;

import java.util.Map;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.national.CzechHeightEffect;
import org.trigpoint.national.Installation;
import si.uom.SI;

/** {@link CzechHeightEffect}, so that a three-dimensional Czech chain can be written as WKT. */
@SuppressWarnings("serial")
public final class CzechHeightEffectProvider extends Provider {
    private static final ParameterDescriptor<Double> DATUM_HEIGHT = number(ownName("datum_height"), SI.METRE, true);

    public CzechHeightEffectProvider() {
        super(3, 3, ownMethod("S-JTSK height effect", DATUM_HEIGHT));
    }

    static TrigpointTransform create(double datumHeight, Installation installation) throws FactoryException {
        return new CzechHeightEffectProvider()
                .create(Map.of(DATUM_HEIGHT.getName().getCode(), datumHeight), installation);
    }

    @Override
    TrigpointTransform build(ParameterValueGroup values, Installation installation) {
        return geographic(values, installation, CzechHeightEffect.part(doubleValue(DATUM_HEIGHT, values)));
    }
}
