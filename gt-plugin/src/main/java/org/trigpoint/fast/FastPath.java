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
            Atlas.Plan plan = planAt(atlas(), source[sourceOffset], source[sourceOffset + 1]);
            failure = alone(plan, source, sourceOffset, target, targetOffset);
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

    private @Nullable StepFailure alone(Atlas.@Nullable Plan plan, double[] source, int from, double[] target, int to) {
        if (plan == null) {
            return slowly(null, source, from, target, to);
        }
        Program program = plan.program();
        // A stand-in leaves z alone, so with none it can read and write the caller's arrays.
        boolean planar = sourceDimension == 2 && targetDimension == 2;
        StandIn first = planar ? program.first : null;
        StandIn last = planar ? program.last : null;
        if (last != null && program.length() == 1) {
            return last.moveOne(source, from, target, to) ? null : slowly(plan, source, from, target, to);
        }
        double[] frame = Scratch.borrow(1);
        try {
            read(source, from, frame, 0);
            boolean moved = first == null || first.moveOne(source, from, frame, 0);
            if (moved) {
                program.run(first == null ? 0 : 1, program.length() - (last == null ? 0 : 1), frame, 1);
                moved = last == null ? writeAll(frame, 0, target, to, 1) == 1 : last.moveOne(frame, 0, target, to);
            }
            return moved ? null : slowly(plan, source, from, target, to);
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
            double[] tile = null;
            if (plan == null) {
                Quadtree.Node<Atlas.Plan> square = known.squareAt(source[i], source[i + 1]);
                if (square == null) {
                    size = 1;
                } else {
                    plan = square.value;
                    StandIn first = size > 1 && targetDimension > 1 ? plan.program().first : null;
                    tile = first == null ? null : first.tileWithin(square, source, i, i + sourceDimension);
                    size = tile == null ? known.withPlanOf(square, source, i, sourceDimension, size) : size;
                }
            }
            StepFailure refused = null;
            if (plan == null || size == 1) {
                refused = alone(plan, source, i, target, j);
            } else if (plan.program().length() > 1 || lastOf(plan.program()) == null) {
                double[] frame = Scratch.borrow(size);
                try {
                    size = run(plan.program(), tile, source, i, frame, size);
                    refused = finish(plan, frame, 0, STRIDE, source, i, target, j, size);
                } finally {
                    Scratch.release(frame);
                }
            } else if (tile == null) {
                refused = finish(plan, source, i, sourceDimension, source, i, target, j, size);
            } else {
                size = Tile.move(tile, source, i, sourceDimension, target, j, targetDimension, size);
            }
            failure = failure == null ? refused : failure;
            done += size;
        }
        return failure;
    }

    private @Nullable StandIn lastOf(Program program) {
        return targetDimension > 1 ? program.last : null;
    }

    /**
     * Takes points into the frame, and through all but a last stage that can write to the caller's array. Returns how
     * many: the most, or if the first stage's tile is given, those in it.
     */
    private int run(Program program, double @Nullable [] tile, double[] source, int from, double[] frame, int most) {
        int size = most;
        if (tile != null) {
            size = Tile.move(tile, source, from, sourceDimension, frame, 0, STRIDE, most);
        } else if (program.first != null) {
            program.first.moveAll(source, from, sourceDimension, frame, size);
        } else {
            readAll(source, from, frame, size);
        }
        program.run(program.first == null ? 0 : 1, program.length() - (lastOf(program) == null ? 0 : 1), frame, size);
        return size;
    }

    /** Writes the results: by the last stage from these points, or if there is none, from the frame that they are. */
    private @Nullable StepFailure finish(
            Atlas.Plan plan,
            double[] points,
            int start,
            int stride,
            double[] source,
            int from,
            double[] target,
            int to,
            int size) {
        StandIn last = lastOf(plan.program());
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
        if (sourceDimension == STRIDE) {
            System.arraycopy(source, from, frame, 0, count * STRIDE);
            return;
        }
        // With constant strides, the compiler checks the arrays' bounds once.
        for (int k = 0; k < count; k++) {
            frame[k * STRIDE] = source[from + 2 * k];
            frame[k * STRIDE + 1] = source[from + 2 * k + 1];
            frame[k * STRIDE + 2] = Double.NaN;
        }
    }

    private void read(double[] source, int from, double[] frame, int i) {
        frame[i] = source[from];
        frame[i + 1] = source[from + 1];
        frame[i + 2] = sourceDimension > 2 ? source[from + 2] : Double.NaN;
    }

    /** Up to the first point that was declined. Returns how many it wrote. */
    private int writeAll(double[] frame, int start, double[] target, int to, int count) {
        if (targetDimension == 2) {
            return writeInTwo(frame, start, target, to, count);
        }
        int k = 0;
        for (int i = start; k < count && !Double.isNaN(frame[i] + frame[i + 1]); i += STRIDE, k++) {
            target[to + k * targetDimension] = frame[i];
            if (targetDimension > 2) {
                target[to + k * STRIDE + 1] = frame[i + 1];
                target[to + k * STRIDE + 2] = frame[i + 2];
            }
        }
        return k;
    }

    private static int writeInTwo(double[] frame, int start, double[] target, int to, int count) {
        for (int k = 0; k < count; k++) {
            double x = frame[start + k * STRIDE];
            double y = frame[start + k * STRIDE + 1];
            if (Double.isNaN(x + y)) {
                return k;
            }
            target[to + 2 * k] = x;
            target[to + 2 * k + 1] = y;
        }
        return count;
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
