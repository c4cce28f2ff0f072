package org.trigpoint.fast;

import static org.trigpoint.geodesy.Formula.STRIDE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Chain;
import org.trigpoint.chain.StepFailure;

/**
 * Runs a chain over arrays. A point's place picks a program, which takes points a block at a time. Those that it
 * declines go through the chain itself. So a point's result depends on that point alone.
 */
public final class FastPath {
    private final Chain chain;
    private final int sourceDimension;
    private final int targetDimension;
    private final boolean angularSource;
    private volatile @Nullable Atlas atlas;

    /** @param angularSource whether the first step that is not linear takes degrees, rather than metres */
    public FastPath(Chain chain, int sourceDimension, boolean angularSource, int targetDimension) {
        this.chain = chain;
        this.sourceDimension = sourceDimension;
        this.angularSource = angularSource;
        this.targetDimension = targetDimension;
    }

    public Chain chain() {
        return chain;
    }

    public int sourceDimension() {
        return sourceDimension;
    }

    public int targetDimension() {
        return targetDimension;
    }

    /** As {@link Chain#officialShare}, for a point of three values. */
    public double officialShare(double[] p) {
        Atlas known = atlas();
        return known.slowWay(planAt(known, p[0], p[1])).officialShare(p, 0);
    }

    private static Atlas.@Nullable Plan planAt(Atlas known, double x, double y) {
        if (known.everywhere != null) {
            return known.everywhere;
        }
        Quadtree.Node<Atlas.Plan> square = known.squareAt(x, y);
        return square == null ? null : square.value;
    }

    /**
     * The arrays may overlap.
     *
     * @throws StepFailure the first one, after all points are done; each point that was refused is NaN
     */
    public void transform(double[] source, int sourceOffset, double[] target, int targetOffset, int count) {
        StepFailure failure;
        if (count == 1) {
            failure = alone(source, sourceOffset, target, targetOffset);
        } else if (count > 1 && overwritesUnread(source, sourceOffset, target, targetOffset, count)) {
            double[] copy = Arrays.copyOfRange(source, sourceOffset, sourceOffset + count * sourceDimension);
            failure = inBlocks(copy, 0, target, targetOffset, count);
        } else {
            failure = inBlocks(source, sourceOffset, target, targetOffset, count);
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

    private @Nullable StepFailure alone(double[] source, int from, double[] target, int to) {
        Atlas.Plan plan = planAt(atlas(), source[from], source[from + 1]);
        if (plan == null) {
            return slowly(null, source, from, target, to);
        }
        Program program = plan.program();
        if (program.length() == 1 && program.last != null && targetDimension > 1) {
            int moved = program.last.move(source, from, sourceDimension, target, to, targetDimension, 1);
            return moved == 1 ? null : slowly(plan, source, from, target, to);
        }
        double[] frame = Scratch.borrow(1);
        try {
            read(source, from, frame, 0);
            program.run(frame, 1);
            return write(frame, 0, target, to) ? null : slowly(plan, source, from, target, to);
        } finally {
            Scratch.release(frame);
        }
    }

    private @Nullable StepFailure inBlocks(double[] source, int from, double[] target, int to, int count) {
        Atlas known = atlas();
        StepFailure failure = null;
        int done = 0;
        while (done < count) {
            int i = from + done * sourceDimension;
            int j = to + done * targetDimension;
            int size = Math.min(Scratch.BLOCK, count - done);
            Atlas.Plan plan = known.everywhere;
            if (plan == null) {
                Quadtree.Node<Atlas.Plan> square = known.squareAt(source[i], source[i + 1]);
                plan = square == null ? null : square.value;
                size = square == null ? 1 : known.withPlanOf(square, source, i, sourceDimension, size);
            }
            StepFailure refused =
                    plan == null || size == 1 ? alone(source, i, target, j) : run(plan, source, i, target, j, size);
            failure = failure == null ? refused : failure;
            done += size;
        }
        return failure;
    }

    private @Nullable StepFailure run(Atlas.Plan plan, double[] source, int from, double[] target, int to, int size) {
        Program program = plan.program();
        StandIn last = targetDimension > 1 ? program.last : null;
        if (last != null && program.length() == 1) {
            return finish(plan, last, source, from, sourceDimension, source, from, target, to, size);
        }
        double[] frame = Scratch.borrow(size);
        try {
            if (program.first != null) {
                program.first.moveAll(source, from, sourceDimension, frame, size);
            } else {
                readAll(source, from, frame, size);
            }
            program.run(program.first == null ? 0 : 1, program.length() - (last == null ? 0 : 1), frame, size);
            return finish(plan, last, frame, 0, STRIDE, source, from, target, to, size);
        } finally {
            Scratch.release(frame);
        }
    }

    /** Writes the results: by the last stage from these points, or if there is none, from the frame that they are. */
    private @Nullable StepFailure finish(
            Atlas.Plan plan,
            @Nullable StandIn last,
            double[] points,
            int start,
            int stride,
            double[] source,
            int from,
            double[] target,
            int to,
            int size) {
        StepFailure failure = null;
        for (int k = 0; k < size; k++) {
            int i = start + k * stride;
            int j = to + k * targetDimension;
            k += last == null
                    ? writeAll(points, i, target, j, size - k)
                    : last.move(points, i, stride, target, j, targetDimension, size - k);
            if (k < size) {
                StepFailure refused =
                        slowly(plan, source, from + k * sourceDimension, target, to + k * targetDimension);
                failure = failure == null ? refused : failure;
            }
        }
        return failure;
    }

    private @Nullable StepFailure slowly(
            Atlas.@Nullable Plan plan, double[] source, int from, double[] target, int to) {
        double[] p = new double[STRIDE];
        read(source, from, p, 0);
        StepFailure failure = null;
        try {
            atlas().slowWay(plan).applyRigorously(p);
        } catch (StepFailure e) {
            failure = e;
            Arrays.fill(p, Double.NaN);
        }
        System.arraycopy(p, 0, target, to, targetDimension);
        return failure;
    }

    private void readAll(double[] source, int from, double[] frame, int count) {
        for (int k = 0; k < count; k++) {
            read(source, from + k * sourceDimension, frame, k * STRIDE);
        }
    }

    private void read(double[] source, int from, double[] frame, int i) {
        frame[i] = source[from];
        frame[i + 1] = source[from + 1];
        frame[i + 2] = sourceDimension > 2 ? source[from + 2] : Double.NaN;
    }

    /** Up to the first point that was declined. Returns how many it wrote. */
    private int writeAll(double[] frame, int start, double[] target, int to, int count) {
        int k = 0;
        while (k < count && write(frame, start + k * STRIDE, target, to + k * targetDimension)) {
            k++;
        }
        return k;
    }

    /** Unless the point was declined. */
    private boolean write(double[] frame, int i, double[] target, int to) {
        if (Double.isNaN(frame[i] + frame[i + 1])) {
            return false;
        }
        target[to] = frame[i];
        if (targetDimension > 1) {
            target[to + 1] = frame[i + 1];
        }
        if (targetDimension > 2) {
            target[to + 2] = frame[i + 2];
        }
        return true;
    }

    private Atlas atlas() {
        Atlas known = atlas;
        if (known == null) {
            known = new Atlas(chain, angularSource);
            atlas = known;
        }
        return known;
    }
}
