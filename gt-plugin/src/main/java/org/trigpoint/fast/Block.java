package org.trigpoint.fast;

import static org.trigpoint.geodesy.Formula.STRIDE;

import java.util.Arrays;

/** Points, the weight that each has met, and whether that was in a fade. A point with an x of NaN is left out. */
final class Block {
    final double[] p;
    final int count;
    final double[] weights;
    final boolean[] faded;

    Block(double[] p, int count) {
        this.p = p;
        this.count = count;
        weights = new double[count];
        faded = new boolean[count];
    }

    Block copy() {
        return new Block(Arrays.copyOf(p, count * STRIDE), count);
    }

    boolean hasWeight() {
        for (double weight : weights) {
            if (weight != 0) {
                return true;
            }
        }
        return false;
    }
}
