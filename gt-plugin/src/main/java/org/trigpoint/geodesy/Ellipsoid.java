package org.trigpoint.geodesy;

import java.io.Serializable;

/**
 * An ellipsoid of revolution.
 *
 * @param semiMajor the equatorial radius, in metres
 * @param flattening (a - b) / a, which is 0 for a sphere
 */
public record Ellipsoid(double semiMajor, double flattening) implements Serializable {
    /** EPSG:7019. */
    public static final Ellipsoid GRS80 = new Ellipsoid(6378137, 1 / 298.257222101);

    /** EPSG:7001. */
    public static final Ellipsoid AIRY_1830 = new Ellipsoid(6377563.396, 1 / 299.3249646);

    /** EPSG:7002. */
    public static final Ellipsoid AIRY_MODIFIED = new Ellipsoid(6377340.189, 1 / 299.3249646);

    /** EPSG:7004. */
    public static final Ellipsoid BESSEL_1841 = new Ellipsoid(6377397.155, 1 / 299.1528128);

    public Ellipsoid {
        if (!(Double.isFinite(semiMajor) && semiMajor > 0 && flattening >= 0 && flattening < 1)) {
            throw new IllegalArgumentException(
                    "No ellipsoid has a semi-major axis of " + semiMajor + " m and a flattening of " + flattening);
        }
    }

    public static Ellipsoid ofAxes(double semiMajor, double semiMinor) {
        return new Ellipsoid(semiMajor, (semiMajor - semiMinor) / semiMajor);
    }

    public double semiMinor() {
        return semiMajor * (1 - flattening);
    }

    public double eccentricitySquared() {
        return flattening * (2 - flattening);
    }

    /** The radius of curvature in the prime vertical, nu, in metres. */
    public double primeVerticalRadius(double sinLatitude) {
        return semiMajor / Math.sqrt(1 - eccentricitySquared() * sinLatitude * sinLatitude);
    }

    /** The radius of curvature of the meridian, rho, in metres. */
    public double meridianRadius(double sinLatitude) {
        double w2 = 1 - eccentricitySquared() * sinLatitude * sinLatitude;
        return semiMajor * (1 - eccentricitySquared()) / (w2 * Math.sqrt(w2));
    }
}
