package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.Rule;
import org.junit.Test;

/**
 * Where Trigpoint leans on GeoTools, it must get what GeoServer's requests get. GeoServer's own operation factory, asked alone,
 * is up to 230 m from that. These tests need a server without Belgium's grid.
 */
public class StockLive {
    @Rule
    public final Workspace workspace = new Workspace();

    @Test
    public void farFromAGridInstallingItChangesNothing() throws Exception {
        String layer = workspace.point(31370, -200_000, -200_000);
        double[] before = workspace.position(layer, 4326);
        workspace.needGrids(Place.BE, 1);
        assertArrayEquals(before, workspace.position(layer, 4326), 0);
    }

    @Test
    public void withNoGridAnEsriPrjGetsWhatItsCodeGets() throws Exception {
        double[] point = Place.BE.in(31370);
        double[] byName = workspace.position(workspace.keptNative(KeepNativeLive.BELGIAN, 31370, point), 4326);
        assertArrayEquals(workspace.position(workspace.point(31370, point), 4326), byName, 1e-8);
        assertEquals(0, Place.BE.metresFrom(4326, byName), 1);
    }

    /** GeoServer 2.27.6 without Trigpoint puts this point at 6.5549629654 E, 53.2189250308 N. */
    @Test
    public void theReportMeasuresAgainstWhatStockServes() throws Exception {
        workspace.needGrids(Place.NL, 1);
        String table =
                workspace.table(Store.PROPERTIES, 28992, "POINT(" + Workspace.join(" ", Place.NL.in(28992)) + ")");
        String layer = workspace.publish(table, table, 28992, "FORCE_DECLARED", "");
        JsonNode entry = ReportLive.entry(workspace.get("rest/trigpoint/layers").json(), layer);
        assertEquals(
                Place.NL.metresFrom(4326, new double[] {6.5549629654, 53.2189250308}),
                entry.get("stockMetres").asDouble(),
                0.001);
    }
}
