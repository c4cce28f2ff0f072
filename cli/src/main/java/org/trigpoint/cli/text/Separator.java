package org.trigpoint.cli.text;

/** What parts the cells of a row, in the order in which a tie between them is settled. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    PIPE('|'),
    /** Any run of spaces and tabs. */
    SPACE(' '),
    /** Tabs, or two or more spaces: cells may hold single spaces. */
    ALIGNED('\t');

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    public char character() {
        return character;
    }

    public boolean isWhiteSpace() {
        return this == SPACE || this == ALIGNED;
    }
}
