package org.trigpoint.fast;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;
import org.trigpoint.chain.Chain;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.PlaneAffine;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.KruegerTransverseMercator;
import org.trigpoint.grid.Extent;

/** Overlays of made-up shifts, whose results can be worked out by hand, by their formulas and on the fast path. */
public class OverlaysTest {
    private static final double MARGIN = 0.2;
    private static final double DEGREES = 4e-10;
    private static final Region AMERICA = new Region(-120, 25, -70, 50);
    private static final Step PROJECTION =
            Step.projection(new KruegerTransverseMercator(Ellipsoid.GRS80, 0, 9, 1, 500_000, 0));

    private final AtomicInteger weighings = new AtomicInteger();

    /** A move to the east in a box. */
    private final class Eastwards implements BoundedMapping {
        private final Region box;
        private final double degrees;

        Eastwards(Region box, double degrees) {
            this.box = box;
            this.degrees = degrees;
        }

        @Override
        public double weight(double[] p, int i) {
            weighings.incrementAndGet();
            double half = (box.east() - box.west()) / 2;
            double east = Math.abs(Angles.wrap(p[i] - box.west() - half)) - half;
            return BoundedMapping.fade(
                    Math.max(east, Math.max(box.south() - p[i + 1], p[i + 1] - box.north())) / MARGIN);
        }

        @Override
        public Cover cover(Region other) {
            // The margin is square, so a circle round its corner holds it.
            return new Extent(box, 1e5, 1e5, 360).cover(other, 1.5e5 * MARGIN);
        }

        @Override
        public void forward(double[] p, int i) {
            p[i] += degrees;
        }

        @Override
        public void inverse(double[] p, int i) {
            p[i] -= degrees;
        }
    }

    private static Step base(Region region) {
        return Overlay.base(List.of(Step.smooth(PlaneAffine.translation(0.001, 0))), region, false)
                .step();
    }

    private Step over(Step beneath, Region box, double degrees) {
        return Overlay.link(List.of(Step.bounded(new Eastwards(box, degrees))), List.of(beneath), box, true)
                .step();
    }

    private static FastPath path(boolean angular, Step... steps) {
        return new FastPath(new Chain(List.of(steps)), 2, angular, 2);
    }

    private static double[] apply(FastPath path, double... points) {
        double[] results = new double[points.length];
        path.transform(points, 0, results, 0, points.length / 2);
        return results;
    }

    private static double[] rigorously(Step step, double x, double y) {
        double[] p = {x, y, Double.NaN};
        step.apply(p, 0);
        return Arrays.copyOf(p, 2);
    }

    private static double[] scattered(Region region, int count) {
        Random random = new Random(count);
        double[] points = new double[2 * count];
        for (int i = 0; i < points.length; i += 2) {
            points[i] = random.nextDouble(region.west(), region.east());
            points[i + 1] = random.nextDouble(region.south(), region.north());
        }
        return points;
    }

    /** Both directions agree with the formulas and undo each other, and no result depends on the other points. */
    private static void assertSound(Step step, double[] points, boolean angularTarget) {
        double[] there = apply(path(true, step), points);
        double[] back = apply(path(angularTarget, step.reversed()), there);
        FastPath singly = path(true, step);
        FastPath singlyBack = path(angularTarget, step.reversed());
        for (int i = points.length - 2; i >= 0; i -= 2) {
            String where = points[i] + ", " + points[i + 1];
            double[] result = Arrays.copyOfRange(there, i, i + 2);
            assertArrayEquals(
                    where, rigorously(step, points[i], points[i + 1]), result, angularTarget ? DEGREES : 5e-5);
            assertArrayEquals(where, result, apply(singly, points[i], points[i + 1]), 0);
            assertArrayEquals(where, Arrays.copyOfRange(back, i, i + 2), apply(singlyBack, result), 0);
            assertEquals(where, 0, Angles.wrap(back[i] - points[i]), 2 * DEGREES);
            assertEquals(where, points[i + 1], back[i + 1], 2 * DEGREES);
        }
    }

    @Test
    public void theResultIsTopInsideBeneathOutsideAndHalfwayBetween() {
        Region box = new Region(8, 50, 10, 52);
        FastPath link = path(true, over(base(box), box, 0.003));
        assertArrayEquals(
                new double[] {9.003, 51, 10.102, 51, 11.001, 51}, apply(link, 9, 51, 10.1, 51, 11, 51), DEGREES);
        assertEquals(1, link.officialShare(new double[] {9, 51, 0}), 0);
        assertEquals(0.5, link.officialShare(new double[] {10.1, 51, 0}), 1e-9);
        assertEquals(0, link.officialShare(new double[] {11, 51, 0}), 0);
    }

    @Test
    public void aPointMeetsFewOfFiftyLayers() {
        Step link = base(AMERICA);
        for (int k = 0; k < 50; k++) {
            double west = -120 + 5 * (k % 10);
            double south = 25 + 5 * Math.floor(k / 10.0);
            link = over(link, new Region(west, south, west + 5, south + 5), 0.002 + 1e-5 * k);
        }
        assertSound(link, scattered(AMERICA.grownBy(300_000), 3000), true);
        FastPath path = path(true, link);
        assertEquals(-117.5 + 0.002, apply(path, -117.5, 27.5)[0], DEGREES);
        weighings.set(0);
        apply(path, scattered(new Region(-119, 26, -116, 29), 1000));
        assertTrue(weighings + " weighings for the deepest layer", weighings.get() < 6000);
    }

