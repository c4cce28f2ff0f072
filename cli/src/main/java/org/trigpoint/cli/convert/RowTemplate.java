package org.trigpoint.cli.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.convert.PointWriter.Cell;
import org.trigpoint.cli.layout.Columns;
import org.trigpoint.cli.text.Row;
import org.trigpoint.cli.text.RowWriter;

/** The shape of an output row: the new coordinates where the old ones stood, and every other column as it was. */
final class RowTemplate {
    /** A column of the input, or else a cell made from the point. */
    private record Slot(int column, @Nullable Cell cell) {}

    private final List<Slot> slots = new ArrayList<>();
    private final List<String> extraNames;

    /** With {@code dropsThird}, the third source column is a geocentric Z, which means nothing without X and Y. */
    RowTemplate(int width, Columns columns, PointWriter writer, boolean dropsThird, List<String> extraNames) {
        this.extraNames = extraNames;
        List<Cell> position = writer.position();
        List<Cell> height = writer.height();
        int first = Math.min(columns.east(), columns.north());
        int second = Math.max(columns.east(), columns.north());
        for (int column = 0; column < width; column++) {
            if (column == first) {
                add(first == second ? position : position.subList(0, 1));
            } else if (column == second) {
                add(position.subList(1, position.size()));
            } else if (column == columns.height() && (dropsThird || !height.isEmpty())) {
                add(height);
            } else {
                slots.add(new Slot(column, null));
            }
        }
    }

    private void add(List<Cell> cells) {
        cells.forEach(cell -> slots.add(new Slot(-1, cell)));
    }

    void writeHeader(Row header, RowWriter out, Consumer<String> notes) {
        List<String> taken = slots.stream()
                .filter(slot -> slot.cell() == null)
                .map(slot -> header.cell(slot.column()).strip())
                .toList();
        Function<String, String> unique = name -> {
            String free = name;
            for (int n = 2; taken.stream().anyMatch(free::equalsIgnoreCase); n++) {
                free = name + "_" + n;
            }
            if (!free.equals(name)) {
                notes.accept("the input has a column " + name + " already, so the new one is " + free);
            }
            return free;
        };
        write(
                header,
                cell -> unique.apply(cell.name()),
                extraNames.stream().map(unique).toList(),
                out);
    }

    void write(Row row, double[] point, List<String> extras, RowWriter out) {
        write(row, cell -> cell.text().apply(point), extras, out);
    }

    private void write(Row row, Function<Cell, String> text, List<String> extras, RowWriter out) {
        String[] cells = new String[slots.size() + extras.size()];
        for (int i = 0; i < slots.size(); i++) {
            Cell cell = slots.get(i).cell();
            cells[i] = cell == null ? row.cell(slots.get(i).column()) : text.apply(cell);
        }
        for (int i = 0; i < extras.size(); i++) {
            cells[slots.size() + i] = extras.get(i);
        }
        // Only now, because making a cell can fail, and the next row must not inherit these quotes.
        for (int i = 0; i < slots.size() && !row.quoted().isEmpty(); i++) {
            if (slots.get(i).cell() == null && row.quoted().get(slots.get(i).column())) {
                out.quote(i);
            }
        }
        out.write(cells);
    }
}
