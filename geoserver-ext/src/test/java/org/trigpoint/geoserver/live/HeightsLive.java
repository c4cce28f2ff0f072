package org.trigpoint.geoserver.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Reading layers in a compound CRS. Only the change of height needs the height model. */
@RunWith(Parameterized.class)
public class HeightsLive {
    @Rule
    public final Workspace workspace = new Workspace();

    private final Benchmark mark;
    private final Store store;
    private final Place place;
    private String table;
    private String layer;

    public HeightsLive(Benchmark mark, Store store) {
        this.mark = mark;
        this.store = store;
        this.place = mark.place();
    }

    @Parameterized.Parameters(name = "{0} in {1}")
    public static Object[][] layers() {
        return new Object[][] {
            {Benchmark.GB, Store.PROPERTIES},
            {Benchmark.GB, Store.GEOPACKAGE},
            {Benchmark.NL, Store.POSTGIS},
            {Benchmark.BE, Store.POSTGIS},
            {Benchmark.GB_IN_DEGREES, Store.PROPERTIES},
            {Benchmark.NL_IN_DEGREES, Store.POSTGIS}
        };
    }

    @Before
    public void publish() throws Exception {
        workspace.needGrids(place, 1);
        table = workspace.table(store, mark.compound(), mark.wkt());
        layer = workspace.publish(table, mark.compound(), "FORCE_DECLARED");
    }

    @Test
    public void wfsTransformsHeights() throws Exception {
        workspace.needGrids(place, 2);
        mark.assertGnss("JSON", workspace.position(layer, 4937));
        mark.assertGnss("GML 2", Gml.positionInGml2(workspace, layer, 4937));

        String gnss = workspace.point(4937, mark.gnss());
        mark.assertStored("GML 3", eastFirst(Gml.position(workspace, "2.0.0", gnss, mark.compound())));
    }

    @Test
    public void wfsGivesTheLayersOwnCrs() throws Exception {
        mark.assertStored("JSON", workspace.position(layer, mark.compound()));
        mark.assertStored("GML 2", Gml.positionInGml2(workspace, layer, mark.compound()));
        for (String version : List.of("1.1.0", "2.0.0")) {
            mark.assertStored(version, eastFirst(Gml.position(workspace, version, layer, mark.compound())));
        }
    }

    private double[] eastFirst(double[] inEpsgOrder) {
        return mark.plan() == 4258 ? new double[] {inEpsgOrder[1], inEpsgOrder[0], inEpsgOrder[2]} : inEpsgOrder;
    }

    @Test
    public void attributesCanBeAskedForWithoutTheGeometry() throws Exception {
        for (String form :
                List.of("1.0.0", "1.1.0", "2.0.0", "2.0.0&outputFormat=application/json", "2.0.0&outputFormat=csv")) {
            String answer = workspace
                    .get("wfs?service=WFS&request=GetFeature&propertyName=label&typeName=" + layer + "&version=" + form)
                    .ok()
                    .text();
            assertTrue(answer, answer.contains("row0") && !answer.contains("Exception") && !answer.contains("Point"));
        }
    }

    @Test
    public void computedBoundsAreRightAndOutliveAReload() throws Exception {
        workspace.publish(table, "measured", mark.compound(), "FORCE_DECLARED", "");
        workspace.sendXml("POST", "rest/reload", "");
        JsonNode box = workspace
                .get(workspace.rest() + "/featuretypes/measured.json")
                .json()
                .at("/featureType/latLonBoundingBox");
        // GeoServer widens a point's bounds by 1 m, or 0.0001 degrees.
        assertEquals(place.in(4326)[0], box.get("minx").asDouble(), 0.00011);
        assertEquals(place.in(4326)[1], box.get("maxy").asDouble(), 0.00011);
    }

    @Test
    public void wmsDrawsAndIdentifies() throws Exception {
        // A map of a layer in ETRS89 is GeoTools' own, whose way to WGS 84 is 4 mm off.
        for (int crs : mark.plan() == 4258 ? List.of(4258, place.code) : List.of(4326, 3857, place.code)) {
            new MapView(workspace, layer, crs, place.box(crs, 0.02, 0)).assertRedAt(place.in(crs), MapView.SIZE / 20.0);
            MapView metre = new MapView(workspace, layer, crs, place.box(crs, 1, 0));
            place.assertAt("feature info", crs, Workspace.coordinates(metre.featuresAtCentre(), 0));
        }
        new MapView(workspace, layer, 4326, new double[] {-180, -90, 180, 90}).assertRedAt(place.in(4326), 1.5);
    }

    @Test
    public void wmsClipsAndFiltersByAGeometryInAnotherCrs() throws Exception {
        for (String parameter : List.of("&clip=%s", "&cql_filter=INTERSECTS(geom,%s)")) {
            double[] box = place.box(3857, 10, 0);
            MapView over = new MapView(workspace, layer, 3857, box, parameter.formatted(square(0)));
            over.assertRedAt(place.in(3857), 2);
            assertEquals(1, over.featuresAtCentre().get("features").size());
            MapView beside = new MapView(workspace, layer, 3857, box, parameter.formatted(square(2)));
            assertTrue(assertThrows(AssertionError.class, () -> beside.assertRedAt(place.in(3857), 2))
                    .getMessage()
                    .endsWith("shows nothing"));
        }
    }

