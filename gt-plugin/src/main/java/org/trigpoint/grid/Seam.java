package org.trigpoint.grid;

/**
 * Closes a step that is the method's or the agency's own, where two surfaces meet, with a narrow ramp. Without it a
 * line would tear there, and some points would have no inverse.
 */
final class Seam {
    static final double NARROWEST_METRES = 0.5;

    /** The largest steps, in NADCON5's Alaska, are of 13 m. */
    static final double WIDEST_METRES = 100;

    /** So the scale changes by an eighth at most, and an inverse still settles. */
    private static final double WIDTH_PER_STEP = 8;

    private Seam() {}

    static double widthMetres(double stepMetres) {
        return Math.min(Math.max(NARROWEST_METRES, WIDTH_PER_STEP * Math.abs(stepMetres)), WIDEST_METRES);
    }
}
