package org.trigpoint.geotools;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.apply;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.AsInProduction;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;

/** Holds the fast path to the rigorous formulas. */
@RunWith(Parameterized.class)
public class FastPathTest {
    private static final double TOLERANCE = 0.05e-3;
    private static final Region BRITAIN = new Region(-6, 50, 1.7, 60.8);
    private static final Region NETHERLANDS = new Region(3.4, 50.8, 7.2, 53.5);
    private static final Region GERMANY = new Region(6, 47.3, 15, 55);
    private static final Region IRELAND = new Region(-10.4, 51.5, -5.5, 55.3);
    private static final Region CZECHIA = new Region(13.5, 49.2, 17, 50.2);
    private static final Region SLOVAKIA = new Region(18.8, 48, 22, 49.1);

    @Rule
    public final AsInProduction production = new AsInProduction();

    private final String source;
    private final String target;
    private final Region inland;
    private final KnownGrid[] heightModels;
    private TrigpointTransform transform;

    @Parameterized.Parameters(name = "{0} to {1}")
    public static List<Object[]> pairs() {
        return List.of(
                        pair("27700", "4326", BRITAIN),
                        pair("27700", "3857", BRITAIN),
                        pair("4277", "3035", BRITAIN),
                        pair("28992", "3857", NETHERLANDS),
                        pair("31467", "25832", GERMANY),
                        pair("4314", "4258", GERMANY),
                        pair("29903", "2157", IRELAND),
                        pair("5514", "3857", CZECHIA),
                        pair("2065", "4258", SLOVAKIA),
                        pair("5516", "25833", CZECHIA),
                        pair("28992", "31466", new Region(5.7, 50.8, 7.2, 53.5)),
                        pair("27700", "31370", BRITAIN),
                        pair("7405", "4979", new Region(-3, 51, 0, 54), KnownGrid.OSGM15_GB),
                        pair(
                                "7415",
                                "25831+9287",
                                new Region(3.4, 52.5, 4.2, 53.5),
                                KnownGrid.NLGEO2018,
                                KnownGrid.NLLAT2018),
                        pair("5514+8357", "4937", CZECHIA, KnownGrid.CZ_GEOID))
                .stream()
                .flatMap(row -> List.of(row, new Object[] {row[1], row[0], row[2], row[3]}).stream())
                .toList();
    }

    private static Object[] pair(String source, String target, Region inland, KnownGrid... heightModels) {
        return new Object[] {source, target, inland, heightModels};
    }

    public FastPathTest(String source, String target, Region inland, KnownGrid[] heightModels) {
        this.source = source;
        this.target = target;
        this.inland = inland;
        this.heightModels = heightModels;
    }

    @Before
    public void findTransform() throws Exception {
        Grids.require(heightModels);
        transform = (TrigpointTransform) Crs.between(source, target);
    }

    /** Straight lines with a point every 20 m, which so come close to the edges of tiles, cells and grids. */
    private double[] lines(Region region, int count, int length, long seed) throws Exception {
        Random random = new Random(seed);
        int dimension = transform.getSourceDimensions();
        double[] places = new double[count * length * 2];
        for (int line = 0; line < count; line++) {
            double latitude = random.nextDouble(region.south(), region.north());
            double longitude = random.nextDouble(region.west(), region.east());
            double bearing = random.nextDouble(2 * Math.PI);
            for (int k = 0; k < length; k++) {
                places[2 * (line * length + k)] = latitude + k * 0.00018 * Math.cos(bearing);
                places[2 * (line * length + k) + 1] = longitude + k * 0.0003 * Math.sin(bearing);
            }
        }
        String horizontal = source.replace("4979", "4326").replace("4937", "4258");
        MathTransform placing = Crs.between("4258", horizontal);
        double[] placed = apply(placing, places);
        double[] points = new double[count * length * dimension];
        for (int k = 0; k < count * length; k++) {
            System.arraycopy(placed, k * placing.getTargetDimensions(), points, k * dimension, 2);
            if (dimension == 3) {
                points[k * 3 + 2] = random.nextDouble(-100, 3000);
            }
        }
        return points;
    }

    /** Returns the share of the points that the tiles served, which shows in the last bits. */
    private double compare(double[] points) throws Exception {
        CoordinateReferenceSystem crs = Crs.of(target);
        int dimension = transform.getSourceDimensions();
        double[] fast = apply(transform, points);
        int tiled = 0;
        for (int i = 0; i < points.length; i += dimension) {
            double[] rigorous = Arrays.copyOf(Arrays.copyOfRange(points, i, i + dimension), 3);
            transform.chain().applyRigorously(rigorous);
            double[] expected = Arrays.copyOf(rigorous, dimension);
            double[] actual = Arrays.copyOfRange(fast, i, i + dimension);
            if (!Arrays.equals(expected, actual)) {
                tiled++;
                if (!(Crs.metres(crs, expected, actual) <= TOLERANCE) || dimension == 3) {
                    Crs.assertNear("From " + points[i] + ", " + points[i + 1], crs, expected, actual, TOLERANCE);
                }
            }
        }
        return (double) tiled * dimension / points.length;
    }

    @Test
    public void servesTheCountryWithinTolerance() throws Exception {
        double share = compare(lines(inland, 3000, 1, 1));
        assertTrue("Tiles served " + share, share > 0.99 || source.equals("4314") || target.equals("4314"));
    }

    @Test
    public void staysWithinToleranceAcrossEveryKindOfEdge() throws Exception {
        compare(lines(inland.grownBy(330_000), 30, 4000, 2));
        compare(lines(inland.grownBy(60_000), 20, 2500, 6));
        compare(lines(inland.grownBy(900_000), 1500, 1, 3));
    }

    /** The same transform, with nothing built yet. */
    private TrigpointTransform untouched() {
        return TrigpointTransform.of(
                new Definition(ChainProvider.METHOD, transform::getParameterValues, transform.ends(), null),
                transform.chain().steps());
    }

    @Test
    public void aResultDependsOnNeitherBatchNorOrderNorThread() throws Exception {
        assertSameBitsSingly(lines(inland.grownBy(300_000), 300, 3, 4));
    }

    @Test
    public void longLinesHaveTheBitsOfTheirPoints() throws Exception {
        assertSameBitsSingly(lines(inland.grownBy(60_000), 20, 1500, 7));
    }

    private void assertSameBitsSingly(double[] points) throws Exception {
        int dimension = transform.getSourceDimensions();
        double[] expected = apply(transform, points);
        MathTransform untouched = untouched();
        Callable<double[]> singlyBackwards = () -> {
            double[] results = new double[points.length];
            for (int i = points.length - dimension; i >= 0; i -= dimension) {
                untouched.transform(points, i, results, i, 1);
            }
            return results;
        };
        ExecutorService threads = Executors.newFixedThreadPool(3);
        try {
            for (Future<double[]> result :
                    threads.invokeAll(List.of(singlyBackwards, singlyBackwards, () -> apply(untouched, points)))) {
                assertArrayEquals(expected, result.get(), 0);
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    public void allocatesNothingOnceTheTilesAreBuilt() throws Exception {
        transform = untouched();
        double[] points = lines(inland, 20, 50, 5);
        int dimension = transform.getSourceDimensions();
        double[] results = apply(transform, points);
        ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = meter.getCurrentThreadAllocatedBytes();
        transform.transform(points, 0, results, 0, points.length / dimension);
        for (int i = 0; i < points.length; i += dimension) {
            transform.transform(points, i, results, i, 1);
        }
        assertEquals("Bytes a point", 0, (meter.getCurrentThreadAllocatedBytes() - before) / (2 * 20 * 50));
    }
}
