package org.trigpoint.geodesy.projection;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import org.trigpoint.testing.Proj;

public class KrovakTest {
    private static final double[] COEFFICIENTS = {
        2.946529277E-02,
        2.515965696E-02,
        1.193845912E-07,
        -4.668270147E-07,
        9.233980362E-12,
        1.523735715E-12,
        1.696780024E-18,
        4.408314235E-18,
        -8.331083518E-24,
        -3.689471323E-24
    };

    /** Guidance Note 7-2, section 3.4.2.3, which gives the plain Xp and Yp in its reverse calculation. */
    @Test
    public void reproducesTheGuidanceNotesExample() {
        double longitude = 16 + 50.0 / 60 + 59.179 / 3600;
        double latitude = 50 + 12.0 / 60 + 32.442 / 3600;
        assertArrayEquals(
                new double[] {-568990.995, -1050538.631}, Ground.forward(Krovak.S_JTSK, longitude, latitude), 0.0005);
        assertArrayEquals(
                new double[] {-5568990.91, -6050538.71},
                Ground.forward(KrovakModified.S_JTSK_05, longitude, latitude),
                0.005);
    }

    @Test
    public void plainKrovakAgreesWithProj() throws IOException {
        Random random = new Random(3);
        double[] points = new double[1000];
        for (int i = 0; i < points.length; i += 2) {
            points[i] = random.nextDouble(5, 30);
            points[i + 1] = random.nextDouble(42, 56);
        }
        double[] expected = Proj.project("+proj=krovak +ellps=bessel +lat_0=49.5 +lon_0=24d50 +k=0.9999", points);
        for (int i = 0; i < points.length; i += 2) {
            Krovak.S_JTSK.forward(points, i);
        }
        assertArrayEquals(expected, points, 1e-5);
    }

    /**
     * From PROJ 9.5.1: {@code +proj=mod_krovak +lat_0=49.5 +lon_0=24.8333333333333 +k=0.9999 +x_0=5000000 +y_0=5000000
     * +ellps=bessel}. It puts the modified projection on the plain one's cone, which is 3.4 mm from EPSG's.
     */
    @Test
    public void modifiedKrovakAgreesWithProjAtTheCountrysEnds() {
        double[][] rows = {
            {12.1, 50.25, -5904037.943580, -6000075.582891},
            {18.85, 49.5, -5432955.467666, -6142160.973249},
            {14.4, 48.56, -5767597.299669, -6211143.571918},
            {14.3, 51.05, -5736733.562404, -5935865.782682}
        };
        KrovakModified onProjsCone = new KrovakModified(Krovak.S_JTSK, 1_089_000, 654_000, COEFFICIENTS, 5e6, 5e6);
        for (double[] row : rows) {
            assertArrayEquals(new double[] {row[2], row[3]}, Ground.forward(onProjsCone, row[0], row[1]), 1e-5);
            double[] onEpsgsCone = Ground.forward(KrovakModified.S_JTSK_05, row[0], row[1]);
            assertEquals(0.0034, Math.hypot(onEpsgsCone[0] - row[2], onEpsgsCone[1] - row[3]), 0.0002);
        }
    }

    @Test
    public void theWholeGlobeComesBack() {
        for (PlaneProjection projection : List.of(Krovak.S_JTSK, KrovakModified.S_JTSK_05)) {
            for (int longitude = -180; longitude <= 180; longitude += 2) {
                for (int latitude = -90; latitude <= 90; latitude++) {
                    assertEquals(
                            longitude + ", " + latitude, 0, Ground.roundTrip(projection, longitude, latitude), 1e-6);
                }
            }
        }
    }

    @Test
    public void theModificationLevelsOffWithoutAStep() {
        KrovakModified modified = new KrovakModified(Krovak.S_JTSK, 1_089_000, 654_000, COEFFICIENTS, 0, 0);
        double previous = Double.NaN;
        for (double latitude = 50; latitude > -30; latitude -= 0.001) {
            double[] plain = Ground.forward(Krovak.S_JTSK, 15, latitude);
            double[] changed = Ground.forward(modified, 15, latitude);
            double size = Math.hypot(changed[0] - plain[0], changed[1] - plain[1]);
            assertEquals("at " + latitude, 0, size, 250);
            if (!Double.isNaN(previous)) {
                assertEquals("at " + latitude, previous, size, 0.03);
            }
            previous = size;
        }
    }
}
