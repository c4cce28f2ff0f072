package org.trigpoint.fast;

import java.util.List;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Formula;

/** Roughly how many metres a unit is, at each end of some smooth steps. It sizes their squares and their tolerances. */
record Units(double source, double target) {
    /** Near enough, and such that 90 and 180 degrees are edges of squares whose widths are round in metres. */
    static final double DEGREE = 128_000;

    static final Units DEGREES = new Units(DEGREE, DEGREE);

    static Units of(List<Step> run) {
        return new Units(atStart(run), atStart(Step.reversed(run)));
    }

    private static double atStart(List<Step> run) {
        int k = 0;
        while (run.get(k).kind() == Step.Kind.LINEAR) {
            k++;
        }
        Step first = run.get(k);
        boolean metres = first.kind() == Step.Kind.PLANE || (first.kind() == Step.Kind.PROJECTION && first.inverted());
        return leadingScale(run) * (metres ? 1 : DEGREE);
    }

    /** The factor by which the linear steps at the start turn the source's unit into degrees or metres. */
    static double leadingScale(List<Step> steps) {
        double[] p = {0, 0, 0, 1, 0, 0, 0, 1, 0};
        double inner = 1;
        for (Step step : steps) {
            if (step.kind() == Step.Kind.LINEAR) {
                for (int i = 0; i < p.length; i += Formula.STRIDE) {
                    SheetFit.tryTo(step::apply, p, i);
                }
            } else if (step.mapping() instanceof Overlay overlay) {
                inner = leadingScale(step.inverted() ? Step.reversed(overlay.top()) : overlay.top());
                break;
            } else if (step.kind() != Step.Kind.EXACT) {
                break;
            }
        }
        double scale = inner * Math.max(Math.hypot(p[3] - p[0], p[4] - p[1]), Math.hypot(p[6] - p[0], p[7] - p[1]));
        return scale > 0 && Double.isFinite(scale) ? scale : 1;
    }
}
