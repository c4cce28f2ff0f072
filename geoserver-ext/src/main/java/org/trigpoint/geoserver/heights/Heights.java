package org.trigpoint.geoserver.heights;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope3D;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.trigpoint.Trigpoint;
import org.trigpoint.geoserver.layer.Crss;

/** Transforms geometries so that every vertex keeps a real height. */
final class Heights {
    private Heights() {}

    /** With {@code -Dtrigpoint.disable=all}, layers with heights are left to GeoServer too. */
    static boolean areLeftToStock() {
        return Arrays.stream(System.getProperty("trigpoint.disable", "").split(",", -1))
                .anyMatch(word -> word.strip().equalsIgnoreCase("all"));
    }

    static MathTransform between(CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        try {
            return CRS.findMathTransform(source, target, true);
        } catch (FactoryException e) {
            // From GeoTools 33.4 the exception is its own, and knows nothing of grids.
            String missing = Trigpoint.explain(source, target).missingGrids().stream()
                    .map(grid -> grid.title() + " is not installed.")
                    .collect(Collectors.joining(" "));
            String cause = missing.isEmpty() ? e.getMessage() : missing;
            throw new Refusal(Crss.name(source) + " cannot be transformed to " + Crss.name(target) + ": " + cause, e);
        }
    }

    /** The least and greatest heights of a box, converted at 5 by 5 points. Where no model reaches, they stay as they are. */
    static double[] range(ReferencedEnvelope3D box, MathTransform transform) throws TransformException {
        double[] range = {box.getMinZ(), box.getMaxZ()};
        for (int end = 0; end < 2; end++) {
            // GeoServer gives a box with no heights the greatest number that there is.
            if (Math.abs(range[end]) == Double.MAX_VALUE) {
                continue;
            }
            DoubleSummaryStatistics converted = new DoubleSummaryStatistics();
            for (int k = 0; k < 25; k++) {
                int row = k / 5;
                double[] point = {
                    box.getMinX() + box.getWidth() * (k % 5) / 4, box.getMinY() + box.getHeight() * row / 4, range[end]
                };
                transform.transform(point, 0, point, 0, 1);
                if (Double.isFinite(point[2])) {
                    converted.accept(point[2]);
                }
            }
            if (converted.getCount() > 0) {
                range[end] = end == 0 ? converted.getMin() : converted.getMax();
            }
        }
        return range;
    }

    /** The index of the first vertex that has no height, or -1. */
    static int firstMissing(Geometry geometry) {
        Coordinate[] vertices = geometry.getCoordinates();
        return IntStream.range(0, vertices.length)
                .filter(k -> !Double.isFinite(vertices[k].getZ()))
                .findFirst()
                .orElse(-1);
    }

    /** Whether there are vertices, and none has a height. */
    static boolean lacksAll(Geometry geometry) {
        return !geometry.isEmpty()
                && Arrays.stream(geometry.getCoordinates()).allMatch(vertex -> Double.isNaN(vertex.getZ()));
    }

    /**
     * @param subject what the geometry is, to open a sentence
     * @param advice what the client can do about a missing height
     * @throws Refusal if a vertex has no height, before or after
     */
    static Geometry transform(Geometry geometry, MathTransform transform, String subject, String advice) {
        int missing = firstMissing(geometry);
        if (missing >= 0) {
            throw new Refusal(subject + " has no height at " + vertex(geometry, missing) + ". " + advice);
        }
        try {
            Geometry result = transform.isIdentity() ? geometry.copy() : JTS.transform(geometry, transform);
            missing = firstMissing(result);
            if (missing >= 0) {
                throw new Refusal(subject + " lies outside the height model at " + vertex(geometry, missing)
                        + ", so its height cannot be converted. " + advice);
            }
            return result;
        } catch (TransformException e) {
            throw new Refusal(subject + " cannot be transformed: " + e.getMessage(), e);
        }
    }

    static String vertex(Geometry geometry, int index) {
        Coordinate vertex = geometry.getCoordinates()[index];
        return "(" + vertex.x + " " + vertex.y + ")";
    }
}
