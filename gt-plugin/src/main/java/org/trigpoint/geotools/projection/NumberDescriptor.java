package org.trigpoint.geotools.projection;

import java.io.Serial;
import java.util.Map;
import javax.measure.Unit;
import org.geotools.api.parameter.InvalidParameterValueException;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.geotools.parameter.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * A numeric parameter whose value refuses a malformed sexagesimal angle in the way that GeoTools' EPSG
 * factory expects. EPSG:6200 has a latitude with 87 minutes. GeoTools' own parameters throw an ArithmeticException for
 * it, which would escape from any loop over all CRSs that catches only FactoryException.
 */
final class NumberDescriptor extends DefaultParameterDescriptor<Double> {
    @Serial
    private static final long serialVersionUID = 1;

    NumberDescriptor(
            Map<String, ?> properties,
            @Nullable Double byDefault,
            @Nullable Double least,
            @Nullable Double most,
            Unit<?> unit,
            boolean required) {
        super(properties, Double.class, null, byDefault, least, most, unit, required);
    }

    @Override
    public ParameterValue<Double> createValue() {
        return new Value(this);
    }

    private static final class Value extends Parameter<Double> {
        @Serial
        private static final long serialVersionUID = 1;

        Value(ParameterDescriptor<Double> descriptor) {
            super(descriptor);
        }

        @Override
        public void setValue(double value, Unit<?> unit) {
            try {
                super.setValue(value, unit);
            } catch (ArithmeticException e) {
                String name = Arguments.name(getDescriptor());
                InvalidParameterValueException refusal = new InvalidParameterValueException(
                        value + " is no sexagesimal angle, for \"" + name + "\": " + e.getMessage(), name, value);
                refusal.initCause(e);
                throw refusal;
            }
        }
    }
}
