package org.trigpoint.grid.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;

/**
 * The OSTN15 shifts as Debian's libgeo-coordinates-osgb-perl packs them: a file for each axis, of little-endian uint16
 * millimetres above the offset in its name.
 */
final class PackedOstn15Reader {
    static final String EAST = "ostn_east_shift_82140";
    static final String NORTH = "ostn_north_shift_-84180";
    private static final int NODES = OsDataFileReader.COLUMNS * OsDataFileReader.ROWS;

    private PackedOstn15Reader() {}

    static GridSet read(Path east, Path north) throws IOException {
        ByteBuffer eastShifts = load(east);
        ByteBuffer northShifts = load(north);
        float[] values = new Limits().allocate(2 * NODES);
        for (int i = 0; i < values.length; i += 2) {
            values[i] = (float) ((eastShifts.getChar() + 82_140) / 1000.0);
            values[i + 1] = (float) ((northShifts.getChar() - 84_180) / 1000.0);
        }
        return OsDataFileReader.onNationalGrid(GridKind.PROJECTED_SHIFT, values);
    }

    private static ByteBuffer load(Path file) throws IOException {
        long size = Files.size(file);
        if (size != 2L * NODES) {
            throw new DamagedGridException(file.toString(), "it has " + size + " bytes instead of " + 2 * NODES);
        }
        return ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
