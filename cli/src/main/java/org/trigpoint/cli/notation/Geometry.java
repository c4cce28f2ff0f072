package org.trigpoint.cli.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell such as {@code LINESTRING (1 2, 3 4)}, as GDAL, QGIS and databases export a geometry (OGC 06-103r4, 7.2, with
 * the curves of SQL/MM). Only its vertices are taken apart, so that all else is written back as it came.
 *
 * @param srid the code that PostGIS puts in front, if any
 * @param between the text before each vertex, and after the last
 * @param isPoint whether it is a point, or a multipoint of no more than one
 */
public record Geometry(@Nullable String srid, List<String> between, List<Vertex> vertices, boolean isPoint) {
    /**
     * One point of a geometry.
     *
     * @param names of its ordinates: x and y, then z, m or both
     * @param ordinates as they are written
     */
    public record Vertex(String names, List<String> ordinates) {
        /** The ordinate called x, y, z or m, or an empty text. */
        public String ordinate(char name) {
            int index = names.indexOf(name);
            return index < 0 ? "" : ordinates.get(index);
        }
    }

    private static final String TYPE = "((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|MULTICURVE|MULTISURFACE|LINEARRING"
            + "|GEOMETRYCOLLECTION|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|POLYHEDRALSURFACE|TIN|TRIANGLE)";
    private static final String TAG = TYPE + "\\s*+(ZM|Z|M)?\\s*+(?=\\(|EMPTY)";
    private static final Pattern START = Pattern.compile("(?i)\\s*+(?:SRID=(\\d{1,9});\\s*+)?(?=" + TAG + ")");
    private static final Pattern TOKEN = Pattern.compile("(?i)\\s*+(?:" + TAG + "|(EMPTY|[(),])|([^(),]++))");
    private static final Pattern MENTION = Pattern.compile(TAG);
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** Null for anything else, and for one that is cut short or whose vertices lack an ordinate. */
    public static @Nullable Geometry parse(String written) {
        String cell = written.replace('\u00A0', ' ');
        Matcher start = START.matcher(cell);
        if (!start.lookingAt()) {
            return null;
        }
        List<String> between = new ArrayList<>();
        List<Vertex> vertices = new ArrayList<>();
        Matcher token = TOKEN.matcher(cell);
        String tagged = null;
        int copied = start.end();
        int at = copied;
        int depth = 0;
        boolean complete = false;
        while (!(complete && depth == 0)) {
            if (!token.region(at, cell.length()).lookingAt()) {
                return null;
            }
            at = token.end();
            String sign = token.group(3) == null ? "" : token.group(3);
            // Only a comma or a closing bracket follows a complete part, and neither follows anything else.
            if (complete != (sign.equals(",") || sign.equals(")"))) {
                return null;
            }
            depth += sign.equals("(") ? 1 : sign.equals(")") ? -1 : 0;
            complete = token.group(1) == null && !sign.equals("(") && !sign.equals(",");
            if (token.group(2) != null) {
                tagged = "xy" + token.group(2).toLowerCase(Locale.ROOT);
            } else if (token.group(4) != null) {
                String text = token.group(4).stripTrailing();
                List<String> ordinates = List.of(SPACES.split(text, -1));
                String names =
                        tagged != null ? tagged : "xyzm".substring(0, Math.max(2, Math.min(ordinates.size(), 4)));
                if (names.length() != ordinates.size()) {
                    return null;
                }
                between.add(cell.substring(copied, token.start(4)));
                vertices.add(new Vertex(names, ordinates));
                copied = token.start(4) + text.length();
            }
        }
        between.add(cell.substring(copied, at));
        boolean point = start.group(2).toUpperCase(Locale.ROOT).endsWith("POINT") && vertices.size() <= 1;
        return cell.substring(at).isBlank() ? new Geometry(start.group(1), between, vertices, point) : null;
    }

    public static boolean isMentionedIn(String text) {
        return MENTION.matcher(text).find();
    }

    /** An ordinate of the first vertex, or an empty text. */
    public String ordinate(char name) {
        return vertices.isEmpty() ? "" : vertices.get(0).ordinate(name);
    }

    /** The same geometry with other vertices. If it had an SRID, it gets this one, or none for null. */
    public String with(@Nullable String newSrid, Function<Vertex, String> text) {
        StringBuilder result = new StringBuilder(srid == null || newSrid == null ? "" : "SRID=" + newSrid + ";");
        for (int i = 0; i < vertices.size(); i++) {
            result.append(between.get(i)).append(text.apply(vertices.get(i)));
        }
        return result.append(between.get(vertices.size())).toString();
    }
}
