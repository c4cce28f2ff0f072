package org.trigpoint.grid;

import org.trigpoint.geodesy.Step;

/** Bilinear interpolation in one two-band {@link Grid}. The quick methods decline a point that needs more care. */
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
     * @param settled in the values' unit: a second estimate of the shift this near the first is final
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

    boolean quickForward(double[] p, int i) {
        double column = (p[i] - west) * columnsPerUnit;
        double row = (p[i + 1] - south) * rowsPerUnit;
        if (!(column >= 0 && row >= 0 && column < lastColumn && row < lastRow)) {
            return false;
        }
        int c = (int) column;
        int r = (int) row;
        int k = r * rowLength + 2 * c;
        p[i] += unit * bilinear(k, column - c, row - r);
        p[i + 1] += unit * bilinear(k + 1, column - c, row - r);
        return true;
    }

    /** Two steps of the usual iteration, starting from a typical shift. */
    boolean quickInverse(double[] p, int i) {
        double x = p[i] - west;
        double y = p[i + 1] - south;
        double column = (x - typicalEast) * columnsPerUnit;
        double row = (y - typicalNorth) * rowsPerUnit;
        if (!(column >= 0 && row >= 0 && column < lastColumn && row < lastRow)) {
            return false;
        }
        int c = (int) column;
        int r = (int) row;
        int k = r * rowLength + 2 * c;
        double firstEast = bilinear(k, column - c, row - r);
        double firstNorth = bilinear(k + 1, column - c, row - r);
        double u = (x - unit * firstEast) * columnsPerUnit - c;
        double v = (y - unit * firstNorth) * rowsPerUnit - r;
        if (!(u >= 0 && v >= 0 && u <= 1 && v <= 1)) {
            return false;
        }
        double east = bilinear(k, u, v);
        double north = bilinear(k + 1, u, v);
        if (!(Math.abs(east - firstEast) + Math.abs(north - firstNorth) < settled)) {
            return false;
        }
        p[i] -= unit * east;
        p[i + 1] -= unit * north;
        return true;
    }

    /** The quick methods, with another step for the points that they decline. */
    record Quick(ShiftLattice lattice, boolean inverted, Step careful) implements Step {
        @Override
        public void apply(double[] p, int i) {
            if (!(inverted ? lattice.quickInverse(p, i) : lattice.quickForward(p, i))) {
                careful.apply(p, i);
            }
        }

        @Override
        public void applyAll(double[] p, int count) {
            if (inverted) {
                inverseAll(p, count * STRIDE);
            } else {
                forwardAll(p, count * STRIDE);
            }
        }

        private void forwardAll(double[] p, int end) {
            for (int i = 0; i < end; i += STRIDE) {
                if (!lattice.quickForward(p, i)) {
                    careful.apply(p, i);
                }
            }
        }

        private void inverseAll(double[] p, int end) {
            for (int i = 0; i < end; i += STRIDE) {
                if (!lattice.quickInverse(p, i)) {
                    careful.apply(p, i);
                }
            }
        }
    }
}
