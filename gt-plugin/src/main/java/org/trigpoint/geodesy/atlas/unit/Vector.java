package org.trigpoint.geodesy.atlas.unit;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

/** A place on the unit sphere, or a direction: x points to longitude 0 on the equator, and z to the north pole. */
public record Vector(double x, double y, double z) {
    public static Vector of(double lambda, double phi) {
        double cos = cos(phi);
        return new Vector(cos * cos(lambda), cos * sin(lambda), sin(phi));
    }

    public static Vector of(Xy place) {
        return of(place.x(), place.y());
    }

    public Xy place() {
        return new Xy(atan2(y, x), atan2(z, sqrt(x * x + y * y)));
    }

    /** Turned about y, so that a latitude on meridian 0 comes to x. Then y is east of it, and z north. */
    public Vector lowered(double sin, double cos) {
        return new Vector(x * cos + z * sin, y, z * cos - x * sin);
    }

    public Vector times(double factor) {
        return new Vector(x * factor, y * factor, z * factor);
    }

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector unit() {
        return times(1 / sqrt(dot(this)));
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double angleTo(Vector other) {
        Vector normal = cross(other);
        return atan2(sqrt(normal.dot(normal)), dot(other));
    }
}
