package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CRSFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.Datum;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.measure.Units;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.operation.DefiningConversion;
import org.trigpoint.recognition.EpsgCodes;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.text.AxisBuilder.AxisOrder;
import org.trigpoint.text.ProjArguments.Argument;
import org.trigpoint.text.syntax.Place;
import org.trigpoint.text.syntax.RawText;
import org.trigpoint.text.wkt1.WktElement;

/**
 * What GDAL puts in an {@code EXTENSION}, where WKT 1 has no words for it: a PROJ string that prevails over the
 * projection, and a datum's grids. GeoTools passes over the first and refuses the second.
 */
final class GdalExtensions {
    private static final Logger LOG = Logger.getLogger("org.trigpoint");

    /** Two readings of a projection are compared this far from the origin of its grid, in its own unit. */
    private static final double[] PROBES = {412_000, 318_000, -170_000, 1_260_000};

    private static final double SAME_POINT = 1e-4;

    /** Relative. Two kinds of foot differ in the sixth figure, and WKT may round either in the eighth. */
    private static final double SAME_UNIT = 1e-7;

    private static final String WGS84 =
            "DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563],AUTHORITY[\"EPSG\",\"6326\"]]";

    private final CRSFactory factory;

    /** @param factory reads the text that is left when an extension is taken out */
    GdalExtensions(CRSFactory factory) {
        this.factory = factory;
    }

    /** Whether it has one where {@link #read} looks. */
    static boolean areIn(WktElement crs) {
        if (crs.is("COMPD_CS")) {
            return crs.children().size() > 2
                    && crs.children().subList(1, 3).stream().anyMatch(GdalExtensions::areIn);
        }
        return find(crs, "PROJ4").isPresent()
                || find(crs, "CENTER_LONG").isPresent()
                || datum(crs).flatMap(datum -> find(datum, "PROJ4_GRIDS")).isPresent();
    }

    /** Takes a text's extensions out, and reads what is left as they say. */
    CoordinateReferenceSystem read(WktElement crs) throws FactoryException {
        if (crs.is("COMPD_CS") && crs.children().size() > 2) {
            CoordinateReferenceSystem position = read(crs.children().get(1));
            CoordinateReferenceSystem height = read(crs.children().get(2));
            // A projection that only its extension states has no place in the text that gives the name and code.
            Map<String, ?> properties = crs.child("AUTHORITY").isPresent()
                    ? AbstractIdentifiedObject.getProperties(factory.createFromWKT(crs.toString()))
                    : Map.of(IdentifiedObject.NAME_KEY, CrsBuilder.nameOf(crs.name()));
            return factory.createCompoundCRS(properties, position, height);
        }
        WktElement holder = crs.child("GEOGCS").orElse(crs);
        Optional<WktElement> datum = datum(crs);
        Optional<String> grids = datum.flatMap(element -> take(element, "PROJ4_GRIDS"));
        Optional<String> string = take(crs, "PROJ4");
        // GDAL's note of the middle of a raster, for its own warping.
        take(crs, "CENTER_LONG");
        if (grids.isPresent() && GridFiles.isNull(grids.get())) {
            takeForWgs84(crs, datum.orElseThrow());
        } else if (grids.isPresent()) {
            nameByGrids(holder, datum.orElseThrow(), grids.get(), true);
        }
        if (string.isEmpty()) {
            return factory.createFromWKT(crs.toString());
        }
        ProjArguments arguments;
        try {
            arguments = new ProjArguments(string.get(), Optional.of(Place.START));
        } catch (FactoryException e) {
            warnOfUnreadString(crs, e);
            return factory.createFromWKT(crs.toString());
        }
        boolean onWgs84 = arguments
                .peek("nadgrids")
                .filter(list -> GridFiles.isNull(list.value()))
                .isPresent();
        Optional<Argument> stringsGrids = onWgs84 ? Optional.empty() : arguments.take("nadgrids");
        if (stringsGrids.isPresent() && grids.isEmpty() && datum.isPresent()) {
            nameByGrids(holder, datum.get(), stringsGrids.get().value(), false);
        }
        // The WKT has these too, in its own words.
        List.of("geoidgrids", "geoid_crs", "vunits", "vto_meter").forEach(arguments::take);
        if (grids.isPresent() || stringsGrids.isPresent() || !needsShift(holder, arguments)) {
            arguments.take("towgs84");
        }
        boolean ownBase = arguments.has("towgs84") || hasAnotherMeridian(holder, arguments);
        if (crs.is("PROJCS")) {
            return projected(crs, holder, arguments, onWgs84, ownBase);
        }
        boolean saysMore = onWgs84 || ownBase || arguments.has("axis");
        CoordinateReferenceSystem stated = CrsBuilder.build(ProjStringReader.crs(arguments), AxisOrder.AS_STATED);
        return stated instanceof GeodeticCRS && !saysMore ? factory.createFromWKT(crs.toString()) : stated;
    }

