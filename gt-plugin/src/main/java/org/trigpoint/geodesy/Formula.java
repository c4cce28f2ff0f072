package org.trigpoint.geodesy;

/** Moves points in place. A point is three consecutive values, x, y and z; a planar formula leaves z alone. */
@FunctionalInterface
public interface Formula {
    int STRIDE = 3;

    void apply(double[] p, int i);

    /** Moves the first {@code count} points of a {@link Block}. */
    default void applyAll(double[] block, int count) {
        for (int i = 0; i < count; i++) {
            applyAt(block, i, Block.SIZE);
        }
    }

    /** For a point whose values are so far apart: 1, or in a block, {@link Block#SIZE}. */
    default void applyAt(double[] p, int i, int gap) {
        if (gap == 1) {
            apply(p, i);
        } else {
            Block.takeOut(p, i);
            apply(p, Block.POINT);
            Block.putBack(p, i);
        }
    }

    /** Moves all the points of an array that is no block. */
    default void applyToEach(double[] points) {
        for (int i = 0; i < points.length; i += STRIDE) {
            apply(points, i);
        }
    }
}
