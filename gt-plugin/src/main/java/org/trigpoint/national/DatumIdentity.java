package org.trigpoint.national;

import java.util.List;
import org.trigpoint.geodesy.Ellipsoid;

/**
 * What a geodetic datum is known by.
 *
 * @param datumCodes EPSG's
 * @param crsCodes EPSG's for geographic CRSs on it, in the same order
 */
public record DatumIdentity(
        String title, Ellipsoid ellipsoid, List<Integer> datumCodes, List<Integer> crsCodes, Names names) {
    /** In metres. It allows for rounded axes, and takes WGS 84's ellipsoid for GRS 1980. */
    private static final double AXIS_TOLERANCE = 0.02;

    public boolean hasEllipsoid(double semiMajor, double semiMinor) {
        return Math.abs(semiMajor - ellipsoid.semiMajor()) < AXIS_TOLERANCE
                && Math.abs(semiMinor - ellipsoid.semiMinor()) < AXIS_TOLERANCE;
    }
}
