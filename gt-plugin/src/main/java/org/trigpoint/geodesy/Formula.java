package org.trigpoint.geodesy;

/** Moves points in place. A point is three consecutive values, x, y and z; a planar formula leaves z alone. */
@FunctionalInterface
public interface Formula {
    int STRIDE = 3;

    void apply(double[] p, int i);

    /** Moves the first {@code count} points. A hot formula repeats this loop, so that the JIT compiles it for that formula. */
    default void applyAll(double[] p, int count) {
        for (int i = 0; i < count * STRIDE; i += STRIDE) {
            apply(p, i);
        }
    }
}
