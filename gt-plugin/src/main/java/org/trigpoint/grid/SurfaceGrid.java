package org.trigpoint.grid;

import org.trigpoint.geodesy.Region;

/** The height of a geoid or chart datum above the ellipsoid, interpolated bilinearly. NaN where the model has none. */
public final class SurfaceGrid {
    /** OS's datum flag for "outside transformation area". */
    public static final int OUTSIDE = 16;

    /** A position that was transformed from the very edge may land this far out. */
    private static final double EDGE_METRES = 0.001;

    private final Grid[] grids;
    private final boolean flagged;
    private final double edge;

    public SurfaceGrid(GridSet set) {
        grids = set.grids().toArray(new Grid[0]);
        flagged = set.kind() == GridKind.PROJECTED_HEIGHT;
        edge = flagged ? EDGE_METRES : EDGE_METRES / Region.METRES_PER_DEGREE;
    }

    /** Whether this is OS's native grid: in projected coordinates, with datum flags. */
    public boolean isFlagged() {
        return flagged;
    }

    public double heightAt(double x, double y) {
        for (Grid grid : grids) {
            if (holds(grid, x, y)) {
                double column = (x - grid.west()) / grid.columnSpacing();
                double row = (y - grid.south()) / grid.rowSpacing();
                return flagged && flag(grid, column, row) == OUTSIDE ? Double.NaN : interpolate(grid, column, row);
            }
        }
        return Double.NaN;
    }

    /** The datum flag of a flagged grid. */
    public int flagAt(double x, double y) {
        Grid grid = grids[0];
        return holds(grid, x, y)
                ? flag(grid, (x - grid.west()) / grid.columnSpacing(), (y - grid.south()) / grid.rowSpacing())
                : OUTSIDE;
    }

    private boolean holds(Grid grid, double x, double y) {
        return x >= grid.west() - edge
                && y >= grid.south() - edge
                && x <= grid.east() + edge
                && y <= grid.north() + edge;
    }

    /** The quadrant rule of OS's user guide: the nearest node, with ties going south and west. */
    private static int flag(Grid grid, double column, double row) {
        return (int) grid.node((int) Math.ceil(column - 0.5), (int) Math.ceil(row - 0.5), 1);
    }

    private double interpolate(Grid grid, double column, double row) {
        int c = Math.min((int) column, grid.columns() - 2);
        int r = Math.min((int) row, grid.rows() - 2);
        double u = column - c;
        double v = row - r;
        double slackU = edge / grid.columnSpacing();
        double lower = between(grid.node(c, r, 0), grid.node(c + 1, r, 0), u, slackU);
        double upper = between(grid.node(c, r + 1, 0), grid.node(c + 1, r + 1, 0), u, slackU);
        return between(lower, upper, v, edge / grid.rowSpacing());
    }

    /** A point on a node's own line needs nothing from the far side, which may have no data. */
    private static double between(double first, double second, double fraction, double slack) {
        if (fraction < slack) {
            return first;
        }
        return fraction > 1 - slack ? second : first + fraction * (second - first);
    }
}
