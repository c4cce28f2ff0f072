package org.trigpoint.geotools.projection;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.awt.geom.Point2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransform2D;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.Matrix;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.projection.MapProjection;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameters;
import org.trigpoint.geodesy.projection.Ground;

/** What GeoTools expects of any transform, for each method. */
@RunWith(Parameterized.class)
public class PlaneMapProjectionTest {
    private static final MathTransformFactory FACTORY = ReferencingFactoryFinder.getMathTransformFactory(null);

    private final MapProjection projection;
    private final double[] centre;

    public PlaneMapProjectionTest(ProjectionMethod method) throws Exception {
        Conversion sample = Conversion.of(sampleCode(method), true);
        ParameterValueGroup values = method.descriptors.createValue();
        for (var given : CRS.getMapProjection(sample.crs()).getParameterValues().values()) {
            String name = Arguments.name(given.getDescriptor());
            if (method != ProjectionMethod.SWISS_OBLIQUE_CYLINDRICAL || !name.matches("azimuth|rectified_grid_angle")) {
                values.parameter(name).setValue(((ParameterValue<?>) given).getValue());
            }
        }
        projection = (MapProjection) FACTORY.createParameterizedTransform(values);
        centre = sample.area(2)[4];
    }

    @Parameters(name = "{0}")
    public static ProjectionMethod[] methods() {
        return ProjectionMethod.values();
    }

    /** A CRS in the method, or in one with the same parameters. */
    private static int sampleCode(ProjectionMethod method) {
        return switch (method) {
            case BONNE, BONNE_SOUTH -> 5017;
            case EQUAL_EARTH, HOMOLOSINE, MOLLWEIDE, ROBINSON -> 8858;
            case COLOMBIA_URBAN -> 6247;
            case CYLINDRICAL_EQUAL_AREA -> 6933;
            case GUAM -> 3993;
            case CASSINI, HYPERBOLIC_CASSINI -> 3139;
            case KROVAK_MODIFIED, KROVAK_MODIFIED_NORTH -> 5515;
            case LABORDE -> 8441;
            case LAMBERT_1SP_B -> 9549;
            case LAMBERT_MICHIGAN -> 6201;
            case LAMBERT_NEAR_CONFORMAL -> 22700;
            case LAMBERT_WEST -> 3173;
            case LOCAL_ORTHOGRAPHIC -> 10622;
            case MODIFIED_AZIMUTHAL_EQUIDISTANT -> 3295;
            case PODER_ENGSAGER, POLYCONIC -> 27700;
            case POLAR_STEREOGRAPHIC_C -> 2985;
            case SWISS_OBLIQUE_CYLINDRICAL -> 2056;
            case TUNISIA_MINING_GRID -> 22300;
            case ZONED_TRANSVERSE_MERCATOR -> 32600;
        };
    }

    @Test
    public void comesBackWithin1000KmOfItsArea() throws Exception {
        double[] points = around(2000);
        double[] back = apply(projection.inverse(), apply(projection, points));
        for (int i = 0; i < points.length; i += 2) {
            double[] point = Arrays.copyOfRange(points, i, i + 2);
            assertEquals(Arrays.toString(point), 0, Ground.distance(point, Arrays.copyOfRange(back, i, i + 2)), 1e-6);
        }
    }

    @Test
    public void isFiniteOverTheWholeGlobe() throws Exception {
        for (int longitude = -180; longitude <= 180; longitude += 3) {
            for (int latitude = -90; latitude <= 90; latitude += 3) {
                double[] grid = apply(projection, longitude, latitude);
                assertTrue(longitude + ", " + latitude, Double.isFinite(grid[0] + grid[1]));
                assertOnTheGlobe(grid);
            }
        }
    }

    @Test
    public void isFiniteOverTheWholePlane() throws Exception {
        double[] values = {0, 1e6, -3e6, 7e6, -1e7, 2e7, -4e7, 1e9, -1e12, 1e30};
        for (double easting : values) {
            for (double northing : values) {
                assertOnTheGlobe(easting, northing);
            }
        }
    }

    private void assertOnTheGlobe(double... grid) throws TransformException {
        double[] p = apply(projection.inverse(), grid);
        assertTrue(Arrays.toString(grid) + Arrays.toString(p), Double.isFinite(p[0]) && Math.abs(p[1]) <= 90);
    }

