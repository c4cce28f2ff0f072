package org.trigpoint.benchmarks.load;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.CountryStatus;
import org.trigpoint.Coverage;
import org.trigpoint.Explanation;
import org.trigpoint.Trigpoint;

/** Writes the workloads, from a fixed seed, and refuses any whose points would not take the intended route. */
public final class Generator {
    public static final int POINTS = 100_000;

    private static final double METRES_PER_DEGREE = 111_320;

    /** As on a road or a boundary at a medium scale. */
    private static final double SPACING_METRES = 25;

    private static final int VERTICES = Workload.VERTICES;

    private final Set<Workload> written = new HashSet<>();

    /** A country on its fallback would give figures for a route that nobody wants. */
    public static void requireActive(List<Site> sites) {
        List<String> problems = new ArrayList<>();
        for (CountryStatus status : Trigpoint.status()) {
            if (status.state() != CountryStatus.State.ACTIVE
                    && sites.stream().anyMatch(site -> site.code().equals(status.code()))) {
                problems.add(
                        status.name() + " (" + status.code() + ") is " + status.state() + ". " + status.selfCheck());
            }
        }
        if (!problems.isEmpty()) {
            throw new Refusal(
                    "Only official routes are measured.\n" + String.join("\n", problems)
                            + "\nIf a grid is missing, give -Dgrids.dir=DIR or -Dgrids.download. Or choose others with --countries.");
        }
    }

    public List<Workload> write(List<Workload> workloads) throws IOException, FactoryException, TransformException {
        for (Workload workload : workloads) {
            if (written.add(workload)) {
                double[] positions = positions(workload);
                double[] points = workload.dimension() == 3
                        ? withHeights(workload, positions)
                        : Epsg.apply(Epsg.find(4326, workload.source()), positions);
                requireRoute(workload, points);
                WorkFolder.write(workload.key(), points);
            }
        }
        return workloads;
    }

    private static void requireRoute(Workload workload, double[] points) throws FactoryException, TransformException {
        Explanation explanation = Trigpoint.explain(Epsg.crs(workload.source()), Epsg.crs(workload.target()));
        if (!explanation.official()) {
            throw new Refusal(workload.title() + " takes no official route. " + explanation.reason());
        }
        Coverage wanted = workload.shape() == Shape.OUTSIDE ? Coverage.FALLBACK : Coverage.OFFICIAL;
        int dimension = workload.dimension();
        // Tracing is slow. Every eleventh vertex of a line is closer to the next than any grid's cell is wide.
        for (int i = 0; i < points.length; i += 11 * dimension) {
            double[] point = Arrays.copyOfRange(points, i, i + dimension);
            Coverage found = explanation.coverageAt(point);
            if (found != wanted) {
                throw new Refusal(
                        workload.key() + " is " + found + ", not " + wanted + ", at " + Arrays.toString(point));
            }
        }
        double[] results = Epsg.apply(Epsg.find(workload.source(), workload.target()), points);
        if (!Arrays.stream(results).allMatch(Double::isFinite)) {
            throw new Refusal(workload.key() + " has a point with no result.");
        }
    }

    private static double[] withHeights(Workload workload, double[] positions) throws TransformException {
        double[] points = new double[POINTS * 3];
        for (int i = 0; i < POINTS; i++) {
            points[3 * i] = positions[2 * i];
            points[3 * i + 1] = positions[2 * i + 1];
            points[3 * i + 2] = 150 + 80 * Math.sin(i / 40.0);
        }
        try {
            return Epsg.apply(Epsg.find(4937, workload.source()), points);
        } catch (FactoryException e) {
            throw new Refusal(workload.title() + " cannot be measured. " + e.getMessage());
        }
    }

    /** Longitudes and latitudes. */
    private static double[] positions(Workload workload) {
        Site site = workload.site();
        Path2D outline = outline(workload.shape() == Shape.OUTSIDE ? site.outside : site.inside);
        Rectangle2D box = outline.getBounds2D();
        Random random = new Random(site.crs());
        int run = workload.shape() == Shape.SCATTERED ? 1 : VERTICES;
        double[] positions = new double[2 * POINTS];
        for (int start = 0; start < positions.length; start += 2 * run) {
            do {
                positions[start] = random.nextDouble(box.getMinX(), box.getMaxX());
                positions[start + 1] = random.nextDouble(box.getMinY(), box.getMaxY());
            } while (!outline.contains(positions[start], positions[start + 1]));
            if (run > 1) {
                walk(positions, start, workload.shape() == Shape.RINGS, random);
            }
        }
        return positions;
    }

    /** A line wanders; a ring keeps turning left, and closes. */
    private static void walk(double[] positions, int start, boolean ring, Random random) {
        double heading = random.nextDouble(2 * Math.PI);
        double cosine = Math.cos(Math.toRadians(positions[start + 1]));
        int last = start + 2 * (VERTICES - 1);
        for (int i = start + 2; i <= last; i += 2) {
            heading += ring ? 2 * Math.PI / (VERTICES - 1) : random.nextGaussian(0, 0.3);
            double degrees = SPACING_METRES * (ring ? 1 : random.nextDouble(0.2, 1.8)) / METRES_PER_DEGREE;
            positions[i] = positions[i - 2] + degrees * Math.cos(heading) / cosine;
            positions[i + 1] = positions[i - 1] + degrees * Math.sin(heading);
        }
        if (ring) {
            System.arraycopy(positions, start, positions, last, 2);
        }
    }

    private static Path2D outline(String corners) {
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

    /** Whether a position lies where the site's lines do. */
    static boolean isInland(Site site, double longitude, double latitude) {
        return outline(site.inside).contains(longitude, latitude);
    }
}
