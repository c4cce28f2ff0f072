package org.trigpoint.geoserver.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/**
 * Layers in a compound CRS that EPSG defines north first. Stock GeoServer and Trigpoint 1.0 stored them in that order, and
 * 1.1 east first. Each is published with the bounds that those releases saved for it.
 */
@RunWith(Parameterized.class)
public class AxisOrderLive {
    private static final double HEIGHT = 10;

    @Rule
    public final Workspace workspace = new Workspace();

    private final Site site;
    private final Store store;
    private final boolean northFirst;
    private String table;
    private String layer;

    /** A point in the CRS, and in degrees, with east first. PROJ's cs2cs projected them. */
    enum Site {
        AMERSFOORT(9286, 5.3872, 52.15517, 5.3872, 52.15517),
        STOCKHOLM(5845, 674079.257, 6580798.387, 18.06, 59.33),
        WASHINGTON(5498, -77.03, 38.89, -77.03, 38.89),
        TOKYO(6697, 139.69, 35.68, 139.69, 35.68),
        HELSINKI(3903, 385700.421, 6672126.743, 24.94, 60.17),
        /** Its CRS is for the whole world, so only the bounds tell. */
        CAIRO(9518, 31.24, 30.04, 31.24, 30.04);

        final int crs;
        final double east;
        final double north;
        final double[] degrees;

        /** About 100 m. */
        final double step;

        Site(int crs, double east, double north, double longitude, double latitude) {
            this.crs = crs;
            this.east = east;
            this.north = north;
            this.degrees = new double[] {longitude, latitude};
            this.step = east == longitude ? 0.001 : 100;
        }

        double[] at(boolean northFirst, double height) {
            return northFirst ? new double[] {north, east, height} : new double[] {east, north, height};
        }

        String wkt(boolean northFirst) {
            return "POINT(" + Workspace.join(" ", at(northFirst, HEIGHT)) + ")";
        }

        double[] box(boolean northFirst) {
            return around(at(northFirst, 0), step);
        }

        String savedBounds(boolean northFirst) {
            return Workspace.bounds(box(northFirst), around(degrees, 0.001)) + "<numDecimals>10</numDecimals>";
        }
    }

    public AxisOrderLive(Site site, Store store, boolean northFirst) {
        this.site = site;
        this.store = store;
        this.northFirst = northFirst;
    }

    @Parameterized.Parameters(name = "{0} in {1}, north first: {2}")
    public static List<Object[]> layers() {
        List<Object[]> layers = new ArrayList<>();
        for (Site site : Site.values()) {
            layers.add(new Object[] {site, Store.POSTGIS, true});
            layers.add(new Object[] {site, Store.PROPERTIES, false});
        }
        layers.add(new Object[] {Site.AMERSFOORT, Store.PROPERTIES, true});
        return layers;
    }

    static double[] around(double[] point, double step) {
        return new double[] {point[0] - step, point[1] - step, point[0] + step, point[1] + step};
    }

    @Before
    public void publish() throws Exception {
        table = workspace.table(store, site.crs, site.wkt(northFirst));
        layer = workspace.publish(table, table, site.crs, "FORCE_DECLARED", site.savedBounds(northFirst));
    }

    @Test
    public void itIsServedInItsPlace() throws Exception {
        assertArrayEquals(site.at(false, HEIGHT), workspace.position(layer, site.crs), site.step / 1e6);
        assertArrayEquals(site.at(false, HEIGHT), Gml.positionInGml2(workspace, layer, site.crs), site.step / 1e6);
        for (String version : List.of("1.1.0", "2.0.0")) {
            assertArrayEquals(
                    site.at(true, HEIGHT), Gml.position(workspace, version, layer, site.crs), site.step / 1e6);
        }
        // Within 3 m, since this is no test of the datum.
        assertArrayEquals(site.degrees, workspace.position(layer, 4326), 3e-5);
        MapView map = new MapView(workspace, layer, 4326, around(site.degrees, 0.01));
        map.assertRedAt(site.degrees, 2);
        assertArrayEquals(site.degrees, Arrays.copyOf(Workspace.coordinates(map.featuresAtCentre(), 0), 2), 3e-5);
    }

