package org.trigpoint.geodesy;

/** A mapping that adds a slowly changing shift to a point, and so is reversed by iteration. */
public interface Shift extends Mapping {
    /** A national shift settles in four steps, and the steepest ramp of the Czech table in eight. */
    int MOST_STEPS = 20;

    /** Adds to the point the shift that holds at x, y, times the sign. */
    void addShift(double x, double y, double[] p, int i, int sign);

    @Override
    default void forward(double[] p, int i) {
        addShift(p[i], p[i + 1], p, i, 1);
    }

    /** Takes the shift off. Returns whether a step got as small as {@code lastStep}; if not, the last estimate stays. */
    default boolean undo(double[] p, int i, double lastStep) {
        double shiftedX = p[i];
        double shiftedY = p[i + 1];
        for (int step = 0; step < MOST_STEPS; step++) {
            double x = p[i];
            double y = p[i + 1];
            p[i] = shiftedX;
            p[i + 1] = shiftedY;
            addShift(x, y, p, i, -1);
            if (Math.abs(p[i] - x) + Math.abs(p[i + 1] - y) < lastStep) {
                return true;
            }
        }
        return false;
    }
}