    /** Whether only the string has a shift. A writer that knows nothing of the datum puts WGS 84 in the WKT. */
    private boolean needsShift(WktElement holder, ProjArguments arguments) throws FactoryException {
        return arguments
                        .peek("towgs84")
                        .filter(shift -> !shift.value().matches("[-+0.,]*"))
                        .isPresent()
                && holder.is("GEOGCS")
                && datum(holder).flatMap(datum -> datum.child("TOWGS84")).isEmpty()
                && factory.createFromWKT(holder.toString()) instanceof GeographicCRS base
                && (isWgs84(base.getDatum())
                        || Recognition.of(base).recognised().isEmpty());
    }

    private static boolean hasAnotherMeridian(WktElement holder, ProjArguments arguments) throws FactoryException {
        Optional<WktElement> written = holder.child("PRIMEM");
        return arguments
                        .peek("pm")
                        .filter(pm -> !pm.value().matches("(?i)greenwich|[-+0.]*"))
                        .isPresent()
                && written.isPresent()
                && written.get().number() == 0;
    }

    /** Puts a CRS on WGS 84. A projection keeps its ellipsoid, as two parameters in the CRS's unit. */
    private static void takeForWgs84(WktElement crs, WktElement datum) throws FactoryException {
        WktElement spheroid = datum.child("SPHEROID")
                .orElseThrow(() -> new FactoryException("The null grid needs a datum with a SPHEROID."));
        Optional<WktElement> unit = crs.child("UNIT");
        if (crs.is("PROJCS") && unit.isPresent()) {
            Model.Figure figure =
                    new Model.Figure("", spheroid.number(), RawText.number(spheroid.text(2), Place.START));
            // Ahead of any that the text has, which then prevail.
            crs.children()
                    .add(
                            1,
                            WktElement.of(
                                    "PARAMETER",
                                    "semi_major",
                                    figure.semiMajor() / unit.get().number()));
            crs.children()
                    .add(
                            1,
                            WktElement.of(
                                    "PARAMETER",
                                    "semi_minor",
                                    figure.semiMinor() / unit.get().number()));
        }
        crs.child("GEOGCS").orElse(crs).children().removeIf(child -> child.is("AUTHORITY"));
        datum.children().clear();
        datum.children().addAll(WktElement.parse(WGS84).get(0).children());
    }

    private static Optional<WktElement> datum(WktElement crs) {
        return crs.child("GEOGCS").orElse(crs).child("DATUM").or(() -> crs.child("VERT_DATUM"));
    }

