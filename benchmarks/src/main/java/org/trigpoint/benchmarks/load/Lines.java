package org.trigpoint.benchmarks.load;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Random;

/** Seeded longitudes and latitudes in an outline, whose corners are written "x,y x,y". */
final class Lines {
    private static final double METRES_PER_DEGREE = 111_320;

    /** As on a road or a boundary at a medium scale. */
    private static final double SPACING_METRES = 25;

    private static final int VERTICES = Workload.VERTICES;

    private Lines() {}

    static double[] in(String corners, Shape shape, long seed) {
        return in(corners, shape, seed, SPACING_METRES);
    }

    static double[] in(String corners, Shape shape, long seed, double meanMetres) {
        Path2D outline = outline(corners);
        Rectangle2D box = outline.getBounds2D();
        Random random = new Random(seed);
        int run = shape == Shape.SCATTERED || shape == Shape.GLOBE ? 1 : VERTICES;
        double[] positions = new double[2 * Generator.POINTS];
        for (int start = 0; start < positions.length; start += 2 * run) {
            do {
                positions[start] = random.nextDouble(box.getMinX(), box.getMaxX());
                positions[start + 1] = random.nextDouble(box.getMinY(), box.getMaxY());
            } while (!outline.contains(positions[start], positions[start + 1]));
            if (run > 1) {
                walk(positions, start, shape == Shape.RINGS, meanMetres, random);
            }
        }
        return positions;
    }

    /** A line wanders; a ring keeps turning left, and closes. */
    private static void walk(double[] positions, int start, boolean ring, double meanMetres, Random random) {
        double heading = random.nextDouble(2 * Math.PI);
        double cosine = Math.cos(Math.toRadians(positions[start + 1]));
        int last = start + 2 * (VERTICES - 1);
        for (int i = start + 2; i <= last; i += 2) {
            heading += ring ? 2 * Math.PI / (VERTICES - 1) : random.nextGaussian(0, 0.3);
            double degrees = meanMetres * (ring ? 1 : random.nextDouble(0.2, 1.8)) / METRES_PER_DEGREE;
            positions[i] = positions[i - 2] + degrees * Math.cos(heading) / cosine;
            positions[i + 1] = positions[i - 1] + degrees * Math.sin(heading);
        }
        if (ring) {
            System.arraycopy(positions, start, positions, last, 2);
        }
    }

    static Path2D outline(String corners) {
        double[] values = Arrays.stream(corners.split("[ ,]", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Path2D path = new Path2D.Double();
        path.moveTo(values[0], values[1]);
        for (int i = 2; i < values.length; i += 2) {
            path.lineTo(values[i], values[i + 1]);
        }
        path.closePath();
        return path;
    }

    /** Heights that rise and fall along the lines. */
    static double[] withHeights(double[] positions) {
        double[] points = new double[positions.length / 2 * 3];
        for (int i = 0; i < positions.length / 2; i++) {
            points[3 * i] = positions[2 * i];
            points[3 * i + 1] = positions[2 * i + 1];
            points[3 * i + 2] = 150 + 80 * Math.sin(i / 40.0);
        }
        return points;
    }
}
