package org.trigpoint.grid;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.mesh.BucketIndex;

/**
 * A shift from the first of several lattices that holds the point.
 *
 * <p>Departure: where two disagree along an edge, by up to 0.3 m in Australia and 4.4 m off Spain, a {@link Seam} lies
 * on the side of the later one.
 */
final class SubGrids implements ShiftField {
    private static final int BUCKETS_PER_SIDE = 128;

    /** Each seam near a point doubles the work. Three meet at a corner. */
    private static final int MOST_SEAMS = 3;

    /** An edge of the outline is halved until it is straight to this, or this short. */
    private static final double STRAIGHT_METRES = 0.0005;

    private static final double SHORTEST_METRES = 0.05;

    /** The next estimate would be this times the gradient away: 0.02 mm in Hawaii's steepest cell. */
    private static final double SETTLED_METRES = 0.001;

    /** In cells. It keeps an edge's points out of the gap beside them. */
    private static final double INSET = 1e-9;

    private final Lattice[] lattices;
    private final Region[] withSeams;
    private final Extent extent;
    private final boolean rectangle;
    private final @Nullable BucketIndex index;

    SubGrids(GridSet set) {
        boolean geographic = set.kind().isGeographic();
        List<Region> boxes = new ArrayList<>();
        for (Grid grid : set.grids()) {
            boxes.add(grid.box());
        }
        extent = Extent.of(Extent.around(boxes), geographic);
        lattices = new Lattice[boxes.size()];
        withSeams = new Region[boxes.size()];
        boolean covered = false;
        boolean gaps = false;
        for (int k = 0; k < lattices.length; k++) {
            Grid grid = set.grids().get(k);
            lattices[k] = new Lattice(
                    grid, extent, geographic ? 1.0 / 3600 : 1, set.interpolation() == Interpolation.BIQUADRATIC);
            withSeams[k] = lattices[k].extent.grownBy(Seam.WIDEST_METRES);
            Region all = extent.box();
            covered |= lattices[k].holds(all.west(), all.south()) && lattices[k].holds(all.east(), all.north());
            gaps |= grid.hasGaps();
        }
        rectangle = covered && !gaps;
        index = lattices.length == 1 ? null : index();
    }

    private BucketIndex index() {
        double reach = Math.max((MOST_SEAMS + 1) * Seam.WIDEST_METRES, QuickSubGrids.REACH_METRES);
        return new BucketIndex(
                extent.grownBy(reach),
                lattices.length,
                BUCKETS_PER_SIDE,
                k -> lattices[k].extent.grownBy(reach),
                (k, west, south, east, north) -> true);
    }

    @Override
    public Extent extent() {
        return extent;
    }

    @Override
    public boolean isRectangle() {
        return rectangle;
    }

    @Override
    public boolean addShift(double x, double y, double[] p, int i, int sign) {
        if (index == null) {
            return lattices[0].holds(x, y) && lattices[0].addShift(x, y, p, i, sign);
        }
        int bucket = index.bucket(x, y);
        int end = index.start(bucket + 1);
        for (int at = index.start(bucket); at < end; at++) {
            int k = index.shapes[at];
            if (withSeams[k].contains(x, y)) {
                return lattices[k].holds(x, y)
                        ? lattices[k].addShift(x, y, p, i, sign)
                        : lattices[k].add(
                                joined(index.shapes, at, end, x, y, 0, MOST_SEAMS),
                                joined(index.shapes, at, end, x, y, 1, MOST_SEAMS),
                                p,
                                i,
                                sign);
            }
        }
        return false;
    }

    /** One band, from a list of lattices. */
    private double joined(int[] list, int from, int end, double x, double y, int band, int seams) {
        for (int at = from; at < end; at++) {
            Lattice lattice = lattices[list[at]];
            if (lattice.holds(x, y)) {
                return lattice.value(x, y, band);
            }
            if (seams > 0 && withSeams[list[at]].contains(x, y)) {
                double beneath = joined(list, at + 1, end, x, y, band, seams - 1);
                double edgeX = lattice.extent.clampX(x);
                double edgeY = lattice.extent.clampY(y);
                double step = lattice.value(x, y, band) - joined(list, at + 1, end, edgeX, edgeY, band, seams - 1);
                double share = 1 - lattice.extent.metresOutside(x, y) / Seam.widthMetres(lattice.metres(step, band));
                return share > 0 ? beneath + share * step : beneath;
            }
        }
        return Double.NaN;
    }

