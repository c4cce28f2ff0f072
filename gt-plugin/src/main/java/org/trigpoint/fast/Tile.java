package org.trigpoint.fast;

import static org.trigpoint.geodesy.Block.U;
import static org.trigpoint.geodesy.Block.V;
import static org.trigpoint.geodesy.Block.Y;
import static org.trigpoint.geodesy.Fused.fma;

import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Fused;

/**
 * Two quartics that stand in for a {@link Sheet} in a smaller square: x' is the sum of x_ij u^i v^j for the offsets u and v
 * from the centre, and y' likewise. A tile is an array, so that one that will not be kept needs no memory of its own.
 */
final class Tile {
    static final int DEGREE = 4;

    /** These come first, beside the array's length, so that one cache line says whether it holds a point. */
    private static final int CENTRE_X = 0;

    private static final int CENTRE_Y = 1;
    private static final int INNER = 2;

    /** Where each quartic's terms start. They go by rising powers of v, and for each of those by rising powers of u. */
    private static final int OF_X = 3;

    private static final int OF_Y = 18;

    static final int LENGTH = 33;
    static final int BYTES = 16 + Double.BYTES * LENGTH;

    /** A point nearer the edge than this part of the width is looked up afresh, so rounding never picks its tile. */
    private static final double EDGE = 1e-7;

    /** Fewer points than this are not worth a vector loop's start and end. */
    private static final int FEWEST_FOR_VECTORS = 12;

    private Tile() {}

    static void cut(Sheet sheet, double centreX, double centreY, double halfWidth, double[] tile) {
        series(sheet.x, sheet.u(centreX), sheet.v(centreY), sheet.scale, tile, OF_X);
        series(sheet.y, sheet.u(centreX), sheet.v(centreY), sheet.scale, tile, OF_Y);
        tile[CENTRE_X] = centreX;
        tile[CENTRE_Y] = centreY;
        tile[INNER] = halfWidth * (1 - EDGE);
    }

    /** Takes a sheet's Taylor series about u and v, by Horner's rule: along u for each row of terms, and then along v. */
    private static void series(double[] terms, double u, double v, double scale, double[] c, int at) {
        double a00 = 0, a10 = 0, a20 = 0, a30 = 0, a40 = 0, a01 = 0, a11 = 0, a21 = 0, a31 = 0;
        double a02 = 0, a12 = 0, a22 = 0, a03 = 0, a13 = 0, a04 = 0;
        double p0 = 0, p1 = 0, p2 = 0, p3 = 0, p4 = 0;
        for (int k = 0, length = 1, last = 0; k < terms.length; k++) {
            p4 = fma(p4, u, p3);
            p3 = fma(p3, u, p2);
            p2 = fma(p2, u, p1);
            p1 = fma(p1, u, p0);
            p0 = fma(p0, u, terms[k]);
            if (k == last) {
                a04 = fma(a04, v, a03);
                a03 = fma(a03, v, a02);
                a02 = fma(a02, v, a01);
                a01 = fma(a01, v, a00);
                a00 = fma(a00, v, p0);
                a13 = fma(a13, v, a12);
                a12 = fma(a12, v, a11);
                a11 = fma(a11, v, a10);
                a10 = fma(a10, v, p1);
                a22 = fma(a22, v, a21);
                a21 = fma(a21, v, a20);
                a20 = fma(a20, v, p2);
                a31 = fma(a31, v, a30);
                a30 = fma(a30, v, p3);
                a40 = fma(a40, v, p4);
                p0 = p1 = p2 = p3 = p4 = 0;
                last += ++length;
            }
        }
        double s1 = scale, s2 = s1 * s1, s3 = s2 * s1, s4 = s2 * s2;
        c[at] = a00;
        c[at + 1] = a10 * s1;
        c[at + 2] = a20 * s2;
        c[at + 3] = a30 * s3;
        c[at + 4] = a40 * s4;
        c[at + 5] = a01 * s1;
        c[at + 6] = a11 * s2;
        c[at + 7] = a21 * s3;
        c[at + 8] = a31 * s4;
        c[at + 9] = a02 * s2;
        c[at + 10] = a12 * s3;
        c[at + 11] = a22 * s4;
        c[at + 12] = a03 * s3;
        c[at + 13] = a13 * s4;
        c[at + 14] = a04 * s4;
    }

    static boolean holds(double[] tile, double x, double y) {
        return Math.abs(x - tile[CENTRE_X]) < tile[INNER] && Math.abs(y - tile[CENTRE_Y]) < tile[INNER];
    }

    /** It will serve only the point that it was cut for. */
    static void closeToOthers(double[] tile) {
        tile[INNER] = 0;
    }

