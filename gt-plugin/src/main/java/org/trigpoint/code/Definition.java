package org.trigpoint.code;

import java.util.Map;
import java.util.Optional;

/**
 * A row of {@code definitions.tsv}.
 *
 * @param parts the codes of a projected CRS's base, or of a compound's parts; with no text, one is a CRS that it equals
 * @param shift the seven numbers of TOWGS84, for a datum that turns out not to be one of the host's; or empty
 */
record Definition(String code, String name, Area area, String parts, String shift, String text) {
    private static final Map<String, String> ROWS = Tables.byFirstColumn("definitions.tsv");

    static boolean exists(String code) {
        return ROWS.containsKey(code);
    }

    static Optional<Definition> of(String code) {
        return Optional.ofNullable(ROWS.get(code)).map(row -> {
            String[] fields = row.split("\t", -1);
            Area area = Area.numbered(Integer.parseInt(fields[1]));
            return new Definition(code, fields[0], area, fields[2], fields[3], expanded(fields[4]));
        });
    }

    /** What many texts share, such as a datum, stands once, in a row that they name in braces. */
    private static String expanded(String text) {
        StringBuilder whole = new StringBuilder();
        int done = 0;
        for (int start = text.indexOf('{'); start >= 0; start = text.indexOf('{', done)) {
            int end = text.indexOf('}', start) + 1;
            whole.append(text, done, start).append(ROWS.get(text.substring(start, end)));
            done = end;
        }
        return whole.append(text, done, text.length()).toString();
    }
}
