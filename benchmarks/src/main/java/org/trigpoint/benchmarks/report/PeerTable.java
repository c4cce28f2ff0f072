package org.trigpoint.benchmarks.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.TransformException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.benchmarks.load.Epsg;
import org.trigpoint.benchmarks.load.OfficialPoints;
import org.trigpoint.benchmarks.load.Shape;
import org.trigpoint.benchmarks.load.WorkFolder;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.peer.Library;
import org.trigpoint.benchmarks.probe.ResultProbe;

/** Each library's time and error, each in a JVM of its own. */
final class PeerTable {
    private static final List<Library> LIBRARIES =
            List.of(Library.TRIGPOINT, Library.BARE, Library.NTV2, Library.SIS, Library.PROJ4J, Library.PROJ);

    private final List<Workload> workloads;
    private final Launcher launcher;
    private final Samples times = new Samples();
    private final Map<Library, Map<String, String>> answers = new EnumMap<>(Library.class);

    PeerTable(Options options, Launcher launcher) {
        this.workloads = Workload.oneEach(options.sites());
        this.launcher = launcher;
    }

    Table measure() throws Exception {
        Map<Workload, OfficialPoints> official = new LinkedHashMap<>();
        List<Workload> probed = new ArrayList<>(workloads);
        for (Workload workload : workloads) {
            OfficialPoints points = OfficialPoints.of(workload.site());
            official.put(workload, points);
            WorkFolder.write(workload.as(Shape.OFFICIAL).key(), points.national());
            probed.add(workload.as(Shape.OFFICIAL));
        }
        for (Library library : LIBRARIES) {
            answers.put(library, launcher.probe(library, ResultProbe.class, probed));
            List<String> keys = Workload.keys(workloads.stream()
                    .filter(workload -> failure(library, workload) == null)
                    .toList());
            if (!keys.isEmpty()) {
                launcher.jmh(
                        times,
                        library,
                        "PeerBenchmark",
                        Map.of(
                                "key",
                                keys,
                                "library",
                                List.of(library.name()),
                                "others",
                                List.of(String.join("/", keys))));
            }
        }
        Table table = new Table(
                "Peers",
                "Lines of 100 vertices. Distances are the largest, on the ground. " + versions(),
                "Pair, and official results",
                "Library",
                "Route",
                "ns a point",
                "Times Trigpoint's",
                "Error, mm",
                "From Trigpoint on the lines, mm");
        for (Map.Entry<Workload, OfficialPoints> entry : official.entrySet()) {
            for (Library library : LIBRARIES) {
                addRow(table, library, entry.getKey(), entry.getValue());
            }
        }
        return table;
    }

    private void addRow(Table table, Library library, Workload workload, OfficialPoints official) throws Exception {
        boolean ours = library == Library.TRIGPOINT;
        String pair = ours ? workload.title() + ": " + official.origin() : "";
        String failure = failure(library, workload);
        if (failure != null) {
            table.row(pair, library.title(), "**not run**: " + failure, "", "", "", "");
            return;
        }
        double time = times.median("lines", workload.key(), library);
        table.row(
                pair,
                library.title(),
                library.route(workload.site()),
                Table.number(time),
                Table.number(time / times.median("lines", workload.key(), Library.TRIGPOINT)),
                Table.number(millimetres(results(library, workload.as(Shape.OFFICIAL)), official.etrs89())),
                ours
                        ? ""
                        : Table.number(millimetres(results(library, workload), results(Library.TRIGPOINT, workload))));
    }

    private @Nullable String failure(Library library, Workload workload) {
        Map<String, String> failures = answers.getOrDefault(library, Map.of());
        return failures.getOrDefault(
                workload.key(), failures.get(workload.as(Shape.OFFICIAL).key()));
    }

    private String versions() throws IOException {
        String jars = Stream.concat(Launcher.jars("sis").stream(), Launcher.jars("lib").stream())
                .map(jar -> jar.getFileName().toString().replace(".jar", ""))
                .filter(name -> name.matches("(sis-referencing|proj4j)-.*"))
                .collect(Collectors.joining(", "));
        return "Versions: " + jars + ", PROJ "
                + answers.getOrDefault(Library.PROJ, Map.of()).getOrDefault(ResultProbe.RELEASE, "absent") + ".";
    }

    /** Only unprojected: stock GeoTools moves a latitude by 4 mm between ETRS89 and WGS 84. */
    private static double[] results(Library library, Workload workload)
            throws IOException, FactoryException, TransformException {
        double[] results = WorkFolder.read(ResultProbe.fileName(library, workload));
        return Epsg.crs(workload.target()) instanceof ProjectedCRS projected
                ? Epsg.apply(
                        projected.getConversionFromBase().getMathTransform().inverse(), results)
                : results;
    }

    private static double millimetres(double[] a, double[] b) {
        double degrees = 0;
        for (int i = 0; i < a.length; i += 2) {
            degrees = Math.max(
                    degrees, Math.hypot((a[i] - b[i]) * Math.cos(Math.toRadians(a[i + 1])), a[i + 1] - b[i + 1]));
        }
        return degrees * 111_320_000;
    }
}
