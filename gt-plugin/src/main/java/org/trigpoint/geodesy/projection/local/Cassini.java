package org.trigpoint.geodesy.projection.local;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.MeridianArc;
import org.trigpoint.geodesy.projection.Origin;

/**
 * The Cassini-Soldner projection (EPSG method 9806; Guidance Note 7-2, section 3.5.2), and Vanua Levu's hyperbolic form
 * of it (method 9833; section 3.5.2.1).
 */
public final class Cassini extends RefinedInverseProjection {
    private final MeridianArc arc;

    /** The factor of the northing's cube that the hyperbolic form takes off. */
    private final double cubic;

    public Cassini(Ellipsoid ellipsoid, Origin origin, boolean hyperbolic) {
        super(ellipsoid, origin);
        arc = new MeridianArc(ellipsoid, origin.phi());
        cubic = hyperbolic ? 1 : 0;
    }

    @Override
    public void forward(double[] p, int i) {
        double phi = Math.toRadians(p[i + 1]);
        double sin = Math.sin(phi);
        double cos = Math.cos(phi);
        double tan = sin / cos;
        double e2 = ellipsoid.eccentricitySquared();
        double nu = ellipsoid.primeVerticalRadius(sin);
        double a = origin.lambda(p[i]) * cos;
        double a2 = a * a;
        double t = tan * tan;
        double c = e2 * cos * cos / (1 - e2);
        double easting = nu * a * (1 - t * a2 * (1.0 / 6 + (8 - t + 8 * c) * a2 / 120));
        double x = arc.length(phi) + nu * tan * a2 * (0.5 + (5 - t + 6 * c) * a2 / 24);
        origin.storeGrid(easting, x - cubic * x * x * x / (6 * ellipsoid.meridianRadius(sin) * nu), p, i);
    }

    /** Cassini's projection of a sphere, about the foot of the point on the central meridian. */
    @Override
    void estimate(double x, double y, double[] p, int i) {
        double a = ellipsoid.semiMajor();
        double foot = arc.latitude(y + cubic * y * y * y / (6 * a * a));
        double sin = Math.sin(foot);
        double d = Angles.limit(x / ellipsoid.primeVerticalRadius(sin), Math.PI / 2);
        double lambda = Angles.atan2(Math.sin(d), Math.cos(d) * Math.cos(foot));
        origin.storeGeographic(lambda, Math.asin(sin * Math.cos(d)), p, i);
    }
}
