package org.trigpoint.catalogue;

import static org.junit.Assert.assertEquals;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.trigpoint.grid.store.KnownGrid;

/** The manual's table of countries is made from the catalogue. After a change, copy it from target/countries.md. */
public class CountryTableTest {
    private static final String HEADER =
            """
            | Code | Country | Positions from | Heights | In the JAR | Verified against the agency | Against PROJ alone | Never run |
            |---|---|---|---|---|---|---|---|
            """;

    @Test
    public void theManualHasTheCataloguesTable() throws Exception {
        String table = HEADER
                + Catalogue.get().countries().stream()
                        .map(CountryTableTest::row)
                        .collect(Collectors.joining());
        Files.writeString(Path.of("target/countries.md"), table);
        String manual = Files.readString(Path.of("../docs/reference/countries.md"));
        int start = manual.indexOf(HEADER);
        assertEquals(table, start < 0 ? "" : manual.substring(start, manual.indexOf("\n\n", start) + 1));
    }

    private static String row(Country country) {
        List<Link> links = Catalogue.get().links(country);
        return Stream.of(
                        "`" + country.code() + "`",
                        country.title(),
                        list(links.stream().filter(link -> !link.isVertical()).map(link -> link.source()
                                .title())),
                        list(links.stream()
                                .filter(Link::isVertical)
                                .flatMap(link -> link.kind() == Link.Kind.HEIGHT
                                        ? Stream.of(link.target())
                                        : Stream.of(link.source(), link.target()))
                                .map(Link.Datum::title)),
                        names(links, CountryTableTest::isCommitted),
                        names(links, link -> link.checkedAgainst().equals("agency")),
                        names(links, link -> link.checkedAgainst().equals("PROJ")),
                        names(links, link -> link.checkedAgainst().isEmpty()))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    /** Whether it needs no download. */
    private static boolean isCommitted(Link link) {
        List<String> files = List.of(new File("../grids").list());
        return link.grids().stream().allMatch(grid -> files.stream()
                .anyMatch(file -> KnownGrid.forFileName(file).equals(Optional.of(grid))));
    }

    /** PROJ-data's names, less the country and agency that start them. */
    private static String names(List<Link> links, Predicate<Link> wanted) {
        return list(links.stream().filter(wanted).map(link -> link.name()
                .replaceFirst("^[a-z]{2}_(que_mern|[a-z]+)_", "")
                .replace("_", "\\_")));
    }

    private static String list(Stream<String> words) {
        return words.distinct().collect(Collectors.joining(", "));
    }
}
