package org.trigpoint.cli.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row of {@code words.tsv}, which explains the columns. */
record Words(int rank, String kind, Set<String> words, Set<String> partner) {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    static final List<Words> ROWS = read();
    private static final Set<String> ALL = ROWS.stream()
            .flatMap(row -> Stream.concat(row.words.stream(), row.partner.stream()))
            .collect(Collectors.toSet());

    static Stream<Words> rows(String kind) {
        return ROWS.stream().filter(row -> row.kind.equals(kind));
    }

    static Set<String> of(String kind) {
        return rows(kind).flatMap(row -> row.words.stream()).collect(Collectors.toSet());
    }

    static Set<String> of(String kind, int rank) {
        return rows(kind)
                .filter(row -> row.rank == rank)
                .flatMap(row -> row.words.stream())
                .collect(Collectors.toSet());
    }

    static boolean isKnown(String word) {
        return ALL.contains(word);
    }

    static String withoutAccents(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    }

    private static List<Words> read() {
        try (InputStream in = Objects.requireNonNull(Words.class.getResourceAsStream("words.tsv"))) {
            return withoutAccents(new String(in.readAllBytes(), UTF_8))
                    .toLowerCase(Locale.ROOT)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .map(cells -> new Words(
                            Integer.parseInt(cells[0]), cells[2], spaced(cells[3]), spaced(cells[cells.length - 1])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Set<String> spaced(String words) {
        return Set.copyOf(List.of(words.split(" ", -1)));
    }
}
