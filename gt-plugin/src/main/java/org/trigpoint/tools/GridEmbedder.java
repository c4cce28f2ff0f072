package org.trigpoint.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.format.GridFolder;
import org.trigpoint.grid.format.Limits;
import org.trigpoint.grid.store.EmbeddedGrids;
import org.trigpoint.grid.store.Fidelity;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.PublishedFile;
import org.trigpoint.tools.download.GridChoice;
import org.trigpoint.tools.download.GridDownloader;
import org.trigpoint.tools.download.Order;

/** The build step that puts grids among the classes. */
public final class GridEmbedder {
    private static final String REPORT = "embedded-grids.txt";
    private static final String WARNING = "[WARNING] ";

    private final Path target;
    private final Path output;
    private final Path cache;
    private final Map<Path, String> checksums = new HashMap<>();

    GridEmbedder(Path target) {
        this.target = target;
        this.output = target.resolve("classes").resolve(EmbeddedGrids.FOLDER);
        this.cache = target.resolve("grid-cache");
    }

    /** Takes {@code embed} or {@code report}, then the {@code name=value} settings that gt-plugin/pom.xml passes. */
    public static void main(String[] arguments) throws IOException {
        Map<String, String> settings = new HashMap<>();
        for (String argument : arguments) {
            String[] parts = argument.split("=", 2);
            // Maven leaves an undefined property as it is written.
            if (parts.length == 2 && !parts[1].isEmpty() && !parts[1].startsWith("${")) {
                settings.put(parts[0], parts[1]);
            }
        }
        Path target = Path.of(Objects.requireNonNull(settings.get("target")));
        if (arguments[0].equals("report")) {
            report(Files.readString(target.resolve(REPORT)), Boolean.parseBoolean(settings.get("atExit")));
            return;
        }
        List<String> faults = RowChecks.faults(Catalogue.get());
        if (!faults.isEmpty()) {
            throw new IOException(String.join("\n", faults));
        }
        List<Path> folders = new ArrayList<>();
        if (settings.containsKey("dir")) {
            Path given = Path.of(settings.getOrDefault("invokedIn", ""))
                    .resolve(settings.get("dir"))
                    .normalize();
            if (!Files.isDirectory(given)) {
                throw new IOException("grids.dir is " + given + ", which is not a folder");
            }
            folders.add(given);
        }
        Path committed = Path.of(Objects.requireNonNull(settings.get("committed")));
        List<Path> own = List.of(committed.resolve("downloaded"), committed);
        folders.addAll(own);
        List<KnownGrid> toDownload = wanted("grids.download", settings.getOrDefault("download", "false"));
        // A folder may be all of PROJ's, so of grids.dir only the core grids and those that are named are taken.
        Set<KnownGrid> chosen = new HashSet<>(KnownGrid.core());
        chosen.addAll(toDownload);
        chosen.addAll(wanted("grids.embed", settings.getOrDefault("embed", "false")));
        List<GridFolder> ownFolders = list(own);
        KnownGrid.all().stream()
                .filter(grid -> grid.bestForm(ownFolders) != null)
                .forEach(chosen::add);
        Order order = new Order(missing(toDownload, folders));
        if (!order.grids().isEmpty()) {
            GridDownloader downloader = downloader(settings);
            order.describe().forEach(System.out::println);
            order.fetch(downloader, committed.resolve("downloaded"), line -> System.out.println(WARNING + line));
        }
        new GridEmbedder(target).embed(chosen, folders, System.out::println);
    }

