package org.trigpoint.planning;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.assertNear;
import static org.trigpoint.testing.Crs.at;
import static org.trigpoint.testing.Crs.of;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.util.factory.Hints;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.Coverage;
import org.trigpoint.Explanation;
import org.trigpoint.OperationAtPlace;
import org.trigpoint.Trigpoint;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.TestData;
import org.trigpoint.testing.Truth;
import org.trigpoint.testing.Truth.Row;
import org.trigpoint.testing.Walk;

/** What a user can see of the choice by place, and how they overrule it. */
public class ChoiceTest {
    private static final String EAST = "PARAM_MT[\"Affine\", PARAMETER[\"elt_0_2\", 0.01]]";
    private static final double[] MADRID = at(40.42, -3.7);
    private static final double[] ALGIERS = at(36.7, 3.1);

    @Rule
    public final Grids grids = new Grids();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static void define(Path directory) {
        Hints.putSystemDefault(Hints.CRS_AUTHORITY_EXTRA_DIRECTORY, directory.toString());
        CRS.reset("all");
    }

    @After
    public void forget() {
        if (Hints.removeSystemDefault(Hints.CRS_AUTHORITY_EXTRA_DIRECTORY) != null) {
            CRS.reset("all");
        }
    }

    private static double[] byProj(int operation, double[] point) throws Exception {
        return Arrays.copyOf(Proj.operation(operation, 0, point[0], point[1], 0), 2);
    }

    private static double[] byStock(String source, String target, double[] point) throws Exception {
        return apply(Trigpoint.stockTransform(of(source), of(target)), point);
    }

    @Test
    public void stockKeepsItsBitsWhereItIsRightAndWhereNothingHolds() throws Exception {
        for (String[] pair : new String[][] {{"4267", "4326"}, {"4326", "4267"}}) {
            double[] havana = at(23, -82.3);
            assertArrayEquals(byStock(pair[0], pair[1], havana), Crs.transform(pair[0], pair[1], havana), 0);
        }
        assertArrayEquals(byStock("4230", "4326", ALGIERS), Crs.transform("4230", "4326", ALGIERS), 0);
        assertArrayEquals(byStock("4269", "4326", at(40, -100)), Crs.transform("4269", "4326", 40, -100), 0);
    }

    /** Germany keeps stock's shift, and France does not. */
    @Test
    public void thereIsNoStepIntoStocksTerritory() throws Exception {
        for (MathTransform transform : List.of(Crs.between("4230", "4326"), Crs.between("4326", "4230"))) {
            double step = Walk.largestStep("the Rhine", 60_000, fraction -> {
                double[] point = at(48.5, 7.4 + 0.8 * fraction);
                double[] moved = apply(transform, point);
                return at((moved[0] - point[0]) * 111_200, (moved[1] - point[1]) * 111_200);
            });
            assertTrue("It steps by " + step, step < 3 * MILLIMETRE);
        }
    }

    /** GeoTools joins two TOWGS84 sets with their rotations' signs wrong. The values are PROJ 9.5.1's. */
    @Test
    public void aWrongSignIsNotPassedOn() throws Exception {
        assertNear(
                "AGD84", of("4326"), byProj(1669, at(-25, 135)), Crs.transform("4203", "4326", -25, 135), MILLIMETRE);
        assertNear(
                "Luzon",
                of("25393"),
                at(499993.2356, 1599999.2151),
                Crs.transform("3123", "25393", 500_000, 1_600_000),
                0.01);
        double[] austria = Crs.transform("4978", "31287", 4188638.980, 1044344.991, 4679497.746);
        assertArrayEquals(at(400271.24, 450267.07), austria, 0.01);
    }

    @Test
    public void theOperationsAtAPlaceAreListedWithTheOneThatRunsFirst() throws Exception {
        Explanation explanation = Trigpoint.explain(of("4230"), of("4326"));
        List<OperationAtPlace> operations = explanation.operationsAt(MADRID);
        assertEquals(List.of(1633), operations.get(0).codes());
        assertEquals(
                List.of(operations.get(0)),
                operations.stream().filter(OperationAtPlace::runs).toList());
        OperationAtPlace mean = operations.stream()
                .filter(operation -> operation.codes().equals(List.of(1133)))
                .findFirst()
                .orElseThrow();
        assertEquals(10, mean.accuracy().orElseThrow(), 0);
        assertEquals(Crs.metres(of("4326"), byProj(1133, MADRID), byProj(1633, MADRID)), mean.metresAway(), 0.02);
        assertTrue(explanation.operationsAt(38.72, -9.14).stream()
                .anyMatch(operation -> operation.codes().equals(List.of(1989))
                        && operation.objection().contains("8 m")));
    }

