package org.trigpoint.grid.deformation;

import java.util.List;
import org.trigpoint.geodesy.Region;

/**
 * One component of a deformation model: a file of displacements, and the factor that they have at each time.
 *
 * @param knots in order of time. The factor is linear between them, and two at one time make a step.
 */
public record Patch(String fileName, Region box, List<Knot> knots, Beyond before, Beyond after) {
    /** The factor at a decimal year. */
    public record Knot(double epoch, double factor) {}

    /** The factor before the first knot, or after the last. */
    public enum Beyond {
        ZERO,
        CONSTANT,
        LINEAR
    }

    public Patch {
        knots = List.copyOf(knots);
        if (knots.size() < 2) {
            throw new IllegalArgumentException("the time function of " + fileName + " has under two epochs");
        }
        for (int k = 1; k < knots.size(); k++) {
            double years = knots.get(k).epoch - knots.get(k - 1).epoch;
            boolean carriedOn =
                    (k == 1 && before == Beyond.LINEAR) || (k == knots.size() - 1 && after == Beyond.LINEAR);
            if (years < 0 || (years == 0 && carriedOn)) {
                throw new IllegalArgumentException("the epochs of " + fileName + " do not rise");
            }
        }
    }

    /** At the very time of a step, it has happened. */
    public double factorAt(double epoch) {
        if (epoch < knots.get(0).epoch) {
            return beyond(before, knots.get(0), knots.get(1), epoch);
        }
        for (int k = 1; k < knots.size(); k++) {
            if (epoch < knots.get(k).epoch) {
                return line(knots.get(k - 1), knots.get(k), epoch);
            }
        }
        return beyond(after, knots.get(knots.size() - 1), knots.get(knots.size() - 2), epoch);
    }

    private static double beyond(Beyond rule, Knot end, Knot next, double epoch) {
        return switch (rule) {
            case ZERO -> 0;
            case CONSTANT -> end.factor;
            case LINEAR -> line(end, next, epoch);
        };
    }

    private static double line(Knot one, Knot other, double epoch) {
        return one.factor + (other.factor - one.factor) * (epoch - one.epoch) / (other.epoch - one.epoch);
    }
}
