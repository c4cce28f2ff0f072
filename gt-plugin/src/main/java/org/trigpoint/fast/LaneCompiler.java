package org.trigpoint.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;

/** Joins the parts' lanes end to end, and puts one set of tiles in the place of each run of smooth steps. */
public final class LaneCompiler {
    /** A lane through the parts so far. Its steps from {@code anchor} on start in longitude and latitude. */
    private record Draft(@Nullable Region region, int anchor, List<Step> steps) {
        Optional<Draft> then(Lane lane) {
            List<Step> joined = new ArrayList<>(steps);
            joined.addAll(lane.steps());
            Region next = lane.region();
            if (region == null || next == null) {
                return Optional.of(
                        region == null ? new Draft(next, steps.size(), joined) : new Draft(region, anchor, joined));
            }
            return region.intersection(next).map(common -> new Draft(common, anchor, joined));
        }
    }

    private LaneCompiler() {}

    public static Formula[][] compile(List<Part> parts) {
        List<Draft> drafts = List.of(new Draft(null, 0, List.of()));
        for (Part part : parts) {
            List<Draft> longer = new ArrayList<>();
            for (Draft draft : drafts) {
                part.lanes().forEach(lane -> draft.then(lane).ifPresent(longer::add));
            }
            drafts = longer;
        }
        List<Formula[]> lanes = new ArrayList<>();
        for (Draft draft : drafts) {
            if (draft.region != null) {
                Footprint footprint = new Footprint(draft.region);
                Step.reversed(draft.steps.subList(0, draft.anchor)).forEach(footprint::follow);
                lanes.add(formulas(withoutRoundTrips(draft.steps), footprint));
            }
        }
        return lanes.toArray(new Formula[0][]);
    }

    /** A CRS's projection and a grid's are often the same one, undone and done again. */
    private static List<Step> withoutRoundTrips(List<Step> steps) {
        List<Step> kept = new ArrayList<>();
        for (Step step : steps) {
            if (step.kind() == Step.Kind.SMOOTH
                    && !kept.isEmpty()
                    && kept.get(kept.size() - 1).equals(step.reversed())) {
                kept.remove(kept.size() - 1);
            } else {
                kept.add(step);
            }
        }
        return kept;
    }

    private static Formula[] formulas(List<Step> steps, Footprint footprint) {
        List<Formula> formulas = new ArrayList<>();
        int start = 0;
        while (start < steps.size()) {
            int end = start + 1;
            while (end < steps.size() && fitsInTile(steps.get(start)) && fitsInTile(steps.get(end))) {
                end++;
            }
            List<Step> run = steps.subList(start, end);
            if (run.stream().anyMatch(step -> step.kind() == Step.Kind.SMOOTH)) {
                formulas.add(footprint.tile(Step.sequence(run)).orElse((p, i) -> p[i] = Double.NaN));
            } else {
                run.forEach(step -> formulas.add(exact(step, footprint)));
            }
            run.forEach(footprint::follow);
            start = end;
        }
        return formulas.toArray(new Formula[0]);
    }

    private static boolean fitsInTile(Step step) {
        return step.kind() != Step.Kind.EXACT && step.kind() != Step.Kind.OPAQUE;
    }

    private static Formula exact(Step step, Footprint footprint) {
        Mapping mapping = step.mapping() instanceof Tileable tileable
                ? tileable.withTiles(side ->
                        footprint.tile(side).map(tiles -> orElse(tiles, side)).orElse(side))
                : step.mapping();
        Formula formula = mapping.formula(step.inverted());
        return step.kind() == Step.Kind.OPAQUE ? declining(formula) : formula;
    }

    private static Formula orElse(Formula tiles, Formula exact) {
        return (p, i) -> {
            double x = p[i];
            double y = p[i + 1];
            tiles.apply(p, i);
            if (Double.isNaN(p[i])) {
                p[i] = x;
                p[i + 1] = y;
                exact.apply(p, i);
            }
        };
    }

    /** Leaves a refusal to the rigorous path, which reports it. */
    private static Formula declining(Formula formula) {
        return (p, i) -> {
            try {
                formula.apply(p, i);
            } catch (StepFailure e) {
                p[i] = Double.NaN;
            }
        };
    }
}
