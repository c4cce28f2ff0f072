package org.trigpoint.code;

import java.util.Map;

/** The codes that GeoTools' {@code gt-epsg-extension} has wrong. */
public final class OldEsriList {
    private static final Map<String, String> FAULTS = Tables.byFirstColumn("corrected.tsv");

    private OldEsriList() {}

    /** Of a code with the prefix ESRI. */
    public static boolean isWrong(String code) {
        return FAULTS.containsKey(code);
    }
}
