package org.trigpoint.fast;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Formula;

public class TileMapTest {
    private static final double RADIUS = 6.4e6;
    private static final double SIDE = 10_000;

    /** The inverse of a spherical Mercator projection, in metres, from about 55 N. */
    private static final Formula CURVED = (p, i) -> {
        double latitude = Math.atan(Math.sinh(1.15 + p[i + 1] / RADIUS));
        p[i] *= Math.cos(latitude);
        p[i + 1] = RADIUS * latitude;
    };

    private static double[] apply(Formula step, double x, double y) {
        double[] point = {x, y, 0};
        step.apply(point, 0);
        return point;
    }

    @Test
    public void isCloseOnBothSidesOfEveryEdgeAndCorner() {
        TileMap tiles = new TileMap(CURVED, 0, 0, SIDE, SIDE, 20, 20);
        for (double x = SIDE; x < 20 * SIDE; x += SIDE / 2) {
            for (double y = SIDE; y < 20 * SIDE; y += SIDE / 2) {
                for (double nudge : new double[] {-1e-6, 0, 1e-6}) {
                    assertArrayEquals(apply(CURVED, x + nudge, y + nudge), apply(tiles, x + nudge, y + nudge), 1e-5);
                }
            }
        }
    }

    @Test
    public void declinesATileWithAKinkAndServesItsNeighbour() {
        Formula kinked = (p, i) -> p[i] += 1e-7 * Math.abs(p[i] - 13_000);
        TileMap tiles = new TileMap(kinked, 0, 0, SIDE, SIDE, 2, 1);
        assertTrue(Double.isNaN(apply(tiles, 12_000, 5000)[0]));
        assertEquals(2000.0011, apply(tiles, 2000, 5000)[0], 1e-9);
    }

    @Test
    public void declinesWhatTheStepRefusesAndWhatLiesOutside() {
        Formula refusing = (p, i) -> {
            if (p[i] > 15_000) {
                throw new StepFailure(new Exception("too far"));
            }
        };
        TileMap tiles = new TileMap(refusing, 0, 0, SIDE, SIDE, 2, 1);
        for (double x : new double[] {-0.5, 11_000, 2 * SIDE, Double.NaN}) {
            assertTrue(Double.isNaN(apply(tiles, x, 5000)[0]));
        }
    }

    @Test
    public void dropsTheOldestTilesAtTheLimitAndBuildsTheSameAgain() {
        AtomicInteger calls = new AtomicInteger();
        Formula counted = (p, i) -> {
            calls.incrementAndGet();
            CURVED.apply(p, i);
        };
        TileMap oldest = new TileMap(counted, 0, 0, SIDE, SIDE, 2, 2);
        double[] first = apply(oldest, 1234, 5678);
        int callsForATile = calls.get();
        apply(oldest, 2345, 6789);
        assertEquals(callsForATile, calls.get());

        List<TileMap> alive = new ArrayList<>();
        for (int k = 0; k < 60; k++) {
            TileMap large = new TileMap(CURVED, 0, 0, SIDE, SIDE, 300, 300);
            alive.add(large);
            apply(large, 1, 1);
            assertTrue(TileBudget.bytesInUse() <= TileBudget.LIMIT_BYTES);
        }
        assertArrayEquals(first, apply(oldest, 1234, 5678), 0);
        assertEquals(2 * callsForATile, calls.get());
        assertArrayEquals(first, apply(alive.get(0), 1234, 5678), 0);
    }
}
