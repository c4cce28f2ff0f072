package org.trigpoint.gigs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of GIGS's output files: tolerances and column titles in its comments, and then a point a line. */
final class GigsFile {
    private static final Pattern COLUMN = Pattern.compile("# \\[(\\d+)]: (\\w+).*");

    /** The bin grid's file states no tolerance. This is that of the other files of its series. */
    static final double USUAL_METRES = 0.03;

    private static final double USUAL_ROUND_TRIP_METRES = 0.006;

    private final List<String> comments = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();

    record Point(List<String> fields) {
        /** The digits that end its name. */
        String number() {
            return fields.get(0).replaceAll(".*-", "");
        }

        /** NaN where GIGS expects no answer. */
        double[] ordinates(int[] columns) {
            return Arrays.stream(columns)
                    .mapToDouble(k -> fields.get(k).equals("NULL") ? Double.NaN : Double.parseDouble(fields.get(k)))
                    .toArray();
        }

        boolean isForward() {
            return fields.contains("FORWARD");
        }

        boolean isRoundTrip() {
            return fields.stream().anyMatch(field -> field.startsWith("Round Trip"));
        }
    }

    GigsFile(Path file) throws IOException {
        for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
            if (line.startsWith("#")) {
                comments.add(line.strip());
            } else if (!line.isBlank()) {
                points.add(new Point(List.of(line.split("\t", -1))));
            }
        }
    }

    List<Point> points() {
        return points;
    }

    /** The first word of the column's title, such as Latitude. */
    String title(int column) {
        return comments.stream()
                .map(COLUMN::matcher)
                .filter(title -> title.matches() && Integer.parseInt(title.group(1)) == column)
                .findFirst()
                .orElseThrow()
                .group(2);
    }

    /** In the column's own unit. */
    double tolerance(int column, boolean roundTrip) {
        String title = title(column);
        boolean angle = title.equals("Latitude") || title.equals("Longitude");
        String prefix = roundTrip ? "Round Trip " : title.equals("Ellipsoidal") ? "(Vertical )?" : "(Horizontal )?";
        Pattern stated = Pattern.compile(
                "# " + prefix + (angle ? "Geographic" : "Cartesian") + " Tolerance ?: (?<n>[\\d.]+) .*");
        for (String comment : comments) {
            Matcher matcher = stated.matcher(comment);
            if (matcher.matches()) {
                return Double.parseDouble(matcher.group("n")) / (comment.endsWith("second") ? 3600 : 1);
            }
        }
        if (angle) {
            throw new IllegalStateException("No tolerance for " + title);
        }
        double metres = roundTrip ? USUAL_ROUND_TRIP_METRES : USUAL_METRES;
        // A step of I or J is 12.5 m at most.
        return title.length() == 1 ? metres / 12.5 : metres;
    }
}
