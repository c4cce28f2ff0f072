package org.trigpoint;

import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.assertBothWays;
import static org.trigpoint.testing.Crs.assertNear;
import static org.trigpoint.testing.Crs.at;
import static org.trigpoint.testing.Crs.transform;

import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.junit.Test;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;

/** The examples in the agencies' documents. */
public class WorkedExamplesTest {
    @Test
    public void caisterWaterTowerInTheOsGuide() throws Exception {
        assertBothWays("4258", at(52.658007833, 1.716073972), "27700", at(651409.804, 313177.450), MILLIMETRE);
    }

    @Test
    public void testPointsInTheAdvDocument() throws Exception {
        assertBothWays("4314", at(53.5, 7.483333333333), "4258", at(53.498461143331, 7.482506019176), MILLIMETRE);
        assertBothWays(
                "31466", at(5930677.980308, 2598417.333192), "25832", at(399340.601863, 5928794.177992), MILLIMETRE);
        assertBothWays(
                "31468", at(5819485.694352, 4395886.918912), "25832", at(599474.934169, 5817502.626999), MILLIMETRE);
    }

    @Test
    public void theOtherGermanDatumsTakeTheSameGrid() throws Exception {
        for (String datum : new String[] {"4745", "4746"}) {
            assertBothWays(datum, at(52.5, 10.466666666667), "4258", at(52.498573633365, 10.465380298337), MILLIMETRE);
        }
    }

    @Test
    public void irishPolynomialInGuidanceNote72() throws Exception {
        for (String datum : new String[] {"4300", "4299", "4188"}) {
            assertBothWays(datum, at(55, -6.5), "4258", at(55 + 0.0000297229, -6.5 - 0.0009491261), MILLIMETRE);
        }
    }

    @Test
    public void levelOneInTheOsiBooklet() throws Exception {
        double[] irish = transform("29903", "4300", 271707.4, 248879.6);
        assertByName("OSi Level 1", irish, at(degrees(53, 29, 6.96840), -degrees(6, 55, 13.92478)));
    }

    @Test
    public void levelTwoInTheOsiBooklet() throws Exception {
        assertByName("OSi Level 2", at(53.485049988889, -6.919658333333), at(53.4852668787, -6.9205349866));
    }

    /** A result of GKÚ's online service, second-hand. The small-angle rotation matrix misses it by 5 mm. */
    @Test
    public void jtsk03ByGku() throws Exception {
        assertBothWays("8353", at(-559996.697, -1231907.749), "4258", at(48.594138919, 17.226123658), MILLIMETRE);
    }

    @Test
    public void slovakSJtskByGku() throws Exception {
        Grids.require(KnownGrid.SK_SHIFT);
        assertBothWays("5514", at(-559995.88, -1231908.35), "4258", at(48.594138919, 17.226123658), MILLIMETRE);
        assertBothWays("5513", at(1231908.35, 559995.88), "8352", at(1231907.749, 559996.697), MILLIMETRE);
    }

    private static double degrees(int degrees, int minutes, double seconds) {
        return degrees + minutes / 60.0 + seconds / 3600;
    }

    /** The points are latitude first, and the method's ordinates longitude first. */
    private static void assertByName(String method, double[] national, double[] etrs89) throws Exception {
        MathTransform transform =
                ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT("PARAM_MT[\"" + method + "\"]");
        double[] from = at(national[1], national[0]);
        double[] to = at(etrs89[1], etrs89[0]);
        assertNear(method, Crs.of("4258", true), to, apply(transform, from), MILLIMETRE);
        assertNear(method + " reversed", Crs.of("4258", true), from, apply(transform.inverse(), to), MILLIMETRE);
    }
}
