package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.geoserver.live.AxisOrderLive.Site;

/** The less usual layers in a compound CRS that EPSG defines north first. */
public class AxisOrderCasesLive {
    private static final Site DUTCH = Site.AMERSFOORT;

    /** EPSG:9518, as stock GeoServer saves it. */
    private static final String SAVED_NORTH_FIRST =
            """
            <nativeCRS>COMPD_CS["WGS 84 + EGM2008 height", GEOGCS["WGS 84", DATUM["World Geodetic System 1984",
            SPHEROID["WGS 84", 6378137.0, 298.257223563]], PRIMEM["Greenwich", 0.0], UNIT["degree", 0.017453292519943295],
            AXIS["Geodetic latitude", NORTH], AXIS["Geodetic longitude", EAST], AUTHORITY["EPSG","4326"]],
            VERT_CS["EGM2008 height", VERT_DATUM["EGM2008 geoid", 2005], UNIT["m", 1.0], AXIS["Gravity-related height", UP]],
            AUTHORITY["EPSG","9518"]]</nativeCRS>""";

    @Rule
    public final Workspace workspace = new Workspace();

    @Test
    public void aGeometryWithNoHeightKeepsItsPositionAndGainsNone() throws Exception {
        for (Store store : List.of(Store.PROPERTIES, Store.POSTGIS)) {
            for (boolean northFirst : List.of(true, false)) {
                String point = "POINT(" + Workspace.join(" ", flat(northFirst)) + ")";
                String layer = workspace.publish(workspace.table(store, DUTCH.crs, point), DUTCH.crs, "FORCE_DECLARED");
                assertArrayEquals(flat(false), workspace.position(layer, DUTCH.crs), 1e-9);
                assertArrayEquals(flat(false), workspace.position(layer, 4258), 1e-9);
                assertArrayEquals(flat(true), Gml.position(workspace, "1.1.0", layer, DUTCH.crs), 1e-9);
                assertArrayEquals(flat(true), Gml.position(workspace, "2.0.0", layer, DUTCH.crs), 1e-9);
                String values = workspace
                        .get("wfs?service=WFS&version=2.0.0&request=GetPropertyValue&valueReference=geom&typeNames="
                                + layer)
                        .text();
                assertTrue(values, values.contains(">52.15517 5.3872<"));

                Gml.transact(workspace, Gml.update(layer, Gml.point(DUTCH.crs, 52.5, 5.5)));
                assertArrayEquals(new double[] {5.5, 52.5}, workspace.position(layer, DUTCH.crs), 1e-9);
            }
        }
    }

    @Test
    public void anArcIsServedAsAnArcInItsOwnCrs() throws Exception {
        String northFirst = "52.1 5.3 52.2 5.4 52.1 5.5";
        for (String stored : List.of("52.1 5.3, 52.2 5.4, 52.1 5.5", "5.3 52.1, 5.4 52.2, 5.5 52.1")) {
            String table = workspace.table(Store.PROPERTIES, DUTCH.crs, "CIRCULARSTRING(" + stored + ")");
            String layer = workspace.publish(table, DUTCH.crs, "FORCE_DECLARED");
            for (String version : List.of("1.1.0", "2.0.0")) {
                String gml = workspace
                        .get("wfs?service=WFS&request=GetFeature&version=" + version + "&typeName=" + layer)
                        .text();
                assertTrue(gml, gml.contains("ArcString") && gml.contains(">" + northFirst + "<"));
            }
        }
    }

    private static double[] flat(boolean northFirst) {
        return Arrays.copyOf(DUTCH.at(northFirst, 0), 2);
    }

    @Test
    public void aBoxInEitherOrderSelectsFromALayerInAnotherCrs() throws Exception {
        workspace.needGrids(Place.NL, 2);
        String layer = workspace.point(7415, 155000, 463000, 10);
        assertEquals(1, workspace.count(layer, "&bbox=52.1,5.3,-100,52.2,5.4,100,EPSG:9286"));
        assertEquals(1, workspace.count(layer, "&bbox=5.3,52.1,-100,5.4,52.2,100,EPSG:9286"));
        assertEquals(0, workspace.count(layer, "&bbox=52.2,5.3,-100,52.3,5.4,100,EPSG:9286"));
        // The quasi-geoid is 43 m above the ellipsoid there.
        assertEquals(1, workspace.count(layer, "&bbox=5.3,52.1,50,5.4,52.2,55,EPSG:4937"));
        assertEquals(0, workspace.count(layer, "&bbox=5.3,52.1,5,5.4,52.2,15,EPSG:4937"));
    }

