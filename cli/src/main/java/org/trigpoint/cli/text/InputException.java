package org.trigpoint.cli.text;

/** Input that cannot be used. The message is for the user: it names the cause and, where there is one, the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTATION = 60;

    public InputException(String message) {
        super(message, null, false, false);
    }

    /** The user's text, shortened and without control characters, so that it cannot drive the terminal. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text;
        return '"' + Utf8OrBytes.readable(shown).replaceAll("\\p{Cc}", "?") + '"';
    }
}
