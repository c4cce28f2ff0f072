package org.trigpoint.pipeline;

import org.geotools.api.referencing.FactoryException;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.pipeline.Operator.Height;
import org.trigpoint.pipeline.Operator.Ordinates;

/**
 * Polynomials in the distances from an origin (PROJ 5.2's manual, section 7.3.3). Departure: the manual adds their values
 * to the point, but its own examples, like PROJ, take them for the point itself.
 */
final class Horner {
    private static final int HIGHEST_DEGREE = 30;

    /** Newton's method has settled in five for any polynomial that is nearly a similarity. */
    private static final int MOST_STEPS = 30;

    private Horner() {}

    static Operator read(Settings step) throws FactoryException {
        double degree = step.number("deg");
        if (degree < 1 || degree > HIGHEST_DEGREE || degree != Math.rint(degree)) {
            throw step.error("+deg must be a whole number from 1 to " + HIGHEST_DEGREE);
        }
        double range = step.number("range", 500_000);
        double[] origin = step.numbers("fwd_origin", 2);
        Formula forward = polynomial(step, "fwd_", (int) degree);
        Formula back = step.has("inv_origin")
                ? about(step.numbers("inv_origin", 2), range, polynomial(step, "inv_", (int) degree))
                : solved(forward, origin, range, step.number("inv_tolerance", 0.001));
        return Operator.rough(Ordinates.SAME, Mapping.of(about(origin, range, forward), back), Height.UNUSED);
    }

    private static Formula about(double[] origin, double range, Formula polynomial) {
        return (p, i) -> {
            p[i] -= origin[0];
            p[i + 1] -= origin[1];
            requireWithin(range, p, i);
            polynomial.apply(p, i);
        };
    }

    private static void requireWithin(double range, double[] p, int i) {
        if (Math.abs(p[i]) > range || Math.abs(p[i + 1]) > range) {
            throw Operator.refusal("A point is beyond the range of +proj=horner, " + range + " from its origin");
        }
    }

    private static Formula polynomial(Settings step, String direction, int degree) throws FactoryException {
        if (step.has("fwd_c")) {
            double[] c = step.numbers(direction + "c", 2 * degree + 2);
            return complex(c, step.flag("uneg") ? -1 : 1, step.flag("vneg") ? -1 : 1);
        }
        int count = (degree + 1) * (degree + 2) / 2;
        double[] u = step.numbers(direction + "u", count);
        double[] v = step.numbers(direction + "v", count);
        return (p, i) -> {
            double x = p[i];
            p[i] = real(u, degree, x, p[i + 1]);
            p[i + 1] = real(v, degree, p[i + 1], x);
        };
    }

    /** The coefficients run through the powers of an ordinate's own distance, for each power of the other's. */
    private static double real(double[] c, int degree, double own, double other) {
        int k = c.length;
        double sum = 0;
        for (int power = degree; power >= 0; power--) {
            double factor = 0;
            for (int terms = degree - power; terms >= 0; terms--) {
                factor = factor * own + c[--k];
            }
            sum = sum * other + factor;
        }
        return sum;
    }

    /** The northing is the real part. */
    private static Formula complex(double[] c, int signEast, int signNorth) {
        return (p, i) -> {
            double x = signEast * p[i];
            double y = signNorth * p[i + 1];
            double north = 0;
            double east = 0;
            for (int k = c.length - 2; k >= 0; k -= 2) {
                double next = north * y - east * x + c[k];
                east = east * y + north * x + c[k + 1];
                north = next;
            }
            p[i] = east;
            p[i + 1] = north;
        };
    }

    /** The way back where no coefficients are given for it. */
    private static Formula solved(Formula polynomial, double[] origin, double range, double tolerance) {
        double h = range * 1e-6;
        return (p, i) -> {
            double x = 0;
            double y = 0;
            for (int step = 0; step < MOST_STEPS; step++) {
                double[] q = {x, y, 0, x + h, y, 0, x, y + h, 0};
                polynomial.applyToEach(q);
                double scale = h / ((q[3] - q[0]) * (q[7] - q[1]) - (q[6] - q[0]) * (q[4] - q[1]));
                double dx = scale * ((p[i] - q[0]) * (q[7] - q[1]) - (p[i + 1] - q[1]) * (q[6] - q[0]));
                double dy = scale * ((p[i + 1] - q[1]) * (q[3] - q[0]) - (p[i] - q[0]) * (q[4] - q[1]));
                x += dx;
                y += dy;
                if (Math.abs(dx) + Math.abs(dy) < tolerance || Double.isNaN(p[i] + p[i + 1])) {
                    requireWithin(range, new double[] {x, y}, 0);
                    p[i] = origin[0] + x;
                    p[i + 1] = origin[1] + y;
                    return;
                }
            }
            throw Operator.refusal("+proj=horner has no way back for a point");
        };
    }
}
