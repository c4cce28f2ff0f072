package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import org.trigpoint.geodesy.atlas.unit.Curve;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Xy;

/**
 * Maps whose meridians are circles through both poles, and whose parallels are circles or lines: Evenden, chapter 8.
 * They differ only in their parallels, so one construction stands for his formulas, which lose their figures beside the
 * equator and the central meridian. It has the poles at y = ±1, and b is the latitude in right angles.
 */
final class Globulars {
    private Globulars() {}

    static UnitMap create(String proj, Settings given) {
        Curve straight = b -> 0;
        Curve grinten = b -> b / (1 + sqrt(1 - b * b));
        return switch (proj) {
            case "apian" -> circles(UnitMap.POLE, b -> b, straight);
            case "bacon" -> circles(UnitMap.POLE, b -> sin(b * UnitMap.POLE), straight);
            // Beyond the hemisphere the published formulas, which PROJ has, take x and y from different crossings.
            case "nicol" ->
                circles(UnitMap.POLE, b -> b, b -> curvature(b, sin(b * UnitMap.POLE)))
                        .within(UnitMap.POLE);
            case "ortel" -> ortelius();
            case "vandg" -> circles(PI, grinten, b -> curvature(grinten.at(b), b / (2 - b)));
            case "vandg2" -> circles(PI, grinten, b -> curvature(grinten.at(b), b));
            case "vandg3" -> circles(PI, grinten, straight);
            case "vandg4" -> circles(UnitMap.POLE, b -> b, b -> 2 * b * b / ((1 - b) * (5 + b * (2 + b))));
            default -> throw Atlas.unknown(proj);
        };
    }

    /** Of the parallel that crosses the axis at one height and the unit circle at another. */
    private static double curvature(double middle, double rim) {
        return 2 * (rim - middle) / ((1 - rim) * (1 + rim) + (rim - middle) * (rim - middle));
    }

    /** @param radius the distance to a pole, which is also the longitude whose meridian is a semicircle */
    private static UnitMap circles(double radius, Curve height, Curve curvature) {
        return UnitMap.searched((lambda, phi) -> {
            double b = min(1, abs(phi) / UnitMap.POLE);
            double k = curvature.at(b);
            Xy point = Double.isFinite(k) ? crossing(abs(lambda) / radius, height.at(b), k) : new Xy(0, 1);
            return new Xy(copySign(point.x(), lambda), copySign(point.y(), phi)).times(radius);
        });
    }

    /**
     * Where the meridian through (u, 0) meets the parallel of curvature k through (0, c). That parallel is
     * (2t, 2kt²) / (1 + k²t²) from there, which makes the meridian's equation a quadratic in t.
     */
    private static Xy crossing(double u, double c, double k) {
        double inside = (1 - c) * (1 + c);
        double a = u * (4 * (1 + c * k) - inside * k * k);
        double b = 1 - u * u;
        double root = sqrt(b * b + a * u * inside);
        // The two parts of t, since it is infinite at the top of the parallel's circle.
        double over = b > 0 ? u * inside : root - b;
        double under = b > 0 ? root + b : a;
        double scale = 2 * over / (under * under + k * k * over * over);
        return new Xy(scale * under, c + scale * k * over);
    }

    /** Apian's hemisphere, and beyond it semicircles. */
    private static UnitMap ortelius() {
        return UnitMap.searched((lambda, phi) -> {
            double u = abs(lambda) / UnitMap.POLE;
            double x = crossing(min(1, u), abs(phi) / UnitMap.POLE, 0).x() + max(0, u - 1);
            return new Xy(copySign(x * UnitMap.POLE, lambda), phi);
        });
    }
}