    @Test
    public void anAccuracyIsThatOfThePlace() throws Exception {
        Explanation explanation = Trigpoint.explain(of("4230"), of("4326"));
        assertEquals(1.5, explanation.accuracyAt(MADRID).orElseThrow(), 0);
        assertEquals(5, explanation.accuracyAt(38.72, -9.14).orElseThrow(), 0);
        assertFalse(explanation.isOutsideEveryTerritory(MADRID));
        assertTrue(explanation.accuracyAt(ALGIERS).isEmpty());
        assertTrue(explanation.isOutsideEveryTerritory(ALGIERS));
        assertEquals(List.of(), explanation.operationsAt(ALGIERS));
        assertTrue(Trigpoint.explain(of("4277"), of("4258")).accuracyAt(40, 20).isEmpty());
    }

    @Test
    public void aNamedOperationRunsEverywhereAndBothWays() throws Exception {
        MathTransform there = Trigpoint.transformBy(of("4230"), of("4326"), 1133, OptionalDouble.empty());
        MathTransform back = Trigpoint.transformBy(of("4326"), of("4230"), 1133, OptionalDouble.empty());
        for (double[] point : List.of(MADRID, ALGIERS)) {
            assertNear("there", of("4326"), byProj(1133, point), apply(there, point), MILLIMETRE);
            assertNear("back", of("4230"), point, apply(back, byProj(1133, point)), 5 * MILLIMETRE);
        }
        String refusal = assertThrows(
                        FactoryException.class,
                        () -> Trigpoint.transformBy(of("4230"), of("4326"), 1175, OptionalDouble.empty()))
                .getMessage();
        assertTrue(refusal, refusal.contains("EPSG:1175 is on no way"));
    }

    /** The first step of EPSG:8094 is from the Paris meridian, and the second is EPSG:1193. */
    @Test
    public void aConcatenatedOperationCanBeNamed() throws Exception {
        MathTransform named = Trigpoint.transformBy(of("4807"), of("4326"), 8094, OptionalDouble.empty());
        assertNear("Paris", of("4326"), byProj(8094, at(52, 1)), apply(named, 52, 1), MILLIMETRE);
        named = Trigpoint.transformBy(of("4230"), of("4326"), 8047, OptionalDouble.empty());
        assertNear("by ED87", of("4326"), byProj(8047, at(66, 5)), apply(named, 66, 5), 5 * MILLIMETRE);
    }

    @Test
    public void theStepsAtAPlaceAreThoseOfItsRouteAlone() throws Exception {
        Explanation explanation = Trigpoint.explain(of("4230"), of("4326"));
        assertTrue(explanation.steps().size() > 10);
        assertEquals(1, explanation.stepsAt(MADRID).size());
        assertTrue(explanation.stepsAt(MADRID).get(0).contains("EPSG:1633"));
    }

    @Test
    public void aGridIsListedOnceAmongTheOperations() throws Exception {
        List<OperationAtPlace> operations =
                Trigpoint.explain(of("4275"), of("4326")).operationsAt(47, 2);
        assertEquals(
                operations.toString(),
                1,
                operations.stream()
                        .filter(each -> each.name().contains("ntf_r93"))
                        .count());
    }

    /** NAD83 and ETRS89 are taken for WGS 84 at home, so a map in either has other continents' data in its place. */
    @Test
    public void aFrameFarFromItsAreaIsWgs84() throws Exception {
        assertNear("ED50", of("4326"), byProj(1633, MADRID), Crs.transform("4230", "4269", MADRID), MILLIMETRE);
        assertNear("back", of("4230"), MADRID, Crs.transform("4269", "4230", byProj(1633, MADRID)), MILLIMETRE);
        double[] anchorage = at(61.2, -149.9);
        assertNear("NAD27", of("4326"), byProj(1176, anchorage), Crs.transform("4267", "4258", anchorage), MILLIMETRE);
        assertArrayEquals(Crs.transform("4807", "4326", 52, 1), Crs.transform("4807", "4269", 52, 1), 1e-9);
        assertArrayEquals(at(40, -100, 0), Crs.transform("6318", "4937", 40, -100), 1e-3);
        assertTrue(Trigpoint.explain(of("4230"), of("4269")).accuracyAt(MADRID).isEmpty());
    }

