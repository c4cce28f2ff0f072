package org.trigpoint.geodesy.projection.conic;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.MeridianArc;
import org.trigpoint.geodesy.projection.Origin;
import org.trigpoint.geodesy.projection.PlaneProjection;

/**
 * The American polyconic (EPSG method 9818; Snyder, chapter 18). Snyder's inverse holds only near the central meridian.
 * The parallels are nested circles, so this one finds the only circle through the point, keeping it bracketed.
 */
public final class Polyconic implements PlaneProjection {
    /** Four steps are usual, and halving alone would need 50. */
    private static final int MOST_STEPS = 100;

    /** In radians: 0.06 micrometres. */
    private static final double EXACT = 1e-14;

    private final Ellipsoid ellipsoid;
    private final Origin origin;
    private final MeridianArc arc;
    private final double scale;

    public Polyconic(Ellipsoid ellipsoid, Origin origin, double scale) {
        this.ellipsoid = ellipsoid;
        this.origin = origin;
        this.scale = scale;
        arc = new MeridianArc(ellipsoid, origin.phi());
    }

    @Override
    public void forward(double[] p, int i) {
        double lambda = origin.lambda(p[i]);
        double phi = Math.toRadians(p[i + 1]);
        double sin = Math.sin(phi);
        double half = lambda * sin / 2;
        double chord = ellipsoid.primeVerticalRadius(sin) * Math.cos(phi) * lambda;
        chord *= half == 0 ? 1 : Math.sin(half) / half;
        origin.storeGrid(scale * chord * Math.cos(half), scale * (arc.length(phi) + chord * Math.sin(half)), p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        double x = (p[i] - origin.easting()) / scale;
        double y = (p[i + 1] - origin.northing()) / scale;
        double phi = Double.isNaN(x + y) ? Double.NaN : latitude(x, y);
        double sin = Math.sin(phi);
        double radius = ellipsoid.primeVerticalRadius(sin) * Math.cos(phi);
        double lambda = sin == 0 ? x / radius : Angles.atan2(x * sin, radius - (y - arc.length(phi)) * sin) / sin;
        origin.storeGeographic(lambda, phi, p, i);
    }

    /** Newton's method on the equation of a parallel's circle, times sin φ so that it holds on the equator too. */
    private double latitude(double x, double y) {
        double south = -Math.PI / 2;
        double north = Math.PI / 2;
        double phi = arc.latitude(y);
        for (int step = 0; step < MOST_STEPS; step++) {
            double sin = Math.sin(phi);
            double cos = Math.cos(phi);
            double rise = y - arc.length(phi);
            double radius = ellipsoid.primeVerticalRadius(sin) * cos;
            double square = x * x + rise * rise;
            double miss = square * sin - 2 * rise * radius;
            south = miss < 0 ? phi : south;
            north = miss > 0 ? phi : north;
            double next = phi - miss / (square * cos + 2 * radius * ellipsoid.meridianRadius(sin));
            if (Math.abs(next - phi) < EXACT) {
                return next;
            }
            phi = next > south && next < north ? next : (south + north) / 2;
        }
        return phi;
    }
}
