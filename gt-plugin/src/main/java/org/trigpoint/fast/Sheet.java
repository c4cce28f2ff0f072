package org.trigpoint.fast;

import static org.trigpoint.geodesy.Fused.fma;

/**
 * Two polynomials that stand in for smooth steps in a square of some hundreds of kilometres, where u and v run from -1
 * to 1. The terms go by falling powers of v, and for each of those by falling powers of u.
 */
final class Sheet {
    private static final double LARGEST_SCALE = 1.3;

    private final Square square;
    final double scale;
    private final int degree;
    final double[] x;
    final double[] y;

    Sheet(Square square, int degree, double[] x, double[] y) {
        this.square = square;
        this.scale = 1 / square.half();
        this.degree = degree;
        this.x = x;
        this.y = y;
    }

    static int bytes(int degree) {
        return 96 + 8 * (degree + 1) * (degree + 2);
    }

    /** The place among the terms of u^i v^j. */
    static int index(int degree, int i, int j) {
        int row = degree - j;
        return row * (row + 1) / 2 + row - i;
    }

    /** The result's y goes so far after its x. */
    void apply(double pointX, double pointY, double[] target, int to, int gap) {
        double u = u(pointX);
        double v = v(pointY);
        double sumX = 0;
        double sumY = 0;
        int k = 0;
        for (int length = 1; length <= degree + 1; length++) {
            double rowX = x[k];
            double rowY = y[k++];
            for (int n = 1; n < length; n++) {
                rowX = fma(rowX, u, x[k]);
                rowY = fma(rowY, u, y[k++]);
            }
            sumX = fma(sumX, v, rowX);
            sumY = fma(sumY, v, rowY);
        }
        target[to] = sumX;
        target[to + gap] = sumY;
    }

    double u(double pointX) {
        return (pointX - square.x()) * scale;
    }

    double v(double pointY) {
        return (pointY - square.y()) * scale;
    }

    /**
     * How far an ordinate of the result moves for a metre on the ground. It is capped, so that errors stay small in the
     * target's own units too, where a map's scale is large.
     */
    double perMetre(int ordinate, Units units) {
        double[] terms = ordinate == 0 ? x : y;
        double alongU = terms[index(degree, 1, 0)];
        double alongV = terms[index(degree, 0, 1)];
        return Math.min(
                LARGEST_SCALE / units.target(), Math.sqrt(alongU * alongU + alongV * alongV) * scale / units.source());
    }

    /** In metres: Lagrange's bound on what a {@link Tile} of this size leaves out, anywhere in the sheet. */
    double tileError(double halfWidth, Units units) {
        double sumX = 0;
        double sumY = 0;
        double ways = 1;
        for (int order = Tile.DEGREE + 1; order <= degree; order++, ways *= order / (order - Tile.DEGREE - 1.0)) {
            for (int i = 0; i <= order; i++) {
                sumX += ways * Math.abs(x[index(degree, i, order - i)]);
                sumY += ways * Math.abs(y[index(degree, i, order - i)]);
            }
        }
        return Math.pow(halfWidth * scale, Tile.DEGREE + 1)
                * Math.max(sumX / perMetre(0, units), sumY / perMetre(1, units));
    }
}
