package org.trigpoint.benchmarks.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trigpoint.benchmarks.load.Shape;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.peer.Library;
import org.trigpoint.benchmarks.probe.HeapProbe;

/** The tables that set a JVM with the JAR beside one without it. */
final class CostTables {
    private static final List<String> UNCOVERED = List.of("4326_3857", "2154_4326");

    private final Options options;
    private final Launcher launcher;

    CostTables(Options options, Launcher launcher) {
        this.options = options;
        this.launcher = launcher;
    }

    Table lookup() throws IOException, InterruptedException {
        Workload covered = Workload.oneEach(options.sites()).get(0);
        List<String> keys = new ArrayList<>(List.of(covered.source() + "_" + covered.target()));
        keys.addAll(UNCOVERED);
        Samples without = new Samples();
        Samples with = new Samples();
        for (int i = 0; i < options.jvms(3); i++) {
            launcher.jmh(without, Library.BARE, "LookupBenchmark", Map.of("key", keys));
            launcher.jmh(with, Library.TRIGPOINT, "LookupBenchmark", Map.of("key", keys));
        }
        Table table = new Table(
                "A repeated `CRS.findMathTransform`",
                "Target: no more than stock. A median above every JVM without the JAR is a miss.",
                "Pair",
                "Request",
                "Without the JAR, ns",
                "With it, ns",
                "Ratio");
        for (String key : keys) {
            for (boolean lenient : new boolean[] {false, true}) {
                String name = "find " + key + " " + lenient;
                table.row(
                        key.replace("_", " → ") + (UNCOVERED.contains(key) ? ", not covered" : ", covered"),
                        lenient ? "lenient" : "strict",
                        without.text(name),
                        with.text(name),
                        Table.judged(
                                with.median(name) / without.median(name),
                                with.median(name) <= Collections.max(without.sorted(name))));
            }
        }
        return table;
    }

    Table heap() throws IOException, InterruptedException {
        List<Workload> workloads = Workload.bothWays(Shape.LINES, options.sites());
        double without = number(launcher.probe(Library.BARE, HeapProbe.class, workloads), HeapProbe.LOADED);
        Map<String, String> with = launcher.probe(Library.TRIGPOINT, HeapProbe.class, workloads);
        String missing = with.getOrDefault(HeapProbe.MISSING, "");
        Table table = new Table(
                "Heap",
                "Live heap, over the " + Table.number(without / 1e6)
                        + " MB of a JVM without the JAR. Target: at most 40 MB more.",
                "State",
                "More, MB");
        double loaded = (number(with, HeapProbe.LOADED) - without) / 1e6;
        double full = (number(with, HeapProbe.FULL) - without) / 1e6;
        String grids = with.get(HeapProbe.GRIDS);
        table.row(
                missing.isEmpty()
                        ? "All " + grids + " grids loaded"
                        : "Only " + grids + " grids loaded; missing: " + missing,
                Table.judged(loaded, loaded <= 40));
        table.row("The caches of sheets and tiles full as well", Table.judged(full, full <= 40));
        return table;
    }

    private static double number(Map<String, String> answers, String key) {
        return Double.parseDouble(Objects.requireNonNull(answers.get(key), key));
    }
}
