package org.trigpoint.fast;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.chain.Gate;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.place.Territory;
import org.trigpoint.testing.AsInProduction;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.TestData;

/** Real stacks of territories and real fades: the fast path against the steps' own formulas, and lines against points. */
public class TerritoriesTest {
    private static final int LINES = Integer.getInteger("territories.lines", 120);
    private static final int VERTICES = 12;
    private static final double STEP_DEGREES = 0.004;
    private static final double TOLERANCE_METRES = 0.05e-3;

    @Rule
    public final Grids grids = new Grids();

    @Rule
    public final AsInProduction production = new AsInProduction();

    @Test
    public void datumsWithSeveralSets() throws Exception {
        grids.only();
        assertSound(23030, 4326, new Region(-10, 35, 4, 45), true);
        assertSound(4230, 3857, new Region(-10, 35, 30, 65), true);
        assertSound(4267, 4326, new Region(-125, 15, -60, 60), true);
    }

    @Test
    public void gridsInTheirCountries() throws Exception {
        grids.only(TestData.file("world/grids"));
        assertSound(23030, 3857, new Region(-10, 35, 4, 45), true);
        assertSound(27572, 3857, new Region(-7, 41, 10, 52), true);
        assertSound(21781, 4326, new Region(5, 45, 11, 48.5), true);
        assertSound(31287, 3857, new Region(9, 46, 18, 49.5), true);
        assertSound(27200, 2193, new Region(165, -48, 179.5, -33), true);
        assertSound(2393, 3067, new Region(19, 59, 32, 70.5), true);
    }

    @Test
    public void theFadesOfTheFirstCountries() throws Exception {
        assertSound(27700, 3857, new Region(-9.5, 49.3, 3, 50.2), false);
        assertSound(31467, 25832, new Region(5, 46.4, 11, 47.2), false);
        assertSound(5514, 3857, new Region(15.5, 47, 20, 51), false);
    }

    @Test
    public void theEdgesOfGridsAndFadesWithinFades() throws Exception {
        grids.only(TestData.file("world/grids"));
        assertSound(27572, 3857, new Region(-6.4, 46, -5.2, 49), false);
        assertSound(21781, 3857, new Region(7.5, 47.55, 8.2, 47.75), false);
        assertSound(26715, 4326, new Region(-96, 48, -89, 49.6), false);
    }

    @Test
    public void theWayBackSettlesInSeamsAndSteepCells() throws Exception {
        grids.only(TestData.file("world/grids"));
        assertSoundAt(4269, 4135, -155.43888638325018, 19.25532574663616);
        assertSoundAt(4258, 4230, 1.9997845607767577, 37.998612799212474);
        assertSoundAt(4269, 4267, -92.75003930925664, 40.62502140201293);
    }

    private static void assertSoundAt(int source, int target, double longitude, double latitude) throws Exception {
        CoordinateReferenceSystem crs = Crs.of("EPSG:" + target, true);
        TrigpointTransform transform = ours(CRS.findMathTransform(Crs.of("EPSG:" + source, true), crs, true));
        double[] rigorous = {longitude, latitude, Double.NaN};
        transform.chain().applyRigorously(rigorous);
        double[] fast = Crs.apply(transform, new double[] {longitude, latitude});
        Crs.assertNear(source + " to " + target, crs, Arrays.copyOf(rigorous, 2), fast, TOLERANCE_METRES);
    }

    @Test
    public void aGeocentricSourceFindsItsTerritoryLater() throws Exception {
        grids.only();
        CoordinateReferenceSystem ed50 = Crs.of("EPSG:4230", true);
        CoordinateReferenceSystem geocentric = Crs.of("EPSG:4978", true);
        double[] places = lines(new Region(-8, 41, 9, 49), List.of());
        double[] points = Crs.apply(CRS.findMathTransform(ed50, geocentric, true), places);
        TrigpointTransform back = ours(CRS.findMathTransform(geocentric, ed50, true));
        double[] together = Crs.apply(back, points);
        for (int k = 0; k < places.length / 2; k++) {
            double[] point = Arrays.copyOfRange(points, 3 * k, 3 * k + 3);
            double[] result = Arrays.copyOfRange(together, 2 * k, 2 * k + 2);
            assertArrayEquals(result, Crs.apply(back, point), 0);
            back.chain().applyRigorously(point);
            assertEquals(0, Crs.metres(ed50, Arrays.copyOf(point, 2), result), TOLERANCE_METRES);
        }
    }

