package org.trigpoint;

/** Which route a point's position takes. */
public enum Coverage {
    /** The agency's procedure. */
    OFFICIAL,
    /** A blend of the agency's procedure and the fallback, in the margin just outside the procedure's area. */
    TRANSITION,
    /** The fallback: the point is outside the procedure's area, or the grid is not installed. */
    FALLBACK,
    /** The pair is left to GeoTools, or to your own definition. */
    NOT_COVERED
}
