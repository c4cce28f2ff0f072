package org.trigpoint.text.wkt1;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;

/** Rewrites what GeoTools' parser takes, and then ignores or takes for something else. */
public final class Misreadings {
    private static final double NZMG_EASTING = 2_510_000;
    private static final double NZMG_NORTHING = 6_023_150;

    private Misreadings() {}

    /** A quick test, which spares most texts a second scan. */
    public static boolean mayBeIn(String upperCase) {
        return upperCase.contains("POLAR_STEREOGRAPHIC")
                || upperCase.contains("GEOCCS")
                || upperCase.contains("ZEALAND_MAP_GRID");
    }

    public static void correct(WktElement crs) throws FactoryException {
        if (crs.is("GEOCCS")) {
            correctGeocentric(crs);
        }
        Optional<WktElement> projection = crs.child("PROJECTION");
        if (projection.isPresent() && projection.get().name().equalsIgnoreCase("Polar_Stereographic")) {
            correctPolar(crs, projection.get());
        } else if (projection.isPresent() && projection.get().name().equalsIgnoreCase("New_Zealand_Map_Grid")) {
            checkNewZealand(crs);
        }
    }

    /** GeoTools has the one grid, whatever the parameters say. */
    private static void checkNewZealand(WktElement projcs) throws FactoryException {
        Optional<WktElement> unit = projcs.child("UNIT");
        double metres = unit.isPresent() ? unit.get().number() : 1;
        double east = projcs.parameter("false_easting", NZMG_EASTING / metres) * metres - NZMG_EASTING;
        double north = projcs.parameter("false_northing", NZMG_NORTHING / metres) * metres - NZMG_NORTHING;
        if (Math.hypot(east, north) > 0.001) {
            throw new FactoryException("New_Zealand_Map_Grid is supported only with its own false origin, of 2510000 m"
                    + " and 6023150 m.");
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
        if (Math.abs(degrees) > 89.9999 || degrees == 0) {
            return;
        }
        if (projcs.parameter("scale_factor", 1) != 1) {
            throw new FactoryException("A Polar_Stereographic with a scale_factor must have its latitude_of_origin at a"
                    + " pole. With a standard parallel there, the scale_factor must be 1.");
        }
        projcs.parameter("scale_factor").ifPresent(projcs.children()::remove);
        projection.rename("Polar Stereographic (variant B)");
        latitude.get().rename("standard_parallel_1");
    }
}
