package org.trigpoint.fast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Aside;
import org.trigpoint.chain.Gate;
import org.trigpoint.chain.Reach;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.place.Territory;

/**
 * Works out what is left of some steps in one square. It carries samples of the square to each step that has a weight.
 * An overlay whose weight is 0 or 1 throughout gives way to one of its sides, and any other is left as {@link Layers}.
 */
final class Narrowing {
    /** No datum shift takes a point further. */
    private static final double SHIFT_METRES = 5000;

    /** For the bends that fades and grids put in the lines between samples. */
    private static final double BEND_METRES = 50;

    /** Maps of a country show its neighbours too, and those should have tiles as well. */
    private static final double SURROUNDINGS_METRES = 500_000;

    /** A link wraps the longitude that it is given, whichever way it is taken. */
    private static final Step WRAP =
            Step.exact(Mapping.of((p, i) -> p[i] = Angles.onSideOf(p[i], Angles.wrap(p[i]), p[i + 1]), (p, i) -> {}));

    /** What is left of a weight that is known. It moves nothing. */
    enum Known implements BoundedMapping {
        ZERO,
        ONE;

        @Override
        public double weight(double[] p, int i) {
            return this == ONE ? 1 : 0;
        }

        @Override
        public void forward(double[] p, int i) {}

        @Override
        public void inverse(double[] p, int i) {}
    }

    /** What is left of a bounded step whose weight is known: its move, from inside its area or from beyond it. */
    record Unweighed(BoundedMapping bounded, boolean inside) implements Mapping {
        @Override
        public void forward(double[] p, int i) {
            bounded.forward(p, i);
        }

        @Override
        public void inverse(double[] p, int i) {
            bounded.inverse(p, i);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Unweighed that && bounded.equals(that.bounded) && inside == that.inside;
        }

        @Override
        public int hashCode() {
            return bounded.hashCode();
        }
    }

    /** Whether the samples go through links. A large square's would read grids and borders far from any real point. */
    private final boolean small;

    /** How far from its samples a link may be asked about the square. */
    private double slackMetres;

    /** Whether a link is near enough for tiles to be worth their making. */
    boolean near;

    /** Whether the samples could not say where the square is at some link. */
    boolean lost;

    /** Whether a part of the square may be left with less. */
    boolean divisible;

    Narrowing(boolean small) {
        this.small = small;
        this.slackMetres = small ? BEND_METRES : SHIFT_METRES;
    }

    static boolean hasWeight(Step step) {
        Mapping mapping = step.mapping();
        return mapping instanceof BoundedMapping ? !(mapping instanceof Known) : Layers.of(step) != null;
    }

    List<Step> of(List<Step> steps, Square square) {
        return narrowed(steps, new Samples(square), false);
    }

    /** @param gated whether one weight of 0 settles the matter, so that the other steps can be left out */
    private List<Step> narrowed(List<Step> steps, Samples samples, boolean gated) {
        int last = steps.size() - 1;
        while (last >= 0 && !hasWeight(steps.get(last))) {
            last--;
        }
        List<Step> left = new ArrayList<>();
        for (int k = 0; k <= last; k++) {
            Step step = steps.get(k);
            Layers layers = Layers.of(step);
            List<Step> instead = List.of(step);
            if (layers != null) {
                instead = overlay(layers, step.inverted(), samples);
            } else if (step.mapping() instanceof BoundedMapping bounded && !(bounded instanceof Known)) {
                instead = bounded(bounded, step, samples);
            }
            if (gated && has(instead, Known.ZERO)) {
                return List.of(Step.exact(Known.ZERO));
            }
            left.addAll(instead);
            if (k < last) {
                move(instead, samples);
            }
        }
        left.addAll(steps.subList(last + 1, steps.size()));
        return left;
    }

