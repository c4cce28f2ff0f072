package org.trigpoint.cli.layout;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Axis;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.notation.Angles;
import org.trigpoint.cli.notation.LetteredGrid;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Row;

/** Takes a point out of a row, with its ordinates in the order of the CRS. */
public final class PointReader {
    private static final Set<String> NO_HEIGHT = Set.of("", "nan", "na", "n/a", "null");

    private final Crs source;
    private final Columns columns;
    private final Numbers numbers;
    private final @Nullable LetteredGrid grid;

    PointReader(Crs source, Columns columns, Numbers numbers) {
        this.source = source;
        this.columns = columns;
        this.numbers = numbers;
        grid = columns.isGridReference() ? source.letteredGrid() : null;
    }

    /** A height that the row leaves open is NaN. */
    public void read(Row row, double[] point) {
        readPosition(row, point);
        if (columns.height() >= 0) {
            String cell = row.cell(columns.height());
            boolean open =
                    !source.isGeocentric() && NO_HEIGHT.contains(cell.strip().toLowerCase(Locale.ROOT));
            point[2] = open ? Double.NaN : ordinate(cell, source.axes().get(2));
        }
    }

    boolean tryPosition(Row row, double[] point) {
        try {
            readPosition(row, point);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private void readPosition(Row row, double[] point) {
        if (grid != null) {
            try {
                grid.parse(row.cell(columns.east()), point, source.indexOf(Role.EAST), source.indexOf(Role.NORTH));
            } catch (InputException e) {
                throw new InputException("the grid reference " + e.getMessage());
            }
            return;
        }
        for (int i = 0; i < 2; i++) {
            Axis axis = source.axes().get(i);
            point[i] = ordinate(row.cell(columns.of(axis.role())), axis);
        }
    }

    private double ordinate(String cell, Axis axis) {
        try {
            return axis.inDegrees()
                    ? Angles.parse(cell, axis.role() == Role.NORTH)
                    : numbers.parse(cell, axis.inMetres());
        } catch (InputException e) {
            throw new InputException("the " + axis.name() + " " + e.getMessage());
        }
    }
}
