package org.trigpoint;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.geotools.api.geometry.Bounds;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.GeneralBounds;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.trigpoint.national.Installation;
import org.trigpoint.testing.AsInProduction;
import org.trigpoint.testing.Crs;

/** What happens far outside each country. It runs with whichever grids the build has. */
@RunWith(Parameterized.class)
public class NoCliffTest {
    private static final double STRIDE_METRES = 10;

    private final String geographic;
    private final String projected;
    private final double latitude;
    private final double longitude;
    private final double radiusKm;

    @Parameterized.Parameters(name = "{1} from {2}, {3}")
    public static List<Object[]> countries() {
        return List.of(
                new Object[] {"4277", "27700", 55.0, -3.0, 650},
                new Object[] {"4289", "28992", 52.2, 5.4, 170},
                new Object[] {"4314", "31467", 51.0, 10.0, 450},
                new Object[] {"4300", "29903", 53.4, -8.0, 250},
                new Object[] {"4156", "5514", 49.8, 15.5, 270},
                new Object[] {"4156", "5513", 48.7, 19.5, 230},
                new Object[] {"5228", "5516", 49.8, 15.5, 270},
                new Object[] {"8351", "8353", 48.7, 19.5, 230});
    }

    public NoCliffTest(String geographic, String projected, double latitude, double longitude, int radiusKm) {
        this.geographic = geographic;
        this.projected = projected;
        this.latitude = latitude;
        this.longitude = longitude;
        this.radiusKm = radiusKm;
    }

    @Rule
    public final AsInProduction production = new AsInProduction();

    @Test
    public void noStepAndARoundTripFor600KmBeyondTheCountry() throws Exception {
        MathTransform outwards = Crs.between(geographic, "4258");
        MathTransform back = Crs.between("4258", geographic);
        CoordinateReferenceSystem crs = Crs.of("4258");
        Random random = new Random(2015);
        for (int ray = 0; ray < 8; ray++) {
            double[] walk = walk((ray + random.nextDouble()) * Math.PI / 4);
            double[] there = apply(outwards, walk);
            assertNoStep(outwards, walk, true);
            assertNoStep(back, walk, true);
            double[] again = apply(back, there);
            for (int i = 0; i < walk.length; i += 2) {
                double miss = Crs.metres(crs, Arrays.copyOfRange(walk, i, i + 2), Arrays.copyOfRange(again, i, i + 2));
                if (!(miss <= MILLIMETRE)) {
                    throw new AssertionError(
                            "A round trip from " + walk[i] + ", " + walk[i + 1] + " misses by " + miss);
                }
            }
        }
    }

    private double[] walk(double bearing) {
        double[] points = new double[2 * (int) ((radiusKm + 600) * 1000 / STRIDE_METRES)];
        double north = STRIDE_METRES * Math.cos(bearing) / 111_200;
        double east = STRIDE_METRES * Math.sin(bearing) / 111_200 / Math.cos(Math.toRadians(latitude));
        for (int k = 0; k < points.length / 2; k++) {
            points[2 * k] = latitude + k * north;
            points[2 * k + 1] = longitude + k * east;
        }
        return points;
    }

    /** Evenly spaced points stay so, unless there is a step or a steep ramp. A closer look tells which. */
    private static void assertNoStep(MathTransform transform, double[] walk, boolean mayLookCloser) throws Exception {
        CoordinateReferenceSystem crs = Crs.of("4258");
        double[] points = apply(transform, walk);
        for (int i = 4; i < points.length; i += 2) {
            double[] foreseen = {2 * points[i - 2] - points[i - 4], 2 * points[i - 1] - points[i - 3]};
            double step = Crs.metres(crs, foreseen, new double[] {points[i], points[i + 1]});
            if (!(step <= 0.01)) {
                assertTrue("A step of " + step + " m at " + walk[i] + ", " + walk[i + 1], mayLookCloser);
                double[] closer = new double[2 * 1001];
                for (int k = 0; k < closer.length; k++) {
                    double from = walk[i - 4 + k % 2];
                    closer[k] = from + (walk[i + k % 2] - from) * (k / 2) / 1000;
                }
                assertNoStep(transform, closer, false);
            }
        }
    }

    @Test
    public void finiteWhereverStockIs() throws Exception {
        Random random = new Random(7);
        int compared = 0;
        for (String world : new String[] {"4326", "3857", "25832"}) {
            for (String national : new String[] {geographic, projected}) {
                compared += compareOverTheGlobe(Crs.of(world), Crs.of(national), random);
            }
        }
        assertTrue(compared > 20_000);
    }

