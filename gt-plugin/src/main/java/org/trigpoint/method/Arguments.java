package org.trigpoint.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.measure.Unit;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;

/** The numbers given to a method, each in its parameter's own unit. What is wrong with them is an IllegalArgumentException. */
final class Arguments {
    private final Map<String, Double> given = new HashMap<>();

    /** It goes through the values, since asking a group for an optional parameter would add it. */
    static Arguments of(ParameterValueGroup values) {
        Arguments arguments = new Arguments();
        for (GeneralParameterValue entry : values.values()) {
            if (entry instanceof ParameterValue<?> value && value.getValue() != null) {
                Unit<?> unit = value.getDescriptor().getUnit();
                arguments.put(
                        value.getDescriptor().getName().getCode(),
                        unit == null || unit.equals(value.getUnit()) ? value.doubleValue() : value.doubleValue(unit));
            }
        }
        return arguments;
    }

    void set(Parameter parameter, double value) {
        put(parameter.name(), value);
    }

    private void put(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException('"' + name + "\" is " + value);
        }
        given.put(name, value);
    }

    boolean has(Parameter parameter) {
        return given.containsKey(parameter.name());
    }

    double get(Parameter parameter) {
        Double value =
                given.getOrDefault(parameter.name(), parameter.descriptor().getDefaultValue());
        if (value == null) {
            throw new IllegalArgumentException("it needs the parameter \"" + parameter.name() + '"');
        }
        return value;
    }

    double[] get(List<Parameter> parameters) {
        return parameters.stream().mapToDouble(this::get).toArray();
    }

    double nonZero(Parameter parameter) {
        double value = get(parameter);
        if (value == 0) {
            throw new IllegalArgumentException('"' + parameter.name() + "\" may not be zero");
        }
        return value;
    }

    void swap(Parameter one, Parameter other) {
        double first = get(one);
        set(one, get(other));
        set(other, first);
    }

    /** In the method's order and units, so that equal transforms have equal values. */
    ParameterValueGroup values(Method method) {
        ParameterValueGroup values = method.descriptors().createValue();
        for (Parameter parameter : method.parameters()) {
            if (has(parameter)) {
                values.parameter(parameter.name()).setValue(get(parameter));
            }
        }
        return values;
    }
}
