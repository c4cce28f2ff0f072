package org.trigpoint.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.deformation.DeformationModel;
import org.trigpoint.grid.mesh.Mesh;

/**
 * The content of one model, and the way to its mapping or surface. Those throw UncheckedIOException, caused by a
 * {@link DamagedGridException}, when a block of a large grid proves damaged.
 *
 * @param grids a child comes before its parent, so the first that holds a point is the one to use; none for a
 *     triangulation or a deformation model
 * @param heightShifts see {@link #heightShift()}
 */
public record GridSet(
        GridKind kind,
        List<Grid> grids,
        Interpolation interpolation,
        @Nullable Grid heightShifts,
        @Nullable Triangulation triangulation,
        @Nullable DeformationModel deformation) {
    public GridSet {
        grids = List.copyOf(grids);
        if (grids.isEmpty() && triangulation == null && deformation == null) {
            throw new IllegalArgumentException("there is no grid");
        }
    }

    public GridSet(
            GridKind kind,
            List<Grid> grids,
            Interpolation interpolation,
            @Nullable Grid heightShifts,
            @Nullable Triangulation triangulation) {
        this(kind, grids, interpolation, heightShifts, triangulation, null);
    }

    public GridSet(GridKind kind, List<Grid> grids) {
        this(kind, grids, Interpolation.BILINEAR, null, null);
    }

    public static GridSet of(Triangulation triangles) {
        GridKind kind = triangles.bands == 1 ? GridKind.HEIGHT_TRIANGULATION : GridKind.SHIFT_TRIANGULATION;
        return new GridSet(kind, List.of(), Interpolation.BILINEAR, null, triangles);
    }

    public static GridSet of(DeformationModel model) {
        return new GridSet(GridKind.DEFORMATION_MODEL, List.of(), Interpolation.BILINEAR, null, null, model);
    }

    @FunctionalInterface
    public interface Change {
        Grid apply(Grid grid) throws IOException;
    }

    /** With each lattice changed, the height shift's too. */
    public GridSet map(Change change) throws IOException {
        List<Grid> changed = new ArrayList<>();
        for (Grid grid : grids) {
            changed.add(change.apply(grid));
        }
        return new GridSet(
                kind,
                changed,
                interpolation,
                heightShifts == null ? null : change.apply(heightShifts),
                triangulation,
                deformation);
    }

    public GridSet with(Interpolation other) {
        return new GridSet(kind, grids, other, heightShifts, triangulation, deformation);
    }

    /** The box round the real values, in the grid's own axes. Across the antimeridian, it goes beyond 180 or -180. */
    public Region extent() {
        if (triangulation != null) {
            return triangulation.box();
        }
        if (deformation != null) {
            return deformation.box();
        }
        List<Region> boxes = new ArrayList<>();
        for (Grid grid : grids) {
            boxes.add(grid.realBox());
        }
        return Extent.around(boxes);
    }

    /**
     * The horizontal shift, as published. Its weight is 1 where there are real values, and falls to 0 across the margin
     * outside them. A {@link BiquadraticTable} has a margin of its own.
     */
    public BoundedMapping shift(double marginMetres) {
        require(kind.isShift(), "a horizontal shift");
        return kind == GridKind.PROJECTED_SHIFT
                        && interpolation == Interpolation.BIQUADRATIC
                        && grids.get(0).blocks() == null
                ? new BiquadraticTable(grids.get(0))
                : new ShiftGrid(this, marginMetres);
    }

    /**
     * What some of NADCON5's files add to the ellipsoidal height, at the source position (EPSG method 1075). Beyond the
     * edge, the value at the edge holds.
     */
    public Optional<Surface> heightShift() {
        if (heightShifts == null) {
            return Optional.empty();
        }
        Extent extent = Extent.of(heightShifts.box(), true);
        // For the width of a seam, a metre of height counts as one on the ground.
        double unit = 1 / extent.metresPerUnitEast();
        Lattice lattice = new Lattice(heightShifts, extent, unit, interpolation == Interpolation.BIQUADRATIC);
        return Optional.of((x, y) -> lattice.value(extent.wrap(x), y, 0));
    }

    /** As {@link #shift}, from longitude and latitude on one ellipsoid to those on the other. */
    public BoundedMapping geocentricShift(Ellipsoid source, Ellipsoid target, double marginMetres) {
        require(kind == GridKind.GEOCENTRIC_SHIFT, "a geocentric translation");
        return new GeocentricGrid(grids.get(0), source, target, marginMetres);
    }

    /** One band of a translation or a velocity, interpolated bilinearly. It is NaN beyond the edge. */
    public Surface component(int band) {
        require(kind.hasVectors(), "vectors");
        Extent extent = Extent.of(grids.get(0).box(), true);
        Lattice lattice = new Lattice(grids.get(0), extent, 1, false);
        return (x, y) -> lattice.holds(extent.wrap(x), y) ? lattice.value(extent.wrap(x), y, band) : Double.NaN;
    }

    public Surface surface() {
        require(
                !kind.isShift() && !kind.hasVectors() && kind != GridKind.DISPLACEMENT && deformation == null,
                "heights");
        return triangulation == null ? new SurfaceGrid(this) : new Mesh(triangulation);
    }

    /** Reads and checks every block of a large grid. A small one was checked when it was opened. */
    public void readAll() throws DamagedGridException {
        try {
            grids.forEach(Grid::readAll);
            if (heightShifts != null) {
                heightShifts.readAll();
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof DamagedGridException damaged) {
                throw damaged;
            }
            throw e;
        }
    }

    private void require(boolean holds, String what) {
        if (!holds) {
            throw new IllegalArgumentException("A grid of the kind " + kind + " does not hold " + what);
        }
    }
}
