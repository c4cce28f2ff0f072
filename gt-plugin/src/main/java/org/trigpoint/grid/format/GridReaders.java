package org.trigpoint.grid.format;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.Grid;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;

/** Reads a grid file of any supported format, chosen by its name. */
public final class GridReaders {
    private static final Set<String> BINARY_FORMATS = Set.of("tif", "tiff", "gsb", "gtx");
    private static final Set<String> TEXT_FORMATS = Set.of("gsa", "gri", "txt", "csv");

    private GridReaders() {}

    /**
     * Reads any grid. Of OS's data file, which holds two, it reads the shifts.
     *
     * @throws NoSuchFileException if there is no such file
     * @throws DamagedGridException for every other failure
     */
    public static GridSet read(Path file) throws IOException {
        if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new NoSuchFileException(file.toString());
        }
        return read(file, Plausibility.ofAnyGrid());
    }

    /** Reads a file, and refuses it unless its kind, region and values are as expected. */
    public static GridSet read(Path file, Plausibility plausibility) throws DamagedGridException {
        try {
            return plausibility.admit(settled(readFile(file, plausibility.kind())), file.toString());
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(file.toString(), e);
        }
    }

    /** Readers state only the cause; this adds the file. Illegal arguments are what {@link Grid} makes of a bad header. */
    public static DamagedGridException damaged(String file, Exception cause) {
        if (cause instanceof DamagedGridException named) {
            return named;
        }
        String problem = cause instanceof AccessDeniedException
                ? "there is no permission to read it"
                : Objects.requireNonNullElse(
                        cause.getMessage(), cause instanceof EOFException ? "it is truncated" : cause.toString());
        DamagedGridException damaged = new DamagedGridException(file, problem);
        damaged.initCause(cause);
        return damaged;
    }

    private static GridSet readFile(Path file, GridKind kind) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(Files.exists(file) ? "it is not a regular file" : "it is gone, or is a broken link");
        }
        long size = Files.size(file);
        Limits.checkSize(size, Limits.MAX_FILE_BYTES);
        String name = String.valueOf(file.getFileName());
        if (name.equalsIgnoreCase(PackedOstn15Reader.EAST) || name.equalsIgnoreCase(PackedOstn15Reader.NORTH)) {
            return PackedOstn15Reader.read(
                    partner(file, PackedOstn15Reader.EAST), partner(file, PackedOstn15Reader.NORTH));
        }
        String extension = extension(name);
        boolean heights = kind == GridKind.PROJECTED_HEIGHT;
        if (extension.equals("las") || extension.equals("los")) {
            String stem = name.substring(0, name.length() - extension.length());
            return NadconReader.read(partner(file, stem + "las"), partner(file, stem + "los"));
        }
        if (extension.equals("zip")) {
            return ZippedGrid.read(file, heights);
        }
        if (size > 0 && BINARY_FORMATS.contains(extension)) {
            return readBinary(extension, ByteSource.of(file));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return kind == GridKind.DEFORMATION_MODEL
                    ? DeformationReader.read(in, size)
                    : readStream(name, in, size, heights);
        }
    }

    /** Reads a Geodetic TIFF, a triangulation or a deformation model that the build has checked. */
    public static GridSet readEmbedded(String name, byte[] content, Plausibility plausibility) throws IOException {
        if (plausibility.kind() == GridKind.DEFORMATION_MODEL) {
            return DeformationReader.read(new ByteArrayInputStream(content), content.length);
        }
        GridSet grid = content.length > 0 && content[0] != 'I' && content[0] != 'M'
                ? TriangulationReader.read(new ByteArrayInputStream(content), content.length)
                : GeodeticTiffReader.read(ByteSource.of(content));
        return plausibility.admitChecked(settled(grid), name);
    }

    public static boolean hasReaderFor(String name) {
        return isStreamFormat(name)
                || Set.of("las", "los", "zip", "json").contains(extension(name))
                || Set.of(PackedOstn15Reader.EAST, PackedOstn15Reader.NORTH).contains(name);
    }

    static boolean isStreamFormat(String name) {
        return BINARY_FORMATS.contains(extension(name)) || TEXT_FORMATS.contains(extension(name));
    }

    static GridSet readStream(String name, InputStream in, long size, boolean heights) throws IOException {
        if (size <= 0) {
            throw new IOException("it is empty");
        }
        return switch (extension(name)) {
            case "tif", "tiff", "gsb", "gtx" -> readBinary(extension(name), ByteSource.of(in, size));
            case "json" -> TriangulationReader.read(in, size);
            case "gsa" -> Ntv2Reader.readText(new TextScanner(in), size);
            case "gri" -> GriReader.read(new TextScanner(in), size);
            case "txt", "csv" -> readTable(new TextScanner(in), size, heights);
            default ->
                throw new IOException(
                        "its name does not end in .tif, .gsb, .gsa, .gtx, .gri, .las, .los, .json, .txt or .zip");
        };
    }

    private static GridSet readBinary(String extension, ByteSource source) throws IOException {
        return switch (extension) {
            case "gsb" -> Ntv2Reader.readBinary(source);
            case "gtx" -> GtxReader.read(source);
            default -> GeodeticTiffReader.read(source);
        };
    }

    /** Loads a small grid whole, and puts all lattices in the turn of longitude where the first has its middle. */
    private static GridSet settled(GridSet content) throws IOException {
        long values = 0;
        for (Grid grid : content.grids()) {
            values += (long) grid.columns() * grid.rows() * grid.bands();
        }
        boolean small = values <= Limits.MAX_WHOLE_VALUES;
        boolean geographic = content.kind().isGeographic();
        double middle = geographic ? Math.IEEEremainder(middle(content.grids().get(0)), 360) : 0;
        return content.map(grid -> {
            // One turn at most, so that a nonsensical longitude is still seen for what it is.
            double turns = geographic ? Math.signum(Math.rint((middle(grid) - middle) / 360)) : 0;
            Grid placed = turns == 0 ? grid : grid.placed(grid.west() - 360 * turns, grid.rowSpacing());
            return small ? placed.loaded() : placed;
        });
    }

    private static double middle(Grid grid) {
        return (grid.west() + grid.east()) / 2;
    }

    private static GridSet readTable(TextScanner text, long size, boolean heights) throws IOException {
        text.requireLine();
        if (OsDataFileReader.recognises(text.peek())) {
            return OsDataFileReader.read(text, size, heights);
        }
        if (NsgiTextReader.recognises(text.peek())) {
            return NsgiTextReader.read(text, size);
        }
        throw text.problem("starts neither OS's data file nor an NSGI grid: " + TextScanner.quote(text.peek()));
    }

    /** A child is finer than its parent, or as fine and smaller, so this order needs no parent names. */
    static List<Grid> finestFirst(List<Grid> grids) {
        if (grids.size() > 1) {
            // Compared as floats, so that rounding does not tell equal spacings apart.
            grids.sort(Comparator.<Grid>comparingDouble(grid -> (float) (grid.columnSpacing() * grid.rowSpacing()))
                    .thenComparingInt(grid -> grid.columns() * grid.rows()));
        }
        return grids;
    }

    private static Path partner(Path file, String name) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        Path partner = new GridFolder(folder).file(name);
        if (partner == null || !Files.isRegularFile(partner)) {
            throw new IOException("its other half, " + name + ", is not beside it");
        }
        return partner;
    }

    private static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
