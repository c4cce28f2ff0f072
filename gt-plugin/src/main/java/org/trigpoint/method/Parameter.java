package org.trigpoint.method;

import java.util.Map;
import javax.measure.Unit;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.measure.Units;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geotools.Provider;
import si.uom.NonSI;
import si.uom.SI;
import tech.units.indriya.AbstractUnit;

/**
 * A number that a method takes. Its unit is the one in WKT.
 *
 * @param code EPSG's, or 0 for one of our own
 */
record Parameter(int code, ParameterDescriptor<Double> descriptor) {
    static final Unit<?> METRE = SI.METRE;
    static final Unit<?> DEGREE = NonSI.DEGREE_ANGLE;
    static final Unit<?> ARC_SECOND = NonSI.SECOND_ANGLE;
    static final Unit<?> PPM = Units.PPM;
    static final Unit<?> ONE = AbstractUnit.ONE;

    /** EPSG:1029. */
    static final Unit<?> YEAR = SI.SECOND.multiply(31_556_925.445);

    /** With no default. */
    static Parameter required(int code, String name, Unit<?> unit) {
        return of(code, name, unit, null, true);
    }

    /** Zero unless it is given, and always written. */
    static Parameter orZero(int code, String name, Unit<?> unit) {
        return of(code, name, unit, 0.0, true);
    }

    /** Zero unless it is given, and written only then. */
    static Parameter optional(int code, String name, @Nullable Unit<?> unit) {
        return of(code, name, unit, 0.0, false);
    }

    private static Parameter of(
            int code, String name, @Nullable Unit<?> unit, @Nullable Double byDefault, boolean written) {
        Map<String, Object> names = code == 0 ? Provider.ownName(name) : Provider.epsgName(code, name);
        return new Parameter(
                code,
                new DefaultParameterDescriptor<>(names, Double.class, null, byDefault, null, null, unit, written));
    }

    // Written out for a JVM's first transform, as in Region.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameter that && code == that.code && descriptor.equals(that.descriptor);
    }

    @Override
    public int hashCode() {
        return code;
    }

    String name() {
        return descriptor.getName().getCode();
    }
}
