package org.trigpoint.benchmarks.load;

/** How a workload's points lie. */
public enum Shape {
    LINES,
    SCATTERED,
    RINGS,
    /** Lines with heights. */
    HEIGHTS,
    /** Lines beyond the grids. */
    OUTSIDE,
    /** Scattered from 80° S to 80° N. */
    GLOBE,
    /** The points for which an official result is known. */
    OFFICIAL
}
