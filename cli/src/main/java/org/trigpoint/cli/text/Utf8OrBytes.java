package org.trigpoint.cli.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * UTF-8 in which every byte that is not UTF-8 travels as a lone surrogate, U+DC80 to U+DCFF, and is written back as
 * the same byte. A file in a code page thus passes through unchanged, without a guess at which code page it is.
 */
public final class Utf8OrBytes {
    private static final int ESCAPE = 0xDC00;
    private static final int BUFFER_SIZE = 1 << 16;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private Utf8OrBytes() {}

    /** Shows stray bytes as Windows-1252, whose degree sign and quotes are those of Windows-1250 too. */
    public static String readable(String text) {
        StringBuilder result = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (isStray(c)) {
                result.append(new String(new byte[] {(byte) c}, WESTERN));
            } else {
                result.appendCodePoint(c);
            }
        });
        return result.toString();
    }

    public static boolean hasStrayBytes(String text) {
        return text.codePoints().anyMatch(Utf8OrBytes::isStray);
    }

    private static boolean isStray(int character) {
        return character >= ESCAPE + 0x80 && character <= ESCAPE + 0xFF;
    }

    /** The text's bytes, read in a code page that may have two for a character. */
    public static String decoded(String text, Charset codePage) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        text.codePoints()
                .forEach(c -> bytes.writeBytes(
                        isStray(c)
                                ? new byte[] {(byte) c}
                                : Character.toString(c).getBytes(StandardCharsets.UTF_8)));
        return bytes.toString(codePage);
    }

    /** The character that is written as this one byte. */
    public static char ofByte(int value) {
        return (char) (ESCAPE | (value & 0xFF));
    }

    static final class Decoding extends Reader {
        private final InputStream in;
        private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
        private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
        private boolean ended;
        private boolean sawStrayBytes;

        Decoding(InputStream in) {
            this.in = in;
        }

        boolean sawStrayBytes() {
            return sawStrayBytes;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            while (!chars.hasRemaining()) {
                if (ended) {
                    return -1;
                }
                decodeMore();
            }
            int count = Math.min(length, chars.remaining());
            chars.get(into, offset, count);
            return count;
        }

        private void decodeMore() throws IOException {
            bytes.compact();
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
            chars.clear();
            while (utf8.decode(bytes, chars, ended).isError()) {
                chars.put(ofByte(bytes.get()));
                sawStrayBytes = true;
            }
            chars.flip();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    static final class Encoding extends Writer {
        private final OutputStream out;
        private final CharsetEncoder utf8 = StandardCharsets.UTF_8.newEncoder();
        private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE);
        private final ByteBuffer bytes = ByteBuffer.allocate(3 * BUFFER_SIZE);

        Encoding(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(char[] from, int offset, int length) throws IOException {
            for (int done = 0; done < length; ) {
                int count = Math.min(length - done, chars.remaining());
                chars.put(from, offset + done, count);
                done += count;
                if (!chars.hasRemaining()) {
                    encode();
                }
            }
        }

        private void encode() throws IOException {
            chars.flip();
            for (CoderResult result = utf8.encode(chars, bytes, false);
                    result.isError();
                    result = utf8.encode(chars, bytes, false)) {
                bytes.put((byte) chars.get());
            }
            chars.compact();
            out.write(bytes.array(), 0, bytes.position());
            bytes.clear();
        }

        @Override
        public void flush() throws IOException {
            encode();
            out.flush();
        }

        @Override
        public void close() throws IOException {
            flush();
            out.close();
        }
    }
}
