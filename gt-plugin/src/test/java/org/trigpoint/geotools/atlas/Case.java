package org.trigpoint.geotools.atlas;

import static java.lang.Math.hypot;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.projection.ProjectionException;
import org.trigpoint.Trigpoint;
import org.trigpoint.geodesy.atlas.Tsv;
import org.trigpoint.testing.Crs;

/** A row of {@code cases.tsv}. */
record Case(String definition, double share, double tolerance) {
    static List<Case> all() {
        return Tsv.rows(Case.class, "cases.tsv").stream()
                .map(row -> new Case(
                        "+proj=" + row[0] + (row[0].contains("+R=") ? "" : " +ellps=GRS80"),
                        row.length > 1 ? Double.parseDouble(row[1]) : 1,
                        row.length > 2 ? Double.parseDouble(row[2]) : Crs.MILLIMETRE))
                .toList();
    }

    /** Fails with the first fault of each case that has one. */
    static void assertEach(List<Case> cases, Check check) {
        List<String> faults = new ArrayList<>();
        for (Case each : cases) {
            try {
                check.run(each);
            } catch (Exception | AssertionError e) {
                faults.add(each.definition + ": " + e);
            }
        }
        assertTrue(String.join("\n", faults), faults.isEmpty() && !cases.isEmpty());
    }

    interface Check {
        void run(Case each) throws Exception;
    }

    String proj() {
        return definition.substring("+proj=".length(), definition.indexOf(' '));
    }

    MathTransform projection() throws FactoryException {
        return projectionOf(Trigpoint.parseCrs(definition));
    }

    static MathTransform projectionOf(CoordinateReferenceSystem crs) {
        return ((ProjectedCRS) crs).getConversionFromBase().getMathTransform();
    }

    /** Longitudes and latitudes, with the latitudes even so that the poles' surroundings get their share. */
    static double[][] places(int count) {
        Random random = new Random(1);
        double[][] places = new double[count][];
        Arrays.setAll(places, k -> new double[] {random.nextDouble(-180, 180), random.nextDouble(-89.9, 89.9)});
        return places;
    }

    /** Null where it is refused. */
    static double[] tried(MathTransform transform, double... point) throws TransformException {
        try {
            return Crs.apply(transform, point);
        } catch (ProjectionException outside) {
            return null;
        }
    }

    static double distance(double[] one, double[] other) {
        return hypot(one[0] - other[0], one[1] - other[1]);
    }
}
