package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.Locale;
import javax.measure.Unit;
import javax.measure.quantity.Length;
import org.geotools.api.referencing.FactoryException;
import org.geotools.measure.Units;
import org.trigpoint.text.syntax.Place;
import org.trigpoint.text.syntax.RawText;

/** The factor, to metres, radians or unity, is what defines a unit. */
public record UnitOfMeasure(String name, Kind kind, double factor) {
    public static final UnitOfMeasure METRE = new UnitOfMeasure("metre", Kind.LENGTH, 1);
    public static final UnitOfMeasure DEGREE = new UnitOfMeasure("degree", Kind.ANGLE, Math.PI / 180);
    public static final UnitOfMeasure ARC_SECOND = new UnitOfMeasure("arc-second", Kind.ANGLE, Math.PI / 648_000);
    public static final UnitOfMeasure UNITY = new UnitOfMeasure("unity", Kind.SCALE, 1);
    public static final UnitOfMeasure PPM = new UnitOfMeasure("parts per million", Kind.SCALE, 1e-6);

    private static final double GRAD = Math.PI / 200;

    /** Texts round pi, some to seven figures. No two angular units are that alike. */
    private static final double ROUNDED_ANGLE = 1e-6;

    /** The closest of EPSG's feet differ by 1e-7. */
    private static final double ROUNDED_LENGTH = 1e-9;

    public enum Kind {
        LENGTH,
        ANGLE,
        SCALE,
        /** WKT's plain {@code UNIT}. */
        ANY
    }

    static UnitOfMeasure of(String name, Kind kind, double factor, Place place) throws FactoryException {
        if (!(factor > 1e-12 && factor < 1e12)) {
            throw place.error("the unit " + quote(name) + " has an impossible size, " + factor);
        }
        if (RawText.key(name).startsWith("sexagesimal")) {
            throw place.error("the unit " + quote(name) + " is not supported");
        }
        return new UnitOfMeasure(name, kind, factor);
    }

    /** In metres, degrees or unity. */
    double convert(double value, Kind wanted, Place place) throws FactoryException {
        require(wanted, place);
        if (wanted != Kind.ANGLE) {
            return value * factor;
        }
        if (isAngle(DEGREE.factor)) {
            return value;
        }
        return isAngle(GRAD) ? value * 9 / 10 : Math.toDegrees(value * factor);
    }

    Unit<?> forAxis(Kind wanted, Place place) throws FactoryException {
        require(wanted, place);
        if (wanted == Kind.ANGLE) {
            if (isAngle(DEGREE.factor)) {
                return Units.DEGREE_ANGLE;
            }
            return isAngle(GRAD) ? Units.GRADE : factor == 1 ? Units.RADIAN : Units.RADIAN.multiply(factor);
        }
        if (factor == 1) {
            return Units.METRE;
        }
        // GeoTools knows some units by name, but takes a unit for one of them if the two are equal as floats.
        Unit<Length> exact = Units.METRE.multiply(factor);
        Unit<Length> named = Units.autoCorrect(exact);
        return Math.abs(named.getConverterTo(Units.METRE).convert(1.0) / factor - 1) < ROUNDED_LENGTH ? named : exact;
    }

    private boolean isAngle(double radians) {
        return Math.abs(factor / radians - 1) < ROUNDED_ANGLE;
    }

    private void require(Kind wanted, Place place) throws FactoryException {
        if (kind != wanted && kind != Kind.ANY) {
            throw place.error(quote(name) + " is not a unit of " + wanted.name().toLowerCase(Locale.ROOT));
        }
    }
}