    @Test
    public void fadesWithinFadesSettleThoughTheirSidesAreFarApart() {
        Region wide = new Region(8, 50, 10, 52);
        Step link = over(over(base(wide), wide, 0.005), new Region(9, 51, 10.1, 52.05), -0.004);
        assertSound(link, scattered(new Region(9.8, 51.7, 10.5, 52.4), 6000), true);
    }

    @Test
    public void aPointIsWeighedOnceInsideAndNotAtAllBeyondTheFade() {
        Region box = new Region(8, 50, 10, 52);
        FastPath path = path(true, over(base(box), box, 0.003));
        double[] beyond = scattered(new Region(10.4, 50, 10.6, 52), 1000);
        double[] inside = scattered(new Region(9.7, 50.1, 9.95, 51.9), 1000);
        apply(path, beyond);
        apply(path, inside);
        weighings.set(0);
        apply(path, beyond);
        apply(path, inside);
        assertEquals(1000, weighings.get());
    }

    @Test
    public void aBusyPathsShortCutsChangeNoResult() {
        Region box = new Region(2, 44, 14, 56);
        Step link = over(over(base(box), box, 0.003), new Region(11, 50, 13, 52), 0.002);
        double[] points = scattered(box.grownBy(100_000), 4000);
        FastPath path = path(true, link, PROJECTION);
        double[] first = apply(path, points);
        apply(path, scattered(new Region(5, 47, 7, 49), 30_000));
        for (int pass = 0; pass < 5; pass++) {
            assertArrayEquals(first, apply(path, points), 0);
        }
    }

    @Test
    public void aGridMayCrossTheAntimeridian() {
        Region box = new Region(178, -20, 183, -15);
        Step link = over(base(box), box, 0.003);
        assertSound(link, scattered(new Region(176, -21, 186, -14), 2000), true);
        assertSound(link, scattered(new Region(-184, -21, -175, -14), 2001), true);
        assertArrayEquals(
                new double[] {180.002, -17, -178.997, -17, -177.997, -17},
                apply(path(true, link), 179.999, -17, -179, -17, 182, -17),
                DEGREES);
    }

    /** Somebody else's version of the projection: 30 m off, and with no answer in the far north. */
    private static Step theirs() {
        return Step.opaque(Mapping.of(
                (p, i) -> {
                    if (p[i + 1] > 70) {
                        throw new StepFailure(new Exception("too far north"));
                    }
                    PROJECTION.apply(p, i);
                    p[i + 1] += 30;
                },
                (p, i) -> {
                    p[i + 1] -= 30;
                    PROJECTION.reversed().apply(p, i);
                }));
    }

    private Step pair() {
        Region first = new Region(8, 50, 10, 52);
        Region second = new Region(9, 51, 12, 53);
        List<Step> top = List.of(
                over(base(first), first, 0.003),
                over(base(second), second, 0.002).reversed(),
                PROJECTION);
        return Overlay.pair(top, List.of(theirs()), false).step();
    }

    @Test
    public void aPairOfTwoLinksFadesToWhatIsBeneath() {
        Step pair = pair();
        assertSound(pair, scattered(new Region(7, 49, 13, 54), 4000), false);
        FastPath path = path(true, pair);
        assertArrayEquals(rigorously(PROJECTION, 9.5 + 0.003 - 0.002, 51.5), apply(path, 9.5, 51.5), 5e-5);
        assertArrayEquals(rigorously(PROJECTION, 11.5 + 0.001 - 0.002, 52.5), apply(path, 11.5, 52.5), 5e-5);
        for (double latitude : new double[] {49.7, 45, -30}) {
            assertArrayEquals(rigorously(theirs(), 9, latitude), apply(path, 9, latitude), 0);
        }
    }

    @Test
    public void aRefusalBeneathIsPassedOnAndCostsNoOtherPoint() {
        double[] points = {9, 69.9, 9, 70.1, 9, 69.8};
        StepFailure failure =
                assertThrows(StepFailure.class, () -> path(true, pair()).transform(points, 0, points, 0, 3));
        assertEquals("too far north", failure.getMessage());
        assertTrue(Double.isNaN(points[2]));
        assertArrayEquals(rigorously(theirs(), 9, 69.8), Arrays.copyOfRange(points, 4, 6), 0);
    }

    @Test
    public void resultsEitherSideOfASeamAreNotBlended() {
        Region box = new Region(177, 0, 179.9, 5);
        Step cut = Step.opaque(Mapping.of((p, i) -> p[i] = Angles.wrap(p[i]), (p, i) -> {}));
        Step pair = Overlay.pair(List.of(over(base(box), box, 0.003), cut), List.of(cut), true)
                .step();
        for (double longitude = 179.99; longitude < 180.01; longitude += 0.0005) {
            assertEquals(180, Math.abs(apply(path(true, pair), longitude, 2)[0]), 0.02);
        }
    }
}
