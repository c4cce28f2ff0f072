package org.trigpoint.cli.crs;

/**
 * One ordinate of a CRS.
 *
 * @param name what its column is called: easting, southing, latitude, height
 * @param unitSize the unit, in metres or degrees
 */
public record Axis(Role role, String name, String abbreviation, boolean angular, double unitSize) {
    /** EAST is the east-west axis whichever way it points. A geocentric X, Y and Z take the roles in this order. */
    public enum Role {
        EAST,
        NORTH,
        HEIGHT
    }

    public boolean inDegrees() {
        return angular && Math.abs(unitSize - 1) < 1e-9;
    }

    public boolean inMetres() {
        return !angular && unitSize == 1;
    }

    /** The unit on the ground, roughly: a degree counts as it does along a meridian. */
    public double metres() {
        return angular ? unitSize * 111_000 : unitSize;
    }

    /** Enough for 0.1 mm on the ground. */
    public int decimals() {
        return (angular ? 9 : 4) + (int) Math.max(0, Math.ceil(Math.log10(unitSize) - 1e-9));
    }
}