    @Override
    public Formula quick(boolean inverted, Formula rest) {
        Lattice finest = lattices[0];
        if (finest.grid.blocks() != null) {
            return rest;
        }
        if (finest.biquadratic) {
            return new QuickBiquadratic(finest, Seam.WIDEST_METRES, SETTLED_METRES, inverted, rest);
        }
        Formula all = index == null ? null : QuickSubGrids.of(lattices, index, inverted, rest);
        return all == null ? new QuickShift(finest, inverted, rest) : all;
    }

    @Override
    public @Nullable QuickShift whole(boolean inverted, Formula rest) {
        Lattice only = lattices[0];
        return index == null && only.grid.blocks() == null && !only.biquadratic
                ? new QuickShift(only, inverted, rest)
                : null;
    }

    @Override
    public void trace(Outline.Builder outline) {
        for (Lattice lattice : lattices) {
            Grid grid = lattice.grid;
            boolean[] below = realCells(grid, -1);
            boolean[] level = realCells(grid, 0);
            for (int row = 0; row < grid.rows() - 1; row++) {
                boolean[] above = realCells(grid, row + 1);
                double south = grid.south() + (row + INSET) * grid.rowSpacing();
                double north = grid.south() + (row + 1 - INSET) * grid.rowSpacing();
                for (int column = 0; column < grid.columns() - 1; column++) {
                    if (level[column + 1]) {
                        double west = grid.west() + (column + INSET) * grid.columnSpacing();
                        double east = grid.west() + (column + 1 - INSET) * grid.columnSpacing();
                        traceUnless(below[column + 1], outline, west, south, east, south);
                        traceUnless(above[column + 1], outline, west, north, east, north);
                        traceUnless(level[column], outline, west, south, west, north);
                        traceUnless(level[column + 2], outline, east, south, east, north);
                    }
                }
                below = level;
                level = above;
            }
        }
    }

    /** Which of a row's cells have values at all four corners, with one more cell at each end. */
    private static boolean[] realCells(Grid grid, int row) {
        boolean[] real = new boolean[grid.columns() + 1];
        boolean before = false;
        for (int column = 0; column < grid.columns() && row >= 0 && row < grid.rows() - 1; column++) {
            boolean here = !Float.isNaN(grid.node(column, row, 0)
                    + grid.node(column, row, 1)
                    + grid.node(column, row + 1, 0)
                    + grid.node(column, row + 1, 1));
            real[column] = before && here;
            before = here;
        }
        return real;
    }

    /** An edge takes its values from the whole set, since another lattice or a seam may lie over part of it. */
    private void traceUnless(boolean inner, Outline.Builder outline, double x1, double y1, double x2, double y2) {
        if (inner) {
            return;
        }
        double x = (x1 + x2) / 2;
        double y = (y1 + y2) / 2;
        double[] shifts = new double[6];
        if (!(addShift(x1, y1, shifts, 0, 1) && addShift(x2, y2, shifts, 2, 1) && addShift(x, y, shifts, 4, 1))) {
            return;
        }
        double bend = Math.abs(shifts[4] - (shifts[0] + shifts[2]) / 2) * extent.metresPerUnitEast()
                + Math.abs(shifts[5] - (shifts[1] + shifts[3]) / 2) * extent.metresPerUnitNorth();
        double length = (x2 - x1) * extent.metresPerUnitEast() + (y2 - y1) * extent.metresPerUnitNorth();
        if (bend > STRAIGHT_METRES && length > SHORTEST_METRES) {
            traceUnless(false, outline, x1, y1, x, y);
            traceUnless(false, outline, x, y, x2, y2);
        } else {
            outline.add(new Outline.Edge(x1, y1, x2, y2, shifts[0], shifts[1], shifts[2], shifts[3]));
        }
    }
}
