package org.trigpoint.chain;

import org.trigpoint.geodesy.Region;

/** A box of longitude and latitude by its middle and half its size, so that the antimeridian is no edge. */
public record Reach(double longitude, double latitude, double halfWidth, double halfHeight) {
    public static final Reach WORLD = new Reach(0, 0, 180, Double.POSITIVE_INFINITY);

    /** The region may cross the antimeridian with its east above 180, or below its west. */
    static Reach of(Region region) {
        double width = region.east() - region.west() + (region.east() < region.west() ? 360 : 0);
        double height = region.north() - region.south();
        return new Reach(region.west() + width / 2, region.south() + height / 2, width / 2, height / 2);
    }

    /** Grown by at least this much, on its side nearer the pole too. */
    public Reach grownBy(double metres) {
        double degrees = metres / Region.METRES_PER_DEGREE;
        double highest = Math.min(90, Math.abs(latitude) + halfHeight + degrees);
        double wider = Math.min(180, halfWidth + degrees / Math.cos(Math.toRadians(highest)));
        return new Reach(longitude, latitude, wider, halfHeight + degrees);
    }

    public boolean isWorld() {
        return halfHeight == Double.POSITIVE_INFINITY && halfWidth >= 180;
    }

    public Region region() {
        return new Region(longitude - halfWidth, latitude - halfHeight, longitude + halfWidth, latitude + halfHeight);
    }

    public boolean contains(double x, double y) {
        return Math.abs(y - latitude) <= halfHeight && degreesFromMiddle(x) <= halfWidth;
    }

    public boolean meets(Reach other) {
        return Math.abs(other.latitude - latitude) <= halfHeight + other.halfHeight
                && degreesFromMiddle(other.longitude) <= halfWidth + other.halfWidth;
    }

    public boolean holds(Reach other) {
        return Math.abs(other.latitude - latitude) + other.halfHeight <= halfHeight
                && (halfWidth >= 180 || degreesFromMiddle(other.longitude) + other.halfWidth <= halfWidth);
    }

    private double degreesFromMiddle(double x) {
        double east = Math.abs(x - longitude);
        return east <= 180 ? east : Math.abs(east - 360 * Math.rint(east / 360));
    }
}
