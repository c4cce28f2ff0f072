package org.trigpoint.grid.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** The TIFF library trusts its input. These checks make sure that it ends, and in bounded memory. */
final class TiffGuard {
    private static final int HEADER_BYTES = 8;
    private static final int ENTRY_BYTES = 12;
    private static final int CLASSIC = 42;
    private static final int BIG = 43;
    /** The size of a value of each field type (TIFF 6.0, section 2). */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8};
    /** The library makes an object of each. PROJ's Dutch grids have about 4,000. */
    private static final int MAX_TAG_VALUES = 1_000_000;

    private static final int LZW_CLEAR = 256;
    private static final int LZW_END = 257;
    private static final int LZW_TABLE = 4094;

    private TiffGuard() {}

    static byte[] load(InputStream in, long size) throws IOException {
        Limits.checkSize(size, Limits.MAX_TIFF_BYTES);
        byte[] header = in.readNBytes(HEADER_BYTES);
        view(header);
        Limits.checkHeap(size);
        byte[] file = Arrays.copyOf(header, (int) Math.max(size, HEADER_BYTES));
        if (in.readNBytes(file, HEADER_BYTES, file.length - HEADER_BYTES) != size - HEADER_BYTES) {
            throw new EOFException();
        }
        return file;
    }

    /** Checks the header, and returns the file in its own byte order. */
    static ByteBuffer view(byte[] file) throws IOException {
        if (file.length >= HEADER_BYTES && file[0] == file[1] && (file[0] == 'I' || file[0] == 'M')) {
            ByteBuffer view =
                    ByteBuffer.wrap(file).order(file[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            if (view.getShort(2) == CLASSIC) {
                return view;
            }
            if (view.getShort(2) == BIG) {
                throw new IOException("it is a BigTIFF; rewrite it with gdal_translate -co BIGTIFF=NO");
            }
        }
        throw new IOException("it is not a TIFF");
    }

    static void checkDirectories(ByteBuffer file) throws IOException {
        Set<Long> seen = new HashSet<>();
        long values = 0;
        long offset = unsigned(file, 4);
        while (offset != 0) {
            if (!seen.add(offset)) {
                throw new IOException("its directories form a cycle");
            }
            if (seen.size() > Limits.MAX_SUBGRIDS) {
                throw new IOException("it has more directories than the limit of " + Limits.MAX_SUBGRIDS);
            }
            checkInside(file, offset, 2);
            int entries = file.getChar((int) offset);
            checkInside(file, offset, 2 + (long) entries * ENTRY_BYTES + 4);
            int at = (int) offset + 2;
            for (int i = 0; i < entries; i++, at += ENTRY_BYTES) {
                int type = file.getChar(at + 2);
                long count = unsigned(file, at + 4);
                values += count + 1;
                if (values > MAX_TAG_VALUES) {
                    throw new IOException("its tags have more values than the limit of " + MAX_TAG_VALUES);
                }
                if (type < TYPE_BYTES.length && count * TYPE_BYTES[type] > 4) {
                    checkInside(file, unsigned(file, at + 8), count * TYPE_BYTES[type]);
                }
            }
            offset = unsigned(file, at);
        }
    }

    static void checkInside(ByteBuffer file, long offset, long length) throws IOException {
        if (offset < HEADER_BYTES || length < 0 || offset + length > file.capacity()) {
            throw new IOException("it is truncated: it has " + file.capacity() + " bytes, and refers to bytes " + offset
                    + " to " + (offset + length));
        }
    }

    /** Follows the codes of an LZW block (TIFF 6.0, section 13) and adds up their lengths, without producing them. */
    static void checkLzw(byte[] block, int limit) throws IOException {
        int[] lengths = new int[LZW_TABLE];
        Arrays.fill(lengths, 0, LZW_CLEAR, 1);
        int next = 0;
        int previous = -1;
        long total = 0;
        int bits = 0;
        int held = 0;
        for (byte b : block) {
            bits = bits << 8 | (b & 0xFF);
            held += 8;
            int width = Math.max(9, 32 - Integer.numberOfLeadingZeros(next + 1));
            if (held < width) {
                continue;
            }
            held -= width;
            int code = (bits >>> held) & ((1 << width) - 1);
            if (code == LZW_END) {
                return;
            }
            if (code == LZW_CLEAR) {
                if (next > 0 && previous < 0) {
                    break;
                }
                next = LZW_END + 1;
                previous = -1;
                continue;
            }
            if (previous >= 0 && next < LZW_TABLE) {
                lengths[next++] = lengths[previous] + 1;
            } else if (previous >= 0) {
                break;
            }
            if (code >= next || total + lengths[code] > limit) {
                break;
            }
            total += lengths[code];
            previous = code;
        }
        throw new IOException("an LZW block is corrupt");
    }

    private static long unsigned(ByteBuffer file, int at) {
        return Integer.toUnsignedLong(file.getInt(at));
    }
}
