package org.trigpoint.fast;

import static org.trigpoint.geodesy.Formula.STRIDE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Reach;
import org.trigpoint.chain.Step;

/**
 * An {@link Overlay}'s sums for a block of points. It declines whatever is out of the ordinary: a seam, a refusal, the
 * antimeridian, or an inverse that is slow to settle.
 */
final class Fade {
    /** A weight this near 0 or 1 might be just that by other tiles, and then a branch would take the point too. */
    private static final double RIM = 1e-10;

    private static final double FURTHEST_LONGITUDE = 178;
    private static final int MOST_STEPS = 8;

    /** What the inverse may leave undone: by an estimate from its last steps, and by a bound that is seldom neared. */
    private static final double SETTLED_METRES = 5e-6;

    private static final double BOUNDED_METRES = 2e-5;

    /** The most by which a weight changes in a metre, in the narrowest fade, and by which a shift does. */
    private static final double STEEPEST_WEIGHT = 1.5e-3;

    private static final double STEEPEST_SHIFT = 5e-3;

    private final Overlay overlay;
    private final Blend.Setting setting;
    private final Sides forward;

    /** Threads race to build equal ones. */
    private @Nullable Sides back;

    private record Sides(Blend top, Blend beneath) {}

    Fade(Overlay overlay, Blend.Setting setting) {
        this.overlay = overlay;
        this.setting = setting;
        forward = sides(false);
    }

    private Sides sides(boolean inverted) {
        List<Step> top = overlay.top()
                .subList(setting.open().contains(overlay) ? 1 : 0, overlay.top().size());
        return new Sides(
                new Blend(inverted ? Step.reversed(top) : top, setting, overlay.gate() != null),
                new Blend(inverted ? Step.reversed(overlay.beneath()) : overlay.beneath(), setting, false));
    }

    /** Top's weights, and if it is to be whole, its results for the points that have any. */
    private Block byTop(Blend direction, Block block, boolean whole) {
        Block top = block.copy();
        boolean[] beyond = new boolean[block.count];
        Reach reach = overlay.reach();
        for (int k = 0, i = 0; overlay.isLink() && k < block.count; k++, i += STRIDE) {
            if (!(Math.abs(block.p[i]) < FURTHEST_LONGITUDE)) {
                block.p[i] = Double.NaN;
            }
            beyond[k] = !reach.contains(block.p[i], block.p[i + 1]);
            top.p[i] = beyond[k] ? Double.NaN : top.p[i];
        }
        direction.weigh(top);
        for (int k = 0; k < block.count; k++) {
            top.weights[k] = beyond[k] ? 0 : top.weights[k];
        }
        if (whole && top.hasWeight()) {
            direction.finish(top);
        }
        return top;
    }

    /** Moves the block by beneath, but for the points that top has wholly. Returns whether there are any. */
    private static boolean byBeneath(Blend direction, Block block, Block top) {
        boolean wanted = false;
        for (int k = 0; k < block.count; k++) {
            if (top.weights[k] == 1) {
                block.p[k * STRIDE] = Double.NaN;
            }
            wanted |= !Double.isNaN(block.p[k * STRIDE]);
        }
        if (wanted) {
            direction.move(block);
        }
        return wanted;
    }

    private void takeTop(Block top, Block block, int k) {
        copy(top.p, block.p, k * STRIDE);
        block.weights[k] = overlay.fullWeight();
        block.faded[k] = top.faded[k];
    }

    /** Takes a block with no weights, and gives it the overlay's own. */
    void move(Block block) {
        Block top = byTop(forward.top, block, true);
        byBeneath(forward.beneath, block, top);
        double[] p = block.p;
        double full = overlay.fullWeight();
        for (int k = 0, i = 0; k < block.count; k++, i += STRIDE) {
            double weight = top.weights[k];
            if (weight == 1) {
                takeTop(top, block, k);
            } else if (weight != 0) {
                double below = block.weights[k];
                p[i] = metres(top.p, p, i) < Overlay.SEAM_METRES ? p[i] : Double.NaN;
                approach(top.p, weight, p, i);
                block.weights[k] = overlay.gate() == null ? Math.max(weight, below) : below + weight * (full - below);
                block.faded[k] = weight > RIM && weight < 1 - RIM;
            }
            block.weights[k] = Double.isNaN(p[i]) ? Double.NaN : block.weights[k];
        }
    }

    void moveBack(Block block) {
        Sides sides = back == null ? sides(true) : back;
        back = sides;
        Block goal = block.copy();
        Block top = byTop(sides.top, block, true);
        if (byBeneath(sides.beneath, block, top)) {
            Block there = weighedAt(block, top);
            if (there.hasWeight()) {
                refine(sides.beneath, goal, top, there, block);
            }
        }
        for (int k = 0; k < block.count; k++) {
            if (top.weights[k] == 1) {
                takeTop(top, block, k);
            } else if (Double.isNaN(top.weights[k])) {
                block.p[k * STRIDE] = Double.NaN;
            }
            block.weights[k] = Double.isNaN(block.p[k * STRIDE]) ? Double.NaN : block.weights[k];
        }
    }

