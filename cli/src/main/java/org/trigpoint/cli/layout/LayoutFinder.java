package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.Terminal;
import org.trigpoint.cli.crs.Area;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.notation.Angles;
import org.trigpoint.cli.notation.Geometry;
import org.trigpoint.cli.notation.LetteredGrid;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.ForeignFormat;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Line;
import org.trigpoint.cli.text.Lines;
import org.trigpoint.cli.text.Row;
import org.trigpoint.cli.text.Separator;

/** Works out the layout from the first lines of the input, which it leaves unread. */
public final class LayoutFinder {
    private static final int SAMPLE_LINES = 100;
    private static final Pattern SPACED_DECIMAL_COMMAS =
            Pattern.compile("(?<![^\\s;|])-?\\d++,\\d++\\s++-?\\d++,\\d++(?![^\\s;|])");

    private final Crs source;
    private final Area ownArea;
    private final Area area;
    private final Hints hints;
    private final Terminal terminal;

    public LayoutFinder(Crs source, Area area, Hints hints, Terminal terminal) throws FactoryException {
        this.source = source;
        ownArea = Area.of(source, source);
        this.area = area;
        this.hints = hints;
        this.terminal = terminal;
    }

    public Layout find(Lines input) throws FactoryException {
        List<Line> lines = input.peek(SAMPLE_LINES);
        ForeignFormat.refuseMarkup(lines);
        Sample sample = sample(lines);
        Header header = headerOf(sample);
        ColumnFinder finder = new ColumnFinder(sample, header, source, area, hints);
        Columns columns = finder.find(terminal::note);
        Table table = new Table(sample, header, columns, source, area, hints, terminal);
        Row model = header != null ? header.row() : sample.data().get(0);
        Row units = Units.rowOf(table);
        if (header != null && !hints.namesPosition()) {
            Units.checkPosition(table, header);
            AngleNames.refuseMinutes(table, header);
        }
        if (units != null) {
            Units.checkPosition(table, new Header(units));
        }
        LetterO letterO = new LetterO(table);
        if (source.isGeographic() && !hints.namesPosition()) {
            letterO.refuseHemisphereColumns();
        }
        if (header != null
                && source.dimension() == 2
                && !ColumnNames.heights(header, source).isEmpty()) {
            terminal.note(header.describe(ColumnNames.heights(header, source)) + " is left as it is: " + source.label()
                    + " has no height");
        }
        Numbers numbers = DecimalMarks.of(table);
        Turn turn = turn(table, finder, numbers);
        if (turn == Turn.NONE && header != null && !hints.namesPosition()) {
            turn = AngleNames.signs(table, header, letterO);
        }
        ZoneColumn zones = "none".equals(hints.zone())
                ? null
                : ZoneColumn.find(table, finder.zone(), new PointReader(source, columns, numbers, turn));
        SideColumns.warn(table, zones);
        return new Layout(
                sample.separator(),
                sample.spacedCell(),
                header != null ? model.line() : firstDataLine(sample, columns),
                model,
                header != null,
                units == null ? 0 : units.line(),
                columns,
                finder.epoch(),
                zones,
                new PointReader(source, columns, numbers, turn, letterO, Units.heightScale(table, units)),
                outputSeparator(sample.separator(), model, columns),
                numbers.decimalMark());
    }

    private Turn turn(Table table, ColumnFinder finder, Numbers numbers) throws FactoryException {
        Columns columns = table.columns();
        boolean unnamed = columns.isPair() ? !finder.isNamed() : table.header() == null && !columns.isWkt();
        if (hints.eastFirst() != null && !columns.isPair() && (!unnamed || hints.namesPosition())) {
            throw new InputException(
                    "--order is for two numbers in one cell, or a table with no header and no" + " --east and --north");
        }
        boolean told = hints.namesPosition() || hints.eastFirst() != null;
        TurnFinder turns = new TurnFinder(table.sample(), source, columns, Numbers.declared(numbers.decimalMark()));
        Turn turn = told ? Turn.NONE : turns.find(ownArea, area, finder.isNamed());
        if (turn == Turn.NONE && finder.isUnsettled()) {
            throw finder.eitherAxis();
        }
        finder.report(columns, turn, terminal::note);
        // Nearly any two angles are a place when swapped, and latitude first is the rule.
        boolean doubtful = unnamed && !told && !source.isGeographic() && ownArea.isKnown();
        String rival = doubtful ? turns.rivalReading(ownArea) : null;
        if (rival != null) {
            terminal.warn("nothing shows which coordinate comes first, and the points are in the area either way: "
                    + rival + "; choose with --order east-north or --order north-east");
        }
        return turn;
    }

    /** A cell of two numbers is the last resort, because with the wrong separator a whole line looks like one. */
    private Sample sample(List<Line> lines) {
        try {
            Sample plain = bestSample(lines, false);
            Columns columns = new ColumnFinder(plain, headerOf(plain), source, area, hints).find(note -> {});
            if (columns.isGridReference() && !plain.mostly(columns.east(), cell -> plain.isReference(cell, 0))) {
                return Objects.requireNonNullElse(withPairs(lines), plain);
            }
            return plain;
        } catch (InputException e) {
            refuseDamagedWkt(lines);
            Sample paired = withPairs(lines);
            if (paired == null) {
                throw e;
            }
            return paired;
        }
    }

