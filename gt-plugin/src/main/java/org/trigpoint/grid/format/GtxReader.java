package org.trigpoint.grid.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.trigpoint.grid.Grid;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.page.Blocks;

/** NOAA's big-endian GTX (RDNAPTRANS2018, appendix 2): a 40-byte header, then heights in rows from the south. */
final class GtxReader {
    private static final int HEADER_BYTES = 40;
    private static final float NO_DATA = -88.8888f;
    /** Some producers mark a gap with a huge value instead. */
    private static final float HUGE = 1000;

    private GtxReader() {}

    static GridSet read(ByteSource source) throws IOException {
        ByteBuffer header;
        try (ByteSource.Access file = source.open()) {
            header = file.read(0, HEADER_BYTES);
        }
        double south = header.getDouble();
        double west = header.getDouble();
        double rowSpacing = header.getDouble();
        double columnSpacing = header.getDouble();
        int rows = header.getInt();
        int columns = header.getInt();
        int nodes = new Limits().admit(columns, rows);
        Limits.checkExactSize(HEADER_BYTES + (long) Float.BYTES * nodes, source.size());
        Blocks blocks = new RecordBlocks(
                        source, HEADER_BYTES, ByteOrder.BIG_ENDIAN, Float.BYTES, columns, false, 1, GtxReader::decode)
                .blocks(true);
        Grid grid = new Grid(west, south, columnSpacing, rowSpacing, columns, rows, 1, blocks);
        return new GridSet(GridKind.GEOGRAPHIC_HEIGHT, List.of(grid));
    }

    private static void decode(ByteBuffer records, int from, float[] values, int to) {
        float height = records.getFloat(from);
        values[to] = height == NO_DATA || Math.abs(height) > HUGE ? Float.NaN : height;
    }
}
