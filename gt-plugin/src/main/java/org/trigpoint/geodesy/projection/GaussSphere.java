package org.trigpoint.geodesy.projection;

import org.trigpoint.geodesy.Ellipsoid;

/**
 * Gauss's conformal mapping of the ellipsoid onto the sphere that fits it best at one latitude. Longitudes are
 * stretched by a little over 1, so the mapping overlaps itself in a narrow strip opposite the central meridian.
 */
final class GaussSphere {
    /** In metres. */
    final double radius;

    /** The latitude of the centre on the sphere, in radians. */
    final double latitudeOfCentre;

    private final IsometricLatitude isometric;
    private final double centralMeridian;
    private final double stretch;
    private final double offset;

    GaussSphere(Ellipsoid ellipsoid, double latitudeOfCentre, double centralMeridian) {
        double phi = Math.toRadians(latitudeOfCentre);
        double sin = Math.sin(phi);
        double e2 = ellipsoid.eccentricitySquared();
        isometric = new IsometricLatitude(ellipsoid);
        radius = Math.sqrt(ellipsoid.meridianRadius(sin) * ellipsoid.primeVerticalRadius(sin));
        stretch = Math.sqrt(1 + e2 * Math.pow(Math.cos(phi), 4) / (1 - e2));
        this.centralMeridian = centralMeridian;
        this.latitudeOfCentre = Math.asin(sin / stretch);
        offset = IsometricLatitude.onSphere(sin / stretch, Math.cos(this.latitudeOfCentre))
                - stretch * isometric.of(phi);
    }

    /** The sphere's longitude from the central meridian, in radians, for a longitude in degrees. */
    double longitude(double degrees) {
        return stretch * Math.toRadians(Angles.wrap(degrees - centralMeridian));
    }

    /** The exponential of the sphere's isometric latitude, for a latitude in degrees. */
    double expPsi(double degrees) {
        return IsometricLatitude.exp(stretch * isometric.of(Math.toRadians(degrees)) + offset);
    }

    /** Stores the longitude and latitude of a unit vector, whose front is on the central meridian at the equator. */
    void toEllipsoid(double front, double east, double north, double[] p, int i) {
        double psi = IsometricLatitude.onSphere(north, Math.sqrt(front * front + east * east));
        p[i] = Angles.wrap(centralMeridian + Math.toDegrees(Angles.atan2(east, front) / stretch));
        p[i + 1] = Math.toDegrees(isometric.toLatitude((psi - offset) / stretch));
    }
}
