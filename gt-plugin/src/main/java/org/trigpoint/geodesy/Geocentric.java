package org.trigpoint.geodesy;

/** From longitude, latitude and ellipsoidal height to geocentric X, Y and Z (EPSG method 9602). */
public record Geocentric(Ellipsoid ellipsoid) implements Mapping {
    @Override
    public void forward(double[] p, int i) {
        double longitude = Math.toRadians(p[i]);
        double latitude = Math.toRadians(p[i + 1]);
        double height = p[i + 2];
        double sin = Math.sin(latitude);
        double fromAxis = distanceFromAxis(ellipsoid, sin, Math.cos(latitude), height);
        p[i] = fromAxis * Math.cos(longitude);
        p[i + 1] = fromAxis * Math.sin(longitude);
        p[i + 2] = distanceFromEquator(ellipsoid, sin, height);
    }

    @Override
    public void inverse(double[] p, int i) {
        p[i + 2] = toGeographic(ellipsoid, p[i], p[i + 1], p[i + 2], p, i);
    }

    static double distanceFromAxis(Ellipsoid ellipsoid, double sinLatitude, double cosLatitude, double height) {
        return (ellipsoid.primeVerticalRadius(sinLatitude) + height) * cosLatitude;
    }

    static double distanceFromEquator(Ellipsoid ellipsoid, double sinLatitude, double height) {
        return (ellipsoid.primeVerticalRadius(sinLatitude) * (1 - ellipsoid.eccentricitySquared()) + height)
                * sinLatitude;
    }

    /** Sets the point's longitude and latitude, and returns its height. Bowring's formula is good to a micrometre within 10 km of the surface. */
    static double toGeographic(Ellipsoid ellipsoid, double x, double y, double z, double[] p, int i) {
        double a = ellipsoid.semiMajor();
        double b = ellipsoid.semiMinor();
        double e2 = ellipsoid.eccentricitySquared();
        double fromAxis = Math.sqrt(x * x + y * y);
        double norm = 1 / Math.sqrt(z * a * z * a + fromAxis * b * fromAxis * b);
        double sinQ = z * a * norm;
        double cosQ = fromAxis * b * norm;
        double up = z + e2 / (1 - e2) * b * sinQ * sinQ * sinQ;
        double out = fromAxis - e2 * a * cosQ * cosQ * cosQ;
        double length = Math.sqrt(up * up + out * out);
        double sin = up / length;
        p[i] = Math.toDegrees(Math.atan2(y, x));
        p[i + 1] = Math.toDegrees(Math.atan2(up, out));
        return fromAxis * out / length + z * sin - a * Math.sqrt(1 - e2 * sin * sin);
    }
}
