package org.trigpoint.benchmarks.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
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
                double[] positions = workload.positions();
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
        // Every eleventh vertex of a line is closer to the next than any grid's cell is wide.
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
        try {
            return Epsg.apply(Epsg.find(4937, workload.source()), Lines.withHeights(positions));
        } catch (FactoryException e) {
            throw new Refusal(workload.title() + " cannot be measured. " + e.getMessage());
        }
    }

    /** Whether a position lies where the site's lines do. */
    static boolean isInland(Site site, double longitude, double latitude) {
        return Lines.outline(site.inside).contains(longitude, latitude);
    }
}
