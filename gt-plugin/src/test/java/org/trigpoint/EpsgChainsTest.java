package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.assertBothWays;
import static org.trigpoint.testing.Crs.assertNear;
import static org.trigpoint.testing.Crs.at;
import static org.trigpoint.testing.Crs.between;
import static org.trigpoint.testing.Crs.of;
import static org.trigpoint.testing.Crs.transform;

import java.util.List;
import java.util.OptionalDouble;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.testing.Grids;

/** Pairs that GeoTools refuses or leaves unshifted. The expected values are PROJ 9.5's, by the operations named. */
public class EpsgChainsTest {
    @Rule
    public final Grids grids = new Grids();

    /** Strictly, leniently, and from the stored form. */
    private static void assertBy(String codes, String source, double[] from, String target, double[] to)
            throws Exception {
        MathTransform strict = between(source, target);
        MathTransform lenient = CRS.findMathTransform(of(source), of(target), true);
        MathTransform parsed =
                ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(strict.toWKT());
        for (MathTransform transform : List.of(strict, lenient, parsed)) {
            assertNear(source + " to " + target, of(target), to, apply(transform, from), MILLIMETRE);
        }
        Explanation explanation = Trigpoint.explain(of(source), of(target));
        assertFalse(explanation.official());
        String steps = explanation.steps().toString();
        assertTrue(steps, steps.matches(".*EPSG:" + codes.replace(" ", ".*EPSG:") + ".*"));
    }

    @Test
    public void geographicAndGeocentricOnOneDatum() throws Exception {
        double[] geocentric = at(3_934_422.70991, 68_675.60386, 5_002_882.14656);
        assertBothWays("4979", at(52, 1, 100), "4978", geocentric, MILLIMETRE / 10);
        assertArrayEquals(at(52, 1), transform("4978", "4326", geocentric), 1e-9);
        assertArrayEquals(transform("4979", "4978", 52, 1, 0), transform("4326", "4978", 52, 1), 1e-9);
        assertArrayEquals(transform("4326", "32631", 52, 1), transform("4978", "32631", geocentric), MILLIMETRE);
        assertArrayEquals(
                geocentric, apply(CRS.findMathTransform(of("4979", true), of("4978", true)), 1, 52, 100), 1e-4);
    }

    @Test
    public void operationsWhoseMethodsGeoToolsLacks() throws Exception {
        assertBy("1447", "4600", at(18.2, -63.05), "4326", at(18.1950000000, -63.0487777778));
        assertBy("10676", "10636", at(17.63, -63.23), "4326", at(17.6308001229, -63.2293742211));
        assertBy("15487", "3828", at(250_000, 2_650_000), "3826", at(250_828.589, 2_649_793.085));
    }

    @Test
    public void anOperationFromAnotherPrimeMeridian() throws Exception {
        // PROJ lacks the method. These are the sums of EPSG's coefficients, in seconds.
        double[] ed50 = at(
                40 + (8.4386918 - 40 * 0.0972 - 0.03672) / 3600,
                1 + (-13_276.58 + 2.6620443 + 40 * 0.07992 - 0.0036) / 3600);
        MathTransform there = Trigpoint.transformBy(of("4903"), of("4230"), 1026, OptionalDouble.empty());
        MathTransform back = Trigpoint.transformBy(of("4230"), of("4903"), 1026, OptionalDouble.empty());
        assertNear("there", of("4230"), ed50, apply(there, 40, 1), MILLIMETRE);
        assertNear("back", of("4903"), at(40, 1), apply(back, ed50), MILLIMETRE);
    }

    @Test
    public void aGeocentricOperationServesEveryKindOfCrs() throws Exception {
        assertBy("7817", "5560", at(50, 30, 100), "7909", at(49.9998585201, 29.9983643442, 126.01484));
        assertBy("7817", "5561", at(50, 30), "8997", at(49.9998585179, 29.9983643186));
        assertBy("7817", "5560", at(50, 30, 100), "4919", at(3557653.88184, 2053877.01205, 4862875.45501));
    }

    @Test
    public void itDeclaresItsAccuracyAndArea() throws Exception {
        CoordinateOperation operation =
                CRS.getCoordinateOperationFactory(false).createOperation(of("4600"), of("4326"));
        assertEquals(10, AbstractCoordinateOperation.getAccuracy(operation), 0);
        GeographicBoundingBox box = (GeographicBoundingBox) operation
                .getDomainOfValidity()
                .getGeographicElements()
                .iterator()
                .next();
        assertEquals(-63.22, box.getWestBoundLongitude(), 1e-9);
        assertEquals(18.33, box.getNorthBoundLatitude(), 1e-9);
    }

    @Test
    public void verticalOffsets() throws Exception {
        assertArrayEquals(at(9.51), transform("5790", "5788", 10), 1e-9);
        assertArrayEquals(at(10), transform("5788", "5790", 9.51), 1e-9);
        // From a height to a depth, and from metres to feet.
        assertArrayEquals(at(-(38.0)), transform("5705", "5706", 10), 1e-9);
        assertArrayEquals(at(-17.257217848), transform("5790", "5614", 10), 1e-9);
        assertBy("5211", "4258+5783", at(50, 8, 100), "4258+5621", at(50.0000000000, 8.0000000000, 100.01912));
        double[] utm = transform("4258", "25832", 50, 8);
        assertBy(
                "5211", "25832+5783", at(utm[0], utm[1], 100), "4258+5621", at(50.0000000000, 8.0000000000, 100.01912));
    }

    /** Baltic 1977 spans many countries, and each has its own offset to EVRF2007. Latvia's is EPSG:5210. */
    @Test
    public void anOffsetKeepsToItsCountry() throws Exception {
        assertArrayEquals(at(57, 24.5, 10.15564), transform("4258+5705", "4258+5621", 57, 24.5, 10), 1e-4);
        assertArrayEquals(at(47, 8, Double.NaN), transform("4258+5705", "4258+5621", 47, 8, 10), 1e-9);
    }

    @Test
    public void withNoChainStocksBehaviourStays() throws Exception {
        // No operation at all; a slope with no position; no height.
        for (String[] pair : new String[][] {{"4278", "4326"}, {"5783", "5621"}, {"4600", "4326+5783"}}) {
            assertThrows(pair[0], FactoryException.class, () -> between(pair[0], pair[1]));
        }
        MathTransform lenient = CRS.findMathTransform(of("4278"), of("4326"), true);
        assertArrayEquals(apply(Trigpoint.stockTransform(of("4278"), of("4326")), 52, 1), apply(lenient, 52, 1), 0);
    }

    @Test
    public void disablingAllSwitchesItOff() throws Exception {
        grids.disable("all");
        assertThrows(FactoryException.class, () -> between("4600", "4326"));
        assertThrows(FactoryException.class, () -> between("5790", "5788"));
    }
}
