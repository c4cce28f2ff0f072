package org.trigpoint.cli.layout;

import org.trigpoint.cli.crs.Axis.Role;

/** Where the coordinates stand, from 0. A grid reference is both east and north; an absent height is -1. */
public record Columns(int east, int north, int height) {
    public boolean isGridReference() {
        return east == north;
    }

    public int of(Role role) {
        return switch (role) {
            case EAST -> east;
            case NORTH -> north;
            case HEIGHT -> height;
        };
    }

    Columns swapped() {
        return new Columns(north, east, height);
    }

    Columns withHeight(int column) {
        return new Columns(east, north, column);
    }
}
