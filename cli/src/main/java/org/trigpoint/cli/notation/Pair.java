package org.trigpoint.cli.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two coordinates in one cell, as a web map or a survey form gives them: {@code 51.477815, -0.001545}. */
public record Pair(String first, String second) {
    private static final int LONGEST = 160;
    private static final Pattern BRACKETED = Pattern.compile("[(\\[](.*)[)\\]]|geo:(.*)");
    /** A date, a score or a range. */
    private static final Pattern SMALL_WHOLE_NUMBERS =
            Pattern.compile("\\d{1,4}[ /;]*+[ /;-]\\d{1,4}|\\d{1,4}/\\d{1,4}");
    /** The plainest first, because a comma or a space may also be part of a coordinate. */
    private static final List<Pattern> GAPS = Stream.of("[;/|]", ",\\s", "\\s++", ",", "(?<=[NS])(?=\\d)")
            .map(Pattern::compile)
            .toList();

    /** Null unless the cell falls into two coordinates in just one way, and is not itself one. */
    public static @Nullable Pair parse(String cell, boolean angles) {
        if (cell.length() > LONGEST) {
            return null;
        }
        Matcher bracketed = BRACKETED.matcher(Numbers.tidy(cell));
        String text = bracketed.matches() ? bracketed.replaceFirst("$1$2") : Numbers.tidy(cell);
        if (isCoordinate(text, angles) || SMALL_WHOLE_NUMBERS.matcher(text).matches()) {
            return null;
        }
        for (Pattern gap : GAPS) {
            List<Pair> pairs = new ArrayList<>();
            for (Matcher at = gap.matcher(text); at.find(); ) {
                Pair pair = new Pair(
                        text.substring(0, at.start()).strip(),
                        text.substring(at.end()).strip());
                if (isCoordinate(pair.first, angles) && isCoordinate(pair.second, angles)) {
                    pairs.add(pair);
                }
            }
            if (!pairs.isEmpty()) {
                return pairs.size() == 1 ? pairs.get(0) : null;
            }
        }
        return null;
    }

    private static boolean isCoordinate(String text, boolean angles) {
        return angles
                ? Angles.isReadable(text)
                : !Double.isNaN(Numbers.declared('.').valueOrNaN(text));
    }
}
