package org.trigpoint.fast;

import static org.trigpoint.geodesy.Formula.STRIDE;

/**
 * A thread's frames. A frame holds a block of points, and straight after them as many values again: the point at
 * {@code i} has its weight at {@code count * STRIDE + i}, and two spare values after that.
 */
final class Scratch {
    static final int BLOCK = 128;

    /** A frame ends with whether it is in use. */
    private static final int LENGTH = 2 * BLOCK * STRIDE + 1;

    private static final int KEPT = 12;

    /** Plain arrays, so that a container's threads keep none of our classes after an undeploy. */
    private static final ThreadLocal<double[][]> FRAMES = new ThreadLocal<>();

    private Scratch() {}

    static double[] borrow(int count) {
        double[][] frames = FRAMES.get();
        if (frames == null) {
            frames = new double[KEPT][];
            FRAMES.set(frames);
        }
        for (int k = 0; k < KEPT; k++) {
            double[] frame = frames[k];
            if (frame == null) {
                frame = new double[LENGTH];
                frames[k] = frame;
            }
            if (frame[LENGTH - 1] == 0) {
                frame[LENGTH - 1] = 1;
                return frame;
            }
        }
        return new double[2 * count * STRIDE + 1];
    }

    /** Borrows a frame with the same points as another. */
    static double[] copyOf(double[] p, int count) {
        double[] frame = borrow(count);
        System.arraycopy(p, 0, frame, 0, count * STRIDE);
        return frame;
    }

    static void release(double[] frame) {
        frame[frame.length - 1] = 0;
    }
}
