package org.trigpoint.epsg;

import org.trigpoint.geodesy.Region;

/**
 * One EPSG transformation in one direction, or the step between a datum ensemble and one of its members.
 *
 * @param code 0 for that step, which moves nothing
 * @param from the code of the datum at which the hop starts
 * @param accuracy in metres; EPSG writes 999 for one that it does not know
 */
public record Hop(int code, String name, int method, boolean reversed, int from, int to, double accuracy, Region area) {
    static final double UNKNOWN_ACCURACY = 999;

    Hop back() {
        return new Hop(code, name, method, !reversed, to, from, accuracy, area);
    }

    boolean isMembership() {
        return code == 0;
    }

    /** Whether its parameters change with time, so that it needs the coordinates' epoch. */
    public boolean needsEpoch() {
        return method >= 1053 && method <= 1058;
    }

    /** Whether it works on eastings and northings: a similarity or affine transformation, or grid offsets. */
    boolean isProjected() {
        return method == 9621 || method == 9624 || method == 9656;
    }

    /** Whether it is a vertical offset with a slope. */
    public boolean needsPosition() {
        return method == 1046;
    }

    boolean touches(int datum) {
        return from == datum || to == datum;
    }

    public String title() {
        return isMembership() ? name : name + (reversed ? ", reversed" : "") + " (EPSG:" + code + ")";
    }
}
