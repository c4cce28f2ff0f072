package org.trigpoint.place;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A cursor over the whole numbers of {@code borders.bin}. */
final class Numbers {
    private final byte[] bytes;
    private int position;

    Numbers(byte[] bytes, int position) {
        this.bytes = bytes;
        this.position = position;
    }

    int position() {
        return position;
    }

    int next() {
        int bits = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = bytes[position++];
            bits |= (part & 0x7f) << shift;
            if (part >= 0) {
                return (bits >>> 1) ^ -(bits & 1);
            }
        }
    }

    String nextText() {
        int length = next();
        position += length;
        return new String(bytes, position - length, length, UTF_8);
    }
}
