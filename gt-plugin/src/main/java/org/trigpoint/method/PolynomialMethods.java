package org.trigpoint.method;

import static org.trigpoint.method.OffsetMethods.ORIGIN_LATITUDE;
import static org.trigpoint.method.OffsetMethods.ORIGIN_LONGITUDE;
import static org.trigpoint.method.Parameter.ARC_SECOND;
import static org.trigpoint.method.Parameter.DEGREE;
import static org.trigpoint.method.Parameter.METRE;
import static org.trigpoint.method.Parameter.ONE;
import static org.trigpoint.method.Parameter.orZero;
import static org.trigpoint.method.Parameter.required;
import static org.trigpoint.method.Space.GEOGRAPHIC_2D;
import static org.trigpoint.method.Space.ORDINATES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.GeneralPolynomial;
import org.trigpoint.geodesy.GeneralPolynomial.Frame;

/**
 * The general, reversible and complex polynomials, and Madrid to ED50 (Guidance Note 7-2, 4.6). The geographic ones take
 * longitude and latitude in that order, and EPSG's ordinate 1 is the latitude. The others take ordinate 1 first.
 *
 * <p>Departures: every one is reversed by iteration, not by changing signs. Degree 13 gives arc-seconds, as the one set of
 * its coefficients does (EPSG:1052); the Note's formula would move that set's points by 50 degrees. Madrid to ED50 takes
 * the height as 0, since its CRSs have none.
 */
final class PolynomialMethods {
    private static final int HIGHEST_DEGREE = 13;

    /** EPSG's parameter codes up to degree 6, by total degree and then by the power of V. */
    private static final int[] A_CODES = {
        8623, 8716, 8717, 8718, 8719, 8720, 8721, 8722, 8723, 8632, 8633, 8634, 8635, 8636, 8637, 8668, 8669, 8670,
        8671, 8672, 8673, 8674, 8675, 8676, 8677, 8678, 8679, 8680
    };

    private static final int[] B_CODES = {
        8639, 8724, 8725, 8726, 8643, 8644, 8645, 8646, 8647, 8648, 8649, 8650, 8651, 8652, 8653, 8681, 8682, 8683,
        8684, 8685, 8686, 8687, 8688, 8689, 8690, 8691, 8692, 8693
    };

    /** Above degree 6, EPSG has only the terms that it uses, with codes in this order from 8697. */
    private static final String[] HIGHER_TERMS =
            "A52 A08 A90 A27 A19 A39 B70 B61 B44 B81 B72 B27 B09 B46 B92 B83 B57 B94 B49".split(" ", -1);

    private static final List<Term> TERMS = terms();

    private static final String SOURCE_1 = "Ordinate 1 of evaluation point in source CRS";
    private static final String SOURCE_2 = "Ordinate 2 of evaluation point in source CRS";
    private static final Parameter SOURCE_SCALE = orZero(8694, "Scaling factor for source CRS coord differences", ONE);
    private static final Parameter TARGET_SCALE = orZero(8695, "Scaling factor for target CRS coord differences", ONE);
    private static final Parameter SCALE = required(8696, "Scaling factor for coord differences", ONE);

    /** The ordinates of the evaluation point in the source CRS. */
    static final List<Parameter> SOURCE_POINT = List.of(orZero(8619, SOURCE_1, METRE), orZero(8620, SOURCE_2, METRE));

    private static final List<Parameter> PLANE_FRAME = List.of(
            SOURCE_POINT.get(0),
            SOURCE_POINT.get(1),
            AffineMethods.TARGET_1,
            AffineMethods.TARGET_2,
            SOURCE_SCALE,
            TARGET_SCALE);

    private static final List<Parameter> GEOGRAPHIC_FRAME = List.of(
            orZero(8619, SOURCE_1, DEGREE),
            orZero(8620, SOURCE_2, DEGREE),
            orZero(8621, AffineMethods.TARGET_1.name(), DEGREE),
            orZero(8622, AffineMethods.TARGET_2.name(), DEGREE),
            SOURCE_SCALE,
            TARGET_SCALE);

    /** A1 to A8: the real and the imaginary part of each power's coefficient. */
    private static final List<Parameter> COMPLEX = IntStream.rangeClosed(1, 8)
            .mapToObj(k -> orZero(8623 + k, "A" + k, ONE))
            .toList();

    private static final List<Parameter> MADRID = List.of(
            orZero(8623, "A0", ONE),
            COMPLEX.get(0),
            COMPLEX.get(1),
            COMPLEX.get(2),
            orZero(8638, "B00", ARC_SECOND),
            orZero(8639, "B0", ONE),
            orZero(8640, "B1", ONE),
            orZero(8641, "B2", ONE),
            orZero(8642, "B3", ONE));

    static final List<Method> ALL = List.of(
            general(9645, 2, ORDINATES),
            general(9646, 3, ORDINATES),
            general(9647, 4, ORDINATES),
            general(9648, 6, GEOGRAPHIC_2D),
            reversible(9649, 2),
            reversible(9650, 3),
            reversible(9651, 4),
            reversible(9654, HIGHEST_DEGREE),
            complex(9652, 3),
            complex(9653, 4),
            new Method(9617, "Madrid to ED50 polynomial", GEOGRAPHIC_2D, GEOGRAPHIC_2D, MADRID, a -> madrid(a)));

    /** The coefficient of U to the power u times V to the power v, in the series for ordinate 1 (A) or 2 (B). */
    private record Term(char series, int u, int v, Parameter parameter) {
        static Term of(int code, char series, int u, int v) {
            String name = u + v == 0 ? series + "0" : series + "u" + u + "v" + v;
            return new Term(series, u, v, Parameter.optional(code, name, ONE));
        }
    }

