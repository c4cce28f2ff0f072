package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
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
import org.trigpoint.cli.text.Row;

/** Chooses the coordinate columns: by option, else by name, else by content. It says whatever it assumes. */
final class ColumnFinder {
    private static final String REMEDY = "name the columns with --east and --north";
    /** Above nearly every surveyed height, and below the northings of the Isles of Scilly. */
    private static final double LARGE = 5000;

    private static final double LARGEST_CODE = 999;

    private final Sample sample;
    private final @Nullable Header header;
    private final Crs source;
    private final Area area;
    private final Hints hints;
    private boolean assumed;
    private boolean named;
    private boolean unsettled;

    ColumnFinder(Sample sample, @Nullable Header header, Crs source, Area area, Hints hints) {
        this.sample = sample;
        this.header = header;
        this.source = source;
        this.area = area;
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
            return header != null ? byName(header) : byContent();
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
            List<Integer> references = columnsWhere(6);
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
        boolean eastFits = fitsArea(xEast);
        boolean northFits = fitsArea(xEast.swapped());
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

    private boolean fitsArea(Columns columns) {
        return new TurnFinder(sample, source, columns, Numbers.declared(decimalMark(columns))).fits(Turn.NONE, area);
    }

    private boolean isAnyReadable(Columns columns) {
        PointReader reader = new PointReader(source, columns, Numbers.declared(decimalMark(columns)), Turn.NONE);
        return sample.data().stream().anyMatch(row -> reader.tryPosition(row, new double[3]));
    }

    private char decimalMark(Columns columns) {
        return LayoutFinder.numbers(sample, columns, source, hints).decimalMark();
    }

    private List<Integer> columnsWhere(int referenceDigits) {
        return columns()
                .filter(column -> sample.mostly(column, cell -> sample.isReference(cell, referenceDigits)))
                .boxed()
                .toList();
    }

    private IntStream columns() {
        return IntStream.range(
                0, sample.data().isEmpty() ? 0 : sample.data().get(0).width());
    }

    private Columns byContent() {
        assumed = true;
        List<Integer> numeric = columns()
                .filter(column -> column != epoch() && sample.mostly(column, sample::isOrdinate))
                .boxed()
                .toList();
        List<Integer> references = columnsWhere(numeric.size() < 2 ? 4 : 6);
        if (references.size() == 1 && (numeric.size() < 2 || (numeric.size() == 2 && isCounter(numeric.get(0))))) {
            return new Columns(references.get(0), references.get(0), -1);
        }
        numeric = withoutLeadingCodes(numeric);
        if (numeric.size() > source.dimension() && startsWithPointNumber(numeric)) {
            numeric = numeric.subList(1, numeric.size());
        } else if (numeric.size() == 3 && source.dimension() == 2 && !startsWithPosition(numeric)) {
            throw undecided();
        }
        if (!references.isEmpty() || numeric.size() < 2 || numeric.size() > 3 || numeric.get(1) != numeric.get(0) + 1) {
            throw undecided();
        }
        Columns columns = inAxisOrder(numeric.get(0), numeric.get(1));
        // Hemisphere letters settle the order.
        boolean lettered = source.isGeographic()
                && sample.mostly(columns.north(), cell -> !Numbers.isNumber(cell))
                && !isAnyReadable(columns)
                && isAnyReadable(columns.swapped());
        return lettered ? columns.swapped() : columns;
    }

    /** Small whole numbers before two large ones are codes, like Code-Point's quality: no height is that large. */
    private List<Integer> withoutLeadingCodes(List<Integer> numeric) {
        List<Integer> rest = numeric.stream()
                .dropWhile(column -> mostlyOfSize(column, size -> size <= LARGEST_CODE && size == Math.rint(size)))
                .toList();
        boolean large = !source.isGeographic()
                && (rest.size() == 2 || rest.size() == 3)
                && mostlyOfSize(rest.get(0), size -> size >= LARGE)
                && mostlyOfSize(rest.get(1), size -> size >= LARGE);
        return large ? rest : numeric;
    }

    private boolean mostlyOfSize(int column, DoublePredicate test) {
        Numbers numbers = Numbers.declared(decimalMark(new Columns(column, column + 1, -1)));
        return sample.mostly(column, cell -> test.test(Math.abs(numbers.valueOrNaN(cell))));
    }

    private Columns inAxisOrder(int first, int second) {
        Columns eastFirst = new Columns(first, second, -1);
        return source.indexOf(Role.EAST) == 0 ? eastFirst : eastFirst.swapped();
    }

    private boolean startsWithPointNumber(List<Integer> numeric) {
        if (!isWhole(numeric.get(0))) {
            return false;
        }
        return isCounter(numeric.get(0))
                || ((numeric.size() == 4 || sample.data().size() > 1)
                        && !isWhole(numeric.get(1))
                        && !isWhole(numeric.get(2)))
                || (numeric.size() == 3
                        && fitsArea(inAxisOrder(numeric.get(1), numeric.get(2)))
                        && !fitsArea(inAxisOrder(numeric.get(0), numeric.get(1))));
    }

    private boolean startsWithPosition(List<Integer> numeric) {
        return (!isWhole(numeric.get(0)) && !mostlyOfSize(numeric.get(2), size -> size >= 10 * LARGE))
                || (fitsArea(inAxisOrder(numeric.get(0), numeric.get(1)))
                        && !fitsArea(inAxisOrder(numeric.get(1), numeric.get(2))));
    }

    private boolean isWhole(int column) {
        return sample.data().stream().allMatch(row -> row.cell(column).strip().matches("\\d{1,18}"));
    }

    /** Whether the column counts up in ones, as point numbers do, while its neighbour is not whole or does not. */
    private boolean isCounter(int column) {
        List<Row> rows = sample.data();
        if (rows.size() < 2 || !isWhole(column)) {
            return false;
        }
        long[] values = rows.stream()
                .mapToLong(row -> Long.parseLong(row.cell(column).strip()))
                .toArray();
        long steps = IntStream.range(1, values.length)
                .filter(i -> values[i] == values[i - 1] + 1)
                .count();
        // The eastings of a terrain model count up in ones too, but then its northings repeat.
        boolean neighbourRepeats =
                rows.get(0).cell(column + 1).equals(rows.get(1).cell(column + 1));
        return 2 * steps >= values.length && !neighbourRepeats;
    }

    private InputException undecided() {
        Row row = sample.data().get(0);
        return new InputException("there is no header, and line " + row.line() + ", " + quote(row.text())
                + ", does not show which columns are the coordinates: number them with --east and --north"
                + (source.letteredGrid() != null ? ", or --gridref" : ""));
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
