package org.trigpoint.grid;

import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.RunFormula;
import org.trigpoint.grid.mesh.BucketIndex;

/** Gives each run of points to the {@link QuickShift} of the first sub-grid that they are near, which hands on any outside it. */
final class QuickSubGrids extends RunFormula {
    /** The largest shift and a seam together: a sub-grid further than this from a point has no say in it. */
    static final double REACH_METRES = 600;

    private final BucketIndex index;
    private final Region[] near;
    private final QuickShift[] shifts;
    private final Formula rest;

    private QuickSubGrids(Lattice[] lattices, BucketIndex index, boolean inverted, Formula rest) {
        this.index = index;
        this.rest = rest;
        near = new Region[lattices.length];
        shifts = new QuickShift[lattices.length];
        for (int k = 0; k < lattices.length; k++) {
            near[k] = lattices[k].extent.grownBy(REACH_METRES);
            shifts[k] = new QuickShift(lattices[k], inverted, rest);
        }
    }

    /** Null if a shift is too large for {@link #REACH_METRES}. The index must reach that far. */
    static @Nullable Formula of(Lattice[] lattices, BucketIndex index, boolean inverted, Formula rest) {
        for (Lattice lattice : lattices) {
            float[] values = lattice.grid.values();
            double largest = (REACH_METRES - Seam.WIDEST_METRES) / lattice.metres(1, 1);
            for (int k = 0; inverted && k < values.length; k++) {
                if (Math.abs(values[k]) > largest) {
                    return null;
                }
            }
        }
        return new QuickSubGrids(lattices, index, inverted, rest);
    }

    private int first(double x, double y) {
        int bucket = index.bucket(x, y);
        for (int at = index.start(bucket), end = index.start(bucket + 1); at < end; at++) {
            if (near[index.shapes[at]].contains(x, y)) {
                return index.shapes[at];
            }
        }
        return -1;
    }

    @Override
    public void applyToRun(double[] p, int start, int end, int gap) {
        int from = start;
        int current = -1;
        for (int i = start; i < end; i++) {
            int k = first(p[i], p[gap + i]);
            if (k != current) {
                shift(current, p, from, i, gap);
                from = i;
                current = k;
            }
        }
        shift(current, p, from, end, gap);
    }

    private void shift(int k, double[] p, int start, int end, int gap) {
        if (k >= 0) {
            shifts[k].applyToRun(p, start, end, gap);
            return;
        }
        for (int i = start; i < end; i++) {
            rest.applyAt(p, i, gap);
        }
    }
}
