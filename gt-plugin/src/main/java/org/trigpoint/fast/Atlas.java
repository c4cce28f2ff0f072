package org.trigpoint.fast;

import static org.trigpoint.geodesy.Block.LENT;
import static org.trigpoint.geodesy.Block.Y;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Chain;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Block;
import org.trigpoint.geodesy.Budget;

/**
 * Says, for each square of a chain's source, what is left of the chain there. Squares are quartered towards the edges of
 * grids and territories, so nearly every point meets no overlay, however many there are.
 */
final class Atlas implements Budget.Cache, Program.Stage {
    private static final double SQUARE_METRES = 480_000;

    /** Squares of 30 km are small, and they shrink to 1.9 km. */
    private static final int SMALL = 4;

    private static final int DEEPEST = 8;

    /** Roughly, for each step that is left. */
    private static final int STEP_BYTES = 100;

    private final Chain chain;
    private final StandIns standIns;

    /** Null for a whole chain's. One for a link within a program does this with the link's weight. */
    private final Program.@Nullable Weight weight;

    private final Budget.Account account = Budget.SHEETS.open(this);
    private final Quadtree<Plan> squares;
    private volatile Map<Plan, Plan> plans = new ConcurrentHashMap<>();
    private volatile @Nullable Chain tiled;

    /** The one plan of a chain that has no weights. */
    final @Nullable Plan everywhere;

    /** What is left of the chain in some squares. */
    final class Plan {
        private final List<Step> steps;
        private final Program.Setting setting;

        /** Threads race to build equal ones. */
        private @Nullable Program program;

        private Plan(List<Step> steps, boolean near, boolean lost) {
            this.steps = steps;
            this.setting = new Program.Setting(standIns, near, lost);
        }

        Program program() {
            Program known = program;
            if (known == null) {
                known = Seldom.call(() -> new Program(steps, setting, weight == null ? Program.Weight.NONE : weight));
                program = known;
            }
            return known;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Plan that
                    && setting.near() == that.setting.near()
                    && setting.lost() == that.setting.lost()
                    && steps.equals(that.steps);
        }

        @Override
        public int hashCode() {
            return steps.hashCode();
        }
    }

    Atlas(Chain chain, boolean angularSource) {
        this(chain, angularSource, new StandIns(), null);
    }

    /** For a link in a chain whose source does not say where a point is, as geocentric x and y do not. */
    Atlas(Step link, StandIns standIns, Program.Weight weight) {
        this(new Chain(List.of(link)), true, standIns, weight);
    }

    private Atlas(Chain chain, boolean angularSource, StandIns standIns, Program.@Nullable Weight weight) {
        this.chain = chain;
        this.standIns = standIns;
        this.weight = weight;
        boolean weighted = false;
        for (Step step : chain.steps()) {
            weighted |= Narrowing.hasWeight(step);
        }
        everywhere = weighted ? null : new Plan(chain.steps(), true, false);
        double unit = (weighted && weight == null ? Units.leadingScale(chain.steps()) : 1)
                * (angularSource ? Units.DEGREE : 1);
        squares = new Quadtree<>(SQUARE_METRES / unit, this::plan, 0, Budget.SHEETS);
    }

    /** The square in which a point lies; null if there is none. */
    Quadtree.@Nullable Node<Plan> squareAt(double x, double y) {
        return squares.at(x, y);
    }

    /** Copies to a frame the x and y of the points in a row that have the first one's plan. Returns how many. */
    @SuppressWarnings("ReferenceEquality") // There is one of each plan.
    int read(Quadtree.Node<Plan> first, double[] points, int from, int stride, int gap, double[] frame, int most) {
        Quadtree.Node<Plan> square = first;
        int count = 0;
        do {
            count = square.read(points, from + count * stride, stride, gap, frame, count, most);
            if (count == most) {
                break;
            }
            square = squares.at(points[from + count * stride], points[from + count * stride + gap]);
        } while (square != null && square.value == first.value);
        return count;
    }

    @Override
    public void applyAll(double[] frame, int count) {
        double[] part = Scratch.borrow();
        try {
            int i = 0;
            while (i < count) {
                Quadtree.Node<Plan> square = squares.at(frame[i], frame[Y + i]);
                if (square == null) {
                    frame[i++] = Double.NaN;
                    continue;
                }
                int size = read(square, frame, i, 1, Y, part, count - i);
                for (int values = Block.Z; values <= LENT; values += Block.SIZE) {
                    System.arraycopy(frame, values + i, part, values, size);
                }
                square.value.program().run(part, size);
                for (int values = 0; values <= LENT; values += Block.SIZE) {
                    System.arraycopy(part, values, frame, values + i, size);
                }
                i += size;
            }
        } finally {
            Scratch.release(part);
        }
    }

    private Quadtree.Found<Plan> plan(Square square, @Nullable Plan parent) {
        Narrowing narrowing = new Narrowing(square.depth() >= SMALL);
        List<Step> left = narrowing.of(parent == null ? chain.steps() : parent.steps, square);
        Plan plan = new Plan(
                weight == Program.Weight.GREATEST ? left : Narrowing.withoutKnown(left),
                narrowing.near || (parent != null && parent.setting.near()),
                narrowing.lost && weight == null);
        Plan known = plans.putIfAbsent(plan, plan);
        if (known == null) {
            account.charge((long) STEP_BYTES * size(left));
        }
        return new Quadtree.Found<>(known == null ? plan : known, narrowing.divisible && square.depth() < DEEPEST);
    }

    private static int size(List<Step> steps) {
        int size = 1;
        for (Step step : steps) {
            size += step.mapping() instanceof Layers layers ? size(layers.top()) + size(layers.beneath()) : 1;
        }
        return size;
    }

    /** The chain for a point that its program declines. */
    Chain slowWay(@Nullable Plan plan) {
        if (plan == null || !plan.setting.near()) {
            return chain;
        }
        Chain known = tiled;
        if (known == null) {
            known = new Chain(standIns.withTiles(chain.steps()));
            tiled = known;
        }
        return known;
    }

    @Override
    public void empty() {
        plans = new ConcurrentHashMap<>();
        squares.empty();
    }
}
