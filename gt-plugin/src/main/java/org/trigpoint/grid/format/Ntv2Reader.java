package org.trigpoint.grid.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.trigpoint.grid.Grid;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.page.Blocks;

/**
 * NTv2, binary in either byte order (.gsb) or as text (.gsa). Longitudes and their shifts are positive west, and rows
 * run from east to west, starting in the south.
 */
final class Ntv2Reader {
    private static final int RECORD_BYTES = 16;
    private static final int HEADER_RECORDS = 11;

    /** The two encodings hold the same sequence of records. */
    private interface Records {
        /** Reads a header of eleven records, of which the first has this key. */
        void header(String firstKey) throws IOException;

        String text(int record) throws IOException;

        double real(int record) throws IOException;

        int integer(int record) throws IOException;

        /** Passes a sub-grid's nodes. Each has the shift north, then west, in units of so many seconds. */
        Blocks nodes(int columns, int rows, double seconds) throws IOException;

        int shortestNode();

        void requireEnd() throws IOException;
    }

    private Ntv2Reader() {}

    static GridSet readBinary(ByteSource source) throws IOException {
        try (ByteSource.Access file = source.open()) {
            return read(new BinaryRecords(source, file), source.size());
        }
    }

    static GridSet readText(TextScanner text, long size) throws IOException {
        return read(new TextRecords(text), size).map(Grid::loaded);
    }

    private static GridSet read(Records records, long size) throws IOException {
        records.header("NUM_OREC");
        if (records.integer(0) != HEADER_RECORDS || records.integer(1) != HEADER_RECORDS) {
            throw new IOException("its headers do not have NTv2's 11 records");
        }
        int count = records.integer(2);
        if (count < 1 || count > Limits.MAX_SUBGRIDS) {
            throw new IOException("its header gives " + count + " sub-grids, and the limit is " + Limits.MAX_SUBGRIDS);
        }
        double seconds = secondsIn(records.text(3));
        Limits limits = new Limits();
        List<Grid> grids = new ArrayList<>();
        long room = size;
        for (int i = 0; i < count; i++) {
            Grid grid = readSubgrid(records, seconds, limits, room);
            room -= (long) grid.columns() * grid.rows() * records.shortestNode();
            grids.add(grid);
        }
        records.requireEnd();
        return new GridSet(GridKind.GEOGRAPHIC_SHIFT, GridReaders.finestFirst(grids));
    }

    private static double secondsIn(String unit) throws IOException {
        return switch (unit.toUpperCase(Locale.ROOT)) {
            case "SECONDS" -> 1;
            case "MINUTES" -> 60;
            case "DEGREES" -> 3600;
            default -> throw new IOException("its unit, " + TextScanner.quote(unit) + ", is not one of NTv2's");
        };
    }

    private static Grid readSubgrid(Records records, double seconds, Limits limits, long room) throws IOException {
        records.header("SUB_NAME");
        double south = records.real(4);
        double north = records.real(5);
        double east = -records.real(6);
        double west = -records.real(7);
        int rows = (int) Limits.nodesAlong(south, north, records.real(8));
        int columns = (int) Limits.nodesAlong(west, east, records.real(9));
        int nodes = limits.admit(columns, rows);
        if (records.integer(10) != nodes) {
            throw new IOException(
                    "a sub-grid of " + columns + " x " + rows + " nodes has a GS_COUNT of " + records.integer(10));
        }
        Limits.checkRoom((long) nodes * records.shortestNode(), room);
        double perDegree = 3600 / seconds;
        return new Grid(
                west / perDegree,
                south / perDegree,
                (east - west) / (columns - 1) / perDegree,
                (north - south) / (rows - 1) / perDegree,
                columns,
                rows,
                2,
                records.nodes(columns, rows, seconds));
    }

    private static void store(double north, double west, double seconds, float[] values, int to) throws IOException {
        if (Double.isNaN(north + west)) {
            throw new IOException("it holds a shift that is not a number");
        }
        values[to] = (float) (-west * seconds);
        values[to + 1] = (float) (north * seconds);
    }

