package org.trigpoint.fast;

/** Two cubics that stand in for a {@link Sheet} in a small square. All fields are final, so threads need no lock. */
final class Tile {
    static final int BYTES = 48 + 2 * 96;

    /** A point nearer the edge than this part of the width is looked up afresh, so rounding never picks its tile. */
    private static final double INNER = 1 - 1e-7;

    private final double centreX;
    private final double centreY;
    private final double inner;
    private final Cubic x;
    private final Cubic y;

    /** How often the usual width was halved. */
    final int level;

    Tile(double centreX, double centreY, double halfWidth, int level, Cubic x, Cubic y) {
        this.centreX = centreX;
        this.centreY = centreY;
        this.inner = halfWidth * INNER;
        this.level = level;
        this.x = x;
        this.y = y;
    }

    boolean holds(double pointX, double pointY) {
        return Math.abs(pointX - centreX) < inner && Math.abs(pointY - centreY) < inner;
    }

    /** Moves the first point, and those after it for as long as they lie in the tile. Returns how many it moved. */
    int move(double[] source, int from, int sourceStride, double[] target, int to, int targetStride, int count) {
        double u = source[from] - centreX;
        double v = source[from + 1] - centreY;
        int i = from;
        int j = to;
        int done = 0;
        do {
            if (targetStride > 2) {
                target[j + 2] = sourceStride > 2 ? source[i + 2] : Double.NaN;
            }
            target[j] = x.at(u, v);
            target[j + 1] = y.at(u, v);
            if (++done == count) {
                break;
            }
            i += sourceStride;
            j += targetStride;
            u = source[i] - centreX;
            v = source[i + 1] - centreY;
        } while (Math.abs(u) < inner && Math.abs(v) < inner);
        return done;
    }
}
