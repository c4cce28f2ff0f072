package org.trigpoint.benchmarks.probe;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.benchmarks.load.Shape;
import org.trigpoint.benchmarks.load.Site;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.peer.Library;

/** Puts a JVM in a server's state: it has run every pair, so that the JIT compiler cannot specialise on one. */
public final class Server {
    public static final String SITES_PROPERTY = "benchmarks.sites";

    private static final Map<String, MathTransform> TRANSFORMS = new HashMap<>();

    /** Long enough for the JIT compiler to finish before the first benchmark starts. */
    static final long WARM_UP_NANOS = 5_000_000_000L;

    private Server() {}

    /** Threads get the same instance, as they do from GeoTools' cache. */
    static synchronized MathTransform transform(Library library, Workload workload)
            throws IOException, FactoryException, TransformException {
        if (TRANSFORMS.isEmpty()) {
            exerciseEveryPair();
        }
        return cached(library, workload);
    }

    private static MathTransform cached(Library library, Workload workload) throws FactoryException {
        String key = library + " " + workload.source() + " " + workload.target();
        MathTransform transform = TRANSFORMS.get(key);
        if (transform == null) {
            transform = library.mathTransform(workload);
            TRANSFORMS.put(key, transform);
        }
        return transform;
    }

    static List<Site> sites() {
        return Arrays.stream(System.getProperty(SITES_PROPERTY, "").split(",", -1))
                .map(Site::valueOf)
                .toList();
    }

    private static void exerciseEveryPair() throws IOException, FactoryException, TransformException {
        List<Site> sites = sites();
        List<MathTransform> transforms = new ArrayList<>();
        List<double[]> lines = new ArrayList<>();
        for (Workload workload : Workload.bothWays(Shape.LINES, sites)) {
            for (Library library : List.of(Library.STOCK, Library.TRIGPOINT)) {
                transforms.add(cached(library, workload));
                lines.add(workload.points());
            }
        }
        double[] target = new double[2 * Workload.VERTICES];
        long begun = System.nanoTime();
        for (int round = 0; System.nanoTime() - begun < WARM_UP_NANOS; round++) {
            for (int pair = 0; pair < transforms.size(); pair++) {
                int start = (round * target.length) % lines.get(pair).length;
                transforms.get(pair).transform(lines.get(pair), start, target, 0, Workload.VERTICES);
                for (int i = 0; i < 20; i += 2) {
                    transforms.get(pair).transform(lines.get(pair), start + i, target, i, 1);
                }
            }
        }
    }
}
