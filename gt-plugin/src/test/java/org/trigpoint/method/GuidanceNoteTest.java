package org.trigpoint.method;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.at;

import java.util.List;
import java.util.OptionalDouble;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.junit.Test;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;

/**
 * The worked examples of IOGP's Guidance Note 7-2, forwards and backwards. Each tolerance is one unit of the last printed
 * digit. A method with no example of its own runs its nearest relative's, or is compared with PROJ.
 */
public class GuidanceNoteTest {
    private static final MathTransformFactory FACTORY = ReferencingFactoryFinder.getMathTransformFactory(null);
    private static final double CENTIMETRE = 0.01;
    private static final double MILLISECOND = 0.001 / 3600;
    private static final double[] INTERNATIONAL_TO_WGS84 = {6378388, 6356911.946128, 6378137, 6356752.314245};

    /** By the method's name, with its parameters in EPSG's order, and through its WKT. */
    private static MathTransform method(int code, double[]... numbers) throws Exception {
        Method method = Method.of(code).orElseThrow();
        ParameterValueGroup values = FACTORY.getDefaultParameters(method.name());
        int next = 0;
        for (double[] run : numbers) {
            for (double number : run) {
                values.parameter(method.parameters().get(next++).name()).setValue(number);
            }
        }
        return FACTORY.createFromWKT(
                FACTORY.createParameterizedTransform(values).toWKT());
    }

    private static MathTransform code(int code) throws Exception {
        return Operations.byCode(code).getMathTransform();
    }

    private static void check(MathTransform transform, double[] from, double[] to, double tolerance) throws Exception {
        assertArrayEquals(to, apply(transform, from), tolerance);
        assertArrayEquals(from, apply(transform.inverse(), to), tolerance);
    }

    private static double dms(int degrees, int minutes, double seconds) {
        return degrees + minutes / 60.0 + seconds / 3600;
    }

    @Test
    public void geocentricHelmert() throws Exception {
        double[] wgs72 = at(3657660.66, 255768.55, 5201382.11);
        double[] wgs84 = at(3657660.78, 255778.43, 5201387.75);
        check(method(1033, at(0, 0, 4.5, 0, 0, 0.554, 0.219)), wgs72, wgs84, CENTIMETRE);
        check(method(1032, at(0, 0, 4.5, 0, 0, -0.554, 0.219)), wgs72, wgs84, CENTIMETRE);
        check(method(1132, at(0, 0, 4.5, 0, 0, -0.554, 0.219)), wgs72, wgs84, CENTIMETRE);
        check(
                method(1031, at(84.87, 96.49, 116.95)),
                at(3771793.97, 140253.34, 5124304.35),
                at(3771878.84, 140349.83, 5124421.30),
                CENTIMETRE);
    }

    @Test
    public void molodenskyBadekas() throws Exception {
        double[] pivot = at(2464351.59, -5783466.61, 974809.81);
        double[] frame = at(-270.933, 115.599, -360.226, -5.266, -1.238, 2.381, -5.109);
        double[] vector = at(-270.933, 115.599, -360.226, 5.266, 1.238, -2.381, -5.109);
        double[] from = at(2550408.96, -5749912.26, 1054891.11);
        double[] to = at(2550138.46, -5749799.87, 1054530.82);
        check(method(1034, frame, pivot), from, to, CENTIMETRE);
        check(method(1061, vector, pivot), from, to, CENTIMETRE);
        double[] laCanoa = at(-dms(66, 4, 48.091), dms(9, 35, 0.386));
        double[] regven = at(-dms(66, 4, 54.705), dms(9, 34, 49.001));
        check(method(9636, frame, pivot, INTERNATIONAL_TO_WGS84), laCanoa, regven, MILLISECOND);
        check(method(1063, vector, pivot, INTERNATIONAL_TO_WGS84), laCanoa, regven, MILLISECOND);
        check(code(1771), at(laCanoa[1], laCanoa[0]), at(regven[1], regven[0]), MILLISECOND);
        for (MathTransform solid : List.of(
                method(1039, frame, pivot, INTERNATIONAL_TO_WGS84),
                method(1062, vector, pivot, INTERNATIONAL_TO_WGS84))) {
            double[] result = apply(solid, laCanoa[0], laCanoa[1], 201.46);
            assertArrayEquals(regven, at(result[0], result[1]), MILLISECOND);
            assertEquals(180.51, result[2], CENTIMETRE);
        }
    }