    @Test
    public void stockKeepsItsBitsUpToTheFade() throws Exception {
        grids.only();
        CoordinateReferenceSystem ed50 = Crs.of("EPSG:4230", true);
        CoordinateReferenceSystem web = Crs.of("EPSG:3857", true);
        TrigpointTransform ours = ours(CRS.findMathTransform(ed50, web, true));
        Overlay pair = (Overlay) ours.chain().steps().get(0).mapping();
        double[] places = lines(new Region(7.3, 47.3, 8.3, 49.3), List.of());
        double[] results = Crs.apply(ours, places);
        double[] stocks = Crs.apply(Trigpoint.stockTransform(ed50, web), places);
        int left = 0;
        for (int i = 0; i < places.length; i += 2) {
            if (pair.weightAt(new double[] {places[i], places[i + 1], Double.NaN}, 0) == 0) {
                assertArrayEquals(Arrays.copyOfRange(stocks, i, i + 2), Arrays.copyOfRange(results, i, i + 2), 0);
                left++;
            }
        }
        assertTrue(left + " points are left to stock", left > places.length / 10 && left < places.length * 0.4);
    }

    private static void assertSound(int one, int other, Region box, boolean stacked) throws Exception {
        CoordinateReferenceSystem[] ends = {Crs.of("EPSG:" + one, true), Crs.of("EPSG:" + other, true)};
        List<Territory> territories = new ArrayList<>();
        addTerritories(
                ours(CRS.findMathTransform(ends[0], ends[1], true)).chain().steps(), territories);
        double[] places = lines(box, stacked ? territories : List.of());
        for (int k = 0; k < 2; k++) {
            double[] points = Crs.apply(CRS.findMathTransform(Crs.of("EPSG:4326", true), ends[k], true), places);
            TrigpointTransform transform = ours(CRS.findMathTransform(ends[k], ends[1 - k], true));
            double[] together = Crs.apply(transform, points);
            for (int i = points.length - 2; i >= 0; i -= 2) {
                String where = (k == 0 ? one + " to " + other : other + " to " + one) + " at " + places[i] + ", "
                        + places[i + 1];
                double[] result = Arrays.copyOfRange(together, i, i + 2);
                assertArrayEquals(where, result, Crs.apply(transform, points[i], points[i + 1]), 0);
                double[] exact = {points[i], points[i + 1], Double.NaN};
                transform.chain().applyRigorously(exact);
                double metres = Crs.metres(ends[1 - k], Arrays.copyOf(exact, 2), result);
                assertTrue(where + ": " + metres + " m", metres < TOLERANCE_METRES);
            }
        }
    }

    private static TrigpointTransform ours(MathTransform transform) {
        return (TrigpointTransform) TrigpointTransform.bare(transform);
    }

    private static void addTerritories(List<Step> steps, List<Territory> found) {
        for (Step step : steps) {
            if (step.mapping() instanceof Overlay overlay) {
                addTerritories(overlay.top(), found);
                addTerritories(overlay.beneath(), found);
            } else if (step.mapping() instanceof Gate gate) {
                found.add(gate.territory());
            }
        }
    }

    /** Every other line starts in a territory's fade, if any are given. */
    private static double[] lines(Region box, List<Territory> territories) {
        Random random = new Random(23);
        double[] places = new double[2 * LINES * VERTICES];
        for (int line = 0, i = 0, tries = 0; line < LINES; ) {
            double x = random.nextDouble(box.west(), box.east());
            double y = random.nextDouble(box.south(), box.north());
            assertTrue("no fade in " + box, tries++ < 5000 * LINES);
            if (line % 2 == 0 || territories.isEmpty() || territories.stream().anyMatch(t -> t.weight(x, y) % 1 > 0)) {
                double heading = random.nextDouble(2 * Math.PI);
                for (int vertex = 0; vertex < VERTICES; vertex++) {
                    places[i++] = x + vertex * STEP_DEGREES * Math.cos(heading);
                    places[i++] = y + vertex * STEP_DEGREES * Math.sin(heading);
                }
                line++;
            }
        }
        return places;
    }
}
