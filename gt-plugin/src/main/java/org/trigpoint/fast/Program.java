package org.trigpoint.fast;

import static org.trigpoint.geodesy.Block.MET;
import static org.trigpoint.geodesy.Block.WEIGHT;
import static org.trigpoint.geodesy.Block.Z;
import static org.trigpoint.geodesy.Formula.STRIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Aside;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Block;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.BoundedMapping.Weighing;
import org.trigpoint.geodesy.Formula;

/**
 * Narrowed steps as stages that each take a frame of {@link Scratch}, with stand-ins for the smooth ones. A stage
 * declines a point by an x of NaN.
 */
final class Program {
    /** What a program makes of the weights that a point meets, and of the one that it has in the frame. */
    enum Weight {
        NONE,
        GREATEST,
        /** That of its one bounded step, whatever the frame has. */
        ONLY,
        /** Of its bounded steps' alone. A point goes no further than a weight of 0. */
        LEAST
    }

    /** A formula that needs a whole frame. */
    interface Stage extends Formula {
        @Override
        void applyAll(double[] frame, int count);

        @Override
        default void apply(double[] p, int i) {
            double[] frame = Scratch.borrow();
            try {
                System.arraycopy(p, i, frame, Block.POINT, STRIDE);
                Block.putBack(frame, 0);
                applyAll(frame, 1);
                Block.takeOut(frame, 0);
                System.arraycopy(frame, Block.POINT, p, i, STRIDE);
            } finally {
                Scratch.release(frame);
            }
        }
    }

    /** Where polynomials are kept, whether they are tiles, and whether links are yet to be narrowed. */
    record Setting(StandIns standIns, boolean near, boolean lost) {}

    private final Formula[] stages;
    private final Weight weight;

    /** How many stages there are up to the last that has a weight. */
    private final int weighted;

    /** The first stage, if it can read the caller's array, and the last, if it can write to one. They may be the same. */
    final @Nullable StandIn first;

    final @Nullable StandIn last;

    Program(List<Step> steps, Setting setting, Weight weight) {
        this.weight = weight;
        List<Formula> all = new ArrayList<>();
        if (weight == Weight.GREATEST && Narrowing.has(steps, Narrowing.Known.ONE)) {
            all.add(constant(1));
        } else if (weight == Weight.LEAST && Narrowing.has(steps, Narrowing.Known.ZERO)) {
            all.add(constant(0));
        }
        int upToWeight = all.size();
        for (List<Step> run : StandIns.runs(simplified(steps, setting.standIns))) {
            all.add(StandIns.isCurved(run) ? setting.standIns.of(run, setting.near) : stage(run.get(0), setting));
            upToWeight = Narrowing.hasWeight(run.get(0)) ? all.size() : upToWeight;
        }
        stages = all.toArray(new Formula[0]);
        weighted = upToWeight;
        last = stages.length > 0 && stages[stages.length - 1] instanceof StandIn standIn ? standIn : null;
        first = stages.length > 0 && stages[0] instanceof StandIn standIn ? standIn : null;
    }

    /** For an overlay's top. */
    static Program weighing(List<Step> steps, Setting setting, boolean gated) {
        int bounded = 0;
        boolean others = Narrowing.has(steps, gated ? Narrowing.Known.ZERO : Narrowing.Known.ONE);
        for (Step step : steps) {
            bounded += Narrowing.hasWeight(step) ? 1 : 0;
            others |= Layers.of(step) != null;
        }
        return new Program(
                steps, setting, bounded == 1 && !others ? Weight.ONLY : gated ? Weight.LEAST : Weight.GREATEST);
    }

    int length() {
        return stages.length;
    }

    void run(double[] frame, int count) {
        run(0, stages.length, frame, count);
    }

    void run(int from, int to, double[] frame, int count) {
        for (int k = from; k < to; k++) {
            stages[k].applyAll(frame, count);
        }
    }

    /** For one point of three consecutive values, whose weight is not wanted. */
    void runOne(int from, int to, double[] p, int i) {
        for (int k = from; k < to; k++) {
            stages[k].apply(p, i);
        }
    }

    /** Gives the points their weights, by the stages up to the last that has one. */
    void weigh(double[] frame, int count) {
        if (weight != Weight.ONLY) {
            Arrays.fill(frame, WEIGHT, WEIGHT + count, weight == Weight.LEAST ? 1 : 0);
        }
        run(0, weighted, frame, count);
    }

    /** Runs the stages that {@link #weigh} leaves. */
    void finish(double[] frame, int count) {
        run(weighted, stages.length, frame, count);
    }

