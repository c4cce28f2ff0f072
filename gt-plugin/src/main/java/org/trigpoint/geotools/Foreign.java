package org.trigpoint.geotools;

import static org.trigpoint.geodesy.Block.Y;

import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.TransformException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Block;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;

/**
 * Somebody else's transform as a mapping.
 *
 * @param zIsHeight whether a NaN z is taken as 0 for the position's sake, and comes out as NaN again
 */
record Foreign(MathTransform transform, boolean zIsHeight) implements Mapping {
    @Override
    public void forward(double[] p, int i) {
        apply(transform, p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        apply(direction(true), p, i);
    }

    /** GeoTools' concatenated transforms allocate at each call, so they get a block in one. */
    @Override
    public Formula formula(boolean inverted) {
        return zIsHeight
                ? Mapping.super.formula(inverted)
                : new Formula() {
                    @Override
                    public void apply(double[] p, int i) {
                        Foreign.this.apply(direction(inverted), p, i);
                    }

                    @Override
                    public void applyAll(double[] p, int count) {
                        applyInOneCall(direction(inverted), p, count);
                    }
                };
    }

    private MathTransform direction(boolean inverted) {
        try {
            return inverted ? transform.inverse() : transform;
        } catch (NoninvertibleTransformException e) {
            throw new StepFailure(e);
        }
    }

    private void apply(MathTransform direction, double[] p, int i) {
        if (Double.isNaN(p[i] + p[i + 1])) {
            p[i] = Double.NaN;
            p[i + 1] = Double.NaN;
            return;
        }
        boolean noHeight = zIsHeight && Double.isNaN(p[i + 2]);
        if (noHeight) {
            p[i + 2] = 0;
        }
        call(direction, p, p, i, 1);
        if (noHeight) {
            p[i + 2] = Double.NaN;
        }
    }

    private static void applyInOneCall(MathTransform direction, double[] p, int count) {
        int inputs = direction.getSourceDimensions();
        int outputs = direction.getTargetDimensions();
        double[] source = new double[count * inputs];
        int packed = 0;
        for (int i = 0; i < count; i++) {
            if (!Double.isNaN(p[i] + p[Y + i])) {
                copy(p, i, Block.SIZE, source, packed++ * inputs, 1, inputs);
            }
        }
        if (packed == 0) {
            return;
        }
        double[] target = inputs == outputs ? source : new double[packed * outputs];
        call(direction, source, target, 0, packed);
        for (int i = 0, k = 0; k < packed; i++) {
            if (!Double.isNaN(p[i] + p[Y + i])) {
                copy(target, k++ * outputs, 1, p, i, Block.SIZE, outputs);
            }
        }
    }

    private static void copy(
            double[] source, int from, int sourceGap, double[] target, int to, int gap, int ordinates) {
        target[to] = source[from];
        if (ordinates > 1) {
            target[to + gap] = source[from + sourceGap];
        }
        if (ordinates > 2) {
            target[to + 2 * gap] = source[from + 2 * sourceGap];
        }
    }

    private static void call(MathTransform direction, double[] source, double[] target, int offset, int count) {
        try {
            direction.transform(source, offset, target, offset, count);
        } catch (TransformException e) {
            throw new StepFailure(e);
        } catch (IllegalArgumentException e) {
            // GeoTools cannot word its own refusal of a huge angle.
            throw new StepFailure(new TransformException(e.getMessage(), e));
        }
    }

    // Written out for a JVM's first transform, as in Region.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Foreign that && zIsHeight == that.zIsHeight && transform.equals(that.transform);
    }

    @Override
    public int hashCode() {
        return transform.hashCode();
    }
}
