package org.trigpoint.chain;

import static org.trigpoint.geodesy.Formula.STRIDE;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.fast.LaneCompiler;
import org.trigpoint.fast.Part;
import org.trigpoint.geodesy.Formula;

/**
 * Runs a transformation over arrays. Points go through each lane a block at a time. Those that a lane declines try the
 * next, and the last resort is the rigorous formulas. So a point's result depends on that point alone.
 */
public final class Chain {
    private static final int BLOCK = 128;

    /** The scratch array holds a block of points, the numbers of those still to do, and whether it is in use. */
    private static final int PENDING = BLOCK * STRIDE;

    private static final int IN_USE = PENDING + BLOCK;

    /** A plain array, so that a container's threads keep none of our classes after an undeploy. */
    private static final ThreadLocal<double[]> SCRATCH = new ThreadLocal<>();

    private final List<Part> parts;
    private final int sourceDimension;
    private final int targetDimension;
    private final Formula rigorous;
    private volatile Formula @Nullable [][] compiled;

    /** A point with two ordinates starts with a z of NaN. */
    public Chain(List<Part> parts, int sourceDimension, int targetDimension) {
        this.parts = List.copyOf(parts);
        this.sourceDimension = sourceDimension;
        this.targetDimension = targetDimension;
        this.rigorous = Step.sequence(parts.stream().map(Part::rigorous).toList());
    }

    public List<Part> parts() {
        return parts;
    }

    public int sourceDimension() {
        return sourceDimension;
    }

    public int targetDimension() {
        return targetDimension;
    }

    /** Moves one point of three values by the rigorous formulas. */
    public void applyRigorously(double[] p) {
        if (Double.isFinite(p[0] + p[1])) {
            rigorous.apply(p, 0);
        } else {
            Arrays.fill(p, 0, STRIDE, Double.NaN);
        }
    }

    /**
     * The arrays may overlap.
     *
     * @throws StepFailure the first one, after all points are done; each point that was refused is NaN
     */
    public void transform(double[] source, int sourceOffset, double[] target, int targetOffset, int count) {
        if (count > 1 && overwritesUnread(source, sourceOffset, target, targetOffset, count)) {
            double[] copy = Arrays.copyOfRange(source, sourceOffset, sourceOffset + count * sourceDimension);
            transform(copy, 0, target, targetOffset, count);
            return;
        }
        Formula[][] lanes = lanes();
        double[] work = borrowScratch();
        StepFailure failure = null;
        try {
            for (int done = 0; done < count; done += BLOCK) {
                int from = sourceOffset + done * sourceDimension;
                int to = targetOffset + done * targetDimension;
                int size = Math.min(BLOCK, count - done);
                int pending = runFirstLane(lanes, source, from, target, to, size, work);
                if (pending > 0) {
                    StepFailure refused = finish(lanes, source, from, target, to, pending, work);
                    failure = failure == null ? refused : failure;
                }
            }
        } finally {
            work[IN_USE] = 0;
        }
        if (failure != null) {
            throw failure;
        }
    }

    private boolean overwritesUnread(double[] source, int from, double[] target, int to, int count) {
        return source == target
                && (from != to || sourceDimension != targetDimension)
                && from < to + count * targetDimension
                && to < from + count * sourceDimension;
    }

    private int runFirstLane(
            Formula[][] lanes, double[] source, int from, double[] target, int to, int size, double[] work) {
        for (int k = 0; k < size; k++) {
            read(source, from + k * sourceDimension, work, k * STRIDE);
        }
        for (Formula formula : lanes[0]) {
            formula.applyAll(work, size);
        }
        int pending = 0;
        for (int k = 0; k < size; k++) {
            if (Double.isNaN(work[k * STRIDE] + work[k * STRIDE + 1])) {
                work[PENDING + pending++] = k;
            } else {
                write(work, k * STRIDE, target, to + k * targetDimension);
            }
        }
        return pending;
    }

    private @Nullable StepFailure finish(
            Formula[][] lanes, double[] source, int from, double[] target, int to, int declined, double[] work) {
        int pending = declined;
        for (int lane = 1; lane < lanes.length && pending > 0; lane++) {
            int size = pending;
            for (int k = 0; k < size; k++) {
                read(source, from + pendingPoint(work, k) * sourceDimension, work, k * STRIDE);
            }
            for (Formula formula : lanes[lane]) {
                formula.applyAll(work, size);
            }
            pending = 0;
            for (int k = 0; k < size; k++) {
                if (Double.isNaN(work[k * STRIDE] + work[k * STRIDE + 1])) {
                    work[PENDING + pending++] = work[PENDING + k];
                } else {
                    write(work, k * STRIDE, target, to + pendingPoint(work, k) * targetDimension);
                }
            }
        }
        StepFailure failure = null;
        for (int k = 0; k < pending; k++) {
            int point = pendingPoint(work, k);
            read(source, from + point * sourceDimension, work, 0);
            try {
                applyRigorously(work);
            } catch (StepFailure e) {
                failure = failure == null ? e : failure;
                Arrays.fill(work, 0, STRIDE, Double.NaN);
            }
            write(work, 0, target, to + point * targetDimension);
        }
        return failure;
    }

    private static int pendingPoint(double[] work, int k) {
        return (int) work[PENDING + k];
    }

    private void read(double[] source, int from, double[] work, int i) {
        work[i] = source[from];
        work[i + 1] = source[from + 1];
        work[i + 2] = sourceDimension > 2 ? source[from + 2] : Double.NaN;
    }

    private void write(double[] work, int i, double[] target, int to) {
        target[to] = work[i];
        if (targetDimension > 1) {
            target[to + 1] = work[i + 1];
        }
        if (targetDimension > 2) {
            target[to + 2] = work[i + 2];
        }
    }

    private Formula[][] lanes() {
        Formula[][] lanes = compiled;
        if (lanes == null) {
            lanes = LaneCompiler.compile(parts);
            if (lanes.length == 0) {
                lanes = new Formula[][] {{(p, i) -> p[i] = Double.NaN}};
            }
            compiled = lanes;
        }
        return lanes;
    }

    /** Somebody else's transform in a step may call one of ours, so the thread's array can be busy. */
    private static double[] borrowScratch() {
        double[] work = SCRATCH.get();
        if (work == null || work[IN_USE] != 0) {
            work = new double[IN_USE + 1];
            SCRATCH.set(work);
        }
        work[IN_USE] = 1;
        return work;
    }
}
