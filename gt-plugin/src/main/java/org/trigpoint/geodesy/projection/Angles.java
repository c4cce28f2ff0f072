package org.trigpoint.geodesy.projection;

/** Trigonometry for the inner loops. */
public final class Angles {
    private static final int STEPS = 64;
    private static final double[] ARCTANGENTS = new double[STEPS + 1];

    static {
        for (int k = 0; k <= STEPS; k++) {
            ARCTANGENTS[k] = Math.atan((double) k / STEPS);
        }
    }

    private Angles() {}

    /** As {@link Math#atan2}, to 1e-15 radians. Java 17 makes a native call for that. */
    public static double atan2(double y, double x) {
        double absX = Math.abs(x);
        double absY = Math.abs(y);
        boolean steep = absY > absX;
        double ratio = steep ? absX / absY : absY / absX;
        if (!(ratio > 0)) {
            return Math.atan2(y, x);
        }
        int k = (int) (ratio * STEPS + 0.5);
        double node = (double) k / STEPS;
        double u = (ratio - node) / (1 + ratio * node);
        double u2 = u * u;
        double angle = ARCTANGENTS[k] + u * (1 - u2 * (1.0 / 3 - u2 * (1.0 / 5 - u2 * (1.0 / 7))));
        if (steep) {
            angle = Math.PI / 2 - angle;
        }
        return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
    }

    /** The same longitude, between -180 and 180 degrees. */
    public static double wrap(double degrees) {
        return Math.abs(degrees) <= 180 ? degrees : Math.IEEEremainder(degrees, 360);
    }

    /**
     * A shifted longitude, on the side of the antimeridian where it began, though that be a little beyond 180. Otherwise
     * a polygon round the world would have both its sides at one longitude. One that began over a degree beyond is left,
     * except next to a pole, where an earlier shift may have swung it by up to half a turn.
     */
    public static double onSideOf(double before, double after, double latitude) {
        boolean crossed = Math.abs(after - before) > 180 && Math.abs(before) <= (Math.abs(latitude) > 89 ? 540 : 181);
        return crossed ? after + 360 * Math.rint((before - after) / 360) : after;
    }

    /** The value, held between minus and plus the largest. NaN stays NaN. */
    public static double limit(double value, double largest) {
        return Math.max(-largest, Math.min(largest, value));
    }

    /** sin(x) / x from x squared, for |x| below 0.05. Minus x squared gives sinh(x) / x. */
    static double smallSinc(double x2) {
        return 1 - x2 * (1.0 / 6 - x2 * (1.0 / 120 - x2 * (1.0 / 5040)));
    }

    /** cos(x) from x squared, for |x| below 0.05. Minus x squared gives cosh(x). */
    static double smallCos(double x2) {
        return 1 - x2 * (0.5 - x2 * (1.0 / 24 - x2 * (1.0 / 720)));
    }
}
