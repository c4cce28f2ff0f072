package org.trigpoint.geodesy.projection.conic;

import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.Origin;

/**
 * Polar coordinates about the apex of a conic projection: the r and theta of Guidance Note 7-2, section 3.4. Radii are
 * negative on a cone whose apex is in the south.
 *
 * @param originRadius r at the origin, in metres
 * @param sign 1 for an apex in the north, -1 for one in the south
 */
record Cone(Origin origin, double originRadius, double sign) {
    /** Below this cone constant the apex is so far away that rounding there costs more than 0.01 mm. */
    private static final double FLATTEST = 1e-4;

    /** @throws IllegalArgumentException if the cone constant n makes a cylinder */
    static Cone of(Origin origin, double originRadius, double n) {
        if (!(Math.abs(n) >= FLATTEST)) {
            throw new IllegalArgumentException("its standard parallels are on the equator, or mirror each other in it");
        }
        return new Cone(origin, originRadius, Math.signum(n));
    }

    void storeGrid(double r, double theta, double[] p, int i) {
        origin.storeGrid(r * Math.sin(theta), originRadius - r * Math.cos(theta), p, i);
    }

    double radius(double[] p, int i) {
        double x = p[i] - origin.easting();
        double y = originRadius - (p[i + 1] - origin.northing());
        return sign * Math.sqrt(x * x + y * y);
    }

    double angle(double[] p, int i) {
        return Angles.atan2(sign * (p[i] - origin.easting()), sign * (originRadius - (p[i + 1] - origin.northing())));
    }
}