    @Test
    public void everyWayOfPublishingIsRead() throws Exception {
        String table = workspace.table(Store.POSTGIS, DUTCH.crs, DUTCH.wkt(true));
        String restriction = "<cqlFilter>BBOX(geom," + Workspace.join(",", DUTCH.box(true)) + ")</cqlFilter>";
        String saved = DUTCH.savedBounds(true);
        for (String layer : List.of(
                workspace.publish(table, "kept", DUTCH.crs, "NONE", saved),
                workspace.publish(table, "reprojected", 4258, "REPROJECT_TO_DECLARED", saved),
                workspace.publish(table, "restricted", DUTCH.crs, "FORCE_DECLARED", saved + restriction),
                workspace.publish(table, "measured", DUTCH.crs, "FORCE_DECLARED", "<numDecimals>9</numDecimals>"),
                workspace.publish(
                        workspace.table(Store.GEOPACKAGE, DUTCH.crs, DUTCH.wkt(true)), DUTCH.crs, "FORCE_DECLARED"))) {
            assertArrayEquals(layer, DUTCH.degrees, workspace.position(layer, 4258), 1e-9);
            new MapView(workspace, layer, 4326, DUTCH.box(false)).assertRedAt(DUTCH.degrees, 2);
        }
        JsonNode measured =
                workspace.get(workspace.rest() + "/featuretypes/measured.json").json();
        assertEquals(
                DUTCH.east, measured.at("/featureType/latLonBoundingBox/minx").asDouble(), 0.001);
    }

    @Test
    public void anUpdateThatStatesNoCrsIsNotSwapped() throws Exception {
        for (Site site : List.of(DUTCH, Site.CAIRO)) {
            for (boolean northFirst : List.of(true, false)) {
                String table = workspace.table(Store.POSTGIS, site.crs, site.wkt(northFirst));
                String layer =
                        workspace.publish(table, table, site.crs, "FORCE_DECLARED", site.savedBounds(northFirst));
                updateBare(layer, site.at(true, 11));
                assertArrayEquals(site.at(false, 11), workspace.position(layer, site.crs), 1e-9);
                updateBare(layer, site.at(site == Site.CAIRO, 12));
                assertArrayEquals(site.at(false, 12), workspace.position(layer, site.crs), 1e-9);
            }
        }
        String layer = workspace.publish(workspace.table(Store.POSTGIS, 4979, "POINT(1 2)"), 4979, "FORCE_DECLARED");
        updateBare(layer, flat(true));
        assertArrayEquals(flat(false), workspace.position(layer, 4326), 1e-9);
    }

    private void updateBare(String layer, double[] point) throws Exception {
        Gml.transact(workspace, Gml.update(layer, Gml.point(0, point).replaceFirst("srsName='[^']*'", "")));
    }

    @Test
    public void theValuesOfAPropertyAreSelectedInEitherOrder() throws Exception {
        String layer = workspace.point(DUTCH.crs, DUTCH.at(true, 10));
        for (boolean northFirst : List.of(true, false)) {
            String values = workspace
                    .get("wfs?service=WFS&version=2.0.0&request=GetPropertyValue&valueReference=label&typeNames="
                            + layer + "&bbox=" + Workspace.join(",", DUTCH.box(northFirst)) + ",EPSG:9286")
                    .text();
            assertTrue(values, values.contains(">row0<"));
        }
    }