    @Test
    public void nanSpoilsOnlyItsOwnPoint() throws Exception {
        double nan = Double.NaN;
        double[] grid = apply(projection, centre);
        assertArrayEquals(
                new double[] {nan, nan, grid[0], grid[1], nan, nan},
                apply(projection, nan, centre[1], centre[0], centre[1], centre[0], nan),
                0);
        assertArrayEquals(
                new double[] {nan, nan, centre[0], centre[1], nan, nan},
                apply(projection.inverse(), nan, grid[1], grid[0], grid[1], grid[0], nan),
                1e-9);
    }

    @Test
    public void takesFloatsAndArraysThatOverlap() throws Exception {
        float[] floats = {(float) centre[0], (float) centre[1]};
        double[] exact = apply(projection, floats[0], floats[1]);
        projection.transform(floats, 0, floats, 0, 1);
        assertArrayEquals(new float[] {(float) exact[0], (float) exact[1]}, floats, 0);

        double[] points = around(5);
        double[] expected = apply(projection, Arrays.copyOfRange(points, 2, 10));
        projection.transform(points, 2, points, 0, 4);
        assertArrayEquals(expected, Arrays.copyOf(points, 8), 0);
    }

    @Test
    public void theDerivativeForeseesAShortStepBothWays() throws Exception {
        double[] from = {centre[0] + 0.3, centre[1] + 0.2};
        double[] to = {from[0] + 1e-5, from[1] - 2e-5};
        assertForesees(projection, from, to, 1e-5);
        assertForesees(projection.inverse(), apply(projection, from), apply(projection, to), 1e-10);
    }

    private static void assertForesees(MathTransform2D transform, double[] from, double[] to, double tolerance)
            throws TransformException {
        Matrix slope = transform.derivative(new Point2D.Double(from[0], from[1]));
        double[] foreseen = apply(transform, from);
        for (int row = 0; row < 2; row++) {
            foreseen[row] +=
                    slope.getElement(row, 0) * (to[0] - from[0]) + slope.getElement(row, 1) * (to[1] - from[1]);
        }
        assertArrayEquals(apply(transform, to), foreseen, tolerance);
    }

    @Test
    public void itsWktAndItsInversesParseBack() throws Exception {
        assertEquals(projection, FACTORY.createFromWKT(projection.toWKT()));
        assertEquals(
                projection.inverse(), FACTORY.createFromWKT(projection.inverse().toWKT()));
    }

    @Test
    public void differsWhenAnyParameterDoes() throws Exception {
        for (var given : projection.getParameterValues().values()) {
            ParameterValueGroup values = projection.getParameterValues();
            var parameter = values.parameter(Arguments.name(given.getDescriptor()));
            parameter.setValue(parameter.doubleValue() + 0.01);
            assertNotEquals(parameter.toString(), projection, FACTORY.createParameterizedTransform(values));
        }
    }

    @Test
    public void survivesSerialisation() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(projection.inverse());
        }
        MathTransform inverse =
                (MathTransform) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertEquals(projection, inverse.inverse());
        assertEquals(projection.hashCode(), inverse.inverse().hashCode());
        double[] grid = apply(projection, centre);
        assertArrayEquals(apply(projection.inverse(), grid), apply(inverse, grid), 0);
    }

    @Test
    public void givesEveryThreadTheSameResults() throws Exception {
        double[] points = around(2000);
        Callable<double[]> roundTrip = () -> apply(projection.inverse(), apply(projection, points));
        double[] expected = roundTrip.call();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            List<Future<double[]>> results = threads.invokeAll(Collections.nCopies(8, roundTrip));
            for (Future<double[]> result : results) {
                assertArrayEquals(expected, result.get(), 0);
            }
        } finally {
            threads.shutdown();
        }
    }

    /** Seeded points up to about 1,000 km north, south, east and west of the centre. */
    private double[] around(int count) {
        Random random = new Random(7);
        double[] points = new double[2 * count];
        for (int i = 0; i < points.length; i += 2) {
            double east = random.nextDouble(-9, 9) / Math.cos(Math.toRadians(centre[1]));
            points[i] = Math.IEEEremainder(centre[0] + east, 360);
            points[i + 1] = centre[1] + random.nextDouble(-9, 9);
        }
        return points;
    }

    private static double[] apply(MathTransform transform, double... points) throws TransformException {
        double[] result = new double[points.length];
        transform.transform(points, 0, result, 0, points.length / 2);
        return result;
    }
}
