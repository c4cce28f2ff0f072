package org.trigpoint.cli.layout;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Row;
import org.trigpoint.cli.text.Separator;

/**
 * How the input is laid out.
 *
 * @param model the header, or else the first row of data: every row must be as wide
 * @param unitsLine the line of units below the header, or 0
 */
public record Layout(
        Separator separator,
        @Nullable Pattern spacedCell,
        long firstLine,
        Row model,
        boolean hasHeader,
        long unitsLine,
        Columns columns,
        PointReader reader,
        char outputSeparator,
        char decimalMark) {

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
