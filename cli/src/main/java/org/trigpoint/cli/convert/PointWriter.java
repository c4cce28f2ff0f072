package org.trigpoint.cli.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import org.trigpoint.cli.crs.Axis;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.notation.AngleFormat;
import org.trigpoint.cli.notation.Decimals;
import org.trigpoint.cli.notation.Geometry.Vertex;
import org.trigpoint.cli.notation.LetteredGrid;
import org.trigpoint.cli.text.InputException;

/** The cells in which a point of the target CRS is written. */
public final class PointWriter {
    record Cell(String name, Function<double[], String> text) {}

    private final Crs target;
    private final Style style;
    private final char decimalMark;
    private final String signs;
    private final String gap;

    /**
     * @param signs the signs of degrees, minutes and seconds that the output can hold
     * @param spaces whether a cell may hold spaces
     */
    public PointWriter(Crs target, Style style, char decimalMark, String signs, boolean spaces) {
        this.target = target;
        this.style = style;
        this.decimalMark = style.dutch() ? ',' : decimalMark;
        this.signs = signs;
        gap = spaces ? " " : "";
    }

    /** Refuses a style that does not suit the CRS, before any input is read. */
    public static void check(Crs target, Style style) {
        Notation notation = style.notation();
        if (notation == Notation.GRIDREF && target.letteredGrid() == null) {
            throw new InputException("--notation gridref needs the British or the Irish grid, such as EPSG:27700 or"
                    + " EPSG:29903, and not " + target.title());
        }
        if (notation != Notation.GRIDREF
                && notation != Notation.DECIMAL
                && !target.axis(Role.NORTH).inDegrees()) {
            throw new InputException("--notation " + notation.name().toLowerCase(Locale.ROOT)
                    + " needs a CRS in degrees, and not " + target.title());
        }
        int least = notation == Notation.GRIDREF ? -4 : 0;
        int most = notation == Notation.GRIDREF ? 9 : Decimals.MOST_DECIMALS;
        if (style.decimals() != null && (style.decimals() < least || style.decimals() > most)) {
            throw new InputException("--decimals must be from " + least + " to " + most);
        }
    }

    List<Cell> position() {
        int east = target.indexOf(Role.EAST);
        int north = target.indexOf(Role.NORTH);
        LetteredGrid grid = target.letteredGrid();
        if (style.notation() == Notation.GRIDREF && grid != null) {
            int decimals = decimals(0);
            return List.of(new Cell("gridref", point -> grid.format(point[east], point[north], decimals, gap)));
        }
        return style.eastFirst() ? List.of(cell(east), cell(north)) : List.of(cell(0), cell(1));
    }

    /** One cell, or none in 2D. */
    List<Cell> height() {
        if (target.dimension() == 2) {
            return List.of();
        }
        Axis axis = target.axes().get(2);
        boolean likePosition = !target.isGeographic() && style.notation() == Notation.DECIMAL;
        int decimals = likePosition ? decimals(axis.decimals()) : axis.decimals();
        return List.of(new Cell(axis.name(), point -> Decimals.format(point[2], decimals, decimalMark)));
    }

    /** Refuses what WKT cannot hold. */
    void checkForWkt() {
        if (style.notation() != Notation.DECIMAL) {
            throw new InputException("a geometry holds only plain numbers, so --notation does not apply");
        }
    }

    /** A vertex of WKT: the east first, with decimal points, and with the ordinates that it had. */
    String vertex(double[] point, Vertex old) {
        StringJoiner text = new StringJoiner(" ");
        for (char name : old.names().toCharArray()) {
            int index =
                    name == 'm' ? -1 : target.indexOf(name == 'x' ? Role.EAST : name == 'y' ? Role.NORTH : Role.HEIGHT);
            if (index < 0) {
                text.add(old.ordinate(name));
            } else {
                int usual = target.axes().get(index).decimals();
                text.add(Decimals.format(
                        point[index], name == 'z' && target.isGeographic() ? usual : decimals(usual), '.'));
            }
        }
        return text.toString();
    }

    List<String> names() {
        List<Cell> cells = new ArrayList<>(position());
        cells.addAll(height());
        return cells.stream().map(Cell::name).toList();
    }

    private Cell cell(int index) {
        Axis axis = target.axes().get(index);
        if (style.notation() == Notation.DECIMAL) {
            int decimals = decimals(axis.decimals());
            return new Cell(axis.name(), point -> Decimals.format(point[index], decimals, decimalMark));
        }
        AngleFormat format =
                switch (style.notation()) {
                    case DMS -> angles(3, 6);
                    case DM -> angles(2, 8);
                    default -> angles(1, 9);
                };
        return new Cell(axis.name(), point -> format.format(point[index], axis.role() == Role.NORTH));
    }

    private AngleFormat angles(int parts, int usualDecimals) {
        return new AngleFormat(parts, decimals(usualDecimals), decimalMark, signs, gap, style.dutch());
    }

    private int decimals(int usual) {
        return style.decimals() == null ? usual : style.decimals();
    }
}
