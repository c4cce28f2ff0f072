package org.trigpoint.grid.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Reads lines of decimal numbers in bounded memory, whatever the locale and the line endings. */
final class TextScanner {
    /** Up to here a double holds both the digits and the power of ten exactly, so one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final int MAX_BLANK_LINES = 1000;

    private final InputStream in;
    private final byte[] buffer = new byte[2 * Limits.MAX_LINE_BYTES];
    private int filled;
    private int position;
    private int lineEnd;
    private int nextLine;
    private long lineNumber;
    private int previousDecimals;

    TextScanner(InputStream in) {
        this.in = in;
    }

    /** Moves to the next line that is not blank; false at the end of the file. */
    boolean nextLine() throws IOException {
        for (int blank = 0; blank < MAX_BLANK_LINES; blank++) {
            if (!readLine()) {
                return false;
            }
            if (hasMoreOnLine()) {
                return true;
            }
        }
        throw problem("follows " + MAX_BLANK_LINES + " blank lines");
    }

    void requireLine() throws IOException {
        if (!nextLine()) {
            throw new EOFException("it is truncated: it ends at line " + lineNumber);
        }
    }

    void requireEnd() throws IOException {
        if (hasMoreOnLine() || nextLine()) {
            throw problem("goes on after the last node");
        }
    }

    void requireEndOfLine() throws IOException {
        if (hasMoreOnLine()) {
            throw problem("has too many values");
        }
    }

    /** What is left of the line, which stays unread. */
    String peek() {
        return new String(buffer, position, lineEnd - position, ISO_8859_1).strip();
    }

    boolean hasMoreOnLine() {
        while (position < lineEnd && isSeparator(buffer[position])) {
            position++;
        }
        return position < lineEnd;
    }

    /** The next number on this line. A sign also starts one, since fixed-width columns can touch. */
    double number() throws IOException {
        if (!hasMoreOnLine()) {
            throw problem("has too few values");
        }
        int start = position;
        int at = isSign(buffer[start]) ? start + 1 : start;
        long digits = 0;
        int count = 0;
        int point = -1;
        for (; at < lineEnd; at++) {
            byte c = buffer[at];
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        position = at;
        int decimals = point < 0 ? 0 : count - point;
        if (at == filled && decimals < previousDecimals) {
            throw new EOFException("it is truncated: it ends within a number at line " + lineNumber);
        }
        previousDecimals = decimals;
        if (count == 0 || count > EXACT_DIGITS || (at < lineEnd && !isSeparator(buffer[at]) && !isSign(buffer[at]))) {
            return unusualNumber(start);
        }
        double value = digits / POWERS_OF_TEN[decimals];
        return buffer[start] == '-' ? -value : value;
    }

    /** A number that has no decimals to lose, so it may end the file. */
    double wholeNumber() throws IOException {
        previousDecimals = 0;
        return number();
    }

    IOException problem(String what) {
        return new IOException("line " + lineNumber + " " + what);
    }

    private double unusualNumber(int start) throws IOException {
        while (position < lineEnd && !isSeparator(buffer[position])) {
            position++;
        }
        return parse(new String(buffer, start, position - start, ISO_8859_1));
    }

    /** A finite decimal number, with or without an exponent. */
    double parse(String text) throws IOException {
        if (text.length() < 40 && text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            return Double.parseDouble(text);
        }
        throw problem("has " + quote(text) + " where a number should be");
    }

    /** A file's own text, made fit for a message. */
    static String quote(String text) {
        return '"' + text.substring(0, Math.min(text.length(), 40)).replaceAll("[^ -~]", "?") + '"';
    }

    private boolean readLine() throws IOException {
        if (filled - nextLine <= Limits.MAX_LINE_BYTES) {
            refill();
        }
        if (nextLine >= filled) {
            position = lineEnd;
            return false;
        }
        lineNumber++;
        position = nextLine;
        int end = position;
        while (end < filled && buffer[end] != '\n') {
            end++;
        }
        if (end - position > Limits.MAX_LINE_BYTES) {
            throw problem("is longer than the limit of " + Limits.MAX_LINE_BYTES + " bytes");
        }
        lineEnd = end;
        nextLine = Math.min(end + 1, filled);
        return true;
    }

    private void refill() throws IOException {
        boolean exhausted = lineNumber > 0 && filled < buffer.length;
        if (!exhausted) {
            filled -= nextLine;
            System.arraycopy(buffer, nextLine, buffer, 0, filled);
            filled += in.readNBytes(buffer, filled, buffer.length - filled);
            boolean byteOrderMark = lineNumber == 0 && buffer[0] == (byte) 0xEF && buffer[1] == (byte) 0xBB;
            nextLine = byteOrderMark ? 3 : 0;
        }
    }

    private static boolean isSeparator(byte c) {
        return c == ' ' || c == ',' || c == '\t' || c == '\r';
    }

    private static boolean isSign(byte c) {
        return c == '-' || c == '+';
    }
}
