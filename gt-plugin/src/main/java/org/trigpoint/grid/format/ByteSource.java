package org.trigpoint.grid.format;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/** The bytes of a file, in any order and at any later time. No file stays open between reads. */
interface ByteSource {
    /** For one thread. */
    interface Access extends Closeable {
        /** A big-endian buffer over an array, from its position 0. Not to be written to. */
        ByteBuffer read(long offset, int length) throws IOException;

        @Override
        default void close() throws IOException {}
    }

    long size();

    Access open() throws IOException;

    static ByteSource of(byte[] bytes) {
        return new ByteSource() {
            @Override
            public long size() {
                return bytes.length;
            }

            @Override
            public Access open() {
                return new Access() {
                    @Override
                    public ByteBuffer read(long offset, int length) throws IOException {
                        if (offset + length > bytes.length) {
                            throw new EOFException();
                        }
                        return ByteBuffer.wrap(bytes, (int) offset, length).slice();
                    }
                };
            }
        };
    }

    /** Holds the whole stream in memory. */
    static ByteSource of(InputStream in, long size) throws IOException {
        Limits.checkHeap(2 * size);
        // It grows with what is really there, not with what a zip promises.
        return of(in.readNBytes((int) size));
    }

    static ByteSource of(Path file) throws IOException {
        BasicFileAttributes first = Files.readAttributes(file, BasicFileAttributes.class);
        if (!file.getFileSystem().equals(FileSystems.getDefault())) {
            try (InputStream in = Files.newInputStream(file)) {
                return of(in, first.size());
            }
        }
        return new OnDisk(file, first);
    }

    /** Not a channel, which an interrupt would close, nor a mapping, which would crash when the file is cut short. */
    record OnDisk(Path file, BasicFileAttributes first) implements ByteSource {
        @Override
        public long size() {
            return first.size();
        }

        @Override
        public Access open() throws IOException {
            requireUnchanged();
            if (!Files.isReadable(file)) {
                throw new IOException("there is no permission to read it");
            }
            RandomAccessFile in = new RandomAccessFile(file.toFile(), "r");
            return new Access() {
                @Override
                public ByteBuffer read(long offset, int length) throws IOException {
                    byte[] bytes = new byte[length];
                    in.seek(offset);
                    in.readFully(bytes);
                    return ByteBuffer.wrap(bytes);
                }

                @Override
                public void close() throws IOException {
                    in.close();
                    requireUnchanged();
                }
            };
        }

        /** Blocks of two different files must never make one grid. */
        private void requireUnchanged() throws IOException {
            BasicFileAttributes now = Files.exists(file) ? Files.readAttributes(file, BasicFileAttributes.class) : null;
            if (now == null
                    || now.size() != first.size()
                    || !now.lastModifiedTime().equals(first.lastModifiedTime())
                    || !Objects.equals(now.fileKey(), first.fileKey())) {
                throw new IOException("it has been changed or removed since it was opened; reload the grids");
            }
        }
    }
}
