package org.trigpoint.grid.format;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.trigpoint.grid.Grid;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;

/**
 * NSGI's tab-separated grids (RDNAPTRANS2018, sections 2.3.1 and 2.5.1): a header, then for each node its latitude, its
 * longitude and either a height or the corrections to latitude and longitude in degrees. The lattice is fixed by that
 * document, which is how a file cut off after a whole row is noticed.
 */
final class NsgiTextReader {
    private static final int COLUMNS = 301;
    private static final int ROWS = 481;
    private static final double WEST = 2;
    private static final double SOUTH = 50;
    private static final double COLUMN_SPACING = 0.02;
    private static final double ROW_SPACING = 0.0125;

    private NsgiTextReader() {}

    static boolean recognises(String firstLine) {
        String[] titles = firstLine.toLowerCase(Locale.ROOT).split("\t", -1);
        return (titles.length == 3 || titles.length == 4) && titles[0].contains("lat") && titles[1].contains("lon");
    }

    /** The scanner stands on the header. */
    static GridSet read(TextScanner text, long size) throws IOException {
        int bands = text.peek().split("\t", -1).length - 2;
        Limits.checkRoom((long) COLUMNS * ROWS * "50\t2\t0\n".length(), size);
        float[] values = new Limits().allocate(COLUMNS * ROWS * bands);
        for (int node = 0; node < COLUMNS * ROWS; node++) {
            text.requireLine();
            int row = node / COLUMNS;
            double latitude = SOUTH + row * ROW_SPACING;
            double longitude = WEST + (node % COLUMNS) * COLUMN_SPACING;
            if (Math.abs(text.number() - latitude) > 1e-9 || Math.abs(text.number() - longitude) > 1e-9) {
                throw text.problem(String.format(Locale.ROOT, "should be the node at %.4f, %.4f", latitude, longitude));
            }
            if (bands == 1) {
                values[node] = (float) text.number();
            } else {
                values[2 * node + 1] = (float) (text.number() * 3600);
                values[2 * node] = (float) (text.number() * 3600);
            }
            text.requireEndOfLine();
        }
        text.requireEnd();
        return new GridSet(
                bands == 1 ? GridKind.GEOGRAPHIC_HEIGHT : GridKind.GEOGRAPHIC_SHIFT,
                List.of(new Grid(WEST, SOUTH, COLUMN_SPACING, ROW_SPACING, COLUMNS, ROWS, bands, values)));
    }
}
