package org.trigpoint.geodesy.projection.world;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.Origin;

/**
 * Mollweide's projection of the sphere of the semi-major axis (Snyder, chapter 31). His θ is counted from the pole here,
 * as δ = π - 2θ, since Newton's method on θ itself crawls there.
 */
public final class Mollweide extends Pseudocylindrical {
    private static final double HEIGHT = Math.sqrt(2);

    /** From the first term of the series, the fourth step leaves only rounding. */
    private static final int STEPS = 5;

    /** Below this δ the first term is good to a micrometre, and a step would only add rounding. */
    private static final double SMALL = 1e-4;

    public Mollweide(Ellipsoid ellipsoid, Origin origin) {
        super(origin, ellipsoid.semiMajor());
    }

    @Override
    void parallelAt(double latitude, double[] p, int i) {
        double half = Math.sin(Math.toRadians(90 - latitude) / 2);
        double cap = 2 * Math.PI * half * half;
        double delta = Math.cbrt(6 * cap);
        for (int step = 0; step < STEPS && delta > SMALL; step++) {
            delta -= (delta - Math.sin(delta) - cap) / (1 - Math.cos(delta));
        }
        p[i] = width(delta);
        p[i + 1] = HEIGHT * Math.cos(delta / 2);
    }

    @Override
    void parallelOf(double northing, double[] p, int i) {
        double delta = 2 * Math.acos(Math.min(1, northing / HEIGHT));
        p[i] = width(delta);
        p[i + 1] = 90 - Math.toDegrees(2 * Math.asin(Math.sqrt((delta - Math.sin(delta)) / (2 * Math.PI))));
    }

    /** As GeoTools does, since beside a pole a box's corner is many turns off the map. The edge keeps its side. */
    @Override
    double rolled(double degrees) {
        return Math.abs(degrees) < 180 + 1e-6 ? Angles.limit(degrees, 180) : Angles.wrap(degrees);
    }

    /** Never quite 0, so that the pole has a longitude. */
    private static double width(double delta) {
        return Math.max(1e-16, 2 * HEIGHT / Math.PI * Math.sin(delta / 2));
    }
}
