package org.trigpoint.fast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Reach;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.Verbatim;

/**
 * An {@link Overlay}'s sums for a frame of points. Smooth steps have tiles, and weights and grids are as they are. It
 * declines whatever is out of the ordinary: a seam, a refusal, the antimeridian, or an inverse that is slow to settle.
 */
final class Fade implements Program.Stage {
    private static final double FURTHEST_LONGITUDE = 179;
    private static final int MOST_STEPS = 10;

    /** What the inverse may leave undone, both by the rate of its last steps and by a bound that is seldom neared. */
    private static final double SETTLED_METRES = 1e-5;

    private static final double BOUNDED_METRES = 2e-5;

    /** The most by which a weight changes in a metre, in the narrowest fade, and by which a shift does. */
    private static final double STEEPEST_WEIGHT = 1.5e-3;

    private static final double STEEPEST_SHIFT = 5e-3;

    /** The weights that are found in a frame, as bits. */
    private static final int ZERO = 1;

    private static final int ONE = 2;
    private static final int BETWEEN = 4;

    private final Overlay overlay;

    /** Whether it raises the frame's weights to its own. */
    private final boolean weighs;

    private final Sides forward;
    private final @Nullable Sides back;

    /** @param alone beneath, for where it answers alone, if the other is only good enough for a fade */
    private record Sides(Program top, Program beneath, @Nullable Program alone) {}

    Fade(Layers layers, boolean inverted, Program.Setting setting, boolean weighs) {
        this.overlay = layers.overlay();
        this.weighs = weighs;
        List<Step> smooth = smooth(layers.beneath());
        forward = sides(layers.top(), smooth, layers.beneath(), setting);
        List<Step> start = overlay.isLink() && !weighs ? bottom(smooth) : smooth;
        back = inverted
                ? sides(Step.reversed(layers.top()), Step.reversed(start), Step.reversed(layers.beneath()), setting)
                : null;
    }

    private Sides sides(List<Step> top, List<Step> beneath, List<Step> alone, Program.Setting setting) {
        Program.Weight below = weighs ? Program.Weight.GREATEST : Program.Weight.NONE;
        return new Sides(
                new Program(top, setting, overlay.gate() == null ? Program.Weight.GREATEST : Program.Weight.LEAST),
                new Program(beneath, setting, below),
                beneath.equals(alone) ? null : new Program(alone, setting, below));
    }

    /** With steps that can have tiles in the place of those whose very bits are wanted. */
    private static List<Step> smooth(List<Step> steps) {
        List<Step> smooth = new ArrayList<>();
        for (Step step : steps) {
            List<Step> instead = step.mapping() instanceof Verbatim verbatim
                    ? verbatim.smooth().get()
                    : List.of();
            smooth.addAll(instead.isEmpty() ? List.of(step) : step.inverted() ? Step.reversed(instead) : instead);
        }
        return smooth;
    }

    /** The lowest of a stack of links is as good a start for the way back as all of them. */
    private static List<Step> bottom(List<Step> steps) {
        List<Step> bottom = new ArrayList<>();
        for (Step step : steps) {
            Layers layers = Layers.of(step);
            bottom.addAll(
                    layers != null && layers.isLink() && !step.inverted() ? bottom(layers.beneath()) : List.of(step));
        }
        return bottom;
    }

    @Override
    public void applyAll(double[] p, int count) {
        if (back != null) {
            moveBack(back, p, count);
            return;
        }
        double[] top = Scratch.borrow(count);
        try {
            int found = weigh(forward.top, p, top, count);
            if (found > ZERO) {
                blend(p, top, count, found);
                return;
            }
        } finally {
            Scratch.release(top);
        }
        (forward.alone == null ? forward.beneath : forward.alone).run(p, count);
    }

    /** Copies the points, and takes the copies as far as their weights. A point that gets none is declined. */
    private int weigh(Program direction, double[] p, double[] top, int count) {
        int end = count * STRIDE;
        System.arraycopy(p, 0, top, 0, end);
        direction.weigh(top, count);
        // A gate has no weight beyond its reach anyway.
        Reach reach = overlay.isLink() && overlay.gate() == null ? overlay.reach() : null;
        double furthest = overlay.isLink() ? FURTHEST_LONGITUDE : Double.POSITIVE_INFINITY;
        boolean stopsAtZero = overlay.gate() != null;
        int found = 0;
        for (int i = 0; i < end; i += STRIDE) {
            double weight = top[end + i];
            if (!(Math.abs(p[i]) < furthest)) {
                weight = Double.NaN;
            } else if (reach != null && !reach.contains(p[i], p[i + 1])) {
                weight = 0;
            } else if (Double.isNaN(top[i] + top[i + 1]) && !(stopsAtZero && weight == 0)) {
                weight = Double.NaN;
            }
            top[end + i] = weight;
            if (Double.isNaN(weight)) {
                p[i] = Double.NaN;
            } else {
                found |= weight == 0 ? ZERO : weight == 1 ? ONE : BETWEEN;
            }
        }
        return found;
    }

