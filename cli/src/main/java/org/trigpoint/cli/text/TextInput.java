package org.trigpoint.cli.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text, and where text is written back as it came. */
public final class TextInput {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final int SIGNATURE_LENGTH = 256;
    // UTF-32LE comes first, because its mark begins with that of UTF-16LE.
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

    private final Charset charset;
    private final boolean marked;
    private final Reader reader;

    /** A byte-order mark wins over the declared encoding. With neither, the text is UTF-16 or {@link Utf8OrBytes}. */
    public TextInput(InputStream bytes, @Nullable Charset declared) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, SIGNATURE_LENGTH);
        byte[] start = in.readNBytes(SIGNATURE_LENGTH);
        String signature = new String(start, ISO_8859_1);
        ForeignFormat.refuseBinary(signature);
        Charset byMark = MARKED.stream()
                .filter(candidate -> signature.startsWith(new String(BYTE_ORDER_MARK.getBytes(candidate), ISO_8859_1)))
                .findFirst()
                .orElse(null);
        marked = byMark != null;
        if (byMark != null) {
            charset = byMark;
        } else {
            charset = declared == null || declared.equals(UTF_16) ? unmarked(start) : declared;
        }
        int markLength = marked ? BYTE_ORDER_MARK.getBytes(charset).length : 0;
        in.unread(start, markLength, start.length - markLength);
        reader = charset.equals(UTF_8) ? new Utf8OrBytes.Decoding(in) : new InputStreamReader(in, charset.newDecoder());
    }

    /** Digits and separators in UTF-16 have a zero in every second byte. */
    private static Charset unmarked(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= start.length / 4) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    public Reader reader() {
        return reader;
    }

    /** Whether the text so far is in a code page that nobody has named. */
    public boolean inUnknownCodePage() {
        return reader instanceof Utf8OrBytes.Decoding decoding && decoding.sawStrayBytes();
    }

    /** Writes in the input's encoding, with its byte-order mark. */
    public Writer writerLikeInput(OutputStream out) throws IOException {
        Writer writer = charset.equals(UTF_8) ? utf8Writer(out) : new OutputStreamWriter(out, charset.newEncoder());
        if (marked) {
            writer.write(BYTE_ORDER_MARK);
        }
        return writer;
    }

    public boolean canEncode(char character) {
        return !inUnknownCodePage() && charset.newEncoder().canEncode(character);
    }

    public static Writer utf8Writer(OutputStream out) {
        return new Utf8OrBytes.Encoding(out);
    }
}
