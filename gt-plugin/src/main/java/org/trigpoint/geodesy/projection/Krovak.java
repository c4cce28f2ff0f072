package org.trigpoint.geodesy.projection;

import org.trigpoint.geodesy.Ellipsoid;

/**
 * Krovak's oblique conformal conic projection, north orientated and with no false origin: x is minus the westing and y
 * is minus the southing (EPSG method 1041; Guidance Note 7-2, section 3.4.2).
 *
 * <p>It uses the note's wide-range formula for the angle D, so the globe is cut only along the meridian of origin
 * beyond the cone's apex. Latitude comes from a series in place of the note's iteration.
 */
public final class Krovak implements PlaneProjection {
    /** EPSG:5514, from longitudes east of Greenwich. */
    public static final Krovak S_JTSK = onBessel(30 + 17.0 / 60 + 17.30311 / 3600);

    private final GaussSphere sphere;
    private final double sinAlpha;
    private final double cosAlpha;
    private final double n;
    private final double equatorRadius;

    /** Angles are in degrees. The scale is that on the pseudo standard parallel. */
    public Krovak(
            Ellipsoid ellipsoid,
            double latitudeOfCentre,
            double longitudeOfOrigin,
            double coneCoLatitude,
            double pseudoStandardParallel,
            double scale) {
        sphere = new GaussSphere(ellipsoid, latitudeOfCentre, longitudeOfOrigin);
        sinAlpha = Math.sin(Math.toRadians(coneCoLatitude));
        cosAlpha = Math.cos(Math.toRadians(coneCoLatitude));
        n = Math.sin(Math.toRadians(pseudoStandardParallel));
        double cos = Math.cos(Math.toRadians(pseudoStandardParallel));
        equatorRadius = scale * sphere.radius * cos / n * Math.exp(n * IsometricLatitude.onSphere(n, cos));
    }

    static Krovak onBessel(double coneCoLatitude) {
        return new Krovak(Ellipsoid.BESSEL_1841, 49.5, 24 + 50.0 / 60, coneCoLatitude, 78.5, 0.9999);
    }

    @Override
    public void forward(double[] p, int i) {
        double v = sphere.longitude(p[i]);
        double expPsi = sphere.expPsi(p[i + 1]);
        double sinU = IsometricLatitude.sine(expPsi);
        double cosU = IsometricLatitude.cosine(expPsi);
        double front = cosU * Math.cos(v);
        double east = cosU * Math.sin(v);
        double south = cosAlpha * front - sinAlpha * sinU;
        double sinT = cosAlpha * sinU + sinAlpha * front;
        double cosT = Math.sqrt(south * south + east * east);
        double r = equatorRadius * Math.exp(-n * IsometricLatitude.onSphere(sinT, cosT));
        double theta = n * Angles.atan2(east, south);
        p[i] = r * Math.sin(theta);
        p[i + 1] = -r * Math.cos(theta);
    }

    @Override
    public void inverse(double[] p, int i) {
        double x = p[i] / equatorRadius;
        double y = p[i + 1] / equatorRadius;
        double d = Angles.atan2(x, -y) / n;
        double expPsi = IsometricLatitude.exp(-0.5 * Math.log(x * x + y * y) / n);
        double sinT = IsometricLatitude.sine(expPsi);
        double cosT = IsometricLatitude.cosine(expPsi);
        double south = cosT * Math.cos(d);
        sphere.toEllipsoid(
                cosAlpha * south + sinAlpha * sinT, cosT * Math.sin(d), cosAlpha * sinT - sinAlpha * south, p, i);
    }
}
