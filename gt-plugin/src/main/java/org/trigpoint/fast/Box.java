package org.trigpoint.fast;

/** The inside of some squares, drawn in by so much that rounding cannot put one of its points in a neighbour. */
record Box(double x, double y, double halfWidth, double halfHeight) {
    static Box within(double west, double south, double east, double north) {
        double half = (1 - 1e-9) / 2;
        return new Box((west + east) / 2, (south + north) / 2, (east - west) * half, (north - south) * half);
    }

    boolean holds(double pointX, double pointY) {
        return Math.abs(pointX - x) < halfWidth && Math.abs(pointY - y) < halfHeight;
    }

    /** How many points in a row it holds. */
    int leading(double[] points, int from, int stride, int most) {
        int count = 0;
        for (int i = from; count < most && holds(points[i], points[i + 1]); i += stride) {
            count++;
        }
        return count;
    }
}