    /** Greenland's box meets ETRS89's, and NAD83(CSRS) is a metre from WGS 84. */
    @Test
    public void aFarPairAndItsReverseGoAsToWgs84() throws Exception {
        Object[][] cases = {
            {"4195", "4258", at(70.48, -21.97)},
            {"4120", "4269", at(37.97, 23.72)},
            {"5681", "4269", at(51, 10)},
            {"4700", "4258", at(18.1, -15.95)},
            {"4272", "4617", at(-36.87, 174.77)}
        };
        for (Object[] each : cases) {
            String old = (String) each[0];
            String frame = (String) each[1];
            double[] point = (double[]) each[2];
            double[] expected = Crs.transform(old, "4326", point);
            assertTrue(old, Crs.metres(of("4326"), point, expected) > 100);
            assertNear(old, of("4326"), expected, Crs.transform(old, frame, point), 0.01);
            assertNear(old + " back", of(old), point, Crs.transform(frame, old, expected), 0.02);
        }
        assertNear(
                "Greenland",
                of("4326"),
                byProj(1799, at(70.48, -21.97)),
                Crs.transform("4195", "4258", 70.48, -21.97),
                0.01);
    }

    @Test
    public void aFalseAuthorityDoesNotHideTheDatumsGrid() throws Exception {
        String text = Crs.of("27200", true).toWKT().replace("\"27200\"", "\"25832\"");
        double[] wellington = Proj.between(27200, 4326, 2_659_000, 5_989_000);
        assertNear("NZMG", of("4326"), wellington, Crs.transform(text, "4326", 2_659_000, 5_989_000), 0.01);
    }

    /** The two CRSs' areas name different countries. */
    @Test
    public void aPairAndItsReverseFadeAlike() throws Exception {
        for (double[] point : List.of(at(-19_613.77, 2_120_065.56), at(1_010_000, 2_411_000))) {
            double[] back = Crs.transform("2154", "27572", Crs.transform("27572", "2154", point));
            assertArrayEquals(point, back, MILLIMETRE);
        }
    }

    @Test
    public void aFarPointKeepsItsOwnHeightWhereThatIsAllThatIsWanted() throws Exception {
        MathTransform heights = Crs.between("7405", "5701");
        assertArrayEquals(at(10, 20), apply(heights, 400_000, 300_000, 10, 400_010, 300_000, 20), 0);
        assertArrayEquals(at(77, 88), apply(heights, 400_000, 300_000, 77, 3_615_370, 10_969_671, 88), 0);
        assertArrayEquals(at(77, Double.NaN), apply(heights, 400_000, 300_000, 77, Double.NaN, 300_000, 99), 0);
    }

    @Test
    public void aHugeOrdinateDoesNotEndItsBatch() throws Exception {
        grids.only(TestData.file("world/grids"));
        MathTransform transform = Crs.between("4202", "3577");
        double[] points = {-30, 140, 1e15, 140, -31, 141};
        assertThrows(TransformException.class, () -> transform.transform(points, 0, points, 0, 3));
        assertArrayEquals(apply(transform, -31, 141), Arrays.copyOfRange(points, 4, 6), 0);
    }

    /** The Faroes' datum is tied to ED50 alone. */
    @Test
    public void aGridElsewhereDoesNotCloseTheWayByItsDatum() throws Exception {
        double[] without = Crs.transform("4741", "4326", 62.02, -6.77);
        grids.only(TestData.file("world/grids"));
        assertArrayEquals(without, Crs.transform("4741", "4326", 62.02, -6.77), 0);
    }

    /** Québec's own datum has no operation but its grids, which reach into Ontario. */
    @Test
    public void aGridServesAbroadWhereNothingElseDoes() throws Exception {
        Path grid = TestData.file("world/grids/ca_que_mern_cq77na83.tif");
        grids.only(grid.getParent());
        double[] kemptville = at(45.02, -75.64);
        double[] expected = Proj.pipeline(
                "+proj=pipeline +step +proj=axisswap +order=2,1 +step +proj=hgridshift +grids=" + grid
                        + " +step +proj=axisswap +order=2,1",
                kemptville[0],
                kemptville[1],
                0);
        assertTrue(Crs.metres(of("4269"), kemptville, expected) > 10);
        Explanation explanation = Trigpoint.explain(of("4609"), of("4269"));
        assertTrue(explanation.accuracy().isEmpty());
        assertTrue(explanation.stepsAt(kemptville).toString().contains("cq77na83"));
        assertNear(
                "Ontario",
                of("4269"),
                Arrays.copyOf(expected, 2),
                Crs.transform("4609", "4269", kemptville),
                MILLIMETRE);
    }

