package org.trigpoint.geodesy;

/**
 * A {@link Formula} and its reverse. Angles are degrees, longitude first; lengths are metres. Implementations are
 * immutable.
 */
public interface Mapping {
    void forward(double[] p, int i);

    void inverse(double[] p, int i);

    default Formula formula(boolean inverted) {
        return inverted ? this::inverse : this::forward;
    }

    static Mapping of(Formula forward, Formula inverse) {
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
            public Formula formula(boolean inverted) {
                return inverted ? inverse : forward;
            }
        };
    }
}
