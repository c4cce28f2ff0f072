package org.trigpoint.fast;

import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Formula;

/** Polynomials in the place of a smooth formula. As a formula, it sets x to NaN for a point that it declines. */
abstract class StandIn implements Formula {
    /** Writes x and y, unless it declines the point. */
    abstract boolean moveOne(double[] source, int from, double[] target, int to);

    @Override
    public final void apply(double[] p, int i) {
        if (!moveOne(p, i, p, i)) {
            p[i] = Double.NaN;
        }
    }

    /** The tile that holds a point of two values and the next, if there is one at hand. */
    double @Nullable [] tileOfTwo(double[] points, int first) {
        return null;
    }

    /** The same, but with the formula itself for a point that is declined. */
    final Formula orElse(Formula exact) {
        return (p, i) -> {
            if (!moveOne(p, i, p, i)) {
                exact.apply(p, i);
            }
        };
    }
}
