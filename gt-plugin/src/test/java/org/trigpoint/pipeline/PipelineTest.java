package org.trigpoint.pipeline;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.DefaultMathTransformFactory;
import org.geotools.util.factory.Hints;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.method.Epoch;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.TestData;
import org.trigpoint.testing.Truth;

/** Pipelines as users meet them. The expected values are those of PROJ 9.5.1's {@code cct}. */
public class PipelineTest {
    /** What PROJ prints for EPSG:1133, from ED50 to WGS 84. */
    private static final String ED50 =
            """
            +proj=pipeline
              +step +proj=axisswap +order=2,1
              +step +proj=unitconvert +xy_in=deg +xy_out=rad
              +step +proj=push +v_3
              +step +proj=cart +ellps=intl
              +step +proj=helmert +x=-87 +y=-98 +z=-121
              +step +inv +proj=cart +ellps=WGS84
              +step +proj=pop +v_3
              +step +proj=unitconvert +xy_in=rad +xy_out=deg
              +step +proj=axisswap +order=2,1
            """;

    private static final double[] IN_WGS84 = {49.99918869934, 8.99883979541};
    private static final String MOVING = "+proj=helmert +dx=0.01 +t_epoch=2000";

    @Rule
    public final Grids grids = new Grids();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void itIsStoredAsWktAndSerialised() throws Exception {
        MathTransform transform = Truth.pipeline(ED50);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(transform);
        }
        Object read = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        for (MathTransform form : List.of(transform, parse(transform.toWKT()), (MathTransform) read)) {
            assertArrayEquals(IN_WGS84, Crs.apply(form, 50, 9), 1e-9);
        }
    }

    @Test
    public void itServesAPairInTheUsersFileWhetherProjOrQgisPrintedIt() throws Exception {
        for (String text : List.of(ED50, ED50.replace("+step +proj=axisswap +order=2,1", ""))) {
            define("4230,4326", text);
            assertArrayEquals(IN_WGS84, Crs.transform("4230", "4326", 50, 9), 1e-9);
            assertArrayEquals(Crs.at(50, 9), Crs.transform("4326", "4230", IN_WGS84), 2e-8);
            assertArrayEquals(IN_WGS84, Crs.transform("23032", "4326", 500000.0000, 5538742.3298), 1e-8);
            double[] eastFirst = Crs.apply(CRS.findMathTransform(Crs.of("4230", true), Crs.of("4326", true)), 9, 50);
            assertArrayEquals(Crs.at(IN_WGS84[1], IN_WGS84[0]), eastFirst, 1e-9);
        }
    }

    @Test
    public void anEntryMayHaveFeetWestingsAndHeights() throws Exception {
        define(
                "2263,2053",
                "+proj=pipeline +step +proj=unitconvert +xy_in=us-ft +xy_out=m +step +inv +proj=lcc +lon_0=-74"
                        + " +lat_0=40.1666666666667 +lat_1=41.0333333333333 +lat_2=40.6666666666667 +x_0=300000"
                        + " +step +proj=geogoffset +dlat=1 +step +proj=tmerc +axis=wsu +lon_0=-73 +ellps=WGS84");
        assertArrayEquals(Crs.at(82743.4095, -4509485.6360), Crs.transform("2263", "2053", 990_000, 200_000), 0.001);
        define("4937,4979", ED50.replace("+step +proj=pop +v_3", "+step +proj=pop +v_3 +step +proj=geogoffset +dh=2"));
        assertEquals(2, Crs.transform("4937", "4979", 50, 9, 0)[2], 1e-9);
        assertEquals(IN_WGS84[0], Crs.transform("4937", "4979", 50, 9, 0)[0], 1e-9);
    }

    @Test
    public void anEntryIsNotTurnedTwiceNorRobbedOfItsUnits() throws Exception {
        define("5513,5514", "+proj=axisswap +order=-2,-1");
        assertArrayEquals(Crs.at(-522_330, -1_146_094), Crs.transform("5513", "5514", 1_146_094, 522_330), 1e-6);
        define(
                "4237,4326",
                "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=affine +xoff=0.0001"
                        + " +step +proj=unitconvert +xy_in=rad +xy_out=deg");
        assertArrayEquals(Crs.at(47, 19.00572957795), Crs.transform("4237", "4326", 47, 19), 1e-9);
    }

    @Test
    public void anEntryForAnotherKindOfPairIsRefused() throws Exception {
        MathTransform utm = Truth.pipeline("+proj=utm +zone=37");
        FactoryException refusal = assertThrows(FactoryException.class, () -> ((DefaultMathTransformFactory)
                        ReferencingFactoryFinder.getMathTransformFactory(null))
                .createBaseToDerived(
                        Crs.of("4284", true), utm, Crs.of("4326", true).getCoordinateSystem()));
        assertTrue(refusal.getMessage(), refusal.getMessage().contains("goes from angles to lengths"));
    }

    @Test
    public void aProjectionTakesOnlyPointsOnTheGlobe() throws Exception {
        assertEquals(-18924313.4349, Crs.apply(Truth.pipeline("+proj=merc"), 190, 55)[0], 1e-4);
        assertThrows(TransformException.class, () -> Crs.apply(Truth.pipeline("+proj=utm +zone=32"), 12, 95));
    }

    @Test
    public void aStepsOwnDatumShiftMovesHeights() throws Exception {
        assertGives(
                "+proj=latlong +ellps=intl +towgs84=-87,-98,-121",
                Crs.at(12, 55, 100),
                12.001215216068,
                55.000619414083,
                69.85699);
    }

    private void define(String pair, String text) throws Exception {
        Files.writeString(
                folder.getRoot().toPath().resolve("epsg_operations.properties"),
                pair + "=PARAM_MT[\"PROJ_Pipeline\", PARAMETER[\"definition\", \"" + text.replace("\n", " \\\n")
                        + "\"]]");
        Hints.putSystemDefault(
                Hints.CRS_AUTHORITY_EXTRA_DIRECTORY, folder.getRoot().toString());
        CRS.reset("all");
    }

    @After
    public void forget() {
        if (Hints.removeSystemDefault(Hints.CRS_AUTHORITY_EXTRA_DIRECTORY) != null) {
            CRS.reset("all");
        }
    }

    @Test
    public void itHasThreeDimensionsOnlyWhereHeightsAreMeant() throws Exception {
        assertEquals(2, Truth.pipeline(ED50).getSourceDimensions());
        for (String solid : List.of(
                "+proj=cart", "+proj=helmert +x=1", "+proj=geogoffset +dh=1", "+proj=unitconvert +z_in=m +z_out=m")) {
            assertEquals(solid, 3, Truth.pipeline(solid).getSourceDimensions());
        }
        MathTransform stated = parse("PARAM_MT[\"PROJ_Pipeline\", PARAMETER[\"definition\", \"" + ED50
                + "\"], PARAMETER[\"dimension\", 3]]");
        assertArrayEquals(
                new double[] {IN_WGS84[0], IN_WGS84[1], Double.NaN}, Crs.apply(stated, 50, 9, Double.NaN), 1e-9);
    }

    @Test
    public void itKeepsTheEpochThatItWasMadeAt() throws Exception {
        assertRefused(MOVING, "depends on time");
        System.setProperty(Epoch.PROPERTY, "2020");
        String wkt;
        try {
            wkt = Truth.pipeline(MOVING).toWKT();
        } finally {
            System.clearProperty(Epoch.PROPERTY);
        }
        assertEquals(0.2, Crs.apply(parse(wkt), 0, 0, 0)[0], 1e-12);
        assertEquals(0.1, Crs.apply(Truth.pipeline(MOVING + " +t_obs=2010"), 0, 0, 0)[0], 1e-12);
        assertEquals(
                0.3,
                Crs.apply(
                        Truth.pipeline("+proj=pipeline +step +proj=set +v_4=2030 +step " + MOVING
                                + " +step +proj=set +v_4=2030"),
                        0,
                        0,
                        0)[0],
                1e-12);
    }

    /** Debian's PROJ 9.1 lacks these two operators. */
    @Test
    public void theOperatorsOfLaterProjAreRight() throws Exception {
        grids.only(
                TestData.file("world/grids"),
                TestData.file("world/together/grids"),
                TestData.grid("cz_cuzk_table_-y-x_3_v1710.tif").getParent());
        assertGives(
                "+proj=gridshift +grids=us_noaa_nadcon5_nad27_nad83_1986_conus.tif",
                Crs.at(-100.07, 40.03, 10),
                -100.07040882967,
                40.03000559263,
                10.00000);
        assertGives(
                "+proj=gridshift +grids=us_noaa_nadcon5_nad27_nad83_1986_conus.tif +interpolation=bilinear",
                Crs.at(-100.07, 40.03, 10),
                -100.07040885111,
                40.03000577302,
                10.00000);
        assertGives(
                "+proj=gridshift +grids=us_noaa_nadcon5_nad83_1993_nad83_1997_prvi.tif",
                Crs.at(-66.47, 18.23, 10),
                -66.46999729477,
                18.23000058790,
                9.91916);
        assertGives(
                "+proj=gridshift +no_z_transform +grids=us_noaa_nadcon5_nad83_1993_nad83_1997_prvi.tif",
                Crs.at(-66.47, 18.23, 10),
                -66.46999729477,
                18.23000058790,
                10.00000);
        assertGives(
                "+proj=gridshift +grids=cz_cuzk_table_-y-x_3_v1710.tif",
                Crs.at(-740300, -1045300, 10),
                -5740300.07885,
                -6045299.95440,
                10.00000);
        assertGives(
                "+proj=vertoffset +lat_0=46.9 +lon_0=8.18 +dh=-0.245 +slope_lat=-0.21 +slope_lon=-0.032 +ellps=GRS80",
                Crs.at(9.7, 47.3, 473),
                9.70000000000,
                47.30000000000,
                472.69189);
    }

    private static void assertGives(String definition, double[] point, double... expected) throws Exception {
        MathTransform transform = parse("PARAM_MT[\"PROJ_Pipeline\", PARAMETER[\"definition\", \"" + definition
                + "\"], PARAMETER[\"dimension\", 3]]");
        for (int k = 0; k < 3; k++) {
            double tolerance = k < 2 && Math.abs(point[0]) <= 180 ? 1e-9 : 1e-4;
            assertEquals(definition, expected[k], Crs.apply(transform, point)[k], tolerance);
            assertEquals(definition, point[k], Crs.apply(transform.inverse(), expected)[k], tolerance);
        }
    }

    @Test
    public void aPointOutsideAGridIsRefusedAndTheOthersAreTransformed() throws Exception {
        double[] points = {0, 0, 9, 50};
        MathTransform transform = Truth.pipeline("+proj=hgridshift +grids=BETA2007.gsb");
        TransformException refusal =
                assertThrows(TransformException.class, () -> transform.transform(points, 0, points, 0, 2));
        assertTrue(refusal.getMessage(), refusal.getMessage().contains("outside BETA2007.gsb"));
        assertArrayEquals(new double[] {Double.NaN, Double.NaN, 8.99895502806, 49.99885193687}, points, 1e-9);
    }

    @Test
    public void aGridComesFromAGridFolderAlone() throws Exception {
        Path grid = TestData.file("world/grids/be_ign_hBG18.tif");
        grids.only(folder.getRoot().toPath());
        assertRefused("+proj=vgridshift +grids=be_ign_hBG18.tif", "in none of the grid folders");
        Files.copy(grid, folder.newFolder("inner").toPath().resolve("a.tif"));
        for (String name : List.of(grid.toString(), "inner/a.tif", "@./inner/a.tif", "inner\\a.tif", "file:a.tif")) {
            assertRefused("+proj=vgridshift +grids=" + name, "paths and URLs are not followed");
        }
        Files.copy(grid, folder.getRoot().toPath().resolve("own.tif"));
        Files.writeString(folder.getRoot().toPath().resolve("damaged.tif"), "II");
        grids.only(folder.getRoot().toPath());
        assertEquals(3, Truth.pipeline("+proj=vgridshift +grids=own.tif").getSourceDimensions());
        assertRefused("+proj=hgridshift +grids=own.tif", "GEOGRAPHIC_HEIGHT");
        assertRefused("+proj=vgridshift +grids=@damaged.tif", "damaged.tif");
    }

    @Test
    public void aFaultIsNamed() {
        String[][] faults = {
            {" ", "empty"},
            {"+proj=pipeline", "no +step"},
            {"+step +proj=noop", "must come before"},
            {"+proj=pipeline +step +proj=noop +step +x=1", "Step 2 of the pipeline: it needs +proj"},
            {"+proj=pipeline +step +proj=pipeline", "cannot be a step"},
            {"+proj=pipeline +step +proj=wobble", "wobble"},
            {"+proj=helmert +x=1 +wobble=2", "wobble"},
            {"+proj=utm +zone=32 +wobble=2", "wobble"},
            {"+proj=pipeline +wobble=2 +step +proj=noop", "wobble"},
            {"+proj=pipeline +inv +step +proj=noop", "+inv"},
            {"+proj=helmert +x=1 +x=2", "+x is given twice"},
            {"+proj=helmert +x=one", "is not a number"},
            {"+proj=helmert +x=1e999", "is not a number"},
            {"+proj=helmert +rx=1", "+convention"},
            {"+proj=helmert +rx=1 +convention=mine", "mine"},
            {"+proj=helmert +x=1 +transpose", "transpose"},
            {"+proj=molodensky +dx=1", "needs +dy"},
            {"+proj=axisswap +order=1,1", "order of axes"},
            {"+proj=axisswap +order=4,3,2,1", "time"},
            {"+proj=unitconvert +xy_in=deg +xy_out=m", "not a unit of angle"},
            {"+proj=unitconvert +xy_in=cubit", "cubit"},
            {"+proj=cart +ellps=egg", "egg"},
            {"+proj=utm +zone=32 +datum=potsdam", "potsdam"},
            {"+proj=cart +datum=WGS84 +ellps=intl", "its own ellipsoid"},
            {"+proj=utm +zone=32 +axis=end", "use axisswap"},
            {"+proj=molobadekas +theta=5 +px=1", "for a plane"},
            {"+proj=pipeline +units=km +step +inv +proj=utm +zone=32 +step +proj=cart", "whole pipeline's +units"},
            {"+proj=horner +deg=2 +fwd_origin=0,0 +fwd_c=1,2", "has 2 numbers, and needs 6"},
            {"+proj=pipeline +step +proj=merc +step +proj=cart", "takes radians, but the step before it gives lengths"},
            {"+proj=pipeline +step +proj=pop +v_3", "no step has pushed"},
            {"+proj=pipeline +step +proj=push +v_1", "no step pops"},
            {"+proj=pipeline +step +init=ITRF2008:ITRF2000", "+init"},
            {"+proj=pipeline" + " +step +proj=noop".repeat(101), "limit of 100 steps"},
            {"+proj=noop" + " ".repeat(20_000), "limit is 20000"}
        };
        for (String[] fault : faults) {
            assertRefused(fault[0], fault[1]);
        }
    }

    @Test
    public void theManualsLooserSpellingIsRead() throws Exception {
        MathTransform transform = Truth.pipeline("proj = pipeline # a comment\n step proj = axisswap order = 2, -1");
        assertArrayEquals(new double[] {2, -1}, Crs.apply(parse(transform.toWKT()), 1, 2), 0);
    }

    private static void assertRefused(String definition, String cause) {
        String message = assertThrows(definition, FactoryException.class, () -> Truth.pipeline(definition))
                .getMessage();
        assertTrue(message, message.contains(cause));
    }

    private static MathTransform parse(String wkt) throws FactoryException {
        return ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(wkt);
    }
}
