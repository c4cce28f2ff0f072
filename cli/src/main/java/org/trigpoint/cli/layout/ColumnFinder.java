package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Area;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.layout.ColumnNames.Kind;
import org.trigpoint.cli.layout.ColumnNames.Match;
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
                notes.accept("the points in " + label(column) + " are left as they are; --point converts them instead");
            }
        }
        return columns;
    }

    /** The column of epochs, or -1. */
    int epoch() {
        return hints.epoch() == null ? -1 : option("--epoch", hints.epoch());
    }

    private Columns position() {
        if (hints.namesPosition()) {
            return byOption();
        }
        Match match = header == null ? null : ColumnNames.horizontal(header, source);
        List<Integer> wkt = sample.wktColumns();
        if (wkt.isEmpty() || (match != null && ColumnNames.suits(match.kind(), source))) {
            assumed = header == null;
            return header != null ? byName(header) : contents.position(epoch());
        }
        if (wkt.size() > 1) {
            throw new InputException("several columns hold points: choose one with --point");
        }
        assumed = true;
        return wktPoint(wkt.get(0));
    }

    private Columns wktPoint(int column) {
        String found = sample.data().stream()
                .map(row -> WktPoint.parse(row.cell(column)))
                .map(point -> point == null ? "" : point.names())
                .collect(Collectors.joining());
        return new Columns(
                column, column, -1, "xy" + (found.contains("z") ? "z" : "") + (found.contains("m") ? "m" : ""));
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
                    + (columns.isWktPoint() ? "--point prevents" : "--east and --north prevent") + " that");
        } else if (assumed) {
            notes.accept((header == null ? "there is no header: " : "") + "reading " + describe(columns, turn)
                    + "; --east and --north choose otherwise");
        }
    }

    private String describe(Columns columns, Turn turn) {
        if (columns.isWktPoint()) {
            return label(columns.east()) + " as POINT ("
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
            int column = option("--point or --gridref", hints.position());
            if (sample.wktColumns().contains(column)) {
                return wktPoint(column);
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
