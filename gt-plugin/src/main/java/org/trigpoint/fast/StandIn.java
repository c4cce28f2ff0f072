package org.trigpoint.fast;

import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Formula;

/** Polynomials in the place of a smooth formula. As a formula, it sets x to NaN for a point that it declines. */
abstract class StandIn implements Formula {
    /**
     * Moves points from one array to another, or in place, up to the first that it declines. Returns how many it moved.
     * A stride is 2 or 3.
     */
    abstract int move(
            double[] source, int from, int sourceStride, double[] target, int to, int targetStride, int count);

    /** Writes x and y, unless it declines the point. */
    boolean moveOne(double[] source, int from, double[] target, int to) {
        return move(source, from, 2, target, to, 2, 1) == 1;
    }

    @Override
    public final void apply(double[] p, int i) {
        if (!moveOne(p, i, p, i)) {
            p[i] = Double.NaN;
        }
    }

    @Override
    public final void applyAll(double[] p, int count) {
        moveAll(p, 0, STRIDE, p, count);
    }

    /** Moves points to the start of the work array. */
    final void moveAll(double[] source, int from, int stride, double[] work, int count) {
        int done = move(source, from, stride, work, 0, STRIDE, count);
        while (done < count) {
            work[done++ * STRIDE] = Double.NaN;
            done += move(source, from + done * stride, stride, work, done * STRIDE, STRIDE, count - done);
        }
    }

    /** The tile that holds two points and is within a square, if there is one at hand. Its edge then does for the square's. */
    double @Nullable [] tileWithin(Quadtree.Node<?> square, double[] points, int first, int second) {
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
