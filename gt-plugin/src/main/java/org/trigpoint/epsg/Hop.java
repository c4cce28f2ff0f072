package org.trigpoint.epsg;

import org.trigpoint.geodesy.Region;

/**
 * One EPSG transformation, in one direction.
 *
 * @param from the code of the datum at which the hop starts
 * @param accuracy in metres; EPSG writes 999 for one that it does not know
 */
public record Hop(int code, String name, int method, boolean reversed, int from, int to, double accuracy, Region area) {
    static final double UNKNOWN_ACCURACY = 999;

    Hop back() {
        return new Hop(code, name, method, !reversed, to, from, accuracy, area);
    }

    /** Whether its parameters change with time, so that it needs the coordinates' epoch. */
    public boolean needsEpoch() {
        return method >= 1053 && method <= 1058;
    }

    public String title() {
        return name + (reversed ? ", reversed" : "") + " (EPSG:" + code + ")";
    }
}
