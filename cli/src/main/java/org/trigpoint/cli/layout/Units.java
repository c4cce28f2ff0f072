package org.trigpoint.cli.layout;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Axis;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Row;

/** The units that a table states. Heights are converted, but positions in another unit suggest another CRS. */
final class Units {
    private static final Set<String> OTHER_ANGLES = Words.spaced("rad radian radians gon gons grads grades");
    private static final Set<String> DEGREES = Words.spaced("deg degree degrees dd dms");
    private static final Set<String> LENGTHS = Words.of("unit");

    private Units() {}

    /** The row of units below the header, if there is one. */
    static @Nullable Row rowOf(Table table) {
        Header header = table.header();
        List<Row> rows = table.sample().rows();
        int below = header == null ? rows.size() : rows.indexOf(header.row()) + 1;
        if (below == rows.size()) {
            return null;
        }
        Row row = rows.get(below);
        boolean named = isUnit(row.cell(table.columns().east()))
                && isUnit(row.cell(table.columns().north()));
        boolean onlyUnits = row.fault() == null
                && row.cells().stream()
                        .allMatch(cell -> isUnit(cell) || cell.strip().matches("-?"));
        return named || onlyUnits ? row : null;
    }

    private static boolean isUnit(String cell) {
        List<String> words = Header.split(cell);
        return cell.chars().noneMatch(Character::isDigit)
                && (Numbers.tidy(cell).matches("[\\[(]?°[\\])]?")
                        || LENGTHS.contains(String.join("", words))
                        || (!words.isEmpty()
                                && words.stream()
                                        .allMatch(word -> LENGTHS.contains(word)
                                                || DEGREES.contains(word)
                                                || OTHER_ANGLES.contains(word))));
    }

    /** How many of the axis's units make the one that these words name, or NaN. Plain feet are the axis's, if it has feet. */
    static double scale(List<String> words, Axis axis) {
        List<String> names = Stream.concat(
                        words.stream(), IntStream.range(1, words.size()).mapToObj(i -> words.get(i - 1) + words.get(i)))
                .toList();
        return Words.rows("unit")
                .filter(unit -> names.stream().anyMatch(unit.words()::contains))
                .mapToDouble(
                        unit -> Double.parseDouble(unit.partner().iterator().next()) / axis.unitSize())
                .map(scale -> Math.abs(scale - 1) < 1e-4 ? 1 : scale)
                .findFirst()
                .orElse(Double.NaN);
    }

    static void checkPosition(Table table, Header names) {
        for (Axis axis : table.source().axes()) {
            if (axis.role() == Role.HEIGHT && !table.source().isGeocentric()) {
                continue;
            }
            for (String word : names.wordsOf(table.columns().of(axis.role()))) {
                if (axis.angular()
                        ? axis.inDegrees() && OTHER_ANGLES.contains(word)
                        : LENGTHS.contains(word) && scale(List.of(word), axis) != 1) {
                    throw new InputException("line " + names.row().line() + " gives the " + axis.name() + " in " + word
                            + ", which is not the unit of " + table.source().title() + ": convert the column first");
                }
            }
        }
    }

    /** What brings the heights to the unit of the source. */
    static double heightScale(Table table, @Nullable Row units) {
        int column = table.columns().height();
        if (column < 0 || table.source().isGeocentric()) {
            return 1;
        }
        Axis axis = table.source().axis(Role.HEIGHT);
        String given = table.hints().heightUnit();
        if (given != null) {
            double scale = scale(Header.split(given), axis);
            if (Double.isNaN(scale)) {
                throw new InputException("--height-unit must be m, cm, mm, km, ft or ftUS");
            }
            return scale;
        }
        for (Header names : new Header[] {units == null ? null : new Header(units), table.header()}) {
            double scale = names == null ? Double.NaN : scale(names.wordsOf(column), axis);
            if (names != null && !Double.isNaN(scale)) {
                if (scale != 1) {
                    table.note("the heights are converted from the unit of " + names.describe(List.of(column))
                            + " to that of " + table.source().label() + "; --height-unit names another");
                }
                return scale;
            }
        }
        return 1;
    }
}
