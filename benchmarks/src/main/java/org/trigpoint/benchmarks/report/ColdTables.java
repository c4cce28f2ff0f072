package org.trigpoint.benchmarks.report;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.benchmarks.load.Shape;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.peer.Library;
import org.trigpoint.benchmarks.probe.ColdProbe;

/** The tables that include the building of sheets and tiles. */
final class ColdTables {
    private static final List<Integer> PAIRS_IN_TURN = List.of(5, 20, 100, 200);
    private static final int PAIRS_A_SITE = 36;

    private final Options options;
    private final Launcher launcher;
    private @Nullable Samples each;

    ColdTables(Options options, Launcher launcher) {
        this.options = options;
        // A server has used its heap before. In a new JVM, the first touch of each page would be timed too.
        this.launcher = launcher.withFlags("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch");
    }

    private Samples measure(int jvms, Object argument) throws IOException, InterruptedException {
        Samples times = new Samples();
        for (int i = 0; i < options.jvms(jvms); i++) {
            launcher.run(Library.TRIGPOINT, ColdProbe.class, List.of(argument.toString()))
                    .forEach((key, value) -> times.add(key, Double.parseDouble(value)));
        }
        return times;
    }

    private Samples each() throws IOException, InterruptedException {
        if (each == null) {
            each = measure(3, ColdProbe.EACH);
        }
        return each;
    }

    Table turns() throws IOException, InterruptedException {
        Table table = new Table(
                "Many pairs in turn, from cold",
                "Scattered points, 100 a call, in ns a point. Target: never slower than stock.",
                "Pairs",
                "Each pair's points",
                "Stock",
                "Trigpoint",
                "Times faster");
        for (int wanted : PAIRS_IN_TURN) {
            Samples times = measure(1, wanted);
            String pairs = String.valueOf(
                    Math.min(wanted, PAIRS_A_SITE * options.sites().size()));
            row(table, pairs, "the first 5,000", times, ColdProbe.FIRST_POINTS, 1);
            row(table, "", "the next 45,000", times, ColdProbe.ALL_POINTS, 1);
        }
        return table;
    }

    Table fresh() throws IOException, InterruptedException {
        Table table = new Table(
                "A new pair",
                "Scattered points, 100 a call, in ns a point. Target: at least half stock's speed.",
                "Pair",
                "Points",
                "Stock",
                "Trigpoint",
                "Times faster");
        for (Workload workload : Workload.bothWays(Shape.SCATTERED, options.sites())) {
            row(table, workload.title(), "the first 5,000", each(), workload.key(), 0.5);
        }
        return table;
    }

    Table globe() throws IOException, InterruptedException {
        Table table = new Table(
                "Points from all over the globe",
                "100,000 scattered points, 100 a call, in ns a point. Target: no slower than stock.",
                "Pair",
                "Pass",
                "Stock",
                "Trigpoint",
                "Times faster");
        for (Workload workload : Workload.overTheGlobe(options.sites())) {
            row(table, workload.title(), "first", each(), workload.key() + " cold", 1);
            row(table, "", "second", each(), workload.key() + " warm", 1);
        }
        return table;
    }

    private static void row(Table table, String title, String points, Samples times, Object key, double least) {
        double ratio = times.median(key, Library.STOCK) / times.median(key, Library.TRIGPOINT);
        table.row(
                title,
                points,
                times.text(key, Library.STOCK),
                times.text(key, Library.TRIGPOINT),
                Table.judged(ratio, ratio >= least));
    }
}