    /** A CRS's projection and a grid's are often the same one, undone and done again. */
    private static List<Step> simplified(List<Step> steps, StandIns standIns) {
        List<Step> kept = new ArrayList<>();
        for (Step step : Narrowing.withoutKnown(steps)) {
            if (!(step.mapping() instanceof Narrowing.Unweighed plain)) {
                add(step, kept);
            } else if (plain.inside()) {
                add(new Step(standIns.inside(plain.bounded()), step.inverted(), step.kind()), kept);
            } else {
                add(new Step(plain, step.inverted(), Step.Kind.EXACT), kept);
            }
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
        } else if (!inside.isEmpty() && previous.equals(inside.get(0).reversed())) {
            kept.add(kept.size() - 1, inside.get(1));
        } else if (!insidePrevious.isEmpty() && step.equals(insidePrevious.get(0))) {
            kept.remove(kept.size() - 1);
            add(step, kept);
            kept.add(insidePrevious.get(1));
        } else {
            kept.add(step);
        }
    }

    /** The projection and the change of height that a step takes on a copy of the position, if it does. */
    private static List<Step> onTheSide(Step step) {
        return step.mapping() instanceof Aside aside
                ? List.of(
                        Step.projection(aside.projection()), new Step(aside.height(), step.inverted(), Step.Kind.EXACT))
                : List.of();
    }

    private Formula stage(Step step, Setting setting) {
        Layers layers = Layers.of(step);
        if (layers != null) {
            boolean weighs = weight == Weight.GREATEST;
            if (setting.lost && layers.isLink()) {
                return new Atlas(step, setting.standIns, weighs ? weight : Weight.NONE);
            }
            return step.inverted() ? new FadeBack(layers, setting, weighs) : new Fade(layers, setting, weighs);
        }
        if (step.mapping() instanceof BoundedMapping bounded) {
            return bounded(bounded.weighing(step.inverted()), weight);
        }
        if (step.mapping() instanceof Aside) {
            return aside(new Program(onTheSide(step), setting, Weight.NONE));
        }
        Formula formula = (setting.near ? setting.standIns.withTiles(step) : step)
                .mapping()
                .formula(step.inverted());
        return step.kind() == Step.Kind.EXACT || step.kind() == Step.Kind.LINEAR ? formula : declining(formula);
    }

    private static Stage constant(double weight) {
        return (frame, count) -> Arrays.fill(frame, WEIGHT, WEIGHT + count, weight);
    }

    private static Stage bounded(Weighing weighing, Weight weight) {
        if (weight == Weight.ONLY || weight == Weight.NONE) {
            return (frame, count) -> weighing.moveAll(frame, count, weight == Weight.NONE ? MET : WEIGHT);
        }
        return (frame, count) -> {
            weighing.moveAll(frame, count, MET);
            for (int i = 0; i < count; i++) {
                double before = frame[WEIGHT + i];
                double met = frame[MET + i];
                if (weight == Weight.LEAST ? met < before : met > before) {
                    frame[WEIGHT + i] = met;
                }
                if (Double.isNaN(met) || (weight == Weight.LEAST && met == 0)) {
                    frame[i] = Double.NaN;
                }
            }
        };
    }

    private static Stage aside(Program program) {
        return (frame, count) -> {
            double[] side = Scratch.copyOf(frame, count);
            try {
                program.run(side, count);
                for (int i = 0; i < count; i++) {
                    frame[i] = Double.isNaN(side[i]) ? Double.NaN : frame[i];
                    frame[Z + i] = side[Z + i];
                }
            } finally {
                Scratch.release(side);
            }
        };
    }

    /** Leaves a refusal to the slow way, which reports it. A point stays declined though the formula moves x away. */
    private static Formula declining(Formula formula) {
        return new Formula() {
            @Override
            public void apply(double[] p, int i) {
                try {
                    if (!Double.isNaN(p[i])) {
                        formula.apply(p, i);
                    }
                } catch (StepFailure e) {
                    p[i] = Double.NaN;
                }
            }

            @Override
            public void applyAll(double[] frame, int count) {
                double[] before = Scratch.copyOf(frame, count);
                try {
                    formula.applyAll(frame, count);
                    for (int i = 0; i < count; i++) {
                        frame[i] = Double.isNaN(before[i]) ? Double.NaN : frame[i];
                    }
                } catch (StepFailure inTheBlock) {
                    Block.copyPoints(before, frame, count);
                    Formula.super.applyAll(frame, count);
                } finally {
                    Scratch.release(before);
                }
            }
        };
    }
}
