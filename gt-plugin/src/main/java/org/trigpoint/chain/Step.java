package org.trigpoint.chain;

import java.util.ArrayList;
import java.util.List;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;

/** A mapping, the direction in which it is taken, and what the fast path may do with it. */
public record Step(Mapping mapping, boolean inverted, Kind kind) {
    public enum Kind {
        /** Planar, smooth and slow: tiles stand in for it. */
        SMOOTH,
        /** Planar and already quick. It joins a neighbour's tiles, but gets none of its own. */
        LINEAR,
        /** Sets x to NaN outside an area, and moves positions little. It is smooth inside, so it can be in a tile. */
        SMOOTH_GUARD,
        /** Runs as it is, and moves positions little: a grid, a height, or a guard with a ragged edge. */
        EXACT,
        /** Runs as it is, and may put positions anywhere. */
        OPAQUE
    }

    public static Step of(Mapping mapping, Kind kind) {
        return new Step(mapping, false, kind);
    }

    public static Step smooth(Mapping mapping) {
        return of(mapping, Kind.SMOOTH);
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
}
