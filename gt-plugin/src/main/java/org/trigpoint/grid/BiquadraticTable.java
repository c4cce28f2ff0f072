package org.trigpoint.grid;

import java.util.Arrays;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Step;

/**
 * A shift in metres from a table with a ragged outline, interpolated through the 3 x 3 nodes around the nearest one. As
 * that method defines it, the surface has small steps halfway between nodes.
 *
 * <p>The weight is 1 wherever the four nodes around a point have values, and falls to 0 across the next cell. So that
 * there is something to fade, the table is grown outwards with the means of neighbouring nodes.
 */
public final class BiquadraticTable implements BoundedMapping {
    /** The fade is one cell wide, and its interpolation reaches one node further. */
    private static final int RINGS = 2;

    private final double west;
    private final double south;
    private final double columnsPerMetre;
    private final double rowsPerMetre;
    private final int columns;
    private final int rows;
    private final double[] shifts;
    private final boolean[] published;
    private final boolean[] surrounded;

    public BiquadraticTable(Grid grid) {
        int border = RINGS + 1;
        west = grid.west() - border * grid.columnSpacing();
        south = grid.south() - border * grid.rowSpacing();
        columnsPerMetre = 1 / grid.columnSpacing();
        rowsPerMetre = 1 / grid.rowSpacing();
        columns = grid.columns() + 2 * border;
        rows = grid.rows() + 2 * border;
        shifts = new double[2 * columns * rows];
        published = new boolean[columns * rows];
        surrounded = new boolean[columns * rows];
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                int node = (row + border) * columns + column + border;
                published[node] = !Float.isNaN(grid.node(column, row, 0) + grid.node(column, row, 1));
                if (published[node]) {
                    shifts[2 * node] = grid.node(column, row, 0);
                    shifts[2 * node + 1] = grid.node(column, row, 1);
                }
            }
        }
        boolean[] known = published;
        for (int ring = 0; ring < RINGS; ring++) {
            known = grow(known, ring == 0);
        }
    }

    private boolean[] grow(boolean[] known, boolean firstRing) {
        boolean[] grown = Arrays.copyOf(known, known.length);
        for (int node = columns + 1; node < known.length - columns - 1; node++) {
            int count = 0;
            double east = 0;
            double north = 0;
            for (int k = 0; k < 9; k++) {
                int neighbour = node + (k / 3 - 1) * columns + k % 3 - 1;
                if (known[neighbour]) {
                    count++;
                    east += shifts[2 * neighbour];
                    north += shifts[2 * neighbour + 1];
                }
            }
            if (!known[node] && count > 0) {
                grown[node] = true;
                shifts[2 * node] = east / count;
                shifts[2 * node + 1] = north / count;
            }
            surrounded[node] |= firstRing && count == 9;
        }
        return grown;
    }

    @Override
    public void forward(double[] p, int i) {
        addShift(p[i], p[i + 1], p, i, 1);
    }

    /** The shift is under a metre and changes by 1 part in 10,000, so two steps leave a hundredth of a micrometre. */
    @Override
    public void inverse(double[] p, int i) {
        double x = p[i];
        double y = p[i + 1];
        addShift(x, y, p, i, -1);
        double nearX = p[i];
        double nearY = p[i + 1];
        p[i] = x;
        p[i + 1] = y;
        addShift(nearX, nearY, p, i, -1);
    }

    /** Returns whether all nine nodes were published ones. Far from the table the shift is zero. */
    private boolean addShift(double x, double y, double[] p, int i, int sign) {
        double column = (x - west) * columnsPerMetre;
        double row = (y - south) * rowsPerMetre;
        if (!(column >= 1 && row >= 1 && column < columns - 2 && row < rows - 2)) {
            return false;
        }
        int c = (int) (column + 0.5);
        int r = (int) (row + 0.5);
        double u = column - c;
        double v = row - r;
        int node = r * columns + c;
        p[i] += sign * biquadratic(2 * node, u, v);
        p[i + 1] += sign * biquadratic(2 * node + 1, u, v);
        return surrounded[node];
    }

    private double biquadratic(int k, double u, double v) {
        double left = 0.5 * u * (u - 1);
        double middle = 1 - u * u;
        double right = left + u;
        int below = k - 2 * columns;
        int above = k + 2 * columns;
        double lower = left * shifts[below - 2] + middle * shifts[below] + right * shifts[below + 2];
        double level = left * shifts[k - 2] + middle * shifts[k] + right * shifts[k + 2];
        double upper = left * shifts[above - 2] + middle * shifts[above] + right * shifts[above + 2];
        return level + 0.5 * v * (upper - lower + v * (upper + lower - 2 * level));
    }

    @Override
    public double weight(double[] p, int i) {
        double column = (p[i] - west) * columnsPerMetre;
        double row = (p[i + 1] - south) * rowsPerMetre;
        if (!(column >= 0 && row >= 0 && column < columns - 1 && row < rows - 1)) {
            return 0;
        }
        int node = (int) row * columns + (int) column;
        double u = column - (int) column;
        double v = row - (int) row;
        double lower = gap(node) + u * (gap(node + 1) - gap(node));
        double upper = gap(node + columns) + u * (gap(node + columns + 1) - gap(node + columns));
        return BoundedMapping.fade(lower + v * (upper - lower));
    }

    private double gap(int node) {
        return published[node] ? 0 : 1;
    }

    @Override
    public boolean isRagged() {
        return true;
    }

    @Override
    public Mapping inside() {
        return Mapping.of(new ForwardInside(), new InverseInside());
    }

    private final class ForwardInside implements Step {
        @Override
        public void apply(double[] p, int i) {
            if (!addShift(p[i], p[i + 1], p, i, 1)) {
                p[i] = Double.NaN;
            }
        }

        @Override
        public void applyAll(double[] p, int count) {
            for (int i = 0; i < count * STRIDE; i += STRIDE) {
                apply(p, i);
            }
        }
    }

    private final class InverseInside implements Step {
        @Override
        public void apply(double[] p, int i) {
            double x = p[i];
            double y = p[i + 1];
            boolean inside = addShift(x, y, p, i, -1);
            double nearX = p[i];
            double nearY = p[i + 1];
            p[i] = x;
            p[i + 1] = y;
            if (!(inside && addShift(nearX, nearY, p, i, -1))) {
                p[i] = Double.NaN;
            }
        }

        @Override
        public void applyAll(double[] p, int count) {
            for (int i = 0; i < count * STRIDE; i += STRIDE) {
                apply(p, i);
            }
        }
    }
}
