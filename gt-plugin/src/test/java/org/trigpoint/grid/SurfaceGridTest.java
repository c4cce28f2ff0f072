package org.trigpoint.grid;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;

public class SurfaceGridTest {
    private static SurfaceGrid cell(GridKind kind, float... values) {
        return new SurfaceGrid(new GridSet(kind, List.of(new Grid(0, 0, 1000, 1000, 2, 2, values.length / 4, values))));
    }

    /** The rule is in OS's user guide, under "determine the appropriate datum flag". */
    @Test
    public void theFlagIsTheQuadrantsAndDeadCentreIsSouthWest() {
        SurfaceGrid grid = cell(GridKind.PROJECTED_HEIGHT, 50, 1, 51, 2, 52, 3, 53, 15);
        assertEquals(1, grid.flagAt(500, 500));
        assertEquals(2, grid.flagAt(500.001, 500));
        assertEquals(3, grid.flagAt(500, 500.001));
        assertEquals(15, grid.flagAt(1000, 1000));
        assertEquals(16, grid.flagAt(1001, 1000));
    }

    @Test
    public void flagSixteenHasNoHeightInItsOwnQuadrantOnly() {
        SurfaceGrid grid = cell(GridKind.PROJECTED_HEIGHT, 50, 15, 51, 16, 52, 15, 53, 15);
        assertEquals(50.9, grid.valueAt(400, 250), 1e-9);
        assertEquals(Double.NaN, grid.valueAt(600, 250), 0);
    }

    @Test
    public void theEdgeOfAHoleIsInside() {
        SurfaceGrid grid = cell(GridKind.GEOGRAPHIC_HEIGHT, 50, 51, Float.NaN, 53);
        assertEquals(50.25, grid.valueAt(250, 0), 1e-9);
        assertEquals(52, grid.valueAt(1000, 500), 1e-9);
        assertEquals(Double.NaN, grid.valueAt(250, 1), 0);
    }
}
