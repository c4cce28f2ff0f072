package org.trigpoint.cli.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads lines of bounded length, whatever ends them, and can take lines back. */
public final class Lines {
    public static final int LONGEST_LINE = 1_000_000;

    private final Reader reader;
    private final Deque<Line> takenBack = new ArrayDeque<>();
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int limit;
    private long count;

    public Lines(Reader reader) {
        this.reader = reader;
    }

    public static Lines of(List<Line> lines) {
        Lines result = new Lines(Reader.nullReader());
        result.takeBack(lines);
        return result;
    }

    /** The coming lines, left unread: so many that are not blank, or fewer if they are very long. */
    public List<Line> peek(int wanted) {
        List<Line> lines = new ArrayList<>();
        int filled = 0;
        int characters = 0;
        Line line;
        while (filled < wanted && characters < 2 * LONGEST_LINE && (line = next()) != null) {
            lines.add(line);
            filled += line.text().isBlank() ? 0 : 1;
            characters += line.text().length() + 20;
        }
        takeBack(lines);
        return lines;
    }

    void takeBack(List<Line> lines) {
        for (int i = lines.size() - 1; i >= 0; i--) {
            takenBack.addFirst(lines.get(i));
        }
    }

    public @Nullable Line next() {
        if (!takenBack.isEmpty()) {
            return takenBack.removeFirst();
        }
        String text = "";
        while (fill()) {
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            String part = new String(buffer, start, position - start);
            text = text.isEmpty() ? part : text + part;
            if (text.length() > LONGEST_LINE) {
                throw new InputException(
                        "line " + (count + 1) + " is longer than the limit of " + LONGEST_LINE + " characters");
            }
            if (position < limit) {
                return new Line(++count, text, readEnding());
            }
        }
        return text.isEmpty() ? null : new Line(++count, text, "");
    }

    private String readEnding() {
        if (buffer[position++] == '\n') {
            return "\n";
        }
        if (fill() && buffer[position] == '\n') {
            position++;
            return "\r\n";
        }
        return "\r";
    }

    private boolean fill() {
        try {
            if (position == limit) {
                limit = reader.read(buffer);
                position = 0;
            }
            return position < limit;
        } catch (CharacterCodingException e) {
            throw new InputException("the text at or after line " + (count + 1)
                    + " is cut short or not in the expected encoding: name the right one with --encoding");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
