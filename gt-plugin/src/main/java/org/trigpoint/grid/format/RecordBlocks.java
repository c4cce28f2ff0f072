package org.trigpoint.grid.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.trigpoint.grid.page.Blocks;

/**
 * Reads nodes that are stored uncompressed, one record each, in rows from the south.
 *
 * @param start where the first record is
 * @param width the number of records in a row
 * @param fromEast whether a row starts at its eastern end
 */
record RecordBlocks(
        ByteSource source,
        long start,
        ByteOrder order,
        int recordBytes,
        int width,
        boolean fromEast,
        int bands,
        Decoder decoder)
        implements Blocks.Reader {
    private static final int BLOCK_COLUMNS = 256;
    private static final int BLOCK_ROWS = 64;

    @FunctionalInterface
    interface Decoder {
        /** Puts the bands of the record at one index into the values, from the other. */
        void decode(ByteBuffer records, int from, float[] values, int to) throws IOException;
    }

    Blocks blocks(boolean mayHaveGaps) {
        return new Blocks(BLOCK_COLUMNS, BLOCK_ROWS, false, mayHaveGaps, this);
    }

    @Override
    public float[] read(int column, int row, int columns, int rows) throws IOException {
        float[] values = new Limits().allocate(columns * rows * bands);
        int first = fromEast ? width - column - columns : column;
        try (ByteSource.Access file = source.open()) {
            for (int r = 0; r < rows; r++) {
                long offset = start + ((long) (row + r) * width + first) * recordBytes;
                decodeRow(file.read(offset, columns * recordBytes).order(order), columns, values, r * columns * bands);
            }
        }
        return values;
    }

    private void decodeRow(ByteBuffer records, int columns, float[] values, int to) throws IOException {
        for (int c = 0; c < columns; c++) {
            decoder.decode(records, (fromEast ? columns - 1 - c : c) * recordBytes, values, to + c * bands);
        }
    }
}