    @Test
    public void oneLineNamesAnOperationWhicheverWayItsCodesStand() throws Exception {
        for (String codes : List.of("4230,4326", "4326,4230")) {
            define(codes + "=PARAM_MT[\"Trigpoint operation\", PARAMETER[\"code\", 1133]]");
            double[] expected = byProj(1133, MADRID);
            assertNear(codes, of("4326"), expected, Crs.transform("4230", "4326", MADRID), MILLIMETRE);
            double[] utm = Crs.transform("4230", "23030", MADRID);
            assertNear(codes, of("4326"), expected, Crs.transform("23030", "4326", utm), MILLIMETRE);
            assertNear(codes, of("23030"), utm, Crs.transform("4326", "23030", expected), 5 * MILLIMETRE);
        }
    }

    @Test
    public void aUsersDefinitionWinsOnEveryPath() throws Exception {
        List<Row> rows = Truth.cases("reports/own-operations/cases.csv");
        define(TestData.file("reports/own-operations"));
        Truth.assertAll(rows, Row::forwardFault);
        double[] solid = Crs.transform("4313", "4979", 50.85, 4.35);
        assertArrayEquals(at(50.86, 4.36, 0), solid, 1e-9);
        assertArrayEquals(at(50.85, 4.35), Crs.transform("4979", "4313", 50.86, 4.36, 100), 1e-9);
        assertArrayEquals(Crs.transform("4326", "28992", 51.41, 4.51), Crs.transform("4313", "28992", 51.4, 4.5), 1e-4);
    }

    private void define(String lines) throws Exception {
        Path directory = folder.newFolder().toPath();
        Files.writeString(directory.resolve("epsg_operations.properties"), lines);
        define(directory);
    }

    @Test
    public void anEntryForWgs84IsALegOnlyOfAWayByWgs84() throws Exception {
        define("7844,4326=" + EAST + "\n4167,4326=" + EAST);
        double[] gda2020 = Crs.transform("4283", "7844", -33.9, 151.2);
        assertNear("Sydney", of("7844"), at(-33.8999873162, 151.2000054270), gda2020, 5 * MILLIMETRE);
        double[] nzgd2000 = Crs.transform("4272", "4167", -41.3, 174.8);
        assertTrue(Trigpoint.explain(of("4272"), of("4167")).official());
        assertArrayEquals(at(nzgd2000[0], nzgd2000[1] + 0.01), Crs.transform("4272", "4326", -41.3, 174.8), 1e-9);
    }

    /** Paris is 2.33722917 degrees east of Greenwich, and EPSG:4807 counts in grads. */
    @Test
    public void anEntryHoldsOnEveryMeridianOfItsDatum() throws Exception {
        define("4275,4326=" + EAST);
        assertArrayEquals(at(45, 2.34722917), Crs.transform("4807", "4326", 50, 0), 1e-8);
    }

    /** GeoTools' stand-in for a shift takes the feet for metres, and is 11 km off. PROJ applies none. */
    @Test
    public void anEllipsoidInFeetWithNoKnownShiftGetsNone() throws Exception {
        assertThrows(FactoryException.class, () -> Crs.between("4243", "4326"));
        assertArrayEquals(at(25, 80), apply(CRS.findMathTransform(of("4243"), of("4326"), true), 25, 80), 1e-9);
        assertArrayEquals(at(25, 80), apply(CRS.findMathTransform(of("4243+5773"), of("4326"), true), 25, 80, 9), 1e-9);
        assertArrayEquals(
                Proj.pipeline("+proj=cart +ellps=WGS84", 80, 25, 0),
                apply(CRS.findMathTransform(of("4243"), of("4978"), true), 25, 80),
                MILLIMETRE);
    }

