package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Area;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.layout.ColumnNames.Kind;
import org.trigpoint.cli.layout.ColumnNames.Match;
import org.trigpoint.cli.layout.Columns.Form;
import org.trigpoint.cli.notation.Geometry;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.InputException;

/** Chooses the coordinate columns: by option, else by name, else by content. It says whatever it assumes. */
final class ColumnFinder {
    private static final String REMEDY = "name the columns with --east and --north";

    private final Sample sample;
    private final @Nullable Header header;
    private final Crs source;
    private final Contents contents;
    private final Hints hints;
    private boolean assumed;
    private boolean named;
    private boolean unsettled;

    ColumnFinder(Sample sample, @Nullable Header header, Crs source, Area area, Hints hints) {
        this.sample = sample;
        this.header = header;
        this.source = source;
        contents = new Contents(sample, source, area, hints);
        this.hints = hints;
    }

    /** Where the position would be if this row were the header, or null if it names none. */
    static @Nullable Columns named(Header header, Crs source, Hints hints) {
        String east = hints.position() != null ? hints.position() : hints.east();
        String north = hints.position() != null ? hints.position() : hints.north();
        if (east != null && north != null && !(isNumber(east) && isNumber(north))) {
            List<Integer> eastColumns = candidates(header, east);
            List<Integer> northColumns = candidates(header, north);
            return eastColumns.isEmpty() || northColumns.isEmpty()
                    ? null
                    : new Columns(eastColumns.get(0), northColumns.get(0), -1);
        }
        Match match = ColumnNames.horizontal(header, source);
        return match == null ? null : match.first();
    }

    private static boolean isNumber(String column) {
        return column.matches("\\d{1,9}");
    }

    private static List<Integer> candidates(@Nullable Header header, String column) {
        if (isNumber(column)) {
            return List.of(Integer.parseInt(column) - 1);
        }
        return header == null ? List.of() : header.typedAs(column);
    }

    Columns find(Consumer<String> notes) {
        Columns columns = position();
        if (source.dimension() == 3 && columns.wktOrdinates().contains("z") && hints.height() == null) {
            columns = columns.withHeight(columns.east());
        } else if (source.dimension() == 3 && columns.isGeometry()) {
            if (!hints.heightOptional() || hints.height() != null) {
                throw new InputException(source.title() + " is 3D, so the geometries need heights of their own, as in"
                        + " LINESTRING Z; or use 2D CRSs");
            }
        } else if (source.dimension() == 3) {
            columns = columns.withHeight(height(columns));
            if (columns.height() == columns.east() || columns.height() == columns.north()) {
                throw new InputException("the height needs a column of its own");
            }
        }
        if (epoch() >= 0
                && List.of(columns.east(), columns.north(), columns.height()).contains(epoch())) {
            throw new InputException("the epoch needs a column of its own");
        }
        for (int column : sample.wktColumns()) {
            if (column != columns.east()) {
                notes.accept("the " + (holdsPoints(column) ? "points" : "geometries") + " in " + label(column)
                        + " are left as they are; --point converts them instead");
            }
        }
        return columns;
    }

    /** The column of epochs, or -1. */
    int epoch() {
        return hints.epoch() == null ? -1 : option("--epoch", hints.epoch());
    }

    /** The column that --zone names, or -1. */
    int zone() {
        return hints.zone() == null ? -1 : option("--zone", hints.zone());
    }

    private Columns position() {
        if (hints.namesPosition()) {
            return byOption();
        }
        Match match = header == null ? null : ColumnNames.horizontal(header, source);
        List<Integer> wkt = sample.wktColumns();
        List<Integer> points = wkt.stream().filter(this::holdsPoints).toList();
        if (match != null && ColumnNames.suits(match.kind(), source) && (match.rank() == 1 || points.isEmpty())) {
            return byName(Objects.requireNonNull(header));
        }
        if (header == null && points.isEmpty() && !wkt.isEmpty() && contents.hasPositionInArea(epoch())) {
            assumed = true;
            return contents.position(epoch());
        }
        List<Integer> whole = !points.isEmpty() ? points : !wkt.isEmpty() ? wkt : sample.pairColumns();
        if (whole.size() > 1) {
            throw new InputException("several columns hold points: choose one with --point");
        }
        assumed = header == null || !whole.isEmpty();
        if (whole.isEmpty()) {
            return header != null ? byName(header) : contents.position(epoch());
        }
        return wkt.isEmpty() ? pair(whole.get(0)) : wkt(whole.get(0));
    }

