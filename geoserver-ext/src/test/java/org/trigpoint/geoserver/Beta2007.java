package org.trigpoint.geoserver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Variants of the committed German grid, as a user might put them in user_projections. */
public final class Beta2007 {
    public static final String NAME = "BETA2007.gsb";

    /** How far north {@link #moved} puts every result, in degrees: about 3 m. */
    public static final double MOVE = 0.1 / 3600;

    private static final int RECORD = 16;
    private static final int HEADER = 22 * RECORD;

    private Beta2007() {}

    public static byte[] original() throws IOException {
        return Files.readAllBytes(Path.of("../grids", NAME));
    }

    public static byte[] moved() throws IOException {
        ByteBuffer grid = ByteBuffer.wrap(original()).order(ByteOrder.LITTLE_ENDIAN);
        int nodes = grid.getInt(HEADER - RECORD / 2);
        for (int at = HEADER; at < HEADER + nodes * RECORD; at += RECORD) {
            grid.putFloat(at, (float) (grid.getFloat(at) + MOVE * 3600));
        }
        return grid.array();
    }

    public static byte[] truncated() throws IOException {
        return Arrays.copyOf(original(), 5000);
    }
}
