package org.trigpoint.fast;

import static org.trigpoint.geodesy.Block.POINT;
import static org.trigpoint.geodesy.Block.Y;
import static org.trigpoint.geodesy.Block.Z;
import static org.trigpoint.geodesy.Formula.STRIDE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Chain;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Block;

/**
 * Runs a chain over arrays. A point's place picks a program, which takes points a block at a time. Those that it
 * declines go through the chain itself. So a point's result depends on that point alone.
 */
public final class FastPath {
    private static final double[] NO_HEIGHTS = new double[Block.SIZE];

    static {
        Arrays.fill(NO_HEIGHTS, Double.NaN);
    }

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
            return slowly(source, from, target, to);
        }
        Program program = plan.program();
        // A stand-in leaves z alone, so with none it can read and write the caller's arrays.
        boolean planar = sourceDimension == 2 && targetDimension == 2;
        StandIn first = planar ? program.first : null;
        StandIn last = planar ? program.last : null;
        if (last != null && program.length() == 1) {
            return last.moveOne(source, from, target, to) ? null : slowly(source, from, target, to);
        }
        double[] frame = Scratch.borrow();
        try {
            read(source, from, frame, POINT);
            boolean moved = first == null || first.moveOne(source, from, frame, POINT);
            if (moved) {
                program.runOne(first == null ? 0 : 1, program.length() - (last == null ? 0 : 1), frame, POINT);
                moved = last == null ? write(frame, POINT, 1, target, to) : last.moveOne(frame, POINT, target, to);
            }
            return moved ? null : slowly(source, from, target, to);
        } finally {
            Scratch.release(frame);
        }
    }

    private @Nullable StepFailure inBlocks(double[] source, int from, double[] target, int to, int count) {
        StepFailure failure = null;
        double[] frame = Scratch.borrow();
        try {
            int done = 0;
            while (done < count) {
                int i = from + done * sourceDimension;
                int j = to + done * targetDimension;
                int size = done + 1 == count ? 1 : run(source, i, frame, Math.min(Block.SIZE, count - done));
                StepFailure refused =
                        size == 1 ? alone(source, i, target, j) : finish(frame, source, i, target, j, size);
                failure = failure == null ? refused : failure;
                done += size;
            }
        } finally {
            Scratch.release(frame);
        }
        return failure;
    }

    /**
     * Takes the points that have the first one's program into the frame, and through the program. Returns how many, but
     * leaves a lone one to the caller. It is in one piece so as to be too large to inline, which would treble the compiler's
     * time.
     *
     * @param most 2 or more
     */
    private int run(double[] source, int from, double[] frame, int most) {
        Atlas known = atlas();
        Quadtree.Node<Atlas.Plan> square =
                known.everywhere == null ? known.squareAt(source[from], source[from + 1]) : null;
        Atlas.Plan plan = square == null ? known.everywhere : square.value;
        if (plan == null) {
            return 1;
        }
        Program program = plan.program();
        double[] tile = program.first == null || sourceDimension != 2 ? null : program.first.tileOfTwo(source, from);
        int size = most;
        int stage = 0;
        if (tile != null && (square == null || square.holds(source[from + 2], source[from + 3]))) {
            size = Tile.moveInto(tile, square, source, from, frame, most);
            stage = 1;
        } else if (square != null) {
            size = known.read(square, source, from, sourceDimension, 1, frame, most);
        } else {
            for (int k = 0; k < size; k++) {
                frame[k] = source[from + sourceDimension * k];
                frame[Y + k] = source[from + sourceDimension * k + 1];
            }
        }
        if (size == 1 || (stage == program.length() && sourceDimension == 2 && targetDimension < STRIDE)) {
            return size;
        }
        if (sourceDimension < STRIDE) {
            System.arraycopy(NO_HEIGHTS, 0, frame, Z, size);
        } else {
            for (int k = 0; k < size; k++) {
                frame[Z + k] = source[from + STRIDE * k + 2];
            }
        }
        program.run(stage, program.length(), frame, size);
        return size;
    }

    /** Writes the frame's results, and takes the points that were declined the slow way. */
    private @Nullable StepFailure finish(double[] frame, double[] source, int from, double[] target, int to, int size) {
        StepFailure failure = null;
        int k = writeAll(frame, 0, target, to, size);
        while (k < size) {
            StepFailure refused = slowly(source, from + k * sourceDimension, target, to + k * targetDimension);
            failure = failure == null ? refused : failure;
            k = writeAll(frame, k + 1, target, to, size);
        }
        return failure;
    }

    private @Nullable StepFailure slowly(double[] source, int from, double[] target, int to) {
        double[] p = new double[STRIDE];
        read(source, from, p, 0);
        StepFailure failure = null;
        try {
            Atlas known = atlas();
            known.slowWay(planAt(known, p[0], p[1])).applyRigorously(p);
        } catch (StepFailure e) {
            failure = e;
            Arrays.fill(p, Double.NaN);
        }
        System.arraycopy(p, 0, target, to, targetDimension);
        return failure;
    }

    private void read(double[] source, int from, double[] frame, int i) {
        frame[i] = source[from];
        frame[i + 1] = source[from + 1];
        frame[i + 2] = sourceDimension > 2 ? source[from + 2] : Double.NaN;
    }

    /** Up to the first point that was declined, whose place it returns. The frame's very first point goes to {@code to}. */
    private int writeAll(double[] frame, int start, double[] target, int to, int end) {
        if (targetDimension == 2) {
            return writeInTwo(frame, start, target, to, end);
        }
        int k = start;
        while (k < end && write(frame, k, Block.SIZE, target, to + k * targetDimension)) {
            k++;
        }
        return k;
    }

    static int writeInTwo(double[] frame, int start, double[] target, int to, int end) {
        for (int k = start; k < end; k++) {
            double x = frame[k];
            double y = frame[Y + k];
            // NaN, with no call: see Fused.
            if (!(Math.abs(x + y) >= 0)) {
                return k;
            }
            target[to + 2 * k] = x;
            target[to + 2 * k + 1] = y;
        }
        return end;
    }

    /** A point whose values are so far apart, unless it was declined. */
    private boolean write(double[] frame, int i, int gap, double[] target, int to) {
        if (Double.isNaN(frame[i] + frame[gap + i])) {
            return false;
        }
        target[to] = frame[i];
        if (targetDimension > 1) {
            target[to + 1] = frame[gap + i];
        }
        if (targetDimension > 2) {
            target[to + 2] = frame[2 * gap + i];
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
