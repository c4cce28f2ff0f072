package org.trigpoint.grid.format;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.trigpoint.grid.GridKind;

/**
 * What one form of a grid holds, such as {@code geographic-shift x=5..16 y=46.5..56 values=-9..-1,-7..-2}. The bounds
 * lie a little outside the real grid's. Those that are left out are the widest that suit the kind.
 */
record Expected(GridKind kind, Range x, Range y, List<Range> bands, Set<Trait> traits) {
    record Range(double min, double max) {
        boolean holds(double from, double to) {
            return from >= min && to <= max;
        }

        static Range parse(String text) {
            int dots = text.indexOf("..");
            Range range = dots < 0
                    ? new Range(0, 0)
                    : new Range(
                            Double.parseDouble(text.substring(0, dots)), Double.parseDouble(text.substring(dots + 2)));
            if (!(range.min < range.max)) {
                throw new IllegalArgumentException(text + " is not a range such as -1..2.5");
            }
            return range;
        }
    }

    enum Trait {
        /** Some nodes may have no value. */
        GAPS,
        /** Heights are given in cells that lack some corners, as PROJ does. Implies gaps. */
        PART_CELLS,
        /** The real shifts are tens of metres, so a node with two zeros is padding. Implies gaps. */
        ZERO_PADDED,
        /** It samples a polynomial that runs wild far from land: values out of range are gaps, not damage. */
        RUNAWAY,
        /** Said here because an embedded copy's own metadata may not. */
        BIQUADRATIC,
        /** PROJ's TIFFs take the Irish .gri header's 0.013333 literally, which puts their northern edge 14 m too far south. */
        IRISH_SPACING
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    boolean masks() {
        return has(Trait.ZERO_PADDED) || has(Trait.RUNAWAY);
    }

    boolean allowsGaps() {
        return has(Trait.GAPS) || has(Trait.PART_CELLS) || masks();
    }

    static Expected parse(String text) {
        String[] words = text.strip().split(" ", -1);
        Expected widest = widest(named(GridKind.values(), words[0]));
        Range x = widest.x;
        Range y = widest.y;
        List<Range> bands = widest.bands;
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        for (String word : List.of(words).subList(1, words.length)) {
            String value = word.substring(word.indexOf('=') + 1);
            if (word.startsWith("x=")) {
                x = Range.parse(value);
            } else if (word.startsWith("y=")) {
                y = Range.parse(value);
            } else if (word.startsWith("values=")) {
                bands = new ArrayList<>();
                for (String range : value.split(",", -1)) {
                    bands.add(Range.parse(range));
                }
            } else {
                traits.add(named(Trait.values(), word));
            }
        }
        if (bands.size() != widest.bands.size()) {
            throw new IllegalArgumentException(words[0] + " takes " + widest.bands.size() + " ranges of values");
        }
        Expected expected = new Expected(widest.kind, x, y, bands, traits);
        if ((expected.masks() || expected.has(Trait.BIQUADRATIC)) && !widest.kind.isShift()) {
            throw new IllegalArgumentException("only a horizontal shift can be padded, runaway or biquadratic");
        }
        return expected;
    }

    static Expected widest(GridKind kind) {
        // Wide enough for a shift that includes a change of prime meridian, such as Ferro's 17 degrees 40.
        Range seconds = new Range(-72_000, 72_000);
        Range metres = new Range(-1e7, 1e7);
        Range translation = new Range(-1000, 1000);
        Range height = new Range(-1000, 1000);
        List<Range> bands =
                switch (kind) {
                    case GEOGRAPHIC_SHIFT -> List.of(seconds, seconds);
                    case GEOCENTRIC_SHIFT, VELOCITY, DISPLACEMENT, DEFORMATION_MODEL ->
                        List.of(translation, translation, translation);
                    case PROJECTED_SHIFT, SHIFT_TRIANGULATION -> List.of(metres, metres);
                    case GEOGRAPHIC_HEIGHT, HEIGHT_TRIANGULATION -> List.of(height);
                    case PROJECTED_HEIGHT -> List.of(height, new Range(0, 16));
                };
        Range plane = new Range(-1e8, 1e8);
        Set<Trait> traits = kind == GridKind.GEOCENTRIC_SHIFT ? Set.of() : Set.of(Trait.GAPS);
        return kind.isGeographic()
                ? new Expected(kind, new Range(-361, 361), new Range(-91, 91), bands, traits)
                : new Expected(kind, plane, plane, bands, traits);
    }

    private static <E extends Enum<E>> E named(E[] choices, String word) {
        for (E choice : choices) {
            if (choice.name().toLowerCase(Locale.ROOT).replace('_', '-').equals(word)) {
                return choice;
            }
        }
        throw new IllegalArgumentException("the word \"" + word + "\" is not known there");
    }
}
