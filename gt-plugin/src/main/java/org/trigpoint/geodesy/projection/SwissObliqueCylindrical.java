package org.trigpoint.geodesy.projection;

import org.trigpoint.geodesy.Ellipsoid;

/**
 * The projection of Switzerland and Hungary: Gauss's sphere, then Mercator's projection about the great circle that runs
 * east through the origin. It equals Hotine's oblique Mercator (EPSG method 9815) with an azimuth and skew of 90 degrees,
 * where that method's formulas take the arcsine of 1 and lose half their digits.
 */
public final class SwissObliqueCylindrical implements PlaneProjection {
    private final GaussSphere sphere;
    private final Origin origin;
    private final double radius;
    private final double sinCentre;
    private final double cosCentre;

    public SwissObliqueCylindrical(Ellipsoid ellipsoid, Origin origin, double scale) {
        this.origin = origin;
        sphere = new GaussSphere(ellipsoid, origin.latitude(), origin.longitude());
        radius = scale * sphere.radius;
        sinCentre = Math.sin(sphere.latitudeOfCentre);
        cosCentre = Math.cos(sphere.latitudeOfCentre);
    }

    @Override
    public void forward(double[] p, int i) {
        double longitude = sphere.longitude(p[i]);
        double expPsi = sphere.expPsi(p[i + 1]);
        double sin = IsometricLatitude.sine(expPsi);
        double cos = IsometricLatitude.cosine(expPsi);
        double east = cos * Math.sin(longitude);
        double front = cos * Math.cos(longitude);
        double up = front * cosCentre + sin * sinCentre;
        double psi = IsometricLatitude.onSphere(sin * cosCentre - front * sinCentre, Math.sqrt(up * up + east * east));
        origin.storeGrid(radius * Angles.atan2(east, up), radius * psi, p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        double along = Angles.limit((p[i] - origin.easting()) / radius, Math.PI);
        double expPsi = IsometricLatitude.exp((p[i + 1] - origin.northing()) / radius);
        double north = IsometricLatitude.sine(expPsi);
        double cos = IsometricLatitude.cosine(expPsi);
        double up = cos * Math.cos(along);
        sphere.toEllipsoid(
                up * cosCentre - north * sinCentre, cos * Math.sin(along), up * sinCentre + north * cosCentre, p, i);
    }
}
