package org.trigpoint.text.write;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.measure.Unit;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.measure.Units;
import org.jspecify.annotations.Nullable;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.UnitOfMeasure;
import org.trigpoint.text.syntax.RawText;

/** A projection's parameters in metres, degrees or unity, by any of the provider's names for them. */
final class Values {
    private final String provider;
    private final Map<String, Parameter> byKey = new HashMap<>();

    Values(ParameterValueGroup group) throws FactoryException {
        provider = group.getDescriptor().getName().getCode();
        for (GeneralParameterValue value : group.values()) {
            if (value instanceof ParameterValue<?> given
                    && given.getValue() instanceof Double number
                    && Double.isFinite(number)) {
                Parameter parameter = parameter(given.getDescriptor().getName().getCode(), number, given.getUnit());
                byKey.put(RawText.key(parameter.label().name()), parameter);
                given.getDescriptor()
                        .getAlias()
                        .forEach(alias ->
                                byKey.putIfAbsent(RawText.key(alias.tip().toString()), parameter));
            }
        }
    }

    private static Parameter parameter(String name, double value, @Nullable Unit<?> unit) throws FactoryException {
        if (unit == null || unit.equals(Units.ONE)) {
            return new Parameter(Describer.label(name, 0), value, UnitOfMeasure.UNITY);
        }
        boolean length = unit.isCompatible(Units.METRE);
        return new Parameter(
                Describer.label(name, 0),
                length ? Axes.convert(value, unit, Units.METRE) : Axes.convert(value, unit, Units.DEGREE_ANGLE),
                length ? UnitOfMeasure.METRE : UnitOfMeasure.DEGREE);
    }

    /** What a parameter is when a provider lacks it: a scale of 1, or a length or an angle of 0. */
    static Parameter usual(String name) {
        String key = RawText.key(name);
        UnitOfMeasure unit = key.matches(".*(scal|type|option).*")
                ? UnitOfMeasure.UNITY
                : key.matches(".*(easting|northing|height).*") ? UnitOfMeasure.METRE : UnitOfMeasure.DEGREE;
        return new Parameter(Describer.label(name, 0), key.contains("scal") ? 1 : 0, unit);
    }

    String provider() {
        return provider;
    }

    Optional<Parameter> find(String name) {
        return Optional.ofNullable(byKey.get(RawText.key(name)));
    }

    /** That of the first of the names that it has. */
    double value(double otherwise, String... names) {
        for (String name : names) {
            Optional<Parameter> found = find(name);
            if (found.isPresent()) {
                return found.get().value();
            }
        }
        return otherwise;
    }
}
