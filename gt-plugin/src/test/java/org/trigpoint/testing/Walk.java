package org.trigpoint.testing;

import static org.junit.Assert.assertFalse;

import java.util.Arrays;

/**
 * Looks for a step along a line, however short. A stretch is halved for as long as its middle is off the chord, and a
 * step puts the middle off by half its size.
 */
public final class Walk {
    private static final int STRETCHES = 64;
    private static final double BEND_METRES = 0.004;
    private static final double STRIDE_METRES = 0.01;

    @FunctionalInterface
    public interface Quantity {
        /** Lengths in metres that should change smoothly, this fraction of the way along. */
        double[] at(double fraction) throws Exception;
    }

    private final String name;
    private final Quantity quantity;
    private final double stride;

    private Walk(String name, double lengthMetres, Quantity quantity) {
        this.name = name;
        this.quantity = quantity;
        this.stride = STRIDE_METRES / lengthMetres;
    }

    /** The largest change over one centimetre where the line is not straight. Fails if an answer is NaN. */
    public static double largestStep(String name, double lengthMetres, Quantity quantity) throws Exception {
        Walk walk = new Walk(name, lengthMetres, quantity);
        double largest = 0;
        for (int k = 0; k < STRETCHES; k++) {
            double from = (double) k / STRETCHES;
            double to = (k + 1.0) / STRETCHES;
            largest = Math.max(largest, walk.search(from, walk.at(from), to, walk.at(to)));
        }
        return largest;
    }

    private double search(double from, double[] first, double to, double[] last) throws Exception {
        double[] middle = at((from + to) / 2);
        double bend = 0;
        double change = 0;
        for (int k = 0; k < middle.length; k++) {
            bend = Math.hypot(bend, middle[k] - (first[k] + last[k]) / 2);
            change = Math.hypot(change, last[k] - first[k]);
        }
        if (to - from <= stride) {
            return change;
        }
        return bend < BEND_METRES
                ? 0
                : Math.max(search(from, first, (from + to) / 2, middle), search((from + to) / 2, middle, to, last));
    }

    private double[] at(double fraction) throws Exception {
        double[] values = quantity.at(fraction);
        assertFalse(
                name + " has no answer at " + fraction, Arrays.stream(values).anyMatch(Double::isNaN));
        return values;
    }
}
