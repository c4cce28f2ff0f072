package org.trigpoint.national;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** The names of one datum. They match in any letter case or punctuation, with or without accents and ESRI's "D_". */
public final class Names {
    private static final Names PLACEHOLDERS = new Names("", "unknown", "unnamed", "user-defined", "not specified");

    private final Set<String> keys = new HashSet<>();

    Names(String... names) {
        Arrays.stream(names).map(Names::key).forEach(keys::add);
    }

    /** Whether a name only says that the writer had none. */
    public static boolean isPlaceholder(String name) {
        return PLACEHOLDERS.matches(name) || key(name).startsWith("unknown");
    }

    public boolean matches(String name) {
        return keys.contains(key(name));
    }

    private static String key(String name) {
        String plain = name.chars().allMatch(c -> c < 128) ? name : Normalizer.normalize(name, Normalizer.Form.NFD);
        StringBuilder key = new StringBuilder();
        for (int k = prefixLength(plain); k < plain.length(); k++) {
            char c = plain.charAt(k);
            if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        String ensemble = "ensemble";
        int suffix = key.length() - ensemble.length();
        return suffix > 0 && key.indexOf(ensemble, suffix) >= 0 ? key.substring(0, suffix) : key.toString();
    }

    private static int prefixLength(String name) {
        for (String prefix : new String[] {"D", "GCS"}) {
            int length = prefix.length();
            if (name.length() > length
                    && name.regionMatches(true, 0, prefix, 0, length)
                    && !Character.isLetterOrDigit(name.charAt(length))) {
                return length;
            }
        }
        return 0;
    }
}
