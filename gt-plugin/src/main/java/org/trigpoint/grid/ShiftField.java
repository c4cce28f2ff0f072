package org.trigpoint.grid;

import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Formula;

/** A horizontal shift where it has real values. Longitudes reach it in the turn of its extent. */
interface ShiftField {
    Extent extent();

    /** Whether the real values fill the extent. */
    boolean isRectangle();

    /** Adds to the point the shift at x, y, times the sign. Where there is none it does nothing, and returns false. */
    boolean addShift(double x, double y, double[] p, int i, int sign);

    /** Takes the shift off if that needs no iteration, and says whether it did. */
    default boolean undoDirectly(double[] p, int i) {
        return false;
    }

    /** Gives the edge of the real values. Lines inside them may be among it. */
    void trace(Outline.Builder outline);

    /** A formula that serves the easy points by a short cut, if there is one, and hands on the rest. */
    default Formula quick(boolean inverted, Formula rest) {
        return rest;
    }

    /** A short cut for all of it, if it is one bilinear lattice in memory. */
    default @Nullable QuickShift whole(boolean inverted, Formula rest) {
        return null;
    }
}
