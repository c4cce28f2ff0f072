package org.trigpoint.fast;

import static org.trigpoint.geodesy.Block.WEIGHT;
import static org.trigpoint.geodesy.Block.Y;
import static org.trigpoint.geodesy.Block.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Block;

/**
 * The inverse of a {@link Fade}. Top's weight at a first guess says which side answers, or that both do, and then two
 * passes forward mostly settle the point. It declines one that is slow to settle, or whose result belies the guess.
 */
final class FadeBack implements Program.Stage {
    private static final int MOST_STEPS = 10;

    /** What the inverse may leave undone, both by the rate of its last steps and by a bound that is seldom neared. */
    private static final double SETTLED_METRES = 1e-5;

    private static final double BOUNDED_METRES = 2e-5;

    /** The most by which a weight changes in a metre, in the narrowest fade, and by which a shift does. */
    private static final double STEEPEST_WEIGHT = 1.5e-3;

    private static final double STEEPEST_SHIFT = 5e-3;

    private final Overlay overlay;
    private final boolean weighs;
    private final Fade fade;
    private final Program onTop;

    /** Gives the first guess. It is beneath's inverse, or for a link something near it. */
    private final Program start;

    /** Beneath's inverse, if {@link #start} is not that to the bit. */
    private final @Nullable Program alone;

    FadeBack(Layers layers, Program.Setting setting, boolean weighs) {
        this.overlay = layers.overlay();
        this.weighs = weighs;
        fade = new Fade(layers, setting, weighs);
        List<Step> smooth = setting.standIns().smooth(layers.beneath());
        List<Step> guess = overlay.isLink() && !weighs ? bottom(smooth) : smooth;
        Program.Weight below = weighs ? Program.Weight.GREATEST : Program.Weight.NONE;
        onTop = Program.weighing(Step.reversed(layers.top()), setting, layers.isGated());
        start = new Program(Step.reversed(guess), setting, below);
        alone = guess.equals(layers.beneath()) ? null : new Program(Step.reversed(layers.beneath()), setting, below);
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
        double[] goal = Scratch.borrow();
        double[] top = Scratch.borrow();
        try {
            Block.copyPoints(p, goal, count);
            System.arraycopy(p, WEIGHT, goal, WEIGHT, weighs ? count : 0);
            start.run(p, count);
            int found = fade.weigh(fade.onTop, p, top, count);
            if (alone != null && (found & Fade.ZERO) != 0) {
                Fade.runWhere(this::byBeneath, goal, top, 0, p, count);
            }
            if ((found & Fade.ONE) != 0) {
                Fade.runWhere(this::byTop, goal, top, 1, p, count);
                for (int w = WEIGHT; weighs && w < WEIGHT + count; w++) {
                    p[w] = top[w] == 1 ? Fade.greater(goal[w], overlay.fullWeight()) : p[w];
                }
            }
            if ((found & Fade.BETWEEN) != 0) {
                settle(goal, top, p, count);
            }
        } finally {
            Scratch.release(top);
            Scratch.release(goal);
        }
    }

    private void byTop(double[] p, int count) {
        double[] top = Scratch.borrow();
        try {
            fade.weigh(onTop, p, top, count);
            onTop.finish(top, count);
            Block.copyPoints(top, p, count);
            declineUnless(top, 1, p, count);
        } finally {
            Scratch.release(top);
        }
    }

    private void byBeneath(double[] p, int count) {
        Objects.requireNonNull(alone).run(p, count);
        if (overlay.isLink()) {
            double[] top = Scratch.borrow();
            try {
                fade.weigh(fade.onTop, p, top, count);
                declineUnless(top, 0, p, count);
            } finally {
                Scratch.release(top);
            }
        }
    }

    private static void declineUnless(double[] weighed, int weight, double[] p, int count) {
        for (int i = 0; i < count; i++) {
            p[i] = weighed[WEIGHT + i] == weight ? p[i] : Double.NaN;
        }
    }

