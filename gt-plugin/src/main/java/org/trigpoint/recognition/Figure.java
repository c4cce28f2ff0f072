package org.trigpoint.recognition;

import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import si.uom.NonSI;
import si.uom.SI;

/** A datum's ellipsoid in metres, and its prime meridian in degrees as the writer meant it. */
record Figure(double semiMajor, double semiMinor, double meridian) {
    /** In metres. It allows for rounded axes, and takes WGS 84's ellipsoid for GRS 1980. */
    private static final double AXIS_TOLERANCE = 0.02;

    /** In degrees: it allows for Ferro written to five decimals. */
    private static final double MERIDIAN_TOLERANCE = 1e-5;

    static Figure of(GeodeticDatum datum) {
        Ellipsoid ellipsoid = datum.getEllipsoid();
        double metres = SI.METRE.equals(ellipsoid.getAxisUnit())
                ? 1
                : ellipsoid.getAxisUnit().getConverterTo(SI.METRE).convert(1.0);
        PrimeMeridian meridian = datum.getPrimeMeridian();
        return new Figure(
                ellipsoid.getSemiMajorAxis() * metres,
                ellipsoid.getSemiMinorAxis() * metres,
                isInDegreesDespiteItsUnit(meridian) ? meridian.getGreenwichLongitude() : degrees(meridian));
    }

    /**
     * ESRI and GDAL write the prime meridian in degrees whatever the CRS's unit, and GeoTools reads it in that unit. The
     * number tells which was meant, since it is one of EPSG's meridians in only one of the two.
     */
    static boolean isInDegreesDespiteItsUnit(PrimeMeridian meridian) {
        double number = meridian.getGreenwichLongitude();
        return Math.abs(number - degrees(meridian)) > MERIDIAN_TOLERANCE
                && isEpsgMeridian(number)
                && !isEpsgMeridian(degrees(meridian));
    }

    private static boolean isEpsgMeridian(double degrees) {
        return DatumTable.meridians().stream().anyMatch(known -> Math.abs(known - degrees) <= MERIDIAN_TOLERANCE);
    }

    private static double degrees(PrimeMeridian meridian) {
        double number = meridian.getGreenwichLongitude();
        return number == 0
                ? 0
                : meridian.getAngularUnit().getConverterTo(NonSI.DEGREE_ANGLE).convert(number);
    }

    boolean hasEllipsoidOf(KnownDatum datum) {
        return Math.abs(semiMajor - datum.semiMajor()) < AXIS_TOLERANCE
                && Math.abs(semiMinor - datum.semiMinor()) < AXIS_TOLERANCE;
    }

    boolean hasMeridianOf(KnownDatum datum) {
        return Math.abs(meridian - datum.primeMeridian()) <= MERIDIAN_TOLERANCE;
    }
}
