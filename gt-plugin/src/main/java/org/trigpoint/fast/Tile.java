package org.trigpoint.fast;

import static org.trigpoint.geodesy.Fused.fma;

/** Two cubics that stand in for a {@link Sheet} in a small square. The coefficients are final fields, so they lie together in memory,
 * need no bounds checks, and pass between threads with no lock. */
final class Tile {
    static final int BYTES = 16 + 8 * 23;

    /** A point nearer the edge than this part of the width is looked up afresh, so rounding never picks its tile. */
    private static final double INNER = 1 - 1e-7;

    private final double centreX;
    private final double centreY;
    private final double inner;
    private final double x00;
    private final double x10;
    private final double x20;
    private final double x30;
    private final double x01;
    private final double x11;
    private final double x21;
    private final double x02;
    private final double x12;
    private final double x03;
    private final double y00;
    private final double y10;
    private final double y20;
    private final double y30;
    private final double y01;
    private final double y11;
    private final double y21;
    private final double y02;
    private final double y12;
    private final double y03;

    Tile(double centreX, double centreY, double halfWidth, Cubic x, Cubic y) {
        this.centreX = centreX;
        this.centreY = centreY;
        this.inner = halfWidth * INNER;
        x00 = x.c00();
        x10 = x.c10();
        x20 = x.c20();
        x30 = x.c30();
        x01 = x.c01();
        x11 = x.c11();
        x21 = x.c21();
        x02 = x.c02();
        x12 = x.c12();
        x03 = x.c03();
        y00 = y.c00();
        y10 = y.c10();
        y20 = y.c20();
        y30 = y.c30();
        y01 = y.c01();
        y11 = y.c11();
        y21 = y.c21();
        y02 = y.c02();
        y12 = y.c12();
        y03 = y.c03();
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
            target[j] = fma(
                    fma(fma(x03, v, fma(x12, u, x02)), v, fma(fma(x21, u, x11), u, x01)),
                    v,
                    fma(fma(fma(x30, u, x20), u, x10), u, x00));
            target[j + 1] = fma(
                    fma(fma(y03, v, fma(y12, u, y02)), v, fma(fma(y21, u, y11), u, y01)),
                    v,
                    fma(fma(fma(y30, u, y20), u, y10), u, y00));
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
