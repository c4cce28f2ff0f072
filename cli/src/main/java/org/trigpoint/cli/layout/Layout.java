package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Row;
import org.trigpoint.cli.text.Separator;
import org.trigpoint.method.Epoch;

/**
 * How the input is laid out.
 *
 * @param model the header, or else the first row of data: every row must be as wide
 * @param unitsLine the line of units below the header, or 0
 * @param epochColumn from 0, or -1
 */
public record Layout(
        Separator separator,
        @Nullable Pattern spacedCell,
        long firstLine,
        Row model,
        boolean hasHeader,
        long unitsLine,
        Columns columns,
        int epochColumn,
        @Nullable ZoneColumn zones,
        PointReader reader,
        char outputSeparator,
        char decimalMark) {
    private static final Pattern DATE_AND_TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ]\\d\\d?:\\d\\d");

    /** A cell too many or too few may have moved the coordinates, so only empty cells at the end are forgiven. */
    static boolean hasWidthOf(Row row, Row model) {
        return row.width() == model.width()
                || (row.width() >= model.filledWidth() && row.filledWidth() <= model.width());
    }

    /** Reads the row's point, and returns false if it has none. Throws an {@link InputException} for a bad row. */
    public boolean read(Row row, double[] point) {
        if (row.fault() != null) {
            throw new InputException(row.fault());
        }
        if (!hasWidthOf(row, model)) {
            throw new InputException("it has " + row.width() + (row.width() == 1 ? " cell" : " cells") + ", but "
                    + (hasHeader ? "the header on line " : "line ") + model.line() + " has " + model.width()
                    + (row.width() < model.width() ? "" : advice()));
        }
        if (!reader.hasPosition(row)) {
            return false;
        }
        reader.read(row, point);
        return true;
    }

    /** The row's epoch, or NaN if the table has no such column. Of a date and time, the date counts. */
    public double epoch(Row row) {
        if (epochColumn < 0) {
            return Double.NaN;
        }
        String cell = Numbers.tidy(row.cell(epochColumn));
        try {
            Matcher dated = DATE_AND_TIME.matcher(cell);
            return Epoch.parse(dated.lookingAt() ? dated.group(1) : cell.replace(',', '.'));
        } catch (IllegalArgumentException e) {
            throw new InputException("the epoch "
                    + (cell.isEmpty()
                            ? "is empty"
                            : quote(cell) + " is neither a year such as 2025.5 nor a date such as 2025-07-02"));
        }
    }

    /** Asked only of a row that gave no point. Among spaces, a comment can have any width. */
    public boolean isComment(Row row) {
        return row.isComment(separator.isWhiteSpace() ? 0 : model.width());
    }

    private String advice() {
        if (separator == Separator.COMMA) {
            return "; a cell with a comma, even a decimal comma, needs quotes";
        }
        return separator.isWhiteSpace() ? "; a cell with spaces needs quotes" : "";
    }
}
