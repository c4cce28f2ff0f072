package org.trigpoint.geodesy.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.atlas.unit.Curve;
import org.trigpoint.geodesy.atlas.unit.Figure;
import org.trigpoint.geodesy.atlas.unit.Move;
import org.trigpoint.geodesy.atlas.unit.Search;
import org.trigpoint.geodesy.atlas.unit.UnitMap;
import org.trigpoint.geodesy.atlas.unit.Xy;

/**
 * The stereographic projection, Roussilhe's series for it (Evenden, section 7.1.2), and the maps that a complex
 * polynomial fits to a region (Snyder, chapter 26). A polynomial's figure of the Earth is a part of its definition.
 */
final class Stereographics {
    private static final double CLARKE_RADIUS = 6_378_206.4;
    private static final double CLARKE_E2 = 0.00676866;
    private static final double SPHERE_RADIUS = 6_370_997;

    /** The real and imaginary parts of the coefficients of z, z² and so on. */
    private static final double[] MILLER = {0.9245, 0, 0, 0, 0.01943, 0};

    private static final double[] LEE = {0.721316, 0, 0, 0, -0.0088162, -0.00617325};
    private static final double[] STATES_48 = {0.98879, 0, 0, 0, -0.050909, 0, 0, 0, 0.075528, 0};
    private static final double[] ALASKA = {
        0.9945303,
        0,
        0.0052083,
        -0.0027404,
        0.0072721,
        0.0048181,
        -0.0151089,
        -0.1932526,
        0.0642675,
        -0.1381226,
        0.3582802,
        -0.2884586
    };
    private static final double[] ALASKA_SPHERE = {
        0.9972523,
        0,
        0.0052513,
        -0.0041175,
        0.0074606,
        0.0048125,
        -0.0153783,
        -0.1968253,
        0.0636871,
        -0.1408027,
        0.3660976,
        -0.2937382
    };
    private static final double[] STATES_50 = {
        0.9827497,
        0,
        0.0210669,
        0.0053804,
        -0.1031415,
        -0.0571664,
        -0.0323337,
        -0.0322847,
        0.0502303,
        0.1211983,
        0.0251805,
        0.0895678,
        -0.0012315,
        -0.1416121,
        0.0072202,
        -0.1317091,
        -0.0194029,
        0.0759677,
        -0.0210072,
        0.0834037
    };
    private static final double[] STATES_50_SPHERE = {
        0.9842990,
        0,
        0.0211642,
        0.0037608,
        -0.1036018,
        -0.0575102,
        -0.0329095,
        -0.0320119,
        0.0499471,
        0.1223335,
        0.0260460,
        0.0899805,
        0.0007388,
        -0.1435792,
        0.0075848,
        -0.1334108,
        -0.0216473,
        0.0776645,
        -0.0225161,
        0.0853673
    };

    /** Where the higher terms are more than this share of the first, the polynomial has left its region far behind. */
    private static final double MOST_CORRECTION = 0.25;

    private Stereographics() {}

    static UnitMap create(String proj, Settings given) {
        Figure sphere = Figure.of(new Ellipsoid(SPHERE_RADIUS, 0), false);
        boolean round = given.figure().e2 == 0;
        Figure american = round ? sphere : Figure.of(new Ellipsoid(CLARKE_RADIUS, 1 - sqrt(1 - CLARKE_E2)), false);
        double size = american.radius / given.figure().radius;
        return switch (proj) {
            case "alsk" ->
                modified(american, american, -152, 64, round ? ALASKA_SPHERE : ALASKA)
                        .scaled(size);
            case "gs48" ->
                modified(given.figure(), sphere, -96, 39, STATES_48).scaled(SPHERE_RADIUS / given.figure().radius);
            case "gs50" ->
                modified(american, american, -120, 45, round ? STATES_50_SPHERE : STATES_50)
                        .scaled(size);
            case "lee_os" -> modified(given.figure(), sphere, -165, -10, LEE);
            case "mil_os" -> modified(given.figure(), sphere, 20, 18, MILLER);
            case "rouss" -> roussilhe(given.figure(), given.parallel("lat_0")).scaled(given.positive("k_0"));
            default -> throw Atlas.unknown(proj);
        };
    }

    /** Given an ellipsoid for a sphere's polynomial, PROJ makes every latitude conformal but the centre's. So does this. */
    private static UnitMap modified(
            Figure figure, Figure centre, double longitude, double latitude, double[] coefficients) {
        Move polynomial = (x, y) -> {
            Xy sum = new Xy(0, 0);
            for (int k = coefficients.length - 2; k >= 0; k -= 2) {
                sum = sum.times(new Xy(x, y)).plus(coefficients[k], coefficients[k + 1]);
            }
            return sum.distance(new Xy(coefficients[0], 0)) < MOST_CORRECTION ? sum.times(new Xy(x, y)) : Xy.NONE;
        };
        Move root = (x, y) -> Search.refine(polynomial, new Xy(x, y), new Xy(0, 0), 10, 10);
        UnitMap plain = Azimuthals.radial(centre.conformal(toRadians(latitude)), z -> 2 * tan(z / 2), 0.75 * PI);
        UnitMap map = figure.through(figure::conformal, plain).then(new UnitMap(polynomial, root));
        return UnitMap.checked(map.forward(), map.inverse()).oneToOne().centredOn(toRadians(longitude));
    }

    /** Evenden (7.41). The series is for a country, and is cut off at a radian from the origin. */
    private static UnitMap roussilhe(Figure figure, double phi0) {
        Curve arc = figure.arcFrom(phi0);
        double t = tan(phi0);
        double t2 = t * t;
        double n = 1 / figure.normalRadius(phi0);
        double r = n / figure.meridianRadius(phi0);
        double e = 2 * figure.e2 * pow(sin(phi0), 2);
        Move forward = (lambda, phi) -> {
            double s = arc.at(phi);
            double a = lambda * figure.parallelRadius(phi);
            double s2 = s * s;
            double a2 = a * a;
            double x = 1
                    + r * (s2 / 4 - a2 * (2 * t2 - 1 - e) / 12 - n * a2 * s * t * (1 + 4 * t2) / 12)
                    + r
                            * r
                            * (s2 * s2 / 24
                                    - a2 * s2 * (12 * t2 * t2 + 11 * t2 - 1) / 24
                                    - a2 * a2 * (11 * t2 - 2 * t2 * t2 - 2) / 240);
            double y = s
                    + n * a2 * t / 2
                    + r * s * (s2 / 12 + a2 * (1 + 2 * t2 - e) / 4)
                    + r * n * a2 * t * (a2 * (2 - t2) / 24 + s2 * (5 + 4 * t2) / 8)
                    + r
                            * r
                            * s
                            * (s2 * s2 / 120
                                    - a2 * a2 * (6 * t2 * t2 - 5 * t2 - 2) / 48
                                    + a2 * s2 * (12 * t2 * t2 + 19 * t2 + 5) / 24);
            return s2 + a2 < 1 ? new Xy(a * x, y) : Xy.NONE;
        };
        return UnitMap.checked(
                        forward, (x, y) -> Search.refine(forward, new Xy(x, y), new Xy(0, phi0), PI, UnitMap.POLE))
                .oneToOne();
    }
}
