package org.trigpoint.benchmarks.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.trigpoint.benchmarks.load.Epsg;
import org.trigpoint.benchmarks.load.Generator;
import org.trigpoint.benchmarks.load.Refusal;
import org.trigpoint.benchmarks.load.Shape;
import org.trigpoint.benchmarks.load.Site;
import org.trigpoint.benchmarks.load.WorkFolder;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.peer.Library;
import org.trigpoint.benchmarks.probe.ResultProbe;

/** The tables that set Trigpoint beside stock GeoTools in one JVM. */
final class SpeedTables {
    private static final double NO_TARGET = 0;
    private static final int TARGET_PAIRS = 12;
    private static final List<String> SIZES = List.of("10000", "100000", "1000000");

    private final Options options;
    private final Launcher launcher;
    private final Generator generator;
    private final Map<String, Samples> measured = new HashMap<>();

    private record Goal(double each, double mean) {
        static final Goal NONE = new Goal(NO_TARGET, NO_TARGET);
    }

    SpeedTables(Options options, Launcher launcher, Generator generator) {
        this.options = options;
        this.launcher = launcher;
        this.generator = generator;
    }

    /** The baseline is worth nothing unless it is what a JVM without the JAR computes. */
    void requireTrueStock(List<Workload> workloads) throws Exception {
        Map<String, String> failures = launcher.probe(Library.BARE, ResultProbe.class, workloads);
        if (!failures.isEmpty()) {
            throw new Refusal("Stock GeoTools fails: " + failures);
        }
        for (Workload workload : workloads) {
            double[] here = Epsg.apply(Library.STOCK.mathTransform(workload), workload.points());
            if (!Arrays.equals(here, WorkFolder.read(ResultProbe.fileName(Library.BARE, workload)))) {
                throw new Refusal("Trigpoint.stockTransform differs from a JVM without the JAR on " + workload.key());
            }
        }
    }

    Table lines() throws Exception {
        return compare(
                "Lines of 100 vertices",
                "Target: 12 times on each of the twelve pairs, and 25 times in their geometric mean.",
                Shape.LINES,
                "batch",
                new Goal(12, 25));
    }

    Table single() throws Exception {
        return compare("Single points", "Target: 3 times.", Shape.LINES, "single", new Goal(3, 3));
    }

    Table scattered() throws Exception {
        return compare(
                "Scattered points",
                "100 points a call, from anywhere in the country.",
                Shape.SCATTERED,
                "batch",
                Goal.NONE);
    }

    Table polygons() throws Exception {
        return compare("Polygons", "`JTS.transform`, 100 vertices each.", Shape.RINGS, "polygon", Goal.NONE);
    }

    Table heights() throws Exception {
        Table table = new Table(
                "3D",
                "Stock GeoTools finds no transform for these pairs, so it is timed on their 2D parts. Target: 5 times.",
                "Pair",
                "Stock in 2D, ns a point",
                "Trigpoint in 3D, ns a point",
                "Times faster");
        List<Workload> solid = new ArrayList<>();
        for (Workload workload : Workload.bothWays(Shape.HEIGHTS, options.sites())) {
            try {
                solid.addAll(generator.write(List.of(workload)));
            } catch (Refusal e) {
                // A country is active without its geoid model, so the other tables can still be measured.
                table.row(workload.title(), "", "**not run**: " + e.getMessage(), "");
            }
        }
        if (solid.isEmpty()) {
            return table;
        }
        List<Workload> flat =
                generator.write(solid.stream().map(Workload::flattened).toList());
        Samples ours = measure(
                1, "TransformBenchmark.batch", Map.of("key", Workload.keys(solid), "library", List.of("TRIGPOINT")));
        Samples stock =
                measure(1, "TransformBenchmark.batch", Map.of("key", Workload.keys(flat), "library", List.of("STOCK")));
        for (Workload workload : solid) {
            double theirs = stock.median("batch", workload.flattened().key(), Library.STOCK);
            double time = ours.median("batch", workload.key(), Library.TRIGPOINT);
            table.row(
                    workload.title(),
                    Table.number(theirs),
                    Table.number(time),
                    Table.judged(theirs / time, theirs / time >= 5));
        }
        return table;
    }

