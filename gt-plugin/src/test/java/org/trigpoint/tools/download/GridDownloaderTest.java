package org.trigpoint.tools.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.grid.store.PublishedFile;

/** Every address here is a server that the test starts on loopback. */
public class GridDownloaderTest {
    private static final byte[] CONTENT = "grid".repeat(600_000).getBytes(UTF_8);

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private final List<HttpServer> servers = new ArrayList<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> progress = new ArrayList<>();
    private Path folder;

    @Before
    public void makeFolder() throws IOException {
        folder = temporary.newFolder().toPath().resolve("new");
    }

    @After
    public void stopServers() {
        servers.forEach(server -> server.stop(0));
    }

    /** Answers with each handler in turn, and then always with the last. */
    private URI serve(String name, HttpHandler... handlers) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        int[] count = {0};
        server.createContext("/", exchange -> {
            requests.add(name + " " + exchange.getRequestURI().getPath());
            try (exchange) {
                handlers[Math.min(count[0]++, handlers.length - 1)].handle(exchange);
            }
        });
        server.start();
        servers.add(server);
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    private static HttpHandler body(byte[] bytes) {
        return exchange -> {
            exchange.sendResponseHeaders(200, bytes.length);
            exchange.getResponseBody().write(bytes);
        };
    }

    private static HttpHandler status(int code, String... header) {
        return exchange -> {
            if (header.length > 0) {
                exchange.getResponseHeaders().add(header[0], header[1]);
            }
            exchange.sendResponseHeaders(code, -1);
        };
    }

    private PublishedFile published(String name, URI address) throws IOException {
        String sha256 = PublishedFile.sha256(Files.write(temporary.newFile().toPath(), CONTENT));
        return new PublishedFile(name, List.of(), CONTENT.length, sha256, address, "", "");
    }

    private List<PublishedFile> at(URI server) throws IOException {
        return List.of(published("a.tif", server.resolve("a.tif")));
    }

    private GridDownloader downloader(Map<String, String> environment) {
        return new GridDownloader(progress::add, environment, Duration.ZERO);
    }

    private GridDownloader downloader() {
        return downloader(Map.of());
    }

    private void assertSaved(String name) throws IOException {
        assertArrayEquals(new String[] {name}, folder.toFile().list());
        assertArrayEquals(CONTENT, Files.readAllBytes(folder.resolve(name)));
    }

    private void assertFails(List<PublishedFile> files, String cause, int attempts) {
        requests.clear();
        String message = assertThrows(IOException.class, () -> downloader().download(files, folder))
                .getMessage();
        assertTrue(message, message.contains(files.get(0).address().toString()) && message.contains(cause));
        assertArrayEquals(new String[0], folder.toFile().list());
        assertEquals(attempts, requests.size());
    }

    @Test
    public void showsProgressAndFetchesOnlyOnce() throws IOException {
        List<PublishedFile> files = at(serve("origin", body(CONTENT)));
        assertEquals(files, downloader().download(files, folder));
        assertEquals(List.of(), downloader().download(files, folder));
        assertSaved("a.tif");
        assertEquals(List.of("origin /a.tif"), requests);
        assertEquals(
                2,
                progress.stream().filter(line -> line.endsWith(" of 2.40 MB")).count());
    }

    @Test
    public void replacesAWrongFileOnlyWithARightOne() throws IOException {
        Path file = Files.writeString(Files.createDirectories(folder).resolve("a.tif"), "old");
        assertThrows(IOException.class, () -> downloader().download(at(serve("origin", status(404))), folder));
        assertEquals("old", Files.readString(file));
        downloader().download(at(serve("origin", body(CONTENT))), folder);
        assertSaved("a.tif");
    }

    @Test
    public void retriesAfterAServerErrorAndABrokenConnection() throws IOException {
        HttpHandler broken = exchange -> {
            exchange.sendResponseHeaders(200, CONTENT.length);
            exchange.getResponseBody().write(CONTENT, 0, 1_500_000);
        };
        List<Boolean> seen = new ArrayList<>();
        new GridDownloader(line -> seen.add(Files.exists(folder.resolve("a.tif"))), Map.of(), Duration.ZERO)
                .download(at(serve("origin", status(503), broken, body(CONTENT))), folder);
        assertSaved("a.tif");
        assertEquals("the real name appears only with the last line", seen.size() - 1, seen.indexOf(true));
    }

    @Test
    public void leavesNothingWhenItFails() throws IOException {
        assertFails(at(serve("origin", body(new byte[CONTENT.length]))), "SHA-256", 3);
        assertFails(at(serve("origin", body(new byte[CONTENT.length + 1]))), "larger than", 1);
        assertFails(at(serve("origin", status(404))), "HTTP 404", 1);
        assertFails(at(serve("origin", status(302, "Location", "/a.tif"))), "redirects", 6);
        assertFails(
                at(serve("origin", status(302, "Location", folder.toUri().toString()))), "other than a web address", 1);
    }

    @Test
    public void carriesOnAfterOneFileFails() throws IOException {
        URI server = serve("origin", status(404), status(301, "Location", "/moved"), body(CONTENT));
        List<PublishedFile> files =
                List.of(published("b.tif", server.resolve("b.tif")), at(server).get(0));
        assertThrows(IOException.class, () -> downloader().download(files, folder));
        assertSaved("a.tif");
    }

