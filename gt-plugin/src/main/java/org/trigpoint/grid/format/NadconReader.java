package org.trigpoint.grid.format;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.trigpoint.grid.Grid;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;

/**
 * NADCON's pair of little-endian files: latitude shifts in .las and longitude shifts, positive west, in .los, in
 * arc-seconds. The header fills the first record; each further record is four spare bytes and a row, from the south.
 */
final class NadconReader {
    private static final int TITLE_BYTES = 64;
    private static final int HEADER_BYTES = 96;

    private NadconReader() {}

    static GridSet read(Path las, Path los) throws IOException {
        try (DataInputStream latitudes = open(las);
                DataInputStream longitudes = open(los)) {
            ByteBuffer header = header(latitudes);
            if (!header.equals(header(longitudes))) {
                throw new IOException("the .las and .los files describe different lattices");
            }
            int columns = header.getInt();
            int rows = header.getInt();
            Limits limits = new Limits();
            int nodes = limits.admit(columns, rows);
            long recordBytes = (columns + 1L) * Float.BYTES;
            if (header.getInt() != 1 || recordBytes < HEADER_BYTES) {
                throw new IOException("its header is not NADCON's");
            }
            Limits.checkExactSize(recordBytes * (rows + 1), Files.size(las));
            Limits.checkExactSize(recordBytes * (rows + 1), Files.size(los));
            double west = decimal(header.getFloat());
            double columnSpacing = decimal(header.getFloat());
            double south = decimal(header.getFloat());
            double rowSpacing = decimal(header.getFloat());
            float[] values = limits.allocate(2 * nodes);
            readBand(longitudes, columns, values, 0, -1);
            readBand(latitudes, columns, values, 1, 1);
            return new GridSet(
                    GridKind.GEOGRAPHIC_SHIFT,
                    List.of(new Grid(west, south, columnSpacing, rowSpacing, columns, rows, 2, values)));
        }
    }

    private static DataInputStream open(Path file) throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }

    private static ByteBuffer header(DataInputStream in) throws IOException {
        byte[] header = new byte[HEADER_BYTES];
        in.readFully(header);
        return ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).position(TITLE_BYTES);
    }

    /** The header's float 16.4 means 16.4, not 16.399999618. */
    private static double decimal(float value) {
        return Double.parseDouble(Float.toString(value));
    }

    private static void readBand(DataInputStream in, int columns, float[] values, int band, int sign)
            throws IOException {
        in.skipNBytes((columns + 1L) * Float.BYTES - HEADER_BYTES);
        for (int node = 0; node < values.length / 2; node++) {
            if (node % columns == 0) {
                in.skipNBytes(Float.BYTES);
            }
            values[2 * node + band] = sign * Float.intBitsToFloat(Integer.reverseBytes(in.readInt()));
        }
    }
}
