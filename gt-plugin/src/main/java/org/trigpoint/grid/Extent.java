package org.trigpoint.grid;

import java.util.List;
import org.trigpoint.geodesy.Region;

/**
 * A box in a grid's own axes, and the scale that turns them into metres near enough for a margin.
 *
 * @param turn 360 if x is a longitude, else 0
 */
public record Extent(Region box, double metresPerUnitEast, double metresPerUnitNorth, double turn) {
    /** A point this far out is on the edge, to within rounding. */
    public static final double EDGE_METRES = 1e-4;

    static Extent of(Region box, boolean geographic) {
        return geographic
                ? new Extent(box, box.metresPerDegreeEast(), Region.METRES_PER_DEGREE, 360)
                : new Extent(box, 1, 1, 0);
    }

    static Region around(List<Region> boxes) {
        Region all = boxes.get(0);
        for (Region box : boxes) {
            all = new Region(
                    Math.min(all.west(), box.west()),
                    Math.min(all.south(), box.south()),
                    Math.max(all.east(), box.east()),
                    Math.max(all.north(), box.north()));
        }
        return all;
    }

    /** Another box, at the same scale. */
    Extent with(Region other) {
        return new Extent(other, metresPerUnitEast, metresPerUnitNorth, turn);
    }

    public Region grownBy(double metres) {
        double x = metres / metresPerUnitEast;
        double y = metres / metresPerUnitNorth;
        return new Region(box.west() - x, box.south() - y, box.east() + x, box.north() + y);
    }

    /** The turn of a longitude that is nearest to the box. */
    public double wrap(double x) {
        double fromMiddle = x - (box.west() + box.east()) / 2;
        return turn == 0 || Math.abs(fromMiddle) <= 180 ? x : x - turn * Math.rint(fromMiddle / turn);
    }

    double clampX(double x) {
        return x < box.west() ? box.west() : x > box.east() ? box.east() : x;
    }

    double clampY(double y) {
        return y < box.south() ? box.south() : y > box.north() ? box.north() : y;
    }

    /** NaN for NaN. */
    double metresOutside(double x, double y) {
        double east = (x - clampX(x)) * metresPerUnitEast;
        double north = (y - clampY(y)) * metresPerUnitNorth;
        return east == 0 && north == 0 ? 0 : Math.max(0, Math.sqrt(east * east + north * north) - EDGE_METRES);
    }
}
