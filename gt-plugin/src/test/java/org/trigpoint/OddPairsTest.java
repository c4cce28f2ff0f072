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
import static org.trigpoint.testing.Crs.metres;
import static org.trigpoint.testing.Crs.of;
import static org.trigpoint.testing.Crs.transform;

import java.util.Arrays;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.GeocentricTransform;
import org.junit.Test;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.Proj;

/** Pairs other than a covered datum and ETRS89, in which the official route must do no harm. */
public class OddPairsTest {
    private static final String RD_CALIBRATED =
            """
            PROJCS["RD",GEOGCS["Amersfoort",DATUM["D_Amersfoort",SPHEROID["Bessel_1841",6377397.155,299.1528128],
            TOWGS84[500,20,400,0,0,0,0]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],
            PROJECTION["Oblique_Stereographic"],PARAMETER["latitude_of_origin",52.15616055555555],
            PARAMETER["central_meridian",5.38763888888889],PARAMETER["scale_factor",0.9999079],
            PARAMETER["false_easting",155000],PARAMETER["false_northing",463000],UNIT["Meter",1]]""";

    private static final String OSGB36_BY_NAME =
            """
            GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],
            PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]""";

    private static String world(String projection) {
        return "PROJCS[\"World\",GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
                + "PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"" + projection
                + "\"],UNIT[\"Meter\",1]]";
    }

    @Test
    public void oneDatumOnBothSidesIsNeverShifted() throws Exception {
        double[] point = at(160_000, 400_000);
        assertBothWays(RD_CALIBRATED, point, "28992", point, MILLIMETRE / 10);
        assertBothWays(RD_CALIBRATED, point, "4289", transform("28992", "4289", point), MILLIMETRE);
        assertNear("RD + NAP", of("28992"), point, transform("7415", RD_CALIBRATED, 160_000, 400_000, 5), MILLIMETRE);
    }

    @Test
    public void aCalibrationStillCountsOnTheWayToAnotherDatum() throws Exception {
        double[] point = at(160_000, 400_000);
        double[] stock = apply(Trigpoint.stockTransform(of(RD_CALIBRATED), of("4326")), point);
        assertArrayEquals(stock, transform(RD_CALIBRATED, "4326", point), 0);
    }

    @Test
    public void aTargetProjectionNeedsNoInverse() throws Exception {
        double[] point = at(624_161, 308_460);
        for (String projection : List.of("Winkel_Tripel", "Aitoff")) {
            String target = world(projection);
            double[] expected = transform("4326", target, transform("27700", "4326", point));
            MathTransform transform = between("27700", target);
            MathTransform parsed =
                    ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(transform.toWKT());
            for (MathTransform each : List.of(transform, parsed)) {
                assertArrayEquals(projection, expected, apply(each, point), MILLIMETRE);
                assertThrows(NoninvertibleTransformException.class, each::inverse);
            }
            assertArrayEquals(expected, transform("7405", target, 624_161, 308_460, 10), MILLIMETRE);
        }
    }

    /** By PROJ 9.5, with EPSG:1315. The set for northern Norway is 2.3 m from it. */
    @Test
    public void epsgsDirectOperationRunsWhereItIsTheMoreAccurate() throws Exception {
        double[] point = at(650_000, 350_000);
        double[] expected = at(414_399.5345, 5_872_014.3920);
        assertBothWays("27700", point, "23031", expected, 5 * MILLIMETRE);
        assertEquals(2, Trigpoint.explain(of("27700"), of("23031")).accuracy().orElseThrow(), 0);

        double[] latitudeFirst = transform("27700", "4277", point);
        assertBothWays(OSGB36_BY_NAME, at(latitudeFirst[1], latitudeFirst[0]), "23031", expected, 5 * MILLIMETRE);
    }