    @Test
    public void takesTheFileOutOfItsZipAtAMirror() throws IOException {
        ByteArrayOutputStream pack = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(pack)) {
            zip.putNextEntry(new ZipEntry("guide.pdf"));
            zip.putNextEntry(new ZipEntry("pack/data.txt"));
            zip.write(CONTENT);
        }
        PublishedFile file = published("data.txt", serve("origin", status(404)).resolve("documents/pack.zip"));
        downloader()
                .mirror(serve("mirror", status(404), body(pack.toByteArray())) + "grids")
                .download(List.of(file), folder);
        assertSaved("data.txt");
        assertEquals(List.of("mirror /grids/data.txt", "mirror /grids/pack.zip"), requests);
    }

    @Test
    public void refusesAMirrorThatIsNoWebAddress() {
        assertThrows(IllegalArgumentException.class, () -> downloader().mirror("grids"));
    }

    /** Passes on a request that has this Authorization header, or none if the login is null. */
    private static HttpHandler expecting(String login, HttpHandler then) {
        String header = login == null ? null : "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
        return exchange -> (Objects.equals(header, exchange.getRequestHeaders().getFirst("Authorization"))
                        ? then
                        : status(401, "WWW-Authenticate", "Basic realm=\"test\""))
                .handle(exchange);
    }

    @Test
    public void sendsAMirrorsLoginToThatMirrorAlone() throws IOException {
        String login = "ann@example.org:s3cret/#+%";
        URI storage = serve("storage", expecting(null, body(CONTENT)));
        URI mirror = serve(
                "mirror",
                expecting(login, status(302, "Location", "/moved")),
                expecting(login, status(302, "Location", storage + "stored")));
        downloader()
                .mirror("http://ann@example.org:s3cret%2F#+%@" + mirror.getAuthority())
                .download(at(serve("origin", status(404))), folder);
        assertSaved("a.tif");
        assertEquals(List.of("mirror /a.tif", "mirror /moved", "storage /stored"), requests);
        assertFalse(progress.toString(), progress.toString().contains("s3cret"));
    }

    @Test
    public void neverShowsAMirrorsPassword() throws IOException {
        URI mirror = serve("mirror", expecting("ann:other", body(CONTENT)));
        String server = mirror.getAuthority();
        List<PublishedFile> files = at(mirror);
        GridDownloader downloader = downloader().mirror("http://ann:s3cret@" + server);
        String message = assertThrows(IOException.class, () -> downloader.download(files, folder))
                .getMessage();
        assertTrue(message, message.contains("refused the login") && !(message + progress).contains("s3cret"));
        for (String start : List.of(
                "ann:s3cret@",
                "ftp://ann:s3cret@",
                "http://ann:x/s3cret@",
                "http://ann:12/s3cret@",
                "http://a:s3cret@ ")) {
            Exception refusal = assertThrows(
                    start, IllegalArgumentException.class, () -> downloader().mirror(start + server));
            assertFalse(refusal.getMessage(), refusal.getMessage().contains("s3cret"));
        }
    }

    @Test
    public void logsInToTheEnvironmentsProxy() throws IOException {
        String login = "Basic " + Base64.getEncoder().encodeToString("ann:p@ss".getBytes(UTF_8));
        URI proxy = serve("proxy", exchange -> {
            boolean known = login.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
            (known ? body(CONTENT) : status(407, "Proxy-Authenticate", "Basic realm=\"test\"")).handle(exchange);
        });
        downloader(Map.of("HTTP_PROXY", "http://ann:p%40ss@" + proxy.getAuthority()))
                .download(at(serve("origin", status(404))), folder);
        assertSaved("a.tif");
    }

    @Test
    public void tunnelsHttpsThroughItsOwnProxy() throws Exception {
        List<PublishedFile> files =
                at(URI.create(serve("origin", status(404)).toString().replace("http", "https")));
        try (ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            FutureTask<String> request = new FutureTask<>(() -> {
                try (proxy;
                        Socket client = proxy.accept()) {
                    return new String(client.getInputStream().readNBytes(8), UTF_8);
                }
            });
            new Thread(request).start();
            GridDownloader downloader = downloader(Map.of("https_proxy", "127.0.0.1:" + proxy.getLocalPort()));
            assertThrows(IOException.class, () -> downloader.download(files, folder));
            assertEquals("CONNECT ", request.get(10, TimeUnit.SECONDS));
        }
    }

    @Test
    public void skipsTheProxyForExceptedHosts() throws IOException {
        Map<String, String> environment =
                Map.of("http_proxy", serve("proxy", status(404)).toString(), "no_proxy", "localhost, 127.0.0.1");
        downloader(environment).download(at(serve("origin", body(CONTENT))), folder);
        assertEquals(List.of("origin /a.tif"), requests);
        URI named = URI.create("https://grids.example.org/");
        for (String exceptions : List.of("*", ".example.org", "a|*.example.org", "EXAMPLE.org", "grids.*")) {
            assertTrue(exceptions, Proxies.isExcepted(named, exceptions));
        }
        assertFalse(Proxies.isExcepted(named, ",ample.org"));
    }

    @Test
    public void theJvmsProxyComesBeforeAGivenOneAndThatBeforeTheEnvironments() throws IOException {
        List<PublishedFile> files = at(serve("origin", status(404)));
        GridDownloader downloader = downloader(
                        Map.of("http_proxy", serve("environment", status(404)).toString()))
                .proxy(
                        new InetSocketAddress(
                                "127.0.0.1", serve("given", body(CONTENT)).getPort()),
                        "",
                        "",
                        "");
        downloader.download(files, folder);
        Properties before = (Properties) System.getProperties().clone();
        try {
            System.setProperty("http.proxyHost", "127.0.0.1");
            System.setProperty(
                    "http.proxyPort", String.valueOf(serve("jvm", body(CONTENT)).getPort()));
            System.setProperty("http.nonProxyHosts", "");
            downloader.download(files, folder.resolve("again"));
        } finally {
            System.setProperties(before);
        }
        assertEquals(List.of("given /a.tif", "jvm /a.tif"), requests);
    }
}
