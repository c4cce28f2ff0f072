package org.trigpoint.cli.notation;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trigpoint.cli.text.InputException;

/** Reads latitudes and longitudes in the notations of NSGI's RDNAPTRANS 2018 document, section 2.1, and their kin. */
public final class Angles {
    private static final String HEMISPHERE = "(?:[NZ]\\.?B\\.?|[OW]\\.?L\\.?|[NSEWOLØøÖö])";
    private static final String PART = "(\\d{1,3}(?:[.,]\\d{1,30})?)";
    private static final Pattern ANGLE = Pattern.compile(
            "(" + HEMISPHERE + ")? *([+-])?" + PART + "(?:(?: *[°d:] *| +)" + PART + "(?:(?: *['m:] *| +)" + PART
                    + "(?: *(?:\"|'')|(?<=m ?[\\d.,]{1,34})(?-i:s))?| *['m])?| *[°d])? *(" + HEMISPHERE + ")?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final int LONGEST = 80;
    // The surrogates are these signs as stray bytes of a Windows code page.
    private static final String MARKED = "[+-]?[\\d.,]{1,20}[°º\uDCB0\uDCBA](?: ?[\\d.,]{1,20}['′’\uDC92](?!'))?"
            + "(?: ?[\\d.,]{1,20}(?:[\"″”\uDC94]|''))?";

    /** An angle with a degree sign, which may hold spaces even in a file whose cells are parted by spaces. */
    public static final Pattern SPACED =
            Pattern.compile("[NSEWO] ?" + MARKED + "|" + MARKED + "(?: ?(?:NB|ZB|OL|WL|[NSEWO])(?!\\S))?");

    private Angles() {}

    public static boolean isAngle(String cell) {
        return cell.length() <= LONGEST && ANGLE.matcher(Numbers.tidy(cell)).matches();
    }

    /** Whether it is a latitude or a longitude with no fault. */
    static boolean isReadable(String cell) {
        try {
            parse(cell, hemisphere(cell).matches("[NSZ].*"));
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    /** The angle's hemisphere in capitals, or an empty text. */
    public static String hemisphere(String cell) {
        Matcher angle = ANGLE.matcher(cell.length() <= LONGEST ? Numbers.tidy(cell) : "");
        String letters = !angle.matches() ? null : angle.group(1) != null ? angle.group(1) : angle.group(6);
        return letters == null ? "" : letters.toUpperCase(Locale.ROOT).replace(".", "");
    }

    /** In degrees, with O for east. Either decimal mark is read, because an angle has no thousands. */
    public static double parse(String cell, boolean latitude) {
        double degrees = Decimals.parsePlain(cell, cell.indexOf(',') < 0 ? '.' : ',');
        if (Double.isNaN(degrees)) {
            degrees = parseNotation(cell, latitude);
        }
        if (Math.abs(degrees) > (latitude ? 90 : 360)) {
            throw new InputException(quote(cell) + " is beyond " + (latitude ? 90 : 360) + " degrees: "
                    + "check --from and the order of the columns");
        }
        return degrees;
    }

    private static double parseNotation(String cell, boolean latitude) {
        String text = Numbers.tidy(cell);
        if (text.isEmpty()) {
            throw new InputException("is empty");
        }
        if (text.length() <= LONGEST && DECIMAL.matcher(text).matches()) {
            return value(text);
        }
        Matcher angle = ANGLE.matcher(text);
        if (text.length() > LONGEST || !angle.matches() || (angle.group(1) != null && angle.group(6) != null)) {
            throw new InputException(quote(cell) + " is not a number or an angle");
        }
        double degrees = 0;
        double divisor = 1;
        for (int part = 3; part <= 5 && angle.group(part) != null; part++) {
            double value = value(angle.group(part));
            if (part > 3 && value >= 60) {
                throw new InputException(quote(cell) + " has 60 or more minutes or seconds");
            }
            if (part > 3 && !angle.group(part - 1).chars().allMatch(Character::isDigit)) {
                throw new InputException(quote(cell) + " has decimals before its last part");
            }
            degrees += value / divisor;
            divisor *= 60;
        }
        boolean minus = "-".equals(angle.group(2));
        String hemisphere = angle.group(1) != null ? angle.group(1) : angle.group(6);
        if (hemisphere == null) {
            return minus ? -degrees : degrees;
        }
        char letter = hemisphere.toUpperCase(Locale.ROOT).charAt(0);
        if (("NSZ".indexOf(letter) >= 0) != latitude) {
            throw new InputException(quote(cell) + " is a " + (latitude ? "longitude" : "latitude"));
        }
        if (minus) {
            throw new InputException(quote(cell) + " has both a minus sign and a hemisphere");
        }
        return "SZW".indexOf(letter) >= 0 ? -degrees : degrees;
    }

    private static double value(String number) {
        return Double.parseDouble(number.replace(',', '.'));
    }
}
