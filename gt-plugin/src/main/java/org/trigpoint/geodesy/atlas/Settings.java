package org.trigpoint.geodesy.atlas;

import static java.lang.Math.abs;
import static java.lang.Math.toRadians;

import java.util.Map;
import org.trigpoint.geodesy.atlas.unit.Figure;
import org.trigpoint.geodesy.atlas.unit.Vector;

/** What a formula is given. Whatever it lacks or cannot use is an IllegalArgumentException. */
record Settings(Variant variant, Figure figure, Map<String, Double> values) {
    boolean has(String key) {
        return values.containsKey(key);
    }

    boolean says(String word) {
        return variant.words().contains(word);
    }

    double number(String key) {
        Double value = values.get(key);
        if (value == null) {
            throw new IllegalArgumentException("it needs a value for " + key);
        }
        return value;
    }

    double positive(String key) {
        require(number(key) > 0, key + " must be above 0");
        return number(key);
    }

    /** Above 0, and at most 1. */
    double fraction(String key) {
        require(positive(key) <= 1, key + " must be at most 1");
        return number(key);
    }

    /** In radians. */
    double angle(String key) {
        return toRadians(number(key));
    }

    /** A latitude that is not a pole, in radians. */
    double parallel(String key) {
        require(abs(number(key)) < 90, key + " must not be a pole");
        return angle(key);
    }

    /** In semi-major axes. */
    double height() {
        return positive("h") / figure.radius;
    }

    /** The place of {@code lon_1} and {@code lat_1}, or of a later pair. */
    Vector point(int number) {
        return point("", number);
    }

    Vector point(String prefix, int number) {
        return Vector.of(angle(prefix + "lon_" + number), angle(prefix + "lat_" + number));
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
