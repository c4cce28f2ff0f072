package org.trigpoint.pipeline;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trigpoint.geodesy.Ellipsoid;

/** The words of pipelines' steps. A list of steps takes and gives degrees, as our own transforms do. */
final class Phrases {
    static final String TO_RADIANS = "+proj=unitconvert +xy_in=deg +xy_out=rad";
    static final String TO_DEGREES = "+proj=unitconvert +xy_in=rad +xy_out=deg";
    static final String PUSH = "+proj=push +v_3";
    static final String POP = "+proj=pop +v_3";
    static final String AT_ZERO = "+proj=set +v_3=0";
    static final String SWAP = "+proj=axisswap +order=2,1";

    private static final String INVERSE = "+inv ";

    /** Fewer than a double has, so that its rounding does not show. They leave 0.1 micrometres on the Earth. */
    private static final MathContext DIGITS = new MathContext(14);

    private Phrases() {}

    /** A parameter with a space before it; nothing if it has its default. */
    static String key(String name, double value, double byDefault) {
        String text = new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString();
        return Double.parseDouble(text) == byDefault ? "" : " +" + name + "=" + text;
    }

    static String cart(Ellipsoid ellipsoid) {
        return "+proj=cart" + figure(ellipsoid);
    }

    static String figure(Ellipsoid ellipsoid) {
        return key("a", ellipsoid.semiMajor(), 0) + key("b", ellipsoid.semiMinor(), 0);
    }

    static List<String> onAngles(String... steps) {
        return joined(List.of(TO_RADIANS), List.of(steps), List.of(TO_DEGREES));
    }

    /** @param planar whether the point is taken at height 0, and keeps its z */
    static List<String> throughGeocentric(Ellipsoid source, String shift, Ellipsoid target, boolean planar) {
        List<String> trip = List.of(cart(source), shift, inverse(cart(target)));
        return onAngles((planar ? joined(List.of(PUSH, AT_ZERO), trip, List.of(POP)) : trip).toArray(String[]::new));
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    static List<String> joined(List<String>... parts) {
        return Stream.of(parts).flatMap(List::stream).toList();
    }

    static List<String> inverse(List<String> steps) {
        List<String> back = new ArrayList<>();
        for (String step : steps) {
            // The height is set just after it is pushed, whichever way the steps are taken.
            if (step.equals(POP) && steps.contains(AT_ZERO)) {
                back.add(0, AT_ZERO);
            }
            if (!step.equals(AT_ZERO)) {
                back.add(0, inverse(step));
            }
        }
        return back;
    }

    static String inverse(String step) {
        return switch (step) {
            case TO_RADIANS -> TO_DEGREES;
            case TO_DEGREES -> TO_RADIANS;
            case PUSH -> POP;
            case POP -> PUSH;
            case SWAP -> SWAP;
            default -> step.startsWith(INVERSE) ? step.substring(INVERSE.length()) : INVERSE + step;
        };
    }

    /** Without the steps that undo each other. */
    static List<String> tidied(List<String> steps) {
        List<String> kept = new ArrayList<>();
        for (String step : steps) {
            String last = kept.isEmpty() ? "" : kept.get(kept.size() - 1);
            if (last.equals(inverse(step)) && !last.equals(POP)) {
                kept.remove(kept.size() - 1);
            } else {
                kept.add(step);
            }
        }
        return kept;
    }

    static String pipeline(List<String> steps) {
        return "+proj=pipeline +step " + (steps.isEmpty() ? "+proj=noop" : String.join(" +step ", steps));
    }
}
