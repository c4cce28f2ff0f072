package org.trigpoint.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Reach;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.projection.Angles;

/**
 * Lists the ways through a chain's overlays in which every weight is 0 or 1. Each is a list of steps with no overlay,
 * which equals the chain for some points and sets x to NaN for the others.
 */
final class Branches {
    /** Two deep overlays have very many. Points on the rest take the slow way. */
    private static final int MOST = 48;

    private static final Formula WRAPPING = (p, i) -> p[i] = Angles.onSideOf(p[i], Angles.wrap(p[i]), p[i + 1]);

    /** A link wraps the longitude that it is given, whichever way it is taken. */
    private static final Step WRAP = Step.exact(Mapping.of(WRAPPING, (p, i) -> {}));

    private final Set<Overlay> inReach;
    private final Set<Overlay> open;
    private final boolean wraps;
    private final Map<BoundedMapping, Mapping> insides;

    /** @param covered whether a weight of 1 is met on the way */
    private record Way(List<Step> steps, boolean covered) {
        Way then(Way next) {
            return new Way(join(steps, next.steps), covered || next.covered);
        }

        Way reversed() {
            return new Way(Step.reversed(steps), covered);
        }
    }

    /** Declines a point, and otherwise keeps it as it is, whichever way it is taken. */
    interface Guard extends Mapping {
        @Override
        default void inverse(double[] p, int i) {
            forward(p, i);
        }
    }

    /** Declines a point at which a bounded step has any weight. */
    private record Beyond(BoundedMapping bounded, boolean inverted) implements Guard {
        @Override
        public void forward(double[] p, int i) {
            double x = p[i];
            double y = p[i + 1];
            double z = p[i + 2];
            if (Double.isNaN(x)) {
                return;
            }
            if (inverted) {
                bounded.inverse(p, i);
            }
            p[i] = bounded.weight(p, i) == 0 ? x : Double.NaN;
            p[i + 1] = y;
            p[i + 2] = z;
        }
    }

    /** A guard that is spared the points beyond a link's reach. */
    private record InReach(Reach reach, Mapping guard) implements Guard {
        @Override
        public void forward(double[] p, int i) {
            if (reach.contains(p[i], p[i + 1])) {
                guard.forward(p, i);
            }
        }
    }

    /** Declines a point that these steps decline. {@link Branch} runs it a block at a time. */
    record Trial(List<Step> steps) implements Guard {
        @Override
        public void forward(double[] p, int i) {
            throw new IllegalStateException("A trial runs only in a branch");
        }
    }

    /**
     * @param inReach the links whose tops can have any weight
     * @param open those of them whose gates have a weight of 1 throughout
     * @param wraps whether longitudes can be beyond 180 degrees
     * @param insides a store for bounded mappings' insides, so that equal branches have equal steps
     */
    Branches(Set<Overlay> inReach, Set<Overlay> open, boolean wraps, Map<BoundedMapping, Mapping> insides) {
        this.open = open;
        this.inReach = inReach;
        this.wraps = wraps;
        this.insides = insides;
    }

    /** The uppermost layers' come first. */
    List<List<Step>> of(List<Step> steps) {
        return through(steps).stream().map(Way::steps).toList();
    }

    private List<Way> through(List<Step> steps) {
        return through(steps, false);
    }

    /** @param inside whether to leave out the ways that pass a bounded step by */
    private List<Way> through(List<Step> steps, boolean inside) {
        List<Way> branches = List.of(new Way(List.of(), false));
        for (Step step : steps) {
            List<Way> next = inside && step.mapping() instanceof BoundedMapping
                    ? through(step).subList(0, 1)
                    : through(step);
            List<Way> longer = new ArrayList<>();
            for (Way branch : branches) {
                for (int k = 0; k < next.size() && longer.size() < MOST; k++) {
                    longer.add(branch.then(next.get(k)));
                }
            }
            branches = longer;
        }
        return branches;
    }

    private List<Way> through(Step step) {
        if (step.mapping() instanceof Overlay overlay) {
            List<Way> forward = overlay.gate() == null ? through(overlay) : throughTerritory(layerOf(overlay));
            return step.inverted() ? forward.stream().map(Way::reversed).toList() : forward;
        }
        Way uncovered = new Way(uncovered(step), false);
        if (step.mapping() instanceof BoundedMapping bounded) {
            Mapping inside = insides.computeIfAbsent(bounded, BoundedMapping::inside);
            return List.of(new Way(List.of(new Step(inside, step.inverted(), step.kind())), true), uncovered);
        }
        return List.of(uncovered);
    }

