package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.notation.Angles;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Row;

/** The hemisphere O, which is east in Dutch and German, and west in French, Spanish, Portuguese and Italian. */
final class LetterO {
    private final Table table;
    /** Null if nothing shows which. */
    private final @Nullable Boolean west;

    private boolean reported;

    LetterO(Table table) {
        this.table = table;
        Boolean given = table.hints().oIsWest();
        reported = given != null;
        west = (given != null || !table.source().isGeographic()) ? given : shown();
    }

    /** The file's other letters, the area and the header's language must not disagree. */
    private @Nullable Boolean shown() {
        PointReader reader = new PointReader(table.source(), table.columns(), Numbers.declared('.'), Turn.NONE);
        List<Row> rows = table.sample().data();
        String letters = rows.stream()
                .flatMap(row -> reader.positionTexts(row).stream())
                .map(Angles::hemisphere)
                .collect(Collectors.joining(" "));
        List<Row> withO = rows.stream()
                .filter(row -> reader.positionTexts(row).stream().anyMatch(LetterO::isIn))
                .toList();
        Header header = table.header();
        boolean speaksWest =
                header != null && !header.mentioning(Words.of("o-west")).isEmpty();
        boolean speaksEast =
                header != null && !header.mentioning(Words.of("o-east")).isEmpty();
        boolean fitsWest = fit(withO, reader, -1);
        boolean fitsEast = fit(withO, reader, 1);
        return either(
                (fitsWest && !fitsEast) || speaksWest || letters.matches(".*\\b[EL]\\b.*"),
                (fitsEast && !fitsWest) || speaksEast || letters.matches(".*(W|Z|NB|OL).*"));
    }

    private static @Nullable Boolean either(boolean forWest, boolean forEast) {
        return forWest == forEast ? null : Boolean.valueOf(forWest);
    }

    private boolean fit(List<Row> rows, PointReader reader, int sign) {
        double[] point = new double[3];
        Predicate<Row> inside = row -> {
            boolean read = reader.tryPosition(row, point);
            point[table.source().indexOf(Role.EAST)] *= sign;
            return read && table.area().withSurroundings().contains(point[0], point[1]);
        };
        return 2 * rows.stream().filter(inside).count() > rows.size();
    }

    boolean isWest() {
        return Boolean.TRUE.equals(west);
    }

    static boolean isIn(String cell) {
        return (cell.indexOf('O') >= 0 || cell.indexOf('o') >= 0)
                && Angles.hemisphere(cell).equals("O");
    }

    /** The longitude of a cell with an O, from its size. The first one gets a note, or a warning. */
    double longitude(String cell, double degrees) {
        boolean isWest = Boolean.TRUE.equals(west);
        if (!reported && west == null) {
            table.warn(String.format(
                    Locale.ROOT,
                    "the O of %s is read as east, as in Dutch and German: longitude %.5f. In French, Spanish and"
                            + " Portuguese it is west: %.5f. Choose with --letter-o east or --letter-o west",
                    quote(cell),
                    degrees,
                    -degrees));
        } else if (!reported && isWest) {
            table.note("the O of " + quote(cell) + " is read as west, as the file's other letters, its language or"
                    + " the area shows; --letter-o east chooses otherwise");
        }
        reported = true;
        return isWest ? -degrees : degrees;
    }

    /** Passing a column of W through would put the points on the wrong side of Greenwich. */
    void refuseHemisphereColumns() {
        Columns columns = table.columns();
        Sample sample = table.sample();
        for (int side : new int[] {1, -1}) {
            int north = columns.north() + side;
            int east = columns.east() + side;
            if (Math.min(north, east) < 0
                    || !sample.mostly(north, cell -> cell.strip().matches("[NS]"))
                    || !sample.mostly(east, cell -> cell.strip().matches("[EWO]"))) {
                continue;
            }
            if (Boolean.TRUE.equals(west)
                    || sample.data().stream()
                            .anyMatch(row -> (row.cell(north) + row.cell(east)).matches(".*[SEW].*"))) {
                throw new InputException("the hemispheres are in columns of their own: join each to its angle, like"
                        + " 1.5W, or ignore them by naming the columns with --east and --north");
            }
            if (west == null) {
                table.warn("the column of O is ignored, so the longitudes are east; if it means west, join it to each"
                        + " angle and give --letter-o west");
            }
        }
    }
}
