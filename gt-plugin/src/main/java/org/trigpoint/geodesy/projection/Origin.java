package org.trigpoint.geodesy.projection;

/**
 * The point that ties a grid to the ellipsoid.
 *
 * @param latitude in degrees
 * @param longitude in degrees, which is also the central meridian
 * @param easting in metres
 * @param northing in metres
 */
public record Origin(double latitude, double longitude, double easting, double northing) {
    /** The latitude in radians. */
    public double phi() {
        return Math.toRadians(latitude);
    }

    /** The angle from the central meridian to a longitude in degrees, the short way round, in radians. */
    public double lambda(double degrees) {
        return Math.toRadians(Angles.wrap(degrees - longitude));
    }

    /** Stores a grid position, given in metres from the origin. */
    public void storeGrid(double x, double y, double[] p, int i) {
        store(easting + x, northing + y, p, i);
    }

    /** Stores a position given in radians from the central meridian and equator. One off the map is held at its edge. */
    public void storeGeographic(double lambda, double phi, double[] p, int i) {
        store(
                Angles.wrap(longitude + Angles.limit(Math.toDegrees(lambda), 180)),
                Angles.limit(Math.toDegrees(phi), 90),
                p,
                i);
    }

    /** Stores both ordinates, or two NaNs if either is one. */
    public static void store(double first, double second, double[] p, int i) {
        boolean unknown = Double.isNaN(first) || Double.isNaN(second);
        p[i] = unknown ? Double.NaN : first;
        p[i + 1] = unknown ? Double.NaN : second;
    }
}
