package org.trigpoint.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.Step;

/** Joins the parts' lanes end to end, and puts one set of tiles in the place of each run of smooth legs. */
final class LaneCompiler {
    /** A lane through the parts so far. Its legs from {@code anchor} on start in longitude and latitude. */
    private record Draft(@Nullable Region region, int anchor, List<Leg> legs) {
        Optional<Draft> then(Lane lane) {
            List<Leg> joined = new ArrayList<>(legs);
            joined.addAll(lane.legs());
            Region next = lane.region();
            if (region == null || next == null) {
                return Optional.of(
                        region == null ? new Draft(next, legs.size(), joined) : new Draft(region, anchor, joined));
            }
            return region.intersection(next).map(common -> new Draft(common, anchor, joined));
        }
    }

    private LaneCompiler() {}

    static Step[][] compile(List<Part> parts) {
        List<Draft> drafts = List.of(new Draft(null, 0, List.of()));
        for (Part part : parts) {
            List<Draft> longer = new ArrayList<>();
            for (Draft draft : drafts) {
                part.lanes().forEach(lane -> draft.then(lane).ifPresent(longer::add));
            }
            drafts = longer;
        }
        List<Step[]> lanes = new ArrayList<>();
        for (Draft draft : drafts) {
            if (draft.region != null) {
                Footprint footprint = new Footprint(draft.region);
                Leg.reversed(draft.legs.subList(0, draft.anchor)).forEach(footprint::follow);
                lanes.add(steps(withoutRoundTrips(draft.legs), footprint));
            }
        }
        return lanes.toArray(new Step[0][]);
    }

    /** A CRS's projection and a grid's are often the same one, undone and done again. */
    private static List<Leg> withoutRoundTrips(List<Leg> legs) {
        List<Leg> kept = new ArrayList<>();
        for (Leg leg : legs) {
            if (leg.kind() == Leg.Kind.SMOOTH
                    && !kept.isEmpty()
                    && kept.get(kept.size() - 1).equals(leg.reversed())) {
                kept.remove(kept.size() - 1);
            } else {
                kept.add(leg);
            }
        }
        return kept;
    }

    private static Step[] steps(List<Leg> legs, Footprint footprint) {
        List<Step> steps = new ArrayList<>();
        int start = 0;
        while (start < legs.size()) {
            int end = start + 1;
            while (end < legs.size() && fitsInTile(legs.get(start)) && fitsInTile(legs.get(end))) {
                end++;
            }
            List<Leg> run = legs.subList(start, end);
            if (run.stream().anyMatch(leg -> leg.kind() == Leg.Kind.SMOOTH)) {
                steps.add(footprint.tile(Leg.sequence(run)).orElse((p, i) -> p[i] = Double.NaN));
            } else {
                run.forEach(leg -> steps.add(exact(leg, footprint)));
            }
            run.forEach(footprint::follow);
            start = end;
        }
        return steps.toArray(new Step[0]);
    }

    private static boolean fitsInTile(Leg leg) {
        return leg.kind() != Leg.Kind.EXACT && leg.kind() != Leg.Kind.OPAQUE;
    }

    private static Step exact(Leg leg, Footprint footprint) {
        Mapping mapping = leg.mapping() instanceof Tileable tileable
                ? tileable.withTiles(side ->
                        footprint.tile(side).map(tiles -> orElse(tiles, side)).orElse(side))
                : leg.mapping();
        Step step = mapping.step(leg.inverted());
        return leg.kind() == Leg.Kind.OPAQUE ? declining(step) : step;
    }

    private static Step orElse(Step tiles, Step exact) {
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
    private static Step declining(Step step) {
        return (p, i) -> {
            try {
                step.apply(p, i);
            } catch (LegFailure e) {
                p[i] = Double.NaN;
            }
        };
    }
}
