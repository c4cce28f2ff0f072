package org.trigpoint.text.wkt1;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.text.syntax.Place;
import org.trigpoint.text.syntax.RawText;

/** Rewrites what GeoTools' parser takes, and then ignores or takes for something else. */
public final class Misreadings {
    private static final double NZMG_EASTING = 2_510_000;
    private static final double NZMG_NORTHING = 6_023_150;

    /** In metres. It allows for a false origin that is written to a hundredth of a foot. */
    private static final double ROUNDED_ORIGIN = 0.003;

    /** It allows for a scale factor that is written to five decimals. */
    private static final double ROUNDED_SCALE = 1e-5;

    private Misreadings() {}

    /** A quick test, which spares most texts a second scan. */
    public static boolean mayBeIn(String upperCase) {
        return upperCase.contains("POLAR")
                || upperCase.contains("GEOCCS")
                || upperCase.contains("SOUTH ORIENTATED")
                || upperCase.contains("SEMI_M")
                || upperCase.contains("ZEALAND");
    }

    public static void correct(WktElement crs) throws FactoryException {
        if (crs.is("GEOCCS")) {
            correctGeocentric(crs);
        }
        Optional<WktElement> projection = crs.child("PROJECTION");
        String method = projection.map(element -> RawText.key(element.name())).orElse("");
        if (method.matches("(ct)?polarstereographic(varianta)?")) {
            correctPolar(crs, projection.orElseThrow());
        } else if (method.matches("(ct)?newzealandmapgrid")) {
            checkNewZealand(crs);
        } else if (method.equals("transversemercatorsouthorientated")) {
            correctSouthOrientated(crs, projection.orElseThrow());
        }
        correctSemiAxes(crs);
    }

    /**
     * Under EPSG's name GeoTools adds the false origin to the angles, and turns only axes that are stated. It refuses
     * GDAL's name, for which {@link EsriMending} does both.
     */
    private static void correctSouthOrientated(WktElement projcs, WktElement projection) throws FactoryException {
        if (projcs.child("AXIS").isEmpty()
                || projcs.parameter("false_easting", 0) != 0
                || projcs.parameter("false_northing", 0) != 0) {
            projection.rename("Transverse_Mercator_South_Orientated");
        }
    }

    /** GeoTools takes these in the CRS's unit. The Earth's size tells if they are in metres, as the spheroid's are. */
    private static void correctSemiAxes(WktElement projcs) throws FactoryException {
        Optional<WktElement> unit = projcs.child("UNIT");
        for (String name : List.of("semi_major", "semi_minor")) {
            Optional<WktElement> axis = projcs.parameter(name);
            if (axis.isPresent() && unit.isPresent()) {
                double length = axis.get().number();
                if (isEarthsRadius(length)
                        && !isEarthsRadius(length * unit.get().number())) {
                    axis.get().setNumber(length / unit.get().number());
                }
            }
        }
    }

    private static boolean isEarthsRadius(double metres) {
        return metres > 6_300_000 && metres < 6_400_000;
    }

    /** GeoTools has the one grid, whatever the parameters say. */
    private static void checkNewZealand(WktElement projcs) throws FactoryException {
        Optional<WktElement> unit = projcs.child("UNIT");
        double metres = unit.isPresent() ? unit.get().number() : 1;
        double east = projcs.parameter("false_easting", NZMG_EASTING / metres) * metres - NZMG_EASTING;
        double north = projcs.parameter("false_northing", NZMG_NORTHING / metres) * metres - NZMG_NORTHING;
        double longitude = projcs.parameter("central_meridian", projcs.parameter("longitude_of_origin", 173));
        double latitude = projcs.parameter("latitude_of_origin", -41);
        // Some writers put zeros for what the method fixes.
        boolean moved = (Math.abs(longitude - 173) > 1e-6 && longitude != 0)
                || (Math.abs(latitude + 41) > 1e-6 && latitude != 0);
        if (Math.hypot(east, north) > ROUNDED_ORIGIN || moved) {
            throw new FactoryException("New_Zealand_Map_Grid is supported only with its own false origin, of 2510000 m"
                    + " and 6023150 m at 41 S, 173 E.");
        }
    }

    /** GDAL gives both X and Y the direction OTHER. To GeoTools that is X, and Y must be EAST. */
    private static void correctGeocentric(WktElement geoccs) {
        List<WktElement> axes =
                geoccs.children().stream().filter(child -> child.is("AXIS")).toList();
        if (axes.size() == 3
                && axes.get(0).child("OTHER").isPresent()
                && axes.get(1).child("OTHER").isPresent()) {
            geoccs.children().removeAll(axes);
        }
    }

    /** GDAL gives variant B's standard parallel as a latitude of origin, of which GeoTools keeps only the sign. */
    private static void correctPolar(WktElement projcs, WktElement projection) throws FactoryException {
        Optional<WktElement> latitude = projcs.parameter("latitude_of_origin");
        Optional<WktElement> unit = projcs.child("GEOGCS").flatMap(base -> base.child("UNIT"));
        if (latitude.isEmpty() || unit.isEmpty()) {
            return;
        }
        double degrees = Math.toDegrees(latitude.get().number() * unit.get().number());
        double scale = projcs.parameter("scale_factor", 1);
        if (Math.abs(degrees) > (scale == 1 ? 89.9999 : 89.9) || degrees == 0) {
            return;
        }
        if (scale != 1 && Math.abs(scale - scaleAtPole(projcs, degrees)) > ROUNDED_SCALE) {
            throw new FactoryException(
                    "A Polar_Stereographic with a scale_factor must have its latitude_of_origin at a"
                            + " pole. With a standard parallel there, the scale_factor must be 1, or what it gives at the pole.");
        }
        projcs.parameter("scale_factor").ifPresent(projcs.children()::remove);
        projection.rename("Polar Stereographic (variant B)");
        latitude.get().rename("standard_parallel_1");
    }

    /** Some writers state it beside the standard parallel. It is k_O in Guidance Note 7-2's variant B. */
    private static double scaleAtPole(WktElement projcs, double parallel) throws FactoryException {
        double inverseFlattening = 0;
        for (WktElement element : projcs.all()) {
            if (element.is("SPHEROID")) {
                inverseFlattening = RawText.number(element.text(2), Place.START);
            }
        }
        double e = inverseFlattening == 0 ? 0 : Math.sqrt(2 * inverseFlattening - 1) / inverseFlattening;
        double sin = Math.sin(Math.toRadians(Math.abs(parallel)));
        return (1 + sin) / 2 * Math.sqrt(eccentricTerm(e, 1) / eccentricTerm(e, sin));
    }

    private static double eccentricTerm(double e, double sin) {
        return Math.pow(1 + e * sin, 1 + e) * Math.pow(1 - e * sin, 1 - e);
    }
}