    /**
     * Moves each point in the fade until the way forward takes it to its goal. A pair's ends are unlike, so what is moved
     * is the aim of beneath's inverse.
     *
     * @param top as {@link Fade#weigh} left it at the points
     */
    private void settle(double[] goal, double[] top, double[] p, int count) {
        double[] trial = Scratch.copyOf(p, count);
        double[] aim = Scratch.copyOf(overlay.isLink() ? p : goal, count);
        try {
            for (int i = 0; i < count; i++) {
                aim[WEIGHT + i] = 0;
                if (top[WEIGHT + i] > 0 && top[WEIGHT + i] < 1) {
                    p[i] = Double.NaN;
                } else {
                    trial[i] = Double.NaN;
                    top[WEIGHT + i] = Double.NaN;
                }
            }
            for (int step = 0; step < MOST_STEPS; step++) {
                for (int w = WEIGHT; weighs && w < WEIGHT + count; w++) {
                    trial[w] = goal[w];
                }
                fade.blend(trial, top, count, Fade.BETWEEN);
                if (step == 0 && !overlay.isLink()) {
                    allowForMiss(goal, trial, top, count);
                }
                int going = aim(goal, trial, top, aim, overlay.isLink() && !weighs ? p : null, count);
                if (weighs || !overlay.isLink()) {
                    collect(trial, aim, p, count);
                }
                if (going == 0) {
                    return;
                }
                fade.weigh(fade.onTop, trial, top, count);
            }
        } finally {
            Scratch.release(aim);
            Scratch.release(trial);
        }
    }

    /** Turns the trial's aims into points, and gives the settled ones and their weights to the frame. */
    private void collect(double[] trial, double[] aim, double[] p, int count) {
        for (int w = WEIGHT; weighs && w < WEIGHT + count; w++) {
            p[w] = aim[w] < 0 ? trial[w] : p[w];
        }
        if (!overlay.isLink()) {
            start.run(trial, count);
        }
        for (int i = 0; i < count; i++) {
            if (aim[WEIGHT + i] < 0) {
                Block.copyPoint(trial, p, i);
                trial[i] = Double.NaN;
            }
        }
    }

    /** If beneath's inverse misses, a pair's misses too, by less and less across the fade. */
    private void allowForMiss(double[] goal, double[] trial, double[] top, int count) {
        for (int i = 0; i < count; i++) {
            double weight = top[WEIGHT + i];
            double share = overlay.shareOfMiss(1 - weight);
            double east = trial[i] - weight * top[i] - goal[i];
            double north = trial[Y + i] - weight * top[Y + i] - goal[Y + i];
            goal[i] += overlay.metres(east, north) < Overlay.SEAM_METRES ? share * east : Double.NaN;
            goal[Y + i] += share * north;
            goal[Z + i] += orZero(share * (trial[Z + i] - weight * top[Z + i] - goal[Z + i]));
        }
    }

    /**
     * Takes a step, and puts the new aims in the trial. Beside each it notes the step's length, or -1 if that settled it.
     *
     * @param results where settled aims go at once, if nothing more is wanted of them
     * @return how many go on
     */
    private int aim(double[] goal, double[] trial, double[] top, double[] aim, double @Nullable [] results, int count) {
        double unit = overlay.metres(1, 0);
        int going = 0;
        for (int i = 0; i < count; i++) {
            double east = goal[i] - trial[i];
            double north = goal[Y + i] - trial[Y + i];
            double metres = (Math.abs(east) + Math.abs(north)) * unit;
            // Where the weight has come to 0 or 1, one side's own inverse may be what is wanted.
            if (!(metres < Overlay.SEAM_METRES && top[WEIGHT + i] > 0 && top[WEIGHT + i] < 1)) {
                aim[WEIGHT + i] = 0;
                trial[i] = Double.NaN;
                continue;
            }
            aim[i] += east;
            aim[Y + i] += north;
            aim[Z + i] += orZero(goal[Z + i] - trial[Z + i]);
            double rate = (Math.abs(top[i]) + Math.abs(top[Y + i])) * (unit * STEEPEST_WEIGHT) + STEEPEST_SHIFT;
            boolean settled = metres < BOUNDED_METRES
                    || (metres * rate < BOUNDED_METRES && metres * metres < SETTLED_METRES * aim[WEIGHT + i]);
            if (settled && results != null) {
                Block.copyPoint(aim, results, i);
                trial[i] = Double.NaN;
            } else {
                Block.copyPoint(aim, trial, i);
                aim[WEIGHT + i] = settled ? -1 : metres;
                going += settled ? 0 : 1;
            }
        }
        return going;
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
