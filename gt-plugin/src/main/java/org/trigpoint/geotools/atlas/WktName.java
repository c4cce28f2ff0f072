package org.trigpoint.geotools.atlas;

import static java.lang.Math.rint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trigpoint.geodesy.atlas.Tsv;

/**
 * A row of {@code wkt-names.tsv}, whose head explains the columns.
 *
 * @param keys by the name of each parameter in WKT, PROJ's key; or the only value that it may have
 */
public record WktName(String name, String variant, Map<String, String> keys, List<String> esriForms) {
    private static final List<WktName> ALL = read();

    public static List<WktName> all() {
        return ALL;
    }

    static Optional<WktName> of(String name) {
        for (WktName row : ALL) {
            if (row.name.equalsIgnoreCase(name.strip())) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /**
     * Our name for one of ESRI's projections that GeoTools cannot read.
     *
     * @param option the value of its parameter {@code Option}, if it has that
     */
    public static Optional<String> forEsri(String projection, Optional<Double> option) {
        String form = projection
                + option.map(value -> "/" + (value == rint(value) ? value.intValue() : -1))
                        .orElse("");
        return ALL.stream()
                .filter(row -> row.esriForms.stream().anyMatch(form::equalsIgnoreCase))
                .map(WktName::name)
                .findFirst();
    }

    private static List<WktName> read() {
        List<WktName> all = new ArrayList<>();
        for (String[] row : Tsv.rows(WktName.class, "wkt-names.tsv")) {
            Map<String, String> keys = new LinkedHashMap<>();
            for (String entry : row[2].replace("*", "central_meridian:lon_0").split(" ", -1)) {
                keys.put(entry.substring(0, entry.indexOf(':')), entry.substring(entry.indexOf(':') + 1));
            }
            keys.put("false_easting", "x_0");
            keys.put("false_northing", "y_0");
            List<String> esriForms = row[3].equals("-") ? List.of() : List.of(row[3].split(" ", -1));
            all.add(new WktName(row[0], row[1], Collections.unmodifiableMap(keys), esriForms));
        }
        return List.copyOf(all);
    }
}
