package org.trigpoint.geoserver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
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
        assertEquals(
                List.of("gb", "ie", "nl", "de", "cz", "sk"),
                status.findValuesAsText("code").subList(0, 6));
        assertEquals("ACTIVE", status.at("/countries/0/state").asText());
        assertEquals("embedded", status.at("/countries/0/grids/0/origin").asText());
        assertTrue(status.at("/countries/4/procedure").asText().contains("ČÚZK"));
    }

    @Test
    public void everyMemberOfTheFirstReleaseIsStillThere() throws Exception {
        JsonNode status = deployment.json(get("/rest/trigpoint"));
        assertMembers(status, "version warnings countries");
        assertMembers(status.at("/countries/0"), "code name procedure state selfCheck grids");
        JsonNode answer = deployment.json(explain("EPSG:27700", "EPSG:4258", "651409.804,313177.450"));
        assertMembers(answer, "source target official reason name steps grids accuracy area warnings point");
        assertMembers(answer.get("source"), "name axes");
        assertMembers(answer.get("point"), "result coverage heightDatum");
        for (JsonNode grid : List.of(status.at("/countries/0/grids/0"), answer.at("/grids/0"))) {
            assertMembers(grid, "title state fileName origin problem");
        }
    }

    private static void assertMembers(JsonNode object, String names) {
        Stream.of(names.split(" ")).forEach(name -> assertTrue(name + " in " + object, object.has(name)));
    }

    @Test
    public void oneCountryCanBeChecked() throws Exception {
        JsonNode status = deployment.json(get("/rest/trigpoint").param("country", "de"));
        assertEquals(List.of("de"), status.findValuesAsText("code"));
        assertEquals("BETA2007", status.at("/countries/0/grids/0/id").asText());
        assertRefused("country", get("/rest/trigpoint").param("country", "xx"));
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

    /** In Anatolia, EPSG has its operation 1784 for Turkey, good to 2 m. In Australia it has none for ED50. */
    @Test
    public void theOperationsThatHoldAtAPointAreListed() throws Exception {
        String ed50 = "urn:ogc:def:crs:EPSG::4230";
        JsonNode point =
                deployment.json(explain(ed50, "EPSG:4326", "40.33,34.24")).get("point");
        assertEquals(point.toString(), "[1784]", point.at("/operations/0/codes").toString());
        assertEquals(2, point.at("/operations/0/accuracy").asDouble(), 0);
        assertTrue(point.at("/operations/0/runs").asBoolean());

        assertEquals("false", point.get("outsideEveryTerritory").asText());
        JsonNode madrid =
                deployment.json(explain(ed50, "EPSG:4326", "40.42,-3.70")).at("/point/operations");
        assertEquals(
                madrid.toString(),
                List.of("true", "false"),
                madrid.findValuesAsText("runs").subList(0, 2));
        JsonNode outback =
                deployment.json(explain(ed50, "EPSG:4326", "-25,135")).get("point");
        assertEquals("[]", outback.get("operations").toString());
        assertTrue(outback.get("outsideEveryTerritory").asBoolean());
    }

    /** The height is by PROJ, with NSGI's quasi-geoid. */
    @Test
    public void anEsriPrjIsReadWithItsHeight() throws Exception {
        String prj =
                """
                PROJCS["RD_New",GEOGCS["GCS_Amersfoort",DATUM["D_Amersfoort",SPHEROID["Bessel_1841",6377397.155,299.1528128]],\
                PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Double_Stereographic"],\
                PARAMETER["False_Easting",155000.0],PARAMETER["False_Northing",463000.0],\
                PARAMETER["Central_Meridian",5.38763888888889],PARAMETER["Scale_Factor",0.9999079],\
                PARAMETER["Latitude_Of_Origin",52.1561605555556],UNIT["Meter",1.0]],\
                VERTCS["NAP",VDATUM["Normaal_Amsterdams_Peil"],PARAMETER["Vertical_Shift",0.0],\
                PARAMETER["Direction",1.0],UNIT["Meter",1.0]]""";
        JsonNode answer = deployment.json(explain("urn:ogc:def:crs:EPSG::4937", prj, "53.2189259189,6.5549637050,50"));
        boolean lacksGrid = answer.toString().matches(".*(MISSING|is not installed).*");
        assumeTrue(answer.toString(), !lacksGrid || Boolean.getBoolean("testdata.required"));
        assertEquals(answer.toString(), "UP", answer.at("/target/axes/2").asText());
        assertEquals(233000, answer.at("/point/result/0").asDouble(), 0.001);
        assertEquals(9.2414, answer.at("/point/result/2").asDouble(), 0.001);
    }

    @Test
    public void aProjStringIsRead() throws Exception {
        JsonNode answer =
                deployment.json(explain("+proj=utm +zone=31 +datum=WGS84", "urn:ogc:def:crs:EPSG::4326", "500000,0"));
        assertEquals(answer.toString(), 3, answer.at("/point/result/1").asDouble(), 1e-9);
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
