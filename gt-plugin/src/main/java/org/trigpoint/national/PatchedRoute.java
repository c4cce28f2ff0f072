package org.trigpoint.national;

import java.util.ArrayList;
import java.util.List;
import org.trigpoint.chain.Step;
import org.trigpoint.fast.Lane;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;

/** A {@link Patch} laid over another route, and faded into it across a margin that lies wholly outside the patch. */
final class PatchedRoute implements Route {
    /** A fade changes the shift by 1 part in 1,000 at most, so each step gains three digits. */
    private static final int MOST_STEPS = 12;

    /** In degrees: 0.1 micrometres. */
    private static final double LAST_STEP = 1e-12;

    private final Patch patch;
    private final boolean official;
    private final Route beneath;
    private final Formula patchForward;
    private final Formula patchInverse;

    /** The patch has no weight outside this, on either datum. Far from it, the patch's projection may mean nothing. */
    private final Region reach;

    PatchedRoute(Patch patch, Route beneath) {
        this(patch, true, beneath);
    }

    PatchedRoute(Patch patch, boolean official, Route beneath) {
        this.patch = patch;
        this.official = official;
        this.beneath = beneath;
        this.patchForward = Step.sequence(patch.extended());
        this.patchInverse = Step.sequence(Step.reversed(patch.extended()));
        this.reach = patch.region().grownBy(2 * Patch.MARGIN_METRES);
    }

    @Override
    public void forward(double[] p, int i) {
        p[i] = Angles.onSideOf(p[i], Angles.wrap(p[i]));
        double weight = weight(p, i);
        if (weight == 0) {
            beneath.forward(p, i);
            return;
        }
        double longitude = p[i];
        double latitude = p[i + 1];
        patchForward.apply(p, i);
        if (weight < 1) {
            double patchedLongitude = p[i];
            double patchedLatitude = p[i + 1];
            p[i] = longitude;
            p[i + 1] = latitude;
            beneath.forward(p, i);
            p[i] += weight * (patchedLongitude - p[i]);
            p[i + 1] += weight * (patchedLatitude - p[i + 1]);
        }
    }

    @Override
    public void inverse(double[] p, int i) {
        p[i] = Angles.onSideOf(p[i], Angles.wrap(p[i]));
        double longitude = p[i];
        double latitude = p[i + 1];
        if (reach.contains(longitude, latitude)) {
            patchInverse.apply(p, i);
            if (weight(p, i) == 1) {
                return;
            }
            p[i] = longitude;
            p[i + 1] = latitude;
        }
        beneath.inverse(p, i);
        if (weight(p, i) > 0) {
            refine(longitude, latitude, p, i);
        }
    }

    /** Moves the point until {@link #forward} takes it to this longitude and latitude. */
    private void refine(double longitude, double latitude, double[] p, int i) {
        for (int step = 0; step < MOST_STEPS; step++) {
            double x = p[i];
            double y = p[i + 1];
            forward(p, i);
            double east = longitude - p[i];
            double north = latitude - p[i + 1];
            p[i] = x + east;
            p[i + 1] = y + north;
            if (Math.abs(east) + Math.abs(north) < LAST_STEP) {
                return;
            }
        }
    }

    private double weight(double[] p, int i) {
        return reach.contains(p[i], p[i + 1]) ? patch.weight(p, i) : 0;
    }

    @Override
    public List<Lane> lanes() {
        List<Lane> lanes = new ArrayList<>();
        lanes.add(new Lane(patch.region(), patch.inside()));
        for (Lane lane : beneath.lanes()) {
            List<Step> steps = new ArrayList<>(patch.outside());
            steps.addAll(lane.steps());
            lanes.add(new Lane(lane.region(), steps));
        }
        return lanes;
    }

    @Override
    public double officialShare(double[] p, int i) {
        p[i] = Angles.wrap(p[i]);
        double weight = weight(p, i);
        double share = beneath.officialShare(p, i);
        double own = official ? 1 : 0;
        return weight == 1 ? own : share + weight * (own - share);
    }
}
