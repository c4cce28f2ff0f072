package org.trigpoint.geotools.projection;

import java.io.Serial;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.Origin;

/**
 * The values of one projection's parameters.
 *
 * @param byName in degrees and metres, by each parameter's first name
 */
record Arguments(Map<String, Double> byName) implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /** The series in the third flattening lose their accuracy beyond this. The Earth's is 1/298, and Mars's 1/170. */
    private static final double FLATTEST = 0.01;

    /** @throws IllegalArgumentException if a value is not finite */
    static Arguments read(ParameterValueGroup given) {
        Map<String, Double> byName = new HashMap<>();
        for (GeneralParameterValue entry : given.values()) {
            if (entry instanceof ParameterValue<?> parameter && parameter.getValue() != null) {
                double value = parameter.doubleValue(parameter.getDescriptor().getUnit());
                if (!Double.isFinite(value)) {
                    throw new IllegalArgumentException(
                            "it needs a finite value for \"" + name(entry.getDescriptor()) + "\"");
                }
                // Adding zero turns -0.0 into 0.0, which would otherwise compare as different.
                byName.put(name(entry.getDescriptor()), value + 0.0);
            }
        }
        return new Arguments(Map.copyOf(byName));
    }

    static String name(GeneralParameterDescriptor parameter) {
        return parameter.getName().getCode();
    }

    ParameterValueGroup toValues(ParameterDescriptorGroup descriptors) {
        ParameterValueGroup values = descriptors.createValue();
        for (GeneralParameterDescriptor descriptor : descriptors.descriptors()) {
            if (byName.containsKey(name(descriptor))) {
                values.parameter(name(descriptor)).setValue(get(descriptor));
            }
        }
        return values;
    }

    /** @throws IllegalArgumentException if the value is missing */
    double get(GeneralParameterDescriptor parameter) {
        Double value = byName.get(name(parameter));
        if (value == null) {
            throw new IllegalArgumentException("it needs a value for \"" + name(parameter) + "\"");
        }
        return value;
    }

    double positive(GeneralParameterDescriptor parameter) {
        if (get(parameter) <= 0) {
            throw new IllegalArgumentException("\"" + name(parameter) + "\" must be above 0");
        }
        return get(parameter);
    }

    double scale() {
        return positive(Descriptors.SCALE);
    }

    Ellipsoid ellipsoid() {
        Ellipsoid ellipsoid = Ellipsoid.ofAxes(get(Descriptors.SEMI_MAJOR), get(Descriptors.SEMI_MINOR));
        if (ellipsoid.flattening() > FLATTEST) {
            throw new IllegalArgumentException(
                    "the ellipsoid's flattening of " + ellipsoid.flattening() + " is above the limit of " + FLATTEST);
        }
        return ellipsoid;
    }

    /** @param latitude null for the equator */
    Origin origin(@Nullable GeneralParameterDescriptor latitude, GeneralParameterDescriptor longitude) {
        return new Origin(
                latitude == null ? 0 : get(latitude),
                get(longitude),
                get(Descriptors.FALSE_EASTING),
                get(Descriptors.FALSE_NORTHING));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Arguments that && byName.equals(that.byName);
    }

    @Override
    public int hashCode() {
        return byName.hashCode();
    }
}
