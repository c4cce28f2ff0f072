package org.trigpoint.cli.convert;

/** How a position is written. */
public enum Notation {
    /** Signed numbers. */
    DECIMAL,
    /** Degrees with a hemisphere. */
    DD,
    DM,
    DMS,
    GRIDREF
}
