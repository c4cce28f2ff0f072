package org.trigpoint.geodesy.projection.conic;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.MeridianArc;
import org.trigpoint.geodesy.projection.Origin;
import org.trigpoint.geodesy.projection.PlaneProjection;

/**
 * Lambert's conic projection with the spacing of the parallels cut off at the third order (EPSG method 9817; Guidance
 * Note 7-2, section 3.4.1.7). The inverse solves the cubic in closed form where the note iterates.
 */
public final class LambertNearConformal implements PlaneProjection {
    private final MeridianArc arc;
    private final Cone cone;
    private final double n;
    private final double scale;

    /** The note's A. */
    private final double cubic;

    public LambertNearConformal(Ellipsoid ellipsoid, Origin origin, double scale) {
        n = Math.sin(origin.phi());
        double nu = ellipsoid.primeVerticalRadius(n);
        this.scale = scale;
        arc = new MeridianArc(ellipsoid, origin.phi());
        cone = Cone.of(origin, scale * nu / Math.tan(origin.phi()), n);
        cubic = 1 / (6 * ellipsoid.meridianRadius(n) * nu);
    }

    @Override
    public void forward(double[] p, int i) {
        double m = arc.length(Math.toRadians(p[i + 1]));
        double r = cone.originRadius() - scale * (m + cubic * m * m * m);
        cone.storeGrid(r, n * cone.origin().lambda(p[i]), p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        double unit = 2 / Math.sqrt(3 * cubic);
        double w = 3 * (cone.originRadius() - cone.radius(p, i)) / (scale * unit);
        double root = Math.cbrt(Math.abs(w) + Math.sqrt(w * w + 1));
        double m = Math.copySign(unit * (root - 1 / root) / 2, w);
        cone.origin().storeGeographic(cone.angle(p, i) / n, arc.latitude(m), p, i);
    }
}
