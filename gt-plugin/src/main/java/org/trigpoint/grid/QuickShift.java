package org.trigpoint.grid;

import static org.trigpoint.geodesy.Fused.fma;

import org.trigpoint.geodesy.Formula;

/** A bilinear shift or its reverse for the points well inside one lattice in memory, with another formula for the rest. */
final class QuickShift implements Formula {
    /** A second estimate of the shift this near the first is final. The next would be 0.02 mm from it at the steepest. */
    private static final double SETTLED_METRES = 0.02;

    private final Grid grid;
    private final float[] values;
    private final double originX;
    private final double originY;
    private final double columnsPerUnit;
    private final double rowsPerUnit;
    private final double lastColumn;
    private final double lastRow;

    /** In cells: points further from the middle belong to another turn. */
    private final double halfTurn;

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
        columnsPerUnit = lattice.columnsPerUnit;
        rowsPerUnit = lattice.rowsPerUnit;
        lastColumn = grid.columns() - 1;
        lastRow = grid.rows() - 1;
        halfTurn = lattice.extent.turn() > 0 ? 179 * columnsPerUnit - 2 : Integer.MAX_VALUE;
        rowLength = grid.columns() * 2;
        unit = lattice.unit;
        settled = SETTLED_METRES / lattice.extent.metresPerUnitNorth();
        typicalEast = typical(0);
        typicalNorth = typical(1);
        originX = lattice.west + (inverted ? typicalEast : 0);
        originY = lattice.south + (inverted ? typicalNorth : 0);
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

    /** The loops over a cell's points make no call, so that the compiler keeps its surfaces in registers. */
    void shiftAll(double[] p, int start, int end) {
        int i = start;
        while (i < end) {
            double column = column(p[i]);
            double row = row(p[i + 1]);
            int next = i;
            if (holds(column, row)) {
                next = inverted
                        ? undoInCell(p, i, end, (int) column, (int) row)
                        : addInCell(p, i, end, (int) column, (int) row);
            }
            if (next == i) {
                if (inverted && holds(column, row)) {
                    undoAcrossCells(p, i, column, row);
                } else if (!Double.isNaN(column)) {
                    careful.apply(p, i);
                }
                next += STRIDE;
            }
            i = next;
        }
    }

    /** For the reverse, that of the point less a typical shift. */
    private double column(double x) {
        return (x - originX) * columnsPerUnit;
    }

    private double row(double y) {
        return (y - originY) * rowsPerUnit;
    }

    /**
     * Neighbouring vertices mostly share a cell, whose two surfaces are a + b u + c v + d u v. Returns the place of the
     * first point that it did not shift.
     */
    private int addInCell(double[] p, int start, int end, double cellColumn, double cellRow) {
        int k = node(cellColumn, cellRow);
        int right = node(cellColumn + 1, cellRow);
        int above = node(cellColumn, cellRow + 1);
        int across = above + right - k;
        double ea = unit * values[k];
        double eb = unit * values[right] - ea;
        double ec = unit * values[above] - ea;
        double ed = unit * values[across] - ea - eb - ec;
        double na = unit * values[k + 1];
        double nb = unit * values[right + 1] - na;
        double nc = unit * values[above + 1] - na;
        double nd = unit * values[across + 1] - na - nb - nc;
        if (Double.isNaN(ed + nd)) {
            return start;
        }
        int i = start;
        do {
            double u = column(p[i]) - cellColumn;
            double v = row(p[i + 1]) - cellRow;
            if (!(u >= 0 && v >= 0 && u < 1 && v < 1)) {
                break;
            }
            p[i] += fma(fma(ed, u, ec), v, fma(eb, u, ea));
            p[i + 1] += fma(fma(nd, u, nc), v, fma(nb, u, na));
            i += STRIDE;
        } while (i < end);
        return i;
    }

