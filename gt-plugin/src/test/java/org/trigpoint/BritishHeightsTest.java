package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.at;

import java.nio.file.Files;
import java.util.Optional;
import org.geotools.api.referencing.operation.CoordinateOperationAuthorityFactory;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.TestData;

/** OSGM15, with the Caister example of OS's guide. */
public class BritishHeightsTest {
    private static final double[] CAISTER = {52.658007833, 1.716073972, 108.05};
    private static final double[] CAISTER_GRID = {651409.804, 313177.450, 63.822};

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Rule
    public final Grids grids = new Grids();

    @Before
    public void needsTheModel() {
        TestData.grid("OSTN15_OSGM15_DataFile.zip");
    }

    @Test
    public void caister() throws Exception {
        Crs.assertBothWays("4937", CAISTER, "7405", CAISTER_GRID, MILLIMETRE);
        assertEquals(
                1,
                Trigpoint.britishHeightDatum(CAISTER[0], CAISTER[1])
                        .orElseThrow()
                        .flag());
        assertEquals(
                Optional.of("Newlyn"),
                Trigpoint.explain(Crs.of("7405"), Crs.of("4979")).heightDatumAt(CAISTER_GRID));
    }

    @Test
    public void everyLocalDatumHasTheModelsHeight() throws Exception {
        for (int code = 9424; code <= 9430; code++) {
            Crs.assertBothWays("4937", CAISTER, String.valueOf(code), at(CAISTER[0], CAISTER[1], 63.822), MILLIMETRE);
        }
    }

    @Test
    public void byCode() throws Exception {
        Grids.require(KnownGrid.OSGM15_MALIN, KnownGrid.OSGM15_BELFAST);
        CoordinateOperationAuthorityFactory epsg =
                ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null);
        assertArrayEquals(
                at(63.822), apply(epsg.createCoordinateOperation("7711").getMathTransform(), CAISTER), MILLIMETRE);
        assertEquals(63.822, apply(epsg.createCoordinateOperation("9587").getMathTransform(), CAISTER)[2], MILLIMETRE);
        for (String[] pair : new String[][] {{"7958", "29903+5732"}, {"7959", "2157+5731"}}) {
            double height = apply(epsg.createCoordinateOperation(pair[0]).getMathTransform(), 54.6, -6, 100)[0];
            assertEquals(Crs.transform("4937", pair[1], 54.6, -6, 100)[2], height, 1e-6);
        }
    }

    @Test
    public void outsideTheTransformationAreaThereIsNoHeight() throws Exception {
        for (double[] place : new double[][] {{50.2, 1.5}, {40, -100}}) {
            double[] result = Crs.transform("4937", "7405", place[0], place[1], 100);
            assertTrue(Double.isNaN(result[2]));
            assertArrayEquals(Crs.transform("4258", "27700", place), at(result[0], result[1]), 1e-4);
            assertEquals(Optional.of(HeightDatum.OUTSIDE), Trigpoint.britishHeightDatum(place[0], place[1]));
        }
    }

    /** The tolerances are those published for the resampled forms. */
    @Test
    public void theResampledFormsServeWhenNothingElseIsThere() throws Exception {
        for (String name : new String[] {"uk_os_OSGM15_GB.tif", "uk_os_OSTN15_NTv2_OSGBtoETRS.tif"}) {
            Files.copy(TestData.grid(name), folder.getRoot().toPath().resolve(name));
        }
        grids.only(folder.getRoot().toPath());
        double[] result = Crs.transform("4937", "7405", CAISTER);
        assertArrayEquals(CAISTER_GRID, result, 0.03);
        assertEquals(CAISTER_GRID[2], result[2], 0.002);
        assertEquals(
                0.03,
                Trigpoint.explain(Crs.of("4258"), Crs.of("27700")).accuracy().orElseThrow(),
                0);
        assertEquals(Optional.empty(), Trigpoint.britishHeightDatum(CAISTER[0], CAISTER[1]));
    }
}
