package org.trigpoint.grid;

import java.util.List;

/**
 * The lattices of one model.
 *
 * @param grids a child comes before its parent, so the first that holds a point is the one to use
 */
public record GridSet(GridKind kind, List<Grid> grids) {
    public GridSet {
        grids = List.copyOf(grids);
        if (grids.isEmpty()) {
            throw new IllegalArgumentException("there is no grid");
        }
    }
}