    private static Optional<WktElement> find(WktElement parent, String name) {
        return parent.children().stream()
                .filter(child -> child.is("EXTENSION") && child.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private static Optional<String> take(WktElement parent, String name) {
        Optional<WktElement> found = find(parent, name);
        found.ifPresent(parent.children()::remove);
        return found.map(extension -> extension.text(1));
    }

    /** As with {@code +nadgrids}, a grid says which datum this is. One that is known by name does not need it. */
    private void nameByGrids(WktElement holder, WktElement datum, String grids, boolean required)
            throws FactoryException {
        if (!(factory.createFromWKT(holder.toString()) instanceof SingleCRS written)) {
            return;
        }
        Datum meant;
        try {
            Binding binding = GridFiles.binding(List.of(grids), Place.START);
            meant = DatumBuilder.bound(written, binding);
        } catch (FactoryException e) {
            if (required && Recognition.of(written).recognised().isEmpty()) {
                throw e;
            }
            LOG.warning("The CRS " + quote(holder.name()) + " is transformed by its datum, and not by the grids "
                    + quote(grids) + " of its EXTENSION. " + e.getMessage());
            return;
        }
        Optional<Integer> code = EpsgCodes.of(meant);
        if (code.isPresent() && !code.equals(EpsgCodes.of(written.getDatum()))) {
            datum.rename(meant.getName().getCode());
            datum.children().removeIf(child -> child.is("AUTHORITY"));
            datum.children().add(WktElement.of("AUTHORITY", "EPSG", "\"" + code.get() + "\""));
        }
        // As in PROJ, a grid prevails.
        datum.children().removeIf(child -> child.is("TOWGS84"));
    }

    /** @param ownBase whether the string's datum stands in for the WKT's */
    private CoordinateReferenceSystem projected(
            WktElement crs, WktElement geogcs, ProjArguments arguments, boolean onWgs84, boolean ownBase)
            throws FactoryException {
        boolean statesUnit = arguments.has("units") || arguments.has("to_meter");
        boolean statesAxes = arguments.has("axis") || arguments.has("czech");
        ProjectedCRS written;
        try {
            written = (ProjectedCRS) factory.createFromWKT(crs.toString());
        } catch (FactoryException | IllegalArgumentException e) {
            // Such as GDAL's PROJECTION["custom_proj4"].
            CoordinateReferenceSystem meant = CrsBuilder.build(ProjStringReader.crs(arguments), AxisOrder.AS_STATED);
            if (!(meant instanceof ProjectedCRS projected) || onWgs84 || ownBase || !geogcs.is("GEOGCS")) {
                return meant;
            }
            return factory.createProjectedCRS(
                    Map.of(IdentifiedObject.NAME_KEY, CrsBuilder.nameOf(crs.name())),
                    (GeographicCRS) factory.createFromWKT(geogcs.toString()),
                    conversion(projected),
                    projected.getCoordinateSystem());
        }
        ProjectedCRS stated;
        try {
            if (!(CrsBuilder.build(ProjStringReader.crs(arguments), AxisOrder.AS_STATED)
                    instanceof ProjectedCRS projected)) {
                throw new FactoryException("It is not a projection.");
            }
            stated = projected;
        } catch (FactoryException e) {
            warnOfUnreadString(crs, e);
            return written;
        }
        boolean keepsBase = !ownBase && (!onWgs84 || isWgs84(written.getDatum()));
        boolean otherUnit = statesUnit && Math.abs(metres(stated) / metres(written) - 1) > SAME_UNIT;
        ProjectedCRS meant = factory.createProjectedCRS(
                // By a code, GeoTools would fetch the other base from the database.
                keepsBase
                        ? AbstractIdentifiedObject.getProperties(written)
                        : Map.of(IdentifiedObject.NAME_KEY, CrsBuilder.nameOf(crs.name())),
                keepsBase ? written.getBaseCRS() : stated.getBaseCRS(),
                conversion(stated),
                statesAxes || otherUnit ? stated.getCoordinateSystem() : written.getCoordinateSystem());
        return keepsBase && projectAlike(written, meant) ? written : meant;
    }

    private static void warnOfUnreadString(WktElement crs, FactoryException cause) {
        LOG.warning("The CRS " + quote(crs.name()) + " is read without the PROJ string of its EXTENSION, and may not be"
                + " what its writer meant. " + cause.getMessage());
    }

    private static double metres(ProjectedCRS crs) {
        return Units.getConverterToAny(crs.getCoordinateSystem().getAxis(0).getUnit(), Units.METRE)
                .convert(1.0);
    }

    private static DefiningConversion conversion(ProjectedCRS crs) {
        return new DefiningConversion(
                crs.getConversionFromBase().getName().getCode(),
                crs.getConversionFromBase().getParameterValues());
    }

    private static boolean isWgs84(GeodeticDatum datum) {
        return !datum.getEllipsoid().isSphere() && CRS.equalsIgnoreMetadata(datum, DefaultGeodeticDatum.WGS84);
    }

    private static boolean projectAlike(ProjectedCRS written, ProjectedCRS meant) {
        MathTransform one = written.getConversionFromBase().getMathTransform();
        MathTransform other = meant.getConversionFromBase().getMathTransform();
        double[] places = new double[PROBES.length];
        double[] first = new double[PROBES.length];
        double[] second = new double[PROBES.length];
        try {
            one.inverse().transform(PROBES, 0, places, 0, PROBES.length / 2);
            one.transform(places, 0, first, 0, PROBES.length / 2);
            other.transform(places, 0, second, 0, PROBES.length / 2);
        } catch (TransformException | UnsupportedOperationException e) {
            return false;
        }
        for (int k = 0; k < first.length; k++) {
            if (!(Math.abs(first[k] - second[k]) < SAME_POINT)) {
                return false;
            }
        }
        return true;
    }
}
