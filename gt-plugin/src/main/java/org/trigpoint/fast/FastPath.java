package org.trigpoint.fast;

import static org.trigpoint.fast.Branch.BLOCK;
import static org.trigpoint.geodesy.Formula.STRIDE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Chain;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Formula;

/**
 * Runs a chain over arrays. A point's place picks a list of branches, and points go through one of them a block at a time.
 * Those that it declines try the others, and the last resort is the chain itself. So a point's result depends on that
 * point alone.
 */
public final class FastPath {
    /** After a branch's part, the scratch array holds the numbers of the points still to do, and whether it is in use. */
    private static final int PENDING = Branch.WORK_SIZE;

    private static final int IN_USE = PENDING + BLOCK;

    /** Up to this many points, a branch is run on them all rather than tried on the first. */
    private static final int FEW = 4;

    /** A plain array, so that a container's threads keep none of our classes after an undeploy. */
    private static final ThreadLocal<double[]> SCRATCH = new ThreadLocal<>();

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
        return atlas().slowWay(planAt(p[0], p[1])).officialShare(p, 0);
    }

    private Atlas.Plan planAt(double x, double y) {
        Atlas known = atlas();
        Atlas.Home home = known.home;
        return home != null && home.box().holds(x, y) ? home.plan() : planOf(known.squareAt(x, y), known);
    }

    /**
     * The arrays may overlap.
     *
     * @throws StepFailure the first one, after all points are done; each point that was refused is NaN
     */
    public void transform(double[] source, int sourceOffset, double[] target, int targetOffset, int count) {
        if (count == 1 && movesAlone(source, sourceOffset, target, targetOffset)) {
            return;
        }
        if (count > 1 && overwritesUnread(source, sourceOffset, target, targetOffset, count)) {
            double[] copy = Arrays.copyOfRange(source, sourceOffset, sourceOffset + count * sourceDimension);
            inBlocks(copy, 0, target, targetOffset, count);
        } else {
            inBlocks(source, sourceOffset, target, targetOffset, count);
        }
    }

    /** A short cut for the commonest single point, which the favourite branch takes. */
    private boolean movesAlone(double[] source, int from, double[] target, int to) {
        Atlas.Plan plan = planAt(source[from], source[from + 1]);
        if (plan.size() == 0) {
            return false;
        }
        Branch branch = plan.branch(plan.favourite);
        if (branch.all.length == 1 && branch.last != null) {
            return branch.last.move(source, from, sourceDimension, target, to, targetDimension, 1) == 1;
        }
        double[] work = borrowScratch();
        try {
            read(source, from, work, 0);
            for (Formula stage : branch.all) {
                stage.apply(work, 0);
            }
        } finally {
            work[IN_USE] = 0;
        }
        if (Double.isNaN(work[0] + work[1])) {
            return false;
        }
        write(work, 0, target, to);
        return true;
    }

    private void inBlocks(double[] source, int sourceOffset, double[] target, int targetOffset, int count) {
        Atlas known = atlas();
        StepFailure failure = null;
        int done = 0;
        while (done < count) {
            int from = sourceOffset + done * sourceDimension;
            int most = Math.min(BLOCK, count - done);
            Atlas.Home home = known.home;
            int size = home == null ? 0 : home.box().leading(source, from, sourceDimension, most);
            Atlas.Plan plan = home == null || size == 0 ? null : home.plan();
            if (plan == null) {
                Quadtree.Node<Atlas.Plan> square = known.squareAt(source[from], source[from + 1]);
                plan = planOf(square, known);
                size = square == null ? 1 : square.inside.leading(source, from, sourceDimension, most);
            }
            size = size < most ? withPlan(plan, known, source, from, Math.max(1, size), most) : size;
            StepFailure refused = run(plan, source, from, target, targetOffset + done * targetDimension, size);
            failure = failure == null ? refused : failure;
            done += size;
        }
        if (failure != null) {
            throw failure;
        }
    }

    private static Atlas.Plan planOf(Quadtree.@Nullable Node<Atlas.Plan> square, Atlas atlas) {
        return square == null || square.value == null ? atlas.elsewhere : square.value;
    }

    /** How many points in a row have this plan, given that the first few do. */
    @SuppressWarnings("ReferenceEquality") // The atlas keeps one of each plan.
    private int withPlan(Atlas.Plan plan, Atlas known, double[] source, int from, int few, int most) {
        int count = few;
        for (int i = from + few * sourceDimension; count < most; i += sourceDimension) {
            Quadtree.Node<Atlas.Plan> next = known.squareAt(source[i], source[i + 1]);
            if (next == null || next.value != plan) {
                break;
            }
            count++;
        }
        return count;
    }

    private boolean overwritesUnread(double[] source, int from, double[] target, int to, int count) {
        return source == target
                && (from != to || sourceDimension != targetDimension)
                && from < to + count * targetDimension
                && to < from + count * sourceDimension;
    }

    private @Nullable StepFailure run(Atlas.Plan plan, double[] source, int from, double[] target, int to, int size) {
        int favourite = plan.favourite;
        Branch branch = plan.size() == 0 ? null : plan.branch(favourite);
        int done = 0;
        if (branch != null && branch.last != null && branch.all.length == 1) {
            done = branch.last.move(source, from, sourceDimension, target, to, targetDimension, size);
            if (done == size) {
                return null;
            }
        }
        int restFrom = from + done * sourceDimension;
        int restTo = to + done * targetDimension;
        double[] work = borrowScratch();
        try {
            int rest = size - done;
            boolean tried = branch != null && !(plan.fickle && rest > FEW && declines(branch, source, restFrom, work));
            int pending = branch != null && tried
                    ? runFirstBranch(branch, source, restFrom, target, restTo, rest, work)
                    : allPending(rest, work);
            if (plan.fickle != (2 * pending > size)) {
                plan.fickle = !plan.fickle;
            }
            if (pending == 0) {
                return null;
            }
            // A block's points mostly share a branch, so those that decline the first point come last.
            long run = tried ? 1L << favourite : 0;
            for (int turn = 0; turn < 2 * plan.size() && pending > 0; turn++) {
                int other = turn % plan.size();
                boolean choosy = turn < plan.size() && pending > FEW && !plan.isBlend(other);
                int first = restFrom + pendingPoint(work, 0) * sourceDimension;
                if ((run & (1L << other)) == 0 && !(choosy && declines(plan.branch(other), source, first, work))) {
                    int left = runBranch(plan.branch(other), source, restFrom, target, restTo, pending, work);
                    if (2 * (pending - left) > size && !plan.isBlend(other)) {
                        plan.favourite = other;
                    }
                    run |= 1L << other;
                    pending = left;
                }
            }
            return finish(plan, source, restFrom, target, restTo, pending, work);
        } finally {
            work[IN_USE] = 0;
        }
    }

    private boolean declines(Branch branch, double[] source, int from, double[] work) {
        read(source, from, work, 0);
        for (int k = 0; k < branch.all.length && !Double.isNaN(work[0]); k++) {
            branch.all[k].apply(work, 0);
        }
        return Double.isNaN(work[0] + work[1]);
    }

    private static int allPending(int size, double[] work) {
        for (int k = 0; k < size; k++) {
            work[PENDING + k] = k;
        }
        return size;
    }

    private int runFirstBranch(
            Branch branch, double[] source, int from, double[] target, int to, int size, double[] work) {
        if (branch.first != null) {
            branch.first.moveAll(source, from, sourceDimension, work, size);
        } else {
            for (int k = 0; k < size; k++) {
                read(source, from + k * sourceDimension, work, k * STRIDE);
            }
        }
        for (Formula stage : branch.middle) {
            stage.applyAll(work, size);
        }
        int pending = 0;
        if (branch.last != null) {
            for (int k = 0; k < size; k++) {
                k += branch.last.move(
                        work, k * STRIDE, STRIDE, target, to + k * targetDimension, targetDimension, size - k);
                if (k < size) {
                    work[PENDING + pending++] = k;
                }
            }
            return pending;
        }
        for (int k = 0; k < size; k++) {
            if (Double.isNaN(work[k * STRIDE] + work[k * STRIDE + 1])) {
                work[PENDING + pending++] = k;
            } else {
                write(work, k * STRIDE, target, to + k * targetDimension);
            }
        }
        return pending;
    }

    /** Runs the pending points, and returns how many it leaves pending. */
    private int runBranch(Branch branch, double[] source, int from, double[] target, int to, int size, double[] work) {
        for (int k = 0; k < size; k++) {
            read(source, from + pendingPoint(work, k) * sourceDimension, work, k * STRIDE);
        }
        for (Formula stage : branch.all) {
            stage.applyAll(work, size);
        }
        int pending = 0;
        for (int k = 0; k < size; k++) {
            if (Double.isNaN(work[k * STRIDE] + work[k * STRIDE + 1])) {
                work[PENDING + pending++] = work[PENDING + k];
            } else {
                write(work, k * STRIDE, target, to + pendingPoint(work, k) * targetDimension);
            }
        }
        return pending;
    }

    private @Nullable StepFailure finish(
            Atlas.Plan plan, double[] source, int from, double[] target, int to, int pending, double[] work) {
        StepFailure failure = null;
        for (int k = 0; k < pending; k++) {
            int point = pendingPoint(work, k);
            read(source, from + point * sourceDimension, work, 0);
            try {
                atlas().slowWay(plan).applyRigorously(work);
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

    private Atlas atlas() {
        Atlas known = atlas;
        if (known == null) {
            known = new Atlas(chain, angularSource, targetDimension > 1);
            atlas = known;
        }
        return known;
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
