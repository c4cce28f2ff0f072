package org.trigpoint.geodesy.projection.conic;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.MeridianArc;
import org.trigpoint.geodesy.projection.Origin;
import org.trigpoint.geodesy.projection.PlaneProjection;

/** Bonne's equal-area projection (EPSG method 9827; Guidance Note 7-2, section 3.4.4). */
public final class Bonne implements PlaneProjection {
    private final Ellipsoid ellipsoid;
    private final MeridianArc arc;
    private final Cone cone;

    public Bonne(Ellipsoid ellipsoid, Origin origin) {
        double sin = Math.sin(origin.phi());
        this.ellipsoid = ellipsoid;
        arc = new MeridianArc(ellipsoid, origin.phi());
        cone = Cone.of(origin, ellipsoid.primeVerticalRadius(sin) / Math.tan(origin.phi()), sin);
    }

    @Override
    public void forward(double[] p, int i) {
        double phi = Math.toRadians(p[i + 1]);
        double r = cone.originRadius() - arc.length(phi);
        cone.storeGrid(r, parallelRadius(phi) * cone.origin().lambda(p[i]) / r, p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        double r = cone.radius(p, i);
        double phi = arc.latitude(cone.originRadius() - r);
        double theta = cone.angle(p, i);
        cone.origin().storeGeographic(theta == 0 ? 0 : r * theta / parallelRadius(phi), phi, p, i);
    }

    private double parallelRadius(double phi) {
        return ellipsoid.primeVerticalRadius(Math.sin(phi)) * Math.cos(phi);
    }
}
