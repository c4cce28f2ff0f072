package org.trigpoint.grid.page;

/** A rectangle of a grid's nodes in memory. Its fields are final, so threads may pass it on with no lock. */
public final class Page {
    public final float[] values;
    private final int column;
    private final int row;
    private final int columns;
    private final int rows;
    private final int bands;

    /** For {@link PageCache}. A lost update only has a page read again. */
    boolean used;

    public Page(float[] values, int column, int row, int columns, int rows, int bands) {
        this.values = values;
        this.column = column;
        this.row = row;
        this.columns = columns;
        this.rows = rows;
        this.bands = bands;
    }

    /** Whether it reaches this node, given that it holds one to the south-west. */
    public boolean reaches(int c, int r) {
        return c - column < columns && r - row < rows;
    }

    public int index(int c, int r, int band) {
        return ((r - row) * columns + c - column) * bands + band;
    }

    public int rowLength() {
        return columns * bands;
    }
}
