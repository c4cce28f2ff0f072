package org.trigpoint.grid;

/** A rectangle of a grid's nodes in memory. Its fields are final, so threads may pass it on with no lock. */
final class Page {
    final float[] values;
    private final int column;
    private final int row;
    private final int columns;
    private final int rows;
    private final int bands;

    /** For {@link PageCache}. A lost update only has a page read again. */
    boolean used;

    Page(float[] values, int column, int row, int columns, int rows, int bands) {
        this.values = values;
        this.column = column;
        this.row = row;
        this.columns = columns;
        this.rows = rows;
        this.bands = bands;
    }

    /** Whether it reaches this node, given that it holds one to the south-west. */
    boolean reaches(int c, int r) {
        return c - column < columns && r - row < rows;
    }

    int index(int c, int r, int band) {
        return ((r - row) * columns + c - column) * bands + band;
    }

    int rowLength() {
        return columns * bands;
    }
}
