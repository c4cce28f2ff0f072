package org.trigpoint.grid;

import org.trigpoint.geodesy.Region;

/** A surface interpolated bilinearly, in the first lattice that holds the point. One that circles the globe has no seam. */
public final class SurfaceGrid implements Surface {
    /** OS's datum flag for "outside transformation area". */
    public static final int OUTSIDE = 16;

    /** A position that was transformed from the very edge may land this far out. */
    private static final double EDGE_METRES = 0.001;

    private final Grid[] grids;
    private final boolean flagged;
    private final boolean overGaps;
    private final double edge;

    public SurfaceGrid(GridSet set) {
        grids = set.grids().toArray(new Grid[0]);
        flagged = set.kind() == GridKind.PROJECTED_HEIGHT;
        overGaps = set.interpolation() == Interpolation.BILINEAR_OVER_GAPS;
        edge = flagged ? EDGE_METRES : EDGE_METRES / Region.METRES_PER_DEGREE;
    }

    /** Whether this is OS's native grid: in projected coordinates, with datum flags. */
    public boolean isFlagged() {
        return flagged;
    }

    @Override
    public double valueAt(double anyTurn, double y) {
        for (Grid grid : grids) {
            double x = anyTurn;
            if (!flagged && (x < grid.west() - edge || x > grid.east() + edge)) {
                x -= 360 * Math.floor((x - grid.west() + edge) / 360);
            }
            double column = (x - grid.west()) / grid.columnSpacing();
            double row = (y - grid.south()) / grid.rowSpacing();
            int r = Math.min((int) row, grid.rows() - 2);
            if (holds(grid, x, y)) {
                if (flagged && flag(grid, column, row) == OUTSIDE) {
                    return Double.NaN;
                }
                int c = Math.min((int) column, grid.columns() - 2);
                double value = grid.bilinear(c, r, 0, column - c, row - r);
                return Double.isNaN(value) ? byCorners(grid, c, c + 1, r, column - c, row - r) : value;
            }
            if (!flagged && x > grid.east() && holds(grid, grid.east(), y) && circlesTheGlobe(grid)) {
                double u = (x - grid.east()) / (grid.west() + 360 - grid.east());
                return byCorners(grid, grid.columns() - 1, 0, r, u, row - r);
            }
        }
        return Double.NaN;
    }

    private static boolean circlesTheGlobe(Grid grid) {
        return Math.abs(360 / grid.columnSpacing() - grid.columns()) < 0.1;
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

    /** A point on a node's own line needs nothing from the far side, which may have no data. */
    private double byCorners(Grid grid, int left, int right, int r, double u, double v) {
        double east = snap(u, edge / grid.columnSpacing());
        double north = snap(v, edge / grid.rowSpacing());
        double sum = 0;
        double weights = 0;
        for (int corner = 0; corner < 4; corner++) {
            double weight = (corner % 2 == 0 ? 1 - east : east) * (corner < 2 ? 1 - north : north);
            float value = grid.node(corner % 2 == 0 ? left : right, r + corner / 2, 0);
            if (weight > 0 && !(overGaps && Float.isNaN(value))) {
                sum += weight * value;
                weights += weight;
            }
        }
        return sum / weights;
    }

    private static double snap(double fraction, double slack) {
        return fraction < slack ? 0 : fraction > 1 - slack ? 1 : fraction;
    }
}
