package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.assertBothWays;
import static org.trigpoint.testing.Crs.at;
import static org.trigpoint.testing.Crs.transform;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.geotools.api.geometry.Bounds;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.geometry.GeneralBounds;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope3D;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.crs.DefaultVerticalCRS;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.junit.rules.TemporaryFolder;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.GeometryFactory;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.Warnings;

/** Heights on made-up models, which are planes and so have known values everywhere. It needs no outside data. */
public class HeightsTest {
    private static final double NAN = Double.NaN;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Rule
    public final Grids grids = new Grids();

    @Rule
    public final Warnings warnings = new Warnings();

    /** A GTX file of 3 x 3 nodes a degree apart, which rises by 1 m a degree east and 0.5 m a degree north. */
    private Path plane(String name, double south, double west, float southWest) throws Exception {
        ByteBuffer gtx = ByteBuffer.allocate(40 + 36);
        gtx.putDouble(south).putDouble(west).putDouble(1).putDouble(1).putInt(3).putInt(3);
        for (int node = 0; node < 9; node++) {
            gtx.putFloat(southWest + node % 3 + 0.5f * (node / 3));
        }
        return Files.write(folder.getRoot().toPath().resolve(name), gtx.array());
    }

    @Before
    public void installModels() throws Exception {
        plane("nlgeo2018.gtx", 51, 4, 42);
        plane("nllat2018.gtx", 51, 4, 40);
        plane("CR2005_GTX.gtx", 48, 17, 44);
        plane("Slovakia_ETRS89h_to_Baltic1957.gtx", 48, 17, 41);
        grids.only(folder.getRoot().toPath());
    }

