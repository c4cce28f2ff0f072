package org.trigpoint.cli.layout;

import org.trigpoint.cli.crs.Axis.Role;

/**
 * Where the coordinates stand, from 0. A grid reference or a WKT point is both east and north; an absent height is -1.
 *
 * @param wktOrdinates the names of a WKT point's ordinates, such as "xyz"; empty for any other form
 */
public record Columns(int east, int north, int height, String wktOrdinates) {
    Columns(int east, int north, int height) {
        this(east, north, height, "");
    }

    public boolean isGridReference() {
        return east == north && !isWktPoint();
    }

    public boolean isWktPoint() {
        return !wktOrdinates.isEmpty();
    }

    public int of(Role role) {
        return switch (role) {
            case EAST -> east;
            case NORTH -> north;
            case HEIGHT -> height;
        };
    }

    Columns swapped() {
        return new Columns(north, east, height, wktOrdinates);
    }

    Columns withHeight(int column) {
        return new Columns(east, north, column, wktOrdinates);
    }
}
