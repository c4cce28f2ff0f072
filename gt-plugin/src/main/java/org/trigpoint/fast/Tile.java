package org.trigpoint.fast;

import java.util.Arrays;

/**
 * Two cubics in the offsets u, v from a centre: x' = sum of x_ij u^i v^j, and y' likewise. The coefficients are final
 * fields, so they need no bounds checks and a tile can be handed between threads with no lock.
 */
final class Tile {
    static final int TERMS = 10;

    /** An object header and 22 doubles. */
    static final int BYTES = 16 + 8 * (2 + 2 * TERMS);

    /** Gives NaN, which sends the point to the next lane. */
    static final Tile FAILED = failed();

    private final double centreX;
    private final double centreY;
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

    /** The coefficients are indexed by the power of u, then of v. */
    Tile(double centreX, double centreY, double[][] x, double[][] y) {
        this.centreX = centreX;
        this.centreY = centreY;
        x00 = x[0][0];
        x10 = x[1][0];
        x20 = x[2][0];
        x30 = x[3][0];
        x01 = x[0][1];
        x11 = x[1][1];
        x21 = x[2][1];
        x02 = x[0][2];
        x12 = x[1][2];
        x03 = x[0][3];
        y00 = y[0][0];
        y10 = y[1][0];
        y20 = y[2][0];
        y30 = y[3][0];
        y01 = y[0][1];
        y11 = y[1][1];
        y21 = y[2][1];
        y02 = y[0][2];
        y12 = y[1][2];
        y03 = y[0][3];
    }

    private static Tile failed() {
        double[] row = new double[4];
        Arrays.fill(row, Double.NaN);
        double[][] none = {row, row, row, row};
        return new Tile(0, 0, none, none);
    }

    /** No Math.fma here: it is a thousand times slower on a processor that lacks the instruction. */
    void apply(double[] p, int i) {
        double u = p[i] - centreX;
        double v = p[i + 1] - centreY;
        p[i] = x00 + u * (x10 + u * (x20 + u * x30)) + v * (x01 + u * (x11 + u * x21) + v * (x02 + u * x12 + v * x03));
        p[i + 1] =
                y00 + u * (y10 + u * (y20 + u * y30)) + v * (y01 + u * (y11 + u * y21) + v * (y02 + u * y12 + v * y03));
    }
}
