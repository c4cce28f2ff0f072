package org.trigpoint.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Gate;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.place.Territory;

/** An overlay, with what is left of its two sides in some square. Unlike overlays, like ones are equal. */
record Layers(Overlay overlay, List<Step> top, List<Step> beneath) implements Mapping {
    /** Null for a step that is no overlay. */
    static @Nullable Layers of(Step step) {
        if (step.mapping() instanceof Overlay overlay) {
            return new Layers(overlay, overlay.top(), overlay.beneath());
        }
        return step.mapping() instanceof Layers layers ? layers : null;
    }

    Step step() {
        return isLink() ? Step.exact(this) : Step.opaque(this);
    }

    boolean isLink() {
        return overlay.isLink();
    }

    /** Whether top's weight is the least of its bounded steps', and not the greatest of all. */
    boolean isGated() {
        return overlay.gate() != null;
    }

    /** The territory that top's weight is left to, if it depends on nothing else. */
    @Nullable
    Territory onlyTerritory() {
        for (int k = 1; k < top.size(); k++) {
            if (Narrowing.hasWeight(top.get(k))) {
                return null;
            }
        }
        return !top.isEmpty() && top.get(0).mapping() instanceof Gate gate ? gate.territory() : null;
    }

    /** The overlay that is the first step beneath, if it is taken forward. */
    @Nullable
    Layers next() {
        return beneath.isEmpty() || beneath.get(0).inverted() ? null : of(beneath.get(0));
    }

    /** The same, with another first step on top of the {@link #next} overlay. */
    Layers withNextGate(Mapping gate) {
        Layers next = Objects.requireNonNull(next());
        List<Step> nextTop = new ArrayList<>(next.top);
        nextTop.set(0, Step.exact(gate));
        List<Step> below = new ArrayList<>(beneath);
        below.set(0, new Layers(next.overlay, nextTop, next.beneath).step());
        return new Layers(overlay, top, below);
    }

    /** The steps with real overlays, which can take many points. */
    static List<Step> rigorous(List<Step> steps) {
        List<Step> real = new ArrayList<>();
        for (Step step : steps) {
            real.add(
                    step.mapping() instanceof Layers layers
                            ? new Step(layers.rigorous(), step.inverted(), step.kind())
                            : step);
        }
        return real;
    }

    private Overlay rigorous() {
        return overlay.with(rigorous(top), rigorous(beneath));
    }

    @Override
    public void forward(double[] p, int i) {
        rigorous().forward(p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        rigorous().inverse(p, i);
    }

    // A record's own are made at their first call, and a JVM's first transform would wait for that.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layers that
                && overlay.equals(that.overlay)
                && top.equals(that.top)
                && beneath.equals(that.beneath);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * overlay.hashCode() + top.hashCode()) + beneath.hashCode();
    }
}
