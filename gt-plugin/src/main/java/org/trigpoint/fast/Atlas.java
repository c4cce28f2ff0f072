package org.trigpoint.fast;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Chain;
import org.trigpoint.chain.Gate;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Reach;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Budget;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.place.Territory;

/**
 * Says, for each square of a chain's source, which branches are worth trying. It carries a few samples of the square to each
 * link, and leaves out the layers that are out of their reach. So a point meets few layers however many there are.
 */
final class Atlas {
    private static final double SQUARE_METRES = 480_000;

    /** A square in reach of more layers than this is quartered, at most twice. */
    private static final int FEW_LAYERS = 2;

    private static final int DEEPEST = 2;

    /** One that a territory's edge may cross is quartered down to 60 km. Inside a territory, one tile does it all. */
    private static final int DEEPEST_AT_A_BORDER = 3;

    /** The most by which the home grows, in width and in height. */
    private static final int HOME_SQUARES = 4;

    /** Finding a home takes as long as this many looks in the tree. */
    private static final int VISITS_BEFORE_A_HOME = 20_000;

    /** No datum shift takes a point further from the square in which it was surveyed. */
    private static final double SHIFT_METRES = 5000;

    /** Maps of a country show its neighbours too, and those should have tiles as well. */
    private static final double SURROUNDINGS_METRES = 500_000;

    private final Chain chain;
    private final boolean planarTarget;
    private final Set<Overlay> layers;
    private final StandIns standIns = new StandIns();
    private final Map<BoundedMapping, Mapping> insides = new ConcurrentHashMap<>();
    private final Map<Sight, Plan> plans = new ConcurrentHashMap<>();
    private volatile @Nullable Chain tiled;

    /** Null if the chain has no link, and so has one plan. */
    private final @Nullable Quadtree<Plan> squares;

    /** For a point in no square. */
    final Plan elsewhere;

    /** Squares round a busy place in reach of a link. It saves most points a look in the tree. */
    @Nullable
    Home home;

    private int visits;

    /** A square that was lately asked for. Threads race for it. */
    private Quadtree.@Nullable Node<Plan> recent;

    record Home(Box box, Plan plan) {}

    /** The branches for a place. No two take the same point, so the order in which they are tried changes no result. */
    final class Plan {
        private final Sight sight;
        private final List<List<Step>> ways;
        private final @Nullable Branch[] branches;

        /** The branch that lately took most points. Threads race for it, and to build equal branches. */
        int favourite;

        /** Whether it lately declined most of a block. */
        boolean fickle;

        private Plan(Sight sight, List<List<Step>> ways) {
            this.sight = sight;
            this.ways = ways;
            this.branches = new Branch[ways.size() + (sight.near && ways.size() > 1 ? 1 : 0)];
        }

        /** Whether this is the branch for fades, which comes last. */
        boolean isBlend(int k) {
            return k == ways.size();
        }

        int size() {
            return branches.length;
        }

        Branch branch(int k) {
            Branch branch = branches[k];
            if (branch == null) {
                branch = isBlend(k) ? blend() : new Branch(ways.get(k), standIns, sight.near, planarTarget);
                branches[k] = branch;
            }
            return branch;
        }

        private Branch blend() {
            Blend.Setting setting = new Blend.Setting(sight.inReach, sight.open, standIns);
            return new Branch(new Formula[] {new Blend(chain.steps(), setting, false)}, planarTarget);
        }
    }

    /** What a square's samples found. */
    private record Sight(Set<Overlay> inReach, Set<Overlay> open, boolean near, boolean wraps) {}

    Atlas(Chain chain, boolean angularSource, boolean planarTarget) {
        this.chain = chain;
        this.planarTarget = planarTarget;
        Survey everything = new Survey();
        everything.follow(chain.steps(), Samples.lost());
        layers = everything.inReach;
        if (hasLink(chain.steps())) {
            double unit = Units.leadingScale(chain.steps()) * (angularSource ? Units.DEGREE : 1);
            squares = new Quadtree<>(SQUARE_METRES / unit, this::plan, 0, Budget.SHEETS);
            elsewhere = new Plan(new Sight(Set.of(), Set.of(), false, false), List.of());
        } else {
            squares = null;
            elsewhere = plan(new Sight(Set.of(), Set.of(), true, false));
            home = new Home(new Box(0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY), elsewhere);
        }
    }

    /** The square in which a point lies; null if there is none. */
    Quadtree.@Nullable Node<Plan> squareAt(double x, double y) {
        Quadtree.Node<Plan> node = recent;
        if (node == null || !node.inside.holds(x, y)) {
            node = squares == null ? null : squares.at(x, y);
            // Only one miss in eight is written, or threads in different places would fight for the cache line.
            if (((Double.doubleToRawLongBits(x + y) * 0x9E3779B97F4A7C15L) >>> 61) == 0) {
                recent = node;
            }
        }
        if (home == null && node != null && node.value != null && node.square.depth() == 0) {
            Sight sight = node.value.sight;
            if (sight.near && (layers.isEmpty() || !sight.inReach.isEmpty()) && ++visits > VISITS_BEFORE_A_HOME) {
                home = new Home(around(node.square, node.value), node.value);
            }
        }
        return node;
    }

