package org.trigpoint.catalogue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trigpoint.catalogue.Link.Option;
import org.trigpoint.grid.store.KnownGrid;

/** What the catalogue's rows mean. */
final class Rows {
    private static final Set<String> CHECKS = Set.of("", "agency", "PROJ");
    private static final int FALLBACK_WORDS = 9;

    private Rows() {}

    static Country country(Row row) {
        String origin = row.cell("example");
        String grid = row.cell("grid");
        Country.Example example = origin.isEmpty()
                ? null
                : new Country.Example(
                        origin,
                        grid.isEmpty() ? null : row.grid(grid),
                        point(row, "from"),
                        point(row, "to"),
                        row.number(row.text("tolerance")));
        return new Country(
                row.text("code"),
                row.text("name"),
                row.text("procedure"),
                row.code(row.text("crs")),
                row.box(),
                example);
    }

    private static Country.Point point(Row row, String column) {
        List<String> words = Row.words(row.text(column));
        row.require(words.size() == 3, "a point is a CRS's code, then east and north");
        return new Country.Point(row.code(words.get(0)), row.number(words.get(1)), row.number(words.get(2)));
    }

    static Link link(Row row, Set<String> countries) {
        List<KnownGrid> grids = new ArrayList<>();
        for (String id : Row.words(row.cell("grids"))) {
            grids.add(row.grid(id));
        }
        String name = row.cell("name");
        row.require(!name.isEmpty() || grids.size() == 1, "a link needs a name, or one grid to be called after");
        String accuracy = row.cell("accuracy");
        Link link = new Link(
                Row.words(row.text("country")),
                row.choice(Link.Kind.values(), row.text("kind")),
                datum(row, "source"),
                datum(row, "target"),
                row.text("step"),
                grids,
                name.isEmpty() ? grids.get(0).id() : name,
                accuracy.isEmpty() ? Double.NaN : row.number(accuracy),
                row.box(),
                row.text("area"),
                row.cell("checked"),
                row.codes("epsg"),
                options(row));
        row.require(countries.containsAll(link.countries()), "its country is not in countries.tsv");
        row.require(CHECKS.contains(link.checkedAgainst()), "it is checked against \"agency\", \"PROJ\" or nothing");
        row.require(link.source().code() != link.target().code(), "it links a datum to itself");
        row.require(!link.isGrid() || grids.size() == 1, "a grid step takes one grid");
        row.require(
                link.isGrid() || (link.isAlways() && !link.isVertical()),
                "a step is a grid, a reversed grid, or a procedure for positions that runs always");
        row.require(
                link.isVertical() || link.options().containsKey(Option.FALLBACK) == (link.isGrid() && link.isAlways()),
                "a grid has a fallback of its own if it runs always, and only then");
        return link;
    }

    private static Link.Datum datum(Row row, String column) {
        String cell = row.text(column);
        int space = cell.indexOf(' ');
        row.require(space > 0, "a datum is its EPSG code, then its name");
        return new Link.Datum(row.code(cell.substring(0, space)), cell.substring(space + 1));
    }

    private static Map<Option, String> options(Row row) {
        Map<Option, String> options = new EnumMap<>(Option.class);
        for (String setting : row.cell("options").split(";", -1)) {
            if (!setting.isBlank()) {
                String[] parts = setting.strip().split("=", 2);
                options.put(row.choice(Option.values(), parts[0]), parts.length > 1 ? parts[1] : "");
            }
        }
        for (String word : Row.words(options.getOrDefault(Option.VIA, ""))) {
            row.code(word);
        }
        List<String> fallback = Row.words(options.getOrDefault(Option.FALLBACK, ""));
        row.require(
                fallback.isEmpty() || fallback.size() == FALLBACK_WORDS,
                "a fallback is a name, an accuracy and seven parameters");
        for (int k = 1; k < fallback.size(); k++) {
            row.number(fallback.get(k));
        }
        return options;
    }
}
