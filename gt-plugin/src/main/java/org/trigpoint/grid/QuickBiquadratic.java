package org.trigpoint.grid;

import org.trigpoint.geodesy.Formula;

/**
 * A biquadratic shift or its reverse, in one lattice in memory, for the points that lie among nine values and clear of
 * the seams. Another formula takes the rest.
 */
final class QuickBiquadratic implements Formula {
    private static final int MOST_STEPS = 5;

    private final float[] values;
    private final double west;
    private final double south;
    private final double columnsPerUnit;
    private final double rowsPerUnit;
    private final int columns;
    private final int rows;
    private final double unit;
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
        unit = lattice.unit;
        double reach = seamMetres / 2 + settledMetres;
        clearColumns = 0.5 - reach / lattice.extent.metresPerUnitEast() * columnsPerUnit;
        clearRows = 0.5 - reach / lattice.extent.metresPerUnitNorth() * rowsPerUnit;
        settled = settledMetres / lattice.metres(1, 1);
    }

    @Override
    public void apply(double[] p, int i) {
        double column = (p[i] - west) * columnsPerUnit;
        double row = (p[i + 1] - south) * rowsPerUnit;
        if (column > 0.5 && row > 0.5 && column < columns - 1.5 && row < rows - 1.5) {
            int c = (int) (column + 0.5);
            int r = (int) (row + 0.5);
            int k = 2 * (r * columns + c);
            if (inverted ? subtract(p, i, k, column - c, row - r) : add(p, i, k, column - c, row - r)) {
                return;
            }
        }
        rest.apply(p, i);
    }

    private boolean add(double[] p, int i, int k, double u, double v) {
        return finish(p, i, u, v, unit * surface(k, u, v), unit * surface(k + 1, u, v));
    }

    /** Starts from the node's own shift. */
    private boolean subtract(double[] p, int i, int k, double shiftedU, double shiftedV) {
        double east = values[k];
        double north = values[k + 1];
        for (int step = 0; step < MOST_STEPS; step++) {
            double u = shiftedU - east * unit * columnsPerUnit;
            double v = shiftedV - north * unit * rowsPerUnit;
            double nextEast = surface(k, u, v);
            double nextNorth = surface(k + 1, u, v);
            if (Math.abs(nextEast - east) + Math.abs(nextNorth - north) < settled) {
                return finish(p, i, u, v, -unit * nextEast, -unit * nextNorth);
            }
            east = nextEast;
            north = nextNorth;
        }
        return false;
    }

    private boolean finish(double[] p, int i, double u, double v, double east, double north) {
        if (!(Math.abs(u) < clearColumns && Math.abs(v) < clearRows) || Double.isNaN(east + north)) {
            return false;
        }
        p[i] += east;
        p[i + 1] += north;
        return true;
    }

    private double surface(int k, double u, double v) {
        return Grid.biquadratic(values, k, 2, 2 * columns, u, v);
    }

    @Override
    public void applyAll(double[] p, int count) {
        for (int i = 0; i < count * STRIDE; i += STRIDE) {
            apply(p, i);
        }
    }
}
