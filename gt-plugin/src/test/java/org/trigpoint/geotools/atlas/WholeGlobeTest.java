package org.trigpoint.geotools.atlas;

import static java.lang.Math.PI;
import static java.lang.Math.copySign;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.geotools.atlas.Case.distance;
import static org.trigpoint.geotools.atlas.Case.tried;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.Test;
import org.trigpoint.geodesy.atlas.Atlas;
import org.trigpoint.geodesy.atlas.Design;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.Truth;

/** Every projection of the atlas over the whole globe. {@code -Datlas.points=5000} is the full sweep. */
public class WholeGlobeTest {
    private static final int POINTS = Integer.getInteger("atlas.points", 200);

    @Test
    public void everyProjectionHasACase() {
        String cases = Case.all().stream().map(Case::definition).collect(Collectors.joining(" "));
        for (Design design : Atlas.designs()) {
            assertTrue(design.proj(), cases.contains("proj=" + design.proj() + " "));
        }
    }

    @Test
    public void placesGoWhereProjPutsThemAndComeBack() {
        double[][] places = Case.places(POINTS);
        double[] input = Stream.of(places)
                .flatMapToDouble(p -> Arrays.stream(Arrays.copyOf(p, 3)))
                .toArray();
        Case.assertEach(Case.all(), each -> {
            MathTransform projection = each.projection();
            double[] byProj = Proj.pipelineOrNaN(each.definition(), input);
            int theirs = 0;
            int ours = 0;
            for (int k = 0; k < places.length; k++) {
                double[] point = tried(projection, places[k]);
                theirs += Double.isNaN(byProj[3 * k]) ? 0 : 1;
                if (point != null) {
                    ours++;
                    String where = Arrays.toString(places[k]);
                    // A million kilometres out, the last figure of the place is worth more than a millimetre.
                    double tolerance = max(each.tolerance(), 1e-12 * hypot(point[0], point[1]));
                    double[] expected = Arrays.copyOfRange(byProj, 3 * k, 3 * k + 2);
                    assertEquals(where, 0, distance(asProjHasIt(each, point), expected), tolerance);
                    double[] back = Crs.apply(projection.inverse(), point);
                    assertEquals(
                            "back to " + where,
                            0,
                            Truth.metres(DefaultGeographicCRS.WGS84, places[k], back),
                            Crs.MILLIMETRE);
                }
            }
            assertTrue(ours + " of " + theirs, ours > 0 && ours >= each.share() * theirs);
        });
    }

    /** Van der Grinten's second, with the 1e-10 that PROJ adds to the square of y. */
    private static double[] asProjHasIt(Case each, double[] point) {
        double y = copySign(hypot(point[1], 1e-5 * PI * 6_378_137), point[1]);
        return each.proj().equals("vandg2") ? new double[] {point[0], y} : point;
    }

    /** The published formulas, worked to 60 figures. In doubles, as in PROJ, they are 1.2 mm off here. */
    @Test
    public void vanDerGrintenKeepsItsFiguresBesideTheOrigin() throws Exception {
        MathTransform projection = new Case("+proj=vandg +ellps=GRS80", 1, 0).projection();
        assertArrayEquals(
                new double[] {232154.649537, 43718.707884},
                Crs.apply(projection, 2.0854906261117776, 0.39272985035451313),
                1e-6);
    }

    /** The poles, the equator, the antimeridian and the cuts. Some of those are lines on the map, so it is the judge. */
    @Test
    public void theEdgesAreOnTheMap() {
        Case.assertEach(Case.all(), each -> {
            MathTransform projection = each.projection();
            for (double longitude : new double[] {-180, -100, -90, -40, 0, 1e-7, 45, 90, 180}) {
                for (double latitude : new double[] {-90, -89.999, -45, 0, 1e-7, 60, 90}) {
                    double[] point = tried(projection, longitude, latitude);
                    double[] place = point == null ? null : tried(projection.inverse(), point);
                    assertTrue(longitude + " " + latitude, point == null || place != null);
                }
            }
        });
    }

    @Test
    public void aPointOffTheMapIsGivenNoPlace() {
        Case.assertEach(Case.all(), each -> {
            MathTransform projection = each.projection();
            Random random = new Random(2);
            double size = each.proj().equals("calcofi") ? 500 : 2.5e7;
            int answers = 0;
            for (int k = 0; k < POINTS / 2; k++) {
                double reach = k % 2 == 0 ? size : size / 5;
                double[] point = {
                    random.nextDouble(-reach, reach) + (each.proj().equals("lsat") ? size : 0),
                    random.nextDouble(-reach, reach)
                };
                double[] place = tried(projection.inverse(), point);
                if (place != null) {
                    answers++;
                    assertEquals(Arrays.toString(point), 0, distance(point, Crs.apply(projection, place)), 0.01);
                }
            }
            assertTrue(answers > 0);
        });
    }

    @Test
    public void projsAnswersAreOurs() throws Exception {
        List<Truth.Row> rows = new ArrayList<>(Truth.read("projections.tsv"));
        int all = rows.size();
        // PROJ ignores leac's +lat_2, which we refuse. Its vandg2 is 6 mm off there, for the reason above.
        rows.removeIf(row -> row.note().equals("leac") || row.note().equals("vandg2"));
        assertTrue(rows.size() >= 0.98 * all);
        Truth.assertAll(rows, Truth.Row::forwardFault);
        // The table rounds a CalCOFI station to a metre.
        rows.removeIf(row -> row.note().equals("calcofi"));
        Truth.assertAll(rows, Truth.Row::inverseFault);
    }
}
