package org.trigpoint.cli.layout;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell such as {@code POINT (624161 308460)}, as GDAL, QGIS and databases export a geometry (OGC 06-103r4, 7.2).
 *
 * @param srid the code that PostGIS puts in front, if any
 * @param names of its ordinates: x and y, then z, m or both
 * @param ordinates as they are written; none for {@code POINT EMPTY}
 */
public record WktPoint(@Nullable String srid, String names, List<String> ordinates) {
    private static final int LONGEST = 300;
    private static final Pattern POINT = Pattern.compile(
            "(?i)\\s*+(?:SRID=(\\d{1,9});)?(?:MULTI)?POINT *+(ZM|Z|M)? *+(?:EMPTY|\\((?: *+\\()?([^(),]++)\\)(?: *+\\))?)\\s*+");

    /** Null for anything else, a multipoint of several points included. */
    public static @Nullable WktPoint parse(String cell) {
        Matcher point = cell.length() > LONGEST ? null : POINT.matcher(cell);
        if (point == null || !point.matches()) {
            return null;
        }
        if (point.group(3) == null) {
            return new WktPoint(point.group(1), "", List.of());
        }
        List<String> ordinates = List.of(point.group(3).strip().split("\\s+", -1));
        String names = point.group(2) != null
                ? "xy" + point.group(2).toLowerCase(Locale.ROOT)
                : "xyzm".substring(0, Math.max(2, Math.min(ordinates.size(), 4)));
        return names.length() == ordinates.size() ? new WktPoint(point.group(1), names, ordinates) : null;
    }

    /** The ordinate called x, y, z or m, or an empty text. */
    public String ordinate(char name) {
        int index = names.indexOf(name);
        return index < 0 ? "" : ordinates.get(index);
    }
}
