package org.trigpoint.grid;

import static org.trigpoint.geodesy.Fused.fma;

import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.page.Page;

/** A surface interpolated bilinearly, in the first lattice that holds the point. One that circles the globe has no seam. */
public final class SurfaceGrid implements Surface {
    /** OS's datum flag for "outside transformation area". */
    public static final int OUTSIDE = 16;

    /** A position that was transformed from the very edge may land this far out. */
    private static final double EDGE_METRES = 0.001;

    /** In cells from the middle. Short of a half, so that rounding never puts a point in two cells. */
    private static final double INNER = 0.5 - 1e-9;

    /** A lattice, with what each point would otherwise work out again. Its box includes the edge's allowance. */
    private record Sheet(Grid grid, Region box, double columnsPerUnit, double rowsPerUnit) {}

    private final Sheet[] sheets;
    private final boolean flagged;
    private final boolean overGaps;
    private final double edge;

    public SurfaceGrid(GridSet set) {
        flagged = set.kind() == GridKind.PROJECTED_HEIGHT;
        overGaps = set.interpolation() == Interpolation.BILINEAR_OVER_GAPS;
        edge = flagged ? EDGE_METRES : EDGE_METRES / Region.METRES_PER_DEGREE;
        sheets = new Sheet[set.grids().size()];
        for (int k = 0; k < sheets.length; k++) {
            Grid grid = set.grids().get(k);
            Region box = Extent.of(grid.box(), false).grownBy(edge);
            sheets[k] = new Sheet(grid, box, 1 / grid.columnSpacing(), 1 / grid.rowSpacing());
        }
    }

    /** Whether this is OS's native grid: in projected coordinates, with datum flags. */
    public boolean isFlagged() {
        return flagged;
    }

    @Override
    public double valueAt(double anyTurn, double y) {
        for (Sheet sheet : sheets) {
            Grid grid = sheet.grid;
            Region box = sheet.box;
            double x = anyTurn;
            if (!flagged && (x < box.west() || x > box.east())) {
                x -= 360 * Math.floor((x - box.west()) / 360);
            }
            double column = (x - grid.west()) * sheet.columnsPerUnit;
            double row = (y - grid.south()) * sheet.rowsPerUnit;
            int r = Math.min((int) row, grid.rows() - 2);
            if (box.contains(x, y)) {
                if (flagged && flag(grid, x, y) == OUTSIDE) {
                    return Double.NaN;
                }
                int c = Math.min((int) column, grid.columns() - 2);
                double value = grid.bilinear(c, r, 0, column - c, row - r);
                return Double.isNaN(value) ? byCorners(grid, c, c + 1, r, column - c, row - r) : value;
            }
            if (!flagged && x > grid.east() && box.contains(grid.east(), y) && circlesTheGlobe(grid)) {
                double u = (x - grid.east()) / (grid.west() + 360 - grid.east());
                return byCorners(grid, grid.columns() - 1, 0, r, u, row - r);
            }
        }
        return Double.NaN;
    }

    /** Serves the whole cells of the first lattice, and looks each up once for all its points in a row. */
    @Override
    public int addWhileEasy(double[] p, int start, int end, int gap, double sign) {
        Grid grid = sheets[0].grid;
        int i = start;
        while (i < end) {
            double west = flagged ? grid.west() : grid.west() + 360 * Math.floor((p[i] - grid.west()) * (1.0 / 360));
            double column = (p[i] - west) * sheets[0].columnsPerUnit;
            double row = (p[gap + i] - grid.south()) * sheets[0].rowsPerUnit;
            boolean inside = column >= 0 && row >= 0 && column < grid.columns() - 1 && row < grid.rows() - 1;
            int next = inside ? addInCell(p, i, end, gap, sign, west, (int) column, (int) row) : i;
            if (next == i) {
                break;
            }
            i = next;
        }
        return i;
    }

    private int addInCell(double[] p, int start, int end, int gap, double sign, double west, int c, int r) {
        Sheet sheet = sheets[0];
        Page page = sheet.grid.pageAt(c, r);
        if (!page.reaches(c + 1, r + 1)) {
            return start;
        }
        float[] values = page.values;
        int k = page.index(c, r, 0);
        int next = page.index(c + 1, r, 0) - k;
        int above = k + page.rowLength();
        double a = sign * values[k];
        double b = sign * values[k + next] - a;
        double cv = sign * values[above] - a;
        double d = sign * values[above + next] - a - b - cv;
        if (Double.isNaN(d) || (flagged && (isOutside(values, k + 1, next) || isOutside(values, above + 1, next)))) {
            return start;
        }
        double south = sheet.grid.south();
        double cellColumn = c;
        double cellRow = r;
        int i = start;
        do {
            double u = (p[i] - west) * sheet.columnsPerUnit - cellColumn;
            double v = (p[gap + i] - south) * sheet.rowsPerUnit - cellRow;
            if (!(Math.abs(u - 0.5) < INNER && Math.abs(v - 0.5) < INNER)) {
                break;
            }
            p[2 * gap + i] += fma(fma(d, u, cv), v, fma(b, u, a));
            i++;
        } while (i < end);
        return i;
    }

    private static boolean isOutside(float[] flags, int k, int next) {
        return flags[k] == OUTSIDE || flags[k + next] == OUTSIDE;
    }

    private static boolean circlesTheGlobe(Grid grid) {
        return Math.abs(360 / grid.columnSpacing() - grid.columns()) < 0.1;
    }

    /** The datum flag of a flagged grid. */
    public int flagAt(double x, double y) {
        return sheets[0].box.contains(x, y) ? flag(sheets[0].grid, x, y) : OUTSIDE;
    }

    /** The quadrant rule of OS's user guide: the nearest node, with ties going south and west. */
    private static int flag(Grid grid, double x, double y) {
        double column = (x - grid.west()) / grid.columnSpacing();
        double row = (y - grid.south()) / grid.rowSpacing();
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
