package org.trigpoint.text.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;

/** The limits on a text, and the undoing of what editors, web pages and wrong character sets do to it. */
public final class RawText {
    /** The longest that PROJ writes for an EPSG code is under a tenth of this. */
    public static final int LONGEST = 100_000;

    /** A bound CRS in a compound one nests ten deep in PROJJSON. */
    public static final int DEEPEST = 20;

    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
    private static final String CURLY_QUOTES = "\u201c\u201d\u201e\u201f";
    private static final String ODD_SPACES = "\u00a0\u2007\u202f\u200b\ufeff\0";
    private static final char MINUS_SIGN = '\u2212';

    private RawText() {}

    /** Without its byte-order mark, and with plain quotes and spaces. Every other character keeps its place. */
    public static String tidy(String text) throws FactoryException {
        if (text.length() > LONGEST) {
            throw Place.of(text, LONGEST).error("the text is longer than the limit of " + LONGEST + " characters");
        }
        String decoded = decoded(text);
        char[] chars = decoded.substring(decoded.startsWith("\ufeff") ? 1 : 0).toCharArray();
        boolean json = false;
        char opening = 0;
        for (int k = 0; k < chars.length; k++) {
            char c = chars[k];
            boolean curly = CURLY_QUOTES.indexOf(c) >= 0;
            if (opening == 0 && (c == '"' || curly)) {
                opening = c;
                chars[k] = '"';
            } else if (opening == 0) {
                json |= c == '{';
                chars[k] = ODD_SPACES.indexOf(c) >= 0 ? ' ' : c == MINUS_SIGN ? '-' : c;
            } else if (c == '"' || (curly && opening != '"')) {
                opening = 0;
                chars[k] = '"';
            } else if (json && c == '\\') {
                k++;
            }
        }
        return new String(chars);
    }

    /** GeoTools reads every {@code .prj} file as ISO 8859-1, though GDAL writes UTF-8 and Notepad may write UTF-16. */
    private static String decoded(String text) {
        if (!ISO_8859_1.newEncoder().canEncode(text)) {
            return text;
        }
        byte[] bytes = text.getBytes(ISO_8859_1);
        if (text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff")) {
            return new String(bytes, UTF_16);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return text;
        }
    }

    /** A plain, finite decimal. Java's own parser would also take "52d" and "NaN". */
    public static double number(String word, Place place) throws FactoryException {
        double value = isNumber(word) ? Double.parseDouble(word) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw place.error(Place.quote(word) + " is not a number");
        }
        return value;
    }

    public static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }

    /** A name reduced to what tells it from others: its letters and digits, in lower case. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int k = 0; k < name.length(); k++) {
            if (Character.isLetterOrDigit(name.charAt(k))) {
                key.append(Character.toLowerCase(name.charAt(k)));
            }
        }
        return key.toString();
    }
}