    Table outside() throws Exception {
        return compare(
                "Outside the grids",
                "Trigpoint takes its fallback here, not an official route. Target: no slower than stock.",
                Shape.OUTSIDE,
                "batch",
                new Goal(1, 1));
    }

    /** Measured once, for all the tables that use them. Lines are the headline, and get three JVMs. */
    Samples times(Shape shape, String method) throws Exception {
        Samples times = measured.get(shape + method);
        if (times == null) {
            List<String> keys = Workload.keys(generator.write(Workload.bothWays(shape, options.sites())));
            int jvms = shape == Shape.LINES && method.equals("batch") ? 3 : 1;
            times = measure(jvms, "TransformBenchmark." + method, Map.of("key", keys));
            measured.put(shape + method, times);
        }
        return times;
    }

    private Table compare(String heading, String introduction, Shape shape, String method, Goal goal) throws Exception {
        Table table =
                new Table(heading, introduction, "Pair", "Stock, ns a point", "Trigpoint, ns a point", "Times faster");
        List<Workload> workloads = generator.write(Workload.bothWays(shape, options.sites()));
        Samples times = times(shape, method);
        List<Double> ratios = new ArrayList<>();
        for (Workload workload : workloads) {
            String key = method + " " + workload.key();
            double ratio = times.median(key, Library.STOCK) / times.median(key, Library.TRIGPOINT);
            boolean extra = workload.site() == Site.SK;
            table.row(
                    workload.title() + (extra ? " (extra)" : ""),
                    times.text(key, Library.STOCK),
                    times.text(key, Library.TRIGPOINT),
                    Table.judged(ratio, ratio >= goal.each()));
            if (!extra) {
                ratios.add(ratio);
            }
        }
        if (!ratios.isEmpty()) {
            double mean = Samples.geometricMean(ratios);
            boolean partial = !goal.equals(Goal.NONE) && ratios.size() < TARGET_PAIRS;
            table.row(
                    "**Geometric mean of " + ratios.size() + "**",
                    "",
                    "",
                    partial ? Table.number(mean) + " (not the twelve)" : Table.judged(mean, mean >= goal.mean()));
        }
        return table;
    }

    Table threads() throws Exception {
        List<Workload> workloads = Workload.oneEach(options.sites());
        Samples times = measure(1, "TransformBenchmark.(batch|twoThreads)", Map.of("key", Workload.keys(workloads)));
        Table table = new Table(
                "Two threads",
                "Points a second on two threads, over those on one. Target: 1.8 for Trigpoint.",
                "Pair",
                "Stock",
                "Trigpoint");
        for (Workload workload : workloads) {
            ToDoubleFunction<Library> gain = library -> 2
                    * times.median("batch", workload.key(), library)
                    / times.median("twoThreads", workload.key(), library);
            double ours = gain.applyAsDouble(Library.TRIGPOINT);
            table.row(
                    workload.title(), Table.number(gain.applyAsDouble(Library.STOCK)), Table.judged(ours, ours >= 1.8));
        }
        return table;
    }

    Table size() throws Exception {
        List<Workload> workloads = Workload.oneEach(options.sites());
        Samples times = measure(1, "SizeBenchmark", Map.of("key", Workload.keys(workloads), "size", SIZES));
        Table table = new Table(
                "Ten times the points",
                "One call. Target: 10 times the time; over 11 is a miss.",
                "Pair",
                "10,000 points, µs",
                "100,000, times that",
                "1,000,000, times that again");
        for (Workload workload : workloads) {
            double[] time = SIZES.stream()
                    .mapToDouble(size -> times.median("call", workload.key(), size))
                    .toArray();
            table.row(
                    workload.title(),
                    Table.number(time[0] / 1000),
                    Table.judged(time[1] / time[0], time[1] <= 11 * time[0]),
                    Table.judged(time[2] / time[1], time[2] <= 11 * time[1]));
        }
        return table;
    }

    private Samples measure(int jvms, String benchmarks, Map<String, List<String>> parameters)
            throws IOException, InterruptedException {
        Samples times = new Samples();
        for (int i = 0; i < options.jvms(jvms); i++) {
            launcher.jmh(times, Library.TRIGPOINT, benchmarks, parameters);
        }
        return times;
    }
}
