package org.trigpoint.geoserver.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.MultipleFailureException;
import org.junit.runners.model.Statement;

/** A workspace of one test's own. Whatever the test puts on the server through it is undone afterwards. */
final class Workspace extends Server implements TestRule {
    private static final String RED_DOT =
            """
            <StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"><NamedLayer><Name>dot</Name>
            <UserStyle><FeatureTypeStyle><Rule><PointSymbolizer><Graphic><Mark><WellKnownName>square</WellKnownName>
            <Fill><CssParameter name="fill">#FF0000</CssParameter></Fill></Mark><Size>4</Size></Graphic></PointSymbolizer>
            </Rule></FeatureTypeStyle></UserStyle></NamedLayer></StyledLayerDescriptor>""";

    final String name = "trigpoint_test_" + Long.toHexString(System.nanoTime());
    private final Deque<Callable<?>> undo = new ArrayDeque<>();
    private int layers;

    @Override
    public Statement apply(Statement test, Description description) {
        return new Statement() {
            @Override
            public void evaluate() throws Throwable {
                List<Throwable> failures = new ArrayList<>();
                try {
                    create();
                    test.evaluate();
                } catch (Throwable e) {
                    failures.add(e);
                }
                for (Callable<?> step : undo) {
                    try {
                        step.call();
                    } catch (Exception | AssertionError e) {
                        failures.add(e);
                    }
                }
                MultipleFailureException.assertEmpty(failures);
            }
        };
    }

    private void create() throws Exception {
        sendXml("POST", "rest/workspaces", "<workspace><name>" + name + "</name></workspace>");
        undo.push(() -> removeIfPresent("rest/resource/data/" + name));
        undo.push(() -> sendXml("DELETE", rest() + "?recurse=true", ""));
        send("POST", rest() + "/styles?name=dot", "application/vnd.ogc.sld+xml", RED_DOT.getBytes(UTF_8))
                .ok();
    }

    String rest() {
        return "rest/workspaces/" + name;
    }

    private Answer removeIfPresent(String path) throws Exception {
        Answer found = get(path + "?quietOnNotFound=true");
        return found.status() == 404 ? found : sendXml("DELETE", path, "");
    }

    /** Returns the new layer's full name. */
    String point(int crs, double... point) throws Exception {
        return publish(table(Store.PROPERTIES, crs, "POINT(" + join(" ", point) + ")"), crs, "FORCE_DECLARED");
    }

    String keptNative(String prj, int declared, double[] point) throws Exception {
        String table = newName();
        upload(table, "shp", "application/zip", SampleFiles.shapefile(table, prj, point));
        return publish(table, declared, "NONE");
    }

    /** Makes a store with one table of the same name, which has the columns {@code geom} and {@code label}. */
    String table(Store store, int crs, String... geometries) throws Exception {
        String table = newName();
        store.create(this, table, crs, List.of(geometries));
        return table;
    }

    private String newName() {
        return name.replace("trigpoint_test", "layer") + "_" + layers++;
    }

    void upload(String store, String format, String type, byte[] file) throws Exception {
        send("PUT", rest() + "/datastores/" + store + "/file." + format + "?configure=none", type, file)
                .ok();
    }

    /** Steps are undone in the reverse order. */
    void afterwards(Callable<?> step) {
        undo.push(step);
    }

    String publish(String table, int crs, String policy) throws Exception {
        return publish(table, table, crs, policy, bounds(-180, -90, 180, 90) + "<numDecimals>10</numDecimals>");
    }

    /** @param more elements of the feature type. GeoServer computes the bounds unless they are among them. */
    String publish(String table, String layer, int crs, String policy, String more) throws Exception {
        sendXml(
                "POST",
                rest() + "/datastores/" + table + "/featuretypes",
                """
                <featureType><name>%s</name><nativeName>%s</nativeName><srs>EPSG:%d</srs>
                <projectionPolicy>%s</projectionPolicy>%s</featureType>"""
                        .formatted(layer, table, crs, policy, more));
        sendXml(
                "PUT",
                rest() + "/layers/" + layer,
                "<layer><defaultStyle><name>" + name + ":dot</name></defaultStyle></layer>");
        return name + ":" + layer;
    }

