package org.trigpoint.cli.crs;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trigpoint.code.Area;
import org.trigpoint.code.CodeEntry;
import org.trigpoint.code.CodeIndex;
import org.trigpoint.geodesy.Region;
import org.trigpoint.place.AreaTable;
import org.trigpoint.place.Places;
import org.trigpoint.place.Territory;

/** Finds CRSs by the words of their names and areas, and by place. */
public final class CrsSearch {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final List<String> AUTHORITIES = List.of("EPSG", "OGC", "IGNF", "ESRI");

    /** How an area stands to a point in its box. */
    private enum Claim {
        /** It names the point's country or state. */
        OWN,
        /** It names none, like the world's, or the point is at sea. */
        UNKNOWN,
        NEIGHBOURS
    }

    private final List<String> wanted;
    private final boolean deprecated;
    private final Map<CodeEntry, Boolean> usual = new HashMap<>();

    public CrsSearch(String words, boolean deprecated) {
        wanted = words(words);
        this.deprecated = deprecated;
    }

    public List<CodeEntry> anywhere() {
        return matches()
                .sorted(Comparator.comparing(CodeEntry::isDeprecated)
                        .thenComparing(entry -> !words(entry.name()).equals(wanted))
                        .thenComparing(entry -> Collections.indexOfSubList(words(entry.name()), wanted) < 0)
                        .thenComparing(entry -> !mentions(entry.name()))
                        .thenComparing(entry -> !isUsual(entry))
                        .thenComparingInt(entry -> AUTHORITIES.indexOf(entry.authority()))
                        .thenComparingInt(entry -> entry.name().length()))
                .toList();
    }

    /**
     * The usual CRSs first, and last the neighbours' whose box holds the point. Within each group, the country's own come
     * first, and those on modern datums, from the smallest area to the largest.
     */
    public List<CodeEntry> at(double latitude, double longitude) {
        Map<Area, Claim> claims = new HashMap<>();
        Function<CodeEntry, Claim> claim =
                entry -> claims.computeIfAbsent(entry.area(), area -> claim(area, latitude, longitude));
        return matches()
                .filter(entry -> entry.area().contains(latitude, longitude))
                .sorted(Comparator.comparing(CodeEntry::isDeprecated)
                        .thenComparing(entry -> claim.apply(entry) == Claim.NEIGHBOURS)
                        .thenComparing(entry -> !isUsual(entry))
                        .thenComparing(claim)
                        .thenComparingInt(entry -> AUTHORITIES.indexOf(entry.authority()))
                        .thenComparing(entry -> !entry.kind().isHorizontal())
                        .thenComparing(entry -> !isUsual(entry) && !entry.isOnModernDatum())
                        .thenComparing(entry -> entry.kind() != CodeEntry.Kind.PROJECTED)
                        .thenComparingDouble(entry -> entry.area().size()))
                .toList();
    }

    private boolean isUsual(CodeEntry entry) {
        return usual.computeIfAbsent(entry, UsualCrss::has);
    }

    private static Claim claim(Area area, double latitude, double longitude) {
        Territory territory =
                AreaTable.named(area.name(), new Region(area.west(), area.south(), area.east(), area.north()));
        if (territory.weight(longitude, latitude) == 0) {
            return Claim.NEIGHBOURS;
        }
        if (territory.units().isEmpty()) {
            return territory.isSea() ? Claim.OWN : Claim.UNKNOWN;
        }
        // A territory reaches a few kilometres past its border.
        String unit = Places.unitAt(longitude, latitude).orElse("") + "-";
        return territory.units().stream().anyMatch(named -> unit.startsWith(named + "-")) ? Claim.OWN : Claim.UNKNOWN;
    }

    private Stream<CodeEntry> matches() {
        return CodeIndex.all().stream()
                .filter(entry -> deprecated || !entry.isDeprecated())
                .filter(entry -> wanted.isEmpty()
                        || mentions(String.join(
                                " ",
                                entry.code(),
                                entry.name(),
                                entry.area().name(),
                                String.join(" ", entry.otherNames()))));
    }

    /** A word may be the start of another, but zone 3 is not zone 32. */
    private boolean mentions(String text) {
        List<String> words = words(text);
        return wanted.stream()
                .allMatch(word -> (word.length() < 3 || Character.isDigit(word.charAt(0)))
                        ? words.contains(word)
                        : words.stream().anyMatch(any -> any.startsWith(word)));
    }

    private static List<String> words(String text) {
        String plain =
                ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        return BETWEEN_WORDS
                .splitAsStream(plain.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