    @Test
    public void aFilterSelectsInEitherOrderWhereItsNumbersTell() throws Exception {
        assertEquals(
                1, workspace.count(layer, "&bbox=" + Workspace.join(",", around(site.degrees, 0.001)) + ",EPSG:4326"));
        for (boolean askedNorthFirst : List.of(false, true)) {
            int found = askedNorthFirst && site == Site.CAIRO ? 0 : 1;
            double[] box = site.box(askedNorthFirst);
            String flat = Workspace.join(",", box);
            String solid = Workspace.join(",", box[0], box[1], 0, box[2], box[3], 20);
            String above = Workspace.join(",", box[0], box[1], 20, box[2], box[3], 40);
            assertEquals(found, workspace.count(layer, "&bbox=" + flat));
            assertEquals(found, workspace.count(layer, "&bbox=" + solid + ",EPSG:" + site.crs));
            assertEquals(0, workspace.count(layer, "&bbox=" + above + ",EPSG:" + site.crs));
            assertEquals(
                    askedNorthFirst ? 1 : 0,
                    workspace.count(layer, "&bbox=" + solid + ",urn:ogc:def:crs:EPSG::" + site.crs));
            MapView map = new MapView(
                    workspace, layer, 4326, around(site.degrees, 0.01), "&cql_filter=BBOX(geom," + flat + ")");
            assertEquals(found, map.featuresAtCentre().get("features").size());
        }
    }

    @Test
    public void whatIsWrittenKeepsTheLayersOrder() throws Exception {
        String byUrn = Gml.point(site.crs, site.at(true, 11)).replace("EPSG:", "urn:ogc:def:crs:EPSG::");
        String bare = Gml.point(site.crs, site.at(site != Site.CAIRO, 11)).replaceFirst("srsName='[^']*'", "");
        Gml.transact(workspace, Gml.update(layer, byUrn));
        for (String point : List.of(byUrn, bare, Gml.point(site.crs, site.at(false, 11)))) {
            Gml.transact(workspace, Gml.insert(layer, point));
        }
        // A layer in a 2D CRS shows the ordinates as they are stored.
        JsonNode stored = workspace
                .features(workspace.publish(table, "raw", 3857, "FORCE_DECLARED", site.savedBounds(false)), 3857, "")
                .json();
        for (int k = 0; k < 4; k++) {
            assertArrayEquals(site.at(northFirst, 11), Workspace.coordinates(stored, k), site.step / 1e6);
        }
        Gml.transact(
                workspace,
                "<Delete typeName='" + layer + "'>" + Gml.boxFilter(4326, around(site.degrees, 0.001)) + "</Delete>");
        assertEquals(0, workspace.count(layer, ""));
    }

    @Test
    public void boundsThatAnEarlierReleaseSavedAreReadInTheirOrder() throws Exception {
        String file = "rest/resource/workspaces/%s/%s/%2$s/featuretype.xml".formatted(workspace.name, table);
        String asSaved = workspace
                .get(file)
                .ok()
                .text()
                .replaceFirst(
                        "(?s)<nativeBoundingBox>.*</latLonBoundingBox>",
                        Workspace.bounds(site.box(northFirst), around(site.degrees, 0.001)));
        workspace
                .send("PUT", file, "application/octet-stream", asSaved.getBytes(UTF_8))
                .ok();
        workspace.sendXml("POST", "rest/reload", "");
        String capabilities = workspace
                .get(workspace.name + "/wms?request=GetCapabilities&version=1.3.0")
                .text();
        Matcher box =
                Pattern.compile("CRS=\"EPSG:" + site.crs + "\" minx=\"([^\"]+)").matcher(capabilities);
        assertTrue(capabilities, box.find());
        assertEquals(site.north - site.step, Double.parseDouble(box.group(1)), site.step / 1e6);
        assertEquals(asSaved, workspace.get(file).text());
        JsonNode order = ReportLive.entry(workspace.get("rest/trigpoint/layers").json(), layer)
                .get("axisOrder");
        assertEquals(northFirst, order.get("northFirst").asBoolean());
        assertEquals(site == Site.CAIRO ? "BOUNDS" : "DATA", order.get("toldBy").asText());
    }
}
