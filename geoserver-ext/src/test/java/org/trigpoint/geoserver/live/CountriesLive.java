package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Each country's CRS through WFS and WMS: national data for the world, and the world's data in the national CRS. */
@RunWith(Parameterized.class)
public class CountriesLive {
    /** The sides of maps, in metres. */
    private static final double[] SIDES = {0.02, 2, 200, 20_000, 2_000_000};

    /** A symbol snaps to whole pixels, and GeoServer lets a raster's warp be a third of one off. */
    private static final double PIXELS = 1.5;

    @Rule
    public final Workspace workspace = new Workspace();

    @Parameterized.Parameter
    public Place place;

    private record Direction(int stored, int asked) {}

    @Parameterized.Parameters(name = "{0}")
    public static Object[] places() {
        return Place.values();
    }

    @Before
    public void needGrid() throws Exception {
        workspace.needGrids(place, 1);
    }

    private List<Direction> directions() {
        return List.of(
                new Direction(place.code, 4326),
                new Direction(place.code, 3857),
                new Direction(4326, place.code),
                new Direction(3857, place.code));
    }

    private String pointIn(int crs) throws Exception {
        return workspace.point(crs, place.in(crs));
    }

    @Test
    public void json() throws Exception {
        for (Direction way : directions()) {
            place.assertAt("JSON", way.asked, workspace.position(pointIn(way.stored), way.asked));
        }
    }

    @Test
    public void gml() throws Exception {
        String layer = pointIn(place.code);
        for (String version : List.of("1.1.0", "2.0.0")) {
            double[] northFirst = Gml.position(workspace, version, layer, 4258);
            place.assertAt("WFS " + version, 4258, new double[] {northFirst[1], northFirst[0]});
        }
    }

    @Test
    public void aBoxInAnotherCrsSelectsToTheCentimetre() throws Exception {
        for (Direction way : directions()) {
            String layer = pointIn(way.stored);
            for (double east : new double[] {0, 0.04}) {
                String box = "&bbox=" + Workspace.join(",", place.box(way.asked, 0.02, east)) + ",EPSG:" + way.asked;
                JsonNode found = workspace.features(layer, way.asked, box).json();
                assertEquals(way + box, east == 0 ? 1 : 0, found.get("features").size());
            }
        }
    }

    @Test
    public void anInsertInEtrs89IsStoredInTheNationalCrs() throws Exception {
        String layer = workspace.point(place.code, place.in(place.code)[0] + 100, place.in(place.code)[1]);
        double[] point = place.in(4258);
        Gml.transact(
                workspace,
                "<Insert><%s><%s:geom><gml:Point srsName='urn:ogc:def:crs:EPSG::4258'><gml:pos>%s</gml:pos></gml:Point></%2$s:geom></%1$s></Insert>"
                        .formatted(layer, workspace.name, Workspace.join(" ", point[1], point[0])));
        JsonNode stored = workspace.features(layer, place.code, "").json();
        place.assertAt("the insert", place.code, Workspace.coordinates(stored, 1));
    }

    @Test
    public void vectorMaps() throws Exception {
        for (Direction way : directions()) {
            String layer = pointIn(way.stored);
            for (double side : SIDES) {
                assertDrawn(layer, way.asked, side);
            }
            assertOnTheGlobe(layer, way.asked, 0);
        }
    }

    @Test
    public void rasterMaps() throws Exception {
        for (Direction way : directions()) {
            for (double side : new double[] {0.02, 200, 200_000}) {
                assertDrawn(workspace.raster(way.stored, place.box(way.stored, side, 0)), way.asked, side);
            }
            // On the globe, stock GeoServer reads as few as two pixels of a raster, and may cut part of it off. What is
            // left must lie within the raster's outline.
            byte[] plain = SampleFiles.geoTiff(way.stored, place.box(way.stored, 900_000, 0), false);
            assertOnTheGlobe(workspace.raster(plain), way.asked, 450_000);
        }
    }

    @Test
    public void featureInfo() throws Exception {
        for (Direction way : directions()) {
            String vector = pointIn(way.stored);
            JsonNode hit = view(vector, way.asked, 1, 0).featuresAtCentre();
            place.assertAt("feature info", way.asked, Workspace.coordinates(hit, 0));
            JsonNode miss = view(vector, way.asked, 1, 0.1).featuresAtCentre();
            assertEquals(0, miss.get("features").size());

            String raster = workspace.raster(way.stored, place.box(way.stored, 0.06, 0));
            JsonNode pixel = view(raster, way.asked, 0.06, 0).featuresAtCentre();
            assertEquals(
                    way + " " + pixel,
                    255,
                    pixel.at("/features/0/properties/RED_BAND").asInt());
        }
    }

    private MapView view(String layer, int crs, double side, double east) {
        return new MapView(workspace, layer, crs, place.box(crs, side, east));
    }

    private void assertDrawn(String layer, int crs, double side) throws Exception {
        view(layer, crs, side, 0).assertRedAt(place.in(crs), PIXELS + place.tolerance / side * MapView.SIZE);
    }

    private void assertOnTheGlobe(String layer, int crs, double metres) throws Exception {
        double[] globe = crs == 4326 ? new double[] {-180, -90, 180, 90} : new double[] {-2e7, -2e7, 2e7, 2e7};
        double metresPerPixel = (globe[2] - globe[0]) * place.metresPerUnit(crs)[0] / MapView.SIZE;
        new MapView(workspace, layer, crs, globe).assertRedAt(place.in(crs), Math.max(PIXELS, metres / metresPerPixel));
    }
}
