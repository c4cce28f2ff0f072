package org.trigpoint.geodesy;

import java.util.Optional;

/** A shift that is defined in a bounded area, and carried on continuously beyond it so that it can be faded out. */
public interface BoundedMapping extends Mapping {
    /** 1 for an input point in the area or on its edge, falling to 0 across a margin outside. Leaves the point as it is. */
    double weight(double[] p, int i);

    /** Whether the shift is smooth enough for a polynomial to stand in. A grid's never is. */
    default boolean isSmooth() {
        return false;
    }

    /** Moves a point, and returns the weight on the mapping's source side. */
    @FunctionalInterface
    interface Weighing {
        double move(double[] p, int i);
    }

    /** A short cut for points in the margin, within 0.02 mm, if there is one. It may decline a point by an x of NaN. */
    default Optional<Weighing> inTheMargin(boolean inverted) {
        return Optional.empty();
    }

    /** The same mapping inside the area. Outside, it sets x to NaN. */
    default Mapping inside() {
        return Mapping.of(
                (p, i) -> {
                    if (weight(p, i) == 1) {
                        forward(p, i);
                    } else {
                        p[i] = Double.NaN;
                    }
                },
                (p, i) -> {
                    inverse(p, i);
                    if (weight(p, i) != 1) {
                        p[i] = Double.NaN;
                    }
                });
    }

    /**
     * A weight that leaves 1 and reaches 0 with no kink.
     *
     * @param distance from the edge, in widths of the margin
     */
    static double fade(double distance) {
        if (distance <= 0) {
            return 1;
        }
        return distance < 1 ? 1 - distance * distance * (3 - 2 * distance) : 0;
    }
}
