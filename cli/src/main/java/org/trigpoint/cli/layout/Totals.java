package org.trigpoint.cli.layout;

import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.text.Row;

/** Knows a spreadsheet's row of totals from a filling station called Total: it is outside the area, or it adds up. */
public final class Totals {
    private static final Set<String> LABELS = Words.of("total");

    /** A sheet adds its cells before they are rounded. */
    private static final double ROUNDING = 1e-4;

    private final Sum all = new Sum();
    private Sum group = new Sum();
    private @Nullable Row previous;

    /** Is given every point in turn. */
    public boolean isTotal(Row row, double[] point, boolean inArea) {
        boolean addsUp = all.isNear(point) || group.isNear(point);
        if (((addsUp || !inArea) && isLabelled(row)) || (addsUp && lacksAName(row))) {
            group = new Sum();
            return true;
        }
        all.add(point);
        group.add(point);
        previous = row;
        return false;
    }

    private static boolean isLabelled(Row row) {
        return row.cells().stream()
                .anyMatch(cell -> cell.chars().noneMatch(Character::isDigit)
                        && LABELS.contains(String.join("", Header.split(cell))));
    }

    private boolean lacksAName(Row row) {
        Row above = previous;
        return above != null
                && row.cells().stream().allMatch(cell -> Header.split(cell).isEmpty())
                && IntStream.range(0, row.width())
                        .anyMatch(column -> row.cell(column).isBlank()
                                && !Header.split(above.cell(column)).isEmpty());
    }

    private static final class Sum {
        private double x;
        private double y;
        private long count;

        void add(double[] point) {
            x += point[0];
            y += point[1];
            count++;
        }

        boolean isNear(double[] point) {
            return count > 1
                    && Math.abs(point[0] - x) < ROUNDING * Math.abs(x)
                    && Math.abs(point[1] - y) < ROUNDING * Math.abs(y);
        }
    }
}
