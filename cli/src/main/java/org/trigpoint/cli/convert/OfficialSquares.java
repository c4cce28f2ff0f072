package org.trigpoint.cli.convert;

import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.Coverage;
import org.trigpoint.Explanation;
import org.trigpoint.cli.crs.Crs;

/**
 * Finding a row's coverage costs as much as transforming it, so this remembers the squares whose four corners are
 * official, and takes the rows in them to be so too. It would miss a gap in a grid that lies between such corners, so
 * it serves a warning's count, and no output.
 */
final class OfficialSquares {
    private static final double SIDE_METRES = 5000;
    private static final int SLOT_BITS = 17;
    /** A square's corners are asked only once so many rows have fallen in it, which scattered rows never do. */
    private static final byte VISITS = 2;

    private static final byte OFFICIAL = -1;
    private static final byte MIXED = -2;

    private final Explanation explanation;
    private final boolean flat;
    private final double side;
    private final long[] squares = new long[1 << SLOT_BITS];
    /** For each slot, its square's visits so far, or what its corners showed. */
    private final byte[] states = new byte[1 << SLOT_BITS];

    OfficialSquares(Explanation explanation, Crs source) {
        this.explanation = explanation;
        flat = !source.isGeocentric();
        side = SIDE_METRES / source.axes().get(0).metres();
    }

    Coverage at(double[] point) throws TransformException {
        if (!flat || !explanation.official()) {
            return explanation.coverageAt(point);
        }
        int column = (int) Math.floor(point[0] / side);
        int row = (int) Math.floor(point[1] / side);
        long square = ((long) column << Integer.SIZE) + row;
        // A block of 256 by 512 squares, which holds most countries, shares no slot.
        int slot = ((column << 9) + row) & (squares.length - 1);
        if (squares[slot] != square) {
            squares[slot] = square;
            states[slot] = 0;
        }
        if (states[slot] >= 0 && states[slot]++ == VISITS) {
            states[slot] = areCornersOfficial(point.clone(), column, row) ? OFFICIAL : MIXED;
        }
        return states[slot] == OFFICIAL ? Coverage.OFFICIAL : explanation.coverageAt(point);
    }

    private boolean areCornersOfficial(double[] corner, int column, int row) {
        try {
            for (int i = 0; i < 4; i++) {
                corner[0] = (column + (i & 1)) * side;
                corner[1] = (row + (i >> 1)) * side;
                if (explanation.coverageAt(corner) != Coverage.OFFICIAL) {
                    return false;
                }
            }
            return true;
        } catch (TransformException e) {
            return false;
        }
    }
}
