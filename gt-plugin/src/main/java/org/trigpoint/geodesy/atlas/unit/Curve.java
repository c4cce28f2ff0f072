package org.trigpoint.geodesy.atlas.unit;

import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.max;
import static java.lang.Math.min;

/** A function of one variable. */
@FunctionalInterface
public interface Curve {
    /** Bisection alone would need 52. */
    int MOST_STEPS = 100;

    /** A hundredth of a micrometre on the Earth. */
    double RESOLUTION = 1e-15;

    double at(double t);

    /** c0 + c1 t² + c2 t⁴ and so on. */
    static Curve even(double... coefficients) {
        return t -> {
            double sum = 0;
            for (int k = coefficients.length - 1; k >= 0; k--) {
                sum = sum * t * t + coefficients[k];
            }
            return sum;
        };
    }

    /** c0 t + c1 t³ and so on. */
    static Curve odd(double... coefficients) {
        Curve even = even(coefficients);
        return t -> t * even.at(t);
    }

    /** The arcsine of a value that rounding may have carried past 1. */
    static double arcsin(double sine) {
        return asin(max(-1, min(1, sine)));
    }

    /**
     * The inverse of this curve, which is monotonic between two ends. A value beyond an end's gives that end. The method
     * is Chandrupatla's (1997): inverse quadratic interpolation where that is safe, and otherwise bisection.
     */
    default Curve inverse(double from, double to) {
        double first = at(from);
        double last = at(to);
        return value -> root(value, from, first - value, to, last - value);
    }

    private double root(double value, double a, double fa, double b, double fb) {
        if (!(fa * fb < 0)) {
            return Double.isNaN(value) ? value : abs(fa) < abs(fb) ? a : b;
        }
        double t = fa / (fa - fb);
        for (int step = 0; step < MOST_STEPS && fa != 0 && abs(b - a) > 2 * RESOLUTION; step++) {
            double margin = RESOLUTION / abs(b - a);
            double x = a + (b - a) * max(margin, min(1 - margin, t));
            double fx = at(x) - value;
            boolean crossed = fx * fa < 0;
            double c = crossed ? b : a;
            double fc = crossed ? fb : fa;
            b = crossed ? a : b;
            fb = crossed ? fa : fb;
            a = x;
            fa = fx;
            double along = (a - b) / (c - b);
            double up = (fa - fb) / (fc - fb);
            t = up * up < along && (1 - up) * (1 - up) < 1 - along
                    ? fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
                    : 0.5;
        }
        return abs(fa) < abs(fb) ? a : b;
    }
}
