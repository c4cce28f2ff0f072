package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geotools.api.referencing.FactoryException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Area;
import org.trigpoint.cli.crs.Axis;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.notation.Angles;
import org.trigpoint.cli.notation.LetteredGrid;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Line;
import org.trigpoint.cli.text.Lines;
import org.trigpoint.cli.text.Row;
import org.trigpoint.cli.text.Separator;

/** Works out the layout from the first lines of the input, which it leaves unread. */
public final class LayoutFinder {
    private static final int SAMPLE_LINES = 100;
    private static final Pattern SPACED_DECIMAL_COMMAS =
            Pattern.compile("(?<!\\S)-?\\d++,\\d++\\s++-?\\d++,\\d++(?!\\S)");
    private static final Map<String, Double> METRES =
            Map.of("m", 1.0, "km", 1000.0, "cm", 0.01, "mm", 0.001, "ft", 0.3048, "feet", 0.3048);
    private static final Set<String> OTHER_ANGLES = Header.words("rad radian radians gon");
    private static final Set<String> UNITS =
            Header.words("m km cm mm ft feet metre metres meter meters deg degree degrees dd dms rad radians gon");

    private final Crs source;
    private final Area ownArea;
    private final Area area;
    private final Hints hints;
    private final Consumer<String> notes;

    public LayoutFinder(Crs source, Area area, Hints hints, Consumer<String> notes) throws FactoryException {
        this.source = source;
        ownArea = Area.of(source, source);
        this.area = area;
        this.hints = hints;
        this.notes = notes;
    }

    public Layout find(Lines input) {
        Sample sample = bestSample(input.peek(SAMPLE_LINES));
        Header header = sample.header() != null ? sample.header() : unknownHeader(sample);
        ColumnFinder finder = new ColumnFinder(sample, header, source, area, hints);
        Columns columns = finder.find(notes);
        Row model = header != null ? header.row() : sample.data().get(0);
        Row units = header == null ? null : unitsRow(sample, header, columns);
        if (header != null && !hints.namesPosition()) {
            checkUnits(header, columns);
            refuseSplitAngles(header, columns);
        }
        if (units != null) {
            checkUnits(new Header(units), columns);
        }
        refuseHemisphereColumns(sample, columns);
        if (header != null
                && source.dimension() == 2
                && !ColumnNames.heights(header, source).isEmpty()) {
            notes.accept(header.describe(ColumnNames.heights(header, source)) + " is left as it is: " + source.label()
                    + " has no height");
        }
        Numbers numbers = numbers(sample, columns, source, hints);
        Turn turn = hints.namesPosition()
                ? Turn.NONE
                : new TurnFinder(sample, source, columns, Numbers.declared(numbers.decimalMark()))
                        .find(ownArea, area, finder.isNamed());
        if (turn == Turn.NONE && finder.isUnsettled()) {
            throw finder.eitherAxis();
        }
        finder.report(columns, turn, notes);
        return new Layout(
                sample.separator(),
                sample.spacedCell(),
                header != null ? model.line() : firstDataLine(sample, columns),
                model,
                header != null,
                units == null ? 0 : units.line(),
                columns,
                finder.epoch(),
                new PointReader(source, columns, numbers, turn),
                outputSeparator(sample.separator(), model),
                numbers.decimalMark());
    }

    private char outputSeparator(Separator separator, Row model) {
        if (model.width() == 1 && hints.separator() == null) {
            return ',';
        }
        return separator == Separator.SPACE && model.text().contains("\t") ? '\t' : separator.character();
    }

    private Sample bestSample(List<Line> lines) {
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
                    Sample joined = new Sample(lines, separator, spacedCell, source, hints);
                    if (joined.data().stream()
                            .flatMap(row -> row.cells().stream())
                            .anyMatch(cell -> cell.contains(" "))) {
                        samples.add(joined);
                    }
                }
                samples.add(new Sample(lines, separator, null, source, hints));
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
        boolean words = row.cells().stream().noneMatch(cell -> sample.isOrdinate(cell) || WktPoint.parse(cell) != null);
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

    private static @Nullable Row unitsRow(Sample sample, Header header, Columns columns) {
        int below = sample.rows().indexOf(header.row()) + 1;
        if (below == sample.rows().size()) {
            return null;
        }
        Row row = sample.rows().get(below);
        boolean named = isUnit(row.cell(columns.east())) && isUnit(row.cell(columns.north()));
        boolean onlyUnits = row.fault() == null
                && row.cells().stream()
                        .allMatch(cell -> isUnit(cell) || cell.strip().matches("-?"));
        return named || onlyUnits ? row : null;
    }

    private static boolean isUnit(String cell) {
        return !cell.isBlank()
                && cell.chars().noneMatch(Character::isDigit)
                && (Numbers.tidy(cell).matches("[\\[(]?°[\\])]?")
                        || (!Header.split(cell).isEmpty() && UNITS.containsAll(Header.split(cell))));
    }

    private void checkUnits(Header names, Columns columns) {
        for (Axis axis : source.axes()) {
            int column = columns.of(axis.role());
            for (String word : names.wordsOf(column)) {
                Double size = axis.angular() ? null : METRES.get(word);
                if ((size != null && Math.abs(size / axis.unitSize() - 1) > 1e-4)
                        || (axis.inDegrees() && OTHER_ANGLES.contains(word))) {
                    throw new InputException("line " + names.row().line() + " gives the " + axis.name() + " in " + word
                            + ", which is not the unit of " + source.title() + ": convert the column first");
                }
            }
        }
    }

    private void refuseSplitAngles(Header header, Columns columns) {
        List<String> next = header.wordsOf(columns.north() + 1);
        if (source.isGeographic()
                && columns.north() + 1 != columns.east()
                && columns.north() + 1 != columns.height()
                && (next.contains("min") || next.contains("minutes") || next.equals(List.of("lat", "m")))) {
            throw new InputException(header.describe(List.of(columns.north() + 1)) + " seems to hold the minutes of"
                    + " the latitude: join each angle into one cell, or confirm the columns with --east and --north");
        }
    }

    /** Passing a column of W through would put the points on the wrong side of Greenwich. */
    private void refuseHemisphereColumns(Sample sample, Columns columns) {
        if (!source.isGeographic() || hints.namesPosition()) {
            return;
        }
        for (int side : new int[] {1, -1}) {
            if (Math.min(columns.north(), columns.east()) + side >= 0
                    && sample.mostly(
                            columns.north() + side, cell -> cell.strip().matches("[NS]"))
                    && sample.mostly(columns.east() + side, cell -> cell.strip().matches("[EW]"))) {
                throw new InputException("the hemispheres are in columns of their own: join each to its angle, like"
                        + " 1.5W, or ignore them by naming the columns with --east and --north");
            }
        }
    }

    static Numbers numbers(Sample sample, Columns columns, Crs source, Hints hints) {
        if (hints.decimalMark() != null) {
            return Numbers.declared(hints.decimalMark());
        }
        if (columns.isWktPoint() && (columns.height() < 0 || columns.height() == columns.east())) {
            return Numbers.declared('.');
        }
        List<String> lengths = new ArrayList<>();
        List<String> angles = new ArrayList<>();
        for (Axis axis : source.axes()) {
            int column = columns.of(axis.role());
            if (column >= 0 && (axis.role() == Role.HEIGHT || columns.east() != columns.north())) {
                sample.data().forEach(row -> (axis.angular() ? angles : lengths).add(row.cell(column)));
            }
        }
        return Numbers.learn(lengths, angles, sample.separator() == Separator.SEMICOLON);
    }
}
