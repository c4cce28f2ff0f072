package org.trigpoint.geodesy;

/** Carries a point from one ellipsoid to another through geocentric coordinates. */
public record GeocentricShift(Ellipsoid source, Helmert helmert, Ellipsoid target) {
    public GeocentricShift inverse() {
        return new GeocentricShift(target, helmert.inverse(), source);
    }

    /** Moves the longitude and latitude of a point at this height, and returns its height on the target ellipsoid. */
    public double apply(double[] p, int i, double height) {
        double longitude = Math.toRadians(p[i]);
        double latitude = Math.toRadians(p[i + 1]);
        double sin = Math.sin(latitude);
        double radius = source.primeVerticalRadius(sin);
        double fromAxis = (radius + height) * Math.cos(latitude);
        double x = fromAxis * Math.cos(longitude);
        double y = fromAxis * Math.sin(longitude);
        double z = (radius * (1 - source.eccentricitySquared()) + height) * sin;
        return toGeographic(helmert.apply(0, x, y, z), helmert.apply(1, x, y, z), helmert.apply(2, x, y, z), p, i);
    }

    /** As {@link #apply}, for the point on the source normal that has this height on the target ellipsoid. */
    public void applyAtTargetHeight(double[] p, int i, double targetHeight) {
        double longitude = p[i];
        double latitude = p[i + 1];
        double excess = apply(p, i, targetHeight) - targetHeight;
        p[i] = longitude;
        p[i + 1] = latitude;
        // The two heights differ in scale by 20 ppm at most, so one correction leaves no error in position.
        apply(p, i, targetHeight - excess);
    }

    /** Bowring's formula, which is good to a micrometre within 10 km of the surface. */
    private double toGeographic(double x, double y, double z, double[] p, int i) {
        double a = target.semiMajor();
        double b = target.semiMinor();
        double e2 = target.eccentricitySquared();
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

    /** The planar mapping for points on the source ellipsoid itself, in both directions, so that it inverts exactly. */
    public Mapping onSourceEllipsoid() {
        GeocentricShift back = inverse();
        return Mapping.of((p, i) -> apply(p, i, 0), (p, i) -> back.applyAtTargetHeight(p, i, 0));
    }
}