    /** The result's y goes so far after its x. */
    static void apply(double[] tile, double x, double y, double[] target, int to, int gap) {
        double v = y - tile[CENTRE_Y];
        double u = x - tile[CENTRE_X];
        double first = quartic(tile, OF_X, u, v);
        double second = quartic(tile, OF_Y, u, v);
        target[to] = first;
        target[to + gap] = second;
    }

    private static double quartic(double[] c, int k, double u, double v) {
        double row0 = fma(fma(fma(fma(c[k + 4], u, c[k + 3]), u, c[k + 2]), u, c[k + 1]), u, c[k]);
        double row1 = fma(fma(fma(c[k + 8], u, c[k + 7]), u, c[k + 6]), u, c[k + 5]);
        double row2 = fma(fma(c[k + 11], u, c[k + 10]), u, c[k + 9]);
        return fma(fma(fma(c[k + 14] * v + (c[k + 13] * u + c[k + 12]), v, row2), v, row1), v, row0);
    }

    /** Moves a frame's point, and those after it for as long as they lie in the tile. Returns the next one's place. */
    static int move(double[] tile, double[] frame, int start, int end) {
        double centreX = tile[CENTRE_X], centreY = tile[CENTRE_Y], inner = tile[INNER];
        frame[U + start] = frame[start] - centreX;
        frame[V + start] = frame[Y + start] - centreY;
        int i = start + 1;
        for (; i < end; i++) {
            double u = frame[i] - centreX;
            double v = frame[Y + i] - centreY;
            if (!(Math.abs(u) < inner && Math.abs(v) < inner)) {
                break;
            }
            frame[U + i] = u;
            frame[V + i] = v;
        }
        quartics(tile, frame, start, i);
        return i;
    }

    /**
     * The same from an array of x and y in turn, to the start of a frame.
     *
     * @param square one that the points must keep to as well
     */
    static int moveInto(
            double[] tile, Quadtree.@Nullable Node<?> square, double[] source, int from, double[] frame, int most) {
        double centreX = tile[CENTRE_X], centreY = tile[CENTRE_Y], inner = tile[INNER];
        double west = -inner, south = -inner, east = inner, north = inner;
        if (square != null) {
            west = Math.max(west, square.x - centreX - square.innerX);
            south = Math.max(south, square.y - centreY - square.innerY);
            east = Math.min(east, square.x - centreX + square.innerX);
            north = Math.min(north, square.y - centreY + square.innerY);
        }
        frame[U] = source[from] - centreX;
        frame[V] = source[from + 1] - centreY;
        double middleU = (west + east) / 2,
                middleV = (south + north) / 2,
                halfU = (east - west) / 2,
                halfV = (north - south) / 2;
        int i = 1;
        for (; i < most; i++) {
            double u = source[from + 2 * i] - centreX;
            double v = source[from + 2 * i + 1] - centreY;
            if (!(Math.abs(u - middleU) < halfU && Math.abs(v - middleV) < halfV)) {
                break;
            }
            frame[U + i] = u;
            frame[V + i] = v;
        }
        quartics(tile, frame, 0, i);
        return i;
    }

    /**
     * From the offsets in the frame, with the sums of {@link #quartic} in the same order. OpenJDK 17 makes vectors of a loop
     * only if it has at most twelve fused steps, and its places in the frame are constants. That takes it long, so it is as
     * well that this method is too large to be inlined.
     */
    private static void quartics(double[] c, double[] frame, int start, int end) {
        if (end - start < FEWEST_FOR_VECTORS || !Fused.IN_HARDWARE) {
            for (int i = start; i < end; i++) {
                double u = frame[U + i];
                double v = frame[V + i];
                double x = quartic(c, OF_X, u, v);
                frame[Y + i] = quartic(c, OF_Y, u, v);
                frame[i] = x;
            }
            return;
        }
        for (int k = OF_Y; k >= OF_X; k -= OF_Y - OF_X) {
            double c00 = c[k], c10 = c[k + 1], c20 = c[k + 2], c30 = c[k + 3], c40 = c[k + 4];
            double c01 = c[k + 5], c11 = c[k + 6], c21 = c[k + 7], c31 = c[k + 8];
            double c02 = c[k + 9], c12 = c[k + 10], c22 = c[k + 11], c03 = c[k + 12], c13 = c[k + 13], c04 = c[k + 14];
            for (int i = start; i < end; i++) {
                double u = frame[U + i];
                double v = frame[V + i];
                double row0 = Math.fma(Math.fma(Math.fma(Math.fma(c40, u, c30), u, c20), u, c10), u, c00);
                double row1 = Math.fma(Math.fma(Math.fma(c31, u, c21), u, c11), u, c01);
                double row2 = Math.fma(Math.fma(c22, u, c12), u, c02);
                frame[i] = Math.fma(Math.fma(Math.fma(c04 * v + (c13 * u + c03), v, row2), v, row1), v, row0);
            }
            if (k == OF_Y) {
                System.arraycopy(frame, start, frame, Y + start, end - start);
            }
        }
    }
}
