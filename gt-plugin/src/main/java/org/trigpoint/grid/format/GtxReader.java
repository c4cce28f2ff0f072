package org.trigpoint.grid.format;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import org.trigpoint.grid.Grid;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;

/** NOAA's big-endian GTX (RDNAPTRANS2018, appendix 2): a 40-byte header, then heights in rows from the south. */
final class GtxReader {
    private static final int HEADER_BYTES = 40;
    private static final float NO_DATA = -88.8888f;
    /** Some producers mark a gap with a huge value instead. */
    private static final float HUGE = 1000;

    private GtxReader() {}

    static GridSet read(DataInputStream in, long size) throws IOException {
        double south = in.readDouble();
        double west = in.readDouble();
        double rowSpacing = in.readDouble();
        double columnSpacing = in.readDouble();
        int rows = in.readInt();
        int columns = in.readInt();
        Limits limits = new Limits();
        int nodes = limits.admit(columns, rows);
        Limits.checkExactSize(HEADER_BYTES + (long) Float.BYTES * nodes, size);
        float[] values = limits.allocate(nodes);
        for (int node = 0; node < nodes; node++) {
            float height = in.readFloat();
            values[node] = height == NO_DATA || Math.abs(height) > HUGE ? Float.NaN : height;
        }
        Grid grid =
                new Grid(west >= 180 ? west - 360 : west, south, columnSpacing, rowSpacing, columns, rows, 1, values);
        return new GridSet(GridKind.GEOGRAPHIC_HEIGHT, List.of(grid));
    }
}
