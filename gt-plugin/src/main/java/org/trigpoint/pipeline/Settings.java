package org.trigpoint.pipeline;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.text.syntax.RawText;

/** The keys and values of one step, over those of the whole pipeline. Reading one is noted, so that none is ignored. */
final class Settings {
    /** Several times what PROJ prints for a pair of compound CRSs, or a polynomial of a high degree takes. */
    static final int MOST_CHARACTERS = 20_000;

    static final int MOST_STEPS = 100;

    private static final Pattern SPACED_SIGN = Pattern.compile(" ?([=,]) ?");

    private static final Set<String> ADAPTERS = Set.of("axisswap", "unitconvert");
    private static final Set<String> BYSTANDERS = Set.of("noop", "set", "push", "pop");
    private static final Set<String> ON_BARE_NUMBERS = Set.of("affine", "horner", "tinshift");

    /** Among a pipeline's own parameters, PROJ applies these even to steps that have no such parameter. */
    private static final List<String> PERVASIVE =
            List.of("units", "to_meter", "axis", "pm", "lon_0", "towgs84", "nadgrids");

    private final String title;
    private final @Nullable Settings whole;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();

    private Settings(String title, @Nullable Settings whole) {
        this.title = title;
        this.whole = whole;
    }

    /** The settings of the whole, which for a single operator are empty, and then each step's. */
    static List<Settings> parse(String text) throws FactoryException {
        Settings whole = new Settings("The pipeline", null);
        if (text.length() > MOST_CHARACTERS) {
            throw whole.error("it has " + text.length() + " characters, and the limit is " + MOST_CHARACTERS);
        }
        String plain = onOneLine(text);
        if (plain.isEmpty()) {
            throw whole.error("it is empty");
        }
        List<Settings> all = new ArrayList<>(List.of(whole));
        for (String word : SPACED_SIGN.matcher(plain).replaceAll("$1").split(" ", -1)) {
            String[] pair = (word.startsWith("+") ? word.substring(1) : word).split("=", 2);
            if (!word.equals("+step") && !word.equals("step")) {
                all.get(all.size() - 1).put(pair[0], pair.length > 1 ? pair[1] : "");
            } else if (all.size() > MOST_STEPS) {
                throw whole.error("it has more than the limit of " + MOST_STEPS + " steps");
            } else {
                all.add(new Settings("Step " + all.size() + " of the pipeline", whole));
            }
        }
        boolean pipeline = "pipeline".equals(whole.values.get("proj"));
        if (pipeline == (all.size() == 1)) {
            throw whole.error(pipeline ? "it has no +step" : "+proj=pipeline must come before its first +step");
        }
        whole.values.remove("proj", "pipeline");
        return pipeline ? all : List.of(new Settings(whole.title, null), whole);
    }

    /**
     * Without what suits the ends to two CRSs' own axes and units, so that they are east, north and up in degrees or
     * metres. An operator on bare numbers still gets the unit that was converted to for it.
     */
    static List<Settings> inStandardAxes(List<Settings> all) {
        List<Settings> steps = new ArrayList<>(all.subList(1, all.size()));
        if (steps.stream().allMatch(step -> step.is(ADAPTERS) || step.is(BYSTANDERS))) {
            steps.removeIf(step -> step.is(ADAPTERS));
            steps.add(0, all.get(0));
            return steps;
        }
        for (int end = 0; end < 2; end++) {
            Settings outermost = steps.stream()
                    .filter(step -> !step.is(ADAPTERS) && !step.is(BYSTANDERS))
                    .findFirst()
                    .orElseThrow();
            List<Settings> outer = steps.subList(0, steps.indexOf(outermost));
            boolean bare = outermost.is(ON_BARE_NUMBERS);
            outer.removeIf(step -> step.is(bare ? Set.of("axisswap") : ADAPTERS));
            Set<String> standardised = new HashSet<>();
            for (Settings step : outer) {
                String side = step.values.containsKey("inv") == (end == 0) ? "_out" : "_in";
                for (String ordinates : List.of("xy", "z")) {
                    String unit = step.values.get(ordinates + side);
                    if (unit != null && standardised.add(ordinates)) {
                        step.values.put(ordinates + side, unit.matches("deg|grad|rad") ? "deg" : "m");
                    }
                }
            }
            if (outermost.values.containsKey("inv") == (end == 0)) {
                outermost.values.keySet().removeAll(List.of("axis", "czech", "units", "to_meter"));
            }
            Collections.reverse(steps);
        }
        steps.add(0, all.get(0));
        return steps;
    }

