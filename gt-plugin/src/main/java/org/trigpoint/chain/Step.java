package org.trigpoint.chain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;

/** A mapping, the direction in which it is taken, and what the fast path may do with it. */
public record Step(Mapping mapping, boolean inverted, Kind kind) {
    /** The first four neither read nor change z, so polynomials in x and y can stand in for them. */
    public enum Kind {
        /** Smooth, from degrees to degrees. */
        SMOOTH,
        /** Smooth, from degrees to metres. */
        PROJECTION,
        /** Smooth, from metres to metres. */
        PLANE,
        /** Affine, in any units. */
        LINEAR,
        /** Never approximated, and moves positions little: a grid, or a change of height. */
        EXACT,
        /** Never approximated, and may put positions anywhere. */
        OPAQUE
    }

    public static Step of(Mapping mapping, Kind kind) {
        return new Step(mapping, false, kind);
    }

    public static Step smooth(Mapping mapping) {
        return of(mapping, Kind.SMOOTH);
    }

    public static Step projection(Mapping mapping) {
        return of(mapping, Kind.PROJECTION);
    }

    public static Step plane(Mapping mapping) {
        return of(mapping, Kind.PLANE);
    }

    public static Step linear(Mapping mapping) {
        return of(mapping, Kind.LINEAR);
    }

    public static Step exact(Mapping mapping) {
        return of(mapping, Kind.EXACT);
    }

    public static Step opaque(Mapping mapping) {
        return of(mapping, Kind.OPAQUE);
    }

    /** A step that gives an {@link Overlay} its weight. */
    public static Step bounded(BoundedMapping mapping) {
        return of(mapping, mapping.isSmooth() ? Kind.SMOOTH : Kind.EXACT);
    }

    /** A change of height that is looked up in projected coordinates. */
    public static Step aside(Mapping projection, Mapping height) {
        return exact(new Aside(projection, height));
    }

    /** The steps that undo these. */
    public static List<Step> reversed(List<Step> steps) {
        List<Step> reversed = new ArrayList<>();
        steps.forEach(step -> reversed.add(0, step.reversed()));
        return reversed;
    }

    public Step reversed() {
        return new Step(mapping, !inverted, kind);
    }

    public void apply(double[] p, int i) {
        if (inverted) {
            mapping.inverse(p, i);
        } else {
            mapping.forward(p, i);
        }
    }

    /** One formula that takes these steps in turn. */
    public static Formula sequence(List<Step> steps) {
        Step[] all = steps.toArray(new Step[0]);
        return (p, i) -> {
            for (Step step : all) {
                step.apply(p, i);
            }
        };
    }

    // Written out for a JVM's first transform, as in Region.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Step that
                && inverted == that.inverted
                && kind == that.kind
                && mapping.equals(that.mapping);
    }

    @Override
    public int hashCode() {
        return 2 * mapping.hashCode() + (inverted ? 1 : 0);
    }
}
