package org.trigpoint.chain;

import static org.trigpoint.chain.Chain.set;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;

/**
 * One list of steps laid over another: the result is w top + (1 - w) beneath, in z too. The weight w is the greatest
 * among top's bounded steps and overlays, each asked at the point as it reaches that step. An overlay's own weight is
 * the greater of w and that of beneath.
 *
 * <p>Where the two results lie either side of a seam, the one with more weight stands alone. In a fade, so does the one
 * that has an answer.
 *
 * <p>An overlay {@link #inTerritory} differs: w is the least of its {@link Gate}'s and its top's grids' weights, and its own
 * weight is the share of the result that is not a stand-in for stock GeoTools'.
 */
public final class Overlay implements Mapping {
    /** The widest fade that a link may have. Over it, a gap of 7 m changes the scale by 2 parts in 10,000. */
    public static final double MARGIN_METRES = 50_000;

    /** Each step of the inverse divides its error by 1,000 in most fades, and by 3 with 400 m to close in 2 km. */
    private static final int MOST_STEPS = 24;

    private static final double LAST_STEP_METRES = 1e-7;

    /** No two accounts of one datum are this far apart. */
    public static final double SEAM_METRES = 50_000;

    private final Chain top;
    private final Chain topReversed;
    private final Chain beneath;
    private final Chain beneathReversed;

    /** Null for a pair. */
    private final @Nullable Reach region;

    /** Top has no weight outside this, on either datum. Far from it, top's projection may mean nothing. */
    private final @Nullable Reach reach;

    private final boolean official;
    private final double metresPerUnit;

    /** Top's first step, if it keeps to a territory. */
    private final @Nullable Gate gate;

    private final boolean hasTerritories;

    private Overlay(
            List<Step> top,
            List<Step> beneath,
            @Nullable Reach region,
            boolean official,
            double unit,
            @Nullable Gate gate) {
        this.gate = gate;
        boolean territories = false;
        for (Step step : top) {
            territories |= step.mapping() instanceof Overlay inner && inner.gate != null;
        }
        this.hasTerritories = territories;
        this.top = new Chain(top);
        this.topReversed = new Chain(Step.reversed(top));
        this.beneath = new Chain(beneath);
        this.beneathReversed = new Chain(Step.reversed(beneath));
        this.region = region;
        this.reach = region == null ? null : region.grownBy(2 * MARGIN_METRES);
        this.official = official;
        this.metresPerUnit = unit;
    }

    /** A link that is the same steps everywhere. It has no weight, and if it is official, it is so in the region. */
    public static Overlay base(List<Step> steps, Region region, boolean official) {
        return link(List.of(), steps, region, official);
    }

    /**
     * Between two datums' longitudes from Greenwich and latitudes.
     *
     * @param region a box round the places where top has a weight of 1
     */
    public static Overlay link(List<Step> top, List<Step> beneath, Region region, boolean official) {
        return new Overlay(top, beneath, Reach.of(region), official, Region.METRES_PER_DEGREE, null);
    }

    /** As a {@link #link}, with top wherever the gate is open and all its grids have values. */
    public static Overlay inTerritory(Gate gate, List<Step> top, List<Step> beneath, boolean official) {
        List<Step> gated = new ArrayList<>(List.of(Step.bounded(gate)));
        gated.addAll(top);
        return new Overlay(gated, beneath, Reach.of(gate.territory().box()), official, Region.METRES_PER_DEGREE, gate);
    }

    /**
     * Between any two CRSs' ordinates. Where top has no weight the result is beneath's own, refusals included. If
     * beneath's inverse misses, the overlay's misses by as much there, and by less and less across the fade.
     */
    public static Overlay pair(List<Step> top, List<Step> beneath, boolean angularTarget) {
        return new Overlay(top, beneath, null, true, angularTarget ? Region.METRES_PER_DEGREE : 1, null);
    }

