package org.trigpoint.geoserver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

public class ReportIT {
    private static final String REPORT = "/rest/trigpoint/layers";

    /** Caister Water Tower, in OS's guide. */
    private static final ReferencedEnvelope CAISTER = new ReferencedEnvelope(651409, 651410, 313177, 313178, null);

    @Rule
    public final Deployment deployment = new Deployment();

    @Before
    public void start() {
        deployment.start();
    }

    @Test
    public void stocksDistanceIsMeasured() throws Exception {
        add("tower", "EPSG:27700", CAISTER, 9);
        JsonNode report = deployment.json(get(REPORT));
        // By PROJ's cct and geod, from EPSG's Helmert set to OS's position. GeoTools' geocentric formula adds 4 mm.
        assertEquals(3.4499, report.at("/layers/0/stockMetres").asDouble(), 0.005);
        assertEquals("CHANGED", report.at("/layers/0/state").asText());
        assertEquals("[\"tower\"]", report.at("/summary/truncate").toString());
    }

    @Test
    public void layersThatNeedAttentionComeFirstAndABrokenOneStopsNothing() throws Exception {
        add("a modern", "EPSG:3857", CAISTER, 4);
        add("b sound", "EPSG:27700", CAISTER, 8);
        add("c rounded", "EPSG:27700", CAISTER, 7);
        add("d unbounded", "EPSG:27700", null, 9);
        add("e broken", "EPSG:0", CAISTER, 9);
        List<String> order = new ArrayList<>();
        deployment
                .json(get(REPORT))
                .get("layers")
                .forEach(layer -> order.add(layer.get("name").asText().charAt(0) + " "
                        + layer.get("state").asText()));
        assertEquals(List.of("e BROKEN", "c ATTENTION", "d ATTENTION", "b CHANGED", "a UNCHANGED"), order);
    }

    @Test
    public void anExtentThatLeavesTheGridIsNoticed() throws Exception {
        add("wide", "EPSG:27700", new ReferencedEnvelope(600_000, 900_000, 300_000, 310_000, null), 9);
        add("wrong", "EPSG:27700", new ReferencedEnvelope(1_500_000, 1_500_100, 300_000, 310_000, null), 9);
        JsonNode layers = deployment.json(get(REPORT)).get("layers");
        assertEquals(List.of("PARTLY_OUTSIDE", "OUTSIDE"), layers.findValuesAsText("extentOnGrid"));
        assertEquals(List.of("ATTENTION", "ATTENTION"), layers.findValuesAsText("state"));
    }

    @Test
    public void oneCommandGetsTheGridsThatTheLayersExtentsNeed() throws Exception {
        add("brussels", "EPSG:6190", new ReferencedEnvelope(150_000, 151_000, 170_000, 171_000, null), 9);
        add("madrid", "EPSG:23030", new ReferencedEnvelope(440_000, 441_000, 4_474_000, 4_475_000, null), 9);
        add("ankara", "EPSG:23036", new ReferencedEnvelope(480_000, 481_000, 4_420_000, 4_421_000, null), 9);
        JsonNode report = deployment.json(get(REPORT));
        assertEquals(
                "trigpoint grids download --to " + deployment.getRoot().toPath().resolve("user_projections")
                        + " --grid be_ign_bd72lb72_etrs89lb08,be_ign_hBG18,es_ign_SPED2ETV2",
                report.at("/summary/download").asText());
        assertEquals("ankara", report.at("/layers/2/name").asText());
        assertTrue(report.toString(), report.at("/layers/2/download").isNull());
    }

