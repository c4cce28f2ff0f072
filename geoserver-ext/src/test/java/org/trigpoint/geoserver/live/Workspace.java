package org.trigpoint.geoserver.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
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

    private String rest() {
        return "rest/workspaces/" + name;
    }

    private Answer removeIfPresent(String path) throws Exception {
        Answer found = get(path + "?quietOnNotFound=true");
        return found.status() == 404 ? found : sendXml("DELETE", path, "");
    }

    /** Returns the new layer's full name. */
    String point(int crs, double... point) throws Exception {
        String layer = "layer" + layers++;
        String table = "_=geom:Point:srid=" + crs + "\nfirst=POINT(" + join(" ", point) + ")\n";
        byte[] zip = SampleFiles.zip(Map.of(layer + ".properties", table.getBytes(UTF_8)));
        return publish(layer, "properties", zip, crs, "FORCE_DECLARED");
    }

    String keptNative(String prj, int declared, double[] point) throws Exception {
        String layer = "layer" + layers++;
        return publish(layer, "shp", SampleFiles.shapefile(layer, prj, point), declared, "NONE");
    }

    /** The bounds are given, since GeoServer cannot read back the 3D ones that it would work out. */
    private String publish(String layer, String format, byte[] zip, int crs, String policy) throws Exception {
        String store = rest() + "/datastores/" + layer;
        send("PUT", store + "/file." + format + "?configure=none", "application/zip", zip)
                .ok();
        sendXml(
                "POST",
                store + "/featuretypes",
                """
                <featureType><name>%s</name><srs>EPSG:%d</srs><projectionPolicy>%s</projectionPolicy>
                <nativeBoundingBox><minx>-1e7</minx><maxx>1e7</maxx><miny>-1e7</miny><maxy>1e7</maxy></nativeBoundingBox>
                <latLonBoundingBox><minx>-180</minx><maxx>180</maxx><miny>-90</miny><maxy>90</maxy><crs>EPSG:4326</crs>
                </latLonBoundingBox><numDecimals>10</numDecimals></featureType>"""
                        .formatted(layer, crs, policy));
        sendXml(
                "PUT",
                rest() + "/layers/" + layer,
                "<layer><defaultStyle><name>" + name + ":dot</name></defaultStyle></layer>");
        return name + ":" + layer;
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
