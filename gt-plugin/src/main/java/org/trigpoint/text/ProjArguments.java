package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.text.syntax.Place;
import org.trigpoint.text.syntax.RawText;

/** The keys and values of a PROJ string. Reading one takes it out, so that {@link #close} can refuse the rest. */
final class ProjArguments {
    private static final Pattern ARGUMENT =
            Pattern.compile("([^\\s=]*+)(?:\\s*+=\\s*+(?!\\+[a-zA-Z])(\"[^\"]*+\"|\\S*+))?+\\s*+");
    private static final Map<String, String> SYNONYMS = Map.of("k_0", "k", "no_off", "no_uoff");

    /** Values that change nothing. Programs write them whether or not the projection has the parameter. */
    private static final Map<String, Double> NEUTRAL =
            Map.of("k", 1.0, "x_0", 0.0, "y_0", 0.0, "lon_0", 0.0, "lat_0", 0.0, "lat_ts", 0.0);

    private final Map<String, Argument> arguments = new LinkedHashMap<>();
    private final Set<String> given = new HashSet<>();
    private final Place start;

    /** @param word the key as it was written */
    record Argument(String word, String value, Place place) {
        private static final String PART = "(\\d++(?:\\.\\d*+)?+)";
        private static final Pattern DMS = Pattern.compile(
                "([+-]?+)" + PART + "(?:[d\u00b0](?:" + PART + "(?:['\u2019\u2032](?:" + PART
                        + "[\"\u201d\u2033]?+)?+)?+)?+)?+([nsew]?+)",
                Pattern.CASE_INSENSITIVE);

        double number() throws FactoryException {
            return RawText.number(value, place);
        }

        /** In degrees, from a decimal, from radians as in {@code 0.5r}, or from a form like {@code 52d09'22.178"N}. */
        double angle() throws FactoryException {
            if (RawText.isNumber(value)) {
                return number();
            }
            if (value.endsWith("r") || value.endsWith("R")) {
                return Math.toDegrees(RawText.number(value.substring(0, value.length() - 1), place));
            }
            Matcher dms = DMS.matcher(value);
            if (!dms.matches() || (!dms.group(1).isEmpty() && !dms.group(5).isEmpty())) {
                throw error("is not an angle");
            }
            double degrees =
                    RawText.number(dms.group(2), place) + sixtieths(dms.group(3)) / 60 + sixtieths(dms.group(4)) / 3600;
            return dms.group(1).equals("-") || dms.group(5).matches("[swSW]") ? -degrees : degrees;
        }

        private double sixtieths(@Nullable String part) throws FactoryException {
            double count = part == null ? 0 : Double.parseDouble(part);
            if (count >= 60) {
                throw error("is not an angle");
            }
            return count;
        }

        FactoryException error(String problem) {
            return place.error(quote("+" + word + (value.isEmpty() ? "" : "=" + value)) + " " + problem);
        }
    }

    /** @param within where the string is, if it is quoted in another text */
    ProjArguments(String text, Optional<Place> within) throws FactoryException {
        int index = text.length() - text.stripLeading().length();
        Place place = Place.of(text, index);
        start = within.orElse(place);
        Matcher matcher = ARGUMENT.matcher(text);
        while (index < text.length()) {
            matcher.region(index, text.length()).lookingAt();
            String word = matcher.group(1).startsWith("+") ? matcher.group(1).substring(1) : matcher.group(1);
            if (word.isEmpty()) {
                throw within.orElse(place).error("expected +key=value");
            }
            add(new Argument(word, matcher.group(2) == null ? "" : matcher.group(2), within.orElse(place)));
            place = place.after(text, index, matcher.end());
            index = matcher.end();
        }
    }

    private void add(Argument argument) throws FactoryException {
        // R_A and R_a are different spheres.
        String lower = argument.word().equals("R_a") ? "R_a" : argument.word().toLowerCase(Locale.ROOT);
        Argument earlier = arguments.putIfAbsent(SYNONYMS.getOrDefault(lower, lower), argument);
        given.add(lower);
        if (lower.equals("step") || (lower.equals("proj") && argument.value().equalsIgnoreCase("pipeline"))) {
            throw argument.error("belongs to a pipeline, which is not a CRS");
        }
        if (earlier != null && !earlier.value().equals(argument.value())) {
            throw argument.error("contradicts an earlier +" + earlier.word());
        }
    }

    Place start() {
        return start;
    }

    boolean has(String key) {
        return arguments.containsKey(key);
    }

    /** Whether the string had the key, taken since or not. */
    boolean had(String key) {
        return given.contains(key);
    }

    Optional<Argument> peek(String key) {
        return Optional.ofNullable(arguments.get(key));
    }

    Optional<Argument> take(String key) {
        return Optional.ofNullable(arguments.remove(key));
    }

    Argument required(String key) throws FactoryException {
        Argument argument = arguments.remove(key);
        if (argument == null) {
            throw start.error("the PROJ string lacks +" + key);
        }
        return argument;
    }

    /** Takes a key that has no value. */
    boolean flag(String key) throws FactoryException {
        Argument argument = arguments.remove(key);
        if (argument != null && !argument.value().isEmpty()) {
            throw argument.error("takes no value");
        }
        return argument != null;
    }

    /** The angle, or the number, that a key has. It stays to be taken. */
    double peek(String key, double absent) throws FactoryException {
        Argument argument = arguments.get(key);
        return argument == null ? absent : argument.angle();
    }

    /** Sets what another key implies. The string may say the same, but nothing else. */
    void imply(String key, double value, Argument cause) throws FactoryException {
        Argument given = arguments.put(key, new Argument(key, Double.toString(value), cause.place()));
        if (given != null && Math.abs(given.angle() - value) > 1e-9) {
            throw given.error("contradicts +" + cause.word() + "=" + cause.value());
        }
    }

    void refuseRest(String problem) throws FactoryException {
        if (!arguments.isEmpty()) {
            throw arguments.values().iterator().next().error(problem);
        }
    }

    void close(String projection) throws FactoryException {
        for (Map.Entry<String, Argument> left : arguments.entrySet()) {
            Double neutral = NEUTRAL.get(left.getKey());
            if (neutral == null || left.getValue().angle() != neutral) {
                throw left.getValue().error("is not supported with " + projection);
            }
        }
    }
}