    private void refuseDamagedWkt(List<Line> lines) {
        for (Line line : lines) {
            if (Geometry.isMentionedIn(line.text())) {
                if (Stream.of(Separator.values())
                        .allMatch(separator -> new Sample(lines, separator, null, source, hints, false)
                                .wktColumns()
                                .isEmpty())) {
                    throw new InputException("the WKT on line " + line.number() + ", " + quote(line.text())
                            + ", is cut short, has other text in its cell, or needs quotes around it");
                }
                return;
            }
        }
    }

    private @Nullable Sample withPairs(List<Line> lines) {
        Sample sample = bestSample(lines, true);
        // Such a line was no position when it was split, and is none now.
        boolean wholeLines = sample.data().stream()
                .allMatch(row ->
                        row.width() == 1 && row.quoted().isEmpty() && row.text().matches("[-+\\d.,;|\\s]*"));
        return sample.pairColumns().isEmpty() || (wholeLines && !hasOneName(sample)) ? null : sample;
    }

    private static boolean hasOneName(Sample sample) {
        Header header = headerOf(sample);
        return header != null && header.wordsOf(0).size() == 1;
    }

    private static @Nullable Header headerOf(Sample sample) {
        return sample.header() != null ? sample.header() : unknownHeader(sample);
    }

    private char outputSeparator(Separator separator, Row model, Columns columns) {
        if (model.width() == 1 && hints.separator() == null) {
            // A line of bare WKT stays one: with commas it would need quotes.
            return columns.isGeometry() ? '\t' : ',';
        }
        return separator == Separator.SPACE && model.text().contains("\t") ? '\t' : separator.character();
    }

    private Sample bestSample(List<Line> lines, boolean pairs) {
        if (lines.stream().allMatch(line -> line.text().isBlank())) {
            throw new InputException(
                    hints.skippedLines() > 0 ? "nothing follows the skipped lines" : "the input is empty");
        }
        LetteredGrid grid = source.letteredGrid();
        Pattern spacedCell = source.isGeographic() ? Angles.SPACED : grid != null ? grid.spaced() : null;
        List<Sample> samples = new ArrayList<>();
        for (Separator separator : Separator.values()) {
            Separator wanted = hints.separator();
            if (wanted == null || wanted == separator || (wanted.isWhiteSpace() && separator.isWhiteSpace())) {
                if (separator == Separator.SPACE && spacedCell != null && (grid == null || hints.east() == null)) {
                    Sample joined = new Sample(lines, separator, spacedCell, source, hints, pairs);
                    if (joined.data().stream()
                            .flatMap(row -> row.cells().stream())
                            .anyMatch(cell -> cell.contains(" "))) {
                        samples.add(joined);
                    }
                }
                samples.add(new Sample(lines, separator, null, source, hints, pairs));
            }
        }
        samples.removeIf(sample -> samples.size() > 1 && splitsDecimalCommas(sample));
        Sample best = samples.stream().max(Sample.BY_FIT).orElseThrow();
        if (best.header() == null && best.data().isEmpty()) {
            Row first = best.rows().isEmpty() ? null : best.rows().get(0);
            throw new InputException("found no " + source.axisNames() + " in the first " + SAMPLE_LINES + " lines"
                    + (first == null ? "" : ", which begin " + quote(first.text()))
                    + ": check --from, or use --delimiter, --encoding or --skip");
        }
        return best;
    }

    private static boolean splitsDecimalCommas(Sample sample) {
        return sample.separator() == Separator.COMMA
                && sample.header() == null
                && sample.data().stream()
                        .allMatch(
                                row -> SPACED_DECIMAL_COMMAS.matcher(row.text()).find());
    }

    /** A row of words as wide as the data, just above it, is a header even if we do not know the words. */
    private static @Nullable Header unknownHeader(Sample sample) {
        Row first = sample.data().get(0);
        int above = sample.rows().indexOf(first) - 1;
        if (above < 0) {
            return null;
        }
        Row row = sample.rows().get(above);
        boolean words = row.cells().stream()
                .noneMatch(cell -> sample.isOrdinate(cell) || sample.isPair(cell) || Geometry.parse(cell) != null);
        // With nothing above any coordinate, it is a row that has no position.
        boolean wide = (row.filledWidth() > 1 || first.width() == 1)
                && IntStream.range(0, first.width())
                        .anyMatch(column ->
                                !PointReader.isOpen(row.cell(column)) && sample.mayHoldPosition(first.cell(column)));
        return words && wide && Layout.hasWidthOf(first, row) && !row.text().startsWith("#") ? new Header(row) : null;
    }

    /** With no header, a damaged first row must be reported as one, and not pass for a title. */
    private static long firstDataLine(Sample sample, Columns columns) {
        long firstGood = sample.data().get(0).line();
        return sample.rows().stream()
                .filter(row -> row.fault() != null
                        || (row.width() > 1
                                && row.width() == sample.data().get(0).width())
                        || (row.width() > 1 && sample.isOrdinate(row.cell(columns.east())))
                        || (row.width() > 1 && sample.isOrdinate(row.cell(columns.north()))))
                .mapToLong(Row::line)
                .filter(line -> line < firstGood)
                .findFirst()
                .orElse(firstGood);
    }
}