    @Test
    public void theMoveFromTheLastReleaseIsMeasuredAndTheAccuracyIsThePlaces() throws Exception {
        add("anatolia", "EPSG:4230", new ReferencedEnvelope(34.24348, 34.24349, 40.32953, 40.32954, null), 9);
        add("tower", "EPSG:27700", CAISTER, 9);
        JsonNode report = deployment.json(get(REPORT));
        JsonNode layer = report.at("/layers/0");
        // By PROJ, from EPSG's operation 1612 for offshore Norway to 1784 for Turkey, which EPSG quotes as good to 2 m.
        assertEquals(layer.toString(), 8.10, layer.get("upgradeMetres").asDouble(), 0.02);
        assertTrue(layer.toString(), layer.get("operation").asText().contains("EPSG:1784"));
        assertEquals(2, layer.at("/route/accuracy").asDouble(), 0);
        assertEquals("[\"anatolia\",\"tower\"]", report.at("/summary/truncate").toString());
        assertEquals(
                "[\"anatolia\"]", report.at("/summary/truncateAfterUpgrade").toString());
    }

    @Test
    public void aLayerOnAnAddedGridIsInBothListsOfStaleTiles() throws Exception {
        add("kassel", "EPSG:31467", new ReferencedEnvelope(3_535_000, 3_535_100, 5_686_000, 5_686_100, null), 9);
        add("tower", "EPSG:27700", CAISTER, 9);
        assertEquals(
                "[]",
                deployment.json(get(REPORT)).at("/summary/truncateAfterUpgrade").toString());
        deployment.put(Beta2007.NAME, Beta2007.moved());
        deployment.reset(() -> {});
        JsonNode summary = deployment.json(get(REPORT)).get("summary");
        assertEquals("[\"kassel\"]", summary.get("truncateAfterUpgrade").toString());
        assertEquals("[\"kassel\",\"tower\"]", summary.get("truncate").toString());
    }

    @Test
    public void outsideEveryTerritoryNoAccuracyIsClaimed() throws Exception {
        add("outback", "EPSG:4230", new ReferencedEnvelope(135, 136, -26, -25, null), 9);
        JsonNode layer = deployment.json(get(REPORT)).at("/layers/0");
        assertEquals("OUTSIDE", layer.get("extentInTerritory").asText());
        assertTrue(layer.toString(), layer.at("/route/accuracy").isNull());
        String page = deployment.send(get(REPORT).accept("text/html")).getContentAsString();
        assertTrue(page, page.contains("no accuracy is claimed") && !page.contains("Good to"));
    }

    @Test
    public void aLayerWithinItsOperationsAreaNeedsNoAttention() throws Exception {
        add("kansas", "EPSG:4269", new ReferencedEnvelope(-100, -99, 38, 39, null), 9);
        assertEquals(
                "UNCHANGED", deployment.json(get(REPORT)).at("/layers/0/state").asText());
    }

    @Test
    public void aLayerWithNoSrsIsBrokenAndIsGivenItsCode() throws Exception {
        deployment.server.published.add(new Deployment.Layer("roads", null, CRS.decode("EPSG:27700"), CAISTER, 9));
        JsonNode layer = deployment.json(get(REPORT)).at("/layers/0");
        assertEquals("BROKEN", layer.get("state").asText());
        assertEquals("EPSG:27700", layer.get("declare").asText());
        assertTrue(layer.toString(), layer.at("/attention/0").asText().endsWith("Declare EPSG:27700."));
    }

    @Test
    public void namesStayText() throws Exception {
        String markup = "<b>'&";
        CoordinateReferenceSystem crs = CRS.parseWKT("GEOGCS[\"" + markup + "\",DATUM[\"" + markup
                + "\",SPHEROID[\"S\",6378137,298]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]]");
        deployment.server.published.add(
                new Deployment.Layer(markup, markup, crs, new ReferencedEnvelope(0, 1, 0, 1, null), 9));
        add(markup, markup, CAISTER, 9);
        String page = deployment.send(get(REPORT).accept("text/html")).getContentAsString();
        assertTrue(page, page.contains("<th>&lt;b&gt;&#39;&amp;</th>") && !page.contains("<b>"));
        assertEquals(markup, deployment.json(get(REPORT)).at("/layers/1/crs").asText());
    }

    private void add(String name, String code, ReferencedEnvelope box, int decimals) {
        deployment.server.published.add(new Deployment.Layer(name, code, null, box, decimals));
    }
}
