package org.trigpoint.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.trigpoint.benchmarks.load.Course;
import org.trigpoint.benchmarks.load.Generator;
import org.trigpoint.benchmarks.load.Shape;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.peer.Library;
import org.trigpoint.benchmarks.probe.CourseProbe;
import org.trigpoint.benchmarks.probe.RasterProbe;

/** The tables that have a place for an earlier release's JAR. */
final class EarlierTables {
    /** Two JVMs' times for the same code differ by about this much. */
    private static final double NOISE = 0.95;

    private final Options options;
    private final Launcher launcher;
    private final Generator generator;

    EarlierTables(Options options, Launcher launcher, Generator generator) {
        this.options = options;
        this.launcher = launcher;
        this.generator = generator;
    }

    Table speed(SpeedTables now) throws Exception {
        Table table = new Table(
                "Beside an earlier release",
                options.earlier().isEmpty()
                        ? "**Not run**: give its JAR with --earlier."
                        : "Times faster than the JAR of --earlier, and both times in ns a point. Target: no slower, to within 5%.",
                "Pair",
                "Lines",
                "Single points",
                "Scattered points");
        if (options.earlier().isEmpty()) {
            return table;
        }
        List<Workload> lines = generator.write(Workload.bothWays(Shape.LINES, options.sites()));
        List<Workload> both = new ArrayList<>(lines);
        both.addAll(generator.write(Workload.bothWays(Shape.SCATTERED, options.sites())));
        Samples before = new Samples();
        List<String> library = List.of(Library.TRIGPOINT.name());
        launcher.jmh(
                before,
                Library.EARLIER,
                "TransformBenchmark.batch",
                Map.of("key", Workload.keys(both), "library", library));
        launcher.jmh(
                before,
                Library.EARLIER,
                "TransformBenchmark.single",
                Map.of("key", Workload.keys(lines), "library", library));
        for (Workload workload : lines) {
            table.row(
                    workload.title(),
                    cell(before, now, "batch", workload),
                    cell(before, now, "single", workload),
                    cell(before, now, "batch", workload.as(Shape.SCATTERED)));
        }
        return table;
    }

    private static String cell(Samples before, SpeedTables now, String method, Workload workload) throws Exception {
        double then = before.median(method, workload.key(), Library.TRIGPOINT);
        double time = now.times(workload.shape(), method).median(method, workload.key(), Library.TRIGPOINT);
        return cell(then, time);
    }

    private static String cell(double then, double time) {
        return Table.judged(then / time, then / time >= NOISE) + " (" + Table.number(then) + " → " + Table.number(time)
                + ")";
    }

    /** Lines in boxes that take in borders, with other countries' grids. The two JARs' JVMs take turns. */
    Table borders() throws IOException, InterruptedException {
        Path grids = Path.of(System.getProperty("testdata.dir", ""), "world", "grids");
        boolean able = options.earlier().isPresent() && Files.isDirectory(grids);
        Table table = new Table(
                "Near borders, beside an earlier release",
                able
                        ? "Times faster than the JAR of --earlier, and both times in ns a point."
                        : "**Not run**: it needs --earlier, and a folder world/grids in -Dtestdata.dir.",
                "Pair",
                "Lines",
                "Single points");
        if (!able) {
            return table;
        }
        Samples times = new Samples();
        Launcher withGrids = launcher.with("trigpoint.grids", grids.toString());
        for (int i = 0; i < options.jvms(3); i++) {
            for (Library library : List.of(Library.EARLIER, Library.TRIGPOINT)) {
                withGrids
                        .run(library, CourseProbe.class, List.of(Course.Group.BORDERS.name(), CourseProbe.SINGLE))
                        .forEach((key, value) -> times.add(library + " " + key, Double.parseDouble(value)));
            }
        }
        for (Course course : Course.Group.BORDERS.bothWays()) {
            Function<String, String> cell = kind -> cell(
                    times.median(Library.EARLIER, course.title(), kind),
                    times.median(Library.TRIGPOINT, course.title(), kind));
            table.row(course.title(), cell.apply(CourseProbe.WARM), cell.apply(CourseProbe.SINGLE));
        }
        return table;
    }

    Table raster() throws IOException, InterruptedException {
        Table table = new Table(
                "A raster map",
                "EPSG:27700 on 3857, at 1024 × 1024 pixels, by `Resample`.",
                "Map",
                "Without the JAR, ms",
                "With the earlier JAR, ms",
                "With this one, ms",
                "Times faster than stock");
        Map<String, String> bare = launcher.run(Library.BARE, RasterProbe.class, List.of());
        Map<String, String> earlier =
                options.earlier().isEmpty() ? Map.of() : launcher.run(Library.EARLIER, RasterProbe.class, List.of());
        Map<String, String> ours = launcher.run(Library.TRIGPOINT, RasterProbe.class, List.of());
        for (RasterProbe.View map : RasterProbe.VIEWS) {
            table.row(
                    map.title(),
                    Table.number(time(bare, map)),
                    earlier.isEmpty() ? "" : Table.number(time(earlier, map)),
                    Table.number(time(ours, map)),
                    Table.number(time(bare, map) / time(ours, map)));
        }
        return table;
    }

    private static double time(Map<String, String> answers, RasterProbe.View map) {
        return Double.parseDouble(Objects.requireNonNull(answers.get(map.title())));
    }
}