    /** Each box is its least ordinates, and then its greatest. */
    static String bounds(double[] own, double[] degrees) {
        String box = "<minx>%s</minx><miny>%s</miny><maxx>%s</maxx><maxy>%s</maxy>";
        return "<nativeBoundingBox>" + box.formatted(own[0], own[1], own[2], own[3])
                + "</nativeBoundingBox><latLonBoundingBox>"
                + box.formatted(degrees[0], degrees[1], degrees[2], degrees[3])
                + "<crs>EPSG:4326</crs></latLonBoundingBox>";
    }

    static String bounds(double west, double south, double east, double north) {
        return bounds(new double[] {-1e7, -1e7, 1e7, 1e7}, new double[] {west, south, east, north});
    }

    String raster(int crs, double[] box) throws Exception {
        return raster(SampleFiles.geoTiff(crs, box, true));
    }

    String raster(byte[] geoTiff) throws Exception {
        String layer = "layer" + layers++;
        send("PUT", rest() + "/coveragestores/" + layer + "/file.geotiff", "image/tiff", geoTiff)
                .ok();
        return name + ":" + layer;
    }

    /** The server sees the file at its next reset. Any file of that name is put back afterwards. */
    void putInUserProjections(String file, byte[] content) throws Exception {
        String folder = "rest/resource/user_projections";
        String path = folder + "/" + file;
        boolean hadFolder = get(folder + "?quietOnNotFound=true").status() != 404;
        Answer before = get(path + "?quietOnNotFound=true");
        byte[] previous = before.status() == 404 ? null : before.ok().body();
        undo.push(() -> {
            if (previous == null) {
                removeIfPresent(hadFolder ? path : folder);
            } else {
                send("PUT", path, "application/octet-stream", previous).ok();
            }
            return reset();
        });
        send("PUT", path, "application/octet-stream", content).ok();
    }

    /** Skips the test for want of the country's grids: the first is for positions, the second for heights. */
    void needGrids(Place place, int count) throws Exception {
        if (place == Place.BE) {
            for (String name : List.of("be_ign_bd72lb72_etrs89lb08.tif", "be_ign_hBG18.tif")
                    .subList(0, count)) {
                Path file = Path.of(System.getProperty("testdata.dir", ""), "world", "grids", name);
                need(file.toString(), Files.exists(file));
                putInUserProjections(name, Files.readAllBytes(file));
            }
            reset();
        } else if (place != Place.IE) {
            JsonNode grids = get("rest/trigpoint").json().at("/countries/" + place.ordinal() + "/grids");
            for (int k = 0; k < count; k++) {
                need(
                        grids.path(k).toString(),
                        !grids.path(k).path("state").asText().equals("MISSING"));
            }
        }
    }

    static void need(String what, boolean present) {
        assumeTrue("Lacks " + what, present || Boolean.getBoolean("testdata.required"));
        assertTrue("Lacks " + what, present);
    }

    Answer reset() throws Exception {
        return sendXml("POST", "rest/reset", "");
    }

    /** WFS 1.0.0 and codes of this form put east first. */
    Answer features(String layer, int crs, String more) throws Exception {
        return get("wfs?service=WFS&version=1.0.0&request=GetFeature&outputFormat=application/json&typeName=" + layer
                + "&srsName=EPSG:" + crs + more);
    }

    double[] position(String layer, int crs) throws Exception {
        return coordinates(features(layer, crs, "").json(), 0);
    }

    /** How many features the further parameters select, which the total that WFS states must agree with. */
    int count(String layer, String more) throws Exception {
        JsonNode found = features(layer, 4326, more).json();
        assertEquals(
                more, found.get("features").size(), found.get("totalFeatures").asInt());
        return found.get("features").size();
    }

    static double[] coordinates(JsonNode collection, int feature) {
        JsonNode point = collection.requiredAt("/features/" + feature + "/geometry/coordinates");
        return IntStream.range(0, point.size())
                .mapToDouble(k -> point.get(k).asDouble())
                .toArray();
    }

    static String join(String separator, double... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> BigDecimal.valueOf(number).toPlainString())
                .collect(Collectors.joining(separator));
    }
}
