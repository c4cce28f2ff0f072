package org.trigpoint.fast;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Blocks;
import org.trigpoint.geodesy.Budget;
import org.trigpoint.geodesy.Formula;

public class TileMapTest {
    private static final double RADIUS = 6.4e6;
    private static final double TILE = 7500;
    private static final long ROOMY = 1 << 24;
    private static final Units METRES = new Units(1, 1);

    /** The inverse of a spherical Mercator projection, in metres, from about 55 N. */
    private static final Formula CURVED = (p, i) -> {
        double latitude = Math.atan(Math.sinh(1.15 + p[i + 1] / RADIUS));
        p[i] *= Math.cos(latitude);
        p[i + 1] = RADIUS * latitude;
    };

    private static TileMap tiles(Formula formula) {
        return new TileMap(formula, METRES, square -> false, new Budget(ROOMY), new Budget(ROOMY));
    }

    private static double[] apply(Formula formula, double x, double y) {
        double[] point = {x, y, 0};
        formula.apply(point, 0);
        return point;
    }

    @Test
    public void isCloseOnBothSidesOfEveryEdgeAndCorner() {
        for (Formula standIn : new Formula[] {tiles(CURVED), new SheetMap(CURVED, METRES)}) {
            for (double x = -70 * TILE; x < 70 * TILE; x += 2.5 * TILE) {
                for (double y = -70 * TILE; y < 70 * TILE; y += 2.5 * TILE) {
                    for (double nudge : new double[] {-1e-6, 0, 1e-6}) {
                        double[] expected = apply(CURVED, x + nudge, y + nudge);
                        assertArrayEquals(expected, apply(standIn, x + nudge, y + nudge), 1e-5);
                    }
                }
            }
        }
    }

    @Test
    public void aPointOnAnEdgeGetsTheSameBitsWhateverCameBefore() {
        double edge = 64 * TILE;
        double[] xs = {edge - 1, edge, edge + 1, Math.nextDown(edge), edge - 1, Math.nextUp(edge), edge, edge - 1};
        double[] points = new double[xs.length * Formula.STRIDE];
        for (int k = 0; k < xs.length; k++) {
            points[k * Formula.STRIDE] = xs[k];
            points[k * Formula.STRIDE + 1] = 1000;
        }
        Blocks.run(points, tiles(CURVED)::applyAll);
        for (int k = 0; k < xs.length; k++) {
            double[] alone = apply(tiles(CURVED), xs[k], 1000);
            assertEquals(alone[0], points[k * Formula.STRIDE], 0);
            assertEquals(alone[1], points[k * Formula.STRIDE + 1], 0);
        }
    }

    @Test
    public void declinesASheetWithAKinkAndServesItsNeighbour() {
        TileMap tiles = tiles((p, i) -> p[i] += 1e-7 * Math.abs(p[i] - 83_000));
        assertTrue(Double.isNaN(apply(tiles, 82_000, 5000)[0]));
        assertEquals(2000.0081, apply(tiles, 2000, 5000)[0], 1e-9);
    }

    @Test
    public void comesWithinATileOfWhatTheFormulaRefuses() {
        TileMap tiles = tiles((p, i) -> {
            if (p[i] > 16_000) {
                throw new StepFailure(new Exception("too far"));
            }
        });
        assertEquals(14_000, apply(tiles, 14_000, 5000)[0], 1e-9);
        for (double x : new double[] {15_500, 1e6, -1e300, Double.NEGATIVE_INFINITY, Double.NaN}) {
            assertTrue(Double.isNaN(apply(tiles, x, 5000)[0]));
        }
    }

    @Test
    public void aCountryCostsFewEvaluationsEvenWhenNoTileCanBeKept() {
        AtomicInteger calls = new AtomicInteger();
        Formula counted = (p, i) -> {
            calls.incrementAndGet();
            CURVED.apply(p, i);
        };
        TileMap tiles = new TileMap(counted, METRES, square -> false, new Budget(ROOMY), new Budget(1));
        Random random = new Random(1);
        for (int k = 0; k < 5000; k++) {
            apply(tiles, random.nextDouble(700_000), random.nextDouble(1_250_000));
        }
        assertTrue(calls + " evaluations", calls.get() < 1000);
    }

    @Test
    public void staysWithinItsBudgetsAndBuildsTheSameAgain() {
        Budget sheets = new Budget(20_000);
        Budget kept = new Budget(50_000);
        TileMap cramped = new TileMap(CURVED, METRES, square -> false, sheets, kept);
        TileMap roomy = tiles(CURVED);
        Random random = new Random(2);
        for (int k = 0; k < 2000; k++) {
            double x = random.nextDouble(4e6);
            double y = random.nextDouble(4e6);
            assertArrayEquals(apply(roomy, x, y), apply(cramped, x, y), 0);
            assertTrue(sheets.bytesInUse() <= 20_000 && kept.bytesInUse() <= 50_000);
        }
    }
}