    private List<Way> through(Overlay overlay) {
        List<Way> branches = new ArrayList<>();
        if (isInReach(overlay)) {
            for (Way top : through(overlay.top())) {
                if (top.covered) {
                    branches.add(new Way(wrapped(overlay, top.steps), true));
                }
            }
        }
        List<Step> guard = guard(overlay);
        for (Way beneath : through(overlay.beneath())) {
            branches.add(new Way(wrapped(overlay, join(guard, beneath.steps)), beneath.covered));
        }
        return branches;
    }

    private List<Way> throughTerritory(Guards.Layer layer) {
        Overlay overlay = layer.overlay();
        if (!inReach.contains(overlay)) {
            return through(overlay.beneath());
        }
        List<Way> branches = new ArrayList<>();
        List<Step> gate = open.contains(overlay) ? List.of() : List.of(Step.exact(new Guards.Within(layer.gate())));
        for (Way top : through(overlay.top().subList(1, overlay.top().size()), true)) {
            branches.add(new Way(
                    wrapped(overlay, join(gate, top.steps)), !layer.gate().isStocks()));
        }
        if (!open.contains(overlay) || layer.hasGrid()) {
            List<Step> guard = List.of(Step.exact(new Guards.Outside(layer)));
            for (Way beneath : through(overlay.beneath())) {
                branches.add(new Way(join(guard, beneath.steps), beneath.covered));
            }
        }
        return branches;
    }

    /** Whether a territory's top can lack weight though its gate is open. */
    static boolean hasGrid(Overlay layer) {
        for (int k = 1; k < layer.top().size(); k++) {
            if (layer.top().get(k).mapping() instanceof BoundedMapping) {
                return true;
            }
        }
        return false;
    }

    private static Guards.Layer layerOf(Overlay overlay) {
        return new Guards.Layer(overlay, Objects.requireNonNull(overlay.gate()), hasGrid(overlay));
    }

    /** Declines the points at which a stack of territories has any weight. */
    private List<Step> guardOfStack(Overlay top) {
        List<Guards.Layer> layers = new ArrayList<>();
        for (List<Step> rest = List.of(top.step()); !rest.isEmpty(); ) {
            Overlay layer = (Overlay) rest.get(0).mapping();
            if (inReach.contains(layer)) {
                layers.add(layerOf(layer));
            }
            rest = layer.beneath();
        }
        return layers.stream().allMatch(layer -> layer.gate().isStocks())
                ? List.of()
                : List.of(Step.exact(new Guards.NoneOfOurs(layers)));
    }

    private boolean isInReach(Overlay overlay) {
        return !overlay.isLink() || inReach.contains(overlay);
    }

    private List<Step> wrapped(Overlay overlay, List<Step> steps) {
        return wraps && overlay.isLink() ? join(join(List.of(WRAP), steps), List.of(WRAP.reversed())) : steps;
    }

    /** The one branch on which every weight is 0. */
    private List<Step> uncovered(List<Step> steps) {
        List<Step> all = new ArrayList<>();
        steps.forEach(step -> all.addAll(uncovered(step)));
        return all;
    }

    private List<Step> uncovered(Step step) {
        if (step.mapping() instanceof Overlay overlay) {
            List<Step> forward = overlay.gate() == null
                    ? wrapped(overlay, join(guard(overlay), uncovered(overlay.beneath())))
                    : join(guardOfStack(overlay), List.of(overlay.step()));
            return step.inverted() ? Step.reversed(forward) : forward;
        }
        return step.mapping() instanceof BoundedMapping bounded
                ? List.of(Step.exact(new Beyond(bounded, step.inverted())), step)
                : List.of(step);
    }

    /** Declines the points at which an overlay's top has any weight. */
    private List<Step> guard(Overlay overlay) {
        List<Step> steps = isInReach(overlay) ? uncovered(overlay.top()) : new ArrayList<>();
        while (!steps.isEmpty() && !isGuard(steps.get(steps.size() - 1))) {
            steps.remove(steps.size() - 1);
        }
        if (overlay.isLink() && steps.size() == 1 && steps.get(0).mapping() instanceof Beyond beyond) {
            return List.of(Step.exact(new InReach(overlay.reach(), beyond)));
        }
        return steps.stream().allMatch(Branches::isGuard) ? steps : List.of(Step.exact(new Trial(steps)));
    }

    private static boolean isGuard(Step step) {
        return step.mapping() instanceof Guard;
    }

    private static List<Step> join(List<Step> first, List<Step> second) {
        List<Step> joined = new ArrayList<>(first);
        joined.addAll(second);
        return joined;
    }
}
