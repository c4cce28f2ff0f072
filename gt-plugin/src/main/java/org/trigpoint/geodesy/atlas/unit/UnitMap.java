package org.trigpoint.geodesy.atlas.unit;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;

/** A projection for a semi-major axis of 1, from longitudes between -π and π. */
public record UnitMap(Move forward, Move inverse) {
    public static final double POLE = PI / 2;

    /** 6 mm on the Earth. A point this far off the map is on its edge, since edges are stored rounded. */
    public static final double EDGE = 1e-9;

    /** 6 m on the Earth. Where a map is squeezed flat, as at a horizon, a place comes back only to decimetres. */
    private static final double SAME_PLACE = 1e-6;

    /** With a search for its inverse. */
    public static UnitMap searched(Move forward) {
        return checked(forward, new Search(forward));
    }

    /** The inverse's answer counts only if it projects to the given point, so the formula need not know the edges. */
    public static UnitMap checked(Move forward, Move inverse) {
        return new UnitMap(forward, (x, y) -> {
            Xy found = inverse.of(x, y);
            Xy place = new Xy(max(-PI, min(PI, found.x())), max(-POLE, min(POLE, found.y())));
            double allowed = EDGE * max(1, abs(x) + abs(y));
            return forward.of(place).distance(new Xy(x, y)) <= allowed ? place : Xy.NONE;
        });
    }

    public static UnitMap shift(double dx, double dy) {
        return new UnitMap((x, y) -> new Xy(x + dx, y + dy), (x, y) -> new Xy(x - dx, y - dy));
    }

    public static UnitMap stretch(double kx, double ky) {
        return new UnitMap((x, y) -> new Xy(x * kx, y * ky), (x, y) -> new Xy(x / kx, y / ky));
    }

    /** Anticlockwise. */
    public static UnitMap turn(double angle) {
        Xy there = new Xy(cos(angle), sin(angle));
        Xy back = new Xy(cos(angle), -sin(angle));
        return new UnitMap((x, y) -> new Xy(x, y).times(there), (x, y) -> new Xy(x, y).times(back));
    }

    public static double wrap(double lambda) {
        return abs(lambda) <= PI + 1e-14 ? lambda : Math.IEEEremainder(lambda, 2 * PI);
    }

    /** For formulas that fold the globe over itself. A place that would come back as another is outside the domain. */
    public UnitMap oneToOne() {
        Move confirmed = (lambda, phi) -> {
            Xy point = forward.of(lambda, phi);
            return Vector.of(inverse.of(point)).angleTo(Vector.of(lambda, phi)) < SAME_PLACE ? point : Xy.NONE;
        };
        return new UnitMap(confirmed, inverse);
    }

    /** With its domain cut to the longitudes within an angle of the central meridian. */
    public UnitMap within(double reach) {
        return checked(
                (lambda, phi) -> abs(lambda) <= reach + 1e-14 ? forward.of(lambda, phi) : Xy.NONE,
                inverse.then((lambda, phi) -> new Xy(max(-reach, min(reach, lambda)), phi)));
    }

    public UnitMap then(UnitMap next) {
        return new UnitMap(forward.then(next.forward), next.inverse.then(inverse));
    }

    public UnitMap scaled(double factor) {
        return then(stretch(factor, factor));
    }

    /** With its central meridian at a longitude. */
    public UnitMap centredOn(double lambda0) {
        return new UnitMap(
                        (lambda, phi) -> new Xy(wrap(lambda - lambda0), phi),
                        (lambda, phi) -> new Xy(wrap(lambda + lambda0), phi))
                .then(this);
    }

    /** Applied to an auxiliary latitude. */
    public UnitMap onLatitude(Curve auxiliary, Curve geodetic) {
        return new UnitMap(
                        (lambda, phi) -> new Xy(lambda, auxiliary.at(phi)),
                        (lambda, phi) -> new Xy(lambda, geodetic.at(phi)))
                .then(this);
    }
}