    /** Top's weights at beneath's results. A link asks only whether there is any, which top's inverse mostly shows. */
    private Block weighedAt(Block block, Block top) {
        Block doubtful = block.copy();
        boolean[] sure = new boolean[block.count];
        boolean allSure = true;
        for (int k = 0, i = 0; k < block.count; k++, i += STRIDE) {
            sure[k] = overlay.isLink() && top.weights[k] > 2 * STEEPEST_WEIGHT * metres(top.p, block.p, i) + RIM;
            doubtful.p[i] = sure[k] ? Double.NaN : doubtful.p[i];
            allSure &= sure[k];
        }
        Block there = allSure ? doubtful : byTop(forward.top, doubtful, false);
        for (int k = 0; k < block.count; k++) {
            there.weights[k] = sure[k] ? top.weights[k] : there.weights[k];
        }
        return there;
    }

    /**
     * Moves each point that has a weight until {@link #move} takes it to its goal.
     *
     * @param there top's weights at beneath's results, which are in the block
     */
    private void refine(Blend beneathBack, Block goal, Block top, Block there, Block block) {
        Block aim = overlay.isLink() ? block.copy() : goal.copy();
        Block byTop = top.copy();
        if (!overlay.isLink()) {
            allowForMiss(goal, there, block);
            forward.beneath.move(byTop);
        }
        // By what share of the last step the next would follow, where that is known after a single step.
        double[] rates = new double[block.count];
        int left = 0;
        for (int k = 0, i = 0; k < block.count; k++, i += STRIDE) {
            rates[k] = 1;
            if (!(there.weights[k] > 0)) {
                aim.p[i] = Double.NaN;
                block.p[i] = there.weights[k] == 0 ? block.p[i] : Double.NaN;
                continue;
            }
            double gap = metres(byTop.p, aim.p, i);
            if (top.weights[k] > 0 && gap < Overlay.SEAM_METRES) {
                approach(byTop.p, top.weights[k], aim.p, i);
                rates[k] = top.faded[k] || block.faded[k] ? 1 : gap * STEEPEST_WEIGHT + STEEPEST_SHIFT;
            }
            block.p[i] = Double.NaN;
            block.faded[k] = there.weights[k] > RIM && top.weights[k] < 1 - RIM;
            left++;
        }
        Block settled = settle(beneathBack, goal, aim, rates, left);
        double[] weights = settled.weights.clone();
        if (!overlay.isLink()) {
            beneathBack.move(settled);
        }
        for (int k = 0; k < block.count; k++) {
            if (there.weights[k] > 0) {
                copy(settled.p, block.p, k * STRIDE);
                block.weights[k] = weights[k];
            }
        }
    }

    /** Where each aim ends, with the overlay's weight there. A pair's aim is a target for beneath's inverse. */
    private Block settle(Blend beneathBack, Block goal, Block aim, double[] rates, int points) {
        Block settled = aim.copy();
        double[] last = new double[aim.count];
        for (int i = 0; i < aim.count * STRIDE; i += STRIDE) {
            settled.p[i] = Double.NaN;
        }
        for (int step = 0, left = points; step < MOST_STEPS && left > 0; step++) {
            Block trial = aim.copy();
            if (!overlay.isLink()) {
                beneathBack.move(new Block(trial.p, trial.count));
            }
            move(trial);
            left = 0;
            for (int k = 0, i = 0; k < aim.count; k++, i += STRIDE) {
                double metres = metres(goal.p, trial.p, i);
                aim.p[i] += metres < Overlay.SEAM_METRES ? goal.p[i] - trial.p[i] : Double.NaN;
                aim.p[i + 1] += goal.p[i + 1] - trial.p[i + 1];
                aim.p[i + 2] += orZero(goal.p[i + 2] - trial.p[i + 2]);
                if (metres * rates[k] < BOUNDED_METRES
                        || (metres < 0.001 && metres * metres < SETTLED_METRES * last[k])) {
                    copy(aim.p, settled.p, i);
                    settled.weights[k] = trial.weights[k];
                    aim.p[i] = Double.NaN;
                }
                last[k] = metres;
                left += Double.isNaN(aim.p[i]) ? 0 : 1;
            }
        }
        return settled;
    }

    /** If beneath's inverse misses, a pair's misses too, by less and less across the fade. */
    private void allowForMiss(Block goal, Block there, Block block) {
        Block again = block.copy();
        forward.beneath.move(again);
        for (int k = 0, i = 0; k < goal.count; k++, i += STRIDE) {
            double z = goal.p[i + 2];
            goal.p[i] = metres(again.p, goal.p, i) < Overlay.SEAM_METRES ? goal.p[i] : Double.NaN;
            approach(again.p, overlay.shareOfMiss(1 - there.weights[k]), goal.p, i);
            goal.p[i + 2] = Double.isNaN(goal.p[i + 2]) ? z : goal.p[i + 2];
        }
    }

    private static void approach(double[] other, double share, double[] p, int i) {
        p[i] += share * (other[i] - p[i]);
        p[i + 1] += share * (other[i + 1] - p[i + 1]);
        p[i + 2] += share * (other[i + 2] - p[i + 2]);
    }

    private static void copy(double[] from, double[] to, int i) {
        to[i] = from[i];
        to[i + 1] = from[i + 1];
        to[i + 2] = from[i + 2];
    }

    private double metres(double[] p, double[] q, int i) {
        return overlay.metres(p[i] - q[i], p[i + 1] - q[i + 1]);
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
