package org.trigpoint.grid.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The pages of one large grid, read when first needed. Finding one that is in memory takes no lock. */
public final class PageTable {
    public final Blocks blocks;
    private final int columns;
    private final int rows;
    private final int bands;
    private final int blockColumns;
    private final int blockRows;
    private final int across;
    /** By how many rows the southernmost blocks are short. */
    private final int shortfall;

    private final @Nullable Page[] pages;

    public PageTable(int columns, int rows, int bands, Blocks blocks) {
        this.blocks = blocks;
        this.columns = columns;
        this.rows = rows;
        this.bands = bands;
        blockColumns = blocks.columns();
        blockRows = blocks.rows();
        across = (columns - 1) / blockColumns + 1;
        int down = (rows - 1) / blockRows + 1;
        shortfall = blocks.fromNorth() ? down * blockRows - rows : 0;
        pages = new Page[across * down];
    }

    public Page pageAt(int column, int row) {
        int index = (row + shortfall) / blockRows * across + column / blockColumns;
        Page page = pages[index];
        if (page == null) {
            return load(index);
        }
        if (!page.used) {
            page.used = true;
        }
        return page;
    }

    private synchronized Page load(int index) {
        Page page = pages[index];
        if (page != null) {
            return page;
        }
        int column = index % across * blockColumns;
        int start = index / across * blockRows - shortfall;
        int row = Math.max(start, 0);
        int width = Math.min(blockColumns, columns - column);
        int height = Math.min(start + blockRows, rows) - row;
        try {
            page = new Page(blocks.reader().read(column, row, width, height), column, row, width, height, bands);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
        PageCache.SHARED.admit(pages, index, page);
        return page;
    }

    public void readAll() {
        for (int index = 0; index < pages.length; index++) {
            load(index);
        }
    }
}
