package org.trigpoint.place;

import org.trigpoint.geodesy.Region;

/** A point of the sphere, in degrees and in metres from its centre. All distances here are chords between such points. */
record Spot(double longitude, double latitude, double x, double y, double z) {
    static final double RADIUS = Math.toDegrees(Region.METRES_PER_DEGREE);

    static Spot at(double longitude, double latitude) {
        double lambda = Math.toRadians(longitude);
        double phi = Math.toRadians(latitude);
        double fromAxis = RADIUS * Math.cos(phi);
        return new Spot(
                longitude, latitude, fromAxis * Math.cos(lambda), fromAxis * Math.sin(lambda), RADIUS * Math.sin(phi));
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
