package org.trigpoint.geodesy;

/** A shift that is defined in a bounded area, and carried on continuously beyond it so that it can be faded out. */
public interface BoundedMapping extends Mapping {
    /** 1 for an input point in the area or on its edge, falling to 0 across a margin outside. Leaves the point as it is. */
    double weight(double[] p, int i);

    /** Whether the shift is smooth enough for a polynomial to stand in. A grid's never is. */
    default boolean isSmooth() {
        return false;
    }

    /** What the weight is in a box of input points. It may err towards ALL only where {@link #inside} declines. */
    default Cover cover(Region box) {
        return Cover.PART;
    }

    /** Moves a {@link Block}'s points, and gives their weights on the mapping's source side. It may decline a point by an x of NaN. */
    @FunctionalInterface
    interface Weighing {
        /** The weight of the point at {@code i} goes to {@code weights + i}. It is NaN for a point that comes declined. */
        void moveAll(double[] p, int count, int weights);

        /** A move, and a weighing that moves nothing, which is asked before the move or after it. */
        static Weighing of(Formula move, boolean before, Weighing still) {
            return (p, count, weights) -> {
                if (!before) {
                    move.applyAll(p, count);
                }
                still.moveAll(p, count, weights);
                if (before) {
                    move.applyAll(p, count);
                }
            };
        }
    }

    /** For points in the margin or near it, within 0.02 mm. */
    default Weighing weighing(boolean inverted) {
        return (p, count, weights) -> {
            for (int i = 0; i < count; i++) {
                Block.takeOut(p, i);
                if (Double.isNaN(p[i] + p[Block.Y + i])) {
                    p[weights + i] = Double.NaN;
                } else if (inverted) {
                    inverse(p, Block.POINT);
                    p[weights + i] = weight(p, Block.POINT);
                } else {
                    p[weights + i] = weight(p, Block.POINT);
                    forward(p, Block.POINT);
                }
                Block.putBack(p, i);
            }
        };
    }

    /** The same mapping, for boxes whose {@link #cover} is ALL. It sets x to NaN for a point there that is outside. */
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
