package org.trigpoint.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trigpoint.benchmarks.load.WorldPair;
import org.trigpoint.benchmarks.peer.Library;
import org.trigpoint.benchmarks.probe.ResultProbe;
import org.trigpoint.benchmarks.probe.WorldProbe;

/** The tables of pairs beyond the first six countries, whose JVMs each need a setting. */
final class WorldTables {
    private static final double MOST_MILLIMETRES_ACCELERATED = 0.05;

    private final Launcher launcher;
    private final Path grids = Path.of(System.getProperty("testdata.dir", ""), "world", "grids");

    private record Result(Map<String, String> distances, Samples times, List<Double> ratios) {}

    WorldTables(Launcher launcher) {
        this.launcher = launcher;
    }

    Table accelerated() throws IOException, InterruptedException {
        Table table = table(
                "Accelerated pairs",
                "Lines, with `-Dtrigpoint.accelerate=true`. Target: 20 times in the geometric mean.",
                Library.STOCK);
        Result result = measure(launcher.with("trigpoint.accelerate", "true"), Library.STOCK, WorldPair.ACCELERATED);
        WorldPair.ACCELERATED.forEach(pair -> row(table, pair, Library.STOCK, result, 0, MOST_MILLIMETRES_ACCELERATED));
        double mean = Samples.geometricMean(result.ratios);
        table.row("**Geometric mean of " + result.ratios.size() + "**", "", "", Table.judged(mean, mean >= 20), "");
        return table;
    }

    Table kinds() throws IOException, InterruptedException {
        Result result = measure(withGrids(), Library.PROJ, WorldPair.KINDS);
        Table table = table(
                "Other kinds of step",
                "Lines, beside PROJ " + result.distances.getOrDefault(ResultProbe.RELEASE, "(absent)")
                        + ". Target: 10 times.",
                Library.PROJ);
        WorldPair.KINDS.forEach(pair -> row(table, pair, Library.PROJ, result, 10, Double.POSITIVE_INFINITY));
        return table;
    }

    Table beyond() throws IOException, InterruptedException {
        Table table = table("Beside the grids", "Lines. Target: no slower than stock.", Library.STOCK);
        Result result = measure(withGrids(), Library.STOCK, WorldPair.BEYOND);
        WorldPair.BEYOND.forEach(pair -> row(table, pair, Library.STOCK, result, 1, Double.POSITIVE_INFINITY));
        return table;
    }

    private Launcher withGrids() {
        return launcher.with("trigpoint.grids", grids.toString()).with(WorldPair.GRIDS_PROPERTY, grids.toString());
    }

    private static Table table(String heading, String introduction, Library peer) {
        return new Table(
                heading,
                introduction,
                "Pair",
                peer.title() + ", ns a point",
                "Trigpoint, ns a point",
                "Times faster",
                "Largest difference, mm");
    }

    private Result measure(Launcher jvms, Library peer, List<WorldPair> pairs)
            throws IOException, InterruptedException {
        if (!pairs.equals(WorldPair.ACCELERATED) && !Files.isDirectory(grids)) {
            return new Result(Map.of(), new Samples(), new ArrayList<>());
        }
        List<String> all = pairs.stream().map(WorldPair::key).toList();
        Map<String, String> distances = jvms.run(
                Library.TRIGPOINT,
                WorldProbe.class,
                Stream.concat(Stream.of(peer.name()), all.stream()).toList());
        List<String> keys = all.stream()
                .filter(key -> !distances.getOrDefault(key, "").startsWith(WorldProbe.FAILED))
                .toList();
        List<String> libraries = List.of(peer.name(), Library.TRIGPOINT.name());
        String others = keys.stream()
                .flatMap(key -> libraries.stream().map(library -> key + ":" + library))
                .collect(Collectors.joining("/"));
        Samples times = new Samples();
        if (!keys.isEmpty()) {
            jvms.jmh(
                    times,
                    Library.TRIGPOINT,
                    "WorldBenchmark",
                    Map.of("key", keys, "library", libraries, "others", List.of(others)));
        }
        return new Result(distances, times, new ArrayList<>());
    }

    private static void row(Table table, WorldPair pair, Library peer, Result result, double least, double mostMm) {
        String title = (pair.title().isEmpty() ? "" : pair.title() + ", ") + pair.codes();
        String distance = result.distances.getOrDefault(
                pair.key(), WorldProbe.FAILED + "-Dtestdata.dir has no folder world/grids");
        if (distance.startsWith(WorldProbe.FAILED)) {
            table.row(title, "**not run**: " + distance.substring(WorldProbe.FAILED.length()), "", "", "");
            return;
        }
        double theirs = result.times.median("lines", pair.key(), peer);
        double ours = result.times.median("lines", pair.key(), Library.TRIGPOINT);
        double millimetres = Double.parseDouble(distance);
        result.ratios.add(theirs / ours);
        table.row(
                title,
                Table.number(theirs),
                Table.number(ours),
                Table.judged(theirs / ours, theirs / ours >= least),
                Table.judged(millimetres, millimetres <= mostMm));
    }
}
