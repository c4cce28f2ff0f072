package org.trigpoint.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The package's tables, whose heads explain their columns. */
final class Tables {
    private Tables() {}

    static List<String> lines(String resource) {
        try (InputStream in = Objects.requireNonNull(Tables.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read Trigpoint's table " + resource, e);
        }
    }

    /** The rest of each line, by its first column. */
    static Map<String, String> byFirstColumn(String resource) {
        return lines(resource).stream()
                .collect(Collectors.toUnmodifiableMap(
                        line -> line.substring(0, line.indexOf('\t')), line -> line.substring(line.indexOf('\t') + 1)));
    }
}
