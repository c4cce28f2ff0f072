package org.trigpoint.geodesy.projection;

import org.trigpoint.geodesy.Ellipsoid;

/**
 * Lambert's cylindrical equal-area projection of the ellipsoid (EPSG method 9835). The origin's latitude is the
 * standard parallel; northings count from the equator. On the meridian 0 longitudes are not wrapped, so that a map can
 * run on past 180 degrees, as with GeoTools' own world projections.
 */
public final class CylindricalEqualArea implements PlaneProjection {
    /** Newton's method starts within 0.002 of the sine, and each step squares that and divides it by 50 or more. */
    private static final int STEPS = 3;

    private final Origin origin;
    private final double e2;
    private final double metresPerDegree;
    private final double metresPerQ;
    private final double polarQ;

    public CylindricalEqualArea(Ellipsoid ellipsoid, Origin origin) {
        if (Math.abs(origin.latitude()) >= 90) {
            throw new IllegalArgumentException("its standard parallel is a pole");
        }
        double radius = ellipsoid.primeVerticalRadius(Math.sin(origin.phi())) * Math.cos(origin.phi());
        this.origin = origin;
        e2 = ellipsoid.eccentricitySquared();
        metresPerDegree = Math.toRadians(radius);
        metresPerQ = ellipsoid.semiMajor() * ellipsoid.semiMajor() / (2 * radius);
        polarQ = q(1);
    }

    /** The radius of the sphere with the ellipsoid's area, in metres: R_A in Guidance Note 7-2. */
    public static double authalicRadius(Ellipsoid ellipsoid) {
        return ellipsoid.semiMajor()
                * Math.sqrt(new CylindricalEqualArea(ellipsoid, new Origin(0, 0, 0, 0)).polarQ / 2);
    }

    @Override
    public void forward(double[] p, int i) {
        double x = metresPerDegree * wrap(p[i] - origin.longitude());
        origin.storeGrid(x, metresPerQ * q(Math.sin(Math.toRadians(p[i + 1]))), p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        double q = Angles.limit((p[i + 1] - origin.northing()) / metresPerQ, polarQ);
        double sin = q / polarQ;
        for (int step = 0; step < STEPS; step++) {
            double w2 = 1 - e2 * sin * sin;
            sin += (q - q(sin)) * w2 * w2 / (2 * (1 - e2));
        }
        double longitude = wrap(origin.longitude() + (p[i] - origin.easting()) / metresPerDegree);
        Origin.store(longitude, Math.toDegrees(Math.asin(Angles.limit(sin, 1))), p, i);
    }

    private double wrap(double degrees) {
        return origin.longitude() == 0 ? degrees : Angles.wrap(degrees);
    }

    /** The area between the equator and a latitude, over pi a^2. */
    private double q(double sin) {
        double e = Math.sqrt(e2);
        double atanhOverE = e == 0 ? sin : Math.log1p(2 * e * sin / (1 - e * sin)) / (2 * e);
        return (1 - e2) * (sin / (1 - e2 * sin * sin) + atanhOverE);
    }
}