    private boolean is(Set<String> operators) {
        return operators.contains(values.getOrDefault("proj", ""));
    }

    /** Without comments. */
    static String onOneLine(String text) {
        return text.replaceAll("(?m)(^|\\s)#.*", " ")
                .replaceAll("[\\h\\v]+", " ")
                .strip();
    }

    private void put(String key, String value) throws FactoryException {
        if (!key.matches("\\w+")) {
            throw error(quote(key) + " is not a parameter's name");
        }
        if (values.containsKey(key) && !value.equals(values.get(key))) {
            throw error("+" + key + " is given twice");
        }
        values.put(key, value);
    }

    boolean has(String key) {
        return values.containsKey(key) || (whole != null && whole.has(key));
    }

    Optional<String> text(String key) {
        read.add(key);
        Optional<String> shared = whole == null ? Optional.empty() : whole.text(key);
        return Optional.ofNullable(values.get(key)).or(() -> shared);
    }

    String required(String key) throws FactoryException {
        return text(key).filter(value -> !value.isEmpty()).orElseThrow(() -> error("it needs +" + key));
    }

    boolean flag(String key) throws FactoryException {
        Optional<String> value = text(key);
        if (value.isPresent() && !value.get().isEmpty()) {
            throw error("+" + key + " takes no value");
        }
        return value.isPresent();
    }

    double number(String key) throws FactoryException {
        return numbers(key, 1)[0];
    }

    double number(String key, double absent) throws FactoryException {
        return has(key) ? number(key) : absent;
    }

    double[] numbers(String key, int count) throws FactoryException {
        String[] words = required(key).split(",", -1);
        if (words.length != count) {
            throw error("+" + key + " has " + words.length + " numbers, and needs " + count);
        }
        double[] numbers = new double[count];
        for (int k = 0; k < count; k++) {
            numbers[k] = RawText.isNumber(words[k]) ? Double.parseDouble(words[k]) : Double.NaN;
            if (!Double.isFinite(numbers[k])) {
                throw error("+" + key + ": " + quote(words[k]) + " is not a number");
            }
        }
        return numbers;
    }

    /** The value, which must be one of these. The first is the default. */
    String choice(String key, String... choices) throws FactoryException {
        String value = text(key).orElse(choices[0]);
        if (!List.of(choices).contains(value)) {
            throw error("+" + key + " is " + quote(value) + ", and must be " + String.join(" or ", choices));
        }
        return value;
    }

    /** Those that are wanted, as a PROJ string. */
    String take(Predicate<String> wanted) {
        Map<String, String> all = new LinkedHashMap<>(whole == null ? Map.of() : whole.values);
        all.putAll(values);
        StringBuilder text = new StringBuilder();
        for (String key : all.keySet()) {
            if (wanted.test(key)) {
                String value = text(key).orElseThrow();
                text.append(" +").append(key).append(value.isEmpty() ? "" : "=" + value);
            }
        }
        return text.toString();
    }

    boolean isOwn(String key) {
        return values.containsKey(key);
    }

    /** Refuses the first that was not read. */
    void close() throws FactoryException {
        for (String key : PERVASIVE) {
            if (whole != null && whole.has(key) && !read.contains(key) && !is(ADAPTERS) && !is(BYSTANDERS)) {
                throw error("it cannot take the whole pipeline's +" + key + ". Give that to the steps that need it");
            }
        }
        for (String key : values.keySet()) {
            if (!read.contains(key)) {
                throw error(quote("+" + key) + " is not a parameter of "
                        + (values.containsKey("proj") ? "+proj=" + values.get("proj") : "any of its steps"));
            }
        }
    }

    FactoryException error(String problem) {
        return new FactoryException(title + ": " + problem);
    }

    FactoryException error(String problem, Exception cause) {
        return new FactoryException(title + ": " + problem, cause);
    }
}
