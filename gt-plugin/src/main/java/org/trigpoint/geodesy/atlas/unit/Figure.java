package org.trigpoint.geodesy.atlas.unit;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.copySign;
import static java.lang.Math.cos;
import static java.lang.Math.log;
import static java.lang.Math.log1p;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toDegrees;

import java.util.function.BiFunction;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.MeridianArc;
import org.trigpoint.geodesy.projection.Origin;
import org.trigpoint.geodesy.projection.PlaneProjection;

/** An ellipsoid, and its functions of latitude for a semi-major axis of 1. */
public final class Figure {
    /** In metres. */
    public final double radius;

    /** The eccentricity squared. */
    public final double e2;

    private final Ellipsoid unit;

    private Figure(double radius, double flattening) {
        this.radius = radius;
        unit = new Ellipsoid(1, flattening);
        e2 = unit.eccentricitySquared();
    }

    public static Figure of(Ellipsoid ellipsoid, boolean authalic) {
        Figure figure = new Figure(ellipsoid.semiMajor(), ellipsoid.flattening());
        return authalic ? new Figure(figure.radius * figure.authalicRadius(), 0) : figure;
    }

    /** A pseudocylindrical projection that is written in degrees and metres. */
    public UnitMap adopt(BiFunction<Ellipsoid, Origin, PlaneProjection> constructor) {
        PlaneProjection projection = constructor.apply(unit, new Origin(0, 0, 0, 0));
        Move forward = (lambda, phi) -> {
            double[] p = {toDegrees(lambda), toDegrees(phi)};
            projection.forward(p, 0);
            return new Xy(p[0], p[1]);
        };
        return Parallels.of(
                phi -> forward.of(1, phi).x(), phi -> forward.of(0, phi).y());
    }

    public double normalRadius(double phi) {
        return unit.primeVerticalRadius(sin(phi));
    }

    public double meridianRadius(double phi) {
        return unit.meridianRadius(sin(phi));
    }

    public double parallelRadius(double phi) {
        return normalRadius(phi) * cos(phi);
    }

    /** The distance along a meridian from a latitude. */
    public Curve arcFrom(double phi0) {
        if (unit.flattening() > 0.01) {
            throw new IllegalArgumentException("the ellipsoid's flattening is above the limit of 0.01");
        }
        return new MeridianArc(unit, phi0)::length;
    }

    /** Snyder's q, (3-12): the area from the equator, over π. */
    public double zone(double phi) {
        double sin = sin(phi);
        return (1 - e2) * (sin / (1 - e2 * sin * sin) + (e2 == 0 ? sin : atanh(sqrt(e2) * sin) / sqrt(e2)));
    }

    public double authalicRadius() {
        return sqrt(zone(UnitMap.POLE) / 2);
    }

    public double isometric(double phi) {
        double psi = log(tan(PI / 4 + abs(phi) / 2)) - sqrt(e2) * atanh(sqrt(e2) * sin(abs(phi)));
        return copySign(psi, phi);
    }

    public double conformal(double phi) {
        return atan(sinh(isometric(phi)));
    }

    public double authalic(double phi) {
        return Curve.arcsin(zone(phi) / zone(UnitMap.POLE));
    }

    /** A map of the sphere, applied to one of this ellipsoid's auxiliary latitudes. */
    public UnitMap through(Curve auxiliary, UnitMap spherical) {
        return e2 == 0 ? spherical : spherical.onLatitude(auxiliary, auxiliary.inverse(-UnitMap.POLE, UnitMap.POLE));
    }

    /** An equal-area map of the sphere, as one of this ellipsoid. */
    public UnitMap equalArea(UnitMap spherical) {
        return through(this::authalic, spherical).scaled(authalicRadius());
    }

    public static double atanh(double x) {
        return log1p(2 * x / (1 - x)) / 2;
    }
}
