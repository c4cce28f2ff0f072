package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.copySign;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import org.trigpoint.geodesy.atlas.unit.Curve;
import org.trigpoint.geodesy.atlas.unit.Move;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Vector;
import org.trigpoint.geodesy.atlas.unit.Xy;

/** Conformal maps in a square, by an elliptic integral: Evenden, section 8.1.7. */
final class Squares {
    /** Evenden's Chebyshev series for F(φ, √½) / φ. It is good to 0.6 m on the Earth, and PROJ's results are its. */
    private static final double[] SERIES = {
        2.19174570831038 / 2,
        0.0914203033408211,
        -0.00575574836830288,
        -0.0012804644680613,
        5.30394739921063e-05,
        3.12960480765314e-05,
        2.02692115653689e-07,
        -8.58691003636495e-07
    };

    /** The complete integral, which is half of the square's side. */
    private static final double HALF = 1.8540746773013719;

    private static final Curve INTEGRAL = phi -> {
        double x = 8 * phi * phi / (PI * PI) - 1;
        double sum = 0;
        double previous = x;
        double term = 1;
        for (double coefficient : SERIES) {
            sum += coefficient * term;
            double next = 2 * x * term - previous;
            previous = term;
            term = next;
        }
        return phi * sum;
    };

    private static final Curve AMPLITUDE = INTEGRAL.inverse(-UnitMap.POLE, UnitMap.POLE);

    private Squares() {}

    static UnitMap create(String proj, Settings given) {
        return switch (proj) {
            case "adams_ws2" -> adams();
            case "peirce_q" -> {
                Settings.require(given.number("lat_0") == 90, "lat_0 must be 90");
                yield peirce().then(UnitMap.turn(given.says("shape=square") ? PI / 4 : 0));
            }
            default -> throw Atlas.unknown(proj);
        };
    }

    /** From a hemisphere's orthographic map. */
    private static Xy square(double x, double y) {
        double a = UnitMap.POLE - Curve.arcsin((x - y) / sqrt(2));
        double b = UnitMap.POLE - Curve.arcsin((x + y) / sqrt(2));
        return new Xy(
                INTEGRAL.at(Curve.arcsin(sqrt(2) * cos((a + b) / 2))),
                INTEGRAL.at(Curve.arcsin(sqrt(2) * sin((a - b) / 2))));
    }

    /** Back to the hemisphere, whose middle is z. */
    private static Vector hemisphere(Xy point) {
        double m = AMPLITUDE.at(point.x());
        double n = AMPLITUDE.at(point.y());
        return new Vector(
                sin(m) * sqrt(1 - pow(sin(n), 2) / 2), sin(n) * sqrt(1 - pow(sin(m), 2) / 2), cos(m) * cos(n));
    }

    private static boolean isInside(Xy point) {
        return max(abs(point.x()), abs(point.y())) <= HALF + 1e-7;
    }

    private static UnitMap adams() {
        Move forward = (lambda, phi) -> {
            Vector v = Vector.of(lambda / 2, Curve.arcsin(tan(phi / 2)));
            Xy disc = new Xy(v.y(), v.z()).turned(-PI / 4);
            return square(disc.x(), disc.y());
        };
        Move inverse = (x, y) -> {
            Vector v = hemisphere(new Xy(x, y));
            Xy disc = new Xy(v.x(), v.y()).turned(PI / 4);
            return isInside(new Xy(x, y)) ? new Xy(2 * atan2(disc.x(), v.z()), 2 * atan(disc.y())) : Xy.NONE;
        };
        return new UnitMap(forward, inverse).then(UnitMap.turn(PI / 4));
    }

    /** The southern hemisphere is folded out over the four sides of the northern. */
    private static UnitMap peirce() {
        Move forward = (lambda, phi) -> {
            Xy point = square(cos(phi) * sin(lambda), -cos(phi) * cos(lambda));
            return phi < 0
                    ? folded(point, abs(sin(lambda)) > abs(cos(lambda)), new Xy(sin(lambda), -cos(lambda)))
                    : point;
        };
        return new UnitMap(forward, (x, y) -> {
            Xy point = new Xy(x, y);
            boolean south = max(abs(x), abs(y)) > HALF;
            Vector v = hemisphere(south ? folded(point, abs(x) > abs(y), point) : point);
            return abs(x) + abs(y) <= 2 * HALF + 1e-7
                    ? new Vector(-v.y(), v.x(), south ? -v.z() : v.z()).place()
                    : Xy.NONE;
        });
    }

    private static Xy folded(Xy point, boolean sideways, Xy towards) {
        return sideways
                ? new Xy(copySign(2 * HALF, towards.x()) - point.x(), point.y())
                : new Xy(point.x(), copySign(2 * HALF, towards.y()) - point.y());
    }
}
