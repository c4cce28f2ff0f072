package org.trigpoint.cli.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A record of the input, from its first line on. One that could not be split has a fault and no cells. */
public record Row(long line, String text, List<String> cells, BitSet quoted, @Nullable String fault) {
    /** A rule of dashes or equals signs, a Markdown fence, or the count with which psql and sqlcmd end a table. */
    private static final Pattern DECORATION = Pattern.compile(
            "(?=.*?[-=_\\u2500\\u2550]{2})[-=_\\u2500-\\u257F+|:,;\"\\s]++|\\(\\d++ rows?( affected)?\\)\\s*+|```\\w*+");

    public int width() {
        return cells.size();
    }

    /** The width without empty cells at the end. */
    public int filledWidth() {
        int width = cells.size();
        while (width > 0 && isBlank(cells.get(width - 1))) {
            width--;
        }
        return width;
    }

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public Row with(int column, String cell) {
        List<String> changed = new ArrayList<>(cells);
        changed.set(column, cell);
        return new Row(line, text, changed, quoted, fault);
    }

    public boolean isBlank() {
        return fault == null && filledWidth() == 0;
    }

    public boolean isDecoration() {
        return DECORATION.matcher(text).matches();
    }

    /** A point may well be called #1, so a row that is as wide as the table is no comment. */
    public boolean isComment(int tableWidth) {
        return text.startsWith("#") && (filledWidth() <= 1 || (text.startsWith("# ") && width() != tableWidth));
    }

    private static boolean isBlank(String cell) {
        // DOS programs end a file with Ctrl-Z.
        return cell.isBlank() || cell.equals("\32") || cell.equals("\u00A0");
    }
}
