package org.trigpoint.geodesy.projection.conic;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.IsometricLatitude;
import org.trigpoint.geodesy.projection.Origin;
import org.trigpoint.geodesy.projection.PlaneProjection;

/**
 * Lambert's conformal conic projection (Guidance Note 7-2, section 3.4.1), and the polar stereographic, which is the
 * same cone opened flat (section 3.6.1.2). Latitude comes from a series in place of the note's iteration. The pole
 * opposite the apex has huge but finite coordinates.
 */
public final class LambertConic implements PlaneProjection {
    /** In degrees. Parallels closer than this are as one: the cone constant differs by under 1e-10. */
    private static final double SAME_PARALLEL = 1e-3;

    private final IsometricLatitude isometric;
    private final Cone cone;
    private final double n;
    private final double equatorRadius;

    private LambertConic(Ellipsoid ellipsoid, Origin origin, double n, double parallel, double scale) {
        double phi = Math.toRadians(parallel);
        this.n = n;
        isometric = new IsometricLatitude(ellipsoid);
        equatorRadius = scale * parallelRadius(ellipsoid, phi) / n * Math.exp(n * isometric.of(phi));
        cone = Cone.of(origin, equatorRadius * Math.exp(-n * isometric.of(origin.phi())), n);
    }

    /** With one standard parallel, in degrees, and the scale on it. */
    public static LambertConic tangent(Ellipsoid ellipsoid, Origin origin, double parallel, double scale) {
        return new LambertConic(ellipsoid, origin, Math.sin(Math.toRadians(parallel)), parallel, scale);
    }

    /** With two standard parallels, in degrees, and the scale on them. */
    public static LambertConic secant(Ellipsoid ellipsoid, Origin origin, double first, double second, double scale) {
        if (Math.abs(first - second) < SAME_PARALLEL) {
            return tangent(ellipsoid, origin, (first + second) / 2, scale);
        }
        double phi1 = Math.toRadians(first);
        double phi2 = Math.toRadians(second);
        IsometricLatitude isometric = new IsometricLatitude(ellipsoid);
        double n = Math.log(parallelRadius(ellipsoid, phi1) / parallelRadius(ellipsoid, phi2))
                / (isometric.of(phi2) - isometric.of(phi1));
        return new LambertConic(ellipsoid, origin, n, first, scale);
    }

    /** The polar stereographic projection that is true to scale on the origin's parallel. */
    public static LambertConic polar(Ellipsoid ellipsoid, Origin origin) {
        return new LambertConic(ellipsoid, origin, Math.signum(origin.latitude()), origin.latitude(), 1);
    }

    private static double parallelRadius(Ellipsoid ellipsoid, double phi) {
        return ellipsoid.primeVerticalRadius(Math.sin(phi)) * Math.cos(phi);
    }

    @Override
    public void forward(double[] p, int i) {
        double r = equatorRadius * Math.exp(-n * isometric.of(Math.toRadians(p[i + 1])));
        cone.storeGrid(r, n * cone.origin().lambda(p[i]), p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        double psi = -Math.log(cone.radius(p, i) / equatorRadius) / n;
        cone.origin().storeGeographic(cone.angle(p, i) / n, isometric.toLatitude(psi), p, i);
    }
}
