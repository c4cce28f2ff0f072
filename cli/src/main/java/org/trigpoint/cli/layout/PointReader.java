package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Axis;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.layout.Columns.Form;
import org.trigpoint.cli.notation.Angles;
import org.trigpoint.cli.notation.Geometry;
import org.trigpoint.cli.notation.Geometry.Vertex;
import org.trigpoint.cli.notation.LetteredGrid;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.notation.Pair;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Row;

/** Takes a point out of a row, with its ordinates in the order of the CRS. */
public final class PointReader {
    private static final Set<String> NO_VALUE = Set.of("", "nan", "na", "n/a", "null", "\\n");
    private static final int LONGEST_NO_VALUE = 4;
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d)\\.? ?(\\p{L}[\\p{L} ]{0,15})");

    private final Crs source;
    private final Columns columns;
    private final Numbers numbers;
    private final Numbers heights;
    private final Turn turn;
    private final @Nullable LetteredGrid grid;
    private final @Nullable LetterO letterO;
    private final double heightScale;

    /** For trying a reading on the sample. */
    PointReader(Crs source, Columns columns, Numbers numbers, Turn turn) {
        this(source, columns, numbers, turn, null, 1);
    }

    PointReader(
            Crs source, Columns columns, Numbers numbers, Turn turn, @Nullable LetterO letterO, double heightScale) {
        this.letterO = letterO;
        this.heightScale = heightScale;
        this.source = source;
        this.columns = columns;
        this.numbers = columns.isWkt() ? Numbers.declared('.') : numbers;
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
        if (columns.isWkt()) {
            Geometry geometry = Geometry.parse(east);
            return geometry == null || !geometry.vertices().isEmpty();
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
            point[2] = height(heightText(row));
        }
    }

    /** Reads a vertex of the row's {@link #geometry}. */
    public void read(Vertex vertex, double[] point) {
        place(vertex.ordinate('x'), vertex.ordinate('y'), point);
        if (columns.height() >= 0) {
            point[2] = height(vertex.ordinate('z'));
        }
    }

    private String heightText(Row row) {
        String cell = row.cell(columns.height());
        Geometry point = columns.height() == columns.east() ? Geometry.parse(cell) : null;
        return point == null ? cell : point.ordinate('z');
    }

    private double height(String cell) {
        Axis axis = source.axes().get(2);
        if (source.isGeocentric()) {
            return ordinate(cell, axis);
        }
        if (isOpen(cell)) {
            return Double.NaN;
        }
        Matcher withUnit =
                Character.isDigit(cell.charAt(cell.length() - 1)) ? null : WITH_UNIT.matcher(Numbers.tidy(cell));
        if (withUnit != null && withUnit.matches()) {
            double scale = Units.scale(Header.split(withUnit.group(2)), axis);
            if (!Double.isNaN(scale)) {
                return ordinate(withUnit.group(1), axis) * scale;
            }
        }
        return ordinate(cell, axis) * heightScale;
    }

    /** The east-west coordinate as it is written, then the north-south one. None if its cell does not hold both. */
    List<String> positionTexts(Row row) {
        String cell = row.cell(columns.east());
        if (columns.isWkt()) {
            Geometry geometry = Geometry.parse(cell);
            return geometry == null ? List.of() : List.of(geometry.ordinate('x'), geometry.ordinate('y'));
        }
        if (!columns.isPair()) {
            return List.of(cell, row.cell(columns.north()));
        }
        Pair pair = Pair.parse(cell, source.isGeographic());
        if (pair == null) {
            return List.of();
        }
        return columns.form() == Form.EAST_THEN_NORTH
                ? List.of(pair.first(), pair.second())
                : List.of(pair.second(), pair.first());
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
        if (grid != null && columns.isGridReference()) {
            try {
                grid.parse(east, point, source.indexOf(Role.EAST), source.indexOf(Role.NORTH));
            } catch (InputException e) {
                throw new InputException("the grid reference " + e.getMessage());
            }
            return;
        }
        if (columns.isWkt()) {
            Geometry geometry = geometry(row);
            place(geometry.ordinate('x'), geometry.ordinate('y'), point);
            return;
        }
        List<String> texts = positionTexts(row);
        if (texts.isEmpty()) {
            throw new InputException(quote(east) + " is not two coordinates, like those of the first rows");
        }
        place(texts.get(0), texts.get(1), point);
    }

    private void place(String east, String north, double[] point) {
        for (int i = 0; i < 2; i++) {
            Axis axis = source.axes().get(i);
            boolean eastWest = axis.role() == Role.EAST;
            point[i] =
                    ordinate(eastWest != turn.swaps ? east : north, axis) * (eastWest ? turn.eastSign : turn.northSign);
        }
    }

    public Geometry geometry(Row row) {
        String cell = row.cell(columns.east());
        Geometry geometry = Geometry.parse(cell);
        if (geometry == null) {
            throw new InputException(quote(cell) + " is not whole WKT, like POINT (x y) or LINESTRING (x y, x y)");
        }
        if (!columns.isGeometry() && !geometry.isPoint()) {
            throw new InputException(
                    quote(cell) + " is not one point, as the first rows are: --wkt converts any geometry");
        }
        // A geometry carries its own ordinates, but a point's need columns.
        if (!columns.isGeometry()
                && "zm"
                        .chars()
                        .anyMatch(name -> !geometry.ordinate((char) name).isEmpty()
                                && columns.wktOrdinates().indexOf(name) < 0)) {
            throw new InputException(quote(cell) + " has an ordinate that the first rows lack");
        }
        if (geometry.srid() != null && source.contradicts(geometry.srid())) {
            throw new InputException("the " + (geometry.isPoint() ? "point" : "geometry") + "'s SRID is "
                    + geometry.srid() + ", but --from is " + source.label());
        }
        return geometry;
    }

    private double ordinate(String cell, Axis axis) {
        try {
            if (!axis.inDegrees()) {
                return (axis.role() == Role.HEIGHT ? heights : numbers).parse(cell, axis.inMetres());
            }
            double degrees = Angles.parse(cell, axis.role() == Role.NORTH);
            return letterO != null && LetterO.isIn(cell) ? letterO.longitude(cell, degrees) : degrees;
        } catch (InputException e) {
            throw new InputException("the " + axis.name() + " " + e.getMessage());
        }
    }
}
