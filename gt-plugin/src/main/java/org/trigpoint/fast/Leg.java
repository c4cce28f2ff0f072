package org.trigpoint.fast;

import java.util.ArrayList;
import java.util.List;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Step;

/** A mapping, the direction in which it is taken, and what the fast path may do with it. */
public record Leg(Mapping mapping, boolean inverted, Kind kind) {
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

    public static Leg of(Mapping mapping, Kind kind) {
        return new Leg(mapping, false, kind);
    }

    public static Leg smooth(Mapping mapping) {
        return of(mapping, Kind.SMOOTH);
    }

    /** The legs that undo these. */
    public static List<Leg> reversed(List<Leg> legs) {
        List<Leg> reversed = new ArrayList<>();
        legs.forEach(leg -> reversed.add(0, leg.reversed()));
        return reversed;
    }

    public Leg reversed() {
        return new Leg(mapping, !inverted, kind);
    }

    public void apply(double[] p, int i) {
        if (inverted) {
            mapping.inverse(p, i);
        } else {
            mapping.forward(p, i);
        }
    }

    /** One step that takes these legs in turn. */
    public static Step sequence(List<Leg> legs) {
        Leg[] all = legs.toArray(new Leg[0]);
        return (p, i) -> {
            for (Leg leg : all) {
                leg.apply(p, i);
            }
        };
    }
}
