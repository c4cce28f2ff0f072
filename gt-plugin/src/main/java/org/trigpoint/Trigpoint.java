package org.trigpoint;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Country;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.SurfaceGrid;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.method.Epoch;
import org.trigpoint.national.Installation;
import org.trigpoint.national.agency.Ostn15;
import org.trigpoint.planning.Planner;
import org.trigpoint.provider.OfficialOperationFactory;
import org.trigpoint.text.CrsText;
import org.trigpoint.text.write.CrsWriter;
import org.trigpoint.text.write.Syntax;

/**
 * Shows what the plugin does. Transforming needs none of this: it happens through GeoTools. This package is the whole
 * public API; the packages below it may change in any release.
 */
public final class Trigpoint {
    private Trigpoint() {}

    public static String version() {
        try (InputStream in = Objects.requireNonNull(Trigpoint.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads a CRS however it is spelled: a code ({@code EPSG:27700}, {@code 27700}, a URN, or {@code EPSG:5514+8357}),
     * WKT 1 or 2, PROJJSON or a PROJ string. A code has the axis order that {@link CRS#decode(String)} gives it, and a
     * definition the order that it states. Unlike {@link CRS#parseWKT}, this reads ESRI's {@code PROJCS[…],VERTCS[…]}
     * as a compound CRS. It reads no file that the text names.
     *
     * @throws org.geotools.api.referencing.NoSuchAuthorityCodeException if the text is taken for a code, and is unknown
     * @throws FactoryException for any other fault, with a message of one line that gives the cause and its position
     */
    public static CoordinateReferenceSystem parseCrs(String text) throws FactoryException {
        return CrsText.parse(text);
    }

    /**
     * Writes a CRS as a text that {@link #parseCrs} and PROJ read. The text is read back before it is returned, and puts
     * points within 1 mm of where the CRS does.
     *
     * @param warnings is told of each part of the CRS that the text lacks, such as its axis order or its datum's name
     * @throws FactoryException if the format cannot hold the CRS, with a message of one line that names the part
     */
    public static String formatCrs(CoordinateReferenceSystem crs, CrsFormat format, Consumer<String> warnings)
            throws FactoryException {
        return CrsWriter.write(crs, Syntax.valueOf(format.name()), warnings);
    }

    /** As for a lenient request. For a pair that cannot be transformed, the explanation says why. */
    public static Explanation explain(CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        return new Explanation(OfficialOperationFactory.inspect(source, target, OptionalDouble.empty(), 0));
    }

    /**
     * As {@link #explain(CoordinateReferenceSystem, CoordinateReferenceSystem)}, for coordinates at this epoch.
     *
     * @throws IllegalArgumentException unless the epoch is a decimal year from 1900 to 2200
     */
    public static Explanation explain(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, double epoch) {
        return new Explanation(
                OfficialOperationFactory.inspect(source, target, OptionalDouble.of(Epoch.checked(epoch)), 0));
    }

    /**
     * The transform of a strict request, for coordinates observed at this epoch, whatever {@code -Dtrigpoint.epoch} says.
     * A pair that needs no epoch gets its usual transform. Each call plans the pair afresh.
     *
     * @throws IllegalArgumentException unless the epoch is a decimal year from 1900 to 2200
     */
    public static MathTransform transformAt(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, double epoch) throws FactoryException {
        return OfficialOperationFactory.strictly(source, target, OptionalDouble.of(Epoch.checked(epoch)), 0)
                .getMathTransform();
    }

    /**
     * The transform of a strict request by one of EPSG's operations, wherever the point lies and in whichever direction
     * the pair needs it. {@link Explanation#operationsAt} lists those to choose from.
     *
     * @param epoch empty for the JVM's
     * @throws FactoryException if that operation is on no way between the two datums, or lacks its grid
     */
    public static MathTransform transformBy(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, int operation, OptionalDouble epoch)
            throws FactoryException {
        return OfficialOperationFactory.strictly(source, target, checked(epoch), checked(operation))
                .getMathTransform();
    }

    /** What {@link #transformBy} does. */
    public static Explanation explainBy(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, int operation, OptionalDouble epoch) {
        return new Explanation(OfficialOperationFactory.inspect(source, target, checked(epoch), checked(operation)));
    }

    private static OptionalDouble checked(OptionalDouble epoch) {
        epoch.ifPresent(Epoch::checked);
        return epoch;
    }

    private static int checked(int operation) {
        if (operation <= 0) {
            throw new IllegalArgumentException(operation + " is not the code of one of EPSG's operations");
        }
        return operation;
    }

    /**
     * The first six countries, each with its grids opened and an example transformed, and then any other that has a grid
     * at hand. Those grids are not opened, however many there are.
     */
    public static List<CountryStatus> status() {
        Installation installation = Installation.current();
        return Catalogue.get().countries().stream()
                .map(country -> new SelfCheck(country, installation))
                .filter(SelfCheck::isInUse)
                .map(check -> check.run(false))
                .toList();
    }

    /**
     * Opens all of one country's installed grids, and transforms its example if that one's grid is among them.
     *
     * @param country a code as in {@code -Dtrigpoint.disable}
     * @throws IllegalArgumentException if there is no such country
     */
    public static CountryStatus status(String country) {
        Catalogue catalogue = Catalogue.get();
        Country known = catalogue
                .country(country)
                .orElseThrow(() -> new IllegalArgumentException("\"" + country + "\" is none of the countries "
                        + catalogue.countries().stream().map(Country::code).toList()));
        return new SelfCheck(known, Installation.current()).run(true);
    }

    /** What lenient GeoTools does without the plugin. */
    public static MathTransform stockTransform(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        return new Planner(null).lenient().stock().operation(source, target).getMathTransform();
    }

    /**
     * The datum of OSGM15's height at an ETRS89 position in degrees, by the quadrant rule of OS's user guide. Empty
     * unless OS's data file is installed, since no other form of the model has the flags.
     *
     * @throws FactoryException if that file is damaged
     */
    public static Optional<HeightDatum> britishHeightDatum(double latitude, double longitude) throws FactoryException {
        double[] point = {longitude, latitude};
        Ostn15.PROJECTED_ETRS89.forward(point, 0);
        try {
            return Installation.current()
                    .find(KnownGrid.OSGM15_GB)
                    .map(SurfaceGrid::new)
                    .filter(SurfaceGrid::isFlagged)
                    .flatMap(grid -> HeightDatum.ofFlag(grid.flagAt(point[0], point[1])));
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    /** Looks for grids in this folder too, after those in {@code trigpoint.grids} and {@code TRIGPOINT_GRIDS}. */
    public static void addGridFolder(Path folder) {
        GridStore.addFolder(folder);
        forgetOperations();
    }

    public static void removeGridFolder(Path folder) {
        GridStore.removeFolder(folder);
        forgetOperations();
    }

    /** Reads the grid folders again. Transforms that were handed out before keep the grids that they have. */
    public static void reloadGrids() {
        GridStore.reload();
        forgetOperations();
    }

    /** With no aspect named, this drops GeoTools' cache of operations and keeps its database open. */
    private static void forgetOperations() {
        CRS.reset("");
    }
}
