package org.trigpoint.geoserver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.RequestBuilder;

public class RestIT {
    private static final String EXPLAIN = "/rest/trigpoint/explain";

    @Rule
    public final Deployment deployment = new Deployment();

    @Before
    public void start() {
        deployment.start();
    }

    @Test
    public void theStatusListsEveryCountry() throws Exception {
        JsonNode status = deployment.json(get("/rest/trigpoint"));
        assertEquals(List.of("gb", "ie", "nl", "de", "cz", "sk"), status.findValuesAsText("code"));
        assertEquals("ACTIVE", status.at("/countries/0/state").asText());
        assertEquals("embedded", status.at("/countries/0/grids/0/origin").asText());
        assertTrue(status.at("/countries/4/procedure").asText().contains("ČÚZK"));
    }

    /** Caister Water Tower, in OS's guide. */
    @Test
    public void aPairIsExplainedAtAPoint() throws Exception {
        JsonNode answer =
                deployment.json(explain("urn:ogc:def:crs:EPSG::4258", "EPSG:27700", "52.658007833,1.716073972"));
        assertTrue(answer.get("official").asBoolean());
        assertEquals("NORTH", answer.at("/source/axes/0").asText());
        assertEquals("OFFICIAL", answer.at("/point/coverage").asText());
        assertEquals(651409.804, answer.at("/point/result/0").asDouble(), 0.001);
        assertEquals(313177.450, answer.at("/point/result/1").asDouble(), 0.001);
    }

    @Test
    public void anUncoveredPairIsAnAnswerNotAnError() throws Exception {
        JsonNode answer = deployment.json(explain("EPSG:31370", "EPSG:4326", "150000,170000"));
        assertFalse(answer.get("official").asBoolean(true));
        assertEquals("NOT_COVERED", answer.at("/point/coverage").asText());
    }

    @Test
    public void aBadParameterIsNamed() throws Exception {
        assertRefused("source", get(EXPLAIN).param("target", "EPSG:4326"));
        assertRefused("source", get(EXPLAIN).param("source", "EPSG:4326", "EPSG:4258"));
        for (String crs :
                List.of(" ", "EPSG:0", "27700x", "PROJCS[\"", "AUTO:1,2", "A[".repeat(3000), "4".repeat(9000))) {
            assertRefused("source", explain(crs, "EPSG:4326", ""));
            assertRefused("target", explain("EPSG:4326", crs, ""));
        }
        for (String point : List.of("1", "1,2,3", "1,", "NaN,1", "1e999,1", "52d,1")) {
            assertRefused("point", explain("EPSG:27700", "EPSG:4326", point));
        }
    }

    @Test
    public void theCallersTextStaysText() throws Exception {
        String name = "<b>Ž&\\\t</b>";
        String wkt = "GEOGCS[\"" + name + "\",DATUM[\"D\",SPHEROID[\"S\",6378137,298]],PRIMEM[\"Greenwich\",0],"
                + "UNIT[\"degree\",0.0174532925199433]]";
        assertEquals(
                name,
                deployment
                        .json(explain(wkt, "EPSG:4326", ""))
                        .at("/source/name")
                        .asText());
        for (String source : List.of(wkt, name + "\"")) {
            MockHttpServletResponse response = deployment.send(explain(source, "EPSG:4326", ""));
            assertEquals("application/json", response.getContentType());
            assertFalse(
                    response.getContentAsString(), response.getContentAsString().contains("<"));
        }
    }

    @Test
    public void theRoutesAreReadOnly() throws Exception {
        assertEquals(405, deployment.send(post("/rest/trigpoint")).getStatus());
        assertEquals(405, deployment.send(post(EXPLAIN)).getStatus());
    }

    private static RequestBuilder explain(String source, String target, String point) {
        return get(EXPLAIN).param("source", source).param("target", target).param("point", point);
    }

    private void assertRefused(String parameter, RequestBuilder request) throws Exception {
        JsonNode answer = deployment.json(request);
        assertEquals(answer.toString(), 400, deployment.send(request).getStatus());
        assertEquals(parameter, answer.get("parameter").asText());
        assertTrue(answer.toString(), answer.get("error").asText().startsWith("The parameter " + parameter));
    }
}
