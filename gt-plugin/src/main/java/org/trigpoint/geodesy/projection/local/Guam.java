package org.trigpoint.geodesy.projection.local;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.MeridianArc;
import org.trigpoint.geodesy.projection.Origin;

/** Guam's simplified azimuthal equidistant projection (EPSG method 9831; Guidance Note 7-2, section 3.6.3.2). */
public final class Guam extends RefinedInverseProjection {
    private final MeridianArc arc;

    public Guam(Ellipsoid ellipsoid, Origin origin) {
        super(ellipsoid, origin);
        arc = new MeridianArc(ellipsoid, origin.phi());
    }

    @Override
    public void forward(double[] p, int i) {
        double lambda = origin.lambda(p[i]);
        double phi = Math.toRadians(p[i + 1]);
        double sin = Math.sin(phi);
        double x = ellipsoid.primeVerticalRadius(sin) * Math.cos(phi) * lambda;
        origin.storeGrid(x, arc.length(phi) + x * lambda * sin / 2, p, i);
    }

    @Override
    void estimate(double x, double y, double[] p, int i) {
        double foot = arc.latitude(y);
        double nu = ellipsoid.primeVerticalRadius(Math.sin(foot));
        double phi = arc.latitude(y - x * x * Math.tan(foot) / (2 * nu));
        origin.storeGeographic(x / (ellipsoid.primeVerticalRadius(Math.sin(phi)) * Math.cos(phi)), phi, p, i);
    }
}
