package org.trigpoint.grid.format;

import java.io.IOException;
import java.util.List;
import org.trigpoint.grid.Grid;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;

/**
 * The Irish geoids' text format ("Transformations and OSGM15", chapter 2): south, north, west, east and the two
 * spacings, then heights in rows from the north.
 */
final class GriReader {
    private static final double NO_DATA = 9999;

    private GriReader() {}

    static GridSet read(TextScanner text, long size) throws IOException {
        text.requireLine();
        double south = text.number();
        double north = text.number();
        double west = text.number();
        double east = text.number();
        long rows = Limits.nodesAlong(south, north, text.number());
        long columns = Limits.nodesAlong(west, east, text.number());
        text.requireEndOfLine();
        Limits limits = new Limits();
        int nodes = limits.admit(columns, rows);
        Limits.checkRoom(2L * nodes, size);
        float[] values = limits.allocate(nodes);
        for (long row = rows - 1; row >= 0; row--) {
            for (int column = 0; column < columns; column++) {
                if (!text.hasMoreOnLine()) {
                    text.requireLine();
                }
                double height = text.number();
                values[(int) (row * columns + column)] = Math.floor(height) == NO_DATA ? Float.NaN : (float) height;
            }
        }
        text.requireEnd();
        // The header's 0.013333 stands for 1/75 degree, so the spacing comes from the extent.
        Grid grid = new Grid(
                west,
                south,
                (east - west) / (columns - 1),
                (north - south) / (rows - 1),
                (int) columns,
                (int) rows,
                1,
                values);
        return new GridSet(GridKind.GEOGRAPHIC_HEIGHT, List.of(grid));
    }
}
