package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Layers in a compound CRS. Only the change of height needs the height model. */
@RunWith(Parameterized.class)
public class HeightsLive {
    @Rule
    public final Workspace workspace = new Workspace();

    private final Place place;
    private final int compound;
    private final double height;
    private final double ellipsoidal;
    private String layer;

    public HeightsLive(Place place, int compound, double height, double ellipsoidal) {
        this.place = place;
        this.compound = compound;
        this.height = height;
        this.ellipsoidal = ellipsoidal;
    }

    /** From OS's guide, and from PROJ's vgridshift with NSGI's quasi-geoid. */
    @Parameterized.Parameters(name = "{1}")
    public static Object[][] places() {
        return new Object[][] {{Place.GB, 7405, 63.822, 108.05}, {Place.NL, 7415, 9.2414, 50.0}};
    }

    @Before
    public void publish() throws Exception {
        workspace.needGrids(place, 1);
        layer = workspace.point(compound, place.in(place.code)[0], place.in(place.code)[1], height);
    }

    @Test
    public void wfsTransformsHeights() throws Exception {
        workspace.needGrids(place, 2);
        double[] json = workspace.position(layer, 4937);
        place.assertAt("JSON", 4258, json);
        assertEquals(ellipsoidal, json[2], 0.001);

        String gnss = workspace.point(4937, place.in(4258)[0], place.in(4258)[1], ellipsoidal);
        double[] gml = Gml.position(workspace, "2.0.0", gnss, compound);
        place.assertAt("GML", place.code, gml);
        assertEquals(height, gml[2], 0.001);
    }

    @Test
    public void wmsDrawsAndIdentifies() throws Exception {
        for (int crs : List.of(4326, 3857, place.code)) {
            new MapView(workspace, layer, crs, place.box(crs, 0.02, 0)).assertRedAt(place.in(crs), MapView.SIZE / 20.0);
            MapView metre = new MapView(workspace, layer, crs, place.box(crs, 1, 0));
            place.assertAt("feature info", crs, Workspace.coordinates(metre.featuresAtCentre(), 0));
        }
        new MapView(workspace, layer, 4326, new double[] {-180, -90, 180, 90}).assertRedAt(place.in(4326), 1.5);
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
        assertEquals(1, count("&cql_filter=BBOX(geom," + Workspace.join(",", place.box(place.code, 1, 0)) + ")"));
    }

    @Test
    public void a3dBoxStillSelectsByHeight() throws Exception {
        double[] box = place.box(place.code, 1, 0);
        for (double floor : new double[] {height - 1, height + 1}) {
            String corners = Workspace.join(",", box[0], box[1], floor, box[2], box[3], floor + 2);
            assertEquals(floor < height ? 1 : 0, count("&bbox=" + corners + ",EPSG:" + compound));
        }
    }

    @Test
    public void a2dBoxDeletesAtAnyHeight() throws Exception {
        for (double east : new double[] {2, 0}) {
            Gml.transact(workspace, "<Delete typeName='" + layer + "'>" + filter(east) + "</Delete>");
            assertEquals(east == 0 ? 0 : 1, count(""));
        }
    }

    private String filter(double east) {
        double[] box = place.box(place.code, 1, east);
        return """
                <ogc:Filter><ogc:BBOX><ogc:PropertyName>geom</ogc:PropertyName><gml:Envelope srsName="EPSG:%d">
                <gml:lowerCorner>%s</gml:lowerCorner><gml:upperCorner>%s</gml:upperCorner>
                </gml:Envelope></ogc:BBOX></ogc:Filter>"""
                .formatted(place.code, Workspace.join(" ", box[0], box[1]), Workspace.join(" ", box[2], box[3]));
    }

    private int count(String filter) throws Exception {
        return workspace.features(layer, 4326, filter).json().get("features").size();
    }
}