    /** Finishes what {@link #weigh} began. In a fade, top is left with how far its result is from beneath's. */
    private void blend(double[] p, double[] top, int count, int found) {
        int end = count * STRIDE;
        forward.top.finish(top, count);
        boolean alone = forward.alone != null && (found & ZERO) != 0;
        if (forward.alone != null && alone) {
            runWhere(forward.alone, p, top, 0, top, count);
        }
        for (int w = end; weighs && w < 2 * end; w += STRIDE) {
            top[w + 1] = p[w];
            p[w] = 0;
        }
        if (found != ONE) {
            forward.beneath.run(p, count);
        }
        for (int i = 0; i < end; i += STRIDE) {
            double weight = top[end + i];
            if (weight == 1 || (weight == 0 && alone)) {
                copy(top, p, i);
            } else if (weight > 0) {
                top[i] -= p[i];
                top[i + 1] -= p[i + 1];
                top[i + 2] -= p[i + 2];
                p[i] += overlay.metres(top[i], top[i + 1]) < Overlay.SEAM_METRES ? weight * top[i] : Double.NaN;
                p[i + 1] += weight * top[i + 1];
                p[i + 2] += weight * top[i + 2];
            }
        }
        double full = overlay.fullWeight();
        for (int w = end; weighs && w < 2 * end; w += STRIDE) {
            double weight = top[w];
            double own = overlay.gate() == null ? greater(weight, p[w]) : p[w] + weight * (full - p[w]);
            p[w] = greater(top[w + 1], weight == 1 ? full : own);
        }
    }

    /**
     * Moves the points whose weight in another frame is 0, or those whose weight is 1. On the way back that was found at
     * a guess, and a point is declined unless its result bears it out.
     */
    private void runWhere(Program side, double[] from, double[] weighed, int weight, double[] to, int count) {
        int end = count * STRIDE;
        double[] some = Scratch.copyOf(from, count);
        double[] check = Scratch.borrow(count);
        try {
            for (int i = 0; i < end; i += STRIDE) {
                some[i] = weighed[end + i] == weight ? some[i] : Double.NaN;
            }
            boolean guessed = weight == 1 || (overlay.isLink() && back != null && side.equals(back.alone));
            if (weight == 1) {
                weigh(side, some, check, count);
                side.finish(check, count);
                System.arraycopy(check, 0, some, 0, end);
            } else {
                side.run(some, count);
                if (guessed) {
                    weigh(forward.top, some, check, count);
                }
            }
            for (int i = 0; i < end; i += STRIDE) {
                if (weighed[end + i] == weight) {
                    copy(some, to, i);
                    to[i] = guessed && check[end + i] != weight ? Double.NaN : to[i];
                }
            }
        } finally {
            Scratch.release(check);
            Scratch.release(some);
        }
    }

    /** Top's weight at beneath's result says which side answers, or that both do. */
    private void moveBack(Sides sides, double[] p, int count) {
        int end = count * STRIDE;
        for (int i = 0; overlay.isLink() && i < end; i += STRIDE) {
            p[i] = Math.abs(p[i]) < FURTHEST_LONGITUDE ? p[i] : Double.NaN;
        }
        double[] goal = Scratch.borrow(count);
        double[] top = null;
        try {
            System.arraycopy(p, 0, goal, 0, 2 * end);
            sides.beneath.run(p, count);
            top = Scratch.borrow(count);
            int found = weigh(forward.top, p, top, count);
            if (sides.alone != null && (found & ZERO) != 0) {
                runWhere(sides.alone, goal, top, 0, p, count);
            }
            if ((found & ONE) != 0) {
                runWhere(sides.top, goal, top, 1, p, count);
                for (int w = end; weighs && w < 2 * end; w += STRIDE) {
                    p[w] = top[w] == 1 ? greater(goal[w], overlay.fullWeight()) : p[w];
                }
            }
            if ((found & BETWEEN) != 0) {
                settle(sides.beneath, goal, top, p, count);
            }
        } finally {
            Scratch.release(goal);
            if (top != null) {
                Scratch.release(top);
            }
        }
    }

