package org.trigpoint.fast;

import static org.trigpoint.geodesy.Block.LENT;
import static org.trigpoint.geodesy.Block.MET;
import static org.trigpoint.geodesy.Block.WEIGHT;
import static org.trigpoint.geodesy.Block.Y;
import static org.trigpoint.geodesy.Block.Z;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Reach;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Block;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.place.Territory;

/**
 * An {@link Overlay}'s sums for a frame of points. Smooth steps have tiles, and weights and grids are as they are. It
 * declines whatever is out of the ordinary: a seam, a refusal or the antimeridian.
 */
final class Fade implements Program.Stage {
    /** The weights that are found in a frame, as bits. */
    static final int ZERO = 1;

    static final int ONE = 2;
    static final int BETWEEN = 4;

    private static final double FURTHEST_LONGITUDE = 179;

    /** In the place of a gate whose weights are handed down. */
    private static final Mapping BORROWED = Mapping.of((p, i) -> {}, (p, i) -> {});

    private final Overlay overlay;

    /** Whether it raises the frame's weights to its own. */
    private final boolean weighs;

    /** Whether it hands its weights to the fade beneath, and whether it is handed them. */
    private final boolean lends;

    private final boolean borrows;

    final Program onTop;
    private final Program beneath;

    /** Beneath for where it answers alone, if its very bits are wanted there. */
    private final @Nullable Program alone;

    Fade(Layers layers, Program.Setting setting, boolean weighs) {
        this.overlay = layers.overlay();
        this.weighs = weighs;
        Territory own = layers.onlyTerritory();
        Layers next = layers.next();
        lends = own != null && next != null && own.equals(next.onlyTerritory());
        borrows = !layers.top().isEmpty() && layers.top().get(0).mapping().equals(BORROWED);
        List<Step> below = (lends ? layers.withNextGate(BORROWED) : layers).beneath();
        List<Step> smooth = setting.standIns().smooth(below);
        Program.Weight weight = weighs ? Program.Weight.GREATEST : Program.Weight.NONE;
        onTop = Program.weighing(
                layers.top().subList(borrows ? 1 : 0, layers.top().size()), setting, layers.isGated());
        beneath = new Program(smooth, setting, weight);
        alone = smooth.equals(below) ? null : new Program(below, setting, weight);
    }

    @Override
    public void applyAll(double[] p, int count) {
        double[] top = Scratch.borrow();
        try {
            int found = weigh(onTop, p, top, count);
            if (found > ZERO) {
                blend(p, top, count, found);
                return;
            }
            lend(top, p, count);
        } finally {
            Scratch.release(top);
        }
        (alone == null ? beneath : alone).run(p, count);
    }

    /** Copies the points, and takes the copies as far as their weights. A point that gets none is declined. */
    int weigh(Program direction, double[] p, double[] top, int count) {
        Block.copyPoints(p, top, count);
        if (borrows) {
            System.arraycopy(p, LENT, top, WEIGHT, count);
        } else {
            direction.weigh(top, count);
        }
        // A gate has no weight beyond its reach anyway.
        Reach reach = overlay.isLink() && overlay.gate() == null ? overlay.reach() : null;
        double furthest = overlay.isLink() ? FURTHEST_LONGITUDE : Double.POSITIVE_INFINITY;
        boolean stopsAtZero = overlay.gate() != null;
        int found = 0;
        for (int i = 0; i < count; i++) {
            double weight = top[WEIGHT + i];
            if (!(Math.abs(p[i]) < furthest)) {
                weight = Double.NaN;
            } else if (reach != null && !reach.contains(p[i], p[Y + i])) {
                weight = 0;
            } else if (Double.isNaN(top[i] + top[Y + i]) && !(stopsAtZero && weight == 0)) {
                weight = Double.NaN;
            }
            top[WEIGHT + i] = weight;
            if (Double.isNaN(weight)) {
                p[i] = Double.NaN;
            } else {
                found |= weight == 0 ? ZERO : weight == 1 ? ONE : BETWEEN;
            }
        }
        return found;
    }

    /** Finishes what {@link #weigh} began. In a fade, top is left with how far its result is from beneath's. */
    void blend(double[] p, double[] top, int count, int found) {
        onTop.finish(top, count);
        boolean verbatim = alone != null && (found & ZERO) != 0;
        if (alone != null && verbatim) {
            runWhere(alone::run, p, top, 0, top, count);
        }
        for (int w = WEIGHT; weighs && w < WEIGHT + count; w++) {
            top[w + MET - WEIGHT] = p[w];
            p[w] = 0;
        }
        if (found != ONE) {
            lend(top, p, count);
            beneath.run(p, count);
        }
        for (int i = 0; i < count; i++) {
            double weight = top[WEIGHT + i];
            if (weight == 1 || (weight == 0 && verbatim)) {
                Block.copyPoint(top, p, i);
            } else if (weight > 0) {
                top[i] -= p[i];
                top[Y + i] -= p[Y + i];
                top[Z + i] -= p[Z + i];
                p[i] += overlay.metres(top[i], top[Y + i]) < Overlay.SEAM_METRES ? weight * top[i] : Double.NaN;
                p[Y + i] += weight * top[Y + i];
                p[Z + i] += weight * top[Z + i];
            }
        }
        double full = overlay.fullWeight();
        for (int w = WEIGHT; weighs && w < WEIGHT + count; w++) {
            double weight = top[w];
            double own = overlay.gate() == null ? greater(weight, p[w]) : p[w] + weight * (full - p[w]);
            p[w] = greater(top[w + MET - WEIGHT], weight == 1 ? full : own);
        }
    }

    private void lend(double[] top, double[] p, int count) {
        if (lends) {
            System.arraycopy(top, WEIGHT, p, LENT, count);
        }
    }

    /** Moves from one frame to another the points that have this weight in a third. */
    static void runWhere(Program.Stage side, double[] from, double[] weighed, int weight, double[] to, int count) {
        double[] some = Scratch.copyOf(from, count);
        try {
            for (int i = 0; i < count; i++) {
                some[i] = weighed[WEIGHT + i] == weight ? some[i] : Double.NaN;
            }
            side.applyAll(some, count);
            for (int i = 0; i < count; i++) {
                if (weighed[WEIGHT + i] == weight) {
                    Block.copyPoint(some, to, i);
                }
            }
        } finally {
            Scratch.release(some);
        }
    }

    static double greater(double one, double other) {
        return one > other ? one : other;
    }
}
