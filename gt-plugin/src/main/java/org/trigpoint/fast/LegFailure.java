package org.trigpoint.fast;

/** Carries the checked exception with which somebody else's transform refused a point. */
public final class LegFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LegFailure(Exception cause) {
        super(cause.getMessage(), cause, false, false);
    }
}
