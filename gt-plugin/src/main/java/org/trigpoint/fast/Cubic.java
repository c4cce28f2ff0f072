package org.trigpoint.fast;

import static org.trigpoint.geodesy.Fused.fma;

/** The sum of c_ij u^i v^j, for i + j up to 3. */
record Cubic(
        double c00,
        double c10,
        double c20,
        double c30,
        double c01,
        double c11,
        double c21,
        double c02,
        double c12,
        double c03) {

    /**
     * The Taylor series at u, v of a polynomial whose terms are in {@link Sheet}'s order, by Horner's rule.
     *
     * @param scale the polynomial's units in one of the cubic's
     */
    static Cubic about(double[] terms, int degree, double u, double v, double scale) {
        double c00 = 0, c10 = 0, c20 = 0, c30 = 0, c01 = 0, c11 = 0, c21 = 0, c02 = 0, c12 = 0, c03 = 0;
        int k = 0;
        for (int length = 1; length <= degree + 1; length++) {
            double r0 = terms[k++];
            double r1 = 0, r2 = 0, r3 = 0;
            for (int n = 1; n < length; n++) {
                r3 = fma(r3, u, r2);
                r2 = fma(r2, u, r1);
                r1 = fma(r1, u, r0);
                r0 = fma(r0, u, terms[k++]);
            }
            c03 = fma(c03, v, c02);
            c02 = fma(c02, v, c01);
            c01 = fma(c01, v, c00);
            c00 = fma(c00, v, r0);
            c12 = fma(c12, v, c11);
            c11 = fma(c11, v, c10);
            c10 = fma(c10, v, r1);
            c21 = fma(c21, v, c20);
            c20 = fma(c20, v, r2);
            c30 = fma(c30, v, r3);
        }
        double s2 = scale * scale;
        double s3 = s2 * scale;
        return new Cubic(
                c00, c10 * scale, c20 * s2, c30 * s3, c01 * scale, c11 * s2, c21 * s3, c02 * s2, c12 * s3, c03 * s3);
    }
}
