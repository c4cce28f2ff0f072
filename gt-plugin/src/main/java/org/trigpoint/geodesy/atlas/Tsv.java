package org.trigpoint.geodesy.atlas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads a table that lies beside a class. */
public final class Tsv {
    private Tsv() {}

    /** All but its comments. */
    public static List<String[]> rows(Class<?> owner, String table) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(table))) {
            List<String[]> rows = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    rows.add(line.strip().split("\t", -1));
                }
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
