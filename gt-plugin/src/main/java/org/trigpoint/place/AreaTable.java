package org.trigpoint.place;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.trigpoint.geodesy.Region;

/** The territories of EPSG's areas, from {@code areas.tsv}. They make no claim about sovereignty. */
public final class AreaTable {
    /** There are about 1,100 areas with an operation. The limit is for a caller that makes up boxes. */
    private static final int MOST_KEPT = 4_000;

    private static final Map<Territory, Territory> KEPT = new ConcurrentHashMap<>();

    record Row(String name, String units, String shape, String key) {
        static final Row MISSING = new Row("", "", "box", "");

        Set<String> unitSet() {
            return units.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(List.of(units.split(" "))));
        }
    }

    static final class Rows {
        static final Map<Integer, Row> BY_CODE = new HashMap<>();
        static final Map<String, Row> BY_KEY = new HashMap<>();
        static final Map<String, Integer> CODES = new HashMap<>();

        static {
            for (String line :
                    new String(Atlas.resource("areas.tsv"), UTF_8).lines().toList()) {
                if (!line.startsWith("#")) {
                    String[] fields = line.split("\t", -1);
                    Row row = new Row(fields[1], fields[2], fields[3], fields[4]);
                    BY_CODE.put(Integer.valueOf(fields[0]), row);
                    BY_KEY.putIfAbsent(row.key, row);
                    CODES.putIfAbsent(row.name, Integer.valueOf(fields[0]));
                }
            }
        }

        private Rows() {}
    }

    private AreaTable() {}

    /** An area that the table lacks is its box. Equal territories are one object, so what one has learnt is shared. */
    public static Territory of(int epsgExtentCode, Region box) {
        Row row = Rows.BY_CODE.getOrDefault(epsgExtentCode, Row.MISSING);
        Territory territory =
                switch (row.shape) {
                    case "box" -> Territory.box(box);
                    case "sea" -> Territory.sea(box);
                    default -> Territory.land(row.unitSet(), box);
                };
        return shared(territory);
    }

    /** The one object for all territories that equal this. */
    public static Territory shared(Territory territory) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        Territory earlier = KEPT.putIfAbsent(territory, territory);
        return earlier == null ? territory : earlier;
    }

    /** The same by EPSG's name for the area. */
    public static Territory named(String name, Region box) {
        return of(Rows.CODES.getOrDefault(name, 0), box);
    }

    /** The units that an area names, even if it is offshore; none if the table lacks it. */
    public static Set<String> unitsOf(int epsgExtentCode) {
        return Rows.BY_CODE.getOrDefault(epsgExtentCode, Row.MISSING).unitSet();
    }

    /** The same by EPSG's description of the area, which a CRS from GeoTools has in its domain of validity. */
    public static Set<String> unitsOf(String description) {
        return Rows.BY_KEY.getOrDefault(keyOf(description), Row.MISSING).unitSet();
    }

    /** The descriptions themselves would make the table three times as large. */
    static String keyOf(String description) {
        int sum = 0;
        for (int k = 0; k < description.length(); k++) {
            char letter = description.charAt(k);
            boolean space = (letter >= '\t' && letter <= '\r') || letter == 0x85 || Character.isSpaceChar(letter);
            sum = space ? sum : 31 * sum + letter;
        }
        String hash = Integer.toHexString(sum);
        return "0".repeat(8 - hash.length()) + hash;
    }
}
