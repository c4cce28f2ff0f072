package org.trigpoint.geodesy.projection.world;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.CylindricalEqualArea;
import org.trigpoint.geodesy.projection.Origin;

/** Equal Earth on the ellipsoid (EPSG method 1078; Guidance Note 7-2, section 3.7.4). */
public final class EqualEarth extends Pseudocylindrical {
    private static final double A1 = 1.340264;
    private static final double A2 = -0.081106;
    private static final double A3 = 0.000893;
    private static final double A4 = 0.003796;
    private static final double SIN_60 = Math.sqrt(3) / 2;

    /** Newton's method starts within 0.07 radians, and the fourth step leaves only rounding. */
    private static final int STEPS = 5;

    /** Its northings are in proportion to the sine of the authalic latitude. */
    private final CylindricalEqualArea cylinder;

    private final double polarNorthing;

    public EqualEarth(Ellipsoid ellipsoid, Origin origin) {
        super(origin, CylindricalEqualArea.authalicRadius(ellipsoid));
        cylinder = new CylindricalEqualArea(ellipsoid, new Origin(0, 0, 0, 0));
        double[] pole = {0, 90};
        cylinder.forward(pole, 0);
        polarNorthing = pole[1];
    }

    @Override
    void parallelAt(double latitude, double[] p, int i) {
        p[i] = 0;
        p[i + 1] = latitude;
        cylinder.forward(p, i);
        double theta = Math.asin(SIN_60 * p[i + 1] / polarNorthing);
        p[i] = width(theta);
        p[i + 1] = northing(theta);
    }

    @Override
    void parallelOf(double northing, double[] p, int i) {
        double y = Math.min(northing, northing(Math.PI / 3));
        double theta = y / A1;
        for (int step = 0; step < STEPS; step++) {
            theta -= (northing(theta) - y) / slope(theta);
        }
        p[i] = 0;
        p[i + 1] = polarNorthing * Math.sin(theta) / SIN_60;
        cylinder.inverse(p, i);
        p[i] = width(theta);
    }

    private static double northing(double theta) {
        double t2 = theta * theta;
        return theta * (A1 + t2 * (A2 + t2 * t2 * (A3 + t2 * A4)));
    }

    private static double slope(double theta) {
        double t2 = theta * theta;
        return A1 + t2 * (3 * A2 + t2 * t2 * (7 * A3 + t2 * 9 * A4));
    }

    private static double width(double theta) {
        return Math.cos(theta) / (SIN_60 * slope(theta));
    }
}
