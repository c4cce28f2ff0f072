package org.trigpoint.geodesy.atlas;

import static java.lang.Math.abs;

import java.util.regex.Pattern;

/**
 * A numeric parameter, by PROJ's name for it.
 *
 * @param fallback its value when it is not given, or NaN
 */
public record Key(String name, double fallback, boolean required) {
    private static final Pattern ANGLE = Pattern.compile("(o_)?(lat|lon|alpha).*|azi|tilt|theta");

    /** From an entry of {@code atlas.tsv}. */
    static Key parse(String entry) {
        String[] parts = entry.split("[=!?]", -1);
        boolean open = entry.endsWith("!") || entry.endsWith("?");
        return new Key(
                parts[0], open ? Double.NaN : parts.length > 1 ? Double.parseDouble(parts[1]) : 0, entry.endsWith("!"));
    }

    /** If so, it is in degrees. */
    public boolean isAngle() {
        return ANGLE.matcher(name).matches();
    }

    /** If so, it is in metres. */
    public boolean isLength() {
        return name.matches("[Rh]|[xy]_0");
    }

    /** @throws IllegalArgumentException if it cannot have the value */
    void check(double value) {
        double most = name.contains("lat_") ? 90 : isAngle() ? 360 : Double.MAX_VALUE;
        if (!(abs(value) <= most)) {
            throw new IllegalArgumentException(name + " cannot be " + value);
        }
    }
}
