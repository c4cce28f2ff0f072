package org.trigpoint.tools.download;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.trigpoint.grid.store.PublishedFile;

/**
 * Fetches published grid files, for the build and the command line; the plugin never calls it. A file gets its real
 * name only once its SHA-256 is right.
 */
public final class GridDownloader {
    private static final int ATTEMPTS = 3;
    private static final int MAX_REDIRECTS = 5;
    private static final int TIMEOUT_MILLIS = 30_000;
    private static final long MAX_ZIP_BYTES = 256L << 20;
    private static final long PROGRESS_BYTES = 1 << 20;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> PASSING_CLIENT_ERRORS = Set.of(408, 429);

    private final Consumer<String> progress;
    private final Map<String, String> environment;
    private final Duration pause;
    private @Nullable Mirror mirror;
    private Proxies.@Nullable Setting proxy;

    /** A failure that another attempt would only repeat. */
    private static final class Refusal extends IOException {
        private static final long serialVersionUID = 1L;

        Refusal(String message) {
            super(message);
        }
    }

    /** The consumer is given lines to show. */
    public GridDownloader(Consumer<String> progress) {
        this(progress, System.getenv(), Duration.ofSeconds(1));
    }

    GridDownloader(Consumer<String> progress, Map<String, String> environment, Duration pause) {
        this.progress = progress;
        this.environment = environment;
        this.pause = pause;
    }

    /**
     * Fetches everything from this folder of a web server, under its file name. A {@code user:password@} in the address
     * is sent to that server alone, and never shown.
     *
     * @throws IllegalArgumentException unless it is an http or https address
     */
    public GridDownloader mirror(String address) {
        mirror = Mirror.parse(address);
        return this;
    }

    /** Uses this proxy in place of the environment's. The strings may be empty. */
    public GridDownloader proxy(InetSocketAddress address, String nonProxyHosts, String user, String password) {
        proxy = new Proxies.Setting(address, nonProxyHosts, user, password);
        return this;
    }

    /**
     * Fetches each file that is not already in the folder with the right checksum, and returns those that it fetched.
     *
     * @throws IOException naming every file that failed and why, after trying them all
     */
    public List<PublishedFile> download(List<PublishedFile> files, Path folder) throws IOException {
        Files.createDirectories(folder);
        List<PublishedFile> fetched = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (PublishedFile file : files) {
            Path destination = folder.resolve(file.fileName());
            if (Files.isRegularFile(destination) && file.matches(destination)) {
                progress.accept(file.fileName() + ": already here");
                continue;
            }
            List<String> problems = fetchFromAny(file, destination);
            if (problems.isEmpty()) {
                fetched.add(file);
            }
            failures.addAll(problems);
        }
        if (!failures.isEmpty()) {
            throw new IOException(String.join(System.lineSeparator(), failures));
        }
        return fetched;
    }

    /** A mirror may hold the file itself, as a folder that this class filled does, or the zip that it comes in. */
    private List<URI> addressesOf(PublishedFile file) {
        if (mirror == null) {
            return List.of(file.address());
        }
        String path = file.address().getRawPath();
        return Stream.of(file.fileName(), path.substring(path.lastIndexOf('/') + 1))
                .distinct()
                .map(mirror.folder()::resolve)
                .toList();
    }

    /** Returns what went wrong at each address, or nothing once the file is saved. */
    private List<String> fetchFromAny(PublishedFile file, Path destination) throws IOException {
        List<String> failures = new ArrayList<>();
        for (URI address : addressesOf(file)) {
            try {
                fetchWithRetries(file, address, destination);
                return List.of();
            } catch (IOException e) {
                if (Thread.currentThread().isInterrupted()) {
                    throw e;
                }
                failures.add("Could not get " + file.fileName() + " from " + address + ": " + cause(e));
            }
        }
        return failures;
    }

