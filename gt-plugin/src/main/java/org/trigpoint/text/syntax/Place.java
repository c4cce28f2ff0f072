package org.trigpoint.text.syntax;

import org.geotools.api.referencing.FactoryException;

/** A position in the text, counted from 1, and the errors that are found there. */
public record Place(int line, int column) {
    public static final Place START = new Place(1, 1);

    private static final int LONGEST_QUOTATION = 80;
    private static final int LONGEST_PROBLEM = 500;

    public static Place of(String text, int offset) {
        return START.after(text, 0, Math.min(offset, text.length()));
    }

    /** The place of {@code to}, given that this is the place of {@code from}. */
    public Place after(String text, int from, int to) {
        int newLine = line;
        int newColumn = column;
        for (int k = from; k < to; k++) {
            char c = text.charAt(k);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", k + 1))) {
                newLine++;
                newColumn = 1;
            } else {
                newColumn++;
            }
        }
        return new Place(newLine, newColumn);
    }

    public FactoryException error(String problem) {
        return new FactoryException("Line " + line + ", column " + column + ": " + oneLine(problem, LONGEST_PROBLEM));
    }

    /** For what GeoTools refuses. */
    public FactoryException error(String problem, Exception cause) {
        FactoryException error = error(problem + ": " + cause.getMessage());
        error.initCause(cause);
        return error;
    }

    /** The user's words, fit to stand in a message. */
    public static String quote(String words) {
        return '"' + oneLine(words, LONGEST_QUOTATION) + '"';
    }

    private static String oneLine(String text, int limit) {
        String shortened = text.length() > limit ? text.substring(0, limit) + "..." : text;
        return shortened.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }
}
