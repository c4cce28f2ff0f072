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
    /** How many cells back a unit of shift puts the place to look, in the reverse. */
    private final double backColumns;

    private final double backRows;
    /** In cells from a node. */
    private final double clearColumns;

    private final double clearRows;
    /** In the values' unit. */
    private final double settled;

    private final boolean inverted;
    private final Formula rest;

    /**
     * @param seamMetres the width of this lattice's widest seam
     * @param settledMetres an estimate of the shift this near the last is final
     */
    QuickBiquadratic(Lattice lattice, double seamMetres, double settledMetres, boolean inverted, Formula rest) {
        this.inverted = inverted;
        this.rest = rest;
        values = lattice.grid.values();
        west = lattice.west;
        south = lattice.south;
        columnsPerUnit = lattice.columnsPerUnit;
        rowsPerUnit = lattice.rowsPerUnit;
        columns = lattice.grid.columns();
        rows = lattice.grid.rows();
        signedUnit = inverted ? -lattice.unit : lattice.unit;
        backColumns = signedUnit * columnsPerUnit;
        backRows = signedUnit * rowsPerUnit;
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
     * Neighbouring vertices mostly share their nearest node, so the nine values of each band stay in local
     * variables. The reverse starts from the node's own shift. Returns the place of the first
     * point that it did not shift.
     */
    private int shiftRoundNode(double[] p, int start, int end, int c, int r) {
        int k = 2 * (r * columns + c);
        int below = k - 2 * columns;
        int above = k + 2 * columns;
        double e00 = values[below - 2], e10 = values[below], e20 = values[below + 2];
        double e01 = values[k - 2], e11 = values[k], e21 = values[k + 2];
        double e02 = values[above - 2], e12 = values[above], e22 = values[above + 2];
        double n00 = values[below - 1], n10 = values[below + 1], n20 = values[below + 3];
        double n01 = values[k - 1], n11 = values[k + 1], n21 = values[k + 3];
        double n02 = values[above - 1], n12 = values[above + 1], n22 = values[above + 3];
        double nodeColumn = c;
        double nodeRow = r;
        double east = e11;
        double north = n11;
        int step = 0;
        int i = start;
        while (i < end && step < MOST_STEPS) {
            double shiftedU = (p[i] - west) * columnsPerUnit - nodeColumn;
            double shiftedV = (p[i + 1] - south) * rowsPerUnit - nodeRow;
            double u = inverted ? fma(east, backColumns, shiftedU) : shiftedU;
            double v = inverted ? fma(north, backRows, shiftedV) : shiftedV;
            if (!(Math.abs(u) < clearColumns && Math.abs(v) < clearRows)
                    || !(Math.abs(shiftedU) < NEAREST && Math.abs(shiftedV) < NEAREST)) {
                break;
            }
            double left = u * fma(0.5, u, -0.5), middle = fma(-u, u, 1), right = left + u;
            double lower = v * fma(0.5, v, -0.5), level = fma(-v, v, 1), upper = lower + v;
            double nextEast = lower * fma(left, e00, fma(right, e20, middle * e10))
                    + fma(
                            upper,
                            fma(left, e02, fma(right, e22, middle * e12)),
                            level * fma(left, e01, fma(right, e21, middle * e11)));
            double nextNorth = lower * fma(left, n00, fma(right, n20, middle * n10))
                    + fma(
                            upper,
                            fma(left, n02, fma(right, n22, middle * n12)),
                            level * fma(left, n01, fma(right, n21, middle * n11)));
            if (Math.abs(nextEast - east) + Math.abs(nextNorth - north) < settled) {
                p[i] = fma(signedUnit, nextEast, p[i]);
                p[i + 1] = fma(signedUnit, nextNorth, p[i + 1]);
                i += STRIDE;
                east = e11;
                north = n11;
                step = 0;
            } else {
                east = nextEast;
                north = nextNorth;
                step++;
            }
        }
        return i;
    }
}
