package org.trigpoint.grid.format;

import java.io.IOException;

/** What a reader may take on. One instance counts the nodes of one file, over all its sub-grids. */
public final class Limits {
    public static final long MAX_FILE_BYTES = 1L << 30;
    /** A file with more values than this, 8 MiB of them, is read a block at a time. */
    static final long MAX_WHOLE_VALUES = 1 << 21;

    static final long MAX_NODES = 64_000_000;
    static final int MAX_SUBGRIDS = 10_000;
    static final int MAX_LINE_BYTES = 65_536;

    private static final long MAX_UNPACKED_BYTES = 2 * MAX_FILE_BYTES;

    private long nodes;
    private long allocatedBytes;
    private long packedBytes;
    private long unpackedBytes;

    static void checkSize(long bytes, long limit) throws IOException {
        if (bytes > limit) {
            throw new IOException("it has " + bytes + " bytes, and the limit is " + (limit >> 20) + " MiB");
        }
    }

    /** Counts a lattice against the limit, and returns its number of nodes. */
    int admit(long columns, long rows) throws IOException {
        if (columns < 2 || rows < 2) {
            throw new IOException("its header gives " + columns + " x " + rows + " nodes, which is no grid");
        }
        if (columns > MAX_NODES || rows > MAX_NODES || nodes + columns * rows > MAX_NODES) {
            throw new IOException("its header gives " + columns + " x " + rows + " nodes, and the limit is " + MAX_NODES
                    + " in a file");
        }
        nodes += columns * rows;
        return (int) (columns * rows);
    }

    /** Counts a TIFF block. Blocks that share their bytes would let a small file unpack without end. */
    void admitBlock(long packed, long fileSize, long unpacked) throws IOException {
        packedBytes += packed;
        unpackedBytes += unpacked;
        if (packedBytes > fileSize) {
            throw new IOException("its blocks overlap");
        }
        checkSize(unpackedBytes, MAX_UNPACKED_BYTES);
    }

    /** Refuses a header that promises more than the file can hold, before anything is allocated on its word. */
    static void checkRoom(long needed, long available) throws IOException {
        if (needed > available) {
            throw new IOException("it is truncated: its nodes need " + needed + " bytes, and it has " + available);
        }
    }

    static void checkExactSize(long expected, long actual) throws IOException {
        checkRoom(expected, actual);
        if (actual > expected) {
            throw new IOException("it has " + actual + " bytes where its nodes take " + expected);
        }
    }

    float[] allocate(int values) throws IOException {
        allocatedBytes += (long) values * Float.BYTES;
        checkHeap(allocatedBytes);
        return new float[values];
    }

    /** A grid that takes most of the heap would bring down the application around it. */
    static void checkHeap(long bytes) throws IOException {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 2) {
            throw new IOException("it needs " + (bytes >> 20) + " MiB, over half of the Java heap of " + (heap >> 20)
                    + " MiB: raise -Xmx");
        }
    }

    /** The number of nodes from one edge to the other, allowing for a spacing that was rounded for print. */
    static long nodesAlong(double from, double to, double spacing) throws IOException {
        double steps = (to - from) / spacing;
        if (!(spacing > 0 && steps > 0 && steps < Integer.MAX_VALUE && Math.abs(steps - Math.rint(steps)) < 0.1)) {
            throw new IOException(
                    "its header's extent, " + from + " to " + to + ", is no whole number of steps of " + spacing);
        }
        return Math.round(steps) + 1;
    }
}
