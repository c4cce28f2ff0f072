package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.signum;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import org.trigpoint.geodesy.atlas.unit.Curve;
import org.trigpoint.geodesy.atlas.unit.Figure;
import org.trigpoint.geodesy.atlas.unit.Move;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Xy;

/** Evenden, chapter 6. The simple conics are those of his table 6.1. */
final class Conics {
    private static final double POLE = UnitMap.POLE;

    private Conics() {}

    static UnitMap create(String proj, Settings given) {
        return switch (proj) {
            case "ccon" -> {
                double phi1 = given.angle("lat_1");
                yield perspective(sin(phi1), 1 / tan(phi1), 1, phi1, phi1);
            }
            case "lcca" -> nearConformal(given);
            case "leac" -> equalArea(given);
            case "rpoly" -> rectangularPolyconic(given.parallel("lat_ts"), given.angle("lat_0"));
            case "poly" -> polyconic(given.figure(), given.angle("lat_0"));
            default -> simple(proj, given.angle("lat_1"), given.angle("lat_2"), given.angle("lat_0"));
        };
    }

    private static UnitMap simple(String proj, double phi1, double phi2, double phi0) {
        double s = (phi2 + phi1) / 2;
        double d = (phi2 - phi1) / 2;
        Settings.require(abs(d) > 1e-10 && abs(s) > 1e-10, "lat_1 and lat_2 must be neither equal nor opposite");
        return switch (proj) {
            case "euler" -> evenlySpaced(sin(s) * sin(d) / d, d / 2 / (tan(d / 2) * tan(s)) + s, phi0);
            case "murd1" -> evenlySpaced(sin(s), sin(d) / (d * tan(s)) + s, phi0);
            case "murd2" -> perspective(sin(s) * sqrt(cos(d)), sqrt(cos(d)) / tan(s), 1, s, phi0);
            case "murd3" -> evenlySpaced(sin(s) * sin(d) * tan(d) / (d * d), d / (tan(d) * tan(s)) + s, phi0);
            case "pconic" -> perspective(sin(s), 1 / tan(s), cos(d), s, phi0);
            case "vitk1" -> evenlySpaced(tan(d) * sin(s) / d, d / (tan(d) * tan(s)) + s, phi0);
            case "tissot" -> {
                // PROJ spaces the parallels evenly, and uses the table's equal-area radius for the origin alone.
                double c = sin(s) / cos(d) + cos(d) / sin(s);
                yield cone(sin(s), phi -> c - phi, sqrt((c - 2 * sin(phi0)) / sin(s)), -POLE, POLE);
            }
            default -> throw Atlas.unknown(proj);
        };
    }

    private static UnitMap evenlySpaced(double n, double equator, double phi0) {
        return cone(n, phi -> equator - phi, equator - phi0, -POLE, POLE);
    }

    /** Seen from the sphere's centre, so it reaches a right angle from its middle parallel. */
    private static UnitMap perspective(double n, double middleRadius, double scale, double middle, double phi0) {
        Curve rho = phi -> scale * (middleRadius - tan(phi - middle));
        double reach = POLE - 1e-9;
        Settings.require(abs(phi0 - middle) < reach, "lat_0 is off the map");
        return cone(n, rho, rho.at(phi0), max(-POLE, middle - reach), min(POLE, middle + reach));
    }

    /** Albers's projection, with a pole for one standard parallel. */
    private static UnitMap equalArea(Settings given) {
        Figure figure = given.figure();
        double pole = given.says("south") ? -POLE : POLE;
        double phi1 = given.angle("lat_1");
        Settings.require(abs(phi1 + pole) > 1e-10, "lat_1 is the opposite pole");
        double polar = figure.zone(pole);
        double n = phi1 == pole ? sin(pole) : pow(figure.parallelRadius(phi1), 2) / (polar - figure.zone(phi1));
        Curve rho = phi -> sqrt(max(0, n * (polar - figure.zone(phi)))) / n;
        return cone(n, rho, rho.at(given.angle("lat_0")), -POLE, POLE);
    }

    /** Evenden (6.47), to its second term. */
    private static UnitMap nearConformal(Settings given) {
        Figure figure = given.figure();
        double phi0 = given.angle("lat_0");
        double rho0 = figure.normalRadius(phi0) / tan(phi0);
        Curve arc = figure.arcFrom(phi0);
        Curve stretched = Curve.odd(1, 1 / (6 * figure.normalRadius(phi0) * figure.meridianRadius(phi0)));
        return cone(sin(phi0), phi -> rho0 - stretched.at(arc.at(phi)), rho0, -POLE, POLE)
                .scaled(given.positive("k_0"));
    }

    /** Evenden (6.1). Radii have the sign of n. What lies past the apex, or laps over the cut, is outside the domain. */
    private static UnitMap cone(double n, Curve rho, double rho0, double south, double north) {
        Settings.require(abs(n) > 1e-10 && Double.isFinite(rho0), "its parallels define no cone");
        Curve latitude = rho.inverse(south, north);
        double sign = signum(n);
        Move forward = (lambda, phi) -> {
            double r = rho.at(phi);
            boolean inside = phi >= south && phi <= north && sign * r > -1e-12 && abs(n * lambda) <= PI;
            return inside ? new Xy(r * sin(n * lambda), rho0 - r * cos(n * lambda)) : Xy.NONE;
        };
        return UnitMap.checked(
                forward,
                (x, y) -> new Xy(atan2(sign * x, sign * (rho0 - y)) / n, latitude.at(sign * hypot(x, rho0 - y))));
    }

    /** Snyder (18-12). */
    private static UnitMap polyconic(Figure figure, double phi0) {
        Curve arc = figure.arcFrom(phi0);
        return UnitMap.searched((lambda, phi) -> onParallel(figure, lambda, phi).plus(0, arc.at(phi)));
    }

    /** A parallel unrolled from its tangent cone, from where it crosses the central meridian. */
    static Xy onParallel(Figure figure, double lambda, double phi) {
        double half = lambda * sin(phi) / 2;
        return new Xy(cos(half), sin(half))
                .times(figure.parallelRadius(phi) * lambda * (half == 0 ? 1 : sin(half) / half));
    }

    /** Evenden, section 6.0.5, in a form that holds on the equator too. */
    private static UnitMap rectangularPolyconic(double trueScale, double phi0) {
        double s = sin(trueScale);
        return UnitMap.searched((lambda, phi) -> {
            double a = s == 0 ? lambda / 2 : tan(lambda * s / 2) / s;
            double t = a * sin(phi);
            double x = 2 * a * cos(phi) / (1 + t * t);
            return new Xy(x, phi - phi0 + x * t);
        });
    }
}
