package org.trigpoint.grid;

import java.util.List;
import org.trigpoint.geodesy.Region;

/** Velocities or displacements east, north and up, interpolated bilinearly in the finest lattice that holds a point. */
public final class VectorField {
    private final Lattice[] lattices;

    public VectorField(GridSet set) {
        List<Grid> grids = set.grids();
        Region box = set.extent();
        lattices = grids.stream()
                .map(grid -> new Lattice(grid, Extent.of(box, true), 1, false))
                .toArray(Lattice[]::new);
    }

    /** Adds the vector, times the factor, to the sum. Outside the lattices, and in a gap, it adds nothing. */
    public void add(double longitude, double latitude, double factor, double[] sum) {
        for (Lattice lattice : lattices) {
            double x = lattice.extent.wrap(longitude);
            if (lattice.holds(x, latitude)) {
                for (int band = 0; band < sum.length; band++) {
                    double value = lattice.value(x, latitude, band);
                    sum[band] += Double.isNaN(value) ? 0 : factor * value;
                }
                return;
            }
        }
    }
}
