package org.trigpoint.grid.format;

import java.io.IOException;
import java.util.Arrays;

/** The TIFF library trusts its input. This check makes sure that it decodes an LZW block in bounded memory. */
final class LzwGuard {
    private static final int LZW_CLEAR = 256;
    private static final int LZW_END = 257;
    private static final int LZW_TABLE = 4094;

    private LzwGuard() {}

    /** Follows the codes of an LZW block (TIFF 6.0, section 13) and adds up their lengths, without producing them. */
    static void check(byte[] block, int limit) throws IOException {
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
}
