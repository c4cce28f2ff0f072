package org.trigpoint.geodesy.projection;

import java.util.List;

/**
 * Krovak's projection with the polynomial that models the distortion of the Czech network, north orientated (EPSG
 * method 1043; Guidance Note 7-2, sections 3.4.2.3 and 3.4.2.4).
 *
 * <p>Departures: the inverse iterates where the note takes one step. The polynomial grows as the fourth power of the
 * distance from its evaluation point, so beyond 1,500 km it is evaluated at a distance that levels off smoothly at
 * 2,000 km.
 */
public final class KrovakModified implements PlaneProjection {
    /** The Czech polynomial's evaluation point, in metres. */
    public static final double CZECH_SOUTHING = 1_089_000;

    public static final double CZECH_WESTING = 654_000;

    /** Its C1 to C10. */
    public static final List<Double> CZECH_COEFFICIENTS = List.of(
            2.946529277e-2,
            2.515965696e-2,
            1.193845912e-7,
            -4.668270147e-7,
            9.233980362e-12,
            1.523735715e-12,
            1.696780024e-18,
            4.408314235e-18,
            -8.331083518e-24,
            -3.689471323e-24);

    /** EPSG:5516, from longitudes east of Greenwich. EPSG gives this cone's co-latitude two digits fewer. */
    public static final KrovakModified S_JTSK_05 = new KrovakModified(
            Krovak.onBessel(30 + 17.0 / 60 + 17.303 / 3600),
            CZECH_SOUTHING,
            CZECH_WESTING,
            CZECH_COEFFICIENTS.stream().mapToDouble(Double::doubleValue).toArray(),
            5_000_000,
            5_000_000);

    private static final int COEFFICIENTS = 10;
    private static final double EXACT_RADIUS = 1_500_000;
    private static final double LEVELLING_WIDTH = 500_000;

    /** With the Czech coefficients each step gains a factor of 3,000 or more, from 200 m at worst. */
    private static final int MOST_STEPS = 6;

    /** In metres. The error after a step this small is thousands of times smaller again. */
    private static final double LAST_STEP = 1e-4;

    private final Krovak krovak;
    private final double originSouthing;
    private final double originWesting;
    private final double[] c;
    private final double falseWesting;
    private final double falseSouthing;

    /**
     * Lengths are in metres and count south and west, as EPSG gives them.
     *
     * @param originSouthing ordinate 1 of the evaluation point
     * @param originWesting ordinate 2 of the evaluation point
     * @param coefficients C1 to C10
     * @param falseWesting EPSG's false easting
     * @param falseSouthing EPSG's false northing
     */
    public KrovakModified(
            Krovak krovak,
            double originSouthing,
            double originWesting,
            double[] coefficients,
            double falseWesting,
            double falseSouthing) {
        if (coefficients.length != COEFFICIENTS) {
            throw new IllegalArgumentException("Krovak Modified takes 10 coefficients, not " + coefficients.length);
        }
        this.krovak = krovak;
        this.originSouthing = originSouthing;
        this.originWesting = originWesting;
        this.c = coefficients.clone();
        this.falseWesting = falseWesting;
        this.falseSouthing = falseSouthing;
    }

    @Override
    public void forward(double[] p, int i) {
        krovak.forward(p, i);
        double x = p[i];
        double y = p[i + 1];
        correction(x, y, p, i);
        p[i] += x - falseWesting;
        p[i + 1] += y - falseSouthing;
    }

    @Override
    public void inverse(double[] p, int i) {
        double modifiedX = p[i] + falseWesting;
        double modifiedY = p[i + 1] + falseSouthing;
        double dx = 0;
        double dy = 0;
        double change = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && change > LAST_STEP; step++) {
            correction(modifiedX - dx, modifiedY - dy, p, i);
            change = Math.abs(p[i] - dx) + Math.abs(p[i + 1] - dy);
            dx = p[i];
            dy = p[i + 1];
        }
        p[i] = modifiedX - dx;
        p[i + 1] = modifiedY - dy;
        krovak.inverse(p, i);
    }

    /** Stores the note's dY and dX, which add to easting and northing. */
    private void correction(double easting, double northing, double[] out, int i) {
        double x = -northing - originSouthing;
        double y = -easting - originWesting;
        if (x * x + y * y > EXACT_RADIUS * EXACT_RADIUS) {
            double distance = Math.hypot(x, y);
            double held = EXACT_RADIUS + LEVELLING_WIDTH * Math.tanh((distance - EXACT_RADIUS) / LEVELLING_WIDTH);
            x *= held / distance;
            y *= held / distance;
        }
        // The note's terms are the parts of the powers of x + iy.
        double re2 = x * x - y * y;
        double im2 = 2 * x * y;
        double re3 = re2 * x - im2 * y;
        double im3 = re2 * y + im2 * x;
        double re4 = re2 * re2 - im2 * im2;
        double im4 = 2 * re2 * im2;
        out[i] = c[1]
                + c[2] * y
                + c[3] * x
                + c[4] * im2
                + c[5] * re2
                + c[6] * im3
                + c[7] * re3
                + c[8] * re4
                - c[9] * im4;
        out[i + 1] = c[0]
                + c[2] * x
                - c[3] * y
                + c[4] * re2
                - c[5] * im2
                + c[6] * re3
                - c[7] * im3
                + c[8] * im4
                + c[9] * re4;
    }
}
