package org.trigpoint.geodesy.projection;

import org.trigpoint.geodesy.Ellipsoid;

/**
 * The sum of c<sub>k</sub> sin(2k x) for k = 1 to 6, by Clenshaw's recurrence. The factories give the differences
 * between geodetic, conformal and rectifying latitude to the sixth power of the third flattening n (Engsager and Poder,
 * "A highly accurate world wide algorithm for the transverse Mercator mapping (almost)", 2007).
 */
record SineSeries(double c1, double c2, double c3, double c4, double c5, double c6) {
    static SineSeries geodeticToConformal(Ellipsoid ellipsoid) {
        return of(ellipsoid, new double[][] {
            {-2, 2.0 / 3, 4.0 / 3, -82.0 / 45, 32.0 / 45, 4642.0 / 4725},
            {5.0 / 3, -16.0 / 15, -13.0 / 9, 904.0 / 315, -1522.0 / 945},
            {-26.0 / 15, 34.0 / 21, 8.0 / 5, -12686.0 / 2835},
            {1237.0 / 630, -12.0 / 5, -24832.0 / 14175},
            {-734.0 / 315, 109598.0 / 31185},
            {444337.0 / 155925}
        });
    }

    static SineSeries conformalToGeodetic(Ellipsoid ellipsoid) {
        return of(ellipsoid, new double[][] {
            {2, -2.0 / 3, -2, 116.0 / 45, 26.0 / 45, -2854.0 / 675},
            {7.0 / 3, -8.0 / 5, -227.0 / 45, 2704.0 / 315, 2323.0 / 945},
            {56.0 / 15, -136.0 / 35, -1262.0 / 105, 73814.0 / 2835},
            {4279.0 / 630, -332.0 / 35, -399572.0 / 14175},
            {4174.0 / 315, -144838.0 / 6237},
            {601676.0 / 22275}
        });
    }

    static SineSeries conformalToRectifying(Ellipsoid ellipsoid) {
        return of(ellipsoid, new double[][] {
            {1.0 / 2, -2.0 / 3, 5.0 / 16, 41.0 / 180, -127.0 / 288, 7891.0 / 37800},
            {13.0 / 48, -3.0 / 5, 557.0 / 1440, 281.0 / 630, -1983433.0 / 1935360},
            {61.0 / 240, -103.0 / 140, 15061.0 / 26880, 167603.0 / 181440},
            {49561.0 / 161280, -179.0 / 168, 6601661.0 / 7257600},
            {34729.0 / 80640, -3418889.0 / 1995840},
            {212378941.0 / 319334400}
        });
    }

    static SineSeries rectifyingToConformal(Ellipsoid ellipsoid) {
        return of(ellipsoid, new double[][] {
            {-1.0 / 2, 2.0 / 3, -37.0 / 96, 1.0 / 360, 81.0 / 512, -96199.0 / 604800},
            {-1.0 / 48, -1.0 / 15, 437.0 / 1440, -46.0 / 105, 1118711.0 / 3870720},
            {-17.0 / 480, 37.0 / 840, 209.0 / 4480, -5569.0 / 90720},
            {-4397.0 / 161280, 11.0 / 504, 830251.0 / 7257600},
            {-4583.0 / 161280, 108847.0 / 3991680},
            {-20648693.0 / 638668800}
        });
    }

    /** The radius of the circle that is as long as a meridian, in metres. */
    static double rectifyingRadius(Ellipsoid ellipsoid) {
        double n = thirdFlattening(ellipsoid);
        double n2 = n * n;
        return ellipsoid.semiMajor() / (1 + n) * (1 + n2 * (1.0 / 4 + n2 * (1.0 / 64 + n2 / 256)));
    }

    private static double thirdFlattening(Ellipsoid ellipsoid) {
        return ellipsoid.flattening() / (2 - ellipsoid.flattening());
    }

    /** Row k holds the factors of n^k, n^(k+1) and so on. */
    private static SineSeries of(Ellipsoid ellipsoid, double[][] rows) {
        double n = thirdFlattening(ellipsoid);
        double[] c = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            for (int j = 0; j < rows[k].length; j++) {
                c[k] += rows[k][j] * Math.pow(n, k + j + 1);
            }
        }
        return new SineSeries(c[0], c[1], c[2], c[3], c[4], c[5]);
    }

    /** The sum, from the sine and cosine of x. */
    double at(double sin, double cos) {
        double r = 2 * (cos - sin) * (cos + sin);
        double b5 = c5 + r * c6;
        double b4 = c4 - c6 + r * b5;
        double b3 = c3 - b5 + r * b4;
        double b2 = c2 - b4 + r * b3;
        return 2 * sin * cos * (c1 - b3 + r * b2);
    }

    /** x plus the sum. */
    double convert(double x) {
        return x + at(Math.sin(x), Math.cos(x));
    }

    /** The sum at x = xi + i eta. Its imaginary part goes to {@code out[i]} and its real part to {@code out[i + 1]}. */
    void atComplex(double sin2Xi, double cos2Xi, double sinh2Eta, double cosh2Eta, double[] out, int i) {
        double re = 2 * cos2Xi * cosh2Eta;
        double im = -2 * sin2Xi * sinh2Eta;
        double re5 = c5 + re * c6;
        double im5 = im * c6;
        double re4 = c4 - c6 + re * re5 - im * im5;
        double im4 = re * im5 + im * re5;
        double re3 = c3 - re5 + re * re4 - im * im4;
        double im3 = re * im4 + im * re4 - im5;
        double re2 = c2 - re4 + re * re3 - im * im3;
        double im2 = re * im3 + im * re3 - im4;
        double re1 = c1 - re3 + re * re2 - im * im2;
        double im1 = re * im2 + im * re2 - im3;
        double sineRe = sin2Xi * cosh2Eta;
        double sineIm = cos2Xi * sinh2Eta;
        out[i] = sineRe * im1 + sineIm * re1;
        out[i + 1] = sineRe * re1 - sineIm * im1;
    }
}
