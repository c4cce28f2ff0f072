package org.trigpoint.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geotools.Definition;
import org.trigpoint.grid.store.GridStore;

/**
 * A PROJ pipeline, or a single operator, as the steps of a chain.
 *
 * @param kinds as from {@link Assembly#kinds}
 * @param jvmEpoch the JVM's epoch, if a step took it
 */
record Pipeline(List<Step> steps, Definition.Ends ends, String kinds, OptionalDouble jvmEpoch) {
    /** A step as it was read. One that is not {@code push} or {@code pop} stacks no axes. */
    private record Entry(Settings settings, Operator operator, boolean pushes, List<Integer> stacked) {}

    /**
     * @param all as from {@link Settings#parse}
     * @param dimension by default 3 if an end is geocentric or a step is about heights, and otherwise 2
     */
    static Pipeline read(List<Settings> all, OptionalInt dimension, OptionalDouble epoch, GridStore store)
            throws FactoryException {
        Settings whole = all.get(0);
        List<Settings> each = all.subList(1, all.size());
        if (whole.has("inv")) {
            throw whole.error("+inv belongs in a step. To run the whole backwards, take the transform's inverse");
        }
        for (Settings settings : all) {
            settings.flag("no_defs");
            if (settings.has("init") || settings.has("type")) {
                throw settings.error("+init and +type=crs belong to a CRS. Write the step out with +proj");
            }
        }
        Clock clock = new Clock(epoch);
        Assembly forward = assemble(whole, each, false, clock, store);
        boolean oneWay =
                each.stream().anyMatch(step -> step.has("omit_fwd") || step.has("omit_inv") || step.has("v_4"));
        Assembly back = oneWay ? assemble(whole, each, true, new Clock(epoch), store) : forward;
        for (Settings settings : each) {
            settings.close();
        }
        whole.close();
        int size = dimension.orElse(forward.isGeocentricAtAnEnd() || forward.meansHeights() ? 3 : 2);
        List<Step> steps = forward.steps(size == 2);
        if (oneWay) {
            steps = List.of(Step.opaque(Mapping.of(Step.sequence(steps), Step.sequence(back.steps(size == 2)))));
        }
        return new Pipeline(steps, forward.ends(size), forward.kinds(), clock.fromJvm());
    }

    private static Assembly assemble(
            Settings whole, List<Settings> each, boolean backwards, Clock clock, GridStore store)
            throws FactoryException {
        List<Settings> ordered = new ArrayList<>(each);
        if (backwards) {
            Collections.reverse(ordered);
        }
        List<Entry> entries = new ArrayList<>();
        for (Settings step : ordered) {
            boolean omitted = step.flag(backwards ? "omit_inv" : "omit_fwd");
            if (!omitted) {
                step.flag(backwards ? "omit_fwd" : "omit_inv");
                entries.add(entry(step, step.flag("inv") != backwards, clock, new GridSteps(store, clock)));
            }
        }
        Assembly assembly = new Assembly(entries.stream().map(Entry::operator).toList());
        for (Entry entry : entries) {
            assembly.add(entry.operator, entry.settings);
            for (int axis : entry.stacked) {
                if (entry.pushes) {
                    assembly.push(axis);
                } else {
                    assembly.pop(axis, entry.settings);
                }
            }
        }
        assembly.close(whole);
        return assembly;
    }

    private static Entry entry(Settings step, boolean inverted, Clock clock, GridSteps grids) throws FactoryException {
        String name = step.required("proj");
        List<Integer> stacked = new ArrayList<>();
        if (name.equals("push") || name.equals("pop")) {
            for (int axis = 0; axis < 3; axis++) {
                if (step.flag("v_" + (axis + 1))) {
                    stacked.add(axis);
                }
            }
            if (step.flag("v_4")) {
                clock.stack(name.equals("push") != inverted);
            }
        }
        Operator operator;
        try {
            operator = operator(name, step, clock, grids);
        } catch (IllegalArgumentException e) {
            throw step.error(String.valueOf(e.getMessage()), e);
        }
        CrsSteps.allowEllipsoid(step);
        return new Entry(step, inverted ? operator.reversed() : operator, name.equals("push") != inverted, stacked);
    }

    private static Operator operator(String name, Settings step, Clock clock, GridSteps grids) throws FactoryException {
        return switch (name) {
            case "pipeline" -> throw step.error("a pipeline cannot be a step of another");
            case "noop", "push", "pop" -> Operator.NOTHING;
            case "axisswap" -> Conversions.axisswap(step);
            case "unitconvert" -> Conversions.unitconvert(step);
            case "cart", "geocent" -> Conversions.cart(step);
            case "geoc" -> Conversions.geoc(step);
            case "topocentric" -> Conversions.topocentric(step);
            case "set" -> Conversions.set(step, clock);
            case "helmert" -> Transformations.helmert(step, clock, 0, 0, 0);
            case "molobadekas" ->
                Transformations.helmert(step, clock, step.number("px", 0), step.number("py", 0), step.number("pz", 0));
            case "molodensky" -> Transformations.molodensky(step);
            case "affine" -> Transformations.affine(step);
            case "geogoffset" -> Transformations.geogoffset(step);
            case "vertoffset" -> Transformations.vertoffset(step);
            case "horner" -> Horner.read(step);
            case "hgridshift" -> grids.horizontal(step, "grids");
            case "vgridshift" -> grids.vertical(step);
            case "gridshift" -> grids.general(step);
            case "xyzgridshift" -> grids.geocentric(step);
            case "tinshift" -> grids.triangulation(step);
            case "deformation" -> grids.deformation(step);
            default -> CrsSteps.projection(name, step, grids);
        };
    }
}
