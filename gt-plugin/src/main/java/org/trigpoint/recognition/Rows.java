package org.trigpoint.recognition;

/** Reads the rows of the large tables in place, since splitting them all would slow a first transform. */
public final class Rows {
    private Rows() {}

    /** Empty if the row ends before that column. */
    public static String field(String row, int column) {
        int start = 0;
        for (int k = 0; k < column; k++) {
            start = row.indexOf('\t', start) + 1;
            if (start == 0) {
                return "";
            }
        }
        int end = row.indexOf('\t', start);
        return row.substring(start, end < 0 ? row.length() : end);
    }
}
