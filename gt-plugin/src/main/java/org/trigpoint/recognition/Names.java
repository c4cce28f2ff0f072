package org.trigpoint.recognition;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Compares datums' names in any letter case or punctuation, with or without accents and ESRI's "D_". */
final class Names {
    private static final Set<String> PLACEHOLDERS = Set.of("", "unnamed", "userdefined", "custom", "undefined");

    private static final String ENSEMBLE = "ensemble";

    private static final Pattern HEIGHT_OR_DEPTH =
            Pattern.compile("(?i)[ _](height|depth)([ _]+\\(?(m|ft|ftUS|ftIntl)\\)?)?$");

    private Names() {}

    /** Whether a name only says that the writer had none. */
    static boolean isPlaceholder(String name) {
        String key = key(name);
        return PLACEHOLDERS.contains(key) || key.startsWith("unknown") || key.startsWith("notspecified");
    }

    /** Equal for two spellings of one name. A plus sign counts, since CH1903+ is not CH1903. */
    static String key(String name) {
        char[] plain = plain(name);
        int length = 0;
        for (char c : plain) {
            if (c >= 'A' && c <= 'Z') {
                plain[length++] = (char) (c - 'A' + 'a');
            } else if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '+') {
                plain[length++] = c;
            } else if (c >= 128 && Character.isLetterOrDigit(c)) {
                plain[length++] = Character.toLowerCase(c);
            }
        }
        String key = new String(plain, 0, length);
        return length > ENSEMBLE.length() && key.endsWith(ENSEMBLE)
                ? key.substring(0, length - ENSEMBLE.length())
                : key;
    }

    /** In lower case. A word that a full stop shortens keeps it. */
    static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (char c : plain(name + " ")) {
            if (Character.isLetterOrDigit(c) || c == '+') {
                word.append(Character.toLowerCase(c));
            } else if (word.length() > 0 && Character.getType(c) != Character.NON_SPACING_MARK) {
                words.add(c == '.' ? word + "." : word.toString());
                word.setLength(0);
            }
        }
        return words;
    }

    /** A vertical CRS's name less "height" or "depth" and the unit, which leaves its datum's. */
    static String withoutAxis(String name) {
        return HEIGHT_OR_DEPTH.matcher(name).replaceFirst("");
    }

    private static char[] plain(String name) {
        String bare = name.substring(Math.max(prefixLength(name, "D"), prefixLength(name, "GCS")));
        char[] chars = bare.toCharArray();
        for (char c : chars) {
            if (c >= 128) {
                return Normalizer.normalize(bare, Normalizer.Form.NFD).toCharArray();
            }
        }
        return chars;
    }

    private static int prefixLength(String name, String prefix) {
        int length = prefix.length();
        return name.length() > length
                        && name.regionMatches(true, 0, prefix, 0, length)
                        && !Character.isLetterOrDigit(name.charAt(length))
                ? length
                : 0;
    }
}
