package org.trigpoint.chain;

/** Carries the checked exception with which somebody else's transform refused a point. */
public final class StepFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StepFailure(Exception cause) {
        super(cause.getMessage(), cause, false, false);
    }
}