    /** Other modules follow this one, so a build that only packages saves the report for its last lines. */
    private static void report(String text, boolean atExit) {
        if (atExit) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.print(text)));
        } else {
            System.out.print(text);
        }
    }

    private static GridDownloader downloader(Map<String, String> settings) {
        GridDownloader downloader = new GridDownloader(System.out::println);
        if (settings.containsKey("mirror")) {
            downloader.mirror(settings.get("mirror"));
        }
        if (settings.containsKey("proxyHost")) {
            int port = Integer.parseInt(settings.getOrDefault("proxyPort", "8080"));
            downloader.proxy(
                    InetSocketAddress.createUnresolved(settings.get("proxyHost"), port),
                    settings.getOrDefault("nonProxyHosts", ""),
                    settings.getOrDefault("proxyUser", ""),
                    settings.getOrDefault("proxyPassword", ""));
        }
        return downloader;
    }

    /** The grids that the value of a flag asks for. Maven gives "true" for the bare flag. */
    static List<KnownGrid> wanted(String flag, String setting) throws IOException {
        if (setting.equalsIgnoreCase("true") || setting.equalsIgnoreCase("false")) {
            return Boolean.parseBoolean(setting) ? KnownGrid.core() : List.of();
        }
        // A CRS asks for its missing grids, and what an earlier build embedded is about to be dropped.
        GridStore.install(GridStore.of(List.of(), false));
        try {
            return GridChoice.named(List.of(setting.split(",", -1)));
        } catch (IllegalArgumentException e) {
            throw new IOException(flag + ": " + e.getMessage(), e);
        } finally {
            GridStore.reload();
        }
    }

    /** Those that have no native form in these folders. */
    static List<KnownGrid> missing(List<KnownGrid> grids, List<Path> paths) throws IOException {
        List<GridFolder> folders = list(paths);
        return grids.stream()
                .filter(grid -> {
                    Path file = grid.bestForm(folders);
                    return file == null || grid.fidelityOf(name(file)) != Fidelity.NATIVE;
                })
                .toList();
    }

    void embed(Collection<KnownGrid> chosen, List<Path> paths, Consumer<String> warnings) throws IOException {
        Files.createDirectories(cache);
        Files.createDirectories(output);
        deleteFrom(output, "*");
        List<GridFolder> folders = list(paths);
        String version = codeVersion();
        Map<KnownGrid, String> sources = new LinkedHashMap<>();
        List<KnownGrid> passedOver = new ArrayList<>();
        long bytes = 0;
        for (KnownGrid grid : KnownGrid.all()) {
            Path file = grid.bestForm(folders);
            if (file != null && !chosen.contains(grid)) {
                passedOver.add(grid);
            } else if (file != null) {
                bytes += Files.size(Files.copy(
                        converted(grid, file, version, warnings),
                        output.resolve(grid.id() + EmbeddedGrids.GRID_SUFFIX)));
                Files.writeString(output.resolve(grid.id() + EmbeddedGrids.SOURCE_SUFFIX), name(file));
                sources.put(grid, name(file));
            }
        }
        Files.writeString(target.resolve(REPORT), EmbeddingReport.of(sources, passedOver, bytes));
    }

    private Path converted(KnownGrid grid, Path file, String version, Consumer<String> warnings) throws IOException {
        PublishedFile published = PublishedFile.of(grid);
        String description = grid.title() + ", converted from " + name(file);
        String copyright = grid.credit() + " Licence: " + grid.licence();
        StringBuilder inputs = new StringBuilder(version).append(description).append(copyright);
        // Both halves of a form that comes as a pair are among these.
        for (Path part : siblings(grid, file)) {
            inputs.append(checksum(part));
        }
        if (name(file).equalsIgnoreCase(published.fileName()) && !checksum(file).equals(published.sha256())) {
            warnings.accept(WARNING + file + " does not have the SHA-256 that grids/grids.tsv lists.");
        }
        Path cached = cache.resolve(
                grid.id() + "." + UUID.nameUUIDFromBytes(inputs.toString().getBytes(UTF_8)));
        if (!Files.exists(cached)) {
            GridSet content = grid.read(file);
            content.readAll();
            // PROJ-data's files are compact already, and hold kinds of grid that the writer does not know.
            byte[] tiff = !KnownGrid.core().contains(grid) && name(file).matches("(?i).*\\.(tif|json)")
                    ? Files.readAllBytes(file)
                    : GeodeticTiffWriter.write(content, description, copyright);
            deleteFrom(cache, grid.id() + ".*");
            Files.move(Files.write(cache.resolve("partial"), tiff), cached, StandardCopyOption.ATOMIC_MOVE);
        }
        return cached;
    }

    private static List<Path> siblings(KnownGrid grid, Path file) throws IOException {
        GridFolder folder = new GridFolder(Objects.requireNonNull(file.getParent()));
        return grid.fileNames().stream()
                .filter(name -> grid.fidelityOf(name) == grid.fidelityOf(name(file)))
                .map(folder::file)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Empty for what no reader will open, which the conversion then reports. */
    private String checksum(Path file) throws IOException {
        String checksum = checksums.get(file);
        if (checksum == null) {
            boolean readable =
                    Files.isRegularFile(file) && Files.isReadable(file) && Files.size(file) <= Limits.MAX_FILE_BYTES;
            checksum = readable ? PublishedFile.sha256(file) : "";
            checksums.put(file, checksum);
        }
        return checksum;
    }

    /** Changes with the readers' and the writer's code, so that the cache never outlives them. */
    private String codeVersion() throws IOException {
        CRC32 checksum = new CRC32();
        for (String name : List.of("grid", "tools")) {
            Path code = target.resolve("classes/org/trigpoint").resolve(name);
            if (Files.isDirectory(code)) {
                try (Stream<Path> files = Files.walk(code)) {
                    for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                        checksum.update(Files.readAllBytes(file));
                    }
                }
            }
        }
        return Long.toHexString(checksum.getValue());
    }

    private static List<GridFolder> list(List<Path> paths) throws IOException {
        List<GridFolder> folders = new ArrayList<>();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                folders.add(new GridFolder(path.toAbsolutePath().normalize()));
            }
        }
        return folders;
    }

    private static void deleteFrom(Path folder, String glob) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