    private boolean holdsPoints(int column) {
        return sample.geometries(column).allMatch(Geometry::isPoint);
    }

    private Columns wkt(int column) {
        Set<String> found = sample.geometries(column)
                .flatMap(geometry -> geometry.vertices().stream())
                .map(Geometry.Vertex::names)
                .collect(Collectors.toSet());
        String names = String.join("", found);
        return new Columns(
                column,
                column,
                -1,
                holdsPoints(column) && !hints.keepsWkt() ? Form.WKT_POINT : Form.GEOMETRY,
                "xy" + (names.contains("z") ? "z" : "") + (names.contains("m") ? "m" : ""));
    }

    /** With nothing to show the order, a latitude comes first, as in ISO 6709, except in GeoJSON's square brackets. */
    private Columns pair(int column) {
        Boolean said = (hints.eastFirst() != null || header == null)
                ? hints.eastFirst()
                : ColumnNames.isEastFirst(header.wordsOf(column));
        named = said != null;
        boolean usual = sample.mostly(column, cell -> cell.strip().startsWith("["))
                || (!source.isGeographic() && source.indexOf(Role.EAST) == 0);
        Form form = Objects.requireNonNullElse(said, usual) ? Form.EAST_THEN_NORTH : Form.NORTH_THEN_EAST;
        Columns columns = new Columns(column, column, -1, form, "");
        // Hemisphere letters, or a longitude past 90 degrees, settle the order.
        return !named && !contents.isAnyReadable(columns) && contents.isAnyReadable(columns.swapped())
                ? columns.swapped()
                : columns;
    }

    /** Whether the header's names for the columns can have only one meaning. */
    boolean isNamed() {
        return named;
    }

    /** Whether x could be either axis, and neither reading fitted the area. */
    boolean isUnsettled() {
        return unsettled;
    }

    /** Says how the columns are read, unless the header or an option has said just that. */
    void report(Columns columns, Turn turn, Consumer<String> notes) {
        if (turn != Turn.NONE) {
            notes.accept("as they stand the points lie outside the area, so they are read " + turn.phrase + ": "
                    + describe(turn.swaps ? columns.swapped() : columns, turn) + "; "
                    + (columns.isWkt()
                            ? "--point prevents"
                            : columns.isPair() ? "--order prevents" : "--east and --north prevent")
                    + " that");
        } else if (assumed) {
            notes.accept((header == null ? "there is no header: " : "") + "reading " + describe(columns, turn)
                    + (columns.isPair() ? "; --order chooses otherwise" : "; --east and --north choose otherwise"));
        }
    }

    private String describe(Columns columns, Turn turn) {
        if (columns.isPair()) {
            boolean eastFirst = columns.form() == Form.EAST_THEN_NORTH;
            return label(columns.east()) + " as "
                    + source.axis(eastFirst ? Role.EAST : Role.NORTH).name() + " and then "
                    + source.axis(eastFirst ? Role.NORTH : Role.EAST).name();
        }
        if (columns.isWkt()) {
            return label(columns.east()) + (columns.isGeometry() ? " as geometries of (" : " as POINT (")
                    + source.axis(turn.swaps ? Role.NORTH : Role.EAST).name() + " "
                    + source.axis(turn.swaps ? Role.EAST : Role.NORTH).name() + ")";
        }
        if (columns.isGridReference()) {
            return label(columns.east()) + " as a grid reference";
        }
        return String.join(
                ", ",
                source.axes().stream()
                        .map(axis -> columns.of(axis.role()) < 0
                                ? "no column as " + axis.name()
                                : label(columns.of(axis.role())) + " as " + axis.name())
                        .toList());
    }

    private String label(int column) {
        return header == null ? "column " + (column + 1) : header.describe(List.of(column));
    }