    /** The same for the reverse, which is two steps of the usual iteration. The surfaces leave out the typical shift. */
    private int undoInCell(double[] p, int start, int end, double cellColumn, double cellRow) {
        int k = node(cellColumn, cellRow);
        int right = node(cellColumn + 1, cellRow);
        int above = node(cellColumn, cellRow + 1);
        int across = above + right - k;
        double east = unit * values[k];
        double ea = east - typicalEast;
        double eb = unit * values[right] - east;
        double ec = unit * values[above] - east;
        double ed = unit * values[across] - east - eb - ec;
        double north = unit * values[k + 1];
        double na = north - typicalNorth;
        double nb = unit * values[right + 1] - north;
        double nc = unit * values[above + 1] - north;
        double nd = unit * values[across + 1] - north - nb - nc;
        int i = start;
        do {
            double u = column(p[i]) - cellColumn;
            double v = row(p[i + 1]) - cellRow;
            if (!(u >= 0 && v >= 0 && u < 1 && v < 1)) {
                break;
            }
            double firstEast = fma(fma(ed, u, ec), v, fma(eb, u, ea));
            double firstNorth = fma(fma(nd, u, nc), v, fma(nb, u, na));
            u -= firstEast * columnsPerUnit;
            v -= firstNorth * rowsPerUnit;
            double secondEast = fma(fma(ed, u, ec), v, fma(eb, u, ea));
            double secondNorth = fma(fma(nd, u, nc), v, fma(nb, u, na));
            double change = Math.abs(secondEast - firstEast) + Math.abs(secondNorth - firstNorth);
            if (!(Math.abs(u - 0.5) <= 0.5 && Math.abs(v - 0.5) <= 0.5 && change < settled)) {
                break;
            }
            p[i] = p[i] - typicalEast - secondEast;
            p[i + 1] = p[i + 1] - typicalNorth - secondNorth;
            i += STRIDE;
        } while (i < end);
        return i;
    }

    private void undoAcrossCells(double[] p, int i, double firstColumn, double firstRow) {
        double firstEast = shift(firstColumn, firstRow, 0);
        double firstNorth = shift(firstColumn, firstRow, 1);
        double column = firstColumn - (firstEast - typicalEast) * columnsPerUnit;
        double row = firstRow - (firstNorth - typicalNorth) * rowsPerUnit;
        if (holds(column, row)) {
            finish(p, i, firstEast, firstNorth, shift(column, row, 0), shift(column, row, 1));
        } else {
            careful.apply(p, i);
        }
    }

    /** The same for points anywhere in the lattice's turn. Beyond the edge, the shift at the edge holds. */
    Formula carried() {
        return new Formula() {
            @Override
            public void apply(double[] p, int i) {
                carryAll(p, i, i + STRIDE);
            }

            @Override
            public void applyAll(double[] p, int count) {
                carryAll(p, 0, count * STRIDE);
            }
        };
    }

    private void carryAll(double[] p, int start, int end) {
        int i = start;
        while (i < end) {
            double column = Math.floor(column(p[i]));
            double row = Math.floor(row(p[i + 1]));
            int next = i;
            if (Math.abs(column - lastColumn / 2) < halfTurn && !Double.isNaN(row)) {
                next = inverted ? undoInCell(p, i, end, column, row) : addInCell(p, i, end, column, row);
            }
            if (next == i && !Double.isNaN(column)) {
                careful.apply(p, i);
            }
            i = Math.max(next, i + STRIDE);
        }
    }

    /** Where a node's values are. The lattice goes on for ever, with those of its edge. */
    private int node(double column, double row) {
        int c = column < 0 ? 0 : column > lastColumn ? (int) lastColumn : (int) column;
        int r = row < 0 ? 0 : row > lastRow ? (int) lastRow : (int) row;
        return r * rowLength + 2 * c;
    }

    private double shift(double column, double row, int band) {
        int c = (int) column;
        int r = (int) row;
        int k = r * rowLength + 2 * c + band;
        double u = column - c;
        double lower = fma(u, (double) values[k + 2] - values[k], values[k]);
        double upper = fma(u, (double) values[k + rowLength + 2] - values[k + rowLength], values[k + rowLength]);
        return unit * fma(row - r, upper - lower, lower);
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
