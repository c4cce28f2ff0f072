package org.trigpoint.grid;

import org.trigpoint.geodesy.Region;

/**
 * Interpolation in one {@link Grid}: bilinear, or through the 3 x 3 nodes around the nearest one (NOAA Technical
 * Memorandum NOS NGS 84). Beyond the edge, the value at the edge holds.
 *
 * <p>Departure: the biquadratic method leaves steps halfway between nodes. Each is closed by a {@link Seam}.
 */
final class Lattice {
    final Grid grid;
    final Extent extent;
    final boolean biquadratic;
    final double west;
    final double south;
    final double columnsPerUnit;
    final double rowsPerUnit;
    /** The size of the values' unit in that of the axes. */
    final double unit;

    private final Region withEdge;
    private final int lastColumn;
    private final int lastRow;
    /** In cells, from halfway between nodes: further than this, no ramp reaches. */
    private final double rampColumns;

    private final double rampRows;

    /** The extent gives only the scale. */
    Lattice(Grid grid, Extent scale, double unit, boolean biquadratic) {
        this.grid = grid;
        this.extent = scale.with(grid.box());
        this.biquadratic = biquadratic && grid.columns() > 2 && grid.rows() > 2;
        this.unit = unit;
        west = grid.west();
        south = grid.south();
        columnsPerUnit = 1 / grid.columnSpacing();
        rowsPerUnit = 1 / grid.rowSpacing();
        withEdge = extent.grownBy(Extent.EDGE_METRES);
        lastColumn = grid.columns() - 1;
        lastRow = grid.rows() - 1;
        rampColumns = Math.min(0.5, Seam.WIDEST_METRES / 2 / scale.metresPerUnitEast() * columnsPerUnit);
        rampRows = Math.min(0.5, Seam.WIDEST_METRES / 2 / scale.metresPerUnitNorth() * rowsPerUnit);
    }

    boolean holds(double x, double y) {
        return withEdge.contains(x, y);
    }

    /** In cells, and held at the edge. */
    double column(double x) {
        return clamp((x - west) * columnsPerUnit, lastColumn);
    }

    double row(double y) {
        return clamp((y - south) * rowsPerUnit, lastRow);
    }

    /** Adds to the point the first two bands at x, y, times the sign. In a gap it does nothing, and returns false. */
    boolean addShift(double x, double y, double[] p, int i, int sign) {
        double column = column(x);
        double row = row(y);
        double east;
        double north;
        if (biquadratic) {
            east = biquadratic(column, row, 0);
            north = biquadratic(column, row, 1);
        } else {
            east = bilinear(column, row, 0);
            north = bilinear(column, row, 1);
        }
        return add(east, north, p, i, sign);
    }

    boolean add(double east, double north, double[] p, int i, int sign) {
        if (Double.isNaN(east + north)) {
            return false;
        }
        p[i] += sign * unit * east;
        p[i + 1] += sign * unit * north;
        return true;
    }

    /** In the grid's own unit; NaN in a gap. */
    double value(double x, double y, int band) {
        double column = column(x);
        double row = row(y);
        return biquadratic ? biquadratic(column, row, band) : bilinear(column, row, band);
    }

    /** The length on the ground of a difference in a band. */
    double metres(double difference, int band) {
        return difference * unit * (band == 0 ? extent.metresPerUnitEast() : extent.metresPerUnitNorth());
    }

    private double bilinear(double column, double row, int band) {
        int c = Math.min((int) column, lastColumn - 1);
        int r = Math.min((int) row, lastRow - 1);
        return grid.bilinear(c, r, band, column - c, row - r);
    }

    private double biquadratic(double column, double row, int band) {
        int r = (int) row;
        double past = row - r - 0.5;
        double value;
        if (Math.abs(past) >= rampRows) {
            value = alongRow(column, row, (int) (row + 0.5), band);
        } else {
            double cellMetres = extent.metresPerUnitNorth() / rowsPerUnit;
            value = join(alongRow(column, row, r, band), alongRow(column, row, r + 1, band), past, cellMetres, band);
        }
        return Double.isNaN(value) ? bilinear(column, row, band) : value;
    }

    private double alongRow(double column, double row, int r, int band) {
        int c = (int) column;
        double past = column - c - 0.5;
        if (Math.abs(past) >= rampColumns) {
            return around((int) (column + 0.5), r, column, row, band);
        }
        double cellMetres = extent.metresPerUnitEast() / columnsPerUnit;
        return join(around(c, r, column, row, band), around(c + 1, r, column, row, band), past, cellMetres, band);
    }

    /** The surface that belongs to a node. A node on the edge shares its inner neighbour's. */
    private double around(int node, int nodeRow, double column, double row, int band) {
        int c = Math.max(1, Math.min(node, lastColumn - 1));
        int r = Math.max(1, Math.min(nodeRow, lastRow - 1));
        return grid.biquadratic(c, r, band, column - c, row - r);
    }

    /** Between two nodes' surfaces, this many cells past halfway. */
    private double join(double near, double far, double past, double cellMetres, int band) {
        double width = Math.min(Seam.widthMetres(metres(far - near, band)), cellMetres);
        return near + (far - near) * clamp(0.5 + past * cellMetres / width, 1);
    }

    private static double clamp(double value, int last) {
        return value < 0 ? 0 : value > last ? last : value;
    }
}
