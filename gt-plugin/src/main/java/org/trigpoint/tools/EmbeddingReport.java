package org.trigpoint.tools;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.PublishedFile;

/** The build's last lines: which grids are in the JAR. */
final class EmbeddingReport {
    private static final int MOST_NAMED = 3;
    private static final long LARGE_BYTES = 50_000_000;

    private EmbeddingReport() {}

    /** The sources are the names of the files that the embedded grids were made from. */
    static String of(Map<KnownGrid, String> sources, List<KnownGrid> passedOver, long bytes) {
        StringBuilder report = new StringBuilder(String.format("%nGrids in trigpoint.jar:%n"));
        for (KnownGrid grid : KnownGrid.core()) {
            String source = sources.get(grid);
            report.append(
                    source == null
                            ? line(
                                    "NOT IN",
                                    grid.title(),
                                    "needs " + PublishedFile.of(grid).fileName())
                            : line("in", grid.title(), source + remark(grid, source)));
        }
        Map<String, List<String>> others = sources.keySet().stream()
                .filter(grid -> !KnownGrid.core().contains(grid))
                .collect(Collectors.groupingBy(
                        KnownGrid::country, TreeMap::new, Collectors.mapping(sources::get, Collectors.toList())));
        others.forEach((country, files) -> report.append(line(
                "in",
                "Grids for " + country,
                files.size() > MOST_NAMED ? files.size() + " files" : String.join(", ", files))));
        if (!passedOver.isEmpty()) {
            String countries =
                    passedOver.stream().map(KnownGrid::country).distinct().collect(Collectors.joining(","));
            report.append(line("NOT IN", passedOver.size() + " more in grids.dir", "needs -Dgrids.embed=" + countries));
        }
        if (!sources.keySet().containsAll(KnownGrid.core())) {
            report.append(String.format(
                    "For all of these, add -Dgrids.download, or -Dgrids.dir=DIR if you have the files.%n"));
        }
        report.append(String.format("For another country, name it: -Dgrids.download=es,pt. See docs/grids.md.%n"));
        if (bytes > LARGE_BYTES) {
            report.append(String.format(
                    Locale.ROOT,
                    "The grids take %d MB. Large ones need less memory in a folder, given as -Dtrigpoint.grids.%n",
                    bytes / 1_000_000));
        }
        return report.toString();
    }

    private static String remark(KnownGrid grid, String source) {
        return switch (grid.fidelityOf(source)) {
            case NATIVE -> "";
            case ROUNDED -> " (6,960 north shifts are 1 mm high)";
            case RESAMPLED -> " (a resampled approximation)";
        };
    }

    private static String line(String state, String title, String detail) {
        return String.format(Locale.ROOT, "  %-8s%-33s%s%n", state, title, detail);
    }
}