    private static int compareOverTheGlobe(
            CoordinateReferenceSystem world, CoordinateReferenceSystem national, Random random) throws Exception {
        MathTransform toWorld = Trigpoint.stockTransform(Crs.of("4326"), world);
        MathTransform[] stock = {Trigpoint.stockTransform(world, national), Trigpoint.stockTransform(national, world)};
        MathTransform[] ours = {CRS.findMathTransform(world, national), CRS.findMathTransform(national, world)};
        int compared = 0;
        for (int k = 0; k < 4000; k++) {
            double[] place = k < 13 * 25
                    ? new double[] {-90 + 15 * (k % 13), -180 + 15 * (k / 13)}
                    : new double[] {random.nextDouble(-90, 90), random.nextDouble(-180, 180)};
            double[] point = finiteOrNull(toWorld, place);
            for (int direction = 0; direction < 2 && point != null; direction++) {
                double[] expected = finiteOrNull(stock[direction], point);
                if (expected != null) {
                    assertTrue(
                            world.getName() + ", direction " + direction + ", at " + Arrays.toString(point),
                            finiteOrNull(ours[direction], point) != null);
                    compared++;
                }
                point = expected;
            }
        }
        return compared;
    }

    private static double[] finiteOrNull(MathTransform transform, double[] point) {
        try {
            double[] result = apply(transform, point);
            return Double.isFinite(result[0] + result[1]) ? result : null;
        } catch (TransformException | AssertionError e) {
            return null;
        }
    }

    @Test
    public void aWideEnvelopeHoldsTheCountryWhereverStocksDoes() throws Exception {
        CoordinateReferenceSystem wgs84 = Crs.of("4326");
        CoordinateReferenceSystem mercator = Crs.of("3857");
        CoordinateReferenceSystem national = Crs.of(projected);
        double[] centre = Crs.transform("4326", projected, latitude, longitude);
        double half = 20_037_508;
        int compared = compareEnvelopes(new ReferencedEnvelope(-90, 90, -180, 180, wgs84), national)
                + compareEnvelopes(new ReferencedEnvelope(-85, 85, -179, 179, wgs84), national)
                + compareEnvelopes(new ReferencedEnvelope(0, 90, -90, 90, wgs84), national)
                + compareEnvelopes(new ReferencedEnvelope(30, 75, -30, 50, wgs84), national)
                + compareEnvelopes(new ReferencedEnvelope(-half, half, -half, half, mercator), national)
                + compareEnvelopes(new ReferencedEnvelope(-4e6, 6e6, 3e6, 12e6, mercator), national);
        for (double size : new double[] {2e6, 5e6, 1e7, 2e7}) {
            ReferencedEnvelope wide = new ReferencedEnvelope(
                    centre[0] - size, centre[0] + size, centre[1] - size, centre[1] + size, national);
            compared += compareEnvelopes(wide, wgs84) + compareEnvelopes(wide, mercator);
        }
        assertTrue("Stock's held the country " + compared + " times", compared >= 4);
    }

    private int compareEnvelopes(ReferencedEnvelope envelope, CoordinateReferenceSystem target) throws Exception {
        double[] inside = apply(
                CRS.findMathTransform(Crs.of("4326"), target),
                latitude - 1,
                longitude - 1,
                latitude + 1,
                longitude + 1);
        int compared = 0;
        for (boolean densified : new boolean[] {false, true}) {
            boolean stockHolds;
            System.setProperty("trigpoint.disable", "all");
            try {
                stockHolds = holds(reproject(envelope, target, densified), inside);
            } catch (TransformException | IllegalArgumentException | AssertionError e) {
                stockHolds = false;
            } finally {
                System.clearProperty("trigpoint.disable");
            }
            if (stockHolds) {
                Bounds ours = reproject(envelope, target, densified);
                assertTrue(envelope + " became " + ours, holds(ours, inside));
                compared++;
            }
        }
        return compared;
    }

    private static Bounds reproject(ReferencedEnvelope envelope, CoordinateReferenceSystem target, boolean densified)
            throws Exception {
        // Has the plugin read the property again, without the cost of a full reset.
        Installation.current();
        CRS.reset("");
        return densified ? envelope.transform(target, true) : CRS.transform(new GeneralBounds(envelope), target);
    }

    private static boolean holds(Bounds bounds, double[] points) {
        for (int k = 0; k < points.length; k++) {
            if (!(bounds.getMinimum(k % 2) <= points[k] && points[k] <= bounds.getMaximum(k % 2))) {
                return false;
            }
        }
        return true;
    }

    @Test
    public void nanInGivesNanOutForThatPointOnly() throws Exception {
        MathTransform transform = Crs.between("4258", projected);
        double[] alone = apply(transform, latitude, longitude);
        double nan = Double.NaN;
        double[] batch =
                apply(transform, nan, longitude, latitude, longitude, latitude, nan, Double.POSITIVE_INFINITY, 0);
        assertEquals(
                Arrays.toString(new double[] {nan, nan, alone[0], alone[1], nan, nan, nan, nan}),
                Arrays.toString(batch));
        double[] back = apply(transform.inverse(), alone[0], nan, alone[0], alone[1]);
        assertTrue(Double.isNaN(back[0]) && Double.isNaN(back[1]));
        assertEquals(latitude, back[2], 1e-8);
    }

    @Test
    public void aLongitudeATurnAwayIsTheSamePlace() throws Exception {
        CoordinateReferenceSystem crs = Crs.of(projected);
        double[] expected = Crs.transform("4258", projected, latitude, longitude);
        Crs.assertNear("+360", crs, expected, Crs.transform("4258", projected, latitude, longitude + 360), 1e-4);
    }
}