    private void fetchWithRetries(PublishedFile file, URI address, Path destination) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                fetch(file, address, destination);
                return;
            } catch (IOException e) {
                if (e instanceof Refusal || attempt == ATTEMPTS) {
                    throw e;
                }
                progress.accept(file.fileName() + ": " + cause(e) + "; trying again");
            }
            try {
                Thread.sleep(pause.toMillis() * attempt);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("The download was interrupted");
            }
        }
    }

    private void fetch(PublishedFile file, URI address, Path destination) throws IOException {
        boolean zipped = !address.getPath().endsWith("/" + file.fileName());
        Path part = temporary(destination);
        Path zip = temporary(destination);
        progress.accept(file.fileName() + ": downloading " + address);
        try {
            if (zipped) {
                save(address, zip, MAX_ZIP_BYTES, file.fileName());
                extract(zip, file, part);
            } else {
                save(address, part, file.size(), file.fileName());
            }
            if (!file.matches(part)) {
                throw new IOException("its SHA-256 is " + PublishedFile.sha256(part) + " instead of " + file.sha256());
            }
            Files.move(part, destination, StandardCopyOption.ATOMIC_MOVE);
            progress.accept(file.fileName() + ": saved " + megabytes(file.size()) + " MB, SHA-256 checked");
        } finally {
            Files.deleteIfExists(part);
            Files.deleteIfExists(zip);
        }
    }

    /** Not {@code Files.createTempFile}, whose files a server running as another user could not read. */
    private static Path temporary(Path destination) {
        Path path = destination.resolveSibling(UUID.randomUUID() + ".part");
        path.toFile().deleteOnExit();
        return path;
    }

    private void save(URI first, Path to, long limit, String name) throws IOException {
        URI address = first;
        for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
            HttpURLConnection connection = Proxies.open(address, proxy, environment);
            try {
                connection.setConnectTimeout(TIMEOUT_MILLIS);
                connection.setReadTimeout(TIMEOUT_MILLIS);
                connection.setInstanceFollowRedirects(false);
                connection.setRequestProperty("User-Agent", "Trigpoint");
                connection.setRequestProperty("Accept", "*/*");
                String authorization = mirror == null ? null : mirror.authorizationFor(address);
                if (authorization != null) {
                    connection.setRequestProperty("Authorization", authorization);
                }
                int status = connection.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) {
                    receive(connection, to, limit, name);
                    return;
                }
                if (!REDIRECTS.contains(status)) {
                    String problem = "the answer was HTTP " + status
                            + (status != HttpURLConnection.HTTP_UNAUTHORIZED
                                    ? ""
                                    : authorization == null ? ": it wants a login" : ": it refused the login");
                    throw status >= 500 || PASSING_CLIENT_ERRORS.contains(status)
                            ? new IOException(problem)
                            : new Refusal(problem);
                }
                address = redirect(address, connection.getHeaderField("Location"));
            } finally {
                connection.disconnect();
            }
        }
        throw new Refusal("there were more than " + MAX_REDIRECTS + " redirects");
    }

    private static URI redirect(URI from, @Nullable String location) throws Refusal {
        try {
            URI to = location == null ? null : from.resolve(location);
            if (to != null && isWeb(to)) {
                return to;
            }
        } catch (IllegalArgumentException e) {
            throw new Refusal("it redirects to a malformed address");
        }
        throw new Refusal("it redirects to something other than a web address");
    }

    private void receive(HttpURLConnection connection, Path to, long limit, String name) throws IOException {
        long total = connection.getContentLengthLong();
        try (InputStream in = connection.getInputStream()) {
            long received = copy(
                    in,
                    to,
                    limit,
                    done -> progress.accept(
                            name + ": " + megabytes(done) + (total < 0 ? "" : " of " + megabytes(total)) + " MB"));
            if (received < total) {
                throw new IOException("the connection closed after " + received + " of " + total + " bytes");
            }
        }
    }

    private static void extract(Path archive, PublishedFile file, Path to) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry entry = zip.stream()
                    .filter(candidate -> ("/" + candidate.getName()).endsWith("/" + file.fileName()))
                    .findFirst()
                    .orElseThrow(() -> new Refusal("the zip does not hold it"));
            try (InputStream in = zip.getInputStream(entry)) {
                copy(in, to, file.size(), done -> {});
            }
        }
    }

    private static long copy(InputStream in, Path to, long limit, LongConsumer milestones) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long done = 0;
        try (OutputStream out = Files.newOutputStream(to)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                done += read;
                if (done > limit) {
                    throw new Refusal("it is larger than the expected " + limit + " bytes");
                }
                out.write(buffer, 0, read);
                if (done % PROGRESS_BYTES < read) {
                    milestones.accept(done);
                }
            }
        }
        return done;
    }

    static boolean isWeb(URI address) {
        return address.getHost() != null
                && address.getPort() <= 0xFFFF
                && ("http".equalsIgnoreCase(address.getScheme()) || "https".equalsIgnoreCase(address.getScheme()));
    }

    private static String cause(IOException e) {
        if (e instanceof UnknownHostException) {
            return "the host " + e.getMessage() + " is unknown";
        }
        return e.getMessage() == null || e instanceof FileSystemException ? e.toString() : e.getMessage();
    }

    private static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%.2f", bytes / 1e6);
    }
}
