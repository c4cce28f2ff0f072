package org.trigpoint.grid.format;

import java.io.IOException;
import java.util.List;
import org.trigpoint.grid.Grid;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;

/**
 * Ordnance Survey's OSTN15 and OSGM15 data file ("Transformations and OSGM15", chapter 2): one record for each node of
 * the kilometre grid, with its number, easting, northing, two shifts, geoid height and datum flag.
 */
final class OsDataFileReader {
    static final String NAME = "OSTN15_OSGM15_DataFile.txt";
    static final int COLUMNS = 701;
    static final int ROWS = 1251;
    private static final int SPACING = 1000;
    private static final int SHORTEST_RECORD = "1,0,0,0,0,0,0\n".length();

    private OsDataFileReader() {}

    static boolean recognises(String firstLine) {
        return firstLine.replace("\"", "").startsWith("Point_ID") || firstLine.startsWith("1,0,0,");
    }

    /** With the scanner on the first line, reads either the heights and flags or the shifts. */
    static GridSet read(TextScanner text, long size, boolean heights) throws IOException {
        Limits.checkRoom((long) COLUMNS * ROWS * SHORTEST_RECORD, size);
        boolean header = text.peek().contains("Point_ID");
        float[] values = new Limits().allocate(2 * COLUMNS * ROWS);
        for (int node = 0; node < COLUMNS * ROWS; node++) {
            if (node > 0 || header) {
                text.requireLine();
            }
            int easting = node % COLUMNS * SPACING;
            int northing = node / COLUMNS * SPACING;
            if (text.number() != node + 1 || text.number() != easting || text.number() != northing) {
                throw text.problem("should be record " + (node + 1) + ", at " + easting + ", " + northing);
            }
            double east = text.number();
            double north = text.number();
            double height = text.number();
            double flag = text.wholeNumber();
            text.requireEndOfLine();
            values[2 * node] = (float) (heights ? height : east);
            values[2 * node + 1] = (float) (heights ? flag : north);
        }
        text.requireEnd();
        return onNationalGrid(heights ? GridKind.PROJECTED_HEIGHT : GridKind.PROJECTED_SHIFT, values);
    }

    static GridSet onNationalGrid(GridKind kind, float[] values) {
        return new GridSet(kind, List.of(new Grid(0, 0, SPACING, SPACING, COLUMNS, ROWS, 2, values)));
    }
}
