package org.trigpoint;

import static org.junit.Assert.assertEquals;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.of;

import java.util.List;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.renderer.crs.ProjectionHandler;
import org.geotools.renderer.crs.ProjectionHandlerFinder;
import org.junit.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A polygon from one side of the antimeridian to the other keeps its width, as GeoTools' renderer draws it. */
public class WorldMapTest {
    private static final List<String> COVERED = List.of("4277", "4289", "4314", "4156", "4300");

    /** What StreamingRenderer does with each geometry. */
    private static Geometry drawn(String layer, String map, double latitude) throws Exception {
        ReferencedEnvelope view = new ReferencedEnvelope(-20, 30, 40, 65, of(map, true));
        ProjectionHandler handler = ProjectionHandlerFinder.getHandler(view, of(layer, true), true);
        MathTransform transform = CRS.findMathTransform(of(layer, true), of(map, true));
        Geometry world = handler.preProcess(JTS.toGeometry(new Envelope(-180, 180, -latitude, latitude)));
        return handler.postProcess(transform.inverse(), JTS.transform(world, handler.getRenderingTransform(transform)));
    }

    @Test
    public void aPolygonRoundTheWorldCoversTheMap() throws Exception {
        Geometry view = JTS.toGeometry(new Envelope(-10, 20, 45, 60));
        for (String covered : COVERED) {
            // The last two are third datums, with legs of their own.
            for (String other : List.of("4326", "4313", "4149")) {
                for (double latitude : new double[] {80, 89}) {
                    for (List<String> pair : List.of(List.of(other, covered), List.of(covered, other))) {
                        double covers = drawn(pair.get(0), pair.get(1), latitude)
                                .buffer(0)
                                .intersection(view)
                                .getArea();
                        assertEquals(pair + " to latitude " + latitude, view.getArea(), covers, 1e-6);
                    }
                }
            }
        }
    }

    /** At a pole a shift swings the longitude anywhere, in stock too, and the renderer repeats the map to each side. */
    @Test
    public void aPolygonThatReachesThePolesKeepsItsWidth() throws Exception {
        for (String covered : COVERED) {
            for (String other : List.of("4326", "4313", "4149", "4275")) {
                for (List<String> pair : List.of(List.of(other, covered), List.of(covered, other))) {
                    double[] corners = apply(
                            CRS.findMathTransform(of(pair.get(0), true), of(pair.get(1), true)),
                            -180,
                            89.99,
                            180,
                            89.99,
                            -180,
                            -90,
                            180,
                            -90);
                    assertEquals(pair.toString(), 360, corners[2] - corners[0], 1e-3);
                    assertEquals(pair.toString(), 360, corners[6] - corners[4], 1e-3);
                }
            }
            Geometry view = JTS.toGeometry(new Envelope(-10, 20, 45, 60));
            for (Geometry world : List.of(drawn("4326", covered, 90), drawn(covered, "4326", 90))) {
                assertEquals(
                        covered,
                        view.getArea(),
                        world.buffer(0).intersection(view).getArea(),
                        1e-6);
            }
        }
    }

    @Test
    public void aPointStaysOnItsSideOfTheAntimeridian() throws Exception {
        for (String covered : COVERED) {
            MathTransform transform = CRS.findMathTransform(of("4326", true), of(covered, true));
            for (double longitude : new double[] {-180, 180}) {
                double[] there = apply(transform, longitude, 30);
                assertEquals(covered, longitude, there[0], 0.02);
                assertEquals(covered, longitude, apply(transform.inverse(), there)[0], 1e-7);
            }
        }
    }
}
