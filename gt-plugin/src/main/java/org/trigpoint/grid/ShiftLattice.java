package org.trigpoint.grid;

import org.trigpoint.geodesy.Formula;

/** Bilinear interpolation in one two-band {@link Grid}. */
final class ShiftLattice {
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

    /**
     * @param unit the size of the values' unit in that of the axes
     * @param settled in the axes' unit: a second estimate of the shift this near the first is final
     */
    ShiftLattice(Grid grid, double unit, double settled) {
        this.values = grid.values();
        this.west = grid.west();
        this.south = grid.south();
        this.columnsPerUnit = 1 / grid.columnSpacing();
        this.rowsPerUnit = 1 / grid.rowSpacing();
        this.lastColumn = grid.columns() - 1;
        this.lastRow = grid.rows() - 1;
        this.rowLength = grid.columns() * 2;
        this.unit = unit;
        this.settled = settled;
        this.typicalEast = grid.node(grid.columns() / 2, grid.rows() / 2, 0) * unit;
        this.typicalNorth = grid.node(grid.columns() / 2, grid.rows() / 2, 1) * unit;
    }

    /** How far east or west of the lattice, in the unit of its axes. */
    double distanceEastWest(double x) {
        return Math.max(0, Math.max(west - x, x - west - lastColumn / columnsPerUnit));
    }

    double distanceNorthSouth(double y) {
        return Math.max(0, Math.max(south - y, y - south - lastRow / rowsPerUnit));
    }

    /** Adds to the point the shift at x, y, times the sign. Outside the lattice, that is the shift at the nearest edge. */
    void addShift(double x, double y, double[] p, int i, int sign) {
        double column = Math.min(Math.max((x - west) * columnsPerUnit, 0), lastColumn);
        double row = Math.min(Math.max((y - south) * rowsPerUnit, 0), lastRow);
        int c = (int) Math.min(column, lastColumn - 1);
        int r = (int) Math.min(row, lastRow - 1);
        int k = r * rowLength + 2 * c;
        p[i] += sign * unit * bilinear(k, column - c, row - r);
        p[i + 1] += sign * unit * bilinear(k + 1, column - c, row - r);
    }

    private double bilinear(int k, double u, double v) {
        double southWest = values[k];
        double northWest = values[k + rowLength];
        double lower = southWest + u * (values[k + 2] - southWest);
        double upper = northWest + u * (values[k + rowLength + 2] - northWest);
        return lower + v * (upper - lower);
    }

    private boolean holds(double column, double row) {
        return column >= 0 && row >= 0 && column < lastColumn && row < lastRow;
    }

    /** The shift or its reverse for the points well inside the lattice, with another step for the rest. */
    Formula quick(boolean inverted, Formula careful) {
        return new Formula() {
            @Override
            public void apply(double[] p, int i) {
                shiftAll(p, i, i + STRIDE, inverted, careful);
            }

            @Override
            public void applyAll(double[] p, int count) {
                shiftAll(p, 0, count * STRIDE, inverted, careful);
            }
        };
    }

    /**
     * Neighbouring vertices mostly share a cell, so its two surfaces a + b u + c v + d u v stay in local variables. The
     * reverse is two steps of the usual iteration, starting from a typical shift.
     */
    private void shiftAll(double[] p, int start, int end, boolean inverted, Formula careful) {
        double originX = inverted ? west + typicalEast : west;
        double originY = inverted ? south + typicalNorth : south;
        double cellColumn = Double.NaN;
        double cellRow = Double.NaN;
        double ea = 0, eb = 0, ec = 0, ed = 0;
        double na = 0, nb = 0, nc = 0, nd = 0;
        for (int i = start; i < end; i += Formula.STRIDE) {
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
                finish(p, i, east, north, ea + u * eb + v * (ec + u * ed), na + u * nb + v * (nc + u * nd), careful);
            } else {
                finishInAnotherCell(p, i, east, north, cellColumn + u, cellRow + v, careful);
            }
        }
    }

    private void finishInAnotherCell(
            double[] p, int i, double firstEast, double firstNorth, double column, double row, Formula careful) {
        if (!holds(column, row)) {
            careful.apply(p, i);
            return;
        }
        int c = (int) column;
        int r = (int) row;
        int k = r * rowLength + 2 * c;
        finish(
                p,
                i,
                firstEast,
                firstNorth,
                unit * bilinear(k, column - c, row - r),
                unit * bilinear(k + 1, column - c, row - r),
                careful);
    }

    private void finish(
            double[] p, int i, double firstEast, double firstNorth, double east, double north, Formula careful) {
        if (Math.abs(east - firstEast) + Math.abs(north - firstNorth) < settled) {
            p[i] -= east;
            p[i + 1] -= north;
        } else {
            careful.apply(p, i);
        }
    }
}
