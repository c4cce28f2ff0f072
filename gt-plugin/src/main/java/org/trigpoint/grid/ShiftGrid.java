package org.trigpoint.grid;

import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.Shift;

/**
 * A horizontal shift interpolated bilinearly, in the finest lattice that holds the point. The reverse iterates. Beyond
 * the edge, the shift at the edge holds.
 */
public final class ShiftGrid implements BoundedMapping, Shift {
    private static final double LAST_STEP_METRES = 1e-5;

    /** The next step would be this times the gradient: 0.02 mm at the steepest. */
    private static final double SETTLED_METRES = 0.02;

    /** A point this far out is on the edge, to within rounding. */
    private static final double EDGE_METRES = 1e-4;

    /** Further out than this, a point is declined with no iteration. Declining one wrongly would only cost time. */
    private static final double LARGEST_SHIFT_METRES = 1000;

    private final ShiftLattice[] lattices;
    private final double metresPerUnitEast;
    private final double metresPerUnitNorth;
    private final double marginMetres;

    /** The weight falls to 0 across the margin. */
    public ShiftGrid(GridSet set, double marginMetres) {
        boolean geographic = set.kind() == GridKind.GEOGRAPHIC_SHIFT;
        double unit = geographic ? 1.0 / 3600 : 1;
        this.metresPerUnitEast = geographic ? extent(set).metresPerDegreeEast() : 1;
        this.metresPerUnitNorth = geographic ? Region.METRES_PER_DEGREE : 1;
        this.marginMetres = Math.max(marginMetres, EDGE_METRES);
        double settled = SETTLED_METRES / metresPerUnitNorth;
        this.lattices = set.grids().stream()
                .map(grid -> new ShiftLattice(grid, unit, settled))
                .toArray(ShiftLattice[]::new);
    }

    /** The box around all the lattices of a geographic set. */
    public static Region extent(GridSet set) {
        return new Region(
                set.grids().stream().mapToDouble(Grid::west).min().orElseThrow(),
                set.grids().stream().mapToDouble(Grid::south).min().orElseThrow(),
                set.grids().stream().mapToDouble(Grid::east).max().orElseThrow(),
                set.grids().stream().mapToDouble(Grid::north).max().orElseThrow());
    }

    @Override
    public void addShift(double x, double y, double[] p, int i, int sign) {
        nearest(x, y).addShift(x, y, p, i, sign);
    }

    @Override
    public void inverse(double[] p, int i) {
        undo(p, i, LAST_STEP_METRES / metresPerUnitNorth);
    }

    @Override
    public double weight(double[] p, int i) {
        return BoundedMapping.fade(metresOutside(nearest(p[i], p[i + 1]), p[i], p[i + 1]) / marginMetres);
    }

    @Override
    public Mapping inside() {
        Mapping careful = BoundedMapping.super.inside();
        return Mapping.of(quick(false, careful), quick(true, careful));
    }

    private Formula quick(boolean inverted, Mapping careful) {
        Formula nearTheEdge = careful.formula(inverted);
        return lattices[0].quick(inverted, (p, i) -> {
            if (metresOutside(nearest(p[i], p[i + 1]), p[i], p[i + 1]) < LARGEST_SHIFT_METRES) {
                nearTheEdge.apply(p, i);
            } else {
                p[i] = Double.NaN;
            }
        });
    }

    private ShiftLattice nearest(double x, double y) {
        ShiftLattice nearest = lattices[0];
        double least = lattices.length == 1 ? 0 : metresOutside(nearest, x, y);
        for (int k = 1; k < lattices.length && least > 0; k++) {
            double distance = metresOutside(lattices[k], x, y);
            if (distance < least) {
                nearest = lattices[k];
                least = distance;
            }
        }
        return nearest;
    }

    private double metresOutside(ShiftLattice lattice, double x, double y) {
        double east = lattice.distanceEastWest(x) * metresPerUnitEast;
        double north = lattice.distanceNorthSouth(y) * metresPerUnitNorth;
        return Math.max(0, Math.sqrt(east * east + north * north) - EDGE_METRES);
    }
}
