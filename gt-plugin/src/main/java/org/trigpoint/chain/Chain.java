package org.trigpoint.chain;

import java.util.Arrays;
import java.util.List;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Formula;

/** Steps that are taken in turn. A point with two ordinates has a z of NaN. */
public final class Chain {
    private final List<Step> list;
    private final Step[] steps;

    /** How many steps there are up to the last that has a weight, and up to the last overlay. */
    private final int weighted;

    private final int overlaid;

    public Chain(List<Step> steps) {
        this.list = List.copyOf(steps);
        this.steps = steps.toArray(new Step[0]);
        this.overlaid = upToLast(Overlay.class);
        this.weighted = Math.max(overlaid, upToLast(BoundedMapping.class));
    }

    private int upToLast(Class<?> type) {
        int count = steps.length;
        while (count > 0 && !type.isInstance(steps[count - 1].mapping())) {
            count--;
        }
        return count;
    }

    public List<Step> steps() {
        return list;
    }

    /** Moves one point of three values by the steps' own formulas. */
    public void applyRigorously(double[] p) {
        if (Double.isFinite(p[0] + p[1])) {
            finish(0, p, 0);
        } else {
            Arrays.fill(p, 0, Formula.STRIDE, Double.NaN);
        }
    }

    /** Takes the steps up to the last that has a weight, and returns the greatest weight that the point met. */
    double weigh(double[] p, int i) {
        double greatest = 0;
        for (int k = 0; k < weighted; k++) {
            double weight = weigh(steps[k], p, i);
            greatest = weight > greatest ? weight : greatest;
        }
        return greatest;
    }

    /** As {@link #weigh}, for the least weight of a bounded step. An overlay has an answer everywhere. It stops at 0. */
    double weighLeast(double[] p, int i) {
        double least = 1;
        for (int k = 0; k < weighted && least > 0; k++) {
            double weight = weigh(steps[k], p, i);
            least = weight >= least || !(steps[k].mapping() instanceof BoundedMapping) ? least : weight;
        }
        return least > 0 ? least : 0;
    }

    /** Takes the steps that {@link #weigh} leaves. */
    void finish(double[] p, int i) {
        finish(weighted, p, i);
    }

    private void finish(int first, double[] p, int i) {
        for (int k = first; k < steps.length; k++) {
            steps[k].apply(p, i);
        }
    }

    /** Takes all the steps, and returns the greatest weight. */
    double move(double[] p, int i) {
        double weight = weigh(p, i);
        finish(p, i);
        return weight;
    }

    private static double weigh(Step step, double[] p, int i) {
        if (step.mapping() instanceof Overlay overlay) {
            return step.inverted() ? overlay.moveBack(p, i) : overlay.move(p, i);
        }
        if (!(step.mapping() instanceof BoundedMapping bounded)) {
            step.apply(p, i);
            return 0;
        }
        if (step.inverted()) {
            bounded.inverse(p, i);
            return bounded.weight(p, i);
        }
        double weight = bounded.weight(p, i);
        bounded.forward(p, i);
        return weight;
    }

    /** The least official share among the overlays that a point meets; NaN if there are none. The point is kept. */
    public double officialShare(double[] p, int i) {
        double x = p[i];
        double y = p[i + 1];
        double z = p[i + 2];
        double least = overlaid == 0 ? Double.NaN : 1;
        for (int k = 0; k < overlaid; k++) {
            Step step = steps[k];
            if (step.inverted()) {
                step.apply(p, i);
            }
            if (step.mapping() instanceof Overlay overlay) {
                least = Math.min(least, overlay.officialShare(p, i));
            }
            if (!step.inverted() && k < overlaid - 1) {
                step.apply(p, i);
            }
        }
        set(p, i, x, y, z);
        return least;
    }

    static void set(double[] p, int i, double x, double y, double z) {
        p[i] = x;
        p[i + 1] = y;
        p[i + 2] = z;
    }
}