    /** EPSG:15998 is Pulkovo 1942(83)'s set for Czechia and Slovakia. The most accurate one is East Germany's. */
    @Test
    public void theLegToAThirdDatumFitsThePairsArea() throws Exception {
        double[] point = at(49.5, 16.5);
        double[] etrs89 = transform("4156", "4258", point);
        double[] expected = Arrays.copyOf(Proj.inverseOperation(15998, etrs89[0], etrs89[1], 0), 2);
        assertNear("there", of("4178"), expected, transform("4156", "4178", point), MILLIMETRE);
        double[] back = transform("4258", "4156", Arrays.copyOf(Proj.operation(15998, 0, 49.5, 16.5, 0), 2));
        assertNear("back", of("4156"), back, transform("4178", "4156", point), MILLIMETRE);
        for (Explanation explanation :
                List.of(Trigpoint.explain(of("4156"), of("4178")), Trigpoint.explain(of("4178"), of("4156")))) {
            assertEquals(5, explanation.accuracy().orElseThrow(), 0);
            assertTrue(
                    explanation.steps().toString(),
                    explanation.steps().toString().contains("EPSG:15998"));
        }
        assertTrue(Trigpoint.explain(of("31468"), of("2398")).steps().toString().contains("EPSG:1775"));
    }

    /** With NaN for the height, since a real one moves a Czech position by millimetres. */
    @Test
    public void aVerticalCrsDoesNotChangeTheLeg() throws Exception {
        double[] flat = transform("2065", "23033", 1_200_000, 580_000);
        double[] withHeight = transform("2065+5778", "23033+5778", 1_200_000, 580_000, Double.NaN);
        assertArrayEquals(at(flat[0], flat[1], Double.NaN), withHeight, MILLIMETRE);
    }

    @Test
    public void oneSideAloneIsNeverShifted() throws Exception {
        double[] point = at(52.6, 1.3);
        for (String readjusted : List.of("4278", "4279")) {
            for (List<String> pair : List.of(List.of("4277", readjusted), List.of(readjusted, "4277"))) {
                CoordinateReferenceSystem source = of(pair.get(0));
                CoordinateReferenceSystem target = of(pair.get(1));
                assertNear(
                        "" + pair,
                        target,
                        point,
                        apply(CRS.findMathTransform(source, target, true), point),
                        MILLIMETRE);
                assertFalse(Trigpoint.explain(source, target).official());
            }
        }
    }

    /** A height of 1,650 m moves the position by 28 mm. */
    @Test
    public void aKnownHeightIsUsedBeforeItIsDropped() throws Exception {
        Grids.require(KnownGrid.CZ_TABLE, KnownGrid.CZ_GEOID);
        double[] etrs89 = at(50.736, 15.74, 1650);
        double[] national = transform("4937", "5514+8357", etrs89);
        double[] position = Arrays.copyOf(national, 2);
        assertEquals(0.028, metres(of("5514"), position, transform("4258", "5514", 50.736, 15.74)), 0.003);

        assertArrayEquals(position, transform("4937", "5514", etrs89), MILLIMETRE / 10);
        assertArrayEquals(position, transform("4936", "5514", geocentric(etrs89)), MILLIMETRE / 10);
        assertArrayEquals(position, transform("4258+8357", "5514", 50.736, 15.74, national[2]), MILLIMETRE / 10);
        assertNear(
                "to ETRS89", of("4258"), at(50.736, 15.74), transform("5514+8357", "4258", national), MILLIMETRE / 10);
    }

    private static double[] geocentric(double[] etrs89) throws Exception {
        return apply(new GeocentricTransform(DefaultEllipsoid.GRS80, true), etrs89[1], etrs89[0], etrs89[2]);
    }

    @Test
    public void aTransformJoinedWithItsInverseIsTheIdentity() throws Exception {
        Grids.require(KnownGrid.OSGM15_GB);
        for (String[] pair :
                new String[][] {{"27700", "4326"}, {"3857", "28992"}, {"31467", "5514"}, {"4937", "7405"}}) {
            MathTransform transform = between(pair[0], pair[1]);
            assertTrue(
                    ConcatenatedTransform.create(transform, transform.inverse()).isIdentity());
            assertTrue(
                    ConcatenatedTransform.create(transform.inverse(), transform).isIdentity());
            assertEquals(transform, transform.inverse().inverse());
        }
    }
}
