package org.trigpoint.fast;

import static org.trigpoint.geodesy.Formula.STRIDE;

import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Formula;

/**
 * Fits a {@link Sheet} to a smooth formula. It interpolates at the Padua points of the next degree (Caliari, De Marchi
 * and Vianello, "Bivariate Lagrange interpolation at the Padua points: computational aspects", 2008), and drops that
 * degree's terms. The fit is checked at those points and at the corners, where the neglected terms peak.
 */
final class SheetFit {
    private static final int CORNERS = 4;

    /** Results so large that this many roundings would use up the tolerance count as refused. */
    private static final int ROUNDINGS = 16;

    private final int degree;

    /** u and v of the corners, and then of the Padua points: every other node of a Chebyshev-Lobatto lattice. */
    private final double[] places;

    /** The share of the value at node n in the coefficient of the k-th Chebyshev polynomial, as [n][k]. */
    private final double[][] shareU;

    private final double[][] shareV;

    /** Row k holds the k-th Chebyshev polynomial's coefficients, constant first. */
    private final double[][] chebyshev;

    /** @param sheet null if the formula refused a place, or the fit is not close enough */
    record Result(@Nullable Sheet sheet, boolean crossesAnEdge, boolean refused) {}

    SheetFit(int degree) {
        this.degree = degree;
        shareU = shares(degree + 1);
        shareV = shares(degree + 2);
        places = new double[2 * CORNERS + shareU.length * shareV.length];
        int k = 0;
        for (int corner = 0; corner < CORNERS; corner++) {
            places[k++] = corner % 2 == 0 ? -1 : 1;
            places[k++] = corner < 2 ? -1 : 1;
        }
        for (int m = 0; m < shareU.length; m++) {
            for (int n = m % 2; n < shareV.length; n += 2) {
                places[k++] = Math.cos(Math.PI * m / (degree + 1));
                places[k++] = Math.cos(Math.PI * n / (degree + 2));
            }
        }
        chebyshev = new double[degree + 1][degree + 1];
        chebyshev[0][0] = 1;
        chebyshev[1][1] = 1;
        for (int order = 2; order <= degree; order++) {
            for (int power = 0; power <= order; power++) {
                chebyshev[order][power] =
                        (power == 0 ? 0 : 2 * chebyshev[order - 1][power - 1]) - chebyshev[order - 2][power];
            }
        }
    }

    private double[][] shares(int intervals) {
        double[][] shares = new double[intervals + 1][degree + 1];
        for (int n = 0; n <= intervals; n++) {
            double weight = (n == 0 || n == intervals ? 0.5 : 1) / intervals;
            for (int k = 0; k <= degree; k++) {
                shares[n][k] = (k == 0 ? 1 : 2) * weight * Math.cos(Math.PI * n * k / intervals);
            }
        }
        return shares;
    }

    int degree() {
        return degree;
    }

    /** @param tolerance in metres, for each ordinate */
    Result fit(Formula formula, Square square, Units units, double tolerance) {
        int count = places.length / 2;
        double[] exact = new double[count * STRIDE];
        int answers = 0;
        for (int s = 0; s < count; s++) {
            answers += sample(formula, square, s, exact) ? 1 : 0;
            if (answers > 0 && answers <= s) {
                return new Result(null, true, true);
            }
        }
        if (answers == 0) {
            return new Result(null, false, true);
        }
        Sheet sheet = new Sheet(square, degree, terms(exact, 0), terms(exact, 1));
        double limitX = tolerance * sheet.perMetre(0, units);
        double limitY = tolerance * sheet.perMetre(1, units);
        if (!(ROUNDINGS * Math.ulp(exact[0]) < limitX && ROUNDINGS * Math.ulp(exact[1]) < limitY)) {
            return new Result(null, false, true);
        }
        double[] fitted = new double[2];
        for (int s = 0; s < count; s++) {
            sheet.apply(x(square, s), y(square, s), fitted, 0, 1);
            if (!(Math.abs(fitted[0] - exact[s * STRIDE]) < limitX
                    && Math.abs(fitted[1] - exact[s * STRIDE + 1]) < limitY)) {
                return new Result(null, false, false);
            }
        }
        return new Result(sheet, false, false);
    }

    private double x(Square square, int s) {
        return square.x() + square.half() * places[2 * s];
    }

    private double y(Square square, int s) {
        return square.y() + square.half() * places[2 * s + 1];
    }

    private boolean sample(Formula formula, Square square, int s, double[] samples) {
        int i = s * STRIDE;
        samples[i] = x(square, s);
        samples[i + 1] = y(square, s);
        samples[i + 2] = Double.NaN;
        return tryTo(formula, samples, i);
    }

    /** For a place that we chose and the caller did not, so that no complaint about it may reach the caller. */
    static boolean tryTo(Formula formula, double[] p, int i) {
        try {
            formula.apply(p, i);
            return Double.isFinite(p[i] + p[i + 1]);
        } catch (StepFailure
                | UncheckedIOException
                | IllegalArgumentException
                | ArithmeticException
                | AssertionError e) {
            return false;
        }
    }

    private double[] terms(double[] samples, int ordinate) {
        // Taking one sample off keeps the sums' rounding far below the tolerance.
        double base = samples[ordinate];
        int size = degree + 1;
        double[] series = new double[size * size];
        double[] alongV = new double[size];
        int i = CORNERS * STRIDE + ordinate;
        for (int m = 0; m < shareU.length; m++) {
            Arrays.fill(alongV, 0);
            for (int n = m % 2; n < shareV.length; n += 2, i += STRIDE) {
                addTimes(2 * (samples[i] - base), shareV[n], alongV, 0, size);
            }
            for (int j = 0; j < size; j++) {
                addTimes(shareU[m][j], alongV, series, j * size, size - j);
            }
        }
        double[] terms = asPowers(series);
        terms[terms.length - 1] += base;
        return terms;
    }

    /** From the coefficients of T_j(u) T_k(v), at j size + k. */
    private double[] asPowers(double[] series) {
        int size = degree + 1;
        double[] terms = new double[size * (size + 1) / 2];
        double[] inV = new double[size];
        for (int j = 0; j < size; j++) {
            Arrays.fill(inV, 0);
            for (int k = 0; j + k < size; k++) {
                addTimes(series[j * size + k], chebyshev[k], inV, 0, k + 1);
            }
            for (int power = j % 2; power <= j; power += 2) {
                for (int k = 0; j + k < size; k++) {
                    terms[Sheet.index(degree, power, k)] += chebyshev[j][power] * inV[k];
                }
            }
        }
        return terms;
    }

    private static void addTimes(double factor, double[] values, double[] sums, int offset, int count) {
        for (int k = 0; k < count; k++) {
            sums[offset + k] += factor * values[k];
        }
    }
}
