package org.trigpoint.benchmarks.load;

/** The run cannot give honest figures. The message tells the user why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }
}
