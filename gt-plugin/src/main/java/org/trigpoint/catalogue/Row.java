package org.trigpoint.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.store.KnownGrid;

/** A line of a tab-separated table. Whatever is wrong with it is an error that names the file and the line. */
final class Row {
    private final String file;
    private final int line;
    private final List<String> columns;
    private final String[] cells;

    private Row(String file, int line, List<String> columns, String[] cells) {
        this.file = file;
        this.line = line;
        this.columns = columns;
        this.cells = cells;
        require(cells.length <= columns.size(), "it has more cells than the header");
    }

    /** Blank lines and those that start with # are passed over. The first of the rest names the columns. */
    static List<Row> parse(String file, String text) {
        List<Row> rows = new ArrayList<>();
        List<String> columns = List.of();
        int number = 0;
        for (String line : text.split("\n", -1)) {
            number++;
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            String[] cells = line.stripTrailing().split("\t", -1);
            if (columns.isEmpty()) {
                columns = List.of(cells);
            } else {
                rows.add(new Row(file, number, columns, cells));
            }
        }
        return rows;
    }

    static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }

    String place() {
        return file + ", line " + line + ": ";
    }

    IllegalArgumentException wrong(String problem) {
        return new IllegalArgumentException(place() + problem);
    }

    void require(boolean sound, String problem) {
        if (!sound) {
            throw wrong(problem);
        }
    }

    /** Empty if the cell is, or the line ends before it. */
    String cell(String column) {
        int index = columns.indexOf(column);
        if (index < 0) {
            throw wrong("the header has no column \"" + column + '"');
        }
        return index < cells.length ? cells[index] : "";
    }

    String text(String column) {
        String text = cell(column);
        if (text.isEmpty()) {
            throw wrong("the " + column + " is missing");
        }
        return text;
    }

    double number(String word) {
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            throw wrong('"' + word + "\" is not a number");
        }
    }

    int code(String word) {
        try {
            return Integer.parseUnsignedInt(word);
        } catch (NumberFormatException e) {
            throw wrong('"' + word + "\" is not an EPSG code");
        }
    }

    List<Integer> codes(String column) {
        List<Integer> codes = new ArrayList<>();
        for (String word : words(cell(column))) {
            codes.add(code(word));
        }
        return codes;
    }

    KnownGrid grid(String id) {
        KnownGrid grid = KnownGrid.find(id).orElse(null);
        if (grid == null) {
            throw wrong("grids.tsv has no grid \"" + id + '"');
        }
        return grid;
    }

    <E extends Enum<E>> E choice(E[] choices, String word) {
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(word)) {
                return choice;
            }
        }
        throw wrong('"' + word + "\" is none of " + List.of(choices).toString().toLowerCase(Locale.ROOT));
    }

    Region box() {
        List<String> words = words(cell("box"));
        require(words.size() == 4, "a box is west, south, east and north");
        Region box = new Region(number(words.get(0)), number(words.get(1)), number(words.get(2)), number(words.get(3)));
        require(
                box.west() >= -180 && box.west() < box.east() && box.east() <= box.west() + 360,
                "a box's east lies east of its west, past 180 if need be");
        require(
                box.south() >= -90 && box.south() < box.north() && box.north() <= 90,
                "a box's north lies north of its south");
        return box;
    }
}
