package org.trigpoint.fast;

import org.trigpoint.geodesy.Block;

/** A thread's frames. A frame is a {@link Block} that ends with whether it is in use. */
final class Scratch {
    private static final int KEPT = 12;

    /** Plain arrays, so that a container's threads keep none of our classes after an undeploy. */
    private static final ThreadLocal<double[][]> FRAMES = new ThreadLocal<>();

    private Scratch() {}

    static double[] borrow() {
        double[][] frames = FRAMES.get();
        if (frames == null) {
            frames = new double[KEPT][];
            FRAMES.set(frames);
        }
        for (int k = 0; k < KEPT; k++) {
            double[] frame = frames[k];
            if (frame == null) {
                frame = new double[Block.LENGTH + 1];
                frames[k] = frame;
            }
            if (frame[Block.LENGTH] == 0) {
                frame[Block.LENGTH] = 1;
                return frame;
            }
        }
        return new double[Block.LENGTH + 1];
    }

    /** Borrows a frame with the same points as another. */
    static double[] copyOf(double[] p, int count) {
        double[] frame = borrow();
        Block.copyPoints(p, frame, count);
        return frame;
    }

    static void release(double[] frame) {
        frame[Block.LENGTH] = 0;
    }
}
