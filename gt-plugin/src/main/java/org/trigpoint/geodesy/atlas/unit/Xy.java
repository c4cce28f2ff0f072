package org.trigpoint.geodesy.atlas.unit;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

/** A point of a map; or a longitude and a latitude, in radians. */
public record Xy(double x, double y) {
    /** Outside the domain, or off the map. */
    public static final Xy NONE = new Xy(Double.NaN, Double.NaN);

    public boolean exists() {
        return Double.isFinite(x) && Double.isFinite(y);
    }

    public Xy plus(double dx, double dy) {
        return new Xy(x + dx, y + dy);
    }

    public Xy times(double factor) {
        return new Xy(x * factor, y * factor);
    }

    /** As complex numbers. */
    public Xy times(Xy other) {
        return new Xy(x * other.x - y * other.y, x * other.y + y * other.x);
    }

    /** Anticlockwise about the origin. */
    public Xy turned(double angle) {
        return times(new Xy(cos(angle), sin(angle)));
    }

    public double distance(Xy other) {
        return sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }
}