    /** The same overlay of other steps, which do the same work. */
    public Overlay with(List<Step> otherTop, List<Step> otherBeneath) {
        return new Overlay(otherTop, otherBeneath, region, official, metresPerUnit, gate);
    }

    public Step step() {
        return isLink() ? Step.exact(this) : Step.opaque(this);
    }

    public List<Step> top() {
        return top.steps();
    }

    public List<Step> beneath() {
        return beneath.steps();
    }

    public boolean isLink() {
        return region != null;
    }

    public @Nullable Gate gate() {
        return gate;
    }

    /** The overlay's own weight where top's is 1. */
    public double fullWeight() {
        return gate != null && gate.isStocks() ? 0 : 1;
    }

    /** Where top may have a weight. */
    public Reach reach() {
        return reach == null ? Reach.WORLD : reach;
    }

    @Override
    public void forward(double[] p, int i) {
        move(p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        moveBack(p, i);
    }

    /** Returns the overlay's own weight. */
    double move(double[] p, int i) {
        double x = turned(p[i], p[i + 1]);
        double y = p[i + 1];
        double z = p[i + 2];
        p[i] = x;
        double weight = moveByTop(top, p, i);
        if (weight == 1) {
            return fullWeight();
        }
        double topX = p[i];
        double topY = p[i + 1];
        double topZ = p[i + 2];
        set(p, i, x, y, z);
        if (weight == 0) {
            return beneath.move(p, i);
        }
        double below = moveIfPossible(beneath, p, i);
        double east = wrap(topX - p[i]);
        double north = topY - p[i + 1];
        if (metres(east, north) < SEAM_METRES) {
            set(p, i, p[i] + weight * east, p[i + 1] + weight * north, p[i + 2] + weight * (topZ - p[i + 2]));
        } else if (weight >= 0.5 || Double.isNaN(east + north)) {
            set(p, i, topX, topY, topZ);
        }
        return gate == null ? Math.max(weight, below) : below + weight * (fullWeight() - below);
    }

    /** Returns the weight. If that is 0, the point is left anywhere. */
    private double moveByTop(Chain direction, double[] p, int i) {
        double weight = weigh(direction, p, i);
        if (weight == 0) {
            return 0;
        }
        try {
            direction.finish(p, i);
        } catch (StepFailure e) {
            if (weight == 1) {
                throw e;
            }
            return 0;
        }
        return weight == 1 || Double.isFinite(p[i] + p[i + 1]) ? weight : 0;
    }

    private double weigh(Chain direction, double[] p, int i) {
        if (reach != null && !reach.contains(p[i], p[i + 1])) {
            return 0;
        }
        try {
            return gate == null ? direction.weigh(p, i) : direction.weighLeast(p, i);
        } catch (StepFailure e) {
            return 0;
        }
    }

    /** Top's weight at a point, which is kept. */
    public double weightAt(double[] p, int i) {
        double x = p[i];
        double y = p[i + 1];
        double z = p[i + 2];
        p[i] = turned(x, y);
        double weight = weigh(top, p, i);
        set(p, i, x, y, z);
        return weight;
    }

    /** A refusal gives NaN. */
    private static double moveIfPossible(Chain chain, double[] p, int i) {
        try {
            return chain.move(p, i);
        } catch (StepFailure e) {
            p[i] = Double.NaN;
            return 0;
        }
    }

    /** Returns the overlay's own weight at the result. */
    double moveBack(double[] p, int i) {
        double x = turned(p[i], p[i + 1]);
        double y = p[i + 1];
        double z = p[i + 2];
        p[i] = x;
        double byTop = moveByTop(topReversed, p, i);
        if (byTop == 1) {
            return fullWeight();
        }
        double topX = p[i];
        double topY = p[i + 1];
        double topZ = p[i + 2];
        set(p, i, x, y, z);
        double below = byTop == 0 ? beneathReversed.move(p, i) : moveIfPossible(beneathReversed, p, i);
        if (byTop > 0 && Double.isNaN(p[i] + p[i + 1])) {
            set(p, i, topX, topY, topZ);
            return byTop;
        }
        double weight = weightAt(p, i);
        if (weight == 0) {
            return below;
        }
        return isLink() ? refine(x, y, z, p, i) : refinePair(x, y, z, weight, p, i);
    }

    /** Moves the point until {@link #forward} takes it to x, y and z. */
    private double refine(double x, double y, double z, double[] p, int i) {
        double weight = 0;
        double last = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double longitude = p[i];
            double latitude = p[i + 1];
            double height = p[i + 2];
            weight = move(p, i);
            double east = wrap(x - p[i]);
            double north = y - p[i + 1];
            set(p, i, longitude + east, latitude + north, height + orZero(z - p[i + 2]));
            double metres = metres(east, north);
            if (!(metres >= LAST_STEP_METRES) || isNearlyDone(metres, last)) {
                break;
            }
            last = metres;
        }
        return weight;
    }

