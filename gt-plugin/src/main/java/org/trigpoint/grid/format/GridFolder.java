package org.trigpoint.grid.format;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The files of one folder at one moment, by name in any case. No name can lead out of the folder. */
public final class GridFolder {
    private final Map<String, Path> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public GridFolder(Path folder) throws IOException {
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path file : listing) {
                // Of two names that differ only in case, always the same one.
                files.merge(String.valueOf(file.getFileName()), file, (a, b) -> a.compareTo(b) < 0 ? a : b);
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    public @Nullable Path file(String name) {
        return files.get(name);
    }
}
