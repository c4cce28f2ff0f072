package org.trigpoint.cli.layout;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.trigpoint.cli.layout.Columns.Form;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.InputException;

/** What a header says of its angles besides which is which: "Longitude (W)", "lat (DD.MMSS)". */
final class AngleNames {
    private static final Set<String> QUALIFIERS = Words.of("qualifier");

    private AngleNames() {}

    /** Refuses minutes that are in the next column, or among the digits of a plain number. */
    static void refuseMinutes(Table table, Header header) {
        Columns columns = table.columns();
        if (!hasAngles(table)) {
            return;
        }
        int after = columns.north() + 1;
        if (after != columns.east()
                && after != columns.height()
                && (has(header, after, Words.of("minutes"))
                        || header.wordsOf(after).equals(List.of("lat", "m")))
                && table.sample().mostly(columns.north(), cell -> !cell.matches(".*[.,]\\d*[1-9].*"))) {
            throw new InputException(header.describe(List.of(after)) + " seems to hold the minutes of"
                    + " the latitude: join each angle into one cell, or confirm the columns with --east and --north");
        }
        if (has(header, columns.north(), Words.of("packed"))
                && table.sample()
                        .mostly(
                                columns.north(),
                                cell -> Numbers.isNumber(cell) && !cell.strip().contains(" "))
                && all(table, columns.north(), cell -> !cell.matches("\\s*[-+]?\\d{1,2}[.,][6-9].*"))) {
            throw new InputException(header.describe(List.of(columns.north())) + " seems to hold minutes among its"
                    + " digits: part them, as in 52 30 15, or have them read as degrees with --east and --north");
        }
    }

    /** The signs that the names give to numbers that have none. */
    static Turn signs(Table table, Header header, LetterO letterO) {
        if (!hasAngles(table)) {
            return Turn.NONE;
        }
        int east = table.columns().east();
        int north = table.columns().north();
        boolean saysWest = says(header, east, north, Words.of("west"))
                || (letterO.isWest() && says(header, east, north, Set.of("o")));
        // An S alone is the north in Czech.
        boolean saysSouth = says(header, north, east, Words.of("south"))
                || (says(header, north, east, Set.of("s")) && (saysWest || has(header, east, Set.of("e", "east"))));
        boolean west = saysWest && isUnsigned(table, east);
        boolean south = saysSouth && isUnsigned(table, north);
        Turn turn = west ? (south ? Turn.SIGNS : Turn.EAST_SIGN) : (south ? Turn.NORTH_SIGN : Turn.NONE);
        if (turn != Turn.NONE) {
            table.note("as " + header.describe(List.of(north, east)) + " say, the points are read " + turn.phrase
                    + "; --east and --north prevent that");
        }
        return turn;
    }

    static boolean hasAngles(Table table) {
        return table.source().isGeographic() && table.columns().form() == Form.TWO_CELLS;
    }

    static boolean isUnsigned(Table table, int column) {
        return table.sample().mostly(column, Numbers::isNumber)
                && all(table, column, cell -> Numbers.tidy(cell).matches("[\\d.,' ]*") || PointReader.isOpen(cell));
    }

    private static boolean all(Table table, int column, Predicate<String> test) {
        return table.sample().data().stream().allMatch(row -> test.test(row.cell(column)));
    }

    /** Only the angle's name and then the hemisphere: not "west_lon", "lon (E/W)", "lon (-W)" or "lon (west negative)". */
    private static boolean says(Header header, int column, int other, Set<String> words) {
        List<String> name = header.wordsOf(column).stream()
                .filter(word -> !QUALIFIERS.contains(word))
                .toList();
        return name.size() == 2
                && words.contains(name.get(1))
                && !has(header, other, words)
                && !Numbers.tidy(header.row().cell(column)).matches(".*[-<].*");
    }

    private static boolean has(Header header, int column, Set<String> words) {
        return !Collections.disjoint(header.wordsOf(column), words);
    }
}
