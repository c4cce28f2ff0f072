package org.trigpoint.cli.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines into rows. The CSV parser is given one record at a time, so that a stray quote spoils its own line and
 * not the rest of the file.
 */
public final class Rows {
    private static final int MOST_LINES_IN_A_ROW = 1000;
    private static final String BAD_QUOTES = "a quoted cell is not closed, or text follows its closing quote";

    private enum Quotes {
        CLOSED,
        CLOSED_AND_PADDED,
        OPEN,
        BROKEN
    }

    private final Lines lines;
    private final Separator separator;
    private final @Nullable Pattern spacedCell;
    private final RecordParser parser;

    /** Between spaces, what matches {@code spacedCell} is one cell although it holds spaces. */
    public Rows(Lines lines, Separator separator, @Nullable Pattern spacedCell) {
        this.lines = lines;
        this.separator = separator;
        this.spacedCell = spacedCell;
        parser = new RecordParser(separator.character());
    }

    public @Nullable Row next() {
        Line line = lines.next();
        if (line == null) {
            return null;
        }
        if (line.text().isEmpty()) {
            return new Row(line.number(), "", List.of(), new BitSet(0), null);
        }
        if (separator.isWhiteSpace()) {
            return splitAtSpaces(line);
        }
        return line.text().indexOf('"') < 0 ? parser.parse(line.number(), line.text(), false) : parseQuoted(line);
    }

    private Row parseQuoted(Line first) {
        StringBuilder text = new StringBuilder(first.text());
        List<Line> further = new ArrayList<>();
        Quotes quotes = scan(first.text(), false);
        Line last = first;
        while (quotes == Quotes.OPEN && further.size() < MOST_LINES_IN_A_ROW && text.length() < Lines.LONGEST_LINE) {
            Line line = lines.next();
            if (line == null) {
                break;
            }
            text.append(last.ending()).append(line.text());
            further.add(line);
            last = line;
            quotes = scan(line.text(), true);
        }
        if (quotes == Quotes.OPEN || quotes == Quotes.BROKEN) {
            lines.takeBack(further);
            return faulty(first);
        }
        return parser.parse(first.number(), text.toString(), quotes != Quotes.CLOSED || !further.isEmpty());
    }

    private Quotes scan(String text, boolean startsQuoted) {
        Quotes result = Quotes.CLOSED;
        boolean quoted = startsQuoted;
        for (int at = 0; ; at++) {
            int content = quoted ? at : skipPadding(text, at);
            if (quoted || text.startsWith("\"", content)) {
                int close = closingQuote(text, quoted ? at : content + 1);
                if (close < 0) {
                    return Quotes.OPEN;
                }
                int end = skipPadding(text, close + 1);
                if (end < text.length() && text.charAt(end) != separator.character()) {
                    return Quotes.BROKEN;
                }
                result = content > at || end > close + 1 ? Quotes.CLOSED_AND_PADDED : result;
                content = end;
                quoted = false;
            }
            at = text.indexOf(separator.character(), content);
            if (at < 0) {
                return result;
            }
        }
    }

    private int skipPadding(String text, int from) {
        int at = from;
        while (at < text.length() && isSpace(text.charAt(at)) && text.charAt(at) != separator.character()) {
            at++;
        }
        return at;
    }

    private static int closingQuote(String text, int from) {
        int at = text.indexOf('"', from);
        while (at >= 0 && text.startsWith("\"", at + 1)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }

    private Row splitAtSpaces(Line line) {
        String text = line.text();
        List<String> cells = new ArrayList<>();
        BitSet quoted = new BitSet(0);
        Matcher spaced = spacedCell == null ? null : spacedCell.matcher(text);
        int at = 0;
        while (at < text.length()) {
            if (isSpace(text.charAt(at))) {
                at++;
            } else if (text.charAt(at) == '"') {
                int close = closingQuote(text, at + 1);
                if (close < 0 || !endsCell(text, close + 1)) {
                    return faulty(line);
                }
                quoted.set(cells.size());
                cells.add(text.substring(at + 1, close).replace("\"\"", "\""));
                at = close + 1;
            } else {
                int end = spaced != null && spaced.region(at, text.length()).lookingAt() ? spaced.end() : at;
                while (!endsCell(text, end)) {
                    end++;
                }
                cells.add(text.substring(at, end));
                at = end;
            }
        }
        return new Row(line.number(), text, cells, quoted, null);
    }

    private boolean endsCell(String text, int at) {
        if (at == text.length() || text.charAt(at) == '\t') {
            return true;
        }
        return text.charAt(at) == ' '
                && (separator == Separator.SPACE || at + 1 == text.length() || isSpace(text.charAt(at + 1)));
    }

    private static boolean isSpace(char character) {
        return character == ' ' || character == '\t';
    }

    private static Row faulty(Line line) {
        return new Row(line.number(), line.text(), List.of(), new BitSet(0), BAD_QUOTES);
    }
}
