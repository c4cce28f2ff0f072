package org.trigpoint.grid;

/** A geoid, a chart datum or the offset between two height systems. */
@FunctionalInterface
public interface Surface {
    /** In metres, at a position in the grid's own axes; NaN where it has none. A longitude may be in any turn. */
    double valueAt(double x, double y);

    /**
     * Adds the value times the sign to z, for the points of a run, as in a {@code RunFormula}, for as long as there
     * is a short cut. Returns the place of the first that it left, for which {@link #valueAt} must be asked.
     */
    default int addWhileEasy(double[] p, int start, int end, int gap, double sign) {
        return start;
    }
}
