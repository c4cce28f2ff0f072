package org.trigpoint.tools.download;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.PublishedFile;

/** The downloads for some grids: the best file of each, and a lesser one if that cannot be had. */
public record Order(List<KnownGrid> grids) {
    public Order {
        grids = List.copyOf(grids);
    }

    /** Each file's size and licence, and then the total. */
    public List<String> describe() {
        List<PublishedFile> files = PublishedFile.of(grids);
        int width =
                files.stream().mapToInt(file -> file.fileName().length()).max().orElse(0);
        List<String> lines = new ArrayList<>();
        for (PublishedFile file : files) {
            lines.add(line(
                    file.size(),
                    file.fileName() + " ".repeat(width + 2 - file.fileName().length()) + file.licence()));
        }
        lines.add(line(
                files.stream().mapToLong(PublishedFile::size).sum(),
                "in all, in " + files.size() + (files.size() == 1 ? " file" : " files")));
        return lines;
    }

    private static String line(long bytes, String text) {
        return String.format(Locale.ROOT, "%11s  %s", size(bytes), text);
    }

    public static String size(long bytes) {
        return bytes < 10_000 ? (bytes + 999) / 1000 + " kB" : String.format(Locale.ROOT, "%.2f MB", bytes / 1e6);
    }

    /** Tries every file, and then throws if any failed with none to stand in for it. */
    public void fetch(GridDownloader downloader, Path folder, Consumer<String> warnings) throws IOException {
        List<String> failures = new ArrayList<>();
        for (PublishedFile file : PublishedFile.of(grids)) {
            try {
                downloader.download(List.of(file), folder);
            } catch (IOException e) {
                if (Thread.currentThread().isInterrupted()) {
                    throw e;
                }
                String failure = String.valueOf(e.getMessage());
                try {
                    fetchStandIns(file, failure, downloader, folder, warnings);
                } catch (IOException standIn) {
                    failures.add(String.valueOf(standIn.getMessage()));
                }
            }
        }
        if (!failures.isEmpty()) {
            throw new IOException(String.join(System.lineSeparator(), failures));
        }
    }

    private void fetchStandIns(
            PublishedFile failed, String failure, GridDownloader downloader, Path folder, Consumer<String> warnings)
            throws IOException {
        List<PublishedFile> standIns = grids.stream()
                // Every JAR holds a better form of OSTN15 than its second download is.
                .filter(grid -> failed.grids().contains(grid) && !grid.equals(KnownGrid.OSTN15))
                .flatMap(grid -> grid.downloads().stream().skip(1).limit(1))
                .toList();
        if (standIns.isEmpty()) {
            throw new IOException(failure);
        }
        try {
            downloader.download(standIns, folder);
        } catch (IOException e) {
            throw new IOException(failure + System.lineSeparator() + e.getMessage(), e);
        }
        failure.lines().forEach(warnings);
        for (PublishedFile standIn : standIns) {
            warnings.accept("PROJ-data's " + standIn.fileName() + " stands in for " + failed.fileName()
                    + ". It is a resampled approximation, and has no datum flags.");
        }
    }
}
