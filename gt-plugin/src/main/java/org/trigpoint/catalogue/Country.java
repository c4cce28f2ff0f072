package org.trigpoint.catalogue;

import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.store.KnownGrid;

/**
 * One row of {@code grids/countries.tsv}: what is switched off, downloaded and reported on as one.
 *
 * @param code as in {@code -Dtrigpoint.disable}
 * @param usualCrs the EPSG code of a CRS that its users have, on the old datum if it has a link for one
 * @param box around its main part
 */
public record Country(
        String code, String title, String procedure, int usualCrs, Region box, @Nullable Example example) {
    /**
     * A result from outside this project, for the self-check.
     *
     * @param grid the one that it was made with
     * @param tolerance in metres
     */
    public record Example(String origin, @Nullable KnownGrid grid, Point from, Point to, double tolerance) {}

    /** East and north, in the CRS with this EPSG code. */
    public record Point(int crs, double x, double y) {}
}
