package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.log;
import static java.lang.Math.log1p;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import org.trigpoint.geodesy.atlas.unit.Curve;
import org.trigpoint.geodesy.atlas.unit.Figure;
import org.trigpoint.geodesy.atlas.unit.Move;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Vector;
import org.trigpoint.geodesy.atlas.unit.Xy;

/** Evenden, section 7.1, and Snyder, chapters 20 to 25. Airy's is from Snyder and Voxland's Album of Map Projections. */
final class Azimuthals {
    /** Short of a horizon that is at infinity, and of the antipode, which is a whole circle. */
    private static final double SHORT = 1e-7;

    private Azimuthals() {}

    static UnitMap create(String proj, Settings given) {
        double phi0 = given.angle("lat_0");
        return switch (proj) {
            case "airy" -> airy(phi0, given.angle("lat_b"), given.says("no_cut"));
            case "gnom" ->
                given.figure().e2 == 0
                        ? radial(phi0, Math::tan, UnitMap.POLE - SHORT)
                        : Geodesics.gnomonic(given.figure(), phi0);
            case "aeqd" ->
                given.figure().e2 == 0 ? radial(phi0, z -> z, PI - SHORT) : Geodesics.equidistant(given.figure(), phi0);
            case "laea" -> equalArea(given.figure(), phi0);
            case "nsper" -> perspective(phi0, given.height());
            case "oea" -> oblated(given);
            case "ortho" -> orthographic(given.figure(), phi0);
            case "tpers" -> tilted(given);
            default -> throw Atlas.unknown(proj);
        };
    }

    /** @param rho the radius on the map for an angle from the centre, up to {@code reach} */
    static UnitMap radial(double phi0, Curve rho, double reach) {
        double sin0 = sin(phi0);
        double cos0 = cos(phi0);
        Curve angle = rho.inverse(0, reach);
        double rim = rho.at(reach) + UnitMap.EDGE;
        Move forward = (lambda, phi) -> {
            Vector local = Vector.of(lambda, phi).lowered(sin0, cos0);
            double sin = sqrt(local.y() * local.y() + local.z() * local.z());
            double z = atan2(sin, local.x());
            return z > reach + 1e-10 ? Xy.NONE : new Xy(local.y(), local.z()).times(sin == 0 ? 0 : rho.at(z) / sin);
        };
        return new UnitMap(forward, (x, y) -> {
            double r = hypot(x, y);
            double z = angle.at(r);
            double k = r == 0 ? 0 : sin(z) / r;
            return r > rim
                    ? Xy.NONE
                    : new Vector(cos(z), k * x, k * y).lowered(-sin0, cos0).place();
        });
    }

    private static UnitMap airy(double phi0, double phiB, boolean whole) {
        Settings.require(phiB > -UnitMap.POLE, "lat_b must not be the south pole");
        double beta = PI / 4 - phiB / 2;
        double c = beta < 1e-10 ? -0.5 : logCos(beta) / pow(tan(beta), 2);
        Curve rho = z -> z == 0 ? 0 : -2 * (logCos(z / 2) / tan(z / 2) + c * tan(z / 2));
        return radial(phi0, rho, whole ? PI - SHORT : UnitMap.POLE);
    }

    private static double logCos(double angle) {
        return angle < 1 ? log1p(-pow(sin(angle), 2)) / 2 : log(cos(angle));
    }

    static UnitMap lambert(double phi0) {
        return radial(phi0, z -> 2 * sin(z / 2), PI - SHORT);
    }

    /** Snyder (24-17). */
    private static UnitMap equalArea(Figure figure, double phi0) {
        double beta0 = figure.authalic(phi0);
        double d = abs(phi0) == UnitMap.POLE ? 1 : figure.parallelRadius(phi0) / (figure.authalicRadius() * cos(beta0));
        return figure.equalArea(lambert(beta0)).then(UnitMap.stretch(d, 1 / d));
    }

    /** The ellipsoid, seen from far along the centre's normal. */
    private static UnitMap orthographic(Figure figure, double phi0) {
        double sin0 = sin(phi0);
        double cos0 = cos(phi0);
        double b = sqrt(1 - figure.e2);
        double y0 = figure.e2 * figure.normalRadius(phi0) * sin0 * cos0;
        // Stretched along its axis into a sphere, it is seen from another latitude, and its outline is a circle.
        double squeeze = hypot(b * cos0, sin0);
        UnitMap sphere = radial(atan2(sin0, b * cos0), Math::sin, UnitMap.POLE);
        return sphere.onLatitude(phi -> atan2(b * sin(phi), cos(phi)), beta -> atan2(sin(beta), b * cos(beta)))
                .then(UnitMap.stretch(1, squeeze))
                .then(UnitMap.shift(0, y0));
    }

    private static UnitMap perspective(double phi0, double height) {
        return radial(phi0, z -> height * sin(z) / (height + 2 * pow(sin(z / 2), 2)), acos(1 / (1 + height)));
    }

    /** Snyder (23-5). What is behind the camera is outside the domain. */
    private static UnitMap tilted(Settings given) {
        double h = given.height();
        double azimuth = given.angle("azi");
        Settings.require(abs(given.number("tilt")) < 90, "tilt must be less than 90 degrees");
        double sin = sin(given.angle("tilt"));
        double cos = cos(given.angle("tilt"));
        Move tilt = (x, y) -> {
            Xy p = new Xy(x, y).turned(azimuth);
            double a = p.y() * sin / h + cos;
            return a > 0 ? new Xy(p.x() * cos / a, p.y() / a) : Xy.NONE;
        };
        Move level = (x, y) ->
                h > y * sin ? new Xy(x, y * cos).times(h / (h - y * sin)).turned(-azimuth) : Xy.NONE;
        return perspective(given.angle("lat_0"), h).then(new UnitMap(tilt, level));
    }

    /** Snyder, New equal-area map projections for noncircular regions (1988). */
    private static UnitMap oblated(Settings given) {
        double m = given.positive("m");
        double n = given.positive("n");
        double theta = given.angle("theta");
        Move flatten = (x, y) -> {
            Xy p = new Xy(x, y).turned(-theta);
            double u = asin(p.x() / 2);
            double v = asin(p.y() / 2 * cos(u) / cos(2 * u / m));
            boolean unfolded = abs(2 * u / m) < UnitMap.POLE && abs(2 * v / n) < UnitMap.POLE;
            return unfolded ? new Xy(m * sin(2 * u / m) * cos(v) / cos(2 * v / n), n * sin(2 * v / n)) : Xy.NONE;
        };
        Move round = (x, y) -> {
            double v = n / 2 * asin(y / n);
            double u = m / 2 * asin(x / m * cos(2 * v / n) / cos(v));
            return new Xy(2 * sin(u), 2 * sin(v) * cos(2 * u / m) / cos(u)).turned(theta);
        };
        UnitMap map = lambert(given.angle("lat_0")).then(new UnitMap(flatten, round));
        return UnitMap.checked(map.forward(), map.inverse());
    }
}
