package org.trigpoint.place;

import static org.trigpoint.geodesy.Fused.fma;

import java.util.Arrays;
import java.util.List;

/** Those segments of some stretches that can be the nearest to a point of a small square. They are mostly a handful. */
final class Segments {
    /** The x, y and z of a segment's start and of the step to its end, and one over the square of its length. */
    private static final int LENGTH = 7;

    private final double[] values;

    /** For the points within a radius of a spot. */
    Segments(List<Stretch> stretches, Spot middle, double radius) {
        int count = 0;
        for (Stretch stretch : stretches) {
            count += stretch.points.length / 3 - 1;
        }
        double[] all = new double[count * LENGTH];
        double[] squares = new double[count];
        int nearest = 0;
        int s = 0;
        for (Stretch stretch : stretches) {
            for (int k = 3; k < stretch.points.length; k += 3, s++) {
                put(stretch.points, k, all, s * LENGTH);
                squares[s] = squared(all, s * LENGTH, middle.x(), middle.y(), middle.z());
                nearest = squares[s] < squares[nearest] ? s : nearest;
            }
        }
        Spot foot = count == 0 ? middle : foot(all, nearest * LENGTH, middle);
        double[] kept = new double[all.length];
        int filled = 0;
        for (s = 0; s < count; s++) {
            // A move of r changes the difference of the squared distances to p and q by at most 2 r |p - q|.
            double apart = Math.max(foot.distance(at(all, s * LENGTH, 0)), foot.distance(at(all, s * LENGTH, 1)));
            if (squares[s] - squares[nearest] <= 2 * radius * apart + 1) {
                System.arraycopy(all, s * LENGTH, kept, filled, LENGTH);
                filled += LENGTH;
            }
        }
        values = Arrays.copyOf(kept, filled);
    }

    private static void put(float[] points, int end, double[] all, int at) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            all[at + axis] = points[end - 3 + axis];
            all[at + 3 + axis] = points[end + axis] - all[at + axis];
            squared += all[at + 3 + axis] * all[at + 3 + axis];
        }
        all[at + 6] = squared > 0 ? 1 / squared : 0;
    }

    private static Spot at(double[] v, int k, double share) {
        return new Spot(0, 0, v[k] + share * v[k + 3], v[k + 1] + share * v[k + 4], v[k + 2] + share * v[k + 5]);
    }

    private static Spot foot(double[] v, int k, Spot spot) {
        return at(v, k, share(v, k, spot.x() - v[k], spot.y() - v[k + 1], spot.z() - v[k + 2]));
    }

    /** How far along a segment its nearest point lies, from 0 to 1, to a point that is given from its start. */
    private static double share(double[] v, int k, double x, double y, double z) {
        double share = fma(x, v[k + 3], fma(y, v[k + 4], z * v[k + 5])) * v[k + 6];
        return share < 0 ? 0 : share > 1 ? 1 : share;
    }

    private static double squared(double[] v, int k, double pointX, double pointY, double pointZ) {
        double x = pointX - v[k];
        double y = pointY - v[k + 1];
        double z = pointZ - v[k + 2];
        double back = -share(v, k, x, y, z);
        x = fma(back, v[k + 3], x);
        y = fma(back, v[k + 4], y);
        z = fma(back, v[k + 5], z);
        return fma(x, x, fma(y, y, z * z));
    }

    int bytes() {
        return 32 + Double.BYTES * values.length;
    }

    /** To the nearest; {@link Zone#FAR} if there are none. */
    double distance(double x, double y, double z) {
        double least = Zone.FAR * Zone.FAR;
        for (int k = 0; k < values.length; k += LENGTH) {
            double squared = squared(values, k, x, y, z);
            least = squared < least ? squared : least;
        }
        return Math.sqrt(least);
    }
}
