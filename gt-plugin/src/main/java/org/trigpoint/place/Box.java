package org.trigpoint.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trigpoint.geodesy.Region;

/** A {@link Region} on the sphere, where longitudes come round and meridians meet. */
final class Box {
    static final Region WORLD = new Region(-180, -90, 180, 90);

    final Region region;

    /** On the equator. */
    private final Spot west;

    private final Spot east;

    /** On the prime meridian. */
    private final Spot south;

    private final Spot north;

    Box(Region given) {
        region = normal(given);
        west = Spot.at(region.west(), 0);
        east = Spot.at(region.east(), 0);
        south = Spot.at(0, region.south());
        north = Spot.at(0, region.north());
    }

    /** With its west from -180 up to 180, and its east no less. EPSG gives the east of a box across 180 as less. */
    static Region normal(Region box) {
        double width = box.east() - box.west();
        if (!(Double.isFinite(width) && width >= -360 && box.south() <= box.north())) {
            throw new IllegalArgumentException("Not a box of west, south, east and north: " + box);
        }
        // Adding zero turns -0.0 into 0.0, which the text and equals would tell apart.
        double south = Spot.clamped(box.south()) + 0.0;
        double north = Spot.clamped(box.north()) + 0.0;
        if (width >= 360) {
            return new Region(-180, south, 180, north);
        }
        double turns = Math.abs(box.west()) < 180 ? 0 : 360 * Math.floor((box.west() + 180) / 360);
        return new Region(box.west() - turns + 0.0, south, box.east() - turns + (width < 0 ? 360 : 0), north);
    }

    /** Takes in everything within a distance. */
    static Region grown(Region box, double metres) {
        double angle = 2 * Math.asin(Math.min(1, metres / (2 * Spot.RADIUS)));
        double south = box.south() - Math.toDegrees(angle);
        double north = box.north() + Math.toDegrees(angle);
        double cosine = Math.cos(Math.toRadians(Math.max(-box.south(), box.north())));
        double sideways =
                south <= -90 || north >= 90 ? 360 : Math.toDegrees(Math.asin(Math.min(1, Math.sin(angle) / cosine)));
        return normal(new Region(box.west() - sideways, south, box.east() + sideways, north));
    }

    /** What two normal boxes share, in the longitudes of the second: none, one or two boxes. */
    static List<Region> overlaps(Region one, Region other) {
        double south = Math.max(one.south(), other.south());
        double north = Math.min(one.north(), other.north());
        List<Region> shared = new ArrayList<>(0);
        for (int turn = -360; turn <= 360 && south <= north; turn += 360) {
            double west = Math.max(one.west() + turn, other.west());
            double east = Math.min(one.east() + turn, other.east());
            if (west <= east) {
                shared.add(new Region(west, south, east, north));
            }
        }
        return shared;
    }

    /** The narrowest box round one or more. */
    static Region around(List<Region> boxes) {
        double[] wests = new double[boxes.size()];
        double[] easts = new double[wests.length];
        double south = 90;
        double north = -90;
        for (int k = 0; k < wests.length; k++) {
            Region box = normal(boxes.get(k));
            wests[k] = box.west();
            easts[k] = box.east();
            south = Math.min(south, box.south());
            north = Math.max(north, box.north());
        }
        // There is a gap where as many boxes have ended as have begun.
        Arrays.sort(wests);
        Arrays.sort(easts);
        double reached = easts[easts.length - 1] - 360;
        Region narrowest = new Region(-180, south, 180, north);
        double widestGap = 0;
        for (int k = 0; k < wests.length; k++) {
            if (wests[k] - reached > widestGap) {
                widestGap = wests[k] - reached;
                narrowest = new Region(wests[k], south, Math.max(wests[k], reached + 360), north);
            }
            reached = Math.max(reached, easts[k]);
        }
        return narrowest;
    }

    /** In square degrees of the equator. */
    static double size(Region box) {
        return (box.east() - box.west())
                * (box.north() - box.south())
                * box.metresPerDegreeEast()
                / Region.METRES_PER_DEGREE;
    }

    /** Takes a longitude from -180 to 180. */
    boolean contains(double longitude, double latitude) {
        return latitude >= region.south() && latitude <= region.north() && spans(longitude, longitude);
    }

    /** Takes a normal box. */
    boolean contains(Region other) {
        return other.south() >= region.south() && other.north() <= region.north() && spans(other.west(), other.east());
    }

    private boolean spans(double from, double to) {
        return (from >= region.west() ? to : to + 360) <= region.east() || region.east() - region.west() >= 360;
    }

    double distance(Spot spot) {
        if (contains(spot.longitude(), spot.latitude())) {
            return 0;
        }
        double out = spans(spot.longitude(), spot.longitude())
                ? Math.sqrt(spot.x() * spot.x() + spot.y() * spot.y())
                : Math.max(spot.x() * west.x() + spot.y() * west.y(), spot.x() * east.x() + spot.y() * east.y())
                        / Spot.RADIUS;
        // In the plane of the box's nearest meridian, the spot is at (out, z), and the box is an arc.
        double z = spot.z();
        boolean abreast = out > 0 && z * south.x() >= out * south.z() && z * north.x() <= out * north.z();
        double product = abreast
                ? Math.sqrt(out * out + z * z) * Spot.RADIUS
                : Math.max(out * south.x() + z * south.z(), out * north.x() + z * north.z());
        return Math.sqrt(Math.max(0, 2 * (Spot.RADIUS * Spot.RADIUS - product)));
    }
}
