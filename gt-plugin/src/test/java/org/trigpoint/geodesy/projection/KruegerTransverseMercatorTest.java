package org.trigpoint.geodesy.projection;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.Random;
import org.junit.Test;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.testing.Proj;

public class KruegerTransverseMercatorTest {
    private static final PlaneProjection BRITISH =
            new KruegerTransverseMercator(Ellipsoid.AIRY_1830, 49, -2, 0.9996012717, 400_000, -100_000);

    /** Ordnance Survey, "A guide to coordinate systems in Great Britain", annexe C. */
    @Test
    public void reproducesOrdnanceSurveysExample() {
        double[] geographic = {1 + 43.0 / 60 + 4.5177 / 3600, 52 + 39.0 / 60 + 27.2531 / 3600};
        double[] grid = {651409.903, 313177.270};
        assertArrayEquals(grid, Ground.forward(BRITISH, geographic[0], geographic[1]), 0.001);
        BRITISH.inverse(grid, 0);
        assertEquals(0, Ground.distance(geographic, grid), 0.001);
    }

    @Test
    public void agreesWithProjUpTo74DegreesFromTheMeridian() throws IOException {
        Random random = new Random(2);
        double[] points = new double[4000];
        for (int i = 0; i < points.length; i += 2) {
            points[i] = -2 + random.nextDouble(-74, 74);
            points[i + 1] = random.nextDouble(-90, 90);
        }
        double[] expected = Proj.project(
                "+proj=etmerc +ellps=airy +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000", points);
        for (int i = 0; i < points.length; i += 2) {
            BRITISH.forward(points, i);
        }
        assertArrayEquals(expected, points, 1e-6);
    }

    @Test
    public void everyPointOfTheGlobeComesBack() {
        for (int longitude = -180; longitude <= 180; longitude++) {
            for (int latitude = -90; latitude <= 90; latitude++) {
                assertEquals(longitude + ", " + latitude, 0, Ground.roundTrip(BRITISH, longitude, latitude), 1e-6);
            }
        }
    }

    /** The path crosses both the start of the iterated inverse and the limit where the series is held. */
    @Test
    public void hasNoStepOnTheWayOut() {
        double[] before = {400_000, -4_000_000};
        double[] here = {400_100, -4_000_000};
        BRITISH.inverse(before, 0);
        BRITISH.inverse(here, 0);
        for (double easting = 400_200; easting < 20_000_000; easting += 100) {
            double[] next = {easting, -4_000_000};
            BRITISH.inverse(next, 0);
            double[] foreseen = {2 * here[0] - before[0], 2 * here[1] - before[1]};
            // Holding the series changes the slope by up to 5%, which is 1.4 m over one stride.
            boolean atTheLimit = Math.abs(easting - 13_130_000) < 200_000;
            assertEquals("at " + easting, 0, Ground.distance(foreseen, next), atTheLimit ? 1.5 : 0.002);
            before = here;
            here = next;
        }
    }

    @Test
    public void anyFiniteEastingAndNorthingIsOnTheGlobe() {
        double[] values = {0, 1e7, -3e7, 1e9, -1e18, Double.MAX_VALUE, -Double.MAX_VALUE};
        for (double easting : values) {
            for (double northing : values) {
                double[] p = {easting, northing};
                BRITISH.inverse(p, 0);
                assertTrue(easting + ", " + northing, Math.abs(p[0]) <= 180 && Math.abs(p[1]) <= 90);
            }
        }
    }
}
