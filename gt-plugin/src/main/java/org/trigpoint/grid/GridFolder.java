package org.trigpoint.grid;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    /** The most faithful form of the grid; among equals, the one in the earliest folder, then the best name. */
    public static @Nullable Path bestForm(KnownGrid grid, List<GridFolder> folders) {
        for (Fidelity fidelity : Fidelity.values()) {
            for (GridFolder folder : folders) {
                for (String name : grid.fileNames()) {
                    Path file = folder.file(name);
                    if (file != null && grid.fidelityOf(name) == fidelity) {
                        return file;
                    }
                }
            }
        }
        return null;
    }
}
