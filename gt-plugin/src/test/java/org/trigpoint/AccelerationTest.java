package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.of;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.Projection;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.renderer.crs.ProjectionHandler;
import org.geotools.renderer.crs.ProjectionHandlerFinder;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Rule;
import org.junit.Test;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.trigpoint.geotools.Stock;
import org.trigpoint.provider.OfficialOperationFactory;
import org.trigpoint.testing.AsInProduction;
import org.trigpoint.testing.Crs;

/** With -Dtrigpoint.accelerate=true, nothing but the last bits and the speed may change. */
public class AccelerationTest {
    private static final String PROPERTY = "trigpoint.accelerate";
    private static final double TOLERANCE = 0.05e-3;

    /** A CRS, and a place in its area. Among them are grads, feet, a Helmert shift, a pole and the antimeridian. */
    private record Place(String crs, double longitude, double latitude) {}

    private static final List<Place> PLACES = List.of(
            new Place("25832", 10, 51),
            new Place("2154", 2, 47),
            new Place("3035", 10, 52),
            new Place("26918", -75, 41),
            new Place("2263", -74, 41),
            new Place("4901", 2, 47),
            new Place("2100", 24, 38),
            new Place("3413", -45, 80),
            new Place("3460", 179.5, -17));

    @Rule
    public final AsInProduction production = new AsInProduction();

    @BeforeClass
    public static void switchOn() {
        System.setProperty(PROPERTY, "true");
        Trigpoint.reloadGrids();
    }

    @AfterClass
    public static void switchOff() {
        System.clearProperty(PROPERTY);
        Trigpoint.reloadGrids();
    }