    private static void requireKey(String record, String key) throws IOException {
        if (!record.toUpperCase(Locale.ROOT).startsWith(key)) {
            throw new IOException("it has " + TextScanner.quote(record) + " where NTv2 has " + key);
        }
    }

    private static final class BinaryRecords implements Records {
        private final ByteSource source;
        private final ByteSource.Access file;
        private ByteOrder order = ByteOrder.BIG_ENDIAN;
        private ByteBuffer view = ByteBuffer.allocate(0);
        private long position;

        BinaryRecords(ByteSource source, ByteSource.Access file) {
            this.source = source;
            this.file = file;
        }

        @Override
        public void header(String firstKey) throws IOException {
            view = file.read(position, HEADER_RECORDS * RECORD_BYTES).order(order);
            position += view.limit();
            requireKey(word(view, 0), firstKey);
            if (firstKey.equals("NUM_OREC") && integer(0) != HEADER_RECORDS) {
                order = ByteOrder.LITTLE_ENDIAN;
                view.order(order);
            }
        }

        private static String word(ByteBuffer bytes, int at) {
            return new String(bytes.array(), bytes.arrayOffset() + at, Math.min(8, bytes.limit()), ISO_8859_1);
        }

        @Override
        public String text(int record) {
            return word(view, record * RECORD_BYTES + 8).trim();
        }

        @Override
        public double real(int record) {
            return view.getDouble(record * RECORD_BYTES + 8);
        }

        @Override
        public int integer(int record) {
            return view.getInt(record * RECORD_BYTES + 8);
        }

        @Override
        public Blocks nodes(int columns, int rows, double seconds) throws IOException {
            long start = position;
            position += (long) columns * rows * RECORD_BYTES;
            Limits.checkRoom(position, source.size());
            RecordBlocks.Decoder decoder = (records, from, values, to) ->
                    store(records.getFloat(from), records.getFloat(from + Float.BYTES), seconds, values, to);
            return new RecordBlocks(source, start, order, RECORD_BYTES, columns, true, 2, decoder).blocks(false);
        }

        @Override
        public int shortestNode() {
            return RECORD_BYTES;
        }

        @Override
        public void requireEnd() throws IOException {
            // Some published files leave the closing record out, or blank.
            String closing = word(file.read(position, (int) Math.min(8, source.size() - position)), 0)
                    .trim();
            if (!closing.isEmpty()) {
                requireKey(closing, "END");
            }
        }
    }

    private static final class TextRecords implements Records {
        private final TextScanner text;
        private final Limits limits = new Limits();
        private final String[] header = new String[HEADER_RECORDS];

        TextRecords(TextScanner text) {
            this.text = text;
        }

        @Override
        public void header(String firstKey) throws IOException {
            for (int record = 0; record < HEADER_RECORDS; record++) {
                do {
                    text.requireLine();
                } while (text.peek().startsWith("#"));
                header[record] = text.peek();
            }
            requireKey(header[0], firstKey);
        }

        /** A key ends at a space or after eight characters, where its value may touch it. */
        @Override
        public String text(int record) {
            return header[record]
                    .replaceFirst("^\\S{1,8}", "")
                    .replace("\"", "")
                    .strip();
        }

        @Override
        public double real(int record) throws IOException {
            return text.parse(text(record));
        }

        @Override
        public int integer(int record) throws IOException {
            return (int) real(record);
        }

        @Override
        public Blocks nodes(int columns, int rows, double seconds) throws IOException {
            float[] values = limits.allocate(2 * columns * rows);
            for (int row = 0; row < rows; row++) {
                for (int column = columns - 1; column >= 0; column--) {
                    text.requireLine();
                    store(text.number(), text.number(), seconds, values, 2 * (row * columns + column));
                }
            }
            return new Blocks(columns, rows, false, false, (column, row, width, height) -> values);
        }

        @Override
        public int shortestNode() {
            return "0 0\n".length();
        }

        @Override
        public void requireEnd() throws IOException {
            if (text.nextLine()) {
                requireKey(text.peek(), "END");
            }
        }
    }
}