    /** Beijing 1954's sets are for oil basins, none of which is in this zone. */
    @Test
    public void aZoneOutsideEveryTerritoryClaimsNoAccuracy() throws Exception {
        Explanation explanation = Trigpoint.explain(of("2430"), of("4326"));
        assertTrue(explanation.isOutsideEveryTerritory(3_552_500, 500_000));
        assertTrue(explanation.accuracyAt(3_552_500, 500_000).isEmpty());
    }

    @Test
    public void theSwitchGivesTheEarlierChoiceBack() throws Exception {
        double[] stock = byStock("4230", "4326", MADRID);
        assertArrayEquals(stock, apply(Trigpoint.explain(of("4230"), of("4326")).earlierTransform(), MADRID), 0);
        grids.disable("places");
        assertArrayEquals(stock, Crs.transform("4230", "4326", MADRID), 0);
        String steps = Trigpoint.explain(of("4230"), of("4326")).steps().toString();
        assertTrue(steps, steps.contains("EPSG:1612") && !steps.contains("EPSG:1133"));
        assertArrayEquals(stock, Arrays.copyOf(Crs.transform("4230+5773", "4326+5773", 40.42, -3.7, 9), 2), 1e-9);
        assertArrayEquals(at(30, 110), Crs.transform("4490", "4258", 30, 110), 1e-9);
        double[] kansas = at(39, -98);
        double[] solid = Crs.transform("4978", "4326", Crs.transform("4267", "4978", kansas));
        assertNear("Cuba's set", of("4326"), byProj(15978, kansas), solid, MILLIMETRE);
    }

    @Test
    public void aStackIsStoredLikeAnyOtherTransform() throws Exception {
        for (String[] pair : new String[][] {{"4230", "4326"}, {"4326", "4230"}, {"4230", "4978"}, {"4979", "4230"}}) {
            MathTransform transform = Crs.between(pair[0], pair[1]);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(transform);
            }
            Object read = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            MathTransform parsed =
                    ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(transform.toWKT());
            // Madrid, a fade at the Portuguese border, and Ankara.
            for (double[] place : List.of(MADRID, at(38.88, -7.07), at(39.9, 32.9))) {
                double[] point = Arrays.copyOf(place, transform.getSourceDimensions());
                for (MathTransform stored : List.of(parsed, (MathTransform) read)) {
                    assertEquals(
                            0, Truth.metres(of(pair[1]), apply(transform, point), apply(stored, point)), MILLIMETRE);
                }
            }
        }
    }

    @Test
    public void aLostHeightIsNotCalledOfficial() throws Exception {
        grids.only(TestData.file("world/grids"), TestData.file("world/together/grids"));
        Explanation explanation = Trigpoint.explain(of("4957"), of("4152+5703"));
        assertEquals(Coverage.OFFICIAL, explanation.coverageAt(39.739, -104.99, 1590));
        assertEquals(Coverage.NOT_COVERED, explanation.coverageAt(47.61, -122.33, 100));
        assertTrue(explanation.accuracyAt(47.61, -122.33, 100).isEmpty());
    }

    @Test
    public void aModelThatNoPointNeedsIsNotOpened() throws Exception {
        Path directory = folder.getRoot().toPath();
        Files.copy(
                TestData.file("world/together/grids/us_noaa_g1999u06.tif"), directory.resolve("us_noaa_g1999u06.tif"));
        Files.writeString(directory.resolve("us_noaa_g1999u01.tif"), "not a grid");
        grids.only(directory);
        MathTransform transform = Crs.between("4957", "4152+5703");
        assertEquals(1607.0316, apply(transform, 39.739, -104.99, 1590)[2], MILLIMETRE);
        String damage = assertThrows(TransformException.class, () -> apply(transform, 47.61, -122.33, 100))
                .getMessage();
        assertTrue(damage, damage.contains("us_noaa_g1999u01.tif"));
    }

    /** EPSG:5425 puts EVRF2000 heights 5 mm below NAP. */
    @Test
    public void aModelIsChainedWithAnOffset() throws Exception {
        Grids.require(KnownGrid.NLGEO2018);
        double nap = Crs.transform("4937", "4258+5709", 52, 5, 100)[2];
        assertArrayEquals(at(52, 5, nap - 0.005), Crs.transform("4937", "4258+5730", 52, 5, 100), 1e-4);
        assertTrue(Double.isNaN(Crs.transform("4937", "4258+5730", 45, 5, 100)[2]));
    }
}
