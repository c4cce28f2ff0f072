package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.copySign;
import static java.lang.Math.cos;
import static java.lang.Math.cosh;
import static java.lang.Math.hypot;
import static java.lang.Math.log;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;

import org.trigpoint.geodesy.atlas.unit.Curve;
import org.trigpoint.geodesy.atlas.unit.Figure;
import org.trigpoint.geodesy.atlas.unit.Move;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Vector;
import org.trigpoint.geodesy.atlas.unit.Xy;

/** World maps whose meridians and parallels are both curved: Evenden, section 7.2 and chapter 8. */
final class Lenticulars {
    private Lenticulars() {}

    static UnitMap create(String proj, Settings given) {
        return switch (proj) {
            case "aitoff" -> UnitMap.searched(Lenticulars::aitoff);
            case "august" -> UnitMap.searched(lagrange(2, 0).forward().then(Lenticulars::epicycloid));
            case "hammer" -> hammer(given.fraction("W"), given.positive("M"));
            case "lagrng" -> lagrange(given.positive("W"), given.parallel("lat_1"));
            case "larr" ->
                UnitMap.searched((lambda, phi) ->
                        new Xy(lambda * (1 + sqrt(cos(phi))) / 2, phi / (cos(phi / 2) * cos(lambda / 6))));
            case "lask" -> UnitMap.searched(Lenticulars::laskowski);
            case "wag7" -> wagner();
            case "wintri" -> {
                double k = cos(given.angle("lat_1"));
                yield UnitMap.searched((lambda, phi) ->
                        aitoff(lambda, phi).plus(k * lambda, phi).times(0.5));
            }
            default -> throw Atlas.unknown(proj);
        };
    }

    private static Xy aitoff(double lambda, double phi) {
        Vector half = Vector.of(lambda / 2, phi);
        double sin = sqrt(half.y() * half.y() + half.z() * half.z());
        return new Xy(2 * half.y(), half.z()).times(sin == 0 ? 1 : atan2(sin, half.x()) / sin);
    }

    /** Lambert's azimuthal map of a part of the globe, stretched. */
    private static UnitMap stretched(double share, double sx, double sy) {
        Move forward = (lambda, phi) -> {
            Vector v = Vector.of(share * lambda, phi);
            return new Xy(sx * v.y(), sy * v.z()).times(sqrt(2 / (1 + v.x())));
        };
        return UnitMap.checked(forward, (x, y) -> {
            double r2 = (x / sx) * (x / sx) + (y / sy) * (y / sy);
            double k = sqrt(1 - r2 / 4);
            Xy place = new Vector(1 - r2 / 2, k * x / sx, k * y / sy).place();
            return new Xy(place.x() / share, place.y());
        });
    }

    private static UnitMap hammer(double w, double m) {
        return stretched(w, m / w, 1 / m);
    }

    private static UnitMap wagner() {
        double k = sin(toRadians(65));
        UnitMap map = stretched(1.0 / 3, 2.66723, 1.24104)
                .onLatitude(phi -> asin(k * sin(phi)), psi -> Curve.arcsin(sin(psi) / k));
        return UnitMap.checked(map.forward(), map.inverse());
    }

    /** Twice the tangent of half of λ + iψ, over W. With W below 1 the far side laps over, and is left out. */
    private static UnitMap lagrange(double w, double phi1) {
        double psi1 = Figure.atanh(sin(phi1));
        Move forward = (lambda, phi) -> {
            double v = (log(tan(PI / 4 + phi / 2)) - psi1) / w;
            if (abs(phi) >= UnitMap.POLE) {
                return new Xy(0, copySign(2, phi));
            }
            return abs(lambda / w) > PI
                    ? Xy.NONE
                    : new Xy(sin(lambda / w), sinh(v)).times(2 / (cosh(v) + cos(lambda / w)));
        };
        return UnitMap.checked(forward, (x, y) -> {
            double v = log(hypot(x, y + 2) / hypot(x, y - 2));
            return new Xy(w * atan2(4 * x, 4 - x * x - y * y), atan(sinh(w * v + psi1)));
        });
    }

    private static Xy epicycloid(double x, double y) {
        Xy z = new Xy(x / 2, y / 2);
        return z.times(z).plus(3, 0).times(z).times(4.0 / 3);
    }

    /** Laskowski's tri-optimal polynomials (1991). */
    private static Xy laskowski(double lambda, double phi) {
        double l = lambda * lambda;
        double p = phi * phi;
        return new Xy(
                lambda * (0.975534 - 0.119161 * p - 0.0143059 * l * p - 0.0547009 * p * p),
                phi
                        * (1.00384
                                + 0.0802894 * l
                                + 0.0998909 * p
                                + 0.000199025 * l * l
                                - 0.0285500 * l * p
                                - 0.0491032 * p * p));
    }
}
