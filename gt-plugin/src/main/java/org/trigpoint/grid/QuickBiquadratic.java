package org.trigpoint.grid;

import static org.trigpoint.geodesy.Fused.fma;

import org.trigpoint.geodesy.Formula;

/**
 * A biquadratic shift or its reverse, in one lattice in memory, for the points that lie among nine values and clear of
 * the seams. Another formula takes the rest.
 */
final class QuickBiquadratic implements Formula {
    private static final int MOST_STEPS = 5;

    /** In cells. Short of a half, so that rounding never gives a point two nearest nodes. */
    private static final double NEAREST = 0.5 - 1e-9;

    private final float[] values;
    private final double west;
    private final double south;
    private final double columnsPerUnit;
    private final double rowsPerUnit;
    private final int columns;
    private final int rows;
    private final double signedUnit;
    /** How many cells back a unit of shift puts the place to look: none for the forward direction. */
    private final double backColumns;

    private final double backRows;
    /** In cells from a node. */
    private final double clearColumns;

    private final double clearRows;
    /** In the values' unit. */
    private final double settled;

    private final Formula rest;

    /**
     * @param seamMetres the width of this lattice's widest seam
     * @param settledMetres an estimate of the shift this near the last is final
     */
    QuickBiquadratic(Lattice lattice, double seamMetres, double settledMetres, boolean inverted, Formula rest) {
        this.rest = rest;
        values = lattice.grid.values();
        west = lattice.west;
        south = lattice.south;
        columnsPerUnit = lattice.columnsPerUnit;
        rowsPerUnit = lattice.rowsPerUnit;
        columns = lattice.grid.columns();
        rows = lattice.grid.rows();
        signedUnit = inverted ? -lattice.unit : lattice.unit;
        backColumns = inverted ? signedUnit * columnsPerUnit : 0;
        backRows = inverted ? signedUnit * rowsPerUnit : 0;
        double reach = seamMetres / 2 + settledMetres;
        clearColumns = 0.5 - reach / lattice.extent.metresPerUnitEast() * columnsPerUnit;
        clearRows = 0.5 - reach / lattice.extent.metresPerUnitNorth() * rowsPerUnit;
        settled = inverted ? settledMetres / lattice.metres(1, 1) : Double.POSITIVE_INFINITY;
    }

    @Override
    public void apply(double[] p, int i) {
        shiftAll(p, i, i + STRIDE);
    }

    @Override
    public void applyAll(double[] p, int count) {
        shiftAll(p, 0, count * STRIDE);
    }

    private void shiftAll(double[] p, int start, int end) {
        int i = start;
        while (i < end) {
            double column = (p[i] - west) * columnsPerUnit;
            double row = (p[i + 1] - south) * rowsPerUnit;
            int next = i;
            if (column > 0.5 && row > 0.5 && column < columns - 1.5 && row < rows - 1.5) {
                next = shiftRoundNode(p, i, end, (int) (column + 0.5), (int) (row + 0.5));
            }
            if (next == i) {
                if (!Double.isNaN(column)) {
                    rest.apply(p, i);
                }
                next += STRIDE;
            }
            i = next;
        }
    }

    /**
     * Neighbouring vertices mostly share their nearest node, so its two surfaces, the sums of e_ij u^i v^j and of n_ij
     * u^i v^j, stay in local variables. The reverse starts from the node's own shift. Returns the place of the first
     * point that it did not shift.
     */
    private int shiftRoundNode(double[] p, int start, int end, int c, int r) {
        int k = 2 * (r * columns + c);
        int below = k - 2 * columns;
        int above = k + 2 * columns;
        double e00 = values[k], e10 = slope(k), e20 = bend(k);
        double e01 = 0.5 * ((double) values[above] - values[below]), e02 = values[above] - e01 - e00;
        double e11 = 0.5 * (slope(above) - slope(below)), e12 = slope(above) - e11 - e10;
        double e21 = 0.5 * (bend(above) - bend(below)), e22 = bend(above) - e21 - e20;
        double n00 = values[k + 1], n10 = slope(k + 1), n20 = bend(k + 1);
        double n01 = 0.5 * ((double) values[above + 1] - values[below + 1]), n02 = values[above + 1] - n01 - n00;
        double n11 = 0.5 * (slope(above + 1) - slope(below + 1)), n12 = slope(above + 1) - n11 - n10;
        double n21 = 0.5 * (bend(above + 1) - bend(below + 1)), n22 = bend(above + 1) - n21 - n20;
        if (Double.isNaN(e22 + n22)) {
            return start;
        }
        double nodeColumn = c;
        double nodeRow = r;
        double east = e00;
        double north = n00;
        int step = 0;
        int i = start;
        while (i < end && step < MOST_STEPS) {
            double shiftedU = (p[i] - west) * columnsPerUnit - nodeColumn;
            double shiftedV = (p[i + 1] - south) * rowsPerUnit - nodeRow;
            double u = fma(east, backColumns, shiftedU);
            double v = fma(north, backRows, shiftedV);
            if (!(Math.abs(u) < clearColumns && Math.abs(v) < clearRows)
                    || !(Math.abs(shiftedU) < NEAREST && Math.abs(shiftedV) < NEAREST)) {
                break;
            }
            double nextEast = at(at(e00, e10, e20, u), at(e01, e11, e21, u), at(e02, e12, e22, u), v);
            double nextNorth = at(at(n00, n10, n20, u), at(n01, n11, n21, u), at(n02, n12, n22, u), v);
            if (Math.abs(nextEast - east) + Math.abs(nextNorth - north) < settled) {
                p[i] = fma(signedUnit, nextEast, p[i]);
                p[i + 1] = fma(signedUnit, nextNorth, p[i + 1]);
                i += STRIDE;
                east = e00;
                north = n00;
                step = 0;
            } else {
                east = nextEast;
                north = nextNorth;
                step++;
            }
        }
        return i;
    }

    private double slope(int k) {
        return 0.5 * ((double) values[k + 2] - values[k - 2]);
    }

    private double bend(int k) {
        return values[k + 2] - slope(k) - values[k];
    }

    private static double at(double constant, double slope, double bend, double t) {
        return fma(fma(bend, t, slope), t, constant);
    }
}