    private void move(List<Step> steps, Samples samples) {
        for (Step step : Layers.rigorous(steps)) {
            Mapping mapping = step.mapping();
            boolean shift = mapping instanceof BoundedMapping || mapping instanceof Unweighed;
            // Away from degrees, a triangulation may shift by thousands of kilometres.
            boolean slight = step.kind() == Step.Kind.EXACT && (!shift || samples.areDegrees());
            if (!(mapping instanceof Gate || mapping instanceof Known || mapping instanceof Aside)
                    && (small || !slight)) {
                samples.move(step);
            }
        }
    }

    private List<Step> bounded(BoundedMapping bounded, Step step, Samples samples) {
        Samples source = samples;
        if (step.inverted()) {
            source = new Samples(samples);
            move(List.of(step), source);
        }
        Cover cover = source.cover(bounded);
        if (cover == Cover.PART) {
            // A grid's fade is wide, and the parts of a square that is wholly in it would be no different.
            divisible |= !source.areLost() && (!small || bounded instanceof Gate || !source.areInTheFadeOf(bounded));
            return List.of(step);
        }
        Step known = Step.exact(cover == Cover.ALL ? Known.ONE : Known.ZERO);
        return bounded instanceof Gate
                ? List.of(known)
                : List.of(known, new Step(new Unweighed(bounded, cover == Cover.ALL), step.inverted(), step.kind()));
    }

    private List<Step> overlay(Layers layers, boolean inverted, Samples samples) {
        if (!layers.isLink()) {
            return pair(layers, inverted, samples);
        }
        Reach box = samples.box(slackMetres);
        boolean wraps = Math.abs(box.longitude()) + box.halfWidth() >= 180;
        if (box.isWorld()) {
            lost = true;
            return List.of(inverted ? layers.step().reversed() : layers.step());
        }
        List<Step> left = link(layers, inverted && small ? box.grownBy(shiftBack(layers, samples)) : box);
        if (wraps && (left.isEmpty() || !left.get(0).equals(WRAP))) {
            left.add(0, WRAP);
            left.add(WRAP.reversed());
        }
        return inverted ? Step.reversed(left) : left;
    }

    /** The furthest that any of a link's layers takes the square back. A fade's result lies between theirs. */
    private static double shiftBack(Layers link, Samples samples) {
        List<Step> beneath = withoutKnown(link.beneath());
        Layers next = beneath.size() == 1 && !beneath.get(0).inverted() ? Layers.of(beneath.get(0)) : null;
        return Math.max(
                shiftBy(Step.reversed(link.top()), link, samples),
                next != null && next.isLink()
                        ? shiftBack(next, samples)
                        : shiftBy(Step.reversed(beneath), link, samples));
    }

    private static double shiftBy(List<Step> steps, Layers layers, Samples samples) {
        double metres = samples.moveOfCentre(Step.sequence(Layers.rigorous(steps)), layers.overlay());
        return metres < SHIFT_METRES ? metres : SHIFT_METRES;
    }

    private List<Step> link(Layers layers, Reach box) {
        Reach reach = layers.overlay().reach();
        Gate gate = layers.overlay().gate();
        near = near
                || ((gate == null || !gate.territory().isWorld())
                        && reach.grownBy(SURROUNDINGS_METRES).meets(box));
        boolean wasDivisible = divisible;
        List<Step> top = reach.meets(box) ? narrowed(layers.top(), new Samples(box), layers.isGated()) : List.of();
        Cover cover = reach.meets(box) ? weightOf(top, layers.isGated()) : Cover.NONE;
        if (cover == Cover.ALL && !layers.isGated() && !reach.holds(box)) {
            cover = Cover.PART;
            divisible = true;
        }
        if (cover == Cover.ALL && canStandAlone(top, layers)) {
            return alone(top, layers);
        }
        if (cover == Cover.NONE) {
            divisible = wasDivisible;
            top = List.of(Step.exact(Known.ZERO));
        }
        Layers left = new Layers(layers.overlay(), top, narrowed(layers.beneath(), new Samples(box), false));
        // A country's grid mostly lies over its own Helmert set. With one territory for both, a fade weighs a point
        // once.
        Territory own = left.onlyTerritory();
        Layers next = left.next();
        Territory below = next == null ? null : next.onlyTerritory();
        if (own != null && below != null && own.agreesWith(below, box.region())) {
            left = left.withNextGate(top.get(0).mapping());
        }
        return over(layers, top, left.beneath(), cover);
    }

