package org.trigpoint.cli.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An output file that appears whole on {@link #commit()}, or not at all. Devices and pipes are written directly. */
public final class WholeFile implements Closeable {
    private final Path target;
    private final @Nullable Path draft;
    private final FileChannel channel;

    public WholeFile(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException("cannot write " + file + ": it is a folder");
        }
        boolean exists = Files.exists(file);
        if (exists && (!Files.isRegularFile(file) || file.startsWith("/dev/stdout") || file.startsWith("/dev/fd"))) {
            target = file;
            draft = null;
            channel = FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
            return;
        }
        target = exists ? file.toRealPath() : file.toAbsolutePath();
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new InputException("cannot write " + file + ": there is no folder " + folder);
        }
        if (!Files.isWritable(folder) || (exists && !Files.isWritable(target))) {
            throw new AccessDeniedException(file.toString());
        }
        draft = target.resolveSibling(".trigpoint-" + UUID.randomUUID() + ".part");
        // Also after Ctrl-C.
        draft.toFile().deleteOnExit();
        channel = FileChannel.open(draft, StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }

    public OutputStream stream() {
        return Channels.newOutputStream(channel);
    }

    public void commit() throws IOException {
        if (draft != null) {
            channel.force(false);
            channel.close();
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
        if (draft != null) {
            Files.deleteIfExists(draft);
        }
    }
}
