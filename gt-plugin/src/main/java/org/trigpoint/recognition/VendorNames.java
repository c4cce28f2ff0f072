package org.trigpoint.recognition;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which Oracle and Autodesk alter a datum's name. They are tried only when no name fits as it is. */
final class VendorNames {
    /** Oracle 9 cut names to this many characters. A space at the end may have been trimmed. */
    private static final int ORACLE_LENGTH = 26;

    private static final Pattern ORACLE_CODE = Pattern.compile("(?i)\\(EPSG[ _]ID[ _](\\d{4,5})\\)\\s*$");

    /**
     * Autodesk's CS-MAP has a name for each way of shifting a datum. It adds a revision ("DHDN/3", "Fahud_1", "NGO48b") or
     * a method ("OSGB-7P", "DHDN/BeTA"). Two digits are a year, as in "Pulkovo42/58", and make it another datum.
     */
    private static final Pattern AUTODESK_VARIANT = Pattern.compile(
            "([/_]\\d|/\\d?[a-z]|(?<=\\d\\d)[ab]|[-/](0\\d|[37]P[a-z]?(-\\d)?|MOD|Grid|GSB|BeTA|OSTN\\d\\d))$");

    /** It also drops the century: "Kalianpur37". */
    private static final Pattern AUTODESK_YEAR = Pattern.compile("(?<=[a-zA-Z])\\d\\d(?!\\d)");

    private static final Set<String> SMALL_WORDS = Set.of("of", "the", "de", "du");

    private VendorNames() {}

    /** The code in a name such as "OSGB 1936 (EPSG ID 6277)". */
    static Optional<Integer> statedCode(String name) {
        Matcher matcher = ORACLE_CODE.matcher(name);
        return matcher.find() ? Optional.of(Integer.valueOf(matcher.group(1))) : Optional.empty();
    }

    /** Every datum that the name could be an altered form of. */
    static List<KnownDatum> datums(String name, boolean vertical) {
        List<KnownDatum> autodesk = vertical ? List.of() : byAutodesksName(name);
        return autodesk.isEmpty() ? byOraclesName(name, vertical) : autodesk;
    }

    private static List<KnownDatum> byAutodesksName(String name) {
        String bare = AUTODESK_VARIANT.matcher(name).replaceFirst("");
        List<KnownDatum> named = DatumTable.named(bare, false);
        return named.isEmpty() ? DatumTable.named(AUTODESK_YEAR.matcher(bare).replaceFirst("19$0"), false) : named;
    }

    private static List<KnownDatum> byOraclesName(String name, boolean vertical) {
        boolean cut = name.length() == ORACLE_LENGTH || name.length() == ORACLE_LENGTH - 1;
        if (!cut && name.indexOf('.') < 0) {
            return List.of();
        }
        List<String> words = significantWords(name);
        if (words.stream().allMatch(word -> word.endsWith("."))) {
            return List.of();
        }
        boolean midWord = name.length() == ORACLE_LENGTH;
        String start = words.get(0).replace(".", "");
        return DatumTable.withInitial(start.charAt(0)).stream()
                .filter(datum -> datum.isVertical() == vertical)
                .filter(datum -> datum.names().stream()
                        .filter(full -> full.regionMatches(true, 0, start, 0, start.length()))
                        .anyMatch(full -> shortens(words, significantWords(full), cut, midWord)))
                .toList();
    }

    private static List<String> significantWords(String name) {
        return Names.words(name).stream()
                .filter(word -> !SMALL_WORDS.contains(word))
                .toList();
    }

    private static boolean shortens(List<String> words, List<String> full, boolean cut, boolean midWord) {
        if (cut ? words.size() > full.size() : words.size() != full.size()) {
            return false;
        }
        for (int k = 0; k < words.size(); k++) {
            String word = words.get(k);
            String stem = word.replace(".", "");
            boolean partial =
                    (word.endsWith(".") && Character.isLetter(word.charAt(0))) || (midWord && k == words.size() - 1);
            if (!(partial ? full.get(k).startsWith(stem) : full.get(k).equals(word))) {
                return false;
            }
        }
        return true;
    }
}