    @Test
    public void aJoinedLayerIsSelectedInEitherOrder() throws Exception {
        String join =
                """
                <GetFeature service="WFS" version="2.0.0" xmlns="http://www.opengis.net/wfs/2.0" xmlns:%s="http://%1$s"
                xmlns:f="http://www.opengis.net/fes/2.0" xmlns:gml="http://www.opengis.net/gml/3.2">
                <Query typeNames="%s %2$s" aliases="a b"><f:Filter><f:And><f:PropertyIsEqualTo>
                <f:ValueReference>a/label</f:ValueReference><f:ValueReference>b/label</f:ValueReference></f:PropertyIsEqualTo>
                <f:Intersects><f:ValueReference>b/geom</f:ValueReference>%s</f:Intersects></f:And></f:Filter></Query></GetFeature>""";
        String north = Gml.point(DUTCH.crs, DUTCH.at(true, 10));
        String byUrn = north.replace("EPSG:", "urn:ogc:def:crs:EPSG::");
        for (boolean northFirst : List.of(true, false)) {
            String table = workspace.table(Store.POSTGIS, DUTCH.crs, DUTCH.wkt(northFirst));
            String layer = workspace.publish(table, DUTCH.crs, "FORCE_DECLARED");
            for (String point : List.of(north, byUrn, Gml.point(DUTCH.crs, DUTCH.at(false, 10)))) {
                String found = workspace
                        .sendXml("POST", "wfs", join.formatted(workspace.name, layer, point))
                        .text();
                assertTrue(point + found, found.contains("numberReturned=\"1\""));
            }
        }
    }

    @Test
    public void theCommonerOrderWinsAmongThousands() throws Exception {
        String[] points = new String[2500];
        Arrays.setAll(points, k -> DUTCH.wkt(k >= 1100));
        String layer =
                workspace.publish(workspace.table(Store.PROPERTIES, DUTCH.crs, points), DUTCH.crs, "FORCE_DECLARED");
        assertEquals(1400, workspace.count(layer, "&bbox=" + Workspace.join(",", DUTCH.box(false))));
    }

    @Test
    public void theNativeBoundsTellWhereThereIsNoData() throws Exception {
        String table = workspace.table(Store.PROPERTIES, DUTCH.crs);
        String layer = workspace.publish(table, table, DUTCH.crs, "FORCE_DECLARED", DUTCH.savedBounds(true));
        assertTrue(attention(layer), attention(layer).contains("It is read north first"));
        workspace.sendXml("POST", "rest/reload", "");
        assertTrue(attention(layer), attention(layer).contains("It is read north first"));
    }

    @Test
    public void theReportNamesALayerThatHoldsBothOrders() throws Exception {
        String table = workspace.table(Store.POSTGIS, DUTCH.crs, DUTCH.wkt(true), DUTCH.wkt(true), DUTCH.wkt(false));
        String layer = workspace.publish(table, DUTCH.crs, "FORCE_DECLARED");
        assertEquals(2, workspace.count(layer, "&bbox=" + Workspace.join(",", DUTCH.box(false))));
        assertTrue(attention(layer), attention(layer).contains("only in the other order"));
    }

    @Test
    public void whereNothingTellsTheReportAsksForAKeyword() throws Exception {
        Site site = Site.CAIRO;
        String table = workspace.table(Store.PROPERTIES, site.crs, site.wkt(true));
        String layer = workspace.publish(table, site.crs, "FORCE_DECLARED");
        assertArrayEquals(site.at(true, 10), workspace.position(layer, site.crs), 1e-9);
        assertTrue(attention(layer), attention(layer).contains("keyword trigpoint-north-first"));

        change(table, "<keywords><string>trigpoint-north-first</string></keywords>");
        assertArrayEquals(site.at(false, 10), workspace.position(layer, site.crs), 1e-9);
        assertFalse(attention(layer), attention(layer).contains("keyword"));
    }

    @Test
    public void theSavedCrsTellsWhereTheBoundsDoNot() throws Exception {
        Site site = Site.CAIRO;
        String table = workspace.table(Store.PROPERTIES, site.crs, site.wkt(true));
        String layer = workspace.publish(table, site.crs, "FORCE_DECLARED");
        change(table, SAVED_NORTH_FIRST);
        assertArrayEquals(site.at(false, 10), workspace.position(layer, site.crs), 1e-9);
        assertTrue(attention(layer), attention(layer).contains("north first, by its saved CRS"));
    }

    private void change(String layer, String elements) throws Exception {
        workspace.sendXml(
                "PUT",
                workspace.rest() + "/featuretypes/" + layer + "?recalculate=",
                "<featureType><enabled>true</enabled>" + elements + "</featureType>");
    }

    private String attention(String layer) throws Exception {
        return ReportLive.entry(workspace.get("rest/trigpoint/layers").json(), layer)
                .get("attention")
                .toString();
    }
}
