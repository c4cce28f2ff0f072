package org.trigpoint.grid.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.trigpoint.grid.GridSet;

/** A grid inside a zip: OS's data file if it is there, else the only file of a format that we read. */
final class ZippedGrid {
    /** The agencies' text grids shrink about tenfold. A small file may shrink by any amount. */
    private static final int MAX_RATIO = 200;

    private static final long SMALL = 1 << 24;

    private ZippedGrid() {}

    static GridSet read(Path file, boolean heights) throws IOException {
        // Names are only matched against ASCII, and this charset accepts any bytes.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry entry = choose(zip);
            long size = entry.getSize();
            Limits.checkSize(size, Limits.MAX_FILE_BYTES);
            if (size > SMALL
                    && size / MAX_RATIO
                            > Math.min(entry.getCompressedSize(), file.toFile().length())) {
                throw new IOException("it would unpack to " + size + " bytes, over " + MAX_RATIO + " times its size");
            }
            try (Verified in = new Verified(zip.getInputStream(entry), entry)) {
                GridSet content = GridReaders.readStream(entry.getName(), in, size, heights);
                in.finish();
                return content;
            }
        }
    }

    private static ZipEntry choose(ZipFile zip) throws IOException {
        List<ZipEntry> grids = zip.stream()
                .filter(entry -> GridReaders.isStreamFormat(entry.getName())
                        && !baseName(entry).startsWith("."))
                .map(ZipEntry.class::cast)
                .toList();
        for (ZipEntry entry : grids) {
            if (baseName(entry).equalsIgnoreCase(OsDataFileReader.NAME)) {
                return entry;
            }
        }
        if (grids.size() != 1) {
            throw new IOException("it holds " + grids.size() + " files that could be grids, and should hold one");
        }
        return grids.get(0);
    }

    private static String baseName(ZipEntry entry) {
        return entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
    }

    /** {@link ZipFile} holds an entry to neither its stated size nor its checksum. */
    private static final class Verified extends InputStream {
        private final InputStream in;
        private final ZipEntry entry;
        private final CRC32 checksum = new CRC32();
        private long count;

        Verified(InputStream in, ZipEntry entry) {
            this.in = in;
            this.entry = entry;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = in.read(bytes, offset, length);
            if (read > 0) {
                checksum.update(bytes, offset, read);
                count += read;
                if (count > entry.getSize()) {
                    throw new IOException("it unpacks to more than its stated " + entry.getSize() + " bytes");
                }
            }
            return read;
        }

        void finish() throws IOException {
            transferTo(OutputStream.nullOutputStream());
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("its content does not match the zip's checksum");
            }
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
