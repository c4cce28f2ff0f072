package org.trigpoint.benchmarks.report;

import java.util.Locale;

/** A Markdown table under a heading. */
final class Table {
    private final StringBuilder text = new StringBuilder();

    Table(String heading, String introduction, String... columns) {
        text.append("### ").append(heading).append("\n\n").append(introduction).append("\n\n");
        row(columns);
        text.append("|---".repeat(columns.length)).append("|\n");
    }

    void row(String... cells) {
        for (String cell : cells) {
            text.append("| ").append(cell.replace("|", "\\|")).append(' ');
        }
        text.append("|\n");
    }

    static String number(double value) {
        double size = Math.abs(value);
        return String.format(Locale.ROOT, size >= 100 ? "%,.0f" : size >= 10 ? "%.1f" : "%.2f", value);
    }

    /** The figure, with the word beside it if it misses its target. */
    static String judged(double value, boolean met) {
        return number(value) + (met ? "" : " **miss**");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
