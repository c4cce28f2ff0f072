package org.trigpoint.code.factory;

import java.util.List;
import java.util.Locale;
import org.trigpoint.national.Installation;

/** Reads {@code trigpoint.disable} by itself, since decoding a code must not make the grids be looked for. */
final class Switches {
    static final String ALL = "all";
    static final String CORRECTIONS = "corrections";

    private Switches() {}

    static boolean isOff(String word) {
        String setting = System.getProperty(Installation.DISABLE_PROPERTY, "");
        List<String> words = List.of(setting.toLowerCase(Locale.ROOT).split("[,;\\s]+", -1));
        return words.contains(word) || words.contains(ALL);
    }
}
