package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** No format invents a height or loses one in silence. */
public class MissingHeightsLive {
    private static final List<String> FORMATS = List.of(
            "1.0.0",
            "1.1.0",
            "2.0.0",
            "1.0.0&outputFormat=SHAPE-ZIP",
            "2.0.0&outputFormat=application/json",
            "2.0.0&outputFormat=csv");
    private static final String INSIDE = Workspace.join(" ", Benchmark.NL.gnss());
    private static final String OUTSIDE = "12 53 50";

    @Rule
    public final Workspace workspace = new Workspace();

    @Before
    public void needTheModel() throws Exception {
        workspace.needGrids(Place.NL, 2);
    }

    @Test
    public void aVertexOutsideTheModelIsNamedInEveryFormat() throws Exception {
        for (String line : List.of(INSIDE + "," + OUTSIDE, OUTSIDE + "," + INSIDE)) {
            String table = workspace.table(Store.POSTGIS, 4937, "POINT(" + INSIDE + ")", "LINESTRING(" + line + ")");
            String layer = workspace.publish(table, 4937, "FORCE_DECLARED");
            for (String format : FORMATS) {
                assertRefused(ask(layer, 7415, format), table + ".2 lies outside the height model at (12.0 53.0)");
                assertFalse(format, ask(layer, 28992, format).contains("Exception"));
            }
            assertTrue(ask(layer, 7415, "2.0.0&resultType=hits").contains("numberMatched=\"2\""));
            Benchmark.NL.assertStored(
                    "filtered",
                    Workspace.coordinates(
                            workspace
                                    .features(layer, 7415, "&cql_filter=label='row0'")
                                    .json(),
                            0));
        }
    }

    /** The answer is by then far longer than the 50 KB that GeoServer holds back. */
    @Test
    public void aLateFeatureStillGivesAWholeExceptionReport() throws Exception {
        String[] points = new String[2000];
        Arrays.fill(points, "POINT(" + INSIDE + ")");
        points[points.length - 1] = "POINT(" + OUTSIDE + ")";
        String layer = workspace.publish(workspace.table(Store.PROPERTIES, 4937, points), 4937, "FORCE_DECLARED");
        assertRefused(ask(layer, 7415, "2.0.0&outputFormat=csv"), "row1999 lies outside the height model");
    }

    @Test
    public void heightsThatWereNeverThereAreNotMadeUp() throws Exception {
        assertRefused(ask(workspace.point(7415, Place.NL.in(28992)), 4978, FORMATS.get(3)), "has no height at");
        assertRefused(ask(workspace.point(28992, Place.NL.in(28992)), 4937, FORMATS.get(3)), "has no heights to give");
    }

    @Test
    public void aGeometryWithNoHeightsKeepsItsPositionInAnother3dCrs() throws Exception {
        double[] degrees = Arrays.copyOf(Benchmark.NL.gnss(), 2);
        String flat = "POINT(" + Workspace.join(" ", degrees) + ")";
        for (Store store : Store.values()) {
            String layer = workspace.publish(workspace.table(store, 9286, flat), 9286, "FORCE_DECLARED");
            double[] projected = workspace.position(layer, 28992);
            assertArrayEquals(degrees, workspace.position(layer, 4937), 1e-9);
            assertArrayEquals(projected, workspace.position(layer, 7415), 0.001);
            assertArrayEquals(projected, Gml.position(workspace, "2.0.0", layer, 7415), 0.001);
            assertArrayEquals(projected, Gml.positionInGml2(workspace, layer, 7415), 0.001);
            assertTrue(ask(layer, 7415, FORMATS.get(3)).startsWith("PK"));
        }
        String reprojected =
                workspace.publish(workspace.table(Store.POSTGIS, 9286, flat), 4258, "REPROJECT_TO_DECLARED");
        assertArrayEquals(degrees, workspace.position(reprojected, 4258), 1e-9);
    }

    @Test
    public void itStandsBesideOthersOnlyInAFormatThatCanSaySo() throws Exception {
        String flat = "POINT(" + Workspace.join(" ", Arrays.copyOf(Benchmark.NL.gnss(), 2)) + ")";
        String table = workspace.table(Store.PROPERTIES, 4937, flat, "POINT(" + INSIDE + ")");
        String layer = workspace.publish(table, 4937, "FORCE_DECLARED");
        JsonNode both = workspace.features(layer, 7415, "").json();
        Benchmark.NL.assertStored("with a height", Workspace.coordinates(both, 1));
        assertArrayEquals(Arrays.copyOf(Workspace.coordinates(both, 1), 2), Workspace.coordinates(both, 0), 0.002);
        assertRefused(ask(layer, 7415, FORMATS.get(3)), "this format cannot hold it");

        String line = workspace.table(Store.PROPERTIES, 4937, "LINESTRING(" + INSIDE + ",5 52)");
        assertRefused(ask(workspace.publish(line, 4937, "FORCE_DECLARED"), 7415, "2.0.0"), "no height at (5.0 52.0)");
    }

    @Test
    public void aModelThatIsNotInstalledIsNamed() throws Exception {
        String layer = workspace.point(6190, Place.BE.at(31370, 25));
        String answer = ask(layer, 4937, "2.0.0");
        assertRefused(answer, "hBG18");
        assertRefused(answer, "is not installed");
    }

    @Test
    public void aShapefileHasTheConvertedHeight() throws Exception {
        byte[] zip = workspace
                .get(request(workspace.point(4937, Benchmark.NL.gnss()), 7415, FORMATS.get(3)))
                .ok()
                .body();
        try (ZipInputStream files = new ZipInputStream(new ByteArrayInputStream(zip))) {
            while (!files.getNextEntry().getName().endsWith(".shp")) {
                files.closeEntry();
            }
            // The first record's ordinates follow the file's header, its own header and its shape type.
            double[] point = new double[3];
            ByteBuffer.wrap(files.readAllBytes())
                    .position(112)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer()
                    .get(point);
            Benchmark.NL.assertStored("SHAPE-ZIP", point);
        }
    }

    /** GeoTools writes two ordinates to a GeoPackage in a 3D CRS. */
    @Test
    public void aStoreThatWouldDropHeightsIsNotWrittenTo() throws Exception {
        String layer =
                workspace.publish(workspace.table(Store.GEOPACKAGE, 7415, Benchmark.NL.wkt()), 7415, "FORCE_DECLARED");
        assertRefused(Gml.attempt(workspace, Gml.update(layer, Gml.point(7415, 1, 2, 3))), "would drop their heights");
        Benchmark.NL.assertStored("unchanged", workspace.position(layer, 7415));
    }

    private static String request(String layer, int crs, String format) {
        return "wfs?service=WFS&request=GetFeature&typeName=" + layer + "&srsName=EPSG:" + crs + "&version=" + format;
    }

    private String ask(String layer, int crs, String format) throws Exception {
        return workspace.get(request(layer, crs, format)).text();
    }

    private static void assertRefused(String answer, String cause) {
        assertTrue(answer, answer.startsWith("<?xml") && answer.contains("ExceptionReport") && answer.contains(cause));
    }
}
