package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trigpoint.cli.text.Row;
import org.trigpoint.cli.text.Utf8OrBytes;

/** A row read as column names, each taken apart into words: "OSGB36_Eastings (m)" is osgb, eastings, m. */
final class Header {
    private static final int LONGEST_NAME = 200;
    /** Tried in turn on a header that is not UTF-8, only to recognise its words. */
    private static final List<Charset> CODE_PAGES = Stream.of(
                    "windows-1250", "windows-1252", "windows-1257", "windows-31j", "IBM850", "x-MacRoman")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

    private static final Set<String> QUALIFIERS = Words.of("qualifier");

    private final Row row;
    private final List<List<String>> words;

    Header(Row row) {
        this.row = row;
        words = !Utf8OrBytes.hasStrayBytes(row.text())
                ? row.cells().stream().map(Header::split).toList()
                : CODE_PAGES.stream()
                        .map(page -> row.cells().stream()
                                .map(cell -> split(Utf8OrBytes.decoded(cell, page)))
                                .toList())
                        .max(Comparator.comparingLong(names -> names.stream()
                                .filter(name ->
                                        name.stream().anyMatch(word -> word.length() > 1 && Words.isKnown(word)))
                                .count()))
                        .orElseThrow();
    }

    static List<String> split(String name) {
        if (name.length() > LONGEST_NAME) {
            return List.of();
        }
        return BETWEEN_WORDS
                .splitAsStream(Words.withoutAccents(name))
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