    @Test
    public void aCqlGeometryMayHaveAnSrid() throws Exception {
        assertEquals(1, count("&cql_filter=INTERSECTS(geom," + square(0) + ")"));
        assertEquals(0, count("&cql_filter=INTERSECTS(geom," + square(2) + ")"));
    }

    @Test
    public void aCqlGeometryWithoutOneIsInTheVersionsAxisOrder() throws Exception {
        double[] b = place.box(mark.plan(), 1, 0);
        double[] ordered = mark.plan() == 4258 ? new double[] {b[1], b[0], b[3], b[2]} : b;
        String found = workspace
                .get("wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=" + layer
                        + "&cql_filter=INTERSECTS(geom," + URLEncoder.encode(polygon(ordered), UTF_8) + ")")
                .text();
        assertTrue(found, found.contains("numberReturned=\"1\""));
        assertEquals(1, count("&cql_filter=INTERSECTS(geom," + URLEncoder.encode(polygon(b), UTF_8) + ")"));
    }

    private static String polygon(double[] box) {
        return "POLYGON((%s %s,%s %2$s,%3$s %s,%1$s %4$s,%1$s %2$s))".formatted(box[0], box[1], box[2], box[3]);
    }

    /** A square metre so far east of the place, in EWKT for a URL. */
    private String square(double east) {
        return URLEncoder.encode("SRID=4326;" + polygon(place.box(4326, 1, east)), UTF_8);
    }

    @Test
    public void aGeoRssFeedListsTheFeature() throws Exception {
        String feed = workspace
                .get("wms/reflect?format=application/atom%2Bxml&srs=EPSG:4326&layers=" + layer + "&bbox="
                        + Workspace.join(",", place.box(4326, 10, 0)))
                .text();
        assertTrue(feed, feed.contains("<entry>") && !feed.contains("ServiceException"));
    }

    @Test
    public void aStoredQueryWithA2dBoxSelectsAtAnyHeight() throws Exception {
        workspace.needGrids(place, 2);
        double[] box = place.box(place.code, 1, 0);
        String wfs = "wfs?service=WFS&version=2.0.0&storedQuery_id=" + workspace.name + "&request=";
        workspace.sendXml(
                "POST",
                "wfs",
                """
                <CreateStoredQuery service="WFS" version="2.0.0" xmlns="http://www.opengis.net/wfs/2.0" xmlns:%s="http://%1$s"
                xmlns:fes="http://www.opengis.net/fes/2.0" xmlns:gml="http://www.opengis.net/gml/3.2">
                <StoredQueryDefinition id="%1$s"><QueryExpressionText returnFeatureTypes="%s" isPrivate="false"
                language="urn:ogc:def:queryLanguage:OGC-WFS::WFS_QueryExpression"><Query typeNames="%2$s">
                <fes:Filter><fes:BBOX><gml:Envelope srsName="EPSG:%d"><gml:lowerCorner>%s</gml:lowerCorner>
                <gml:upperCorner>%s</gml:upperCorner></gml:Envelope></fes:BBOX></fes:Filter>
                </Query></QueryExpressionText></StoredQueryDefinition></CreateStoredQuery>"""
                        .formatted(
                                workspace.name,
                                layer,
                                place.code,
                                Workspace.join(" ", box[0], box[1]),
                                Workspace.join(" ", box[2], box[3])));
        try {
            String found = workspace.get(wfs + "GetFeature").text();
            assertTrue(found, found.contains("numberReturned=\"1\""));
        } finally {
            workspace.get(wfs + "DropStoredQuery").ok();
        }
    }

    @Test
    public void a2dBoxSelectsAtAnyHeight() throws Exception {
        for (int crs : List.of(4326, place.code)) {
            assertEquals(1, count("&bbox=" + Workspace.join(",", place.box(crs, 0.02, 0)) + ",EPSG:" + crs));
            assertEquals(0, count("&bbox=" + Workspace.join(",", place.box(crs, 0.02, 0.04)) + ",EPSG:" + crs));
        }
        assertEquals(1, count("&cql_filter=BBOX(geom," + Workspace.join(",", place.box(mark.plan(), 1, 0)) + ")"));
    }

    @Test
    public void a3dBoxStillSelectsByHeight() throws Exception {
        double[] box = place.box(mark.plan(), 1, 0);
        for (double floor : new double[] {mark.height() - 1, mark.height() + 1}) {
            String corners = Workspace.join(",", box[0], box[1], floor, box[2], box[3], floor + 2);
            assertEquals(floor < mark.height() ? 1 : 0, count("&bbox=" + corners + ",EPSG:" + mark.compound()));
        }
    }

    @Test
    public void a2dBoxDeletesAtAnyHeight() throws Exception {
        for (double east : new double[] {2, 0}) {
            Gml.transact(
                    workspace,
                    "<Delete typeName='" + layer + "'>" + Gml.boxFilter(place.code, place.box(place.code, 1, east))
                            + "</Delete>");
            assertEquals(east == 0 ? 0 : 1, count(""));
        }
    }

    private int count(String filter) throws Exception {
        return workspace.count(layer, filter);
    }
}
