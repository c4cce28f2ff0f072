package org.trigpoint.geotools;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.OperationMethod;
import org.geotools.api.referencing.operation.Projection;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.trigpoint.testing.AsInProduction;

/** Holds acceleration to GeoTools' own results, for each projection that GeoTools has. */
@RunWith(Parameterized.class)
public class AcceleratedProjectionsTest {
    private static final double TOLERANCE = 0.05e-3;

    /** More, for a longer search: -Dacceleration.rounds=20. */
    private static final int ROUNDS = Integer.getInteger("acceleration.rounds", 1);

    private static final double MERIDIAN = 10.3;
    private static final MathTransformFactory FACTORY = ReferencingFactoryFinder.getMathTransformFactory(null);

    @Rule
    public final AsInProduction production = new AsInProduction();

    private final OperationMethod method;
    private final Random random = new Random(15);
    private int tiled;

    @Parameterized.Parameters(name = "{0}")
    public static List<Object[]> methods() {
        return FACTORY.getAvailableMethods(Projection.class).stream()
                .filter(method -> method.getClass().getName().startsWith("org.geotools."))
                .sorted(Comparator.comparing(method -> method.getClass().getName()))
                .map(method -> new Object[] {method.getName().getCode(), method})
                .toList();
    }

    public AcceleratedProjectionsTest(String name, OperationMethod method) {
        this.method = method;
    }

    @Test
    public void agreesWithGeoToolsEverywhere() throws Exception {
        int built = 0;
        for (double latitude : new double[] {46.9, 0, 90}) {
            for (boolean sphere : new boolean[] {false, true}) {
                MathTransform projection;
                try {
                    projection = projection(latitude, sphere);
                } catch (FactoryException | RuntimeException | AssertionError noSuchCase) {
                    continue;
                }
                built++;
                compareBothWays(projection, places(latitude));
            }
        }
        assertTrue("No case could be built", built > 0);
        boolean givesWholePixels = method.getName().getCode().equals("MeteosatSG");
        assertTrue("Tiles served " + tiled + " points", tiled > 20 || givesWholePixels);
    }

    private MathTransform projection(double latitude, boolean sphere) throws FactoryException {
        Map<String, Double> settings = Map.ofEntries(
                Map.entry("semi_major", 6_378_137.0),
                Map.entry("semi_minor", sphere ? 6_378_137 : 6_356_752.314),
                Map.entry("central_meridian", MERIDIAN),
                Map.entry("longitude_of_center", MERIDIAN),
                Map.entry("latitude_of_origin", latitude),
                Map.entry("latitude_of_center", latitude),
                Map.entry("standard_parallel_1", latitude == 90 ? 71 : 44.0),
                Map.entry("standard_parallel_2", 49.0),
                Map.entry("azimuth", sphere ? 30.0 : 90),
                Map.entry("latitude_of_1st_point", 40.0),
                Map.entry("longitude_of_1st_point", 0.0),
                Map.entry("latitude_of_2nd_point", 50.0),
                Map.entry("longitude_of_2nd_point", 20.0),
                Map.entry("false_easting", sphere ? 0 : 601_234.0),
                Map.entry("false_northing", sphere ? 0 : 201_234.0));
        ParameterValueGroup values = method.getParameters().createValue();
        for (GeneralParameterDescriptor parameter : method.getParameters().descriptors()) {
            String name = parameter.getName().getCode().toLowerCase(Locale.ROOT);
            boolean asDefault = latitude == 0 && sphere && name.startsWith("standard_parallel");
            if (settings.containsKey(name) && !asDefault) {
                values.parameter(name).setValue(settings.get(name).doubleValue());
            }
        }
        return FACTORY.createParameterizedTransform(values);
    }

    /** Anywhere, and ever nearer to the origin, the poles, the equator, the seam and the antimeridian. */
    private List<double[]> places(double origin) {
        List<double[]> places = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (int k = 0; k < 20; k++) {
                places.add(new double[] {random.nextDouble(-180, 180), random.nextDouble(-90, 90)});
                places.add(new double[] {MERIDIAN + random.nextDouble(-4, 4), 45 + random.nextDouble(-4, 4)});
            }
            for (double x : new double[] {MERIDIAN, MERIDIAN - 180, 180, MERIDIAN + random.nextDouble(-30, 30)}) {
                for (double y : new double[] {origin, 0, round % 2 == 0 ? 90 : -90, random.nextDouble(-80, 80)}) {
                    places.add(new double[] {x, y});
                    for (double offset = 0.3; offset > 1e-10; offset /= 20) {
                        places.add(new double[] {
                            x + random.nextDouble(-offset, offset), y + random.nextDouble(-offset, offset)
                        });
                    }
                }
            }
        }
        places.addAll(List.of(new double[] {Double.NaN, 10}, new double[] {10, Double.POSITIVE_INFINITY}));
        return places;
    }

    private void compareBothWays(MathTransform stock, List<double[]> places) throws Exception {
        MathTransform quick = Acceleration.of(stock);
        List<double[]> projected = new ArrayList<>();
        for (double[] place : places) {
            projected.add(compare(stock, quick, place, false));
        }
        for (int k = 0; k < 10 * ROUNDS; k++) {
            projected.add(new double[] {random.nextDouble(-3e7, 3e7), random.nextDouble(-3e7, 3e7)});
        }
        MathTransform back;
        try {
            back = stock.inverse();
        } catch (NoninvertibleTransformException oneWay) {
            return;
        }
        for (double[] point : projected) {
            compare(back, quick.inverse(), point, true);
        }
    }

    private double[] compare(MathTransform stock, MathTransform quick, double[] point, boolean angles) {
        double[] expected = {Double.NaN, Double.NaN};
        double[] actual = {Double.NaN, Double.NaN};
        String refusal = outcome(stock, point, expected);
        String ours = outcome(quick, point, actual);
        if (!refusal.equals(ours)) {
            assertEquals(Arrays.toString(point) + " through " + stock, refusal, ours);
        }
        if (!Arrays.equals(expected, actual)) {
            tiled++;
            double east = (actual[0] - expected[0]) * (angles ? Math.cos(Math.toRadians(expected[1])) : 1);
            double metres = Math.hypot(east, actual[1] - expected[1]) * (angles ? 111_700 : 1);
            if (!(metres <= TOLERANCE)) {
                fail(metres + " m off at " + Arrays.toString(point) + ", for " + Arrays.toString(expected) + ": "
                        + stock.toString().replaceAll("\\s+", ""));
            }
        }
        return expected;
    }

    private static String outcome(MathTransform transform, double[] point, double[] result) {
        try {
            transform.transform(point, 0, result, 0, 1);
            return "";
        } catch (TransformException | RuntimeException | AssertionError e) {
            return e.getClass().getName();
        }
    }
}
