package org.trigpoint.grid.store;

/** How close a published form is to the agency's own values, best first. */
public enum Fidelity {
    NATIVE,
    /** The native lattice, with some values a millimetre off. */
    ROUNDED,
    /** Interpolated onto another lattice. */
    RESAMPLED
}
