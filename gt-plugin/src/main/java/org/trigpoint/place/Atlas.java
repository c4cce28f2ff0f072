package org.trigpoint.place;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.trigpoint.geodesy.Region;

/** The units and the tiles of {@code borders.bin}. Units are numbered from 1, in the order of their codes. */
final class Atlas {
    /** Of the lattice that the lines are drawn on, in a degree. */
    static final int STEPS = 500;

    /** A tile's side, in degrees. */
    static final int TILE = 5;

    static final int COLUMNS = 360 / TILE;
    static final int ROWS = 180 / TILE;
    static final int TILES = COLUMNS * ROWS;
    static final int SEA = 0;

    /** The bounds of an island, or of what a tile has of a larger land. */
    record Piece(int unit, Region box) {}

    private static final class Loaded {
        static final Atlas ATLAS = new Atlas(resource("borders.bin"));
    }

    private final byte[] bytes;
    private final String[] codes;
    private final String[] names;
    private final List<Piece> pieces = new ArrayList<>();
    private final BitSet[] piecesOfUnit;
    private final int[] firstPieces = new int[TILES + 1];
    private final int[] starts = new int[TILES + 1];

    /** Two threads would make equal ones. The whole globe's take tens of megabytes, so they make way. */
    private final AtomicReferenceArray<SoftReference<Tile>> tiles = new AtomicReferenceArray<>(TILES);

    private Atlas(byte[] bytes) {
        this.bytes = bytes;
        Numbers in = new Numbers(bytes, 0);
        codes = new String[in.next() + 1];
        names = new String[codes.length];
        piecesOfUnit = new BitSet[codes.length];
        codes[SEA] = "";
        for (int unit = 1; unit < codes.length; unit++) {
            codes[unit] = in.nextText();
            names[unit] = in.nextText();
            piecesOfUnit[unit] = new BitSet();
        }
        for (int tile = 0; tile < TILES; tile++) {
            Region frame = boxOf(tile);
            for (int left = in.next(); left > 0; left--) {
                int unit = in.next();
                double west = frame.west() + degrees(in.next());
                double south = frame.south() + degrees(in.next());
                piecesOfUnit[unit].set(pieces.size());
                pieces.add(new Piece(
                        unit, new Region(west, south, west + degrees(in.next()), south + degrees(in.next()))));
            }
            firstPieces[tile + 1] = pieces.size();
            starts[tile + 1] = starts[tile] + in.next();
        }
        for (int tile = 0; tile <= TILES; tile++) {
            starts[tile] += in.position();
        }
    }

    static Atlas get() {
        return Loaded.ATLAS;
    }

    static byte[] resource(String name) {
        try (InputStream in = Atlas.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + name, e);
        }
    }

    static double degrees(double steps) {
        return steps / STEPS;
    }

    static Region boxOf(int tile) {
        int west = tile % COLUMNS * TILE - 180;
        int south = tile / COLUMNS * TILE - 90;
        return new Region(west, south, west + TILE, south + TILE);
    }

    /** Takes a longitude from -180 to 180. */
    static int tileAt(double longitude, double latitude) {
        int column = Math.min((int) ((longitude + 180) / TILE), COLUMNS - 1);
        return Math.min((int) ((latitude + 90) / TILE), ROWS - 1) * COLUMNS + column;
    }

    String code(int unit) {
        return codes[unit];
    }

    String name(int unit) {
        return names[unit];
    }

    int number(String code) {
        int unit = Arrays.binarySearch(codes, code);
        if (unit <= SEA) {
            throw new IllegalArgumentException("No country, state or province has the code \"" + code + "\"");
        }
        return unit;
    }

    /** By number, whether a unit is one of those named or a part of one. */
    boolean[] members(Collection<String> named) {
        boolean[] members = new boolean[codes.length];
        for (String code : named) {
            for (int unit = number(code); unit < codes.length && isWithin(codes[unit], code); unit++) {
                members[unit] = true;
            }
        }
        return members;
    }

    static boolean isWithin(String part, String whole) {
        return whole.length() == 2 ? part.startsWith(whole) : part.equals(whole);
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** All those of some units that reach between two latitudes, and a few more, in the order of their tiles. */
    List<Piece> pieces(boolean[] members, double south, double north) {
        BitSet wanted = new BitSet(pieces.size());
        for (int unit = 1; unit < members.length; unit++) {
            if (members[unit]) {
                wanted.or(piecesOfUnit[unit]);
            }
        }
        // A piece may end on its tile's frame.
        int end = firstPieces[tileAt(180, Spot.clamped(north + 1)) + 1];
        List<Piece> found = new ArrayList<>();
        int k = wanted.nextSetBit(firstPieces[tileAt(-180, Spot.clamped(south - 1))]);
        for (; k >= 0 && k < end; k = wanted.nextSetBit(k + 1)) {
            found.add(pieces.get(k));
        }
        return found;
    }

    /** Whose land a point is on, or {@link #SEA}. Takes a longitude from -180 to 180. */
    int unitOn(double longitude, double latitude) {
        return tile(tileAt(longitude, latitude)).unitOn(longitude, latitude);
    }

    /** All the stretches within a distance of a spot, and some more. */
    Stretch[] around(Spot spot, double metres) {
        List<Stretch> found = new ArrayList<>();
        Region bounds =
                Box.grown(new Region(spot.longitude(), spot.latitude(), spot.longitude(), spot.latitude()), metres);
        for (int tile = tileAt(-180, bounds.south()); tile <= tileAt(180, bounds.north()); tile++) {
            int west = tile % COLUMNS * TILE - 180;
            boolean met = (west <= bounds.east() && west + TILE >= bounds.west())
                    || west <= bounds.east() - 360
                    || west + TILE >= bounds.west() + 360;
            if (met && starts[tile] < starts[tile + 1]) {
                found.addAll(tile(tile).stretches());
            }
        }
        return found.toArray(new Stretch[0]);
    }

    private Tile tile(int index) {
        SoftReference<Tile> kept = tiles.get(index);
        Tile tile = kept == null ? null : kept.get();
        if (tile == null) {
            tile = new Tile(boxOf(index), new Numbers(bytes, starts[index]), starts[index + 1]);
            tiles.set(index, new SoftReference<>(tile));
        }
        return tile;
    }
}