    /** On the way back, the sides are followed as the point takes them: one's result may mean nothing to the other. */
    private List<Step> pair(Layers layers, boolean inverted, Samples samples) {
        double slackBefore = slackMetres;
        if (inverted && small) {
            List<Step> round = Step.reversed(layers.top());
            round.addAll(layers.beneath());
            slackMetres += shiftBy(round, layers, samples);
        }
        boolean wasDivisible = divisible;
        List<Step> top = side(layers.top(), inverted, samples);
        Cover cover = weightOf(top, false);
        if (cover == Cover.NONE) {
            divisible = wasDivisible;
            top = List.of(Step.exact(Known.ZERO));
        }
        List<Step> left = cover == Cover.ALL && canStandAlone(top, layers)
                ? alone(top, layers)
                : over(layers, top, side(layers.beneath(), inverted, samples), cover);
        slackMetres = slackBefore;
        return inverted ? Step.reversed(left) : left;
    }

    private List<Step> side(List<Step> steps, boolean inverted, Samples samples) {
        List<Step> left = narrowed(inverted ? Step.reversed(steps) : steps, new Samples(samples), false);
        return inverted ? Step.reversed(left) : left;
    }

    /** Steps that leave their overlay must bring no weight but its own to those that they join. */
    private static boolean canStandAlone(List<Step> top, Layers layers) {
        return layers.overlay().fullWeight() == 1 ? !hasBounded(top) : weightOf(withoutKnown(top), false) == Cover.NONE;
    }

    private static List<Step> alone(List<Step> top, Layers layers) {
        List<Step> left = withoutKnown(top);
        if (layers.overlay().fullWeight() == 1) {
            left.add(Step.exact(Known.ONE));
        }
        return left;
    }

    private static List<Step> over(Layers layers, List<Step> top, List<Step> beneath, Cover cover) {
        List<Step> left = new ArrayList<>();
        if (cover == Cover.NONE && !hasBounded(beneath)) {
            left.addAll(withoutKnown(beneath));
            if (has(beneath, Known.ONE)) {
                left.add(Step.exact(Known.ONE));
            }
        } else {
            left.add(new Layers(layers.overlay(), top, beneath).step());
        }
        return left;
    }

    private static Cover weightOf(List<Step> steps, boolean gated) {
        if (gated) {
            return has(steps, Known.ZERO) ? Cover.NONE : hasBounded(steps) ? Cover.PART : Cover.ALL;
        }
        Cover none = has(steps, Known.ONE) ? Cover.NONE : hasBounded(steps) ? Cover.PART : Cover.ALL;
        for (Step step : steps) {
            Layers layers = Layers.of(step);
            if (layers != null) {
                Cover ownOnTop = layers.overlay().fullWeight() == 1 ? Cover.ALL : Cover.NONE;
                none = none.and(weightOf(layers.beneath(), false) == ownOnTop ? ownOnTop.not() : Cover.PART);
            }
        }
        return none.not();
    }

    private static boolean hasBounded(List<Step> steps) {
        for (Step step : steps) {
            if (step.mapping() instanceof BoundedMapping && hasWeight(step)) {
                return true;
            }
        }
        return false;
    }

    static boolean has(List<Step> steps, Known weight) {
        for (Step step : steps) {
            if (weight.equals(step.mapping())) {
                return true;
            }
        }
        return false;
    }

    static List<Step> withoutKnown(List<Step> steps) {
        List<Step> left = new ArrayList<>();
        for (Step step : steps) {
            if (!(step.mapping() instanceof Known)) {
                left.add(step);
            }
        }
        return left;
    }
}
