package org.trigpoint.cli.notation;

import static org.trigpoint.cli.text.InputException.quote;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Utf8OrBytes;

/**
 * Reads lengths as a file spells them. Most cells speak for themselves; one like {@code 651,409} is read only when
 * other cells, or the user, have shown what its mark means.
 */
public final class Numbers {
    private static final Pattern NUMBER = Pattern.compile("([+-]?)([\\d.,' ]{0,40}[\\d.])([eE][+-]?\\d{1,3})? ?(m?)");
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WHOLE = Pattern.compile("\\d*|[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*");
    private static final Pattern FRACTION = Pattern.compile("\\d*|(\\d{3} )+\\d{1,3}");
    /** A digit, so that it never matches as a mark. */
    private static final char NONE = '0';

    private final char decimalMark;
    private final boolean grouped;

    private Numbers(char decimalMark, boolean grouped) {
        this.decimalMark = decimalMark;
        this.grouped = grouped;
    }

    /** The user has named the decimal mark, so the other one parts thousands. */
    public static Numbers declared(char decimalMark) {
        return new Numbers(decimalMark, true);
    }

    /**
     * Learns from a sample of cells. Where they show nothing, a point is a decimal point, unless the file comes from
     * where points part thousands.
     */
    public static Numbers learn(List<String> lengths, List<String> angles, boolean continental) {
        int commas = 0;
        int points = 0;
        boolean grouped = false;
        for (String cell : lengths) {
            Matcher number = NUMBER.matcher(tidy(cell));
            if (number.matches() && !isAmbiguous(number)) {
                char mark = markOf(number.group(2));
                commas += mark == ',' ? 1 : 0;
                points += mark == '.' ? 1 : 0;
                grouped |= mark != NONE && number.group(2).indexOf(other(mark)) >= 0;
            }
        }
        for (String cell : angles) {
            commas += cell.contains(",") ? 1 : 0;
            points += cell.contains(".") ? 1 : 0;
        }
        if (commas + points == 0) {
            return new Numbers(continental ? NONE : '.', false);
        }
        return new Numbers(commas > points ? ',' : '.', grouped);
    }

    public char decimalMark() {
        return decimalMark == NONE ? '.' : decimalMark;
    }

    public static boolean isNumber(String cell) {
        Matcher number = NUMBER.matcher(tidy(cell));
        return number.matches() && number.group(2).chars().anyMatch(Character::isDigit);
    }

    /** Reads a number, which may end in "m" if metres are what is expected. */
    public double parse(String cell, boolean metres) {
        double plain = Decimals.parsePlain(cell, decimalMark);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        Matcher number = NUMBER.matcher(tidy(cell));
        if (!number.matches() || (!metres && !number.group(4).isEmpty())) {
            throw notANumber(cell);
        }
        String digits = number.group(2);
        char mark = markOf(digits);
        if (isAmbiguous(number) && mark != decimalMark) {
            if (!grouped) {
                throw new InputException(quote(cell) + " may have a decimal mark or a thousands separator: "
                        + "settle it with --decimal point or --decimal comma");
            }
            mark = decimalMark;
        }
        int markAt = mark == NONE ? -1 : digits.indexOf(mark);
        String whole = markAt < 0 ? digits : digits.substring(0, markAt);
        String fraction = markAt < 0 ? "" : digits.substring(markAt + 1);
        if (!WHOLE.matcher(whole).matches()
                || !FRACTION.matcher(fraction).matches()
                || (whole.isEmpty() && fraction.isEmpty())) {
            throw notANumber(cell);
        }
        String exponent = number.group(3) == null ? "" : number.group(3);
        double value = Double.parseDouble(number.group(1) + digitsOf(whole) + "." + digitsOf(fraction) + exponent);
        if (Double.isInfinite(value)) {
            throw notANumber(cell);
        }
        return value;
    }

    public double valueOrNaN(String cell) {
        try {
            return parse(cell, true);
        } catch (InputException e) {
            return Double.NaN;
        }
    }

    private static boolean isAmbiguous(Matcher number) {
        return number.group(3) == null && AMBIGUOUS.matcher(number.group(2)).matches();
    }

    /** The last of the marks is the decimal one, unless it repeats: then it parts thousands. */
    private static char markOf(String digits) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0) {
            return NONE;
        }
        char mark = digits.charAt(last);
        return digits.indexOf(mark) == last ? mark : other(mark);
    }

    private static char other(char mark) {
        return mark == '.' ? ',' : '.';
    }

    private static String digitsOf(String text) {
        return text.replace(" ", "").replace("'", "").replace(",", "").replace(".", "");
    }

    private static InputException notANumber(String cell) {
        return new InputException(cell.isBlank() ? "is empty" : quote(cell) + " is not a number");
    }

    /** Plain forms of typographic spaces, minus signs, quotes and full-width characters. */
    public static String tidy(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > '~') {
                return tidyUnicode(cell);
            }
        }
        return cell.strip();
    }

    private static String tidyUnicode(String cell) {
        StringBuilder plain = new StringBuilder();
        Utf8OrBytes.readable(cell).codePoints().forEach(c -> {
            switch (c) {
                case '\u2212', '\u2013' -> plain.append('-');
                case 'º', '˚' -> plain.append('°');
                case '′', '’', '‘', '´' -> plain.append('\'');
                case '″', '”', '“' -> plain.append('"');
                case '\uFEFF', '\u200B', '\u200E' -> {}
                // Superscripts and fractions must not turn into digits.
                default ->
                    plain.append(
                            Character.getType(c) == Character.OTHER_NUMBER
                                    ? "?"
                                    : Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC));
            }
        });
        return plain.toString().strip();
    }
}
