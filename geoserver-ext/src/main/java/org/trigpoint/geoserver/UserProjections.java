package org.trigpoint.geoserver;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.trigpoint.Trigpoint;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;

/** The grids in the data directory's {@code user_projections}. It stands behind a GeoServerLifecycleHandler. */
final class UserProjections {
    private static final Logger LOG = Logger.getLogger(LogBridge.LOGGER_NAME);

    private final Path folder;
    private int resets;

    UserProjections(File dataDirectory) {
        this.folder = dataDirectory.toPath().resolve("user_projections");
    }

    synchronized int resets() {
        return resets;
    }

    Path folder() {
        return folder;
    }

    /**
     * Reload calls this too. GeoServer has reset GeoTools by then, and a request may since have cached an operation with
     * the old grids, so each call below drops that cache again.
     */
    synchronized void onReset() {
        resets++;
        if (Files.isDirectory(folder)) {
            Trigpoint.addGridFolder(folder);
            reportDamage();
        } else {
            Trigpoint.removeGridFolder(folder);
        }
    }

    /** Not on {@code onDispose}, which GeoServer also calls in the middle of a reload. */
    synchronized void close() {
        Trigpoint.removeGridFolder(folder);
    }

    /** Loads only the grids that the user put here, so that the log tells of a bad copy before a request meets it. */
    private void reportDamage() {
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names =
                    files.map(file -> String.valueOf(file.getFileName())).toList();
            KnownGrid.core().stream()
                    .filter(grid -> names.stream()
                            .anyMatch(name -> KnownGrid.forFileName(name).equals(Optional.of(grid))))
                    .flatMap(grid -> damage(grid).stream())
                    .distinct()
                    .forEach(LOG::severe);
        } catch (IOException | UncheckedIOException e) {
            LOG.warning("The grids in " + folder + " cannot be checked: " + e);
        }
    }

    private static Optional<String> damage(KnownGrid grid) {
        try {
            GridStore.current().find(grid);
            return Optional.empty();
        } catch (DamagedGridException e) {
            return Optional.of(
                    "Until you replace a damaged grid and reload, requests that need it fail. " + e.getMessage());
        }
    }
}
