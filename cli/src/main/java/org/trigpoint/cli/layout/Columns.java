package org.trigpoint.cli.layout;

import org.trigpoint.cli.crs.Axis.Role;

/**
 * Where the coordinates stand, from 0. A cell that holds both is both east and north; an absent height is -1.
 *
 * @param wktOrdinates the names of a WKT cell's ordinates, such as "xyz"; empty for any other form
 */
public record Columns(int east, int north, int height, Form form, String wktOrdinates) {
    public enum Form {
        TWO_CELLS,
        GRID_REFERENCE,
        /** Two numbers or angles in one cell. */
        EAST_THEN_NORTH,
        NORTH_THEN_EAST,
        /** It is written as ordinary columns. */
        WKT_POINT,
        /** It is written as WKT again. */
        GEOMETRY
    }

    Columns(int east, int north, int height) {
        this(east, north, height, east == north ? Form.GRID_REFERENCE : Form.TWO_CELLS, "");
    }

    public boolean isGridReference() {
        return form == Form.GRID_REFERENCE;
    }

    public boolean isGeometry() {
        return form == Form.GEOMETRY;
    }

    boolean isWkt() {
        return !wktOrdinates.isEmpty();
    }

    boolean isPair() {
        return form == Form.EAST_THEN_NORTH || form == Form.NORTH_THEN_EAST;
    }

    public int of(Role role) {
        return switch (role) {
            case EAST -> east;
            case NORTH -> north;
            case HEIGHT -> height;
        };
    }

    Columns swapped() {
        Form other = form == Form.EAST_THEN_NORTH ? Form.NORTH_THEN_EAST : Form.EAST_THEN_NORTH;
        return new Columns(north, east, height, isPair() ? other : form, wktOrdinates);
    }

    Columns withHeight(int column) {
        return new Columns(east, north, column, form, wktOrdinates);
    }
}
