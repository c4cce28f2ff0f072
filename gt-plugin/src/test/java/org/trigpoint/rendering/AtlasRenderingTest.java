package org.trigpoint.rendering;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.processing.Operations;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.renderer.crs.ProjectionHandler;
import org.geotools.renderer.crs.ProjectionHandlerFinder;
import org.junit.Test;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.trigpoint.Trigpoint;

/** The steps that StreamingRenderer takes, which is itself not on Maven Central. */
public class AtlasRenderingTest {
    private static final int SQUARE = 45;
    private static final CoordinateReferenceSystem WGS84 = DefaultGeographicCRS.WGS84;

    private static ReferencedEnvelope view(String proj, double halfWidth, double halfHeight) throws Exception {
        return new ReferencedEnvelope(
                -halfWidth, halfWidth, -halfHeight, halfHeight, Trigpoint.parseCrs("+proj=" + proj + " +datum=WGS84"));
    }

    /** The squares of a graticule that the query finds, each with its place on the globe. */
    private static Map<Envelope, Geometry> drawn(ReferencedEnvelope view) throws Exception {
        ProjectionHandler handler = ProjectionHandlerFinder.getHandler(view, WGS84, true);
        MathTransform toMap = CRS.findMathTransform(WGS84, view.getCoordinateReferenceSystem());
        List<ReferencedEnvelope> queries = handler.getQueryEnvelopes();
        Map<Envelope, Geometry> drawn = new HashMap<>();
        for (int west = -180; west < 180; west += SQUARE) {
            for (int south = -90; south < 90; south += SQUARE) {
                Envelope square = new Envelope(west, west + SQUARE, south, south + SQUARE);
                Geometry cut = handler.preProcess(Densifier.densify(JTS.toGeometry(square), 1));
                if (cut != null && queries.stream().anyMatch(square::intersects)) {
                    drawn.put(square, JTS.transform(cut, toMap));
                }
            }
        }
        return drawn;
    }

    /** Each point of the view is under the square of the place that it shows and no other; but an edge may lose a degree. */
    private static void assertShowsTheGlobe(String proj, double halfWidth, double halfHeight) throws Exception {
        ReferencedEnvelope view = view(proj, halfWidth, halfHeight);
        MathTransform toGlobe = CRS.findMathTransform(view.getCoordinateReferenceSystem(), WGS84);
        Map<Envelope, Geometry> drawn = drawn(view);
        Random random = new Random(1);
        int onMap = 0;
        int covered = 0;
        for (int k = 0; k < 300; k++) {
            Coordinate point = new Coordinate(
                    random.nextDouble(-halfWidth, halfWidth), random.nextDouble(-halfHeight, halfHeight));
            Point2D place = Samples.through(toGlobe, point.x, point.y);
            onMap += Double.isNaN(place.getX()) ? 0 : 1;
            for (Map.Entry<Envelope, Geometry> square : drawn.entrySet()) {
                if (SimplePointInAreaLocator.isContained(point, square.getValue())) {
                    covered++;
                    assertTrue(proj + " at " + place, square.getKey().contains(place.getX(), place.getY()));
                }
            }
        }
        assertTrue(proj + ": " + covered + " of " + onMap, onMap > 50 && covered >= 0.98 * onMap);
    }

    @Test
    public void worldMapsAreCutAtTheirSeamsAndHorizons() throws Exception {
        for (String proj : List.of(
                "natearth",
                "hammer +lon_0=150",
                "patterson +lon_0=-70.5",
                "igh_o +lon_0=-160",
                "healpix",
                "ob_tran +o_proj=hammer +o_lat_p=45 +o_lon_p=-90 +lon_0=-90")) {
            assertShowsTheGlobe(proj, 2.1e7, 1.2e7);
        }
        assertShowsTheGlobe("nsper +h=35800000 +lat_0=40", 7e6, 7e6);
    }

    @Test
    public void aTileAsksForItsPartAlone() throws Exception {
        assertShowsTheGlobe("airy +lat_0=90", 2e6, 2e6);
        assertShowsTheGlobe("wag7 +lon_0=180", 2e6, 2e6);
        assertEquals(2, drawn(view("natearth +lon_0=20", 1e6, 1e6)).size());
    }

    @Test
    public void aRasterIsResampledFromARotatedPole() throws Exception {
        ReferencedEnvelope bounds = view("ob_tran +o_proj=longlat +o_lat_p=39.25 +lon_0=18", 25, 20);
        BufferedImage columns = new BufferedImage(250, 200, BufferedImage.TYPE_BYTE_GRAY);
        for (int k = 0; k < 250 * 200; k++) {
            columns.getRaster().setSample(k % 250, k / 250, 0, k % 250);
        }
        GridCoverage2D rotated = new GridCoverageFactory().create("columns", columns, bounds);
        GridCoverage2D plain = (GridCoverage2D) Operations.DEFAULT.resample(rotated, WGS84);
        // PROJ puts Munich at a rotated longitude of -4.27316.
        assertEquals((25 - 4.27316) * 5, plain.evaluate((Point2D) new Point2D.Double(11.6, 48.1), new int[1])[0], 2);
    }
}
