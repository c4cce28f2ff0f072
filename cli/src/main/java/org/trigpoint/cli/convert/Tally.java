package org.trigpoint.cli.convert;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Counts what is doubtful about rows, so that a million alike give one warning. */
final class Tally {
    private static final class Count {
        final long firstLine;
        long rows;

        Count(long firstLine) {
            this.firstLine = firstLine;
        }
    }

    private final Map<String, Count> counts = new LinkedHashMap<>();

    void add(String doubt, long line) {
        counts.computeIfAbsent(doubt, unused -> new Count(line)).rows++;
    }

    void report(Consumer<String> warnings) {
        counts.forEach(
                (doubt, count) -> warnings.accept((count.rows == 1 ? "line " : count.rows + " rows, the first on line ")
                        + count.firstLine + ": " + doubt));
    }
}
