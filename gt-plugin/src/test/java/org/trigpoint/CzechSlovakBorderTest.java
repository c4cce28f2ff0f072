package org.trigpoint;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.assertBothWays;
import static org.trigpoint.testing.Crs.at;
import static org.trigpoint.testing.Crs.between;
import static org.trigpoint.testing.Crs.metres;
import static org.trigpoint.testing.Crs.of;
import static org.trigpoint.testing.Crs.transform;

import java.nio.file.Files;
import java.util.Arrays;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.TestData;

/** S-JTSK takes each country's route up to the border, though ČÚZK's table has values well beyond it. */
public class CzechSlovakBorderTest {
    /** Latitude and longitude in Hodonín, Velká nad Veličkou, Brumov and Jablunkov. */
    private static final double[][] CZECH = {{48.87, 17.11}, {48.88, 17.52}, {49.09, 18.02}, {49.58, 18.76}};

    /** In Holíč, Vrbovce, Horné Srnie and Čadca, which face them. */
    private static final double[][] SLOVAK = {{48.81, 17.16}, {48.79, 17.47}, {48.99, 18.10}, {49.44, 18.79}};

    @Rule
    public final Grids grids = new Grids();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Before
    public void requireGrids() {
        Grids.require(KnownGrid.CZ_TABLE, KnownGrid.SK_SHIFT);
    }

    /** A result of GKÚ's service, 10 km from Czechia. The Czech route is 68 mm from it. */
    @Test
    public void aSlovakPointWithinTheCzechTable() throws Exception {
        assertBothWays(
                "4258", at(48.590163728, 17.078006416), "5514", at(-570_910.685, -1_231_252.044), 1.5 * MILLIMETRE);
    }

    @Test
    public void eachTownGetsWhatItsOwnCountrysGridAloneGives() throws Exception {
        double[] czech = transform("4258", "5514", flat(CZECH));
        double[] slovak = transform("4258", "5514", flat(SLOVAK));
        assertAlone("cz_cuzk_table_-y-x_3_v1710.tif", CZECH, czech, SLOVAK);
        assertAlone("sk_gku_JTSK03_to_JTSK.tif", SLOVAK, slovak, CZECH);
    }

    private void assertAlone(String file, double[][] home, double[] expected, double[][] abroad) throws Exception {
        grids.only(Files.copy(TestData.grid(file), folder.newFolder().toPath().resolve(file))
                .getParent());
        double[] alone = transform("4258", "5514", flat(home));
        Explanation explanation = Trigpoint.explain(of("4258"), of("5514"));
        for (int k = 0; k < home.length; k++) {
            assertEquals(expected[2 * k], alone[2 * k], MILLIMETRE / 10);
            assertEquals(expected[2 * k + 1], alone[2 * k + 1], MILLIMETRE / 10);
            assertEquals(Arrays.toString(home[k]), Coverage.OFFICIAL, explanation.coverageAt(home[k]));
            assertEquals(Arrays.toString(abroad[k]), Coverage.FALLBACK, explanation.coverageAt(abroad[k]));
        }
    }

    @Test
    public void noStepAndARoundTripFromOneTownToTheOther() throws Exception {
        MathTransform transform = between("4258", "4156");
        CoordinateReferenceSystem crs = of("4258");
        int count = 40_000;
        for (int town = 0; town < CZECH.length; town++) {
            double[] shiftBefore = null;
            for (int k = 0; k <= count; k++) {
                double[] point = at(
                        CZECH[town][0] + (SLOVAK[town][0] - CZECH[town][0]) * k / count,
                        CZECH[town][1] + (SLOVAK[town][1] - CZECH[town][1]) * k / count);
                double[] there = apply(transform, point);
                double[] shift = at(there[0] - point[0], there[1] - point[1]);
                // The routes are 3 cm or more apart, and the table's own seams are under 1 cm here.
                assertTrue(Arrays.toString(point), shiftBefore == null || metres(crs, shift, shiftBefore) < 0.01);
                assertTrue(Arrays.toString(point), metres(crs, point, apply(transform.inverse(), there)) < MILLIMETRE);
                shiftBefore = shift;
            }
        }
    }

    private static double[] flat(double[][] points) {
        return Arrays.stream(points).flatMapToDouble(Arrays::stream).toArray();
    }
}
