package org.trigpoint.fast;

import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Formula;

/**
 * Fits a {@link Tile} to a smooth formula: Chebyshev interpolation at 4 x 4 nodes, cut to total degree 3 (Evenden, PROJ
 * release 4, "Projection Approximations"). The fit is then checked at those nodes, and at the corners, the middles of the
 * edges and the centre, which is where the neglected terms peak.
 */
final class TileFit {
    /** The error allowed, as a part of the distance from the tile's centre to its edge: 0.008 mm in 4 km. */
    private static final double TOLERANCE = 2e-9;

    private static final int NODES = 4;
    private static final double[] NODE = new double[NODES];

    /** Row k holds the k-th Chebyshev polynomial's coefficients, constant first. */
    private static final double[][] CHEBYSHEV = {{1, 0, 0, 0}, {0, 1, 0, 0}, {-1, 0, 2, 0}, {0, -3, 0, 4}};

    /** The share of the value at node n in the coefficient of the k-th Chebyshev polynomial, as [k][n]. */
    private static final double[][] SHARE = new double[NODES][NODES];

    private static final int SAMPLES = NODES * NODES + 9;

    static {
        for (int n = 0; n < NODES; n++) {
            double angle = Math.PI * (n + 0.5) / NODES;
            NODE[n] = Math.cos(angle);
            for (int k = 0; k < NODES; k++) {
                SHARE[k][n] = (k == 0 ? 1.0 : 2.0) / NODES * Math.cos(k * angle);
            }
        }
    }

    private TileFit() {}

    /** Returns {@link Tile#FAILED} if the formula refuses a sample or the fit is not close enough. */
    static Tile fit(Formula formula, double centreX, double centreY, double halfWidth, double halfHeight) {
        double[] fitted = new double[SAMPLES * Formula.STRIDE];
        for (int s = 0; s < SAMPLES; s++) {
            int check = s - NODES * NODES;
            int u = check % 3 - 1;
            int v = check / 3 - 1;
            fitted[s * Formula.STRIDE] = centreX + halfWidth * (check < 0 ? NODE[s % NODES] : u);
            fitted[s * Formula.STRIDE + 1] = centreY + halfHeight * (check < 0 ? NODE[s / NODES] : v);
        }
        double[] exact = fitted.clone();
        try {
            for (int i = 0; i < exact.length; i += Formula.STRIDE) {
                formula.apply(exact, i);
                if (!Double.isFinite(exact[i] + exact[i + 1])) {
                    return Tile.FAILED;
                }
            }
        } catch (StepFailure e) {
            return Tile.FAILED;
        }
        double[][] x = coefficients(exact, 0, halfWidth, halfHeight);
        double[][] y = coefficients(exact, 1, halfWidth, halfHeight);
        double limitX = TOLERANCE * Math.hypot(x[1][0] * halfWidth, x[0][1] * halfHeight);
        double limitY = TOLERANCE * Math.hypot(y[1][0] * halfWidth, y[0][1] * halfHeight);
        Tile tile = new Tile(centreX, centreY, x, y);
        for (int i = 0; i < exact.length; i += Formula.STRIDE) {
            tile.apply(fitted, i);
            if (!(Math.abs(fitted[i] - exact[i]) <= limitX && Math.abs(fitted[i + 1] - exact[i + 1]) <= limitY)) {
                return Tile.FAILED;
            }
        }
        return tile;
    }

    private static double[][] coefficients(double[] samples, int ordinate, double halfWidth, double halfHeight) {
        // Taking one sample off keeps the sums' rounding far below the tolerance.
        double base = samples[ordinate];
        double[][] powers = new double[NODES][NODES];
        for (int j = 0; j < NODES; j++) {
            for (int k = 0; j + k < NODES; k++) {
                double term = 0;
                for (int s = 0; s < NODES * NODES; s++) {
                    term += SHARE[j][s % NODES] * SHARE[k][s / NODES] * (samples[s * Formula.STRIDE + ordinate] - base);
                }
                addAsPowers(term, CHEBYSHEV[j], CHEBYSHEV[k], powers);
            }
        }
        double scaleU = 1;
        for (double[] row : powers) {
            double scale = scaleU;
            for (int k = 0; k < NODES; k++) {
                row[k] /= scale;
                scale *= halfHeight;
            }
            scaleU *= halfWidth;
        }
        powers[0][0] += base;
        return powers;
    }

    private static void addAsPowers(double term, double[] inU, double[] inV, double[][] powers) {
        for (int j = 0; j < NODES; j++) {
            for (int k = 0; k < NODES; k++) {
                powers[j][k] += term * inU[j] * inV[k];
            }
        }
    }
}
