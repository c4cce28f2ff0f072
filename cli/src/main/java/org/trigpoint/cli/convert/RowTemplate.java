package org.trigpoint.cli.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.convert.PointWriter.Cell;
import org.trigpoint.cli.layout.Columns;
import org.trigpoint.cli.notation.Geometry;
import org.trigpoint.cli.text.Row;
import org.trigpoint.cli.text.RowWriter;

/** The shape of an output row: the new coordinates where the old ones stood, and every other column as it was. */
final class RowTemplate {
    /** A cell made from the point; or a column of the input; or, if one is named, an ordinate of its WKT point. */
    private record Slot(int column, @Nullable Cell cell, @Nullable Character ordinate) {
        boolean isCopy() {
            return cell == null && ordinate == null;
        }

        String textIn(Row row) {
            if (ordinate == null) {
                return row.cell(column);
            }
            Geometry point = Geometry.parse(row.cell(column));
            return point == null ? "" : point.ordinate(ordinate);
        }
    }

    private final List<Slot> slots = new ArrayList<>();
    private final List<String> extraNames;

    /**
     * A column of geometries is copied like any other, so its cell is replaced before the row comes here.
     *
     * @param dropsThird whether the third source column is a geocentric Z, which means nothing without X and Y
     */
    RowTemplate(int width, Columns columns, PointWriter writer, boolean dropsThird, List<String> extraNames) {
        this.extraNames = extraNames;
        List<Cell> position = writer.position();
        List<Cell> height = writer.height();
        int first = Math.min(columns.east(), columns.north());
        int second = Math.max(columns.east(), columns.north());
        for (int column = 0; column < width; column++) {
            if (column == first && !columns.isGeometry()) {
                add(first == second ? position : position.subList(0, 1));
                for (char ordinate : columns.wktOrdinates().replace("xy", "").toCharArray()) {
                    if (ordinate == 'z' && column == columns.height() && (dropsThird || !height.isEmpty())) {
                        add(height);
                    } else {
                        slots.add(new Slot(column, null, ordinate));
                    }
                }
            } else if (columns.isGeometry()) {
                slots.add(new Slot(column, null, null));
            } else if (column == second) {
                add(position.subList(1, position.size()));
            } else if (column == columns.height() && (dropsThird || !height.isEmpty())) {
                add(height);
            } else {
                slots.add(new Slot(column, null, null));
            }
        }
    }

    private void add(List<Cell> cells) {
        cells.forEach(cell -> slots.add(new Slot(-1, cell, null)));
    }

    void writeHeader(Row header, RowWriter out, Consumer<String> notes) {
        List<String> taken = slots.stream()
                .filter(Slot::isCopy)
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
                slot -> unique.apply(
                        slot.cell() == null
                                ? String.valueOf(slot.ordinate())
                                : slot.cell().name()),
                extraNames.stream().map(unique).toList(),
                out);
    }

    void write(Row row, double[] point, List<String> extras, RowWriter out) {
        write(
                row,
                slot -> slot.cell() == null
                        ? slot.textIn(row)
                        : slot.cell().text().apply(point),
                extras,
                out);
    }

    void writeWithoutPosition(Row row, RowWriter out) {
        write(
                row,
                slot -> slot.cell() == null ? slot.textIn(row) : "",
                Collections.nCopies(extraNames.size(), ""),
                out);
    }

    private void write(Row row, Function<Slot, String> text, List<String> extras, RowWriter out) {
        String[] cells = new String[slots.size() + extras.size()];
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            cells[i] = slot.isCopy() ? row.cell(slot.column()) : text.apply(slot);
        }
        for (int i = 0; i < extras.size(); i++) {
            cells[slots.size() + i] = extras.get(i);
        }
        // Only now, because making a cell can fail, and the next row must not inherit these quotes.
        for (int i = 0; i < slots.size() && !row.quoted().isEmpty(); i++) {
            if (slots.get(i).isCopy() && row.quoted().get(slots.get(i).column())) {
                out.quote(i);
            }
        }
        out.write(cells);
    }
}
