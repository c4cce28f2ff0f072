package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.geoserver.Beta2007;

/** The report on every layer. The server may have other layers than the test's. */
public class ReportLive {
    private static final String REPORT = "rest/trigpoint/layers";

    @Rule
    public final Workspace workspace = new Workspace();

    @Test
    public void itSaysHowFarALayerMovesAndWhichTilesAreStale() throws Exception {
        String british = measured(Place.GB.code, Place.GB.in(Place.GB.code));
        String modern = measured(3857, Place.GB.in(3857));
        workspace.sendXml(
                "POST",
                workspace.rest() + "/layergroups",
                "<layerGroup><name>both</name><layers><layer>%s</layer><layer>%s</layer></layers></layerGroup>"
                        .formatted(british, modern));
        JsonNode report = report();
        JsonNode entry = entry(report, british);
        assertEquals(entry.toString(), "CHANGED", entry.get("state").asText());
        assertTrue(entry.toString(), entry.at("/route/name").asText().contains("OSTN15"));
        assertTrue(entry.toString(), entry.get("recognition").asText().contains("OSGB36"));
        // By PROJ's cct and geod, from EPSG's Helmert set to OS's position.
        assertEquals(3.4499, entry.get("stockMetres").asDouble(), 0.01);
        assertEquals("INSIDE", entry.get("extentOnGrid").asText());
        assertEquals("UNCHANGED", entry(report, modern).get("state").asText());
        assertEquals(List.of(british, workspace.name + ":both"), ours(report.at("/summary/truncate")));
        assertEquals(0, entry.get("upgradeMetres").asDouble(-1), 0.001);
        assertEquals(List.of(), ours(report.at("/summary/truncateAfterUpgrade")));
    }

    @Test
    public void layersThatNeedAttentionComeFirst() throws Exception {
        String sound = measured(Place.GB.code, Place.GB.in(Place.GB.code));
        String table = workspace.table(Store.PROPERTIES, 27700, "POINT(651409 313177)", "POINT(900000 313177)");
        String wide = workspace.publish(table, "wide", 27700, "FORCE_DECLARED", "<numDecimals>9</numDecimals>");
        String german = measured(Place.DE.code, Place.DE.in(Place.DE.code));
        workspace.putInUserProjections(Beta2007.NAME, Beta2007.truncated());
        workspace.reset();
        JsonNode report = report();
        assertEquals(List.of(german, wide, sound), ours(report.get("layers").findValues("name")));
        assertTrue(
                report.toString(),
                entry(report, german).at("/attention/0").asText().contains(Beta2007.NAME));
        assertEquals("PARTLY_OUTSIDE", entry(report, wide).get("extentOnGrid").asText());
    }

    @Test
    public void aLayerInheritsItsWorkspacesDecimals() throws Exception {
        String own = measured(Place.GB.code, Place.GB.in(Place.GB.code));
        String inherits = workspace.publish(own.split(":")[1], "inherits", 27700, "FORCE_DECLARED", "");
        String raster = workspace.raster(27700, Place.GB.box(27700, 100, 0));
        workspace.sendXml(
                "POST",
                workspace.rest() + "/settings",
                "<settings><charset>UTF-8</charset><numDecimals>4</numDecimals></settings>");
        JsonNode report = report();
        assertEquals(4, entry(report, inherits).get("numDecimals").asInt());
        for (String layer : List.of(own, inherits, raster)) {
            assertEquals(
                    layer,
                    layer.equals(inherits),
                    entry(report, layer).get("decimalsLoseAccuracy").asBoolean());
            assertEquals(
                    layer,
                    layer.equals(inherits) ? "ATTENTION" : "CHANGED",
                    entry(report, layer).get("state").asText());
        }
    }

