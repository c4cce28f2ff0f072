package org.trigpoint.catalogue;

/**
 * One row of {@code grids/frames.tsv}: what a datum counts as.
 *
 * @param code the EPSG datum that stands for all of them
 * @param accuracy in metres, of taking one for the other
 */
public record Frame(int code, double accuracy, String title) {
    public static final int ETRS89 = 6258;
    public static final int WGS84 = 6326;
}
