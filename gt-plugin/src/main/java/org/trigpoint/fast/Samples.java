package org.trigpoint.fast;

import static org.trigpoint.geodesy.Formula.STRIDE;

import java.util.Arrays;
import org.trigpoint.chain.Reach;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.projection.Angles;

/** A few points of a square, which are carried from step to step to see where on the globe it lies. */
final class Samples {
    private static final int LATTICE = 9;
    private static final int CENTRE = 4 * STRIDE;

    /** The centre is taken again at this height, which shows up a source whose x and y do not fix the position. */
    private static final double GREAT_HEIGHT = 6e6;

    private final double[] points;

    Samples(Square square) {
        points = new double[(LATTICE + 1) * STRIDE];
        for (int s = 0; s < LATTICE; s++) {
            int row = s / 3;
            points[s * STRIDE] = square.x() + square.half() * (s % 3 - 1);
            points[s * STRIDE + 1] = square.y() + square.half() * (row - 1);
        }
        System.arraycopy(new double[] {square.x(), square.y(), GREAT_HEIGHT}, 0, points, LATTICE * STRIDE, STRIDE);
    }

    Samples(Samples other) {
        points = other.points.clone();
    }

    /** Samples that could be anywhere. */
    static Samples lost() {
        return new Samples(new Square(Double.NaN, Double.NaN, 0, 0));
    }

    void move(Step step) {
        for (int i = 0; i < points.length && !Double.isNaN(points[0]); i += STRIDE) {
            if (!SheetFit.tryTo(step::apply, points, i)) {
                Arrays.fill(points, Double.NaN);
            }
        }
    }

    /**
     * Round the square, with room for edges that bow between the samples. All the world if they make no sense as
     * longitudes and latitudes.
     */
    Reach box() {
        double halfWidth = 0;
        double halfHeight = 0;
        for (int i = 0; i < points.length; i += STRIDE) {
            halfWidth = Math.max(halfWidth, Math.abs(Angles.wrap(points[i] - points[CENTRE])));
            halfHeight = Math.max(halfHeight, Math.abs(points[i + 1] - points[CENTRE + 1]));
        }
        if (!(halfHeight < 15 && halfWidth <= 180)) {
            return Reach.WORLD;
        }
        return new Reach(
                points[CENTRE],
                points[CENTRE + 1],
                halfWidth < 45 ? 1.15 * halfWidth + 0.02 : 180,
                1.15 * halfHeight + 0.02);
    }
}
