package org.trigpoint.geoserver.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;

/** Codes that stock GeoServer does not find, or does not know. */
public class CodesLive {
    @Rule
    public final Workspace workspace = new Workspace();

    /** Stock GeoServer searches for about a minute, so the limit is no close race. */
    @Test
    public void anEsriShapefileIsPublishedAtOnceWithItsCode() throws Exception {
        publish("first", 28992, 155_000, 463_000);
        Map<Integer, double[]> points = Map.of(
                27700, Place.GB.in(27700),
                27572, new double[] {600_000, 2_428_000},
                21781, new double[] {600_000, 200_000},
                2263, new double[] {988_000, 212_000},
                5514, Place.CZ.in(5514));
        for (Map.Entry<Integer, double[]> point : points.entrySet()) {
            int crs = point.getKey();
            Duration taken = publish("in" + crs, crs, point.getValue());
            assertTrue(crs + " took " + taken, taken.toMillis() < 2000);
            JsonNode type = workspace
                    .get(workspace.rest() + "/featuretypes/in" + crs + ".json")
                    .json();
            assertEquals("EPSG:" + crs, type.at("/featureType/srs").asText());
            assertArrayEquals(point.getValue(), workspace.position(workspace.name + ":in" + crs, crs), 0.001);
        }
    }

    @Test
    public void theReportGivesTheCodeForALayerThatWasLeftWithNone() throws Exception {
        publish("roads", 27700, Place.GB.in(27700));
        String file = "rest/resource/workspaces/" + workspace.name + "/roads/roads/featuretype.xml";
        String asStockSavesIt = workspace
                .get(file)
                .ok()
                .text()
                .replace("<srs>EPSG:27700</srs>", "")
                .replace("FORCE_DECLARED", "NONE");
        workspace
                .send("PUT", file, "application/octet-stream", asStockSavesIt.getBytes(UTF_8))
                .ok();
        workspace.sendXml("POST", "rest/reload", "");
        JsonNode entry = ReportLive.entry(workspace.get("rest/trigpoint/layers").json(), workspace.name + ":roads");
        assertEquals(entry.toString(), "BROKEN", entry.get("state").asText());
        assertEquals(entry.toString(), "EPSG:27700", entry.get("declare").asText());
    }

    @Test
    public void aMapIsDrawnInEsrisCodesAndInEpsgsNewOnes() throws Exception {
        String tower = workspace.point(4326, Place.GB.in(4326));
        for (String code : List.of("ESRI:102100", "EPSG:102100")) {
            new MapView(workspace, tower, code, Place.GB.box(3857, 100, 20), "").assertRedAt(Place.GB.in(3857), 2);
        }
        // By PROJ, in UGRF / UTM zone 36N. That datum is within a pixel of WGS 84.
        double[] projected = {338627.7875, 246862.4199};
        String layer = workspace.point(4326, 31.54885, 2.23271);
        new MapView(workspace, layer, 10793, AxisOrderLive.around(projected, 500)).assertRedAt(projected, 2);
    }

    /** They would make the document half as long again, and slower. */
    @Test
    public void theCapabilitiesListNoneOfTheAddedCodes() throws Exception {
        String capabilities = workspace
                .get("wms?service=WMS&version=1.3.0&request=GetCapabilities")
                .ok()
                .text();
        assertTrue(capabilities.contains("<CRS>EPSG:27700</CRS>"));
        for (String added : List.of("EPSG:10793<", "ESRI:", "IGNF:")) {
            assertFalse(added, capabilities.contains("<CRS>" + added));
        }
    }

    /** GDAL writes the .prj, and GeoServer is told nothing else. */
    private Duration publish(String name, int crs, double... point) throws Exception {
        String prj = Store.run("--single-line -o wkt_esri EPSG:" + crs, "gdalsrsinfo")
                .strip();
        byte[] shapefile = SampleFiles.shapefile(name, prj, point);
        long start = System.nanoTime();
        workspace
                .send("PUT", workspace.rest() + "/datastores/" + name + "/file.shp", "application/zip", shapefile)
                .ok();
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
