package org.trigpoint.geodesy;

import org.trigpoint.geodesy.projection.Angles;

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
        double fromAxis = Geocentric.distanceFromAxis(source, sin, Math.cos(latitude), height);
        double x = fromAxis * Math.cos(longitude);
        double y = fromAxis * Math.sin(longitude);
        double z = Geocentric.distanceFromEquator(source, sin, height);
        double before = p[i];
        double shiftedHeight = Geocentric.toGeographic(
                target, helmert.apply(0, x, y, z), helmert.apply(1, x, y, z), helmert.apply(2, x, y, z), p, i);
        p[i] = Angles.onSideOf(before, p[i], p[i + 1]);
        return shiftedHeight;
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

    /** The mapping with ellipsoidal heights. A NaN height stays NaN, and its point moves as if at height 0. */
    public Mapping withHeights() {
        return Mapping.of(this::applyWithHeight, inverse()::applyWithHeight);
    }

    private void applyWithHeight(double[] p, int i) {
        boolean known = !Double.isNaN(p[i + 2]);
        double height = apply(p, i, known ? p[i + 2] : 0);
        p[i + 2] = known ? height : Double.NaN;
    }

    /**
     * EPSG's planar mapping, which takes the height as 0 on whichever ellipsoid the point comes from. The two zeros differ,
     * so there and back misses by millimetres.
     */
    public Mapping atZeroHeight() {
        GeocentricShift back = inverse();
        return Mapping.of((p, i) -> apply(p, i, 0), (p, i) -> back.apply(p, i, 0));
    }

    /** The planar mapping for points on the source ellipsoid itself, in both directions, so that it inverts exactly. */
    public Mapping onSourceEllipsoid() {
        GeocentricShift back = inverse();
        return Mapping.of((p, i) -> apply(p, i, 0), (p, i) -> back.applyAtTargetHeight(p, i, 0));
    }
}
