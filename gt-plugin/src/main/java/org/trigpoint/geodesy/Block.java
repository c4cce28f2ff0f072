package org.trigpoint.geodesy;

/**
 * The layout of an array that holds many points: all their x, then all their y, and so on. The point at {@code i} has its
 * y at {@code Y + i}. The compiler can then give a loop without branches to the processor's vector units.
 */
public final class Block {
    /** The most points, and so how far apart a point's values are. */
    public static final int SIZE = 128;

    public static final int Y = SIZE;
    public static final int Z = 2 * SIZE;
    public static final int WEIGHT = 3 * SIZE;

    /** A weight on its way to being merged with the point's, and one that a fade hands to the next. */
    public static final int MET = 4 * SIZE;

    public static final int LENT = 5 * SIZE;

    /** For a formula's own use while it runs. */
    public static final int U = 6 * SIZE;

    public static final int V = 7 * SIZE;

    /** Room for one point of three consecutive values. */
    public static final int POINT = 8 * SIZE;

    public static final int LENGTH = POINT + Formula.STRIDE;

    private Block() {}

    public static void copyPoints(double[] from, double[] to, int count) {
        System.arraycopy(from, 0, to, 0, count);
        System.arraycopy(from, Y, to, Y, count);
        System.arraycopy(from, Z, to, Z, count);
    }

    public static void copyPoint(double[] from, double[] to, int i) {
        to[i] = from[i];
        to[Y + i] = from[Y + i];
        to[Z + i] = from[Z + i];
    }

    /** Copies a point to {@link #POINT}. */
    public static void takeOut(double[] block, int i) {
        block[POINT] = block[i];
        block[POINT + 1] = block[Y + i];
        block[POINT + 2] = block[Z + i];
    }

    public static void putBack(double[] block, int i) {
        block[i] = block[POINT];
        block[Y + i] = block[POINT + 1];
        block[Z + i] = block[POINT + 2];
    }
}
