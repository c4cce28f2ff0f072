package org.trigpoint.text.wkt1;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchIdentifierException;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.trigpoint.geotools.atlas.WktName;

/** Rewrites ESRI's WKT, and GDAL's, where GeoTools refuses it. */
final class EsriMending {
    /** GeoTools' name for a method, and the axes that the method implies where the text states none. */
    private record Method(String name, List<String> axes) {
        Method(String name) {
            this(name, List.of());
        }
    }

    private static final List<String> WEST_SOUTH = List.of("West", "South");

    private static final Map<String, Method> METHODS = Map.of(
            // GeoTools' own south-orientated method goes astray if there is a false origin.
            "transverse_mercator_south_orientated",
            new Method("Transverse_Mercator", WEST_SOUTH),
            "lambert_conic_conformal_(west_orientated)",
            new Method("Lambert Conic Conformal (West Orientated)", List.of("West", "North")),
            "bonne_(south_orientated)",
            new Method("Bonne (South Orientated)", List.of("South", "West")),
            "mercator_variant_a",
            new Method("Mercator_1SP"),
            // GeoTools refuses this name on an ellipsoid. ESRI then uses a sphere of the semi-major axis, as this does.
            "plate_carree",
            new Method("Equidistant_Cylindrical"),
            "polar_stereographic_variant_a",
            new Method("Polar_Stereographic"),
            "polar_stereographic_variant_b",
            new Method("Polar Stereographic (variant B)"),
            "polar_stereographic_variant_c",
            new Method("Polar Stereographic (variant C)"),
            "mercator_(1sp)_(spherical)",
            new Method("Popular Visualisation Pseudo Mercator"));

    private static final List<String> FALSE_ORIGIN = List.of("False_Easting", "False_Northing");

    /** ESRI writes these for every projection of the world, where GeoTools' may not have them. */
    private static final List<String> NEEDLESS_AT_ZERO =
            List.of("False_Easting", "False_Northing", "Central_Meridian", "Latitude_Of_Origin");

    private EsriMending() {}

    static Optional<String> mend(String text) throws FactoryException {
        WktElement crs;
        try {
            crs = WktElement.parse(text).get(0);
        } catch (FactoryException e) {
            return Optional.empty();
        }
        String written = crs.toString();
        mend(crs);
        return Optional.of(crs.toString()).filter(mended -> !mended.equals(written));
    }

    private static void mend(WktElement crs) throws FactoryException {
        // As where it follows the CRS, a VERTCS is for parseCrs alone.
        crs.all().forEach(element -> element.children().removeIf(child -> child.is("METADATA") || child.is("VERTCS")));
        Optional<WktElement> projection = crs.child("PROJECTION");
        if (crs.is("COMPD_CS")) {
            for (WktElement part : crs.children()) {
                mend(part);
            }
        } else if (crs.is("GEOGCS")) {
            mendHeightUnit(crs);
        } else if (crs.is("PROJCS")
                && projection.isPresent()
                && !projection.get().children().isEmpty()) {
            mendMethod(crs, projection.get());
            mendNegativeScale(crs);
            wrapLongitudes(crs);
            mendPolarAxes(crs);
            dropNeedlessZeros(crs, projection.get().name());
        }
    }

    /** ESRI makes a geographic CRS three-dimensional by a LINUNIT. WKT 1's third axis is always in metres. */
    private static void mendHeightUnit(WktElement geogcs) throws FactoryException {
        Optional<WktElement> unit = geogcs.child("LINUNIT");
        if (unit.isPresent() && geogcs.child("AXIS").isEmpty()) {
            if (unit.get().number() != 1) {
                throw new FactoryException("A GEOGCS's LINUNIT must be the metre, not "
                        + unit.get().name() + ".");
            }
            geogcs.children().remove(unit.get());
            geogcs.children().add(WktElement.of("AXIS", "Lon", "EAST"));
            geogcs.children().add(WktElement.of("AXIS", "Lat", "NORTH"));
            geogcs.children().add(WktElement.of("AXIS", "h", "UP"));
        }
    }

