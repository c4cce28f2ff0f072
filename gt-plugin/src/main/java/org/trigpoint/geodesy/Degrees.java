package org.trigpoint.geodesy;

/** Sines and cosines of angles of a few turns at most, several times as quick as Math's and good to the last bit or two. */
public final class Degrees {
    private static final int STEPS = 256;
    private static final double STEP = 360.0 / STEPS;

    /** Adding this leaves the nearest whole number in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double[] SINES = new double[STEPS];

    static {
        for (int k = 1; k <= STEPS / 4; k++) {
            double sine = Math.sin(Math.toRadians(k * STEP));
            SINES[k] = sine;
            SINES[STEPS / 2 - k] = sine;
            SINES[STEPS / 2 + k] = -sine;
            SINES[STEPS - k] = -sine;
        }
    }

    private Degrees() {}

    public static double sin(double degrees) {
        return sine(degrees, 0);
    }

    public static double cos(double degrees) {
        return sine(degrees, STEPS / 4);
    }

    /** Of an angle and some steps more, by series about the nearest step. */
    private static double sine(double degrees, int more) {
        double rounded = degrees * (1 / STEP) + ROUNDER;
        int k = (int) Double.doubleToRawLongBits(rounded) + more;
        double d = Math.toRadians(degrees - (rounded - ROUNDER) * STEP);
        double d2 = d * d;
        return SINES[k & (STEPS - 1)] * (1 - d2 * (0.5 - d2 * (1.0 / 24 - d2 * (1.0 / 720))))
                + SINES[(k + STEPS / 4) & (STEPS - 1)] * (d * (1 - d2 * (1.0 / 6 - d2 * (1.0 / 120))));
    }
}
