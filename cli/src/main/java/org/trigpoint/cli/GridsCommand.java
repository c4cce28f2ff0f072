package org.trigpoint.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.store.GridSource;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.PublishedFile;
import org.trigpoint.tools.download.GridChoice;
import org.trigpoint.tools.download.Order;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "grids", description = "List, verify or download the grids.")
final class GridsCommand implements Callable<Integer> {
    /** More lines than this, about grids that were not asked for by name and have no fault, are summed up. */
    private static final int MOST_LINES = 30;

    private static final int COUNTRIES_A_LINE = 8;

    private final Terminal terminal;

    private record Finding(String verdict, String text) {
        boolean isFault() {
            return !verdict.equals("ok") && !verdict.equals("missing");
        }
    }

    GridsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return list(null);
    }

    static List<KnownGrid> named(List<String> names) {
        try {
            return GridChoice.named(names);
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    /** The first six countries' grids, and any other that is at hand. */
    private static List<KnownGrid> usual() {
        return KnownGrid.all().stream()
                .filter(grid ->
                        KnownGrid.core().contains(grid) || GridStore.current().has(grid))
                .toList();
    }

    @Command(name = "list", description = "Show each grid, the file that is in use, and its licence.")
    int list(
            @Parameters(
                            paramLabel = "NAME",
                            split = ",",
                            description = "Grids, countries or 'all'. Default: a summary.")
                    @Nullable
                    List<String> names) {
        List<KnownGrid> grids = names != null ? named(names) : usual().size() > MOST_LINES ? KnownGrid.core() : usual();
        Report report = new Report().row("NAME", "GRID", "STATE", "FILE", "LICENCE", "DOWNLOAD");
        boolean sound = true;
        for (KnownGrid grid : grids) {
            sound &= addRow(grid, report);
        }
        report.print(terminal.out());
        if (names == null) {
            summarise();
        }
        return sound ? Main.SUCCESS : Main.FAULT;
    }

    private boolean addRow(KnownGrid grid, Report report) {
        GridSource source = GridStore.current().locate(grid).orElse(null);
        PublishedFile published = PublishedFile.of(grid);
        String state = source == null ? "missing" : source.isEmbedded() ? "embedded" : "file";
        String file = source == null ? published.fileName() : source.isEmbedded() ? source.fileName() : source.origin();
        try {
            // Opening hundreds of files is the work of 'grids verify'.
            if (state.equals("file") && KnownGrid.core().contains(grid)) {
                GridStore.current().find(grid);
            }
        } catch (DamagedGridException e) {
            terminal.error(String.valueOf(e.getMessage()));
            state = "damaged";
            file = "";
        }
        report.row(
                grid.id().toLowerCase(Locale.ROOT),
                grid.title(),
                state,
                file,
                grid.licence(),
                Order.size(published.size()));
        return !state.equals("damaged");
    }

    private void summarise() {
        terminal.out().println();
        terminal.out().println("Grids at hand, of those known, by country ('trigpoint grids list CODE' shows them):");
        List<String> countries = GridChoice.countries();
        Report report = new Report();
        for (int first = 0; first < countries.size(); first += COUNTRIES_A_LINE) {
            report.row(countries.stream()
                    .skip(first)
                    .limit(COUNTRIES_A_LINE)
                    .map(country -> {
                        List<KnownGrid> grids = named(List.of(country));
                        long atHand =
                                grids.stream().filter(GridStore.current()::has).count();
                        return "  " + country + " " + atHand + "/" + grids.size();
                    })
                    .toArray(String[]::new));
        }
        report.print(terminal.out());
    }

    @Command(name = "verify", description = "Read each grid in full, and compare published files with their SHA-256.")
    int verify(
            @Parameters(arity = "0..1", paramLabel = "DIR", description = "A folder. Default: the grids in use.")
                    @Nullable
                    Path folder)
            throws IOException {
        List<Finding> findings = new ArrayList<>();
        if (folder == null) {
            for (KnownGrid grid : usual()) {
                findings.add(verifyInUse(grid));
            }
        } else {
            for (Path file : knownFilesIn(folder)) {
                findings.add(verifyFile(file.toString(), file, gridOf(file).orElseThrow()));
            }
        }
        List<Finding> shown = findings.stream()
                .filter(finding -> findings.size() <= MOST_LINES || !finding.verdict.equals("ok"))
                .toList();
        Report report = new Report();
        shown.forEach(finding -> report.row(finding.verdict, finding.text));
        if (shown.size() < findings.size()) {
            report.row(
                    "ok",
                    findings.size() - shown.size() + " grids: readable, with the published SHA-256 if one is listed");
        }
        report.print(terminal.out());
        return findings.stream().anyMatch(Finding::isFault) ? Main.FAULT : Main.SUCCESS;
    }

    private static List<Path> knownFilesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new InputException("there is no folder " + folder);
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> known =
                    files.filter(file -> gridOf(file).isPresent()).sorted().toList();
            if (known.isEmpty()) {
                throw new InputException(folder + " holds no file with the name of a known grid");
            }
            return known;
        }
    }

    private static Optional<KnownGrid> gridOf(Path file) {
        return KnownGrid.forFileName(String.valueOf(file.getFileName()));
    }

    private static Finding verifyInUse(KnownGrid grid) throws IOException {
        GridSource source = GridStore.current().locate(grid).orElse(null);
        if (source == null) {
            return new Finding("missing", grid.title());
        }
        if (!source.isEmbedded()) {
            return verifyFile(grid.title() + ", " + source.origin(), Path.of(source.origin()), grid);
        }
        try {
            // A store of its own, which does not hold on to the grid.
            GridStore.of(List.of(), true).find(grid).orElseThrow().content().readAll();
            return new Finding("ok", grid.title() + ", embedded");
        } catch (DamagedGridException e) {
            return new Finding("DAMAGED", String.valueOf(e.getMessage()));
        }
    }

    private static Finding verifyFile(String label, Path file, KnownGrid grid) throws IOException {
        try {
            grid.read(file).readAll();
        } catch (DamagedGridException e) {
            return new Finding("DAMAGED", String.valueOf(e.getMessage()));
        }
        for (PublishedFile published : grid.downloads()) {
            if (published.fileName().equalsIgnoreCase(String.valueOf(file.getFileName()))) {
                return published.matches(file)
                        ? new Finding("ok", label + ": has the published SHA-256")
                        : new Finding("CHANGED", label + ": lacks the published SHA-256");
            }
        }
        return new Finding("ok", label + ": readable; no SHA-256 is listed for this form");
    }
}