    @Test
    public void timeDependent() throws Exception {
        double[] itrf2008 = at(-3789470.710, 4841770.404, -1690893.952);
        double[] gda94 = at(-3789470.004, 4841770.686, -1690895.108);
        check(EpsgOperations.create(6276, OptionalDouble.of(2013.90)).getMathTransform(), itrf2008, gda94, MILLIMETRE);
        MathTransform asVector = method(
                1053,
                at(-0.08468, -0.01942, 0.03201, 0.0004254, -0.0022578, -0.0024015, 0.00971),
                at(0.00142, 0.00134, 0.00090, -0.0015461, -0.0011820, -0.0011551, 0.000109, 1994, 2013.90));
        check(asVector, itrf2008, gda94, MILLIMETRE);
    }

    @Test
    public void timeSpecific() throws Exception {
        double[] pz90 = at(2845455.9772, 2160954.3078, 5265993.2652);
        // The Note's Z ends in .2656, for it gives the term in rY the wrong sign there. This one is PROJ's.
        double[] itrf2008 = at(2845455.9753, 2160954.3073, 5265993.2644);
        check(code(7960), pz90, itrf2008, 0.0001);
        check(method(1065, at(-0.003, -0.001, 0, -0.000019, 0.000042, -0.000002, 0, 2010)), pz90, itrf2008, 0.0001);
    }

    /** The rotations are Saba's (EPSG:10646), so large that the small-angle matrix would be metres off. */
    @Test
    public void theGeographicDomainsAgreeWithProj() throws Exception {
        double[] seven = at(1138.7432, -2064.4761, 110.7016, -214.615206, 479.360036, -164.703951, -402.32073);
        double[] rates = at(0.1, -0.2, 0.3, 0.01, -0.02, 0.03, 0.5, 2000, 2020);
        String shifts = "+x=1138.7432 +y=-2064.4761 +z=110.7016";
        String fixed = shifts + " +rx=-214.615206 +ry=479.360036 +rz=-164.703951 +s=-402.32073";
        String vector = fixed + " +convention=position_vector";
        String frame = fixed + " +convention=coordinate_frame";
        // The test's time is 0, so 20 years on is 20 years after -20.
        String timed = " +dx=0.1 +dy=-0.2 +dz=0.3 +drx=0.01 +dry=-0.02 +drz=0.03 +ds=0.5 +t_epoch=-20";
        checkWithProj(method(1035, at(seven[0], seven[1], seven[2]), INTERNATIONAL_TO_WGS84), shifts);
        checkWithProj(method(1037, seven, INTERNATIONAL_TO_WGS84), vector);
        checkWithProj(method(1038, seven, INTERNATIONAL_TO_WGS84), frame);
        checkWithProj(method(1133, seven, INTERNATIONAL_TO_WGS84), frame + " +exact");
        checkWithProj(method(1140, seven, INTERNATIONAL_TO_WGS84), frame + " +exact");
        checkWithProj(method(1054, seven, rates, INTERNATIONAL_TO_WGS84), vector + timed);
        checkWithProj(method(1055, seven, rates, INTERNATIONAL_TO_WGS84), vector + timed);
        checkWithProj(method(1057, seven, rates, INTERNATIONAL_TO_WGS84), frame + timed);
        checkWithProj(method(1058, seven, rates, INTERNATIONAL_TO_WGS84), frame + timed);
    }

