package org.trigpoint.geodesy.projection.local;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.Origin;
import org.trigpoint.geodesy.projection.PlaneProjection;

/**
 * The plane of a Colombian city, at the city's height (EPSG method 1052; Guidance Note 7-2, section 3.7.3). The inverse
 * undoes the forward formula exactly, where the note's takes the radii of curvature of the equator.
 */
public final class ColombiaUrban implements PlaneProjection {
    /** G changes by 1e-5 between equator and pole at most, so each step gains five digits. */
    private static final int STEPS = 3;

    private final Ellipsoid ellipsoid;
    private final Origin origin;
    private final double height;
    private final double originRho;
    private final double a;
    private final double b;

    /** The height of the plane is in metres. */
    public ColombiaUrban(Ellipsoid ellipsoid, Origin origin, double height) {
        double sin = Math.sin(origin.phi());
        double nu = ellipsoid.primeVerticalRadius(sin);
        this.ellipsoid = ellipsoid;
        this.origin = origin;
        this.height = height;
        originRho = ellipsoid.meridianRadius(sin);
        a = 1 + height / nu;
        b = Math.tan(origin.phi()) / (2 * originRho * nu);
    }

    @Override
    public void forward(double[] p, int i) {
        double phi = Math.toRadians(p[i + 1]);
        double along = parallelRadius(phi) * origin.lambda(p[i]);
        origin.storeGrid(a * along, g(phi) * originRho * (phi - origin.phi() + b * along * along), p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        double along = (p[i] - origin.easting()) / a;
        double y = p[i + 1] - origin.northing();
        double phi = origin.phi();
        for (int step = 0; step < STEPS; step++) {
            phi = Angles.limit(origin.phi() + y / (g(phi) * originRho) - b * along * along, Math.PI / 2);
        }
        origin.storeGeographic(along / parallelRadius(phi), phi, p, i);
    }

    private double g(double phi) {
        return 1 + height / ellipsoid.meridianRadius(Math.sin((phi + origin.phi()) / 2));
    }

    private double parallelRadius(double phi) {
        return ellipsoid.primeVerticalRadius(Math.sin(phi)) * Math.cos(phi);
    }
}
