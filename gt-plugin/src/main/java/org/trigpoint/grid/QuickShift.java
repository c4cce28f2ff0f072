package org.trigpoint.grid;

import org.trigpoint.geodesy.Formula;

/** A bilinear shift or its reverse for the points well inside one lattice in memory, with another formula for the rest. */
final class QuickShift implements Formula {
    /** A second estimate of the shift this near the first is final. The next would be 0.02 mm from it at the steepest. */
    private static final double SETTLED_METRES = 0.02;

    private final Grid grid;
    private final float[] values;
    private final double west;
    private final double south;
    private final double columnsPerUnit;
    private final double rowsPerUnit;
    private final double lastColumn;
    private final double lastRow;
    private final int rowLength;
    private final double unit;
    private final double typicalEast;
    private final double typicalNorth;
    private final double settled;
    private final boolean inverted;
    private final Formula careful;

    QuickShift(Lattice lattice, boolean inverted, Formula careful) {
        this.inverted = inverted;
        this.careful = careful;
        grid = lattice.grid;
        values = grid.values();
        west = lattice.west;
        south = lattice.south;
        columnsPerUnit = lattice.columnsPerUnit;
        rowsPerUnit = lattice.rowsPerUnit;
        lastColumn = grid.columns() - 1;
        lastRow = grid.rows() - 1;
        rowLength = grid.columns() * 2;
        unit = lattice.unit;
        settled = SETTLED_METRES / lattice.extent.metresPerUnitNorth();
        typicalEast = typical(0);
        typicalNorth = typical(1);
    }

    private double typical(int band) {
        float middle = grid.node(grid.columns() / 2, grid.rows() / 2, band);
        return Float.isNaN(middle) ? 0 : middle * unit;
    }

    private boolean holds(double column, double row) {
        return column >= 0 && row >= 0 && column < lastColumn && row < lastRow;
    }

    @Override
    public void apply(double[] p, int i) {
        shiftAll(p, i, i + STRIDE);
    }

    @Override
    public void applyAll(double[] p, int count) {
        shiftAll(p, 0, count * STRIDE);
    }

    /**
     * Neighbouring vertices mostly share a cell, so its two surfaces a + b u + c v + d u v stay in local variables. The
     * reverse is two steps of the usual iteration, starting from a typical shift.
     */
    void shiftAll(double[] p, int start, int end) {
        double originX = inverted ? west + typicalEast : west;
        double originY = inverted ? south + typicalNorth : south;
        double cellColumn = Double.NaN;
        double cellRow = Double.NaN;
        double ea = 0, eb = 0, ec = 0, ed = 0;
        double na = 0, nb = 0, nc = 0, nd = 0;
        for (int i = start; i < end; i += STRIDE) {
            double column = (p[i] - originX) * columnsPerUnit;
            double row = (p[i + 1] - originY) * rowsPerUnit;
            double u = column - cellColumn;
            double v = row - cellRow;
            if (!(u >= 0 && v >= 0 && u < 1 && v < 1)) {
                if (!holds(column, row)) {
                    careful.apply(p, i);
                    continue;
                }
                int k = ((int) row) * rowLength + 2 * (int) column;
                cellColumn = (int) column;
                cellRow = (int) row;
                u = column - cellColumn;
                v = row - cellRow;
                ea = unit * values[k];
                eb = unit * values[k + 2] - ea;
                ec = unit * values[k + rowLength] - ea;
                ed = unit * values[k + rowLength + 2] - ea - eb - ec;
                na = unit * values[k + 1];
                nb = unit * values[k + 3] - na;
                nc = unit * values[k + rowLength + 1] - na;
                nd = unit * values[k + rowLength + 3] - na - nb - nc;
                if (Double.isNaN(ed + nd)) {
                    cellColumn = Double.NaN;
                    careful.apply(p, i);
                    continue;
                }
            }
            double east = ea + u * eb + v * (ec + u * ed);
            double north = na + u * nb + v * (nc + u * nd);
            if (!inverted) {
                p[i] += east;
                p[i + 1] += north;
                continue;
            }
            u -= (east - typicalEast) * columnsPerUnit;
            v -= (north - typicalNorth) * rowsPerUnit;
            if (u >= 0 && v >= 0 && u <= 1 && v <= 1) {
                finish(p, i, east, north, ea + u * eb + v * (ec + u * ed), na + u * nb + v * (nc + u * nd));
            } else {
                finishInAnotherCell(p, i, east, north, cellColumn + u, cellRow + v);
            }
        }
    }

    private void finishInAnotherCell(
            double[] p, int i, double firstEast, double firstNorth, double column, double row) {
        if (!holds(column, row)) {
            careful.apply(p, i);
            return;
        }
        int c = (int) column;
        int r = (int) row;
        finish(
                p,
                i,
                firstEast,
                firstNorth,
                unit * grid.bilinear(c, r, 0, column - c, row - r),
                unit * grid.bilinear(c, r, 1, column - c, row - r));
    }

    private void finish(double[] p, int i, double firstEast, double firstNorth, double east, double north) {
        if (Math.abs(east - firstEast) + Math.abs(north - firstNorth) < settled) {
            p[i] -= east;
            p[i + 1] -= north;
        } else {
            careful.apply(p, i);
        }
    }
}
