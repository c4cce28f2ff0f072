package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.assertNear;
import static org.trigpoint.testing.Crs.at;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.geometry.Bounds;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.processing.Operations;
import org.geotools.data.DataUtilities;
import org.geotools.data.crs.ReprojectFeatureResults;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.store.ReprojectingFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.geometry.GeneralBounds;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultTemporalCRS;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.referencing.operation.AuthorityBackedFactory;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.trigpoint.provider.OfficialOperationFactory;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;

/** Every way into GeoTools, with the Caister example of OS's guide. Stock GeoTools is 3.6 m off there. */
public class EntryPointsTest {
    private static final double[] GRID = {651409.804, 313177.450};
    private static final double LATITUDE = 52.658007833;
    private static final double LONGITUDE = 1.716073972;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static void assertCaister(double longitude, double latitude) throws Exception {
        assertNear("Caister", Crs.of("4258"), at(LATITUDE, LONGITUDE), at(latitude, longitude), MILLIMETRE);
    }

    private static Point caister() {
        return new GeometryFactory().createPoint(new Coordinate(GRID[0], GRID[1]));
    }

    @Test
    public void strictOrLenientInEitherAxisOrderAndAfterAReset() throws Exception {
        for (int round = 0; round < 2; round++) {
            for (boolean lenient : new boolean[] {false, true}) {
                for (String hub : List.of("4258", "4326", "9067", "4173", "4171")) {
                    double[] northFirst = apply(CRS.findMathTransform(Crs.of("27700"), Crs.of(hub), lenient), GRID);
                    assertCaister(northFirst[1], northFirst[0]);
                    double[] eastFirst =
                            apply(CRS.findMathTransform(Crs.of("27700", true), Crs.of(hub, true), lenient), GRID);
                    assertCaister(eastFirst[0], eastFirst[1]);
                }
            }
            CRS.reset("all");
        }
    }

    @Test
    public void anyTargetIsReachedThroughEtrs89() throws Exception {
        for (String target : List.of("3857", "25831", "32631", "3035", "28992", "31466")) {
            double[] expected =
                    Crs.transform(target.matches("3857|32631") ? "4326" : "4258", target, LATITUDE, LONGITUDE);
            assertNear(target, Crs.of(target), expected, Crs.transform("27700", target, GRID), 2 * MILLIMETRE);
        }
        Map<String, Integer> helmerts = Map.of("4313", 15928, "4275", 1651);
        for (String target : helmerts.keySet()) {
            double[] expected = Arrays.copyOf(Proj.inverseOperation(helmerts.get(target), LATITUDE, LONGITUDE, 0), 2);
            assertNear(target, Crs.of(target), expected, Crs.transform("27700", target, GRID), 2 * MILLIMETRE);
        }
    }

    @Test
    public void aLegByGeoToolsParsesBackFromWkt() throws Exception {
        MathTransform transform = Crs.between("27700", "27572");
        Trigpoint.reloadGrids();
        MathTransform parsed =
                ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(transform.toWKT());
        assertArrayEquals(apply(transform, GRID), apply(parsed, GRID), 1e-4);
    }

    @Test
    public void aDatumWithNoKnownShiftFailsStrictlyAndIsFlaggedLeniently() throws Exception {
        CoordinateReferenceSystem unknown = Crs.of("4007");
        assertThrows(FactoryException.class, () -> CRS.findMathTransform(Crs.of("27700"), unknown));
        CoordinateOperation lenient = CRS.getCoordinateOperationFactory(true).createOperation(Crs.of("27700"), unknown);
        assertEquals(1000, AbstractCoordinateOperation.getAccuracy(lenient), 0);
        assertTrue(Trigpoint.explain(Crs.of("27700"), unknown).warnings().get(0).contains("no datum shift"));
    }

    @Test
    public void aDatumThatStockReachesButEtrs89DoesNotIsStillReached() throws Exception {
        // FD54 is tied to ED50 by EPSG:15866, and EPSG:1311 is ED50's set for the sea round Britain.
        double[] etrs89 = Crs.transform("4277", "4258", 61, -6);
        double[] expected =
                Arrays.copyOf(Proj.inverseOperation(15866, Proj.inverseOperation(1311, etrs89[0], etrs89[1], 0)), 2);
        assertNear("FD54", Crs.of("4741"), expected, Crs.transform("4277", "4741", 61, -6), 2 * MILLIMETRE);
    }

    @Test
    public void geometriesAndEnvelopes() throws Exception {
        CoordinateReferenceSystem wgs84 = DefaultGeographicCRS.WGS84;
        Point point = (Point) JTS.transform(caister(), CRS.findMathTransform(Crs.of("27700"), wgs84));
        assertCaister(point.getX(), point.getY());
        ReferencedEnvelope speck =
                new ReferencedEnvelope(GRID[0], GRID[0] + 1e-5, GRID[1], GRID[1] + 1e-5, Crs.of("27700"));
        for (Bounds bounds : List.of(speck.transform(wgs84, false), CRS.transform(new GeneralBounds(speck), wgs84))) {
            assertCaister(bounds.getMinimum(0), bounds.getMaximum(1));
        }
    }

