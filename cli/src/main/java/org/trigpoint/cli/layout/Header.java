package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trigpoint.cli.text.Row;
import org.trigpoint.cli.text.Utf8OrBytes;

/** A row read as column names, each taken apart into words: "OSGB36_Eastings (m)" is osgb, eastings, m. */
final class Header {
    private static final int LONGEST_NAME = 200;
    private static final Charset CENTRAL_EUROPEAN = Charset.forName("windows-1250");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

    /** Words that qualify a coordinate without making it another thing. */
    private static final Set<String> QUALIFIERS = words("etrs etrf wgs osgb os bng ng ig itm irish tm rd dhdn gk utm"
            + " jtsk sjtsk epsg gps gnss grid national coord coords coordinate coordinates coordinaat koordinate"
            + " souradnice suradnica point pos position centroid m metre metres meter meters km ft feet in deg degree"
            + " degrees decimal dec dd dms ortho orthometric ellipsoid ellipsoidal ell geodetic geo");

    private final Row row;
    private final List<List<String>> words;

    Header(Row row) {
        this.row = row;
        words = row.cells().stream().map(Header::split).toList();
    }

    static Set<String> words(String spaced) {
        return Set.copyOf(Arrays.asList(spaced.split(" ", -1)));
    }

    static List<String> split(String name) {
        if (name.length() > LONGEST_NAME) {
            return List.of();
        }
        // Once its accents are gone, a German or Dutch name reads the same in this code page as in its own.
        String decomposed = Normalizer.normalize(Utf8OrBytes.readable(name, CENTRAL_EUROPEAN), Normalizer.Form.NFKD);
        return BETWEEN_WORDS
                .splitAsStream(ACCENTS.matcher(decomposed).replaceAll(""))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    Row row() {
        return row;
    }

    List<String> wordsOf(int column) {
        return column >= 0 && column < words.size() ? words.get(column) : List.of();
    }

    /** The columns called by one of these names and nothing else of weight. */
    List<Integer> called(Set<String> names) {
        return matching(name -> names.contains(String.join("", name))
                || names.contains(String.join(
                        "",
                        name.stream().filter(word -> !QUALIFIERS.contains(word)).toList())));
    }

    /** The columns that have one of these words among others, like "start easting". */
    List<Integer> mentioning(Set<String> names) {
        return matching(name -> name.stream().anyMatch(names::contains));
    }

    /** The columns with the name that the user typed. Case matters only where it tells two apart. */
    List<Integer> typedAs(String name) {
        List<Integer> exact = IntStream.range(0, row.width())
                .filter(column -> row.cell(column).strip().equals(name))
                .boxed()
                .toList();
        return !exact.isEmpty()
                ? exact
                : IntStream.range(0, row.width())
                        .filter(column ->
                                Utf8OrBytes.readable(row.cell(column)).strip().equalsIgnoreCase(name.strip()))
                        .boxed()
                        .toList();
    }

    private List<Integer> matching(Predicate<List<String>> test) {
        return IntStream.range(0, words.size())
                .filter(column -> test.test(words.get(column)))
                .boxed()
                .toList();
    }

    String describe(List<Integer> columns) {
        return String.join(
                " and ",
                columns.stream()
                        .limit(5)
                        .map(column -> quote(row.cell(column).strip()))
                        .toList());
    }
}