    /** Grows a square on each side in turn, for as long as the plan stays the same. */
    private Box around(Square first, Plan plan) {
        double width = 2 * first.half();
        // In squares from the first: west, south, east and north.
        int[] edges = new int[4];
        for (int turn = 0; turn < 4 * HOME_SQUARES; turn++) {
            int side = turn % 4;
            int[] strip = edges.clone();
            strip[side] += side < 2 ? -1 : 1;
            strip[(side + 2) % 4] = strip[side];
            if (edges[side % 2 + 2] - edges[side % 2] < HOME_SQUARES && allHave(plan, first, strip)) {
                edges[side] = strip[side];
            }
        }
        return Box.within(
                first.x() + (edges[0] - 0.5) * width,
                first.y() + (edges[1] - 0.5) * width,
                first.x() + (edges[2] + 0.5) * width,
                first.y() + (edges[3] + 0.5) * width);
    }

    @SuppressWarnings("ReferenceEquality") // There is one of each plan.
    private boolean allHave(Plan plan, Square first, int[] strip) {
        double width = 2 * first.half();
        for (int column = strip[0]; column <= strip[2]; column++) {
            for (int row = strip[1]; row <= strip[3]; row++) {
                Quadtree.Node<Plan> node =
                        squares == null ? null : squares.at(first.x() + column * width, first.y() + row * width);
                if (node == null || node.value != plan || node.square.depth() > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The chain for a point that no branch takes. */
    Chain slowWay(Plan plan) {
        if (!plan.sight.near) {
            return chain;
        }
        Chain known = tiled;
        if (known == null) {
            known = new Chain(standIns.withTiles(chain.steps()));
            tiled = known;
        }
        return known;
    }

    private static boolean hasLink(List<Step> steps) {
        for (Step step : steps) {
            if (step.mapping() instanceof Overlay overlay
                    && (overlay.isLink() || hasLink(overlay.top()) || hasLink(overlay.beneath()))) {
                return true;
            }
        }
        return false;
    }

    private Plan plan(Sight sight) {
        return new Plan(sight, new Branches(sight.inReach, sight.open, sight.wraps, insides).of(chain.steps()));
    }

    private @Nullable Plan plan(Square square) {
        Survey survey = new Survey();
        survey.follow(chain.steps(), new Samples(square));
        boolean crowded = survey.inReach.size() - survey.open.size() > FEW_LAYERS && square.depth() < DEEPEST;
        if (!survey.lost && (crowded || (survey.atABorder && square.depth() < DEEPEST_AT_A_BORDER))) {
            return null;
        }
        // Scattered points go through in blocks only where squares share a plan.
        boolean asOne = layers.size() <= FEW_LAYERS && !survey.inReach.isEmpty() && survey.open.isEmpty();
        return plans.computeIfAbsent(
                new Sight(asOne ? layers : survey.inReach, survey.open, survey.near, survey.wraps), this::plan);
    }

    private static final class Survey {
        final Set<Overlay> inReach = new HashSet<>();
        final Set<Overlay> open = new HashSet<>();
        boolean near;
        boolean wraps;
        boolean lost;
        boolean atABorder;

        void follow(List<Step> steps, Samples samples) {
            for (int k = 0; hasLink(steps.subList(k, steps.size())); k++) {
                Step step = steps.get(k);
                if (step.mapping() instanceof Overlay overlay && overlay.isLink()) {
                    Reach box = samples.box();
                    lost |= box.equals(Reach.WORLD);
                    wraps |= Math.abs(box.longitude()) + box.halfWidth() > 180;
                    note(overlay, box);
                    continue;
                }
                if (step.mapping() instanceof Overlay pair) {
                    follow(step.inverted() ? Step.reversed(pair.top()) : pair.top(), new Samples(samples));
                    follow(step.inverted() ? Step.reversed(pair.beneath()) : pair.beneath(), new Samples(samples));
                }
                boolean moves = step.kind() != Step.Kind.EXACT || step.mapping() instanceof BoundedMapping;
                if (moves && hasLink(steps.subList(k + 1, steps.size()))) {
                    samples.move(step);
                }
            }
        }

        private static Territory.Cover cover(@Nullable Gate gate, Reach box) {
            if (gate == null) {
                return Territory.Cover.PART;
            }
            return gate.territory().isWorld()
                    ? Territory.Cover.ALL
                    : gate.territory().cover(box.grownBy(SHIFT_METRES).region());
        }

        /** A link moves positions little, so one box serves for all that is in it. */
        private void note(Overlay link, Reach box) {
            Gate gate = link.gate();
            Territory.Cover cover = link.reach().meets(box) ? cover(gate, box) : Territory.Cover.NONE;
            if (!link.top().isEmpty() && cover != Territory.Cover.NONE) {
                inReach.add(link);
            }
            atABorder |= gate != null && cover == Territory.Cover.PART;
            if (cover == Territory.Cover.ALL) {
                open.add(link);
            }
            near = near
                    || (!box.equals(Reach.WORLD)
                            && (gate == null || !gate.territory().isWorld())
                            && link.reach().grownBy(SURROUNDINGS_METRES).meets(box));
            boolean hides = cover == Territory.Cover.ALL && !Branches.hasGrid(link);
            for (List<Step> layer : List.of(link.top(), hides ? List.<Step>of() : link.beneath())) {
                for (Step step : layer) {
                    if (step.mapping() instanceof Overlay inner) {
                        note(inner, box);
                    }
                }
            }
        }
    }
}
