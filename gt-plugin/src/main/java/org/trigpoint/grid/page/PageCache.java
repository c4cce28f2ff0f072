package org.trigpoint.grid.page;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Bounds the memory of all large grids together. A page that has been used since its last turn gets another (CLOCK). */
final class PageCache {
    static final PageCache SHARED = new PageCache(Math.min(Runtime.getRuntime().maxMemory() / 4, 256L << 20));

    /** A page's objects, and its entry here. */
    private static final int OVERHEAD_BYTES = 96;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Entry(@Nullable Page[] table, int index, Page page) {}

    private final Deque<Entry> entries = new ArrayDeque<>();
    private final long budget;
    private long bytes;

    PageCache(long budget) {
        this.budget = budget;
    }

    /** Puts the page into its grid's table, and takes others out of theirs to make room. */
    synchronized void admit(@Nullable Page[] table, int index, Page page) {
        bytes += size(page);
        // Readers keep marking pages, so second chances must run out.
        int chances = entries.size();
        while (bytes > budget && !entries.isEmpty()) {
            Entry oldest = entries.removeFirst();
            if (oldest.page.used && chances-- > 0) {
                oldest.page.used = false;
                entries.addLast(oldest);
            } else {
                oldest.table[oldest.index] = null;
                bytes -= size(oldest.page);
            }
        }
        table[index] = page;
        entries.addLast(new Entry(table, index, page));
    }

    private static long size(Page page) {
        return (long) page.values.length * Float.BYTES + OVERHEAD_BYTES;
    }
}
