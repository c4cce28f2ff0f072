package org.trigpoint.geodesy;

import java.util.Arrays;

/**
 * EPSG's polynomials (Guidance Note 7-2, 4.6), of any degree: the general, reversible and complex ones are all of this
 * form. U runs along y, such as the latitude, and V along x. The reverse iterates.
 */
public final class GeneralPolynomial implements Shift {
    /** In degrees: 0.1 micrometres. */
    public static final double LAST_STEP = 1e-12;

    /** As a share of the coordinates' size: a micrometre, in degrees and in metres alike. */
    private static final double LAST_NEWTON_STEP = 1e-13;

    /** The difference in U or V over which slopes are taken. */
    private static final double NUDGE = 1e-6;

    /** The evaluation points, and the factors that scale differences from them. */
    public record Frame(
            double sourceY, double sourceX, double targetY, double targetX, double sourceScale, double targetScale) {}

    private final Frame frame;
    private final double[][] yTerms;
    private final double[][] xTerms;

    /** The terms' first index is the power of U, the second that of V. Those left out are zero. */
    public GeneralPolynomial(Frame frame, double[][] yTerms, double[][] xTerms) {
        this.frame = frame;
        this.yTerms = trimmed(yTerms);
        this.xTerms = trimmed(xTerms);
    }

    /** Without trailing zeros, so that equal polynomials have equal terms. */
    private static double[][] trimmed(double[][] terms) {
        double[][] rows = new double[terms.length][];
        int used = 0;
        for (int u = 0; u < terms.length; u++) {
            int length = terms[u].length;
            while (length > 0 && terms[u][length - 1] == 0) {
                length--;
            }
            rows[u] = Arrays.copyOf(terms[u], length);
            used = length > 0 ? u + 1 : used;
        }
        return Arrays.copyOf(rows, used);
    }

    /**
     * By Newton's method, since between two grids the shift need not change slowly. Gives NaN where it does not
     * converge.
     */
    @Override
    public void inverse(double[] p, int i) {
        double wantedX = p[i] - frame.targetX;
        double wantedY = p[i + 1] - frame.targetY;
        double last =
                LAST_NEWTON_STEP * (1 + Math.abs(p[i]) + Math.abs(p[i + 1]) + Math.abs(wantedX) + Math.abs(wantedY));
        double perNudge = frame.sourceScale / frame.targetScale / NUDGE;
        double x = wantedX;
        double y = wantedY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double u = frame.sourceScale * y;
            double v = frame.sourceScale * x;
            double sumX = sum(xTerms, u, v);
            double sumY = sum(yTerms, u, v);
            double xx = 1 + (sum(xTerms, u, v + NUDGE) - sumX) * perNudge;
            double xy = (sum(xTerms, u + NUDGE, v) - sumX) * perNudge;
            double yx = (sum(yTerms, u, v + NUDGE) - sumY) * perNudge;
            double yy = 1 + (sum(yTerms, u + NUDGE, v) - sumY) * perNudge;
            double missX = x + sumX / frame.targetScale - wantedX;
            double missY = y + sumY / frame.targetScale - wantedY;
            double determinant = xx * yy - xy * yx;
            x -= (yy * missX - xy * missY) / determinant;
            y -= (xx * missY - yx * missX) / determinant;
            if (Math.abs(missX) + Math.abs(missY) < last) {
                p[i] = frame.sourceX + x;
                p[i + 1] = frame.sourceY + y;
                return;
            }
        }
        p[i] = Double.NaN;
        p[i + 1] = Double.NaN;
    }

    @Override
    public void addShift(double x, double y, double[] p, int i, int sign) {
        double u = frame.sourceScale * (y - frame.sourceY);
        double v = frame.sourceScale * (x - frame.sourceX);
        p[i] += sign * (frame.targetX - frame.sourceX + sum(xTerms, u, v) / frame.targetScale);
        p[i + 1] += sign * (frame.targetY - frame.sourceY + sum(yTerms, u, v) / frame.targetScale);
    }

    private static double sum(double[][] terms, double u, double v) {
        double sum = 0;
        for (int power = terms.length - 1; power >= 0; power--) {
            double[] row = terms[power];
            double inner = 0;
            for (int k = row.length - 1; k >= 0; k--) {
                inner = inner * v + row[k];
            }
            sum = sum * u + inner;
        }
        return sum;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof GeneralPolynomial that
                && frame.equals(that.frame)
                && Arrays.deepEquals(yTerms, that.yTerms)
                && Arrays.deepEquals(xTerms, that.xTerms);
    }

    @Override
    public int hashCode() {
        return frame.hashCode() + 31 * Arrays.deepHashCode(yTerms);
    }
}
