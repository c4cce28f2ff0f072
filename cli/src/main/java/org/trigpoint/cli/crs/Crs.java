package org.trigpoint.cli.crs;

import static org.trigpoint.cli.text.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.Unit;
import org.geotools.api.metadata.Identifier;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.notation.LetteredGrid;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Recognition;
import si.uom.NonSI;
import si.uom.SI;

/**
 * A CRS as the user named it.
 *
 * @param horizontal its 2D part, or the whole of a geocentric CRS
 * @param axes in the order of its ordinates
 * @param area where it is meant to be used, if that is known
 * @param heightsOptional whether a text gave it its vertical part, as a layer's {@code .prj} does even for 2D data
 */
public record Crs(
        String label,
        CoordinateReferenceSystem definition,
        CoordinateReferenceSystem horizontal,
        List<Axis> axes,
        @Nullable GeographicBoundingBox area,
        boolean heightsOptional) {

    public static Crs parse(String text) throws IOException, FactoryException {
        CoordinateReferenceSystem definition = CrsParser.parse(text);
        String label = text.matches("\\d+(\\+\\d+)?") ? "EPSG:" + text : CrsParser.isName(text) ? text : quote(text);
        CoordinateReferenceSystem horizontal =
                definition instanceof GeocentricCRS ? definition : CRS.getHorizontalCRS(definition);
        if (horizontal == null || definition.getCoordinateSystem().getDimension() > 3) {
            throw new InputException(label + " (" + definition.getName().getCode() + ") gives no position on the earth;"
                    + " a vertical CRS follows a horizontal one, like EPSG:27700+5701");
        }
        List<Axis> axes = new ArrayList<>();
        CoordinateSystem system = definition.getCoordinateSystem();
        for (int i = 0; i < system.getDimension(); i++) {
            axes.add(axis(system.getAxis(i), i, definition instanceof GeocentricCRS));
        }
        if (axes.stream().map(Axis::role).distinct().count() != axes.size()) {
            throw new InputException(label + " has no distinct east, north and height axes");
        }
        if (isKrovakFromWkt(horizontal)) {
            measureKrovakAxes(horizontal, axes);
        }
        return new Crs(
                label,
                definition,
                horizontal,
                List.copyOf(axes),
                areaOf(definition, horizontal),
                definition instanceof CompoundCRS && CrsParser.isDefinition(text));
    }

    private static Axis axis(CoordinateSystemAxis axis, int index, boolean geocentric) {
        boolean angular =
                axis.getUnit().isCompatible(SI.RADIAN) && !axis.getUnit().isCompatible(SI.METRE);
        double size = angular ? sizeIn(axis.getUnit(), NonSI.DEGREE_ANGLE) : sizeIn(axis.getUnit(), SI.METRE);
        if (geocentric) {
            return new Axis(
                    List.of(Role.EAST, Role.NORTH, Role.HEIGHT).get(index),
                    "xyz".substring(index, index + 1),
                    "",
                    false,
                    size);
        }
        AxisDirection direction = axis.getDirection();
        String word = direction.name().toLowerCase(Locale.ROOT);
        if (direction.absolute().equals(AxisDirection.UP)) {
            return new Axis(Role.HEIGHT, word.equals("up") ? "height" : "depth", "", false, size);
        }
        if (!word.matches("north|south|east|west")) {
            // Polar axes run along meridians, and only their names tell them apart.
            String name = axis.getName().getCode().toLowerCase(Locale.ROOT);
            word = name.startsWith("north") || (!name.startsWith("east") && index == 1) ? "north" : "east";
        }
        Role role = word.endsWith("th") ? Role.NORTH : Role.EAST;
        String name = !angular ? word + "ing" : role == Role.NORTH ? "latitude" : "longitude";
        return new Axis(role, name, axis.getAbbreviation(), angular, size);
    }

    @SuppressWarnings("unchecked") // The caller has checked that the two are compatible.
    private static <Q extends Quantity<Q>> double sizeIn(Unit<?> unit, Unit<Q> base) {
        return ((Unit<Q>) unit).getConverterTo(base).convert(1.0);
    }

    private static boolean isKrovakFromWkt(CoordinateReferenceSystem crs) {
        return crs instanceof ProjectedCRS projected
                && crs.getDomainOfValidity() == null
                && projected
                        .getConversionFromBase()
                        .getMethod()
                        .getName()
                        .getCode()
                        .contains("Krovak");
    }

    /** ESRI turns Krovak's axes with parameters and declares none, so see which way they really run. */
    private static void measureKrovakAxes(CoordinateReferenceSystem krovak, List<Axis> axes) throws FactoryException {
        double[] points = {17, 49.5, 17.1, 49.5, 17, 49.6};
        try {
            CRS.findMathTransform(DefaultGeographicCRS.WGS84, krovak, true).transform(points, 0, points, 0, 3);
        } catch (TransformException e) {
            throw new FactoryException(e);
        }
        for (int i = 0; i < 2; i++) {
            double east = points[2 + i] - points[i];
            double north = points[4 + i] - points[i];
            double size = axes.get(i).unitSize();
            axes.set(
                    i,
                    Math.abs(east) > Math.abs(north)
                            ? new Axis(Role.EAST, east > 0 ? "easting" : "westing", "", false, size)
                            : new Axis(Role.NORTH, north > 0 ? "northing" : "southing", "", false, size));
        }
    }

    /** Without its heights. */
    public Crs flattened() {
        return new Crs(label, horizontal, horizontal, axes.subList(0, 2), area, false);
    }

    public int dimension() {
        return axes.size();
    }

    public boolean isGeocentric() {
        return definition instanceof GeocentricCRS;
    }

    public boolean isGeographic() {
        return axis(Role.NORTH).angular();
    }

    /** The place of an ordinate, or -1 for the height of a 2D CRS. */
    public int indexOf(Role role) {
        for (int i = 0; i < axes.size(); i++) {
            if (axes.get(i).role() == role) {
                return i;
            }
        }
        return -1;
    }

    public Axis axis(Role role) {
        return axes.get(indexOf(role));
    }

    /** In degrees east of Greenwich. */
    double primeMeridian() {
        PrimeMeridian meridian = ((GeodeticDatum) ((SingleCRS) horizontal).getDatum()).getPrimeMeridian();
        return meridian.getGreenwichLongitude() * sizeIn(meridian.getAngularUnit(), NonSI.DEGREE_ANGLE);
    }

    public String axisNames() {
        return String.join(", ", axes.stream().map(Axis::name).toList());
    }

    public String title() {
        return label + " (" + definition.getName().getCode().replaceAll("\\p{Cc}", "?") + ")";
    }

    /** Whether it is known by codes, and this is none of them. PostGIS writes 0 for a CRS that it does not know. */
    public boolean contradicts(String code) {
        List<String> codes = Stream.of(definition, horizontal)
                .flatMap(crs -> crs.getIdentifiers().stream())
                .map(Identifier::getCode)
                .toList();
        // A 3D geographic CRS's points usually carry the code of its 2D form, which is not to hand.
        boolean known = !horizontal.getIdentifiers().isEmpty() && (dimension() == 2 || !isGeographic());
        return known && !code.equals("0") && !codes.contains(code);
    }

    /** A {@code .prj} file states no area, so it gets that of its datum. */
    private static @Nullable GeographicBoundingBox areaOf(
            CoordinateReferenceSystem definition, CoordinateReferenceSystem horizontal) {
        GeographicBoundingBox whole = CRS.getGeographicBoundingBox(definition);
        if (whole != null && horizontal instanceof GeographicCRS) {
            return whole;
        }
        if (horizontal.getDomainOfValidity() != null) {
            return CRS.getGeographicBoundingBox(horizontal);
        }
        try {
            OptionalInt code = Recognition.of((SingleCRS) horizontal)
                    .recognised()
                    .map(KnownDatum::crsCode)
                    .orElse(OptionalInt.empty());
            return code.isEmpty() ? null : CRS.getGeographicBoundingBox(CRS.decode("EPSG:" + code.getAsInt()));
        } catch (FactoryException e) {
            return null;
        }
    }

    /** Where a point is, for a message. */
    public String place(double[] point) throws FactoryException {
        double[] degrees = new double[2];
        try {
            CRS.findMathTransform(horizontal, DefaultGeographicCRS.WGS84, true).transform(point, 0, degrees, 0, 1);
        } catch (TransformException e) {
            return "no place on the earth";
        }
        return String.format(Locale.ROOT, "latitude %.5f, longitude %.5f", degrees[1], degrees[0]);
    }

    /** EPSG's code, as PostGIS takes it, if it has one. */
    public @Nullable String srid() {
        return Stream.of(definition, horizontal)
                .flatMap(crs -> crs.getIdentifiers().stream())
                .filter(identifier -> "EPSG".equals(identifier.getCodeSpace()))
                .map(Identifier::getCode)
                .findFirst()
                .orElse(null);
    }

    /** The parameters of its projection, if that is a transverse Mercator in metres. */
    @Nullable
    ParameterValueGroup transverseMercator() {
        if (!(horizontal instanceof ProjectedCRS projected) || !axis(Role.EAST).inMetres()) {
            return null;
        }
        Conversion conversion = projected.getConversionFromBase();
        return conversion.getMethod().getName().getCode().matches("Transverse.Mercator")
                ? conversion.getParameterValues()
                : null;
    }

    /** Recognised by the projection, so that a {@code .prj} file counts too. */
    public @Nullable LetteredGrid letteredGrid() {
        ParameterValueGroup values = transverseMercator();
        if (values == null || CRS.getEllipsoid(horizontal).getSemiMajorAxis() > 6_378_000) {
            return null;
        }
        if (hasOrigin(values, -2, 400_000, -100_000)) {
            return LetteredGrid.BRITISH;
        }
        return hasOrigin(values, -8, 200_000, 250_000) ? LetteredGrid.IRISH : null;
    }

    private static boolean hasOrigin(ParameterValueGroup values, double meridian, double easting, double northing) {
        return Math.abs(values.parameter("central_meridian").doubleValue() - meridian) < 1e-9
                && values.parameter("false_easting").doubleValue() == easting
                && values.parameter("false_northing").doubleValue() == northing;
    }
}
