package org.trigpoint.cli.layout;

/** A way in which a list's two coordinates may differ from its CRS's. Signs are those of the CRS's axes. */
enum Turn {
    NONE(false, 1, 1, "as they stand"),
    SWAP(true, 1, 1, "swapped"),
    SIGNS(false, -1, -1, "with their signs reversed"),
    SWAP_AND_SIGNS(true, -1, -1, "swapped and with their signs reversed"),
    EAST_SIGN(false, -1, 1, "with the east-west sign reversed"),
    NORTH_SIGN(false, 1, -1, "with the north-south sign reversed");

    final boolean swaps;
    final int eastSign;
    final int northSign;
    final String phrase;

    Turn(boolean swaps, int eastSign, int northSign, String phrase) {
        this.swaps = swaps;
        this.eastSign = eastSign;
        this.northSign = northSign;
        this.phrase = phrase;
    }
}
