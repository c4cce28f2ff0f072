package org.trigpoint.geodesy;

/**
 * A {@link Step} and its reverse. Angles are degrees, longitude first; lengths are metres. Implementations are
 * immutable.
 */
public interface Mapping {
    void forward(double[] p, int i);

    void inverse(double[] p, int i);

    default Step step(boolean inverted) {
        return inverted ? this::inverse : this::forward;
    }

    static Mapping of(Step forward, Step inverse) {
        return new Mapping() {
            @Override
            public void forward(double[] p, int i) {
                forward.apply(p, i);
            }

            @Override
            public void inverse(double[] p, int i) {
                inverse.apply(p, i);
            }

            @Override
            public Step step(boolean inverted) {
                return inverted ? inverse : forward;
            }
        };
    }
}