    private static void checkWithProj(MathTransform transform, String helmert) throws Exception {
        boolean solid = transform.getSourceDimensions() == 3;
        double[] expected = Proj.pipeline(
                "+proj=pipeline +step +proj=cart +ellps=intl +step +proj=helmert " + helmert
                        + " +step +inv +proj=cart +ellps=WGS84",
                -63.23,
                17.63,
                solid ? 870 : 0);
        double[] from = solid ? at(-63.23, 17.63, 870) : at(-63.23, 17.63);
        double[] result = apply(transform, from);
        assertArrayEquals(helmert, at(expected[0], expected[1]), at(result[0], result[1]), 1e-9);
        assertEquals(helmert, expected[2], solid ? result[2] : expected[2], 0.1 * MILLIMETRE);
        if (solid) {
            assertArrayEquals(helmert, from, apply(transform.inverse(), result), 1e-6);
        }
    }

    @Test
    public void geographicOffsets() throws Exception {
        double[] greek = at(dms(38, 8, 36.565), dms(23, 48, 16.235));
        double[] ggrs87 = at(dms(38, 8, 30.705), dms(23, 48, 16.515));
        check(code(1891), greek, ggrs87, MILLISECOND);
        for (int solid : new int[] {9660, 9618}) {
            check(method(solid, at(-5.86, 0.28, 30)), at(greek[1], greek[0], 5), at(ggrs87[1], ggrs87[0], 35), 1e-9);
        }
    }

    @Test
    public void heights() throws Exception {
        check(code(5447), at(2.55), at(2.95), 1e-9);
        check(method(9616, at(0.4)), at(2.55), at(2.95), 1e-9);
        double[] where = at(dms(47, 20, 0), dms(9, 40, 0));
        check(code(5431), at(where[0], where[1], 473.0), at(where[0], where[1], 472.690), MILLIMETRE);
        check(method(1131, at(43.5395)), at(4.63, 51.98, 36.7595), at(4.63, 51.98, -6.78), 1e-9);
        assertArrayEquals(at(-6.78), apply(method(1136, at(43.5395)), 4.63, 51.98, 36.7595), 1e-9);
        // This example is in the EPSG dataset's entry for the method.
        where = at(dms(50, 55, 1.5), dms(14, 29, 13.5));
        check(code(9710), at(where[0], where[1], 100.154), at(where[0], where[1], 100.147), MILLIMETRE);
    }

    @Test
    public void affineAndSimilarity() throws Exception {
        assertArrayEquals(at(251190.497, 175146.067), apply(code(10087), 553900, 482500), MILLIMETRE);
        assertArrayEquals(at(553900, 482500), apply(code(10087).inverse(), 251190.497, 175146.067), 0.0033);
        double[] ed50 = at(300000, 4500000);
        double[] etrs89 = at(299905.060, 4499796.515);
        check(code(5166), ed50, etrs89, MILLIMETRE);
        // The Note prints the scale as 1.00000155, and works with all of EPSG's digits.
        double m = 1.0000015504;
        double theta = 1.56504 / 3600;
        check(method(9623, at(-129.549, -208.185, m, m, 1, theta, theta)), ed50, etrs89, MILLIMETRE);
        // The first bin grid below, whose first node is this method's origin.
        check(
                method(9623, at(456781, 5836723, 25, 12.5, 0.99984, 20, 20)),
                at(299, 246),
                at(464855.62, 5837055.90),
                CENTIMETRE);
    }

    @Test
    public void binGrids() throws Exception {
        check(
                method(9666, at(1, 1, 456781, 5836723, 0.99984, 25, 12.5, 20, 1, 1)),
                at(464855.62, 5837055.90),
                at(300, 247),
                CENTIMETRE);
        check(
                method(1049, at(5000, 0, 871200, 10280160, 1, 82.5, 41.25, 340, 1, 1)),
                at(890972.63, 10298199.29),
                at(4700, 247),
                CENTIMETRE);
    }

