package org.trigpoint.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The CRSs of EPSG, ESRI, IGN and OGC, with their names and areas. It decodes none of them. */
public final class CodeIndex {
    private static final List<CodeEntry> ROWS =
            Tables.lines("index.tsv").stream().map(CodeEntry::new).toList();

    private static final class ByCode {
        static final Map<String, CodeEntry> INDEX =
                ROWS.stream().collect(Collectors.toMap(CodeEntry::code, Function.identity()));
    }

    private static final class ByDatum {
        static final Map<String, List<CodeEntry>> INDEX = new HashMap<>();
        static final Map<String, String> ALIASES = Tables.byFirstColumn("datum-names.tsv");

        static {
            for (CodeEntry entry : ROWS) {
                for (String datum : entry.datums()) {
                    INDEX.computeIfAbsent(datum, key -> new ArrayList<>()).add(entry);
                }
            }
        }
    }

    private CodeIndex() {}

    /** Every one that decodes: EPSG's first, and each authority's in the order of their codes. */
    public static List<CodeEntry> all() {
        return ROWS.stream()
                .filter(entry -> entry.kind() != CodeEntry.Kind.UNUSABLE)
                .toList();
    }

    /** By a code such as {@code EPSG:27700}, in any letter case. ESRI's are also found under EPSG. */
    public static Optional<CodeEntry> find(String code) {
        String upper = code.strip().toUpperCase(Locale.ROOT);
        return Optional.ofNullable(ByCode.INDEX.get(upper))
                .or(() -> Optional.ofNullable(ByCode.INDEX.get(upper.replace("EPSG:", "ESRI:"))));
    }

    static List<CodeEntry> named(String name) {
        return ROWS.stream().filter(entry -> entry.name().equals(name)).toList();
    }

    static List<CodeEntry> onDatum(String key) {
        return ByDatum.INDEX.getOrDefault(key, List.of());
    }

    /** The index's key for a datum that ESRI calls by a name which is not recognised. Any other key stays. */
    static String usualKey(String key) {
        return ByDatum.ALIASES.getOrDefault(key, key);
    }
}