    @Test
    public void featureCollections() throws Exception {
        SimpleFeatureType type = DataUtilities.createType("towers", "geom:Point:srid=27700");
        SimpleFeatureCollection towers =
                DataUtilities.collection(SimpleFeatureBuilder.build(type, new Object[] {caister()}, "caister"));
        for (SimpleFeatureCollection reprojected : List.of(
                new ReprojectingFeatureCollection(towers, DefaultGeographicCRS.WGS84),
                new ReprojectFeatureResults(towers, DefaultGeographicCRS.WGS84))) {
            Point point = (Point) DataUtilities.first(reprojected).getDefaultGeometry();
            assertCaister(point.getX(), point.getY());
        }
    }

    /** Pixels of 2 cm, each holding its own number. The one at the tower must come out at the tower. */
    @Test
    public void aGeoTiffIsResampled() throws Exception {
        float[][] numbers = new float[101][101];
        for (int k = 0; k < 101 * 101; k++) {
            numbers[k / 101][k % 101] = k;
        }
        ReferencedEnvelope square =
                new ReferencedEnvelope(GRID[0] - 1.01, GRID[0] + 1.01, GRID[1] - 1.01, GRID[1] + 1.01, Crs.of("27700"));
        File file = folder.newFile("tower.tif");
        GeoTiffWriter writer = new GeoTiffWriter(file);
        writer.write(new GridCoverageFactory().create("tower", numbers, square), null);
        writer.dispose();
        GeoTiffReader reader = new GeoTiffReader(file);
        ReferencedEnvelope window = new ReferencedEnvelope(
                LONGITUDE - 3e-6, LONGITUDE + 3e-6, LATITUDE - 2e-6, LATITUDE + 2e-6, Crs.of("4258", true));
        GridCoverage2D resampled = (GridCoverage2D) Operations.DEFAULT.resample(
                reader.read(null),
                window.getCoordinateReferenceSystem(),
                new GridGeometry2D(new GridEnvelope2D(0, 0, 21, 21), window),
                null);
        assertEquals(50 * 101 + 50, resampled.getRenderedImage().getData().getSampleFloat(10, 10, 0), 0);
        reader.dispose();
    }

    @Test
    public void theOfficialOperationIsListedFirstAndDescribed() throws Exception {
        Set<CoordinateOperation> all =
                CRS.getCoordinateOperationFactory(true).findOperations(Crs.of("27700"), Crs.of("4326"));
        assertTrue(all.size() > 1);
        CoordinateOperation first = all.iterator().next();
        assertEquals(
                "OSGB36 / British National Grid to WGS 84 (OSTN15)",
                first.getName().getCode());
        assertEquals(1, AbstractCoordinateOperation.getAccuracy(first), 0);
        assertTrue(first.getDomainOfValidity().getDescription().toString().contains("Great Britain"));
        CoordinateOperation toEtrs89 =
                CRS.getCoordinateOperationFactory(false).createOperation(Crs.of("27700"), Crs.of("4258"));
        assertEquals(0.001, AbstractCoordinateOperation.getAccuracy(toEtrs89), 0);
    }

    @Test
    public void aRepeatedRequestIsAnsweredFromTheCache() throws Exception {
        assertSame(Crs.between("27700", "3857"), Crs.between("27700", "3857"));
        assertSame(Crs.between("23031", "3857"), Crs.between("23031", "3857"));
    }

    @Test
    public void laterGeoToolsIsGivenItsOwnAnswerWhole() throws Exception {
        CoordinateReferenceSystem source = Crs.of("4326");
        CoordinateReferenceSystem target = Crs.of("2100");
        MathTransform stock =
                new AuthorityBackedFactory().createOperation(source, target).getMathTransform();
        OfficialOperationFactory factory = new OfficialOperationFactory();
        for (int request = 0; request < 2; request++) {
            assertEquals(
                    stock,
                    factory.findFromDatabase(source, target, 1)
                            .iterator()
                            .next()
                            .getMathTransform());
        }
    }

    @Test
    public void aTimeAxisRidesAlong() throws Exception {
        MathTransform transform = CRS.findMathTransform(
                new DefaultCompoundCRS("grid and time", Crs.of("27700"), DefaultTemporalCRS.UNIX),
                new DefaultCompoundCRS("ETRS89 and time", Crs.of("4258"), DefaultTemporalCRS.UNIX));
        double[] result = apply(transform, GRID[0], GRID[1], 86_400);
        assertCaister(result[1], result[0]);
        assertEquals(86_400, result[2], 0);
        Explanation explanation = Trigpoint.explain(
                new DefaultCompoundCRS("grid and time", Crs.of("27700"), DefaultTemporalCRS.UNIX), Crs.of("4258"));
        assertEquals(Coverage.OFFICIAL, explanation.coverageAt(GRID[0], GRID[1], 86_400));
    }

    @Test
    public void aWildcardCrsStillMatchesAnything() throws Exception {
        assertTrue(CRS.findMathTransform(Crs.of("27700"), DefaultEngineeringCRS.GENERIC_2D)
                .isIdentity());
    }
}
