package org.trigpoint.benchmarks.report;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.geotools.util.factory.GeoTools;
import org.trigpoint.Trigpoint;
import org.trigpoint.benchmarks.load.Generator;
import org.trigpoint.benchmarks.load.Refusal;
import org.trigpoint.benchmarks.load.Shape;
import org.trigpoint.benchmarks.load.WorkFolder;
import org.trigpoint.benchmarks.load.Workload;

/** Measures, with progress on standard error, then prints the tables as Markdown on standard output. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws Exception {
        try {
            new PrintStream(System.out, true, StandardCharsets.UTF_8).print(report(Options.parse(args)));
        } catch (Refusal e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static String report(Options options) throws Exception {
        long start = System.nanoTime();
        Files.createDirectories(WorkFolder.path());
        Generator.requireActive(options.sites());
        Launcher launcher = new Launcher(options);
        Generator generator = new Generator();
        SpeedTables speed = new SpeedTables(options, launcher, generator);
        CostTables costs = new CostTables(options, launcher);
        ColdTables cold = new ColdTables(options, launcher);
        GoalTables goals = new GoalTables(options, launcher);
        WorldTables world = new WorldTables(launcher);
        EarlierTables earlier = new EarlierTables(options, launcher, generator);
        speed.requireTrueStock(generator.write(Workload.bothWays(Shape.LINES, options.sites())));
        StringJoiner report = new StringJoiner("\n").add(machine(options));
        Path saved = WorkFolder.target().resolve("report.md");
        for (Options.Section section : options.sections()) {
            System.err.printf(
                    Locale.ROOT,
                    "%4.0f s  %s%n",
                    (System.nanoTime() - start) / 1e9,
                    section.name().toLowerCase(Locale.ROOT));
            Table table =
                    switch (section) {
                        case LINES -> speed.lines();
                        case BOXES -> goals.boxes();
                        case FADES -> goals.fades();
                        case PLACES -> goals.places();
                        case SINGLE -> speed.single();
                        case SCATTERED -> speed.scattered();
                        case POLYGONS -> speed.polygons();
                        case HEIGHTS -> speed.heights();
                        case OUTSIDE -> speed.outside();
                        case TURNS -> cold.turns();
                        case FRESH -> cold.fresh();
                        case GLOBE -> cold.globe();
                        case ACCELERATED -> world.accelerated();
                        case KINDS -> world.kinds();
                        case BEYOND -> world.beyond();
                        case RASTER -> earlier.raster();
                        case EARLIER -> earlier.speed(speed);
                        case BORDERS -> earlier.borders();
                        case PEERS -> new PeerTable(options, launcher).measure();
                        case LOOKUP -> costs.lookup();
                        case IDENTIFY -> new IdentifyTable(options, launcher).measure();
                        case THREADS -> speed.threads();
                        case SIZE -> speed.size();
                        case FIRST -> goals.finding();
                        case HEAP -> costs.heap();
                    };
            // After each table, so that a failure later on loses nothing.
            Files.writeString(saved, report.add(table.toString()).toString());
        }
        System.err.printf(Locale.ROOT, "%4.0f s  saved as %s%n%n", (System.nanoTime() - start) / 1e9, saved);
        return report.toString();
    }

    private static String machine(Options options) throws IOException {
        Path cpuInfo = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(cpuInfo) ? Files.readAllLines(cpuInfo) : List.of();
        String processor = lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.replaceFirst(".*?:\\s*", ""))
                .findFirst()
                .orElse("An unnamed processor");
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return String.format(
                Locale.ROOT,
                "%s%s, %d cores, %.0f GiB; %s %s; %s %s with default flags; GeoTools %s; Trigpoint %s.%n",
                options.quick() ? "**A quick run: it tries the harness, and its times are not to be quoted.**\n\n" : "",
                processor,
                system.getAvailableProcessors(),
                system.getTotalMemorySize() / 0x1p30,
                system.getName(),
                system.getArch(),
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"),
                GeoTools.getVersion(),
                Trigpoint.version());
    }
}
