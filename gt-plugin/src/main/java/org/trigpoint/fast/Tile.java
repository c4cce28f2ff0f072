package org.trigpoint.fast;

import static org.trigpoint.geodesy.Fused.fma;

import org.trigpoint.geodesy.Fused;

/**
 * Two cubics that stand in for a {@link Sheet} in a small square: x' is the sum of x_ij u^i v^j for the offsets u and v
 * from the centre, and y' likewise. A tile is an array, so that one that will not be kept needs no memory of its own.
 */
final class Tile {
    /** The twenty coefficients come first. */
    private static final int CENTRE_X = 20;

    private static final int CENTRE_Y = 21;
    private static final int INNER = 22;

    static final int LENGTH = 23;
    static final int BYTES = 16 + Double.BYTES * LENGTH;

    /** A point nearer the edge than this part of the width is looked up afresh, so rounding never picks its tile. */
    private static final double EDGE = 1e-7;

    private Tile() {}

    /** Takes the sheet's Taylor series about the centre, by Horner's rule: along u for each row of terms, and then along v. */
    static void cut(Sheet sheet, double centreX, double centreY, double halfWidth, double[] tile) {
        double u = sheet.u(centreX);
        double v = sheet.v(centreY);
        double a00 = 0, a10 = 0, a20 = 0, a30 = 0, a01 = 0, a11 = 0, a21 = 0, a02 = 0, a12 = 0, a03 = 0;
        double b00 = 0, b10 = 0, b20 = 0, b30 = 0, b01 = 0, b11 = 0, b21 = 0, b02 = 0, b12 = 0, b03 = 0;
        double p0 = 0, p1 = 0, p2 = 0, p3 = 0, q0 = 0, q1 = 0, q2 = 0, q3 = 0;
        for (int k = 0, length = 1, last = 0; k < sheet.x.length; k++) {
            p3 = fma(p3, u, p2);
            p2 = fma(p2, u, p1);
            p1 = fma(p1, u, p0);
            p0 = fma(p0, u, sheet.x[k]);
            q3 = fma(q3, u, q2);
            q2 = fma(q2, u, q1);
            q1 = fma(q1, u, q0);
            q0 = fma(q0, u, sheet.y[k]);
            if (k == last) {
                a03 = fma(a03, v, a02);
                a02 = fma(a02, v, a01);
                a01 = fma(a01, v, a00);
                a00 = fma(a00, v, p0);
                a12 = fma(a12, v, a11);
                a11 = fma(a11, v, a10);
                a10 = fma(a10, v, p1);
                a21 = fma(a21, v, a20);
                a20 = fma(a20, v, p2);
                a30 = fma(a30, v, p3);
                b03 = fma(b03, v, b02);
                b02 = fma(b02, v, b01);
                b01 = fma(b01, v, b00);
                b00 = fma(b00, v, q0);
                b12 = fma(b12, v, b11);
                b11 = fma(b11, v, b10);
                b10 = fma(b10, v, q1);
                b21 = fma(b21, v, b20);
                b20 = fma(b20, v, q2);
                b30 = fma(b30, v, q3);
                p0 = p1 = p2 = p3 = q0 = q1 = q2 = q3 = 0;
                last += ++length;
            }
        }
        double s1 = sheet.scale, s2 = s1 * s1, s3 = s2 * s1;
        tile[0] = a00;
        tile[1] = a10 * s1;
        tile[2] = a20 * s2;
        tile[3] = a30 * s3;
        tile[4] = a01 * s1;
        tile[5] = a11 * s2;
        tile[6] = a21 * s3;
        tile[7] = a02 * s2;
        tile[8] = a12 * s3;
        tile[9] = a03 * s3;
        tile[10] = b00;
        tile[11] = b10 * s1;
        tile[12] = b20 * s2;
        tile[13] = b30 * s3;
        tile[14] = b01 * s1;
        tile[15] = b11 * s2;
        tile[16] = b21 * s3;
        tile[17] = b02 * s2;
        tile[18] = b12 * s3;
        tile[19] = b03 * s3;
        tile[CENTRE_X] = centreX;
        tile[CENTRE_Y] = centreY;
        tile[INNER] = halfWidth * (1 - EDGE);
    }

    static boolean holds(double[] tile, double x, double y) {
        return Math.abs(x - tile[CENTRE_X]) < tile[INNER] && Math.abs(y - tile[CENTRE_Y]) < tile[INNER];
    }

    static boolean isWithin(double[] tile, Quadtree.Node<?> square) {
        return square.holds(tile[CENTRE_X], tile[CENTRE_Y], tile[INNER]);
    }

    /** The sums of {@link #move}, in the same order, for one point. */
    static void apply(double[] tile, double x, double y, double[] target, int to) {
        double v = y - tile[CENTRE_Y];
        double u = x - tile[CENTRE_X];
        double first = cubic(tile, 0, u, v);
        double second = cubic(tile, 10, u, v);
        target[to] = first;
        target[to + 1] = second;
    }

    private static double cubic(double[] c, int k, double u, double v) {
        double row0 = fma(fma(fma(c[k + 3], u, c[k + 2]), u, c[k + 1]), u, c[k]);
        double row1 = fma(fma(c[k + 6], u, c[k + 5]), u, c[k + 4]);
        return fma(fma(fma(c[k + 9], v, fma(c[k + 8], u, c[k + 7])), v, row1), v, row0);
    }

    /** Moves the first point, and those after it for as long as they lie in the tile. Returns how many it moved. */
    static int move(
            double[] tile,
            double[] source,
            int from,
            int sourceStride,
            double[] target,
            int to,
            int targetStride,
            int count) {
        double centreX = tile[CENTRE_X], centreY = tile[CENTRE_Y], inner = tile[INNER];
        double x00 = tile[0], x10 = tile[1], x20 = tile[2], x30 = tile[3], x01 = tile[4];
        double x11 = tile[5], x21 = tile[6], x02 = tile[7], x12 = tile[8], x03 = tile[9];
        double y00 = tile[10], y10 = tile[11], y20 = tile[12], y30 = tile[13], y01 = tile[14];
        double y11 = tile[15], y21 = tile[16], y02 = tile[17], y12 = tile[18], y03 = tile[19];
        double u = source[from] - centreX;
        double v = source[from + 1] - centreY;
        int i = from;
        int j = to;
        int done = 0;
        do {
            if (targetStride > 2) {
                target[j + 2] = sourceStride > 2 ? source[i + 2] : Double.NaN;
            }
            if (Fused.IN_HARDWARE) {
                target[j] = Math.fma(
                        Math.fma(Math.fma(x03, v, Math.fma(x12, u, x02)), v, Math.fma(Math.fma(x21, u, x11), u, x01)),
                        v,
                        Math.fma(Math.fma(Math.fma(x30, u, x20), u, x10), u, x00));
                target[j + 1] = Math.fma(
                        Math.fma(Math.fma(y03, v, Math.fma(y12, u, y02)), v, Math.fma(Math.fma(y21, u, y11), u, y01)),
                        v,
                        Math.fma(Math.fma(Math.fma(y30, u, y20), u, y10), u, y00));
            } else {
                target[j] = cubic(tile, 0, u, v);
                target[j + 1] = cubic(tile, 10, u, v);
            }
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
