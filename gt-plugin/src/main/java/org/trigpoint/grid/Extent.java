package org.trigpoint.grid;

import static org.trigpoint.geodesy.Block.Y;

import java.util.List;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Region;

/**
 * A box in a grid's own axes, and the scale that turns them into metres near enough for a margin.
 *
 * @param turn 360 if x is a longitude, else 0
 */
public record Extent(Region box, double metresPerUnitEast, double metresPerUnitNorth, double turn) {
    /** A point this far out is on the edge, to within rounding. */
    public static final double EDGE_METRES = 1e-4;

    public static Extent of(Region box, boolean geographic) {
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

    /** For a weight that is 1 in this box, and 0 from so far beyond it. */
    public Cover cover(Region other, double marginMetres) {
        double middle = (other.west() + other.east()) / 2;
        double west = other.west() + (wrap(middle) - middle);
        double east = other.east() + (wrap(middle) - middle);
        if (box.contains(west, other.south()) && box.contains(east, other.north())) {
            return Cover.ALL;
        }
        double across = Math.max(0, Math.max(box.west() - east, west - box.east())) * metresPerUnitEast;
        double along =
                Math.max(0, Math.max(box.south() - other.north(), other.south() - box.north())) * metresPerUnitNorth;
        return Math.hypot(across, along) > marginMetres + 1 ? Cover.NONE : Cover.PART;
    }

    /** A move, and a weight that fades across a margin round this box, which is asked before the move or after it. */
    BoundedMapping.Weighing weighing(Formula move, boolean before, double marginMetres) {
        return BoundedMapping.Weighing.of(
                move, before, (p, count, weights) -> weighAll(p, count, weights, 1 / marginMetres));
    }

    private void weighAll(double[] p, int count, int weights, double perMetre) {
        double middleX = (box.west() + box.east()) / 2;
        double middleY = (box.south() + box.north()) / 2;
        double halfWidth = (box.east() - box.west()) / 2;
        double halfHeight = (box.north() - box.south()) / 2;
        double furthest = turn > 0 ? turn / 2 : Double.POSITIVE_INFINITY;
        double perUnitEast = metresPerUnitEast * perMetre;
        double perUnitNorth = metresPerUnitNorth * perMetre;
        double edge = EDGE_METRES * perMetre;
        for (int i = 0; i < count; i++) {
            double across = Math.abs(p[i] - middleX);
            double east = (across - halfWidth) * perUnitEast;
            double north = (Math.abs(p[Y + i] - middleY) - halfHeight) * perUnitNorth;
            if (east <= 0 && north >= east) {
                p[weights + i] = BoundedMapping.fade(north - edge);
            } else if (north <= 0 && across <= furthest) {
                p[weights + i] = BoundedMapping.fade(east - edge);
            } else {
                double metres = metresOutside(wrap(p[i]), p[Y + i]);
                p[weights + i] = Double.isNaN(metres) ? metres : BoundedMapping.fade(metres * perMetre);
            }
        }
    }

    /** NaN for NaN. */
    double metresOutside(double x, double y) {
        double east = (x - clampX(x)) * metresPerUnitEast;
        double north = (y - clampY(y)) * metresPerUnitNorth;
        return east == 0 && north == 0 ? 0 : Math.max(0, Math.sqrt(east * east + north * north) - EDGE_METRES);
    }
}
