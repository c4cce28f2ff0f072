package org.trigpoint.benchmarks.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** One figure from each JVM, by key. */
final class Samples {
    private final Map<String, List<Double>> values = new HashMap<>();

    void add(String key, double value) {
        values.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }

    /** The key is its parts with spaces between. */
    List<Double> sorted(Object... parts) {
        String key = Arrays.stream(parts).map(String::valueOf).collect(Collectors.joining(" "));
        return Objects.requireNonNull(values.get(key), key).stream().sorted().toList();
    }

    double median(Object... parts) {
        List<Double> sorted = sorted(parts);
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    static double geometricMean(List<Double> ratios) {
        return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
    }

    /** The median, and the range if there is one. */
    String text(Object... parts) {
        List<Double> sorted = sorted(parts);
        String median = Table.number(median(parts));
        return sorted.size() == 1
                ? median
                : median + " (" + Table.number(sorted.get(0)) + "–" + Table.number(sorted.get(sorted.size() - 1)) + ")";
    }
}
