package org.trigpoint.tools.download;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trigpoint.grid.store.KnownGrid;

/** The words by which people ask the command and the build for grids. */
public final class GridChoice {
    private GridChoice() {}

    /**
     * Each name is a grid's id or file name, a country's code, {@code core} or {@code all}, in any case.
     *
     * @throws IllegalArgumentException for any other
     */
    public static List<KnownGrid> named(List<String> names) {
        return names.stream()
                .flatMap(name -> named(name.strip()).stream())
                .distinct()
                .toList();
    }

    private static List<KnownGrid> named(String name) {
        String word = name.toLowerCase(Locale.ROOT);
        if (word.equals("all") || word.equals("core")) {
            return word.equals("all") ? KnownGrid.all() : KnownGrid.core();
        }
        Optional<KnownGrid> one = KnownGrid.find(name).or(() -> KnownGrid.forCitedName(name));
        // PROJ-data's file names say uk, where ISO 3166 says gb.
        String country = word.equals("uk") ? "gb" : word;
        List<KnownGrid> grids = one.map(List::of).orElseGet(() -> KnownGrid.all().stream()
                .filter(grid -> grid.country().equals(country))
                .toList());
        if (grids.isEmpty()) {
            throw new IllegalArgumentException('"' + name.replaceAll("\\p{Cc}", "?")
                    + "\" is neither a grid, as 'trigpoint grids list COUNTRY' names them, nor one of the countries "
                    + String.join(" ", countries()));
        }
        return grids;
    }

    public static List<String> countries() {
        return KnownGrid.all().stream()
                .map(KnownGrid::country)
                .distinct()
                .sorted()
                .toList();
    }
}