    private static MathTransform byCode(String code) throws Exception {
        return ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null)
                .createCoordinateOperation(code)
                .getMathTransform();
    }

    @Test
    public void heightsAndDepths() throws Exception {
        assertBothWays("4937", at(52, 4.5, 100), "9286", at(52, 4.5, 57), 1e-6);
        assertBothWays("4979", at(52, 4.5, 11), "9289", at(52, 4.5, 30), 1e-6);
        assertBothWays("9286", at(52, 4.5, -12), "9289", at(52, 4.5, 10), 1e-6);
        assertArrayEquals(at(57), transform("4937", "5709", 52, 4.5, 100), 1e-6);
        assertArrayEquals(at(10), transform("9286", "9287", 52, 4.5, -12), 1e-6);
    }

    @Test
    public void aProjectedPositionIsTheSameWithOrWithoutItsHeight() throws Exception {
        double[] rd = transform("4258", "28992", 52, 4.5);
        assertBothWays("4937", at(52, 4.5, 100), "7415", at(rd[0], rd[1], 57), MILLIMETRE);
        double[] eastFirst = apply(CRS.findMathTransform(Crs.of("7415", true), Crs.of("4979", true)), rd[0], rd[1], 57);
        assertArrayEquals(at(4.5, 52, 100), eastFirst, 1e-7);
        double[] ed50 = ed50ByProj();
        assertArrayEquals(at(ed50[0], ed50[1], 57), transform("4937", "23031+5709", 52, 4.5, 100), 0.002);
    }

    @Test
    public void aVerticalCrsInWktByNameAndInFeet() throws Exception {
        for (String datum : List.of("Normaal_Amsterdams_Peil", "NAP", "unknown")) {
            String wkt = "COMPD_CS[\"ours\", " + Crs.of("4258").toWKT() + ", VERT_CS[\"NAP height\", VERT_DATUM[\""
                    + datum + "\", 2005], UNIT[\"foot\", 0.3048], AXIS[\"H\", UP]]]";
            assertBothWays("4937", at(52, 4.5, 73.48), wkt, at(52, 4.5, 100), 1e-6);
        }
    }

    @Test
    public void balticHeightsTakeEachCountrysOwnModel() throws Exception {
        double[] zlinAndTrencin = {49.25, 17.5, 300, 48.75, 18, 300};
        assertArrayEquals(
                at(49.25, 17.5, 254.875, 48.75, 18, 257.625), transform("4937", "8360", zlinAndTrencin), 1e-6);
        Files.delete(folder.getRoot().toPath().resolve("CR2005_GTX.gtx"));
        grids.only(folder.getRoot().toPath());
        assertArrayEquals(at(49.25, 17.5, NAN, 48.75, 18, 257.625), transform("4937", "8360", zlinAndTrencin), 1e-6);
        assertEquals(1, warnings.containing("cz_cuzk_CR-2005.tif").size());
    }

    @Test
    public void aLongitudeATurnAwayIsInTheSameCountry() throws Exception {
        assertEquals(254.875, transform("4937", "8360", 49.25, 377.5, 300)[2], 1e-6);
        assertEquals(257.625, transform("4937", "8360", 48.75, -342, 300)[2], 1e-6);
        assertArrayEquals(
                transform("4937", "5514+8357", 49.25, 17.5, 2000),
                transform("4937", "5514+8357", 49.25, 377.5, 2000),
                1e-4);
    }

    @Test
    public void theEdgeIsInsideAndBeyondItOnlyTheHeightIsLost() throws Exception {
        double[] result = transform("4937", "9286", 53, 6, 100, 51, 4, 100, 53.0001, 6, 100, -30, 150, 100);
        assertArrayEquals(at(53, 6, 55, 51, 4, 58, 53.0001, 6, NAN, -30, 150, NAN), result, 1e-6);
        assertEquals(
                1, warnings.containing("outside the height model NLGEO2018").size());
        Explanation explanation = Trigpoint.explain(Crs.of("4937"), Crs.of("9286"));
        assertEquals(Optional.of("Normaal Amsterdams Peil"), explanation.heightDatumAt(52, 5, 0));
        assertEquals(Optional.empty(), explanation.heightDatumAt(54, 5, 0));
    }

    @Test
    public void aNanHeightLeavesThePositionRight() throws Exception {
        for (String[] pair : new String[][] {{"7415", "28992"}, {"5514+8358", "5514"}}) {
            double[] point = pair[1].equals("5514") ? at(49.25, 17.5) : at(52, 4.5);
            double[] flat = transform("4258", pair[1], point);
            assertBothWays("4937", at(point[0], point[1], NAN), pair[0], at(flat[0], flat[1], NAN), MILLIMETRE);
        }
        assertArrayEquals(at(52, 4.5, NAN), apply(byCode("9597"), 52, 4.5, NAN), 0);
        assertEquals(List.of(), warnings.containing("outside"));
    }

    @Test
    public void geometriesKeepMAndGetTheNewZ() throws Exception {
        Coordinate[] line = {new CoordinateXYZM(52, 4.5, 100, 7), new CoordinateXYZM(52, 5.5, NAN, 8)};
        Coordinate[] result = JTS.transform(new GeometryFactory().createLineString(line), Crs.between("4937", "7415"))
                .getCoordinates();
        assertArrayEquals(
                at(57, 7, NAN, 8), at(result[0].getZ(), result[0].getM(), result[1].getZ(), result[1].getM()), 1e-6);
        assertArrayEquals(transform("4258", "28992", 52, 5.5), at(result[1].x, result[1].y), 1e-4);
        Coordinate flat = JTS.transform(new GeometryFactory().createLineString(line), Crs.between("4258", "28992"))
                .getCoordinate();
        assertEquals(100, flat.getZ(), 0);
    }

    @Test
    public void anEnvelopeThatReachesOutsideTheModelIsStillUsable() throws Exception {
        ReferencedEnvelope3D wide = new ReferencedEnvelope3D(49, 54, 2, 7, 50, 150, Crs.of("4937"));
        double[] inside = transform("4937", "7415", 52, 4.5, 100);
        for (Bounds bounds :
                List.of(wide.transform(Crs.of("7415"), true), CRS.transform(new GeneralBounds(wide), Crs.of("7415")))) {
            for (int axis = 0; axis < 3; axis++) {
                assertTrue(
                        bounds.toString(),
                        bounds.getMinimum(axis) < inside[axis] && inside[axis] < bounds.getMaximum(axis));
            }
        }
    }

    @Test
    public void operationsByCode() throws Exception {
        assertArrayEquals(at(57), apply(byCode("9283"), 52, 4.5, 100), 1e-6);
        assertArrayEquals(at(52, 4.5, 57), apply(byCode("9597"), 52, 4.5, 100), 1e-6);
        assertArrayEquals(at(52, 4.5, 100), apply(byCode("9597").inverse(), 52, 4.5, 57), 1e-6);
        assertArrayEquals(at(30), apply(byCode("10350"), 52, 4.5, 11), 1e-6);
        assertArrayEquals(at(52, 4.5, 30), apply(byCode("10351"), 52, 4.5, 11), 1e-6);
        assertArrayEquals(at(254.875), apply(byCode("10567"), 49.25, 17.5, 300), 1e-6);
    }

    @Test
    public void noModelIsNeededToDropOrKeepAHeight() throws Exception {
        grids.only();
        double[] flat = transform("28992", "4326", 155_000, 463_000);
        assertArrayEquals(flat, transform("7415", "4326", 155_000, 463_000, 5), 1e-9);
        assertArrayEquals(at(flat[0], flat[1], 5), transform("7415", "9286", 155_000, 463_000, 5), 1e-9);
        assertArrayEquals(at(flat[0], flat[1], 5), transform("28992+3855", "4326+3855", 155_000, 463_000, 5), 1e-9);
        assertArrayEquals(at(flat[0], flat[1], 0), transform("28992", "4979", 155_000, 463_000), 1e-9);
        assertArrayEquals(at(155_000, 463_000), transform("4979", "28992", flat[0], flat[1], 800), MILLIMETRE);
        assertArrayEquals(at(155_000, 463_000, NAN), transform("4326", "7415", flat), MILLIMETRE);
        assertArrayEquals(at(155_000, 463_000), transform("7415", "28992", 155_000, 463_000, 5), 0);
        assertArrayEquals(at(5), transform("7415", "5709", 155_000, 463_000, 5), 0);
        assertArrayEquals(at(52, 5), transform("9286", "4326", 52, 5, 5), 0);
    }

    /** The expected height is by PROJ 9.1, from EPSG:1314. */
    @Test
    public void aHeightOnTheNationalEllipsoidGoesByTheHelmert() throws Exception {
        String wkt = "COMPD_CS[\"ours\", " + Crs.of("4277").toWKT()
                + ", VERT_CS[\"h\", VERT_DATUM[\"Ellipsoid\", 2002]," + " UNIT[\"m\", 1], AXIS[\"h\", UP]]]";
        double[] flat = transform("4277", "4326", 52, -2);
        assertBothWays(wkt, at(52, -2, 900), "4979", at(flat[0], flat[1], 948.9834), MILLIMETRE);
    }

    @Test
    public void anotherDatumsEllipsoidalHeightGoesByItsHelmertAndParsesBack() throws Exception {
        CoordinateReferenceSystem ed50 =
                new DefaultCompoundCRS("ED50", Crs.of("23031"), DefaultVerticalCRS.ELLIPSOIDAL_HEIGHT);
        String wkt = CRS.findMathTransform(Crs.of("9286"), ed50).toWKT();
        grids.only(folder.getRoot().toPath());
        MathTransform parsed =
                ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(wkt);
        assertArrayEquals(ed50ByProj(), apply(parsed, 52, 4.5, 57), MILLIMETRE);
    }

    /** From 52 N, 4.5 E and 100 m by EPSG:1588. That is GeoTools' set, which is within 2 m of the Netherlands' there. */
    private static double[] ed50ByProj() throws Exception {
        return Proj.pipeline(
                "+proj=pipeline +step +proj=cart +ellps=GRS80 +step +inv +proj=helmert +x=-116.641 +y=-56.931"
                        + " +z=-110.559 +rx=0.89250781663119 +ry=0.92076609508701 +rz=-0.91664079896209 +s=-3.52"
                        + " +convention=position_vector +step +inv +proj=cart +ellps=intl"
                        + " +step +proj=utm +zone=31 +ellps=intl",
                4.5,
                52,
                100);
    }

    @Test
    public void aMissingModelIsNamedWithTheCommandThatGetsIt() {
        for (ThrowingRunnable request :
                List.<ThrowingRunnable>of(() -> Crs.between("4937", "29903+5731"), () -> byCode("7959"))) {
            String message = assertThrows(FactoryException.class, request).getMessage();
            assertTrue(
                    message,
                    message.contains("uk_os_OSGM15_Malin.tif") && message.contains("trigpoint grids download"));
        }
    }

    @Test
    public void anUncoveredVerticalDatumIsNotGuessed() {
        assertThrows(FactoryException.class, () -> Crs.between("28992+3855", "4937"));
        assertThrows(FactoryException.class, () -> Crs.between("7415", "4326+3855"));
    }
}
