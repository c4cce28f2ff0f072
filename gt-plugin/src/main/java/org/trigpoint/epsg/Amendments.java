package org.trigpoint.epsg;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Where we depart from EPSG's list of operations. Each departure is a row of {@code amendments.tsv}, with its reason. */
public final class Amendments {
    /** In metres: two decades of plate motion since such a frame's epoch, as EPSG allows for those that it does tie. */
    public static final double GEOCENTRIC_ACCURACY = 2;

    private static final List<String[]> ROWS = read();

    private Amendments() {}

    private static List<String[]> read() {
        try (InputStream in = Objects.requireNonNull(Amendments.class.getResourceAsStream("amendments.tsv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<Integer, String> rows(String kind) {
        Map<Integer, String> rows = new HashMap<>();
        for (String[] row : ROWS) {
            if (row[0].equals(kind) && rows.put(Integer.valueOf(row[1]), row[2]) != null) {
                throw new IllegalStateException("amendments.tsv has two rows for " + kind + " " + row[1]);
            }
        }
        return rows;
    }

    /** By operation: why it is not chosen. */
    static Map<Integer, String> objections() {
        return rows("operation");
    }

    /** Whether it is a modern geocentric datum that EPSG does not tie to WGS 84. */
    public static boolean isGeocentric(int datum) {
        return rows("datum").containsKey(datum);
    }
}
