package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.trigpoint.cli.crs.Area;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Row;

/** What the values in a sample show about its columns. */
final class Contents {
    /** Above nearly every surveyed height, and below the northings of the Isles of Scilly. */
    private static final double LARGE = 5000;

    private static final double LARGEST_CODE = 999;

    private final Sample sample;
    private final Crs source;
    private final Area area;
    private final Hints hints;

    Contents(Sample sample, Crs source, Area area, Hints hints) {
        this.sample = sample;
        this.source = source;
        this.area = area;
        this.hints = hints;
    }

    boolean fitsArea(Columns columns) {
        return new TurnFinder(sample, source, columns, Numbers.declared(decimalMark(columns))).fits(Turn.NONE, area);
    }

    boolean isAnyReadable(Columns columns) {
        PointReader reader = new PointReader(source, columns, Numbers.declared(decimalMark(columns)), Turn.NONE);
        return sample.data().stream().anyMatch(row -> reader.tryPosition(row, new double[3]));
    }

    private char decimalMark(Columns columns) {
        return DecimalMarks.bySpelling(sample, columns, source, hints).decimalMark();
    }

    /** The columns of grid references that have at least so many digits. */
    List<Integer> references(int referenceDigits) {
        return columns()
                .filter(column -> sample.mostly(column, cell -> sample.isReference(cell, referenceDigits)))
                .boxed()
                .toList();
    }

    private IntStream columns() {
        return IntStream.range(
                0, sample.data().isEmpty() ? 0 : sample.data().get(0).width());
    }

    /** The position in a table with no header. The epoch's column, or -1, is known not to hold it. */
    Columns position(int epoch) {
        List<Integer> numeric = columns()
                .filter(column -> column != epoch && sample.mostly(column, sample::isOrdinate))
                .boxed()
                .toList();
        List<Integer> references = references(numeric.size() < 2 ? 4 : 6);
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

    boolean hasPositionInArea(int epoch) {
        try {
            Columns columns = position(epoch);
            return fitsArea(columns) || fitsArea(columns.swapped());
        } catch (InputException e) {
            return false;
        }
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
        return Objects.requireNonNullElse(hints.eastFirst(), source.indexOf(Role.EAST) == 0)
                ? eastFirst
                : eastFirst.swapped();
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
}
