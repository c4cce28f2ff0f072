package org.trigpoint.text.write;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.trigpoint.text.Tables;

/** The rows of {@code esri-names.tsv}. ArcGIS knows a datum only by its own name for it. */
final class EsriNames {
    private static final List<List<String>> ROWS = Tables.rows("write/esri-names.tsv");

    /** The closest of EPSG's feet differ by 1e-7. */
    private static final double SAME_UNIT = 1e-11;

    private EsriNames() {}

    static Optional<String> find(String kind, String key) {
        return ROWS.stream()
                .filter(row -> row.get(0).equals(kind) && row.get(1).equals(key))
                .map(row -> row.get(2))
                .findFirst();
    }

    /** ESRI's name for a unit of so many metres, and then EPSG's. */
    static Optional<List<String>> unit(double metres) {
        return ROWS.stream()
                .filter(row ->
                        row.get(0).equals("unit") && Math.abs(Double.parseDouble(row.get(1)) / metres - 1) < SAME_UNIT)
                .map(row -> row.subList(2, 4))
                .findFirst();
    }

    /** A name in ESRI's manner, with the prefix if it lacks it. */
    static String plain(String prefix, String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\p{L}\\d+-]+", "_")
                .replaceAll("^_|_$", "");
        return (plain.startsWith(prefix) ? "" : prefix) + (plain.isEmpty() ? "unknown" : plain);
    }
}
