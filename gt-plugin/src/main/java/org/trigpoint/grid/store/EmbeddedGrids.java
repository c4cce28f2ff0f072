package org.trigpoint.grid.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.format.GridReaders;

/** The grids inside the JAR. Each is a Geodetic TIFF, beside a note of the file that the build made it from. */
public final class EmbeddedGrids {
    public static final String FOLDER = "META-INF/trigpoint/grids/";
    public static final String GRID_SUFFIX = ".tif";
    public static final String SOURCE_SUFFIX = ".source";

    private EmbeddedGrids() {}

    /** The published file that the embedded grid was made from, or null if the grid is not embedded. */
    static @Nullable String sourceName(KnownGrid grid) {
        try (InputStream in = open(grid, SOURCE_SUFFIX)) {
            return in == null ? null : new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(damaged(grid, e));
        }
    }

    static GridSet read(KnownGrid grid) throws DamagedGridException {
        try (InputStream in = open(grid, GRID_SUFFIX)) {
            if (in == null) {
                throw new IOException("it has been removed from the JAR");
            }
            // The build checked these values, and the TIFF's own checksums guard them since.
            return GridReaders.readEmbedded(name(grid), in.readAllBytes(), grid.plausibility());
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(grid, e);
        }
    }

    private static @Nullable InputStream open(KnownGrid grid, String suffix) {
        // Not "+", whose first use at each place costs milliseconds.
        return EmbeddedGrids.class.getResourceAsStream(String.join("", "/", FOLDER, grid.id(), suffix));
    }

    private static DamagedGridException damaged(KnownGrid grid, Exception cause) {
        return GridReaders.damaged(name(grid), cause);
    }

    private static String name(KnownGrid grid) {
        return String.join("", FOLDER, grid.id(), GRID_SUFFIX, " (embedded)");
    }
}
