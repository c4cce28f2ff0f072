package org.trigpoint.grid.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.format.GridFolder;
import org.trigpoint.grid.format.GridReaders;
import org.trigpoint.grid.format.Plausibility;

/**
 * One generation of loaded grids. It lists its folders when it is made, and loads each grid once, on first use. It is
 * thread-safe, and lives outside GeoTools' factories, which {@code CRS.reset} discards.
 */
public final class GridStore {
    private static final Object LOCK = new Object();
    private static final Set<Path> HOST_FOLDERS = new LinkedHashSet<>();
    private static volatile @Nullable GridStore current;

    private final List<GridFolder> folders = new ArrayList<>();
    private final boolean useEmbedded;
    private final Map<KnownGrid, Slot> known = new ConcurrentHashMap<>();
    private final Map<Path, Slot> others = new ConcurrentHashMap<>();

    private GridStore(List<Path> paths, boolean useEmbedded) {
        this.useEmbedded = useEmbedded;
        for (Path path : paths) {
            try {
                folders.add(new GridFolder(path.toAbsolutePath().normalize()));
            } catch (NoSuchFileException e) {
                warn("The grid folder " + path.toAbsolutePath() + " does not exist.");
            } catch (IOException e) {
                warn("The grid folder " + path.toAbsolutePath() + " cannot be read: " + e);
            }
        }
    }

    public static GridStore current() {
        GridStore store = current;
        if (store != null) {
            return store;
        }
        synchronized (LOCK) {
            store = current;
            if (store == null) {
                Set<Path> paths = new LinkedHashSet<>();
                addPaths(System.getProperty("trigpoint.grids"), paths);
                addPaths(System.getenv("TRIGPOINT_GRIDS"), paths);
                paths.addAll(HOST_FOLDERS);
                store = new GridStore(List.copyOf(paths), true);
                current = store;
            }
            return store;
        }
    }

    /** Makes the next {@link #current()} a new generation. Holders of old grids keep them. */
    public static void reload() {
        synchronized (LOCK) {
            current = null;
        }
    }

    /** Adds a host's folder, searched after {@code trigpoint.grids} and {@code TRIGPOINT_GRIDS}, and reloads. */
    public static void addFolder(Path folder) {
        synchronized (LOCK) {
            HOST_FOLDERS.add(folder.toAbsolutePath().normalize());
            reload();
        }
    }

    public static void removeFolder(Path folder) {
        synchronized (LOCK) {
            HOST_FOLDERS.remove(folder.toAbsolutePath().normalize());
            reload();
        }
    }

    /** A store over just these folders, for tests and tools. */
    public static GridStore of(List<Path> folders, boolean useEmbedded) {
        return new GridStore(folders, useEmbedded);
    }

    /** Makes {@code store} the current one until the next reload. */
    public static void install(GridStore store) {
        synchronized (LOCK) {
            current = store;
        }
    }

    /** The best form of the grid, or empty when there is none. If that form is damaged, no other stands in for it. */
    public Optional<LoadedGrid> find(KnownGrid grid) throws DamagedGridException {
        return slot(grid).get();
    }

    /** Whether there is a file for the grid, sound or not. It is not opened. */
    public boolean has(KnownGrid grid) {
        return slot(grid).source != null;
    }

    /** Where {@link #find} would read the grid from. It is not opened. */
    public Optional<GridSource> locate(KnownGrid grid) {
        return Optional.ofNullable(slot(grid).source);
    }

    /** Why the grid could not be opened, if that has been tried. */
    public Optional<DamagedGridException> knownDamage(KnownGrid grid) {
        Slot slot = slot(grid);
        return Optional.ofNullable(slot.settled ? slot.failure : null);
    }

    private Slot slot(KnownGrid grid) {
        Slot slot = known.get(grid);
        if (slot == null) {
            Path file = grid.bestForm(folders);
            String embedded = useEmbedded ? EmbeddedGrids.sourceName(grid) : null;
            boolean fromJar = embedded != null
                    && (file == null || grid.fidelityOf(embedded).compareTo(grid.fidelityOf(name(file))) < 0);
            Slot made = fromJar ? new Slot(grid, null, embedded) : new Slot(grid, file, null);
            slot = Objects.requireNonNullElse(known.putIfAbsent(grid, made), made);
        }
        return slot;
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** A user's own file, by its bare name in any case. A name with a folder in it finds nothing. */
    public Optional<LoadedGrid> findFile(String name) throws DamagedGridException {
        for (GridFolder folder : folders) {
            Path file = folder.file(name);
            if (file != null) {
                return others.computeIfAbsent(file, path -> new Slot(null, path, null))
                        .get();
            }
        }
        return Optional.empty();
    }

    private static void addPaths(@Nullable String setting, Set<Path> paths) {
        if (setting == null) {
            return;
        }
        for (String path : setting.split(File.pathSeparator, -1)) {
            try {
                if (!path.isBlank()) {
                    paths.add(Path.of(path).toAbsolutePath().normalize());
                }
            } catch (InvalidPathException e) {
                warn("The grid folder " + path + " is not a valid path: " + e.getReason());
            }
        }
    }

    private static void warn(String message) {
        Logger.getLogger("org.trigpoint").warning(message);
    }

    /** Remembers the outcome of one load, a failure too. Each has its own lock, so a slow file holds up no other. */
    private static final class Slot {
        private final @Nullable KnownGrid grid;
        private final @Nullable Path file;
        private final @Nullable GridSource source;
        private volatile boolean settled;
        private @Nullable LoadedGrid loaded;
        private @Nullable DamagedGridException failure;

        Slot(@Nullable KnownGrid grid, @Nullable Path file, @Nullable String embeddedFrom) {
            this.grid = grid;
            this.file = file;
            if (file != null) {
                source = new GridSource(name(file), file.toString());
            } else {
                source = embeddedFrom == null ? null : new GridSource(embeddedFrom, GridSource.EMBEDDED);
            }
        }

        Optional<LoadedGrid> get() throws DamagedGridException {
            if (!settled) {
                settle();
            }
            if (failure != null) {
                throw failure;
            }
            return Optional.ofNullable(loaded);
        }

        private synchronized void settle() {
            if (settled) {
                return;
            }
            // An interrupt closes a file channel, and a cancelled request must not leave a sound grid marked damaged.
            boolean interrupted = Thread.interrupted();
            try {
                while (!settled) {
                    try {
                        loaded = load();
                        settled = true;
                    } catch (DamagedGridException e) {
                        if (Thread.interrupted()) {
                            interrupted = true;
                        } else {
                            failure = e;
                            settled = true;
                        }
                    }
                }
            } finally {
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }

        private @Nullable LoadedGrid load() throws DamagedGridException {
            if (source == null) {
                return null;
            }
            GridSet content = file == null
                    ? EmbeddedGrids.read(Objects.requireNonNull(grid))
                    : GridReaders.read(file, grid == null ? Plausibility.ofAnyGrid() : grid.plausibility());
            return new LoadedGrid(content, source.fileName(), source.origin());
        }
    }
}
