package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Axis;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.notation.Angles;
import org.trigpoint.cli.notation.LetteredGrid;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Row;

/** Takes a point out of a row, with its ordinates in the order of the CRS. */
public final class PointReader {
    private static final Set<String> NO_VALUE = Set.of("", "nan", "na", "n/a", "null", "\\n");
    private static final int LONGEST_NO_VALUE = 4;

    private final Crs source;
    private final Columns columns;
    private final Numbers numbers;
    private final Numbers heights;
    private final Turn turn;
    private final @Nullable LetteredGrid grid;

    PointReader(Crs source, Columns columns, Numbers numbers, Turn turn) {
        this.source = source;
        this.columns = columns;
        this.numbers = columns.isWktPoint() ? Numbers.declared('.') : numbers;
        heights = columns.height() == columns.east() ? this.numbers : numbers;
        this.turn = turn;
        grid = source.letteredGrid();
    }

    /** Whether the row claims a position, readable or not. */
    boolean hasPosition(Row row) {
        String east = row.cell(columns.east()).strip();
        String north = row.cell(columns.north()).strip();
        if (isOpen(east) && isOpen(north)) {
            return false;
        }
        if (columns.isWktPoint()) {
            WktPoint point = WktPoint.parse(east);
            return point == null || !point.ordinates().isEmpty();
        }
        // The ONS Postcode Directory's mark for a postcode with no grid reference.
        if (north.equals("99.999999") && source.isGeographic()) {
            return !east.matches("0(\\.0*)?");
        }
        // Code-Point's: a positional quality of 90, and then two zeros.
        return !(east.startsWith("0")
                && grid == LetteredGrid.BRITISH
                && columns.east() > 0
                && numbers.valueOrNaN(east) == 0
                && numbers.valueOrNaN(north) == 0
                && numbers.valueOrNaN(row.cell(columns.east() - 1)) == 90);
    }

    public boolean hasHeight(Row row) {
        return columns.height() >= 0 && !isOpen(heightText(row));
    }

    static boolean isOpen(String cell) {
        String text = cell.strip();
        return text.length() <= LONGEST_NO_VALUE && NO_VALUE.contains(text.toLowerCase(Locale.ROOT));
    }

    /** A height that the row leaves open is NaN. */
    void read(Row row, double[] point) {
        readPosition(row, point);
        if (columns.height() >= 0) {
            String text = heightText(row);
            point[2] = !source.isGeocentric() && isOpen(text)
                    ? Double.NaN
                    : ordinate(text, source.axes().get(2));
        }
    }

    private String heightText(Row row) {
        String cell = row.cell(columns.height());
        WktPoint point = columns.height() == columns.east() ? WktPoint.parse(cell) : null;
        return point == null ? cell : point.ordinate('z');
    }

    boolean tryPosition(Row row, double[] point) {
        try {
            readPosition(row, point);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private void readPosition(Row row, double[] point) {
        String east = row.cell(columns.east());
        String north = row.cell(columns.north());
        if (grid != null && columns.isGridReference()) {
            try {
                grid.parse(east, point, source.indexOf(Role.EAST), source.indexOf(Role.NORTH));
            } catch (InputException e) {
                throw new InputException("the grid reference " + e.getMessage());
            }
            return;
        }
        if (columns.isWktPoint()) {
            WktPoint wkt = wktPoint(east);
            east = wkt.ordinate('x');
            north = wkt.ordinate('y');
        }
        for (int i = 0; i < 2; i++) {
            Axis axis = source.axes().get(i);
            boolean eastWest = axis.role() == Role.EAST;
            point[i] =
                    ordinate(eastWest != turn.swaps ? east : north, axis) * (eastWest ? turn.eastSign : turn.northSign);
        }
    }

    private WktPoint wktPoint(String cell) {
        WktPoint point = WktPoint.parse(cell);
        if (point == null) {
            throw new InputException(quote(cell) + " is not one point, like POINT (x y)");
        }
        if (!point.names().chars().allMatch(name -> columns.wktOrdinates().indexOf(name) >= 0)) {
            throw new InputException(quote(cell) + " has an ordinate that the first rows lack");
        }
        if (point.srid() != null && source.contradicts(point.srid())) {
            throw new InputException("the point's SRID is " + point.srid() + ", but --from is " + source.label());
        }
        return point;
    }

    private double ordinate(String cell, Axis axis) {
        try {
            return axis.inDegrees()
                    ? Angles.parse(cell, axis.role() == Role.NORTH)
                    : (axis.role() == Role.HEIGHT ? heights : numbers).parse(cell, axis.inMetres());
        } catch (InputException e) {
            throw new InputException("the " + axis.name() + " " + e.getMessage());
        }
    }
}
