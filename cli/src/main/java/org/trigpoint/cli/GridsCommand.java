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
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.LoadedGrid;
import org.trigpoint.grid.store.PublishedFile;
import org.trigpoint.tools.download.GridDownloader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "grids", description = "List, verify or download the grids.")
final class GridsCommand implements Callable<Integer> {
    private static final String EMBEDDED = "embedded";

    private final Terminal terminal;

    GridsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return list();
    }

    @Command(name = "list", description = "Show each grid, the file that is in use, and its licence.")
    int list() {
        Report report = new Report().row("NAME", "GRID", "STATE", "FILE", "LICENCE");
        int exit = Main.SUCCESS;
        for (KnownGrid grid : KnownGrid.core()) {
            String state = "missing";
            String file = PublishedFile.of(grid).fileName();
            try {
                LoadedGrid loaded = GridStore.current().find(grid).orElse(null);
                if (loaded != null) {
                    state = loaded.origin().equals(EMBEDDED) ? EMBEDDED : "file";
                    file = loaded.origin().equals(EMBEDDED) ? loaded.fileName() : loaded.origin();
                }
            } catch (DamagedGridException e) {
                terminal.error(String.valueOf(e.getMessage()));
                state = "damaged";
                file = "";
                exit = Main.FAULT;
            }
            report.row(grid.id().toLowerCase(Locale.ROOT), grid.title(), state, file, grid.licence());
        }
        report.print(terminal.out());
        return exit;
    }

    @Command(name = "verify", description = "Read each grid in full, and compare published files with their SHA-256.")
    int verify(
            @Parameters(arity = "0..1", paramLabel = "DIR", description = "A folder. Default: the grids in use.")
                    @Nullable
                    Path folder)
            throws IOException {
        Report report = new Report();
        boolean sound = true;
        if (folder == null) {
            for (KnownGrid grid : KnownGrid.core()) {
                sound &= verifyInUse(grid, report);
            }
        } else {
            for (Path file : knownFilesIn(folder)) {
                sound &= verifyFile(file, report);
            }
        }
        report.print(terminal.out());
        return sound ? Main.SUCCESS : Main.FAULT;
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

    private static boolean verifyInUse(KnownGrid grid, Report report) throws IOException {
        try {
            LoadedGrid loaded = GridStore.current().find(grid).orElse(null);
            if (loaded != null && !loaded.origin().equals(EMBEDDED)) {
                return compareChecksum(grid.title() + ", " + loaded.origin(), Path.of(loaded.origin()), report);
            }
            report.row(loaded == null ? "missing" : "ok", grid.title() + (loaded == null ? "" : ", embedded"));
            return true;
        } catch (DamagedGridException e) {
            report.row("DAMAGED", String.valueOf(e.getMessage()));
            return false;
        }
    }

    private static boolean verifyFile(Path file, Report report) throws IOException {
        try {
            gridOf(file).orElseThrow().read(file);
        } catch (DamagedGridException e) {
            report.row("DAMAGED", String.valueOf(e.getMessage()));
            return false;
        }
        return compareChecksum(file.toString(), file, report);
    }

    private static boolean compareChecksum(String label, Path file, Report report) throws IOException {
        for (PublishedFile published : PublishedFile.of(KnownGrid.core())) {
            if (published.fileName().equalsIgnoreCase(String.valueOf(file.getFileName()))) {
                boolean same = published.matches(file);
                report.row(same ? "ok" : "CHANGED", label + ": " + (same ? "has" : "lacks") + " the published SHA-256");
                return same;
            }
        }
        report.row("ok", label + ": readable; no SHA-256 is listed for this form");
        return true;
    }

    @Command(name = "download", description = "Fetch grids from their publishers, and check their SHA-256.")
    int download(
            @Option(names = "--to", required = true, paramLabel = "DIR", description = "The folder to save them in.")
                    Path folder,
            @Option(names = "--mirror", paramLabel = "URL", description = "Fetch from this web folder instead.")
                    @Nullable
                    String mirror,
            @Parameters(paramLabel = "NAME", description = "Names from 'grids list'. Default: all.") @Nullable
                    List<KnownGrid> grids) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + " is not a folder");
        }
        GridDownloader downloader = new GridDownloader(terminal.err()::println);
        try {
            if (mirror != null) {
                downloader.mirror(mirror);
            }
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
        List<PublishedFile> files = new ArrayList<>(PublishedFile.of(KnownGrid.core()));
        files.removeIf(file -> grids != null && file.grids().stream().noneMatch(grids::contains));
        try {
            downloader.download(files, folder);
        } catch (IOException e) {
            String.valueOf(e.getMessage()).lines().forEach(terminal::error);
            return Main.FAULT;
        }
        terminal.out().println("To use them, give --grids " + folder + " or set TRIGPOINT_GRIDS to that folder.");
        return Main.SUCCESS;
    }
}