    @Test
    public void aMissingGridIsNamedUntilItIsInstalled() throws Exception {
        byte[] shapefile = SampleFiles.shapefile("parcels", KeepNativeLive.BELGIAN, Place.BE.in(Place.BE.code));
        workspace
                .send("PUT", workspace.rest() + "/datastores/parcels/file.shp", "application/zip", shapefile)
                .ok();
        workspace.sendXml(
                "PUT",
                workspace.rest() + "/featuretypes/parcels?recalculate=",
                "<featureType><srs>EPSG:31370</srs><projectionPolicy>NONE</projectionPolicy><numDecimals>9</numDecimals>"
                        + "<enabled>true</enabled></featureType>");
        JsonNode before = entry(report(), workspace.name + ":parcels");
        assertEquals(before.toString(), "ATTENTION", before.get("state").asText());
        assertTrue(before.toString(), before.get("recognition").asText().contains("name"));
        assertTrue(
                before.toString(),
                before.get("download").asText().endsWith("user_projections --grid be_ign_bd72lb72_etrs89lb08"));

        workspace.needGrids(Place.BE, 1);
        JsonNode after = entry(report(), workspace.name + ":parcels");
        assertEquals(after.toString(), "CHANGED", after.get("state").asText());
        assertTrue(
                after.toString(),
                after.at("/route/official").asBoolean() && after.get("download").isNull());
    }

    @Test
    public void itNeverOpensTheData() throws Exception {
        String layer = measured(Place.GB.code, Place.GB.in(Place.GB.code));
        workspace.sendXml("DELETE", "rest/resource/data/" + workspace.name, "");
        workspace.reset();
        assertTrue(workspace.features(layer, 4326, "").text().contains("Exception"));
        assertEquals("CHANGED", entry(report(), layer).get("state").asText());
    }

    @Test
    public void namesStayTextOnAPageThatStandsAlone() throws Exception {
        String table = workspace.table(Store.PROPERTIES, 27700, "POINT(651409 313177)");
        workspace.sendXml(
                "POST",
                workspace.rest() + "/datastores/" + table + "/featuretypes",
                "<featureType><name>&lt;i&gt;&#381;&amp;</name><nativeName>" + table + "</nativeName></featureType>");
        entry(report(), workspace.name + ":<i>Ž&");
        for (Server.Answer answer : List.of(workspace.get(REPORT + ".html"), workspace.getAsBrowser(REPORT))) {
            String page = answer.ok().text();
            assertTrue(page, page.startsWith("<!DOCTYPE html>") && page.contains("&lt;i&gt;Ž&amp;"));
            assertFalse(
                    page,
                    Pattern.compile("<i>|<script|src=|url\\(|href=\"(?!data:)")
                            .matcher(page)
                            .find());
        }
    }

    @Test
    public void itNeedsTheAdministratorsLogin() throws Exception {
        String user = "rest/security/usergroup/user/" + workspace.name;
        workspace.sendXml(
                "POST",
                "rest/security/usergroup/users",
                "<user><userName>%s</userName><password>%1$s</password><enabled>true</enabled></user>"
                        .formatted(workspace.name));
        workspace.afterwards(() -> workspace.sendXml("DELETE", user, ""));
        for (String path : List.of(REPORT, REPORT + ".json", REPORT + ".html")) {
            assertEquals(path, 200, workspace.get(path).status());
            assertEquals(path, 401, workspace.getWithoutLogin(path).status());
            assertEquals(
                    path,
                    403,
                    new Server(workspace.name + ":" + workspace.name).get(path).status());
        }
    }

    /** With the bounds that GeoServer computes. */
    private String measured(int crs, double[] point) throws Exception {
        String table = workspace.table(Store.PROPERTIES, crs, "POINT(" + Workspace.join(" ", point) + ")");
        return workspace.publish(table, table, crs, "FORCE_DECLARED", "<numDecimals>9</numDecimals>");
    }

    private JsonNode report() throws Exception {
        return workspace.get(REPORT).json();
    }

    private List<String> ours(Iterable<JsonNode> names) {
        return StreamSupport.stream(names.spliterator(), false)
                .map(JsonNode::asText)
                .filter(name -> name.startsWith(workspace.name))
                .toList();
    }

    static JsonNode entry(JsonNode report, String layer) {
        for (JsonNode entry : report.get("layers")) {
            if (entry.get("name").asText().equals(layer)) {
                return entry;
            }
        }
        throw new AssertionError(layer + " is not in " + report);
    }
}
