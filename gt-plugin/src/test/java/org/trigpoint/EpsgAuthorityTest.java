package org.trigpoint;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.assertNear;
import static org.trigpoint.testing.Crs.at;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationAuthorityFactory;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.util.factory.Hints;
import org.junit.Test;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;

/** EPSG's operations by code, with the agencies' worked examples. */
public class EpsgAuthorityTest {
    private static final double[] CAISTER = {52.658007833, 1.716073972};
    private static final double[] CAISTER_GRID = {651409.804, 313177.450};

    private static CoordinateOperationAuthorityFactory epsg() {
        return ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null);
    }

    private static void assertByCode(String code, double[] from, double[] to) throws Exception {
        CoordinateOperation operation = epsg().createCoordinateOperation(code);
        assertEquals(
                "EPSG:" + code, operation.getIdentifiers().iterator().next().toString());
        MathTransform transform = operation.getMathTransform();
        assertNear(code, operation.getTargetCRS(), to, apply(transform, from), MILLIMETRE);
        assertNear(code + " reversed", operation.getSourceCRS(), from, apply(transform.inverse(), to), MILLIMETRE);
    }

    @Test
    public void british() throws Exception {
        assertByCode("7953", CAISTER, CAISTER_GRID);
        double[] osgb36 = Crs.transform("27700", "4277", CAISTER_GRID);
        assertByCode("7709", osgb36, CAISTER);
        assertByCode("7710", osgb36, CAISTER);
    }

    @Test
    public void german() throws Exception {
        for (String code : new String[] {"15948", "15949", "15954", "15955"}) {
            assertByCode(code, at(53.5, 7.483333333333), at(53.498461143331, 7.482506019176));
        }
    }

    @Test
    public void irish() throws Exception {
        for (String code : new String[] {"1041", "1042"}) {
            assertByCode(code, at(55, -6.5), at(55.0000297229, -6.5009491261));
        }
    }

    @Test
    public void theIrishPolynomialByCodeDoesNotDivergeOffshore() throws Exception {
        double[] helmert = apply(epsg().createCoordinateOperation("1953").getMathTransform(), 50, -14);
        double[] result = apply(epsg().createCoordinateOperation("1041").getMathTransform(), 50, -14);
        assertNear("1041", Crs.of("4258"), helmert, result, 0.1);
    }

    /** The expected point is by PROJ 9.1, with NSGI's variant 2 grid. */
    @Test
    public void dutchVariant2() throws Exception {
        Grids.require(KnownGrid.RDTRANS2018);
        assertByCode("9282", Crs.transform("28992", "4289", 233_000, 582_000), at(53.2189259189, 6.5549637050));
    }

    @Test
    public void slovak() throws Exception {
        Grids.require(KnownGrid.SK_SHIFT);
        assertByCode("8443", at(48.594652025, 17.227483411), at(48.594138919, 17.226123658));
        assertByCode("8442", at(48.594138919, 17.226123658), at(48.594652025, 17.227483411));
    }

    @Test
    public void supersededModelsAndTheBackwardsEntryAreRefused() {
        for (String code : new String[] {"7952", "7913", "7708", "10021"}) {
            assertThrows(code, FactoryException.class, () -> epsg().createCoordinateOperation(code));
        }
    }

    @Test
    public void aPairOfCodesFindsTheOfficialRouteFirst() throws Exception {
        for (String hub : new String[] {"4258", "EPSG:4326"}) {
            CoordinateOperation first = epsg().createFromCoordinateReferenceSystemCodes("27700", hub)
                    .iterator()
                    .next();
            assertNear(hub, Crs.of("4258"), CAISTER, apply(first.getMathTransform(), CAISTER_GRID), MILLIMETRE);
        }
        assertTrue(
                epsg().createFromCoordinateReferenceSystemCodes("4277", "4326").size() > 5);
    }

    @Test
    public void longitudeFirstOnRequest() throws Exception {
        CoordinateOperation operation = ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory(
                        "EPSG", new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
                .createCoordinateOperation("7953");
        double[] result = apply(operation.getMathTransform(), CAISTER[1], CAISTER[0]);
        assertNear("7953", Crs.of("27700"), CAISTER_GRID, result, MILLIMETRE);
    }
}
