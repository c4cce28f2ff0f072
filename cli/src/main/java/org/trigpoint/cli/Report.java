package org.trigpoint.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Text in aligned columns. */
final class Report {
    private final List<List<String>> rows = new ArrayList<>();

    Report row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    /** Adds nothing if the text is empty. */
    Report add(String label, String text) {
        return add(label, text.lines().toList());
    }

    Report add(String label, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            row(i == 0 ? label : "", lines.get(i));
        }
        return this;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    void print(PrintWriter out) {
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                line.append(row.get(column))
                        .append(" ".repeat(width(column) + 2 - row.get(column).length()));
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private int width(int column) {
        return rows.stream()
                .mapToInt(row -> column < row.size() ? row.get(column).length() : 0)
                .max()
                .orElse(0);
    }
}
