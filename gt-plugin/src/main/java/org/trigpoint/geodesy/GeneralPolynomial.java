package org.trigpoint.geodesy;

import java.util.Arrays;

/**
 * EPSG's general polynomial of degree 6 (method 9648; Guidance Note 7-2, 4.6.1) between geographic coordinates. Ordinate
 * 1 is the latitude. The reverse iterates.
 */
public final class GeneralPolynomial implements Shift {
    public static final int DEGREE = 6;

    /** In degrees: 0.1 micrometres. */
    public static final double LAST_STEP = 1e-12;

    /** The evaluation points in degrees, and the factors that scale differences from them. */
    public record Frame(
            double sourceLatitude,
            double sourceLongitude,
            double targetLatitude,
            double targetLongitude,
            double sourceScale,
            double targetScale) {}

    private final Frame frame;
    private final double[][] latitudeTerms;
    private final double[][] longitudeTerms;

    /** The terms' first index is the power of U (latitude), the second that of V. Those left out are zero. */
    public GeneralPolynomial(Frame frame, double[][] latitudeTerms, double[][] longitudeTerms) {
        this.frame = frame;
        this.latitudeTerms = padded(latitudeTerms);
        this.longitudeTerms = padded(longitudeTerms);
    }

    private static double[][] padded(double[][] terms) {
        double[][] all = new double[DEGREE + 1][];
        Arrays.setAll(all, u -> Arrays.copyOf(u < terms.length ? terms[u] : new double[0], DEGREE + 1 - u));
        return all;
    }

    /** Gives NaN where the iteration does not converge. */
    @Override
    public void inverse(double[] p, int i) {
        if (!undo(p, i, LAST_STEP)) {
            p[i] = Double.NaN;
            p[i + 1] = Double.NaN;
        }
    }

    @Override
    public void addShift(double longitude, double latitude, double[] p, int i, int sign) {
        double u = frame.sourceScale * (latitude - frame.sourceLatitude);
        double v = frame.sourceScale * (longitude - frame.sourceLongitude);
        p[i] += sign * (frame.targetLongitude - frame.sourceLongitude + sum(longitudeTerms, u, v) / frame.targetScale);
        p[i + 1] += sign * (frame.targetLatitude - frame.sourceLatitude + sum(latitudeTerms, u, v) / frame.targetScale);
    }

    private static double sum(double[][] terms, double u, double v) {
        double sum = 0;
        for (int power = DEGREE; power >= 0; power--) {
            double inner = 0;
            for (int k = DEGREE - power; k >= 0; k--) {
                inner = inner * v + terms[power][k];
            }
            sum = sum * u + inner;
        }
        return sum;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof GeneralPolynomial that
                && frame.equals(that.frame)
                && Arrays.deepEquals(latitudeTerms, that.latitudeTerms)
                && Arrays.deepEquals(longitudeTerms, that.longitudeTerms);
    }

    @Override
    public int hashCode() {
        return frame.hashCode() + 31 * Arrays.deepHashCode(latitudeTerms);
    }
}
