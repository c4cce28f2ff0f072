package org.trigpoint.place;

import org.trigpoint.geodesy.Region;

/** A point of the sphere, in degrees and in metres from its centre. All distances here are chords between such points. */
record Spot(double longitude, double latitude, double x, double y, double z) {
    static final double RADIUS = Math.toDegrees(Region.METRES_PER_DEGREE);

    /** The sine and cosine of each whole degree of a turn. */
    private static final double[] CIRCLE = circle();

    private static double[] circle() {
        double[] circle = new double[2 * 360];
        for (int degree = 0; degree < 360; degree++) {
            circle[2 * degree] = Math.sin(Math.toRadians(degree));
            circle[2 * degree + 1] = Math.cos(Math.toRadians(degree));
        }
        return circle;
    }

    static Spot at(double longitude, double latitude) {
        double fromAxis = RADIUS * sine(latitude, 90);
        return new Spot(
                longitude,
                latitude,
                fromAxis * sine(longitude, 90),
                fromAxis * sine(longitude, 0),
                RADIUS * sine(latitude, 0));
    }

    /** Of an angle and some whole degrees more. The series are good to the last bit or two over half a degree. */
    private static double sine(double degrees, int more) {
        double whole = Math.rint(degrees);
        double d = Math.toRadians(degrees - whole);
        double d2 = d * d;
        int k = 2 * Math.floorMod((int) whole + more, 360);
        return CIRCLE[k] * (1 - d2 * (0.5 - d2 * (1.0 / 24 - d2 * (1.0 / 720))))
                + CIRCLE[k + 1] * d * (1 - d2 * (1.0 / 6 - d2 * (1.0 / 120)));
    }

    /** The same meridian, from -180 to 180. */
    static double wrapped(double longitude) {
        return Math.abs(longitude) <= 180 ? longitude : Math.IEEEremainder(longitude, 360);
    }

    static double clamped(double latitude) {
        return latitude > 90 ? 90 : latitude < -90 ? -90 : latitude;
    }

    double distance(Spot other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
