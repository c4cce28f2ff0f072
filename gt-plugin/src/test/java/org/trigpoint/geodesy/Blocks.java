package org.trigpoint.geodesy;

import java.util.function.ObjIntConsumer;

/** Runs code that takes a {@link Block} on points of three consecutive values. */
public final class Blocks {
    private Blocks() {}

    /** Moves the points in place, and returns the weights that the code left for them. */
    public static double[] run(double[] points, ObjIntConsumer<double[]> code) {
        double[] weights = new double[points.length / 3];
        for (int start = 0; start < weights.length; start += Block.SIZE) {
            int count = Math.min(Block.SIZE, weights.length - start);
            double[] block = new double[Block.LENGTH];
            for (int k = 0; k < 3 * count; k++) {
                block[k % 3 * Block.SIZE + k / 3] = points[3 * start + k];
            }
            code.accept(block, count);
            for (int k = 0; k < 3 * count; k++) {
                points[3 * start + k] = block[k % 3 * Block.SIZE + k / 3];
            }
            System.arraycopy(block, Block.WEIGHT, weights, start, count);
        }
        return weights;
    }

    public static double[] weigh(double[] points, BoundedMapping.Weighing weighing) {
        return run(points, (block, count) -> weighing.moveAll(block, count, Block.WEIGHT));
    }
}
