package org.trigpoint.grid.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A TIFF's header and directories (TIFF 6.0, section 2). The library would want the whole file in memory to read them,
 * and trusts it to end.
 */
final class TiffFile {
    private static final int HEADER_BYTES = 8;
    private static final int ENTRY_BYTES = 12;
    private static final int CLASSIC = 42;
    private static final int BIG = 43;
    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;
    /** The size of a value of each field type. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8};
    /** PROJ's Dutch grids have about 4,000. */
    private static final int MAX_TAG_VALUES = 1_000_000;

    final ByteSource source;
    final ByteOrder order;
    final List<TiffTags> directories = new ArrayList<>();
    private long tagValues;

    TiffFile(ByteSource source) throws IOException {
        this.source = source;
        try (ByteSource.Access file = source.open()) {
            ByteBuffer header = file.read(0, (int) Math.min(HEADER_BYTES, source.size()));
            order = order(header);
            Set<Long> seen = new HashSet<>();
            for (long offset = unsigned(header, 4); offset != 0; offset = readDirectory(file, offset)) {
                if (!seen.add(offset)) {
                    throw new IOException("its directories form a cycle");
                }
                if (seen.size() > Limits.MAX_SUBGRIDS) {
                    throw new IOException("it has more directories than the limit of " + Limits.MAX_SUBGRIDS);
                }
            }
        }
        if (directories.isEmpty()) {
            throw new IOException("it holds no image");
        }
    }

    /** Also gives the header that order. */
    private static ByteOrder order(ByteBuffer header) throws IOException {
        if (header.limit() == HEADER_BYTES
                && header.get(0) == header.get(1)
                && (header.get(0) == 'I' || header.get(0) == 'M')) {
            header.order(header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            if (header.getShort(2) == CLASSIC) {
                return header.order();
            }
            if (header.getShort(2) == BIG) {
                throw new IOException("it is a BigTIFF; rewrite it with gdal_translate -co BIGTIFF=NO");
            }
        }
        throw new IOException("it is not a TIFF");
    }

    /** Returns where the next one is. */
    private long readDirectory(ByteSource.Access file, long offset) throws IOException {
        int count = read(file, offset, 2).getChar(0);
        ByteBuffer entries = read(file, offset + 2, (long) count * ENTRY_BYTES + 4);
        Map<Integer, Object> tags = new HashMap<>();
        for (int at = 0; at < count * ENTRY_BYTES; at += ENTRY_BYTES) {
            int type = entries.getChar(at + 2);
            long values = unsigned(entries, at + 4);
            tagValues += values + 1;
            if (tagValues > MAX_TAG_VALUES) {
                throw new IOException("its tags have more values than the limit of " + MAX_TAG_VALUES);
            }
            if (type == 0 || type >= TYPE_BYTES.length) {
                throw new IOException("its TIFF directories are malformed: a tag has the type " + type);
            }
            long length = values * TYPE_BYTES[type];
            ByteBuffer data = length > 4
                    ? read(file, unsigned(entries, at + 8), length)
                    : entries.slice(at + 8, 4).order(order);
            tags.put((int) entries.getChar(at), decode(type, (int) values, data));
        }
        directories.add(new TiffTags(tags, directories.isEmpty() ? null : directories.get(0)));
        return unsigned(entries, count * ENTRY_BYTES);
    }

    /** Numbers for the types that a grid's tags have, and text for the rest. */
    private static Object decode(int type, int count, ByteBuffer data) {
        if (type != SHORT && type != LONG && type != DOUBLE) {
            return type == ASCII ? new String(data.array(), data.arrayOffset(), count, ISO_8859_1).trim() : "";
        }
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = type == DOUBLE
                    ? data.getDouble(8 * i)
                    : (double) (type == LONG ? unsigned(data, 4 * i) : data.getChar(2 * i));
        }
        return numbers;
    }

    private ByteBuffer read(ByteSource.Access file, long offset, long length) throws IOException {
        checkInside(offset, length);
        return file.read(offset, (int) length).order(order);
    }

    void checkInside(long offset, long length) throws IOException {
        if (offset < HEADER_BYTES || length < 0 || length > source.size() || offset > source.size() - length) {
            throw new IOException("it is truncated: it has " + source.size() + " bytes, and refers to bytes " + offset
                    + " to " + (offset + length));
        }
    }

    private static long unsigned(ByteBuffer bytes, int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }
}
