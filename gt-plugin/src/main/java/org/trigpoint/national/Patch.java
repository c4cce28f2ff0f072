package org.trigpoint.national;

import java.util.ArrayList;
import java.util.List;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.ShiftGrid;

/**
 * A procedure that holds in a bounded area.
 *
 * @param entry from the national longitude and latitude to the coordinates in which the shift works
 * @param reversed whether the shift is published in the direction from ETRS89
 * @param exit from the shifted coordinates to ETRS89
 * @param region a box around the area
 */
record Patch(List<Step> entry, BoundedMapping shift, boolean reversed, List<Step> exit, Region region) {
    /** Over this, the largest gap to a fallback, 7 m, changes the scale by 2 parts in 10,000. */
    static final double MARGIN_METRES = 50_000;

    /** A grid of the NTv2 kind, which goes all the way to ETRS89. */
    static Patch ofGrid(GridSet grid, double marginMetres) {
        return new Patch(List.of(), new ShiftGrid(grid, marginMetres), false, List.of(), ShiftGrid.extent(grid));
    }

    /** The procedure, carried on beyond its area. */
    List<Step> extended() {
        return around(shift);
    }

    /** The procedure, giving NaN beyond its area. */
    List<Step> inside() {
        return around(shift.inside());
    }

    private List<Step> around(Mapping middle) {
        List<Step> steps = new ArrayList<>(entry);
        steps.add(new Step(middle, reversed, shift.isSmooth() ? Step.Kind.SMOOTH : Step.Kind.EXACT));
        steps.addAll(exit);
        return steps;
    }

    /** Steps that leave a point where the patch has no weight as it is, and give NaN for any other. */
    List<Step> outside() {
        Formula guard = (p, i) -> {
            if (weightAfterEntry(p, i) != 0) {
                p[i] = Double.NaN;
            }
        };
        List<Step> steps = new ArrayList<>(entry);
        steps.add(Step.of(Mapping.of(guard, guard), shift.isRagged() ? Step.Kind.EXACT : Step.Kind.SMOOTH_GUARD));
        steps.addAll(Step.reversed(entry));
        return steps;
    }

    /** For a point on the national datum, which is left as it is. */
    double weight(double[] p, int i) {
        double longitude = p[i];
        double latitude = p[i + 1];
        for (int k = 0; k < entry.size(); k++) {
            entry.get(k).apply(p, i);
        }
        double weight = weightAfterEntry(p, i);
        p[i] = longitude;
        p[i + 1] = latitude;
        return weight;
    }

    private double weightAfterEntry(double[] p, int i) {
        double x = p[i];
        double y = p[i + 1];
        if (reversed) {
            shift.inverse(p, i);
        }
        double weight = shift.weight(p, i);
        p[i] = x;
        p[i + 1] = y;
        return weight;
    }
}
