package org.trigpoint.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.CrsParser;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.tools.download.GridChoice;
import org.trigpoint.tools.download.GridDownloader;
import org.trigpoint.tools.download.Order;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "download", description = "Fetch grids from their publishers, and check their SHA-256.")
final class DownloadCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--to", paramLabel = "DIR", description = "The folder to save them in.")
    private @Nullable Path folder;

    @Option(names = "--grid", paramLabel = "ID", split = ",", description = "Grids, as 'grids list' names them.")
    private List<String> ids = new ArrayList<>();

    @Option(names = "--country", paramLabel = "CODE", split = ",", description = "All of a country's grids: es,pt.")
    private List<String> countries = new ArrayList<>();

    @Option(
            names = "--crs",
            paramLabel = "CRS",
            description = "The missing grids between this CRS and WGS 84. Give it twice for a pair.")
    private List<String> systems = new ArrayList<>();

    @Option(names = "--dry-run", description = "Show the files and their sizes, and fetch nothing.")
    private boolean dryRun;

    @Option(names = "--mirror", paramLabel = "URL", description = "Fetch from this web folder instead.")
    private @Nullable String mirror;

    @Parameters(
            paramLabel = "NAME",
            split = ",",
            description = "Grids, countries or 'all'. Default: 'core', the main grids of gb, ie, nl, de, cz and sk.")
    private List<String> names = new ArrayList<>();

    DownloadCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, FactoryException {
        if (folder == null && !dryRun) {
            throw new InputException("give the folder to save them in, with --to DIR");
        }
        if (folder != null && Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + " is not a folder");
        }
        GridDownloader downloader = downloader();
        Order order = new Order(chosen());
        if (order.grids().isEmpty()) {
            terminal.out().println("Nothing to fetch: no grid that is missing here would make that better.");
            return Main.SUCCESS;
        }
        order.describe().forEach(terminal.out()::println);
        if (folder == null || dryRun) {
            return Main.SUCCESS;
        }
        try {
            order.fetch(downloader, folder, terminal::warn);
        } catch (IOException e) {
            String.valueOf(e.getMessage()).lines().forEach(terminal::error);
            return Main.FAULT;
        }
        terminal.out().println("To use them, give --grids " + folder + " or set TRIGPOINT_GRIDS to that folder.");
        return Main.SUCCESS;
    }

    private List<KnownGrid> chosen() throws IOException, FactoryException {
        List<String> words =
                Stream.of(names, ids, countries).flatMap(List::stream).toList();
        if (systems.isEmpty()) {
            return words.isEmpty() ? KnownGrid.core() : GridsCommand.named(words);
        }
        if (systems.size() > 2) {
            throw new InputException("give --crs once for a CRS, or twice for a pair");
        }
        List<CoordinateReferenceSystem> parsed = new ArrayList<>();
        for (String text : systems) {
            parsed.add(CrsParser.parse(text));
        }
        return Stream.concat(GridsCommand.named(words).stream(), GridChoice.missingFor(parsed).stream())
                .distinct()
                .toList();
    }

    private GridDownloader downloader() {
        GridDownloader downloader = new GridDownloader(terminal.err()::println);
        try {
            return mirror == null ? downloader : downloader.mirror(mirror);
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }
}
