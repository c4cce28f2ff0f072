package org.trigpoint.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The package's tables of text, and look-up in {@code names.tsv}. */
public final class Tables {
    private static final Map<List<String>, List<String>> NAMES = names();

    private Tables() {}

    /** The columns that follow a kind and a name, which may be in any letter case. */
    public static Optional<List<String>> find(String kind, String name) {
        return Optional.ofNullable(NAMES.get(List.of(kind, name.toLowerCase(Locale.ROOT))));
    }

    public static List<List<String>> rows(String resource) {
        try (InputStream in = Objects.requireNonNull(Tables.class.getResourceAsStream(resource))) {
            List<List<String>> rows = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    rows.add(List.of(line.strip().split("\t", -1)));
                }
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<List<String>, List<String>> names() {
        Map<List<String>, List<String>> names = new HashMap<>();
        for (List<String> row : rows("names.tsv")) {
            names.put(List.of(row.get(0), row.get(1).toLowerCase(Locale.ROOT)), row.subList(2, row.size()));
        }
        return names;
    }
}
