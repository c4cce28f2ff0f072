package org.trigpoint.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.syntax.RawText;

/** A row of {@code projections.tsv}, whose head explains the columns. */
public record Projection(
        List<String> names,
        List<String> codes,
        String provider,
        List<String> rules,
        List<String> projNames,
        List<String> projKeys) {
    private static final List<Projection> ALL = read();

    /** The rows for a method, best first. Its name prevails over its code, as ISO 19162 section 7.3.3 has it. */
    static List<Projection> of(Label method) {
        List<Projection> byName = new ArrayList<>();
        List<Projection> byCode = new ArrayList<>();
        String key = RawText.key(method.name());
        String code = String.valueOf(method.epsgCode());
        for (Projection row : ALL) {
            for (String name : row.names) {
                if (RawText.key(name).equals(key)) {
                    byName.add(row);
                }
            }
            if (row.codes.contains(code)) {
                byCode.add(row);
            }
        }
        return byName.isEmpty() ? byCode : byName;
    }

    static Optional<Projection> ofProjName(String name) {
        for (Projection row : ALL) {
            if (row.projNames.contains(name)) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    public static List<Projection> all() {
        return ALL;
    }

    private static List<Projection> read() {
        List<Projection> all = new ArrayList<>();
        for (List<String> row : Tables.rows("projections.tsv")) {
            all.add(new Projection(
                    list(row.get(0), ";"),
                    list(row.get(1), " "),
                    row.get(2),
                    list(row.get(3), " "),
                    list(row.get(4), " "),
                    list(row.get(5), " ")));
        }
        return List.copyOf(all);
    }

    private static List<String> list(String column, String separator) {
        return column.equals("-") ? List.of() : List.of(column.split(separator, -1));
    }
}
