package org.trigpoint.grid.page;

import java.io.IOException;

/**
 * How a grid's nodes lie in a file, and how to read some of them.
 *
 * @param columns the width of the rectangles that are cheap to read
 * @param rows their height
 * @param fromNorth whether they are counted from the northern edge, so that the short ones lie in the south
 * @param mayHaveGaps false if the reader refuses any block with a gap
 */
public record Blocks(int columns, int rows, boolean fromNorth, boolean mayHaveGaps, Reader reader) {
    /** Thread-safe, and untroubled by interrupts. */
    @FunctionalInterface
    public interface Reader {
        /** A new array, in {@link Grid}'s order, of one block or of the whole grid. The corner is the south-west one. */
        float[] read(int column, int row, int columns, int rows) throws IOException;
    }
}
