package org.trigpoint.national;

import java.util.List;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.grid.Grid;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.ShiftGrid;

/** A finer grid that a user brings, such as a German state's, laid over a national route. */
public final class UserGrid {
    /** Such grids differ from the national one by decimetres, and their neighbours should not feel them. */
    private static final double MARGIN_METRES = 2000;

    private UserGrid() {}

    /** Throws IllegalArgumentException unless the grid has a shift of longitude and latitude at every node. */
    public static Overlay over(Overlay beneath, GridSet set, String fileName) {
        if (set.kind() != GridKind.GEOGRAPHIC_SHIFT) {
            throw new IllegalArgumentException(fileName + " is not a grid of shifts in latitude and longitude");
        }
        for (Grid grid : set.grids()) {
            for (int row = 0; row < grid.rows(); row++) {
                for (int column = 0; column < grid.columns(); column++) {
                    if (Float.isNaN(grid.node(column, row, 0) + grid.node(column, row, 1))) {
                        throw new IllegalArgumentException(fileName + " has nodes with no shift");
                    }
                }
            }
        }
        return laid(set, MARGIN_METRES, beneath);
    }

    /** A grid of the NTv2 kind, which goes all the way to ETRS89, over another route. */
    static Overlay laid(GridSet grid, double marginMetres, Overlay beneath) {
        List<Step> top = List.of(Step.bounded(new ShiftGrid(grid, marginMetres)));
        return Overlay.link(top, List.of(beneath.step()), grid.extent(), true);
    }
}
