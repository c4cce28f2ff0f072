package org.trigpoint.grid;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.page.Blocks;
import org.trigpoint.grid.page.Page;
import org.trigpoint.grid.page.PageTable;

/**
 * A regular lattice of values. Nodes run west to east, then south to north, with a node's bands side by side. NaN marks
 * a node with no data.
 *
 * <p>A grid is either whole in memory, or deferred: read a block at a time. Asking a deferred grid for a value throws
 * UncheckedIOException if that block proves damaged.
 */
public final class Grid {
    private final double west;
    private final double south;
    private final double columnSpacing;
    private final double rowSpacing;
    private final int columns;
    private final int rows;
    private final int bands;
    private final @Nullable Page whole;
    private final @Nullable PageTable pages;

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
        this(west, south, columnSpacing, rowSpacing, columns, rows, bands, values, null);
    }

    /** A deferred grid. */
    public Grid(
            double west,
            double south,
            double columnSpacing,
            double rowSpacing,
            int columns,
            int rows,
            int bands,
            Blocks blocks) {
        this(west, south, columnSpacing, rowSpacing, columns, rows, bands, null, blocks);
    }

    private Grid(
            double west,
            double south,
            double columnSpacing,
            double rowSpacing,
            int columns,
            int rows,
            int bands,
            float @Nullable [] values,
            @Nullable Blocks blocks) {
        if (columns < 2
                || rows < 2
                || bands < 1
                || (values != null && (long) columns * rows * bands != values.length)) {
            throw new IllegalArgumentException(
                    "its values do not fill " + columns + " x " + rows + " nodes of " + bands + " bands");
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
        this.whole = values == null ? null : new Page(values, 0, 0, columns, rows, bands);
        this.pages = blocks == null ? null : new PageTable(columns, rows, bands, blocks);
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
        Page page = pageAt(column, row);
        return page.values[page.index(column, row, band)];
    }

    /** The array itself, of a grid that is not deferred. */
    public float[] values() {
        return Objects.requireNonNull(whole, "A deferred grid has no array").values;
    }

    /** Null unless the grid is deferred. */
    public @Nullable Blocks blocks() {
        return pages == null ? null : pages.blocks;
    }

    /** The same lattice, read in another way. */
    public Grid with(Blocks blocks) {
        return new Grid(west, south, columnSpacing, rowSpacing, columns, rows, bands, blocks);
    }

    /** The same values, on another lattice. */
    public Grid placed(double newWest, double newRowSpacing) {
        float[] values = whole == null ? null : whole.values;
        return new Grid(newWest, south, columnSpacing, newRowSpacing, columns, rows, bands, values, blocks());
    }

    /** The same grid, whole in memory. */
    public Grid loaded() throws IOException {
        if (pages == null) {
            return this;
        }
        float[] values = pages.blocks.reader().read(0, 0, columns, rows);
        return new Grid(west, south, columnSpacing, rowSpacing, columns, rows, bands, values);
    }

    void readAll() {
        if (pages != null) {
            pages.readAll();
        }
    }

    Page pageAt(int column, int row) {
        return whole != null ? whole : Objects.requireNonNull(pages).pageAt(column, row);
    }

    /** In the cell north-east of a node. NaN if a corner has no value. */
    double bilinear(int column, int row, int band, double u, double v) {
        Page page = pageAt(column, row);
        if (!page.reaches(column + 1, row + 1)) {
            return bilinearAcrossPages(column, row, band, u, v);
        }
        float[] values = page.values;
        int k = page.index(column, row, band);
        int above = k + page.rowLength();
        return line(line(values[k], values[k + bands], u), line(values[above], values[above + bands], u), v);
    }

    private double bilinearAcrossPages(int column, int row, int band, double u, double v) {
        return line(
                line(node(column, row, band), node(column + 1, row, band), u),
                line(node(column, row + 1, band), node(column + 1, row + 1, band), u),
                v);
    }

    /** Through the 3 x 3 nodes around one, from which u and v count. */
    double biquadratic(int column, int row, int band, double u, double v) {
        Page page = pageAt(column - 1, row - 1);
        if (!page.reaches(column + 1, row + 1)) {
            return parabola(
                    along(column, row - 1, band, u), along(column, row, band, u), along(column, row + 1, band, u), v);
        }
        return biquadratic(page.values, page.index(column, row, band), bands, page.rowLength(), u, v);
    }

    static double biquadratic(float[] values, int k, int bands, int rowLength, double u, double v) {
        int below = k - rowLength;
        int above = k + rowLength;
        double left = 0.5 * u * (u - 1);
        double middle = 1 - u * u;
        double right = left + u;
        return parabola(
                left * values[below - bands] + middle * values[below] + right * values[below + bands],
                left * values[k - bands] + middle * values[k] + right * values[k + bands],
                left * values[above - bands] + middle * values[above] + right * values[above + bands],
                v);
    }

    private double along(int column, int row, int band, double u) {
        return parabola(node(column - 1, row, band), node(column, row, band), node(column + 1, row, band), u);
    }

    private static double line(double first, double second, double t) {
        return first + t * (second - first);
    }

    private static double parabola(double before, double at, double after, double t) {
        return at + 0.5 * t * (after - before + t * (after + before - 2 * at));
    }

    /** For a deferred grid, whether it may have. */
    boolean hasGaps() {
        if (pages != null) {
            return pages.blocks.mayHaveGaps();
        }
        for (int row = 0; row < rows; row++) {
            if (rowHasGaps(values(), row * columns * bands, (row + 1) * columns * bands)) {
                return true;
            }
        }
        return false;
    }

    /** A method for one row is compiled early, which shortens the first load. */
    private static boolean rowHasGaps(float[] values, int from, int to) {
        float sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return Float.isNaN(sum);
    }

    Region box() {
        return new Region(west, south, east(), north());
    }

    /** The box round the nodes that have values; for a deferred grid, round all. */
    Region realBox() {
        if (pages != null || !hasGaps()) {
            return box();
        }
        int[] box = {columns - 1, rows - 1, 0, 0};
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                if (!Float.isNaN(node(column, row, 0))) {
                    box[0] = Math.min(box[0], column);
                    box[1] = Math.min(box[1], row);
                    box[2] = Math.max(box[2], column);
                    box[3] = row;
                }
            }
        }
        return new Region(
                west + box[0] * columnSpacing,
                south + box[1] * rowSpacing,
                west + box[2] * columnSpacing,
                south + box[3] * rowSpacing);
    }
}