    private static CoordinateOperation unaccelerated(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws Exception {
        return new Stock(null).operation(source, target);
    }

    private static double[] around(Place place, String crs) throws Exception {
        Random random = new Random(place.crs.hashCode());
        double[] points = new double[600];
        for (int i = 0; i < points.length; i += 2) {
            points[i] = Math.IEEEremainder(place.longitude + random.nextDouble(-3, 3), 360);
            points[i + 1] = place.latitude + random.nextDouble(-3, 3);
        }
        return apply(Trigpoint.stockTransform(of("4326", true), of(crs)), points);
    }

    private static void assertAccelerated(MathTransform quick, String source, String target, double[] points)
            throws Exception {
        double[] expected = apply(Trigpoint.stockTransform(of(source), of(target)), points);
        double[] actual = apply(quick, points);
        int moved = 0;
        for (int i = 0; i < points.length; i += 2) {
            double[] one = Arrays.copyOfRange(expected, i, i + 2);
            double[] other = Arrays.copyOfRange(actual, i, i + 2);
            Crs.assertNear(source + " to " + target, of(target), one, other, TOLERANCE);
            assertArrayEquals("Alone", other, apply(quick, points[i], points[i + 1]), 0);
            moved += Arrays.equals(one, other) ? 0 : 1;
        }
        assertTrue(source + " to " + target + ": tiles served " + moved, moved > 0.35 * points.length);
    }

    @Test
    public void pairsAreWithinToleranceBothWays() throws Exception {
        for (Place place : PLACES) {
            for (String other : List.of("3857", "4326")) {
                if (!Trigpoint.explain(of(place.crs), of(other)).official()) {
                    MathTransform there = CRS.findMathTransform(of(place.crs), of(other), true);
                    assertAccelerated(there, place.crs, other, around(place, place.crs));
                    MathTransform back = CRS.findMathTransform(of(other), of(place.crs), true);
                    assertAccelerated(back, other, place.crs, around(place, other));
                }
            }
        }
    }

    @Test
    public void laterGeoToolsGetsItThroughTheOtherWayIn() throws Exception {
        OfficialOperationFactory factory = new OfficialOperationFactory();
        for (int request = 0; request < 2; request++) {
            CoordinateOperation found = factory.findFromDatabase(of("25832"), of("3857"), 1)
                    .iterator()
                    .next();
            assertAccelerated(found.getMathTransform(), "25832", "3857", around(PLACES.get(0), "25832"));
        }
        CoordinateOperation swap = factory.findFromDatabase(of("4326"), of("4326", true), 1)
                .iterator()
                .next();
        assertTrue(swap.getMathTransform() instanceof LinearTransform);
    }

    @Test
    public void theOperationIsDescribedAsBefore() throws Exception {
        for (List<String> pair : List.of(List.of("2100", "3857"), List.of("4258", "25832"))) {
            CoordinateOperation stock = unaccelerated(of(pair.get(0), true), of(pair.get(1)));
            CoordinateOperation quick =
                    CRS.getCoordinateOperationFactory(false).createOperation(of(pair.get(0), true), of(pair.get(1)));
            assertFalse(stock.getMathTransform().equals(quick.getMathTransform()));
            assertEquals(stock.getName(), quick.getName());
            assertEquals(stock.getDomainOfValidity(), quick.getDomainOfValidity());
            assertEquals(
                    AbstractCoordinateOperation.getAccuracy(stock), AbstractCoordinateOperation.getAccuracy(quick), 0);
            assertEquals(stock instanceof Projection, quick instanceof Projection);
        }
        assertTrue(CRS.findMathTransform(of("4326"), of("4326", true)) instanceof LinearTransform);
    }

    @Test
    public void whatIsStoredIsGeoToolsOwn() throws Exception {
        for (String source : List.of("25832", "4258", "4326")) {
            MathTransform quick = Crs.between(source, "3857");
            MathTransform stock = Trigpoint.stockTransform(of(source), of("3857"));
            double[] points = around(PLACES.get(0), source);
            MathTransform parsed =
                    ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(quick.toWKT());
            assertArrayEquals(apply(stock, points), apply(parsed, points), 1e-6);
            assertSame(quick.inverse(), quick.inverse());
            assertEquals(quick, quick.inverse().inverse());
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(Crs.between("4326", "32632"));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertEquals(Trigpoint.stockTransform(of("4326"), of("32632")), in.readObject());
        }
    }

    @Test
    public void aRefusalIsGeoToolsOwnAndCostsNoOtherPoint() throws Exception {
        MathTransform stock = Trigpoint.stockTransform(of("4326"), of("3857"));
        double[] points = {50, 10, 90, 10, 51, 11};
        TransformException expected = assertThrows(TransformException.class, () -> apply(stock, points));
        MathTransform quick = Crs.between("4326", "3857");
        TransformException actual =
                assertThrows(TransformException.class, () -> quick.transform(points, 0, points, 0, 3));
        assertEquals(expected.toString(), actual.toString());
        assertTrue(Double.isNaN(points[2]));
        assertArrayEquals(apply(stock, 51, 11), Arrays.copyOfRange(points, 4, 6), TOLERANCE);
    }

    /** What StreamingRenderer does with a geometry. */
    private static Geometry drawn(Geometry shape, String layer, ReferencedEnvelope view, MathTransform transform)
            throws Exception {
        ProjectionHandler handler = ProjectionHandlerFinder.getHandler(view, of(layer, true), true);
        Geometry cut = handler.preProcess(shape.copy());
        return handler.postProcess(transform.inverse(), JTS.transform(cut, handler.getRenderingTransform(transform)));
    }

    @Test
    public void theRendererDrawsTheSameAtTheAntimeridian() throws Exception {
        Geometry world = Densifier.densify(JTS.toGeometry(new Envelope(-180, 180, -70, 70)), 20);
        Geometry fiji = Densifier.densify(JTS.toGeometry(new Envelope(1.9e6, 2.3e6, 3.9e6, 4.1e6)), 30_000);
        ReferencedEnvelope degrees = new ReferencedEnvelope(-200, 200, -80, 80, of("4326", true));
        ReferencedEnvelope mercator = new ReferencedEnvelope(-2.2e7, 2.2e7, -1e7, 1e7, of("3857"));
        ReferencedEnvelope europe = new ReferencedEnvelope(0, 9e6, 0, 7e6, of("3035", true));
        for (String layer : List.of("4121", "4269", "3460")) {
            for (ReferencedEnvelope view :
                    layer.equals("3460") ? List.of(degrees, mercator) : List.of(degrees, mercator, europe)) {
                CoordinateReferenceSystem map = view.getCoordinateReferenceSystem();
                Geometry shape = layer.equals("3460") ? fiji : world;
                Geometry expected = drawn(shape, layer, view, Trigpoint.stockTransform(of(layer, true), map));
                Geometry actual = drawn(shape, layer, view, CRS.findMathTransform(of(layer, true), map, true));
                assertTrue(layer + " on " + map.getName(), expected.equalsExact(actual, view == degrees ? 1e-9 : 1e-4));
            }
        }
    }

    @Test
    public void theRendererKeepsTheSpeedWhereTheAntimeridianCannotMatter() throws Exception {
        ReferencedEnvelope view = new ReferencedEnvelope(0, 2e6, 5e6, 8e6, of("3857"));
        MathTransform quick = Crs.between("2100", "3857");
        assertSame(
                quick,
                ProjectionHandlerFinder.getHandler(view, of("2100"), true).getRenderingTransform(quick));
    }
}
