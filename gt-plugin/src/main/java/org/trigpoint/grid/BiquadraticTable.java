package org.trigpoint.grid;

import static org.trigpoint.geodesy.Block.Y;

import java.util.Arrays;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.Shift;

/**
 * A shift in metres from a table with a ragged outline, interpolated through the 3 x 3 nodes around the nearest one.
 *
 * <p>The method's steps halfway between nodes, of 2 mm typically and 36 mm at worst in ČÚZK's table, are closed as in any
 * {@link Lattice}.
 *
 * <p>The weight is 1 wherever the four nodes around a point have values, and falls to 0 across the next cell. So that
 * there is something to fade, the table is grown outwards with the means of neighbouring nodes.
 */
public final class BiquadraticTable implements BoundedMapping, Shift {
    /** The fade is one cell wide, and its interpolation reaches one node further. */
    private static final int RINGS = 2;

    private static final double LAST_STEP_METRES = 1e-7;

    /** A node's own shift is about this near a point's, and so puts an inverse within 0.03 mm of the answer. */
    private static final double SETTLED_METRES = 0.3;

    /** The grown table is steeper. */
    private static final double SETTLED_IN_THE_MARGIN_METRES = 0.02;

    private final double west;
    private final double south;
    private final double columnsPerMetre;
    private final double rowsPerMetre;
    private final int columns;
    private final int rows;
    private final float[] shifts;
    private final Lattice lattice;
    private final Lattice asPublished;
    private final boolean[] published;
    private final double widestSeam;

    public BiquadraticTable(Grid grid) {
        int border = RINGS + 1;
        west = grid.west() - border * grid.columnSpacing();
        south = grid.south() - border * grid.rowSpacing();
        columnsPerMetre = 1 / grid.columnSpacing();
        rowsPerMetre = 1 / grid.rowSpacing();
        columns = grid.columns() + 2 * border;
        rows = grid.rows() + 2 * border;
        shifts = new float[2 * columns * rows];
        published = new boolean[columns * rows];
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
            known = grow(known);
        }
        double largest = 0;
        for (float shift : shifts) {
            largest = Math.max(largest, Math.abs(shift));
        }
        // A step is an eighth of a third difference of parabolas, which overshoot their values by a quarter at most.
        widestSeam = Seam.widthMetres(1.25 * largest);
        Grid grown = new Grid(west, south, grid.columnSpacing(), grid.rowSpacing(), columns, rows, 2, shifts);
        lattice = new Lattice(grown, Extent.of(grown.box(), false), 1, true);
        asPublished = new Lattice(grid, lattice.extent, 1, true);
    }

    private boolean[] grow(boolean[] known) {
        boolean[] grown = Arrays.copyOf(known, known.length);
        for (int node = columns + 1; node < known.length - columns - 1; node++) {
            int count = 0;
            double east = 0;
            double north = 0;
            for (int k = 0; k < 9 && !known[node]; k++) {
                int neighbour = node + (k / 3 - 1) * columns + k % 3 - 1;
                if (known[neighbour]) {
                    count++;
                    east += shifts[2 * neighbour];
                    north += shifts[2 * neighbour + 1];
                }
            }
            if (count > 0) {
                grown[node] = true;
                shifts[2 * node] = (float) (east / count);
                shifts[2 * node + 1] = (float) (north / count);
            }
        }
        return grown;
    }

    @Override
    public void inverse(double[] p, int i) {
        undo(p, i, LAST_STEP_METRES);
    }

    /** Far from the table the shift is zero. */
    @Override
    public void addShift(double x, double y, double[] p, int i, int sign) {
        if (isWithinBorder((x - west) * columnsPerMetre, (y - south) * rowsPerMetre)) {
            lattice.addShift(x, y, p, i, sign);
        }
    }

    private boolean isWithinBorder(double column, double row) {
        return column >= 1 && row >= 1 && column < columns - 2 && row < rows - 2;
    }

    @Override
    public double weight(double[] p, int i) {
        return weight(p[i], p[i + 1]);
    }

    @Override
    public Weighing weighing(boolean inverted) {
        return Weighing.of(
                new QuickBiquadratic(lattice, widestSeam, SETTLED_IN_THE_MARGIN_METRES, inverted, formula(inverted)),
                !inverted,
                (p, count, weights) -> {
                    for (int i = 0; i < count; i++) {
                        p[weights + i] = Double.isNaN(p[i] + p[Y + i]) ? Double.NaN : weight(p[i], p[Y + i]);
                    }
                });
    }

    private double weight(double x, double y) {
        double column = (x - west) * columnsPerMetre;
        double row = (y - south) * rowsPerMetre;
        if (!(column >= 0 && row >= 0 && column < columns - 1 && row < rows - 1)) {
            return 0;
        }
        int node = ((int) row) * columns + (int) column;
        double u = column - (int) column;
        double v = row - (int) row;
        double lower = gap(node) + u * (gap(node + 1) - gap(node));
        double upper = gap(node + columns) + u * (gap(node + columns + 1) - gap(node + columns));
        return BoundedMapping.fade(lower + v * (upper - lower));
    }

    @Override
    public Cover cover(Region box) {
        double firstColumn = Math.floor((box.west() - west) * columnsPerMetre);
        double lastColumn = Math.floor((box.east() - west) * columnsPerMetre) + 1;
        double firstRow = Math.floor((box.south() - south) * rowsPerMetre);
        double lastRow = Math.floor((box.north() - south) * rowsPerMetre) + 1;
        boolean values = false;
        boolean gaps = false;
        // The table's own border is all gaps, so what lies beyond it adds nothing.
        for (int row = (int) Math.max(0, firstRow); row <= Math.min(rows - 1, lastRow); row++) {
            for (int column = (int) Math.max(0, firstColumn); column <= Math.min(columns - 1, lastColumn); column++) {
                values |= published[row * columns + column];
                gaps |= !published[row * columns + column];
            }
            if (values && gaps) {
                return Cover.PART;
            }
        }
        return values ? Cover.ALL : Cover.NONE;
    }

    private double gap(int node) {
        return published[node] ? 0 : 1;
    }

    @Override
    public Mapping inside() {
        Mapping careful = BoundedMapping.super.inside();
        return Mapping.of(quick(false, careful), quick(true, careful));
    }

    private Formula quick(boolean inverted, Mapping careful) {
        Formula nearTheTable = careful.formula(inverted);
        return new QuickBiquadratic(asPublished, Seam.NARROWEST_METRES, SETTLED_METRES, inverted, (p, i) -> {
            if (isWithinBorder((p[i] - west) * columnsPerMetre, (p[i + 1] - south) * rowsPerMetre)) {
                nearTheTable.apply(p, i);
            } else {
                p[i] = Double.NaN;
            }
        });
    }
}