    private Columns byOption() {
        if (hints.position() != null) {
            int column = option(hints.keepsWkt() ? "--wkt" : "--point or --gridref", hints.position());
            if (sample.wktColumns().contains(column)) {
                return wkt(column);
            }
            if (hints.keepsWkt()) {
                throw new InputException(label(column) + " holds no WKT, like LINESTRING (1 2, 3 4)");
            }
            if (sample.pairColumns().contains(column)) {
                assumed = true;
                return pair(column);
            }
            if (source.letteredGrid() == null) {
                throw new InputException(label(column) + " holds no POINT (x y), and a grid reference needs the British"
                        + " or the Irish grid");
            }
            return new Columns(column, column, -1);
        }
        Columns columns = new Columns(
                option("--east", String.valueOf(hints.east())), option("--north", String.valueOf(hints.north())), -1);
        if (columns.isGridReference()) {
            throw new InputException("--east and --north name the same column");
        }
        return columns;
    }

    private int option(String option, String column) {
        List<Integer> found = candidates(header, column);
        int width = header != null ? header.row().width() : sample.data().get(0).width();
        if (found.size() > 1) {
            throw new InputException("several columns are called " + quote(column) + ": give " + option + " a number");
        }
        if (found.isEmpty() || found.get(0) < 0 || found.get(0) >= width) {
            throw new InputException(option + ": there is no column " + quote(column) + "; "
                    + (header == null
                            ? "the input has no header, and its columns are numbered 1 to " + width
                            : "the header is " + quote(header.row().text())));
        }
        return found.get(0);
    }

    private Columns byName(Header names) {
        Match match = ColumnNames.horizontal(names, source);
        if (match == null) {
            List<Integer> references = contents.references(6);
            if (references.size() == 1) {
                assumed = true;
                return new Columns(references.get(0), references.get(0), -1);
            }
            throw new InputException("the header on line " + names.row().line() + ", "
                    + quote(names.row().text()) + ", does not name " + source.axisNames() + ": " + REMEDY);
        }
        Columns columns = match.first();
        if (!ColumnNames.suits(match.kind(), source)) {
            throw new InputException("the header has "
                    + names.describe(IntStream.of(columns.east(), columns.north())
                            .distinct()
                            .boxed()
                            .toList())
                    + ", but " + source.title() + " has " + source.axisNames() + ": check --from, or " + REMEDY);
        }
        for (List<Integer> rivals : List.of(match.east(), match.north())) {
            if (rivals.size() > 1) {
                throw new InputException("the header has both " + names.describe(rivals) + ": " + REMEDY);
            }
        }
        assumed = match.loose() || (match.kind() == Kind.XY && !source.isGeocentric());
        named = match.kind() != Kind.XY;
        return match.kind() == Kind.XY && xMeansNorth(columns) ? columns.swapped() : columns;
    }

    /** In Gauss-Kruger and Krovak systems surveyors call the north-south axis X, and GIS software calls it Y. */
    private boolean xMeansNorth(Columns xEast) {
        if (source.isGeographic() || source.isGeocentric() || source.indexOf(Role.NORTH) != 0) {
            return false;
        }
        boolean eastFits = contents.fitsArea(xEast);
        boolean northFits = contents.fitsArea(xEast.swapped());
        if (eastFits && northFits) {
            throw eitherAxis();
        }
        unsettled = !eastFits
                && !northFits
                && sample.data().stream()
                        .anyMatch(row -> !row.cell(xEast.east()).isBlank());
        return !eastFits;
    }

    InputException eitherAxis() {
        return new InputException(
                "in " + source.title() + " x may mean either axis, and the points do not show which: " + REMEDY);
    }

    private int height(Columns columns) {
        if (hints.height() != null) {
            return option("--height", hints.height());
        }
        int next = Math.max(columns.east(), columns.north()) + 1;
        if (header == null && next != epoch() && sample.mostly(next, Numbers::isNumber)) {
            assumed = true;
            return next;
        }
        List<Integer> found = header == null ? List.of() : ColumnNames.heights(header, source);
        if (header != null && found.size() > 1) {
            throw new InputException("the header has both " + header.describe(found) + ": choose with --height");
        }
        if (found.isEmpty() && hints.heightOptional() && !source.isGeocentric()) {
            assumed = true;
            return -1;
        }
        if (found.isEmpty()) {
            throw new InputException(source.title() + " has a "
                    + source.axis(Role.HEIGHT).name() + ", but no column does: name it with --height, or use 2D CRSs");
        }
        assumed |= header != null && header.wordsOf(found.get(0)).size() > 2;
        return found.get(0);
    }
}
