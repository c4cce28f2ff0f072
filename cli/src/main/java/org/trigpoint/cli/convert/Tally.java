package org.trigpoint.cli.convert;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Counts what is doubtful about rows, so that a million alike give one warning. */
final class Tally {
    private static final class Count {
        final long firstLine;
        long lastLine;
        long rows;

        Count(long firstLine) {
            this.firstLine = firstLine;
        }
    }

    private final Map<String, Count> counts = new LinkedHashMap<>();

    /** A row counts once, however many of its vertices are in doubt. */
    void add(String doubt, long line) {
        Count count = counts.computeIfAbsent(doubt, unused -> new Count(line));
        count.rows += count.lastLine == line ? 0 : 1;
        count.lastLine = line;
    }

    void report(Consumer<String> warnings) {
        counts.forEach(
                (doubt, count) -> warnings.accept((count.rows == 1 ? "line " : count.rows + " rows, the first on line ")
                        + count.firstLine + ": " + doubt));
    }
}