    private static void mendMethod(WktElement projcs, WktElement projection) throws FactoryException {
        String written = projection.name();
        Method method = METHODS.get(written.toLowerCase(Locale.ROOT));
        if (method == null) {
            mendWorldMap(projcs, projection);
            return;
        }
        projection.rename(method.name());
        projcs.parameter("Longitude_Of_Origin").ifPresent(longitude -> longitude.rename("central_meridian"));
        if (method.axes().equals(WEST_SOUTH)) {
            negateFalseOrigin(projcs);
        }
        if (!method.axes().isEmpty()) {
            Optional<WktElement> stated = projcs.child("AXIS");
            if (stated.isEmpty()) {
                addAxes(projcs, method.axes());
            } else if (projcs.children().stream().anyMatch(EsriMending::isAxisEast)) {
                // Some writers label every first axis so, and others mean it.
                throw new FactoryException("The method " + written + " counts westwards, but an AXIS says EAST.");
            }
        }
    }

    /** GeoTools has these by name, but lacks some of their parameters. */
    private static void mendWorldMap(WktElement projcs, WktElement projection) throws FactoryException {
        Optional<WktElement> option = projcs.parameter("Option");
        Optional<String> own = WktName.forEsri(
                projection.name(), option.isPresent() ? Optional.of(option.get().number()) : Optional.empty());
        if (own.isPresent()) {
            projection.rename(own.get());
            option.ifPresent(projcs.children()::remove);
        }
    }

    private static boolean isAxisEast(WktElement element) {
        return element.is("AXIS") && element.child("EAST").isPresent();
    }

    /** ESRI turns a grid half round about its false origin by a negative scale, as for South Africa's Lo system. */
    private static void mendNegativeScale(WktElement projcs) throws FactoryException {
        Optional<WktElement> scale = projcs.parameter("Scale_Factor");
        if (scale.isEmpty() || scale.get().number() >= 0 || projcs.child("AXIS").isPresent()) {
            return;
        }
        scale.get().negate();
        negateFalseOrigin(projcs);
        addAxes(projcs, WEST_SOUTH);
    }

    /** At a pole GDAL has both axes point north, or both south, or "UNKNOWN". Their names tell which is which. */
    private static void mendPolarAxes(WktElement projcs) {
        List<WktElement> axes =
                projcs.children().stream().filter(child -> child.is("AXIS")).toList();
        if (axes.size() != 2
                || !axes.get(0).text(1).equalsIgnoreCase(axes.get(1).text(1))) {
            return;
        }
        List<String> names =
                axes.stream().map(axis -> axis.name().toLowerCase(Locale.ROOT)).toList();
        if (names.containsAll(List.of("easting", "northing"))) {
            projcs.children().removeAll(axes);
            addAxes(projcs, names.get(0).equals("easting") ? List.of("East", "North") : List.of("North", "East"));
        }
    }

    /** Weather models count longitudes from 0 to 360, which GeoTools refuses. */
    private static void wrapLongitudes(WktElement projcs) throws FactoryException {
        Optional<WktElement> unit = projcs.child("GEOGCS").flatMap(base -> base.child("UNIT"));
        if (unit.isEmpty() || Math.abs(Math.toDegrees(unit.get().number()) - 1) > 1e-6) {
            return;
        }
        for (WktElement parameter : projcs.children()) {
            if (parameter.is("PARAMETER")
                    && parameter.name().matches("(?i)central_meridian|longitude_of_.*")
                    && parameter.number() > 180
                    && parameter.number() <= 360) {
                parameter.setNumber(parameter.number() - 360);
            }
        }
    }

    /** GeoTools adds the false origin first, and then turns the axes. */
    private static void negateFalseOrigin(WktElement projcs) throws FactoryException {
        for (String name : FALSE_ORIGIN) {
            Optional<WktElement> ordinate = projcs.parameter(name);
            if (ordinate.isPresent()) {
                ordinate.get().negate();
            }
        }
    }

    private static void addAxes(WktElement projcs, List<String> directions) {
        for (String direction : directions) {
            projcs.children().add(WktElement.of("AXIS", direction + "ing", direction.toUpperCase(Locale.ROOT)));
        }
    }

    private static void dropNeedlessZeros(WktElement projcs, String method) throws FactoryException {
        ParameterDescriptorGroup known;
        try {
            known = ReferencingFactoryFinder.getMathTransformFactory(null)
                    .getDefaultParameters(method)
                    .getDescriptor();
        } catch (NoSuchIdentifierException e) {
            return;
        }
        for (String name : NEEDLESS_AT_ZERO) {
            if (projcs.parameter(name, 1) == 0
                    && known.descriptors().stream().noneMatch(any -> AbstractIdentifiedObject.nameMatches(any, name))) {
                projcs.children().remove(projcs.parameter(name).orElseThrow());
            }
        }
    }
}
