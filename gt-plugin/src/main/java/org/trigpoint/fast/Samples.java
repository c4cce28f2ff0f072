package org.trigpoint.fast;

import static org.trigpoint.geodesy.Formula.STRIDE;

import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Reach;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;

/** A few points of a square, which are carried from step to step to see where on the globe it lies. */
final class Samples {
    private static final int LATTICE = 9;
    private static final int CENTRE = 4 * STRIDE;
    private static final int HIGH = LATTICE * STRIDE;

    /** The centre is taken again at this height, which shows up a source whose x and y do not fix the position. */
    private static final double GREAT_HEIGHT = 6e6;

    /** Room for edges that bow between the samples. */
    private static final double BOW = 1.15;

    private final double[] points = new double[HIGH + STRIDE];

    /** The box in degrees that the samples were spread over, until they move. */
    private @Nullable Reach spread;

    Samples(Square square) {
        spread(square.x(), square.y(), square.half(), square.half());
    }

    Samples(Reach box) {
        spread(box.longitude(), box.latitude(), box.halfWidth(), box.halfHeight());
        for (int i = 1; i < points.length; i += STRIDE) {
            points[i] = Angles.limit(points[i], 90);
        }
        spread = box;
    }

    Samples(Samples other) {
        System.arraycopy(other.points, 0, points, 0, points.length);
        spread = other.spread;
    }

    private void spread(double x, double y, double halfWidth, double halfHeight) {
        for (int s = 0; s < LATTICE; s++) {
            int row = s / 3;
            points[s * STRIDE] = x + halfWidth * (s % 3 - 1);
            points[s * STRIDE + 1] = y + halfHeight * (row - 1);
        }
        points[HIGH] = x;
        points[HIGH + 1] = y;
        points[HIGH + 2] = GREAT_HEIGHT;
    }

    void move(Step step) {
        spread = null;
        Formula formula = step::apply;
        for (int i = 0; i < points.length && !areLost(); i += STRIDE) {
            if (!SheetFit.tryTo(formula, points, i)) {
                Arrays.fill(points, Double.NaN);
            }
        }
    }

    /** Whether the square could be anywhere. */
    boolean areLost() {
        return Double.isNaN(points[0]);
    }

    /** Whether they are known to be longitudes and latitudes. */
    boolean areDegrees() {
        return spread != null;
    }

    /** Round the square, and so much more. All the world if the samples make no sense as longitudes and latitudes. */
    Reach box(double slackMetres) {
        if (spread != null) {
            return spread;
        }
        double halfWidth = 0;
        double halfHeight = 0;
        for (int i = 0; i < points.length; i += STRIDE) {
            halfWidth = Math.max(halfWidth, Math.abs(Angles.wrap(points[i] - points[CENTRE])));
            halfHeight = Math.max(halfHeight, Math.abs(points[i + 1] - points[CENTRE + 1]));
        }
        if (!(halfHeight < 15 && halfWidth <= 180 && Math.abs(points[HIGH + 1] - points[CENTRE + 1]) < 0.1)) {
            return Reach.WORLD;
        }
        return new Reach(points[CENTRE], points[CENTRE + 1], halfWidth < 45 ? BOW * halfWidth : 180, BOW * halfHeight)
                .grownBy(slackMetres);
    }

    Cover cover(BoundedMapping bounded) {
        try {
            return areLost() ? Cover.PART : bounded.cover(spread == null ? bounds() : spread.region());
        } catch (UncheckedIOException damaged) {
            // No point of the caller's may need that part of the grid.
            return Cover.PART;
        }
    }

    private Region bounds() {
        double halfWidth = 0;
        double halfHeight = 0;
        double x = points[CENTRE];
        double y = points[CENTRE + 1];
        for (int i = 0; i < points.length; i += STRIDE) {
            halfWidth = Math.max(halfWidth, BOW * Math.abs(points[i] - x));
            halfHeight = Math.max(halfHeight, BOW * Math.abs(points[i + 1] - y));
        }
        return new Region(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
    }

    boolean areInTheFadeOf(BoundedMapping bounded) {
        double[] weights = points.clone();
        for (int i = 0; i < HIGH; i += STRIDE) {
            if (!SheetFit.tryTo((p, k) -> p[k] = bounded.weight(p, k), weights, i) || weights[i] % 1 == 0) {
                return false;
            }
        }
        return true;
    }

    /** How far a formula takes the centre, by an overlay's measure; NaN if it fails. */
    double moveOfCentre(Formula formula, Overlay overlay) {
        double[] p = Arrays.copyOfRange(points, CENTRE, CENTRE + STRIDE);
        return SheetFit.tryTo(formula, p, 0)
                ? overlay.metres(p[0] - points[CENTRE], p[1] - points[CENTRE + 1])
                : Double.NaN;
    }
}