    /** A pair's ends are unlike, so it is the target of beneath's inverse that is moved. The point starts at its result. */
    private double refinePair(double x, double y, double z, double firstWeight, double[] p, int i) {
        moveIfPossible(beneath, p, i);
        double miss = metres(p[i] - x, p[i + 1] - y) < SEAM_METRES ? shareOfMiss(1 - firstWeight) : 0;
        double goalX = x + orZero(miss * (p[i] - x));
        double goalY = y + orZero(miss * (p[i + 1] - y));
        double goalZ = z + orZero(miss * (p[i + 2] - z));
        double aimX = x;
        double aimY = y;
        double aimZ = z;
        double weight = firstWeight;
        double last = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            set(p, i, aimX, aimY, aimZ);
            beneathReversed.move(p, i);
            weight = move(p, i);
            double metres = metres(goalX - p[i], goalY - p[i + 1]);
            if (!(metres < SEAM_METRES)) {
                break;
            }
            aimX += goalX - p[i];
            aimY += goalY - p[i + 1];
            aimZ += orZero(goalZ - p[i + 2]);
            // Others' formulas are rough at a few micrometres, and would never settle as finely as a link's.
            if (metres < 100 * LAST_STEP_METRES || isNearlyDone(metres, last)) {
                break;
            }
            last = metres;
        }
        set(p, i, aimX, aimY, aimZ);
        beneathReversed.move(p, i);
        return weight;
    }

    /** Where two of our territories fade out over a third that is stock's, its share is small, and should not show. */
    public double shareOfMiss(double beneaths) {
        return hasTerritories ? beneaths * beneaths : beneaths;
    }

    /** Whether steps that shrink as these two did leave nothing worth another. */
    private static boolean isNearlyDone(double metres, double metresBefore) {
        return metres < 0.001 && metres * metres < LAST_STEP_METRES * metresBefore;
    }

    /** For a point on the source side, which is kept: 1 where the result is official, and 0 where it is a fallback. */
    public double officialShare(double[] p, int i) {
        if (region != null && top().isEmpty()) {
            return official && region.contains(p[i], p[i + 1]) ? 1 : 0;
        }
        double weight = weightAt(p, i);
        double own = official && weight > 0 ? top.officialShare(p, i) : 0;
        own = Double.isNaN(own) ? 1 : own;
        if (weight == 1) {
            return own;
        }
        double below = orZero(beneath.officialShare(p, i));
        return below + weight * (own - below);
    }

    /** Within a degree of the antimeridian a longitude stays on its side, as in any datum shift. */
    private double turned(double x, double y) {
        return Angles.onSideOf(x, wrap(x), y);
    }

    private double wrap(double x) {
        return isLink() ? Angles.wrap(x) : x;
    }

    /** Roughly how long a difference between two results is. */
    public double metres(double east, double north) {
        return (Math.abs(east) + Math.abs(north)) * metresPerUnit;
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
