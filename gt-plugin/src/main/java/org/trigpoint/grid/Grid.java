package org.trigpoint.grid;

/**
 * A regular lattice of values. Nodes run west to east, then south to north, with a node's bands side by side. NaN marks
 * a node with no data.
 */
public final class Grid {
    private final double west;
    private final double south;
    private final double columnSpacing;
    private final double rowSpacing;
    private final int columns;
    private final int rows;
    private final int bands;
    private final float[] values;

    /** Takes ownership of {@code values}. The origin is the south-west node, not the corner of a pixel around it. */
    public Grid(
            double west,
            double south,
            double columnSpacing,
            double rowSpacing,
            int columns,
            int rows,
            int bands,
            float[] values) {
        if (columns < 2 || rows < 2 || bands < 1 || (long) columns * rows * bands != values.length) {
            throw new IllegalArgumentException(
                    values.length + " values do not fill " + columns + " x " + rows + " nodes of " + bands + " bands");
        }
        if (!(columnSpacing > 0 && rowSpacing > 0 && Double.isFinite(west + south + columnSpacing + rowSpacing))) {
            throw new IllegalArgumentException("the origin must be finite and the spacing positive");
        }
        this.west = west;
        this.south = south;
        this.columnSpacing = columnSpacing;
        this.rowSpacing = rowSpacing;
        this.columns = columns;
        this.rows = rows;
        this.bands = bands;
        this.values = values;
    }

    public double west() {
        return west;
    }

    public double south() {
        return south;
    }

    public double east() {
        return west + (columns - 1) * columnSpacing;
    }

    public double north() {
        return south + (rows - 1) * rowSpacing;
    }

    public double columnSpacing() {
        return columnSpacing;
    }

    public double rowSpacing() {
        return rowSpacing;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public int bands() {
        return bands;
    }

    public float node(int column, int row, int band) {
        return values[(row * columns + column) * bands + band];
    }

    /** The array itself, for inner loops. */
    public float[] values() {
        return values;
    }
}
