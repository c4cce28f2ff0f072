package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Layers stored in a compound CRS and declared in another, with "reproject native to declared". */
@RunWith(Parameterized.class)
public class ReprojectedHeightsLive {
    @Rule
    public final Workspace workspace = new Workspace();

    private final Benchmark mark;
    private final Store store;
    private final int declared;
    private final Place place;
    private String layer;

    public ReprojectedHeightsLive(Benchmark mark, Store store, int declared) {
        this.mark = mark;
        this.store = store;
        this.declared = declared;
        this.place = mark.place();
    }

    @Parameterized.Parameters(name = "{0} in {1}, as {2}")
    public static Object[][] layers() {
        return new Object[][] {
            {Benchmark.GB, Store.PROPERTIES, 4326},
            {Benchmark.GB, Store.POSTGIS, 27700},
            {Benchmark.NL, Store.POSTGIS, 3857},
            {Benchmark.NL, Store.PROPERTIES, 4937}
        };
    }

    @Before
    public void publish() throws Exception {
        workspace.needGrids(place, declared == 4937 ? 2 : 1);
        layer = workspace.publish(
                workspace.table(store, mark.compound(), mark.wkt()), declared, "REPROJECT_TO_DECLARED");
    }

    @Test
    public void a2dBoxSelects() throws Exception {
        for (int crs : List.of(4326, 3857, place.code)) {
            for (double east : new double[] {0, 0.04}) {
                String box = "&bbox=" + Workspace.join(",", place.box(crs, 0.02, east)) + ",EPSG:" + crs;
                assertEquals(box, east == 0 ? 1 : 0, workspace.count(layer, box));
            }
            place.assertAt("WFS", crs, workspace.position(layer, crs));
        }
    }

    @Test
    public void itIsDrawnAloneAndWithAHealthyLayer() throws Exception {
        String healthy = workspace.point(4326, 0, 0);
        for (int crs : List.of(4326, 3857, place.code)) {
            new MapView(workspace, healthy + "," + layer, crs, place.box(crs, 0.02, 0))
                    .assertRedAt(place.in(crs), MapView.SIZE / 20.0);
            MapView metre = new MapView(workspace, layer, crs, place.box(crs, 1, 0));
            place.assertAt("feature info", crs, Workspace.coordinates(metre.featuresAtCentre(), 0));
        }
        new MapView(workspace, healthy + "," + layer, 4326, new double[] {-1, -1, 1, 1})
                .assertRedAt(new double[] {0, 0}, 1.5);
    }

    @Test
    public void heightsCanStillBeAskedFor() throws Exception {
        workspace.needGrids(place, 2);
        mark.assertGnss("JSON", workspace.position(layer, 4937));
    }

    @Test
    public void computedBoundsOfLayersAndGroupsOutliveAReload() throws Exception {
        String table = layer.split(":")[1];
        String asStored = workspace.publish(table, "stored", mark.compound(), "FORCE_DECLARED", "");
        String reprojected = workspace.publish(table, "reprojected", declared, "REPROJECT_TO_DECLARED", "");
        workspace.sendXml(
                "POST",
                workspace.rest() + "/layergroups",
                "<layerGroup><name>both</name><layers><layer>%s</layer><layer>%s</layer></layers></layerGroup>"
                        .formatted(asStored, reprojected));
        String resource = workspace.rest() + "/datastores/" + table + "/featuretypes/" + table + ".xml";
        workspace.sendXml(
                "PUT",
                resource + "?recalculate=nativebbox,latlonbbox",
                workspace.get(resource).ok().text());
        workspace.sendXml("POST", "rest/reload", "");
        String capabilities = workspace
                .get("wms?service=WMS&version=1.3.0&request=GetCapabilities")
                .text();
        for (String name : List.of(layer, reprojected, workspace.name + ":both")) {
            assertTrue(name, capabilities.contains("<Name>" + name + "</Name>"));
            new MapView(workspace, name, 3857, place.box(3857, 10, 0)).assertRedAt(place.in(3857), 2);
        }
    }

    @Test
    public void aBoxDeletes() throws Exception {
        for (double east : new double[] {2, 0}) {
            String filter = Gml.boxFilter(4326, place.box(4326, 1, east));
            Gml.transact(workspace, "<Delete typeName='" + layer + "'>" + filter + "</Delete>");
            assertEquals(east == 0 ? 0 : 1, workspace.count(layer, ""));
        }
    }

    @Test
    public void aGeometryIsNotWrittenUnconverted() throws Exception {
        String point = Gml.point(4937, mark.gnss());
        for (String action : List.of(Gml.insert(layer, point), Gml.update(layer, point))) {
            String answer = Gml.attempt(workspace, action);
            assertTrue(answer, answer.contains("stored in " + mark + " and declared in EPSG:" + declared));
        }
        assertEquals(1, workspace.count(layer, ""));
        mark.assertStored("JSON", workspace.position(layer, mark.compound()));
    }
}