    /**
     * Moves each point in the fade until the way forward takes it to its goal. A pair's ends are unlike, so what is moved
     * is the aim of beneath's inverse.
     *
     * @param top as {@link #weigh} left it at the points
     */
    private void settle(Program beneathBack, double[] goal, double[] top, double[] p, int count) {
        int end = count * STRIDE;
        double[] trial = Scratch.copyOf(p, count);
        double[] aim = Scratch.copyOf(overlay.isLink() ? p : goal, count);
        try {
            // Beside each aim is the length of its last step, or NaN once it is done.
            for (int i = 0; i < end; i += STRIDE) {
                boolean fades = top[end + i] > 0 && top[end + i] < 1;
                aim[end + i] = fades ? 0 : Double.NaN;
                p[i] = fades ? Double.NaN : p[i];
                trial[i] = fades ? trial[i] : Double.NaN;
                top[end + i] = fades ? top[end + i] : Double.NaN;
            }
            for (int step = 0; step < MOST_STEPS; step++) {
                for (int w = end; weighs && w < 2 * end; w += STRIDE) {
                    trial[w] = goal[w];
                }
                blend(trial, top, count, BETWEEN);
                if (step == 0 && !overlay.isLink()) {
                    allowForMiss(goal, trial, top, end);
                }
                int going = aim(goal, trial, top, aim, end);
                for (int w = end; weighs && w < 2 * end; w += STRIDE) {
                    p[w] = Double.isNaN(aim[w]) ? p[w] : trial[w];
                }
                if (!overlay.isLink()) {
                    beneathBack.run(trial, count);
                }
                for (int i = 0; i < end; i += STRIDE) {
                    if (aim[end + i] < 0) {
                        copy(trial, p, i);
                        aim[end + i] = Double.NaN;
                        trial[i] = Double.NaN;
                    }
                }
                if (going == 0) {
                    return;
                }
                weigh(forward.top, trial, top, count);
            }
        } finally {
            Scratch.release(aim);
            Scratch.release(trial);
        }
    }

    /** If beneath's inverse misses, a pair's misses too, by less and less across the fade. */
    private void allowForMiss(double[] goal, double[] trial, double[] top, int end) {
        for (int i = 0; i < end; i += STRIDE) {
            double weight = top[end + i];
            double share = overlay.shareOfMiss(1 - weight);
            double east = trial[i] - weight * top[i] - goal[i];
            double north = trial[i + 1] - weight * top[i + 1] - goal[i + 1];
            goal[i] += overlay.metres(east, north) < Overlay.SEAM_METRES ? share * east : Double.NaN;
            goal[i + 1] += share * north;
            goal[i + 2] += orZero(share * (trial[i + 2] - weight * top[i + 2] - goal[i + 2]));
        }
    }

    /** Takes a step, and puts the new aims in the trial. One that is settled gets a length of -1. Returns how many go on. */
    private int aim(double[] goal, double[] trial, double[] top, double[] aim, int end) {
        int going = 0;
        for (int i = 0; i < end; i += STRIDE) {
            double east = goal[i] - trial[i];
            double north = goal[i + 1] - trial[i + 1];
            double metres = overlay.metres(east, north);
            double weight = top[end + i];
            // Where the weight has come to 0 or 1, one side's own inverse may be what is wanted.
            if (!(metres < Overlay.SEAM_METRES && weight > 0 && weight < 1)) {
                aim[end + i] = Double.NaN;
                trial[i] = Double.NaN;
                continue;
            }
            aim[i] += east;
            aim[i + 1] += north;
            aim[i + 2] += orZero(goal[i + 2] - trial[i + 2]);
            copy(aim, trial, i);
            double rate = overlay.metres(top[i], top[i + 1]) * STEEPEST_WEIGHT + STEEPEST_SHIFT;
            boolean settled = metres < BOUNDED_METRES
                    || (metres * rate < BOUNDED_METRES && metres * metres < SETTLED_METRES * aim[end + i]);
            aim[end + i] = settled ? -1 : metres;
            going += settled ? 0 : 1;
        }
        return going;
    }

    private static void copy(double[] from, double[] to, int i) {
        to[i] = from[i];
        to[i + 1] = from[i + 1];
        to[i + 2] = from[i + 2];
    }

    private static double greater(double one, double other) {
        return one > other ? one : other;
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
