package org.trigpoint.benchmarks.report;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trigpoint.benchmarks.load.Refusal;
import org.trigpoint.benchmarks.load.Site;
import org.trigpoint.benchmarks.load.WorkFolder;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.peer.Library;
import org.trigpoint.benchmarks.probe.Answer;
import org.trigpoint.benchmarks.probe.Clock;
import org.trigpoint.benchmarks.probe.JmhProbe;
import org.trigpoint.benchmarks.probe.Server;

/** Starts the JVMs that measure, one at a time. Their output goes to {@code target/work/log.txt}. */
final class Launcher {
    private final Options options;
    private final List<String> settings;

    Launcher(Options options) {
        this(options, List.of());
    }

    private Launcher(Options options, List<String> settings) {
        this.options = options;
        this.settings = settings;
    }

    /** One whose JVMs have this system property too. */
    Launcher with(String name, String value) {
        return withFlags("-D" + name + "=" + value);
    }

    Launcher withFlags(String... flags) {
        return new Launcher(
                options, Stream.concat(settings.stream(), Stream.of(flags)).toList());
    }

    /**
     * Runs JMH in one new JVM, and adds its times. JMH itself does not fork, so that all the pairs share that JVM.
     *
     * @param benchmarks a regular expression
     */
    void jmh(Samples times, Library library, String benchmarks, Map<String, List<String>> parameters)
            throws IOException, InterruptedException {
        String timing = options.quick() ? "-wi 1 -w 50ms -i 1 -r 50ms" : "-wi 3 -w 120ms -i 5 -r 80ms";
        List<String> arguments =
                new ArrayList<>(List.of((benchmarks + " -f 0 -foe true -bm avgt -tu ns " + timing).split(" ", -1)));
        parameters.forEach((name, values) -> arguments.addAll(List.of("-p", name + "=" + String.join(",", values))));
        run(library, JmhProbe.class, arguments).forEach((key, value) -> times.add(key, Double.parseDouble(value)));
    }

    /** For a probe whose arguments are a library and workloads. */
    Map<String, String> probe(Library library, Class<?> main, List<Workload> workloads)
            throws IOException, InterruptedException {
        return run(
                library,
                main,
                Stream.concat(Stream.of(library.name()), Workload.keys(workloads).stream())
                        .toList());
    }

    Map<String, String> run(Library library, Class<?> main, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath(library),
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-D" + WorkFolder.TARGET_PROPERTY + "=" + WorkFolder.target(),
                "-D" + Server.SITES_PROPERTY + "="
                        + options.sites().stream().map(Site::name).collect(Collectors.joining(","))));
        // Otherwise the JVMs that measure could take another route than the one that was checked here.
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("trigpoint.")
                        || List.of("grids.dir", "proj.library", Clock.PROPERTY).contains(name))
                .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
        command.addAll(settings);
        command.add(main.getName());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("SIS_DATA", WorkFolder.path().toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Path log = WorkFolder.path().resolve("log.txt");
        Files.writeString(
                log, String.join(" ", command) + "\n" + output, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        if (process.waitFor() != 0) {
            throw new Refusal(main.getSimpleName() + " failed: see the end of " + log);
        }
        Map<String, String> answers = new HashMap<>();
        output.lines()
                .filter(line -> line.startsWith(Answer.PREFIX))
                .map(line -> line.split("\t", 3))
                .forEach(parts -> answers.put(parts[1], parts[2]));
        return answers;
    }

    static List<Path> jars(String folder) throws IOException {
        try (Stream<Path> files = Files.list(WorkFolder.target().resolve(folder))) {
            return files.sorted().toList();
        }
    }

    private String classPath(Library library) throws IOException {
        List<Path> entries = new ArrayList<>(List.of(WorkFolder.target().resolve("classes"), WorkFolder.path()));
        if (library == Library.SIS) {
            entries.addAll(jars("sis"));
        }
        if (library == Library.EARLIER) {
            entries.add(options.earlier().orElseThrow());
        }
        boolean plugin = library == Library.TRIGPOINT || library == Library.STOCK;
        for (Path jar : jars("lib")) {
            if (plugin || !jar.getFileName().toString().startsWith("trigpoint")) {
                entries.add(jar);
            }
        }
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
