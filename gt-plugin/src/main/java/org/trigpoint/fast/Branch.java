package org.trigpoint.fast;

import static org.trigpoint.geodesy.Formula.STRIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Aside;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Formula;

/** One of a chain's {@link Branches}, as stages that each take a block of points, with stand-ins for smooth steps. */
final class Branch {
    static final int BLOCK = 128;

    /** A work array holds a block of points, and as many copies as stages within stages need: a pair, a link, a step. */
    static final int WORK_SIZE = 4 * BLOCK * STRIDE;

    /** The first and last stages, if they can read the caller's array and write to it. A lone stage is the last. */
    final @Nullable StandIn first;

    final @Nullable StandIn last;
    final Formula[] middle;
    final Formula[] all;

    /** A formula that needs the whole work array, and so takes only the points at its start. */
    private interface Stage extends Formula {
        @Override
        void applyAll(double[] work, int count);

        @Override
        default void apply(double[] p, int i) {
            applyAll(p, 1);
        }
    }

    Branch(List<Step> steps, StandIns standIns, boolean near, boolean planarTarget) {
        this(new Compiler(standIns, near).stages(StandIns.runs(simplified(steps)), 1), planarTarget);
    }

    Branch(Formula[] stages, boolean planarTarget) {
        all = stages;
        int count = all.length;
        last = planarTarget && count > 0 && all[count - 1] instanceof StandIn standIn ? standIn : null;
        int end = last == null ? count : count - 1;
        first = end > 0 && all[0] instanceof StandIn standIn ? standIn : null;
        middle = Arrays.copyOfRange(all, first == null ? 0 : 1, end);
    }

    /** A CRS's projection and a grid's are often the same one, undone and done again. */
    private static List<Step> simplified(List<Step> steps) {
        List<Step> kept = new ArrayList<>();
        for (Step step : steps) {
            add(step, kept);
        }
        return kept;
    }

    private static void add(Step step, List<Step> kept) {
        if (kept.isEmpty()) {
            kept.add(step);
            return;
        }
        Step previous = kept.get(kept.size() - 1);
        List<Step> inside = onTheSide(step);
        List<Step> insidePrevious = onTheSide(previous);
        if (StandIns.isCurved(List.of(step)) && previous.equals(step.reversed())) {
            kept.remove(kept.size() - 1);
        } else if (inside.size() == 2
                && StandIns.isSmooth(previous)
                && previous.equals(inside.get(0).reversed())) {
            kept.add(kept.size() - 1, inside.get(1));
        } else if (insidePrevious.size() == 2 && StandIns.isSmooth(step) && step.equals(insidePrevious.get(0))) {
            kept.remove(kept.size() - 1);
            add(step, kept);
            kept.add(insidePrevious.get(1));
        } else {
            kept.add(step);
        }
    }

    /** The steps that a step takes on a copy of the position. The last of them keeps the position that it is given. */
    private static List<Step> onTheSide(Step step) {
        if (step.mapping() instanceof Aside aside) {
            return List.of(
                    Step.projection(aside.projection()), new Step(aside.height(), step.inverted(), Step.Kind.EXACT));
        }
        return step.mapping() instanceof Branches.Trial trial ? trial.steps() : List.of();
    }

    private record Compiler(StandIns standIns, boolean near) {
        /** @param spare the first of the work array's blocks that is free */
        Formula[] stages(List<List<Step>> runs, int spare) {
            List<Formula> stages = new ArrayList<>();
            List<Guards.Territorial> guards = new ArrayList<>();
            for (int k = 0; k < runs.size(); k++) {
                if (!(runs.get(k).get(0).mapping() instanceof Guards.Territorial guard)) {
                    stages.add(stage(runs.get(k), spare));
                    continue;
                }
                guards.add(guard);
                if (k + 1 == runs.size() || !(runs.get(k + 1).get(0).mapping() instanceof Guards.Territorial)) {
                    stages.add(new Guards(guards));
                    guards.clear();
                }
            }
            return stages.toArray(new Formula[0]);
        }

        private Formula stage(List<Step> run, int spare) {
            if (StandIns.isCurved(run)) {
                return standIns.of(run, near);
            }
            Step step = run.get(0);
            int copy = spare * BLOCK * STRIDE;
            if (copy >= WORK_SIZE) {
                return (p, i) -> p[i] = Double.NaN;
            }
            List<Step> side = onTheSide(step);
            if (!side.isEmpty()) {
                Formula[] stages = stages(StandIns.runs(simplified(side)), spare + 1);
                return aside(stages, copy, step.mapping() instanceof Aside);
            }
            Formula formula = (near ? standIns.withTiles(step) : step).mapping().formula(step.inverted());
            return step.kind() == Step.Kind.EXACT || step.kind() == Step.Kind.LINEAR
                    ? formula
                    : declining(formula, copy);
        }
    }

    private static Stage aside(Formula[] stages, int copy, boolean takesHeight) {
        return (work, count) -> {
            System.arraycopy(work, 0, work, copy, count * STRIDE);
            for (Formula stage : stages) {
                stage.applyAll(work, count);
            }
            for (int i = 0; i < count * STRIDE; i += STRIDE) {
                work[i] = Double.isNaN(work[i]) ? Double.NaN : work[copy + i];
                work[i + 1] = work[copy + i + 1];
                work[i + 2] = takesHeight ? work[i + 2] : work[copy + i + 2];
            }
        };
    }

    /** Leaves a refusal to the slow way, which reports it. */
    private static Stage declining(Formula formula, int copy) {
        return (work, count) -> {
            System.arraycopy(work, 0, work, copy, count * STRIDE);
            try {
                formula.applyAll(work, count);
            } catch (StepFailure inTheBlock) {
                System.arraycopy(work, copy, work, 0, count * STRIDE);
                for (int i = 0; i < count * STRIDE; i += STRIDE) {
                    try {
                        formula.apply(work, i);
                    } catch (StepFailure e) {
                        work[i] = Double.NaN;
                    }
                }
            }
        };
    }
}
