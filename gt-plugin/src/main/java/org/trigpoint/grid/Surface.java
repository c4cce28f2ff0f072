package org.trigpoint.grid;

/** A geoid, a chart datum or the offset between two height systems. */
@FunctionalInterface
public interface Surface {
    /** In metres, at a position in the grid's own axes; NaN where it has none. A longitude may be in any turn. */
    double valueAt(double x, double y);
}
