package org.trigpoint.geodesy.projection.world;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.Origin;

/**
 * Robinson's projection, on the sphere of the equator's radius (Evenden, libproj4, section 5.2.31). He gave a table for
 * every fifth degree and no rule between, so the coefficients of the splines are PROJ's constants, in its single
 * precision. Their rounding leaves steps of up to 3 m at the table's parallels, where a point may not come back exactly.
 */
@SuppressWarnings("FloatingPointLiteralPrecision")
public final class Robinson extends Pseudocylindrical {
    private static final double BAND = 5;
    private static final double EQUATOR = 0.8487;
    private static final double MERIDIAN = 1.3523;

    /** The splines are nearly straight, so Newton's method has all its digits by then. */
    private static final int STEPS = 6;

    /** For each band, the cubic of the parallel's length and then of its northing, in degrees from the band's edge. */
    private static final float[][] SPLINES = {
        {1, 0, -7.15515e-5f, 3.1103e-6f, 0, 0.0124f, 0, -8.45284e-11f},
        {0.9986f, -0.000482243f, -2.4897e-5f, -1.3309e-6f, 0.062f, 0.0124f, -1.26793e-9f, 4.22642e-10f},
        {0.9954f, -0.00083103f, -4.48605e-5f, -9.86701e-7f, 0.124f, 0.0124f, 5.07171e-9f, -1.60604e-9f},
        {0.99f, -0.00135364f, -5.9661e-5f, 3.6777e-6f, 0.186f, 0.0123999f, -1.90189e-8f, 6.00152e-9f},
        {0.9822f, -0.00167442f, -4.49547e-6f, -5.72411e-6f, 0.248f, 0.0124002f, 7.10039e-8f, -2.24e-8f},
        {0.973f, -0.00214868f, -9.03571e-5f, 1.8736e-8f, 0.31f, 0.0123992f, -2.64997e-7f, 8.35986e-8f},
        {0.96f, -0.00305085f, -9.00761e-5f, 1.64917e-6f, 0.372f, 0.0124029f, 9.88983e-7f, -3.11994e-7f},
        {0.9427f, -0.00382792f, -6.53386e-5f, -2.6154e-6f, 0.434f, 0.0123893f, -3.69093e-6f, -4.35621e-7f},
        {0.9216f, -0.00467746f, -0.00010457f, 4.81243e-6f, 0.4958f, 0.0123198f, -1.02252e-5f, -3.45523e-7f},
        {0.8962f, -0.00536223f, -3.23831e-5f, -5.43432e-6f, 0.5571f, 0.0121916f, -1.54081e-5f, -5.82288e-7f},
        {0.8679f, -0.00609363f, -0.000113898f, 3.32484e-6f, 0.6176f, 0.0119938f, -2.41424e-5f, -5.25327e-7f},
        {0.835f, -0.00698325f, -6.40253e-5f, 9.34959e-7f, 0.6769f, 0.011713f, -3.20223e-5f, -5.16405e-7f},
        {0.7986f, -0.00755338f, -5.00009e-5f, 9.35324e-7f, 0.7346f, 0.0113541f, -3.97684e-5f, -6.09052e-7f},
        {0.7597f, -0.00798324f, -3.5971e-5f, -2.27626e-6f, 0.7903f, 0.0109107f, -4.89042e-5f, -1.04739e-6f},
        {0.7186f, -0.00851367f, -7.01149e-5f, -8.6303e-6f, 0.8435f, 0.0103431f, -6.4615e-5f, -1.40374e-9f},
        {0.6732f, -0.00986209f, -0.000199569f, 1.91974e-5f, 0.8936f, 0.00969686f, -6.4636e-5f, -8.547e-6f},
        {0.6213f, -0.010418f, 8.83923e-5f, 6.24051e-6f, 0.9394f, 0.00840947f, -0.000192841f, -4.2106e-6f},
        {0.5722f, -0.00906601f, 0.000182f, 6.24051e-6f, 0.9761f, 0.00616527f, -0.000256f, -4.2106e-6f},
        {0.5322f, 0, 0, 0, 1, 0, 0, 0}
    };

    private static final int LENGTH = 0;
    private static final int NORTHING = 4;
    private static final int POLE = SPLINES.length - 1;

    public Robinson(Ellipsoid ellipsoid, Origin origin) {
        super(origin, ellipsoid.semiMajor());
    }

    @Override
    void parallelAt(double latitude, double[] p, int i) {
        int band = (int) (latitude / BAND);
        p[i] = EQUATOR * cubic(SPLINES[band], LENGTH, latitude - BAND * band);
        p[i + 1] = MERIDIAN * cubic(SPLINES[band], NORTHING, latitude - BAND * band);
    }

    @Override
    void parallelOf(double northing, double[] p, int i) {
        double y = northing / MERIDIAN;
        int band = POLE;
        // Allows for rounding, so that a parallel of the table comes back in its own band.
        while (SPLINES[band][NORTHING] > y + 1e-12) {
            band--;
        }
        float[] c = SPLINES[band];
        double t = 0;
        for (int step = 0; step < STEPS && band < POLE; step++) {
            double slope = c[NORTHING + 1] + t * (2.0 * c[NORTHING + 2] + t * 3 * c[NORTHING + 3]);
            t = Math.min(t - (cubic(c, NORTHING, t) - y) / slope, BAND);
        }
        p[i] = EQUATOR * cubic(c, LENGTH, t);
        p[i + 1] = BAND * band + t;
    }

    private static double cubic(float[] c, int first, double t) {
        return c[first] + t * (c[first + 1] + t * (c[first + 2] + t * c[first + 3]));
    }
}
