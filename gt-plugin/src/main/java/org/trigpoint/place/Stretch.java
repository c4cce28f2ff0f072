package org.trigpoint.place;

/** A few segments of a line that has one unit on one side, and another unit or none on the other. */
final class Stretch {
    final int one;
    final int other;

    /** The x, y and z of each point. */
    final float[] points;

    /** About the middle point. */
    private final float radius;

    Stretch(int one, int other, Spot[] spots) {
        this.one = one;
        this.other = other;
        points = new float[3 * spots.length];
        Spot middle = spots[spots.length / 2];
        double farthest = 0;
        for (int k = 0; k < spots.length; k++) {
            points[3 * k] = (float) spots[k].x();
            points[3 * k + 1] = (float) spots[k].y();
            points[3 * k + 2] = (float) spots[k].z();
            farthest = Math.max(farthest, middle.distance(spots[k]));
        }
        // A float is good to half a metre here.
        radius = (float) (farthest + 2);
    }

    /** No more than {@link #distance}, and quicker. */
    double leastDistance(Spot spot) {
        int middle = points.length / 6 * 3;
        double x = points[middle] - spot.x();
        double y = points[middle + 1] - spot.y();
        double z = points[middle + 2] - spot.z();
        return Math.sqrt(x * x + y * y + z * z) - radius;
    }

    double distance(Spot spot) {
        double least = Double.MAX_VALUE;
        double ax = points[0] - spot.x();
        double ay = points[1] - spot.y();
        double az = points[2] - spot.z();
        for (int k = 3; k < points.length; k += 3) {
            double bx = points[k] - spot.x();
            double by = points[k + 1] - spot.y();
            double bz = points[k + 2] - spot.z();
            double dx = bx - ax;
            double dy = by - ay;
            double dz = bz - az;
            double along = -(ax * dx + ay * dy + az * dz);
            double length = dx * dx + dy * dy + dz * dz;
            double square = ax * ax + ay * ay + az * az;
            if (along > 0) {
                square = along < length ? square - along * along / length : bx * bx + by * by + bz * bz;
            }
            if (square < least) {
                least = square;
            }
            ax = bx;
            ay = by;
            az = bz;
        }
        return least > 0 ? Math.sqrt(least) : 0;
    }
}
