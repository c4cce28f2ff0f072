package org.trigpoint.cli.notation;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trigpoint.cli.text.InputException;

/**
 * Grid references such as TG 51409 13177. Squares are lettered A to Z without I, in rows of five from the north-west.
 * A reference stands for the south-west corner of its square, so writing one truncates.
 */
public enum LetteredGrid {
    /** The first letter is a 500 km square, with S at the false origin. */
    BRITISH("British", 2, 7, 13, "TG 51409 13177"),
    IRISH("Irish", 1, 5, 5, "O 15904 34671");

    private static final String LETTERS = "ABCDEFGHJKLMNOPQRSTUVWXYZ";
    private static final int SQUARE = 100_000;
    private static final int METRE_DIGITS = 5;
    private static final String DIGITS = "(\\d{1,5}|\\d{5}[.,]\\d{1,9})";
    private static final Pattern REFERENCE =
            Pattern.compile("([A-HJ-Z]{1,2}) *(?:(\\d{2,10})|" + DIGITS + " +" + DIGITS + ")");

    private final String adjective;
    private final int letters;
    private final int columns;
    private final int rows;
    private final String example;

    LetteredGrid(String adjective, int letters, int columns, int rows, String example) {
        this.adjective = adjective;
        this.letters = letters;
        this.columns = columns;
        this.rows = rows;
        this.example = example;
    }

    /** A reference with spaces, as it stands among cells that are parted by spaces. */
    public Pattern spaced() {
        return Pattern.compile("[A-HJ-Z]{" + letters + "}(?: ?" + DIGITS + " " + DIGITS + "| \\d{4,10})(?!\\S)");
    }

    public boolean isReference(String cell) {
        try {
            parse(cell, new double[2], 0, 1);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    public void parse(String cell, double[] point, int eastAxis, int northAxis) {
        Matcher reference = REFERENCE.matcher(Numbers.tidy(cell).toUpperCase(Locale.ROOT));
        if (!reference.matches() || reference.group(1).length() != letters) {
            throw new InputException(cell.isBlank() ? "is empty" : quote(cell) + " is not like " + example);
        }
        String joined = reference.group(2);
        String east = joined == null ? reference.group(3) : joined.substring(0, joined.length() / 2);
        String north = joined == null ? reference.group(4) : joined.substring(joined.length() / 2);
        if (Math.min(east.length(), METRE_DIGITS) != Math.min(north.length(), METRE_DIGITS)
                || (joined != null && joined.length() % 2 != 0)) {
            throw new InputException(quote(cell) + " needs as many digits for the easting as for the northing");
        }
        int column = 0;
        int row = 0;
        for (int i = 0; i < letters; i++) {
            int letter = LETTERS.indexOf(reference.group(1).charAt(i));
            column = column * 5 + letter % 5;
            row = row * 5 + 4 - letter / 5;
        }
        column -= originColumn();
        row -= originRow();
        if (!contains(column, row)) {
            throw new InputException(quote(cell) + " is in no square of the " + adjective + " grid");
        }
        point[eastAxis] = column * SQUARE + metres(east);
        point[northAxis] = row * SQUARE + metres(north);
    }

    private static double metres(String digits) {
        return Double.parseDouble(digits.replace(',', '.'))
                * Decimals.powerOfTen(Math.max(0, METRE_DIGITS - digits.length()));
    }

    /** With {@code decimals} of a metre: 0 gives ten figures, -2 gives six. */
    public String format(double easting, double northing, int decimals, String gap) {
        // Rounding to the millimetre first keeps a corner that has been transformed there and back in its square.
        int kept = Math.max(decimals, 3);
        long perSquare = SQUARE * Decimals.powerOfTen(kept);
        long east = Math.round(easting * Decimals.powerOfTen(kept));
        long north = Math.round(northing * Decimals.powerOfTen(kept));
        if (!contains(Math.floorDiv(east, perSquare), Math.floorDiv(north, perSquare))) {
            throw new InputException("the point is outside the lettered squares of the " + adjective + " grid");
        }
        int column = (int) (east / perSquare) + originColumn();
        int row = (int) (north / perSquare) + originRow();
        String square = (letters == 2 ? letter(column / 5, row / 5) : "") + letter(column % 5, row % 5);
        long dropped = Decimals.powerOfTen(kept - decimals);
        int fraction = Math.max(decimals, 0);
        int whole = METRE_DIGITS + Math.min(decimals, 0);
        String between = decimals > 0 ? " " : gap;
        return square
                + between
                + Decimals.fixed(east % perSquare / dropped, fraction, whole, '.')
                + between
                + Decimals.fixed(north % perSquare / dropped, fraction, whole, '.');
    }

    private static String letter(int column, int row) {
        return String.valueOf(LETTERS.charAt((4 - row) * 5 + column));
    }

    private boolean contains(long column, long row) {
        return column >= 0 && column < columns && row >= 0 && row < rows;
    }

    private int originColumn() {
        return this == BRITISH ? 10 : 0;
    }

    private int originRow() {
        return this == BRITISH ? 5 : 0;
    }
}
