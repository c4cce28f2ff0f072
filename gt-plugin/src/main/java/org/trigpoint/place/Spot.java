package org.trigpoint.place;

import org.trigpoint.geodesy.Degrees;
import org.trigpoint.geodesy.Region;

/** A point of the sphere, in degrees and in metres from its centre. All distances here are chords between such points. */
record Spot(double longitude, double latitude, double x, double y, double z) {
    static final double RADIUS = Math.toDegrees(Region.METRES_PER_DEGREE);

    static Spot at(double longitude, double latitude) {
        double fromAxis = RADIUS * Degrees.cos(latitude);
        return new Spot(
                longitude,
                latitude,
                fromAxis * Degrees.cos(longitude),
                fromAxis * Degrees.sin(longitude),
                RADIUS * Degrees.sin(latitude));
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
