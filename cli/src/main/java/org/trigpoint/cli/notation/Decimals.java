package org.trigpoint.cli.notation;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Quick conversions between doubles and plain decimal text, independent of the locale. */
public final class Decimals {
    public static final int MOST_DECIMALS = 12;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Decimals() {}

    /** The value of a sign, digits and at most one mark, or NaN for any other text and for more than 15 digits. */
    static double parsePlain(String text, char mark) {
        int length = text.length();
        boolean negative = length > 0 && text.charAt(0) == '-';
        long digits = 0;
        int count = 0;
        int markAt = -1;
        for (int i = negative ? 1 : 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                count++;
            } else if (c == mark && markAt < 0) {
                markAt = i;
            } else {
                return Double.NaN;
            }
        }
        if (count == 0 || count > EXACT_DIGITS) {
            return Double.NaN;
        }
        // Both operands are exact, so the quotient is the correctly rounded value.
        double value = digits / POWERS_OF_TEN[markAt < 0 ? 0 : length - 1 - markAt];
        return negative ? -value : value;
    }

    public static String format(double value, int decimals, char mark) {
        if (!Double.isFinite(value)) {
            return "NaN";
        }
        double scaled = Math.abs(value) * POWERS_OF_TEN[decimals];
        if (scaled >= 1e15) {
            return new BigDecimal(value)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .toPlainString()
                    .replace('.', mark);
        }
        long units = Math.round(scaled);
        return fixed(value < 0 ? -units : units, decimals, 1, mark);
    }

    /** A count of units of the last decimal, with at least so many digits before the mark. */
    static String fixed(long units, int decimals, int wholeDigits, char mark) {
        char[] text = new char[24];
        int at = text.length;
        long rest = Math.abs(units);
        for (int place = 0; rest > 0 || place < decimals + wholeDigits; place++) {
            if (place == decimals && place > 0) {
                text[--at] = mark;
            }
            text[--at] = (char) ('0' + rest % 10);
            rest /= 10;
        }
        if (units < 0) {
            text[--at] = '-';
        }
        return new String(text, at, text.length - at);
    }

    static long powerOfTen(int exponent) {
        return (long) POWERS_OF_TEN[exponent];
    }
}