    @Test
    public void polynomials() throws Exception {
        check(code(1041), at(55, -6.5), at(55.00002972, -6.50094913), 1e-8);
        check(code(15753), at(dms(52, 30, 30), 2), at(dms(52, 30, 30) - 3.12958e-6, 2 + 9.80126e-6), 1e-10);
        check(code(1044), at(200000, 500000), at(707155.557, 5819663.128), MILLIMETRE);
        check(code(6303), at(707155.557, 5819663.128), at(200000, 500000), MILLIMETRE);
        check(
                code(1027),
                at(dms(42, 38, 52.77), dms(3, 39, 34.57)),
                at(dms(42, 38, 56.82), -dms(0, 1, 35.97)),
                10 * MILLISECOND);
    }

    /** With the terms 1 + 2U + 3V + 4UU + 5UV + 6VV in series A, and U = 2 and V = 3, the sum is 114. */
    @Test
    public void theOtherDegreesOrderTheirTermsAlike() throws Exception {
        double[] terms = at(1, 2, 3, 4, 5, 6);
        for (int code : new int[] {9645, 9646, 9647}) {
            check(method(code, at(10, 20, 100, 200, 0.5, 1000), terms), at(14, 26), at(104.114, 206), 1e-9);
        }
        double[] small = at(1e-6, 2e-6, 3e-6, 4e-6, 5e-6, 6e-6);
        for (int code : new int[] {9649, 9650, 9651}) {
            check(method(code, at(10, 20, 0.5), small), at(26, 14), at(26, 14.000228), 1e-11);
        }
    }

    /** Table 20 of Rijkswaterstaat's "Coordinaattransformaties en kaartprojecties" (2000), by table 19's coefficients. */
    @Test
    public void dutchPolynomials() throws Exception {
        MathTransform toZone32 = method(
                9653,
                at(155000, 463000, 252957.480, 5784656.250, 1e-5, 1),
                at(-79.499, -4981.899, -30.058, 2.819, 2.075, -0.266, 0.072, -0.020));
        // The table subtracts the polynomial on the way back, where EPSG's method adds it.
        MathTransform fromZone32 = method(
                9653,
                at(252957.480, 5784656.250, 155000, 463000, 1e-5, -1),
                at(168.607, -4977.456, -30.103, -1.686, 2.065, 0.149, 0.078, -0.001));
        assertArrayEquals(at(707155.557, 5819663.128), apply(code(1044), 200000, 500000), MILLIMETRE);
        assertArrayEquals(at(192200.309, 480587.716), apply(code(6303), 700000, 5800000), MILLIMETRE);
        assertArrayEquals(at(299761.943, 5819375.548), apply(toZone32, 200000, 500000), MILLIMETRE);
        assertArrayEquals(at(201205.051, 480663.861), apply(fromZone32, 300000, 5800000), MILLIMETRE);
    }

    /** These have no published point, so each is held to another of EPSG's routes between the same CRSs. */
    @Test
    public void polynomialsWithNoExampleAgreeWithOtherRoutes() throws Exception {
        // EPSG's remark on 1052 is that 1998 comes within 0.5 m of it.
        CoordinateOperation german = Operations.byCode(1052);
        double[] point = Operations.middle(german);
        assertEquals(0, Crs.metres(Crs.of("4326"), apply(code(1052), point), apply(code(1998), point)), 0.5);
        assertNearPairsAnswer(1046, 5);
        assertNearPairsAnswer(1048, 5);
        // Viti Levu's Helmert transformation is good to 44 m. Vanua Levu has none of its own.
        assertNearPairsAnswer(15950, 44);
    }

    private static void assertNearPairsAnswer(int code, double metres) throws Exception {
        CoordinateOperation operation = Operations.byCode(code);
        double[] point = Operations.middle(operation);
        MathTransform helmert = CRS.findMathTransform(operation.getSourceCRS(), operation.getTargetCRS());
        double miss =
                Crs.metres(operation.getTargetCRS(), apply(helmert, point), apply(operation.getMathTransform(), point));
        assertTrue("EPSG:" + code + " is " + miss + " m off", miss < metres);
    }
}
