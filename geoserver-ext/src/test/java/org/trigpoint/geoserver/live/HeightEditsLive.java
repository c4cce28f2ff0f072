package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Transactions on layers in a compound CRS store the right height, or nothing at all. */
@RunWith(Parameterized.class)
public class HeightEditsLive {
    private static final double[] ATLANTIC = {-30, 45, 50};

    @Rule
    public final Workspace workspace = new Workspace();

    private final Benchmark mark;
    private final Store store;
    private String layer;

    public HeightEditsLive(Benchmark mark, Store store) {
        this.mark = mark;
        this.store = store;
    }

    @Parameterized.Parameters(name = "{0} in {1}")
    public static Object[][] layers() {
        return new Object[][] {
            {Benchmark.GB, Store.POSTGIS}, {Benchmark.NL, Store.PROPERTIES}, {Benchmark.NL_IN_DEGREES, Store.POSTGIS}
        };
    }

    @Before
    public void publish() throws Exception {
        workspace.needGrids(mark.place(), 2);
        layer = workspace.publish(
                workspace.table(store, mark.compound(), "POINT(1 2 3)"), mark.compound(), "FORCE_DECLARED");
    }

    @Test
    public void anInsertIsConverted() throws Exception {
        double[] gnss = mark.gnss();
        List<String> points = List.of(
                Gml.point(4937, gnss),
                Gml.point(4979, gnss),
                Gml.point(4937, gnss[1], gnss[0], gnss[2]).replace("EPSG:", "urn:ogc:def:crs:EPSG::"),
                Gml.point(mark.compound(), mark.place().at(mark.plan(), mark.height())));
        Gml.transact(
                workspace,
                points.stream().map(point -> Gml.insert(layer, point)).collect(Collectors.joining()));
        JsonNode added = workspace
                .features(layer, mark.compound(), "&cql_filter=label+IS+NULL")
                .json();
        for (int k = 0; k < points.size(); k++) {
            mark.assertStored(points.get(k), Workspace.coordinates(added, k));
        }
    }

    @Test
    public void anUpdateIsConverted() throws Exception {
        Gml.transact(workspace, Gml.update(layer, Gml.point(4937, mark.gnss())));
        mark.assertStored("update", workspace.position(layer, mark.compound()));
    }

    @Test
    public void aReplacementIsConverted() throws Exception {
        workspace.sendXml(
                "POST",
                "wfs",
                """
                <Transaction service="WFS" version="2.0.0" xmlns="http://www.opengis.net/wfs/2.0" xmlns:%s="http://%1$s"
                xmlns:fes="http://www.opengis.net/fes/2.0" xmlns:gml="http://www.opengis.net/gml/3.2"><Replace>
                <%s><%1$s:geom>%s</%1$s:geom></%2$s><fes:Filter><fes:PropertyIsEqualTo>
                <fes:ValueReference>label</fes:ValueReference><fes:Literal>row0</fes:Literal>
                </fes:PropertyIsEqualTo></fes:Filter></Replace></Transaction>"""
                        .formatted(workspace.name, layer, Gml.point(4937, mark.gnss())));
        mark.assertStored("replace", workspace.position(layer, mark.compound()));
    }

    @Test
    public void aGeometryThatWouldLackAHeightUndoesTheWholeTransaction() throws Exception {
        Map<String, String> causes = Map.of(
                Gml.point(4937, ATLANTIC), "outside the height model at (-30.0 45.0)",
                Gml.point(4326, mark.place().in(4326)), "no height",
                Gml.point(mark.plan(), mark.place().in(mark.plan())), "no height");
        String sound = Gml.insert(layer, Gml.point(4937, mark.gnss()));
        for (Map.Entry<String, String> bad : causes.entrySet()) {
            for (String action : List.of(Gml.insert(layer, bad.getKey()), Gml.update(layer, bad.getKey()))) {
                String answer = Gml.attempt(workspace, sound + action);
                assertTrue(answer, answer.contains("ExceptionReport") && answer.contains(bad.getValue()));
            }
        }
        assertEquals(1, workspace.count(layer, ""));
        assertArrayEquals(new double[] {1, 2, 3}, workspace.position(layer, mark.compound()), 1e-9);
    }
}