    private PolynomialMethods() {}

    private static List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        for (char series : new char[] {'A', 'B'}) {
            int next = 0;
            for (int degree = 0; degree <= 6; degree++) {
                for (int v = 0; v <= degree; v++) {
                    terms.add(Term.of((series == 'A' ? A_CODES : B_CODES)[next++], series, degree - v, v));
                }
            }
        }
        int code = 8697;
        for (String term : HIGHER_TERMS) {
            terms.add(Term.of(code++, term.charAt(0), term.charAt(1) - '0', term.charAt(2) - '0'));
        }
        return List.copyOf(terms);
    }

    private static List<Parameter> withTerms(List<Parameter> frame, int degree) {
        return Stream.concat(
                        frame.stream(),
                        TERMS.stream().filter(term -> term.u + term.v <= degree).map(Term::parameter))
                .toList();
    }

    private static Method general(int code, int degree, Space space) {
        List<Parameter> frame = space == ORDINATES ? PLANE_FRAME : GEOGRAPHIC_FRAME;
        return new Method(
                code,
                "General polynomial of degree " + degree,
                space,
                space,
                withTerms(frame, degree),
                a -> polynomial(space, frame(frame, a), series('A', a), series('B', a)));
    }

    private static Method reversible(int code, int degree) {
        List<Parameter> parameters = withTerms(List.of(ORIGIN_LATITUDE, ORIGIN_LONGITUDE, SCALE), degree);
        return new Method(
                code, "Reversible polynomial of degree " + degree, GEOGRAPHIC_2D, GEOGRAPHIC_2D, parameters, a -> {
                    double latitude = a.get(ORIGIN_LATITUDE);
                    double longitude = a.get(ORIGIN_LONGITUDE);
                    double scale = a.nonZero(SCALE);
                    double targetScale = degree == HIGHEST_DEGREE ? 3600 : scale;
                    Frame frame = new Frame(latitude, longitude, latitude, longitude, scale, targetScale);
                    return polynomial(GEOGRAPHIC_2D, frame, series('A', a), series('B', a));
                });
    }

    private static Method complex(int code, int degree) {
        List<Parameter> parameters = Stream.concat(
                        PLANE_FRAME.stream(), COMPLEX.stream().limit(2L * degree))
                .toList();
        return new Method(code, "Complex polynomial of degree " + degree, ORDINATES, ORDINATES, parameters, a -> {
            double[][] real = new double[degree + 1][degree + 1];
            double[][] imaginary = new double[degree + 1][degree + 1];
            for (int power = 1; power <= degree; power++) {
                // The binomial expansion of (re + i im)(U + i V)^power, one term from the last.
                double re = a.get(COMPLEX.get(2 * power - 2));
                double im = a.get(COMPLEX.get(2 * power - 1));
                for (int v = 0; v <= power; v++) {
                    real[power - v][v] = re;
                    imaginary[power - v][v] = im;
                    re = -im * (power - v) / (v + 1);
                    im = real[power - v][v] * (power - v) / (v + 1);
                }
            }
            return polynomial(ORDINATES, frame(PLANE_FRAME, a), real, imaginary);
        });
    }

    private static List<Step> madrid(Arguments arguments) {
        double[] v = arguments.get(MADRID);
        return polynomial(
                GEOGRAPHIC_2D, new Frame(0, 0, 0, 0, 1, 3600), new double[][] {{v[0], v[2]}, {v[1]}}, new double[][] {
                    {v[4] + v[5], v[7]}, {v[6]}
                });
    }

    /** With ordinate 1 as y. */
    private static Frame frame(List<Parameter> parameters, Arguments arguments) {
        double[] v = arguments.get(parameters);
        return new Frame(v[0], v[1], v[2], v[3], arguments.nonZero(SOURCE_SCALE), arguments.nonZero(TARGET_SCALE));
    }

    private static double[][] series(char series, Arguments arguments) {
        double[][] terms = new double[HIGHEST_DEGREE + 1][HIGHEST_DEGREE + 1];
        TERMS.stream()
                .filter(term -> term.series == series)
                .forEach(term -> terms[term.u][term.v] = arguments.get(term.parameter));
        return terms;
    }

    /** The frame and the series have ordinate 1 as y, which is right for a latitude and is turned round for the rest. */
    private static List<Step> polynomial(Space space, Frame f, double[][] first, double[][] second) {
        if (space == GEOGRAPHIC_2D) {
            return List.of(Step.smooth(new GeneralPolynomial(f, first, second)));
        }
        Frame turned = new Frame(f.sourceX(), f.sourceY(), f.targetX(), f.targetY(), f.sourceScale(), f.targetScale());
        return List.of(Step.opaque(new GeneralPolynomial(turned, transposed(second), transposed(first))));
    }

    private static double[][] transposed(double[][] square) {
        return IntStream.range(0, square.length)
                .mapToObj(v -> Stream.of(square).mapToDouble(row -> row[v]).toArray())
                .toArray(double[][]::new);
    }

    /** Rewrites a general polynomial's arguments for a source whose two ordinates have changed places. */
    static void swapSourceOrdinates(Arguments arguments) {
        arguments.swap(SOURCE_POINT.get(0), SOURCE_POINT.get(1));
        for (Term one : TERMS) {
            for (Term other : TERMS) {
                boolean mirrored = one.series == other.series && one.u == other.v && one.v == other.u;
                if (mirrored && one.u < one.v && (arguments.has(one.parameter) || arguments.has(other.parameter))) {
                    arguments.swap(one.parameter, other.parameter);
                }
            }
        }
    }
}
