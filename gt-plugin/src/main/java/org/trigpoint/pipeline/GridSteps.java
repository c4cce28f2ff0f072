package org.trigpoint.pipeline;

import static org.trigpoint.pipeline.Operator.Ordinates.GEOCENTRIC;
import static org.trigpoint.pipeline.Operator.Ordinates.RADIANS;
import static org.trigpoint.pipeline.Operator.Ordinates.SAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Geocentric;
import org.trigpoint.geodesy.HeightOffset;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.PlaneAffine;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.Interpolation;
import org.trigpoint.grid.Surface;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.pipeline.Operator.Height;

/** The operators that read grids. As in PROJ, and unlike our own routes, they refuse a point that is outside them. */
final class GridSteps {
    /** A translation or a velocity changes by under 1 in 10,000 of the distance, so two leave under a micrometre. */
    private static final int LOOK_UPS = 3;

    /** The one projected grid that PROJ publishes has a constant offset in its metadata, which is not read. */
    private static final double CZECH_OFFSET = -5_000_000;

    private final GridStore store;
    private final Clock clock;

    GridSteps(GridStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /** {@code hgridshift}, which is bilinear whatever the file says. */
    Operator horizontal(Settings step, String key) throws FactoryException {
        NamedGrids named = NamedGrids.read(step, key, store, GridKind.GEOGRAPHIC_SHIFT);
        Mapping shift = new FirstShift(named, Optional.of(Interpolation.BILINEAR));
        return clock.spansEvent(step) ? Operator.rough(RADIANS, shift, Height.UNUSED) : idle(Height.UNUSED);
    }

    private static Operator idle(Height height) {
        return Operator.of(RADIANS, List.of(), height);
    }

    Operator vertical(Settings step) throws FactoryException {
        NamedGrids named = NamedGrids.read(step, "grids", store, GridKind.GEOGRAPHIC_HEIGHT);
        Mapping offset = heights(named, step.number("multiplier", -1));
        return clock.spansEvent(step) ? Operator.rough(RADIANS, offset, Height.MEANT) : idle(Height.MEANT);
    }

    private static Mapping heights(NamedGrids named, double multiplier) {
        Surface first =
                first(named, named.grids().stream().map(GridSet::surface).toList());
        return new HeightOffset((x, y) -> multiplier * first.valueAt(x, y));
    }

    private static Surface first(NamedGrids named, List<Surface> surfaces) {
        return (x, y) -> {
            for (Surface surface : surfaces) {
                double value = surface.valueAt(x, y);
                if (!Double.isNaN(value)) {
                    return value;
                }
            }
            named.refuseUnlessPassed(x, y);
            return 0;
        };
    }

    /** {@code gridshift}: a shift of positions, with that of ellipsoidal heights where the file has one. */
    Operator general(Settings step) throws FactoryException {
        boolean czech = KnownGrid.forFileName(step.required("grids")).equals(Optional.of(KnownGrid.CZ_TABLE));
        NamedGrids named =
                NamedGrids.read(step, "grids", store, czech ? GridKind.PROJECTED_SHIFT : GridKind.GEOGRAPHIC_SHIFT);
        Optional<Interpolation> interpolation = Optional.of(step.choice("interpolation", "bilinear", "biquadratic"))
                .filter(name -> step.has("interpolation"))
                .map(name -> Interpolation.valueOf(name.toUpperCase(Locale.ROOT)));
        FirstShift shift = new FirstShift(named, interpolation);
        List<Step> steps = new ArrayList<>(List.of(Step.opaque(shift)));
        boolean heights =
                !step.flag("no_z_transform") && named.grids().stream().anyMatch(grid -> grid.heightShifts() != null);
        if (heights) {
            steps.add(0, Step.exact(shift.heights()));
        }
        if (czech) {
            steps.add(Step.linear(PlaneAffine.translation(CZECH_OFFSET, CZECH_OFFSET)));
        }
        Operator.Ordinates ends = czech ? Operator.Ordinates.PROJECTED : RADIANS;
        return new Operator(ends, ends, steps, heights ? Height.USED : Height.UNUSED, false);
    }

    Operator triangulation(Settings step) throws FactoryException {
        NamedGrids named =
                NamedGrids.read(step, "file", store, GridKind.SHIFT_TRIANGULATION, GridKind.HEIGHT_TRIANGULATION);
        if (named.grids().size() != 1) {
            throw step.error("+file takes one triangulation");
        }
        return named.grids().get(0).kind().isShift()
                ? Operator.rough(SAME, new FirstShift(named, Optional.empty()), Height.UNUSED)
                : Operator.rough(SAME, heights(named, 1), Height.MEANT);
    }

    /** {@code xyzgridshift}. */
    Operator geocentric(Settings step) throws FactoryException {
        NamedGrids named = NamedGrids.read(step, "grids", store, GridKind.GEOCENTRIC_SHIFT);
        boolean atSource = step.choice("grid_ref", "input_crs", "output_crs").equals("input_crs");
        return translation(vectors(step, named), step.number("multiplier", 1), atSource);
    }

    /** {@code deformation}: a velocity east, north and up, over some years. */
    Operator deformation(Settings step) throws FactoryException {
        if (step.has("xy_grids") || step.has("z_grids")) {
            throw step.error("+xy_grids and +z_grids are CTable2 and GTX files of velocities, which are not read."
                    + " Give +grids the model's GeoTIFF");
        }
        NamedGrids named = NamedGrids.read(step, "grids", store, GridKind.VELOCITY);
        if (step.has("dt") == step.has("t_epoch")) {
            throw step.error("it needs either +dt or +t_epoch");
        }
        double years = step.has("dt") ? step.number("dt") : clock.epoch(step) - step.number("t_epoch");
        double ratio = 1 - CrsSteps.ellipsoid(step).eccentricitySquared();
        Formula local = vectors(step, named);
        Formula geocentric = (p, i) -> {
            double lambda = Math.atan2(p[i + 1], p[i]);
            double[] v = {p[i], p[i + 1], p[i + 2]};
            local.apply(v, 0);
            double phi = Math.atan2(p[i + 2], ratio * Math.hypot(p[i], p[i + 1]));
            double outwards = v[2] * Math.cos(phi) - v[1] * Math.sin(phi);
            p[i] = outwards * Math.cos(lambda) - v[0] * Math.sin(lambda);
            p[i + 1] = outwards * Math.sin(lambda) + v[0] * Math.cos(lambda);
            p[i + 2] = v[2] * Math.sin(phi) + v[1] * Math.cos(phi);
        };
        return translation(geocentric, years / 1000, true);
    }

    /** Replaces a geocentric point by the three bands of the grids there. */
    private static Formula vectors(Settings step, NamedGrids named) throws FactoryException {
        Geocentric geocentric = new Geocentric(CrsSteps.ellipsoid(step));
        Surface[] bands = new Surface[3];
        for (int k = 0; k < bands.length; k++) {
            int band = k;
            bands[k] = first(
                    named,
                    named.grids().stream().map(grid -> grid.component(band)).toList());
        }
        return (p, i) -> {
            geocentric.inverse(p, i);
            double longitude = p[i];
            double latitude = p[i + 1];
            for (int k = 0; k < bands.length; k++) {
                p[i + k] = bands[k].valueAt(longitude, latitude);
            }
        };
    }

    private static Operator translation(Formula vectors, double factor, boolean atSource) {
        Mapping mapping = Mapping.of(
                adding(vectors, factor, atSource ? 1 : LOOK_UPS), adding(vectors, -factor, atSource ? LOOK_UPS : 1));
        return Operator.rough(GEOCENTRIC, mapping, Height.USED);
    }

    /** After the first, each look-up is at the place that the last one led to. */
    private static Formula adding(Formula vectors, double factor, int lookUps) {
        return (p, i) -> {
            double[] start = {p[i], p[i + 1], p[i + 2]};
            for (int step = 0; step < lookUps; step++) {
                vectors.apply(p, i);
                for (int k = 0; k < start.length; k++) {
                    p[i + k] = start[k] + factor * p[i + k];
                }
            }
        };
    }

    /** The shift of the first grid that holds a point. */
    private static final class FirstShift implements Mapping {
        private final NamedGrids named;
        private final List<GridSet> grids;
        private final List<BoundedMapping> shifts;

        FirstShift(NamedGrids named, Optional<Interpolation> interpolation) {
            this.named = named;
            grids = named.grids().stream()
                    .map(grid -> grid.with(interpolation.orElse(grid.interpolation())))
                    .toList();
            shifts = grids.stream().map(grid -> grid.shift(0)).toList();
        }

        @Override
        public void forward(double[] p, int i) {
            for (BoundedMapping shift : shifts) {
                if (shift.weight(p, i) == 1) {
                    shift.forward(p, i);
                    return;
                }
            }
            named.refuseUnlessPassed(p[i], p[i + 1]);
        }

        @Override
        public void inverse(double[] p, int i) {
            double x = p[i];
            double y = p[i + 1];
            for (BoundedMapping shift : shifts) {
                shift.inverse(p, i);
                if (shift.weight(p, i) == 1) {
                    return;
                }
                p[i] = x;
                p[i + 1] = y;
            }
            named.refuseUnlessPassed(x, y);
        }

        /** The first grid's short cut. It leaves NaN for the other points, which the fast path then takes slowly. */
        @Override
        public Formula formula(boolean inverted) {
            return shifts.isEmpty()
                    ? Mapping.super.formula(inverted)
                    : shifts.get(0).inside().formula(inverted);
        }

        Mapping heights() {
            List<Surface> surfaces = grids.stream()
                    .map(grid -> grid.heightShift().orElse((x, y) -> 0))
                    .toList();
            return new HeightOffset((x, y) -> {
                for (int k = 0; k < shifts.size(); k++) {
                    if (shifts.get(k).weight(new double[] {x, y, 0}, 0) == 1) {
                        return surfaces.get(k).valueAt(x, y);
                    }
                }
                return 0;
            });
        }
    }
}
