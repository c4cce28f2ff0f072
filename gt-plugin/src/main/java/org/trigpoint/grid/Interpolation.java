package org.trigpoint.grid;

/** How values between nodes are found. */
public enum Interpolation {
    /** A cell needs values at all four corners. */
    BILINEAR,
    /** As PROJ reads heights: a cell that lacks some corners gives the weighted mean of the others. */
    BILINEAR_OVER_GAPS,
    BIQUADRATIC
}
