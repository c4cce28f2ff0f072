package org.trigpoint.cli.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.notation.Angles;
import org.trigpoint.cli.notation.Geometry;
import org.trigpoint.cli.notation.LetteredGrid;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.notation.Pair;
import org.trigpoint.cli.text.Line;
import org.trigpoint.cli.text.Lines;
import org.trigpoint.cli.text.Row;
import org.trigpoint.cli.text.Rows;
import org.trigpoint.cli.text.Separator;

/** The start of the input as one separator splits it, with the header and the data that this brings to light. */
final class Sample {
    static final Comparator<Sample> BY_FIT = Comparator.<Sample, Boolean>comparing(sample -> sample.confirmedRows > 0)
            .thenComparing(sample -> sample.confirmedRows > 0 ? sample.confirmedRows : sample.data.size())
            .thenComparing(sample -> sample.header != null);

    private final Separator separator;
    private final @Nullable Pattern spacedCell;
    private final Crs source;
    private final boolean pairs;
    private final @Nullable LetteredGrid grid;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> data;
    private @Nullable Header header;
    private int confirmedRows;

    /** With {@code pairs}, a cell of two numbers counts as a position. */
    Sample(
            List<Line> lines,
            Separator separator,
            @Nullable Pattern spacedCell,
            Crs source,
            Hints hints,
            boolean pairs) {
        this.pairs = pairs;
        this.separator = separator;
        this.spacedCell = spacedCell;
        this.source = source;
        grid = source.letteredGrid();
        Rows reader = new Rows(Lines.of(lines), separator, spacedCell);
        for (Row row = reader.next(); row != null; row = reader.next()) {
            if (!row.isBlank() && !row.isDecoration()) {
                rows.add(row);
            }
        }
        List<Row> likeData = rows.stream().filter(this::isLikeData).toList();
        findHeader(hints, likeData);
        data = ofCommonestWidth(likeData.stream()
                .filter(row -> header == null || row.line() > header.row().line())
                .toList());
    }

    /** A title may mention eastings too, so the header is the row that most rows below it bear out. */
    private void findHeader(Hints hints, List<Row> likeData) {
        for (Row row : rows) {
            if (confirmedRows > 0
                    && row.line()
                            > likeData.get(likeData.size() - confirmedRows).line()) {
                return;
            }
            Header candidate = new Header(row);
            Columns columns = ColumnFinder.named(candidate, source, hints);
            if (columns == null) {
                continue;
            }
            int confirming = (int) likeData.stream()
                    .filter(below -> below.line() > row.line() && Layout.hasWidthOf(below, row))
                    .filter(below -> holdsPosition(below, columns))
                    .count();
            boolean aboveData =
                    likeData.isEmpty() || row.line() < likeData.get(0).line();
            // A row that cannot be read, such as "52N30,4E1", has names' letters among its digits.
            boolean unreadRow = header != null && row.cell(columns.east()).matches("\\s*[-+]?\\d.*");
            if (confirming >= confirmedRows && (confirming > 0 || (aboveData && !unreadRow))) {
                header = candidate;
                confirmedRows = confirming;
            }
        }
    }

    private static List<Row> ofCommonestWidth(List<Row> rows) {
        Map<Integer, List<Row>> byWidth =
                rows.stream().collect(Collectors.groupingBy(Row::width, TreeMap::new, Collectors.toList()));
        return byWidth.values().stream().max(Comparator.comparing(List::size)).orElse(List.of());
    }

    private boolean holdsPosition(Row row, Columns columns) {
        return columns.isGridReference()
                ? isReference(row.cell(columns.east()), 2)
                        || isWkt(row, columns.east())
                        || isPair(row.cell(columns.east()))
                : isOrdinate(row.cell(columns.east())) && isOrdinate(row.cell(columns.north()));
    }

    private boolean isLikeData(Row row) {
        return row.cells().stream().filter(this::isOrdinate).limit(2).count() == 2
                || row.cells().stream().anyMatch(cell -> isReference(cell, 4) || isPair(cell))
                || IntStream.range(0, row.width()).anyMatch(column -> isWkt(row, column));
    }

    /** Not the second half of {@code SRID=27700;POINT(1 2)}, which would make the semicolon the separator. */
    private static boolean isWkt(Row row, int column) {
        return Geometry.parse(row.cell(column)) != null
                && (column == 0 || !row.cell(column - 1).contains("SRID="));
    }

    List<Integer> wktColumns() {
        return columnsOf(Sample::isWkt);
    }

    List<Integer> pairColumns() {
        return columnsOf((row, column) -> isPair(row.cell(column)));
    }

    /** The columns that pass the test in most of the rows that have anything there. */
    private List<Integer> columnsOf(BiPredicate<Row, Integer> test) {
        return IntStream.range(0, data.isEmpty() ? 0 : data.get(0).width())
                .filter(column ->
                        2 * data.stream().filter(row -> test.test(row, column)).count()
                                > data.stream()
                                        .filter(row -> !row.cell(column).isBlank())
                                        .count())
                .boxed()
                .toList();
    }

    Stream<Geometry> geometries(int column) {
        return data.stream().flatMap(row -> Stream.ofNullable(Geometry.parse(row.cell(column))));
    }

    boolean isPair(String cell) {
        return pairs && Pair.parse(cell, source.isGeographic()) != null;
    }

    boolean isOrdinate(String cell) {
        return Numbers.isNumber(cell) || (source.isGeographic() && Angles.isAngle(cell));
    }

    boolean mayHoldPosition(String cell) {
        return isOrdinate(cell) || isReference(cell, 2) || Geometry.parse(cell) != null || isPair(cell);
    }

    /** The fewer its digits, the more a reference looks like the name of a point: TP01 is both. */
    boolean isReference(String cell, int leastDigits) {
        return grid != null && cell.chars().filter(Character::isDigit).count() >= leastDigits && grid.isReference(cell);
    }

    boolean mostly(int column, Predicate<String> test) {
        return 2 * data.stream().filter(row -> test.test(row.cell(column))).count() > data.size();
    }

    Separator separator() {
        return separator;
    }

    @Nullable
    Pattern spacedCell() {
        return spacedCell;
    }

    /** Every row that is neither blank nor a rule. */
    List<Row> rows() {
        return rows;
    }

    /** The rows that look like points and have the commonest width. */
    List<Row> data() {
        return data;
    }

    /** The header, if there is one that names coordinates. */
    @Nullable
    Header header() {
        return header;
    }
}
