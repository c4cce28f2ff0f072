package org.trigpoint.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.testing.TestData;

/** Every download here is from a mirror that the test starts on loopback. */
public class DownloadTest {
    private static final String SLOVAK = "sk_gku_JTSK03_to_JTSK.tif";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private final Map<String, byte[]> served = new ConcurrentHashMap<>();
    private HttpServer server;

    @Before
    public void startMirror() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                byte[] body = served.get(exchange.getRequestURI().getPath().substring(1));
                exchange.sendResponseHeaders(body == null ? 404 : 200, body == null ? -1 : body.length);
                if (body != null) {
                    exchange.getResponseBody().write(body);
                }
            }
        });
        server.start();
    }

    @After
    public void stopMirror() {
        server.stop(0);
    }

    private void serve(Path... files) throws IOException {
        for (Path file : files) {
            served.put(file.getFileName().toString(), Files.readAllBytes(file));
        }
    }

    private static Path world(String name) {
        return TestData.file("world/grids/" + name);
    }

    private Run download(String choice) {
        String mirror = "http://ann:s3cret@127.0.0.1:" + server.getAddress().getPort();
        Run run = Run.of("", ("grids download " + choice).strip(), "--mirror", mirror, "--to", folder.getRoot());
        assertFalse(run.err(), (run.out() + run.err()).contains("s3cret"));
        return run;
    }

    private List<String> saved() {
        return Stream.of(folder.getRoot().list()).sorted().toList();
    }

    @Test
    public void aDownloadedGridVerifiesUntilItIsChanged() throws IOException {
        serve(TestData.grid(SLOVAK));
        download("sk_shift").exits(0);
        Run.of("", "grids verify", folder.getRoot()).exits(0).prints("has the published SHA-256");
        Files.write(folder.getRoot().toPath().resolve(SLOVAK), new byte[1], StandardOpenOption.APPEND);
        Run.of("", "grids verify", folder.getRoot()).exits(1).prints("CHANGED");
    }

    @Test
    public void aWrongDownloadIsNotKept() {
        served.put(SLOVAK, new byte[1_000_000]);
        download("sk_shift").exits(1).says("Could not get " + SLOVAK);
        assertEquals(List.of(), saved());
    }

    @Test
    public void gridsAreChosenByNameOrByCountry() throws IOException {
        serve(world("be_ign_hBG18.tif"), world("be_ign_bd72lb72_etrs89lb08.tif"), world("hu_bme_hd72corr.tif"));
        download("--grid hu_bme_hd72corr,BE_IGN_HBG18").exits(0).prints("in all, in 2 files");
        assertEquals(List.of("be_ign_hBG18.tif", "hu_bme_hd72corr.tif"), saved());
        download("--country BE").exits(0).says("be_ign_hBG18.tif: already here");
        assertEquals(3, saved().size());
        download("--country xx").refuses("\"xx\" is neither a grid", " be ");
    }

    @Test
    public void theCommandThatExplainNamesMakesThePairOfficial() throws IOException {
        String explain = "explain --from 23030 --to 4258 --grids";
        Run before = Run.of("", explain, folder.getRoot()).exits(0).prints("Better with", "geotools");
        Matcher command = Pattern.compile("grids download --to DIR ([^']+)'").matcher(before.out());
        assertTrue(before.out(), command.find());
        serve(world("es_ign_SPED2ETV2.tif"));
        download(command.group(1)).exits(0);
        Run after = Run.of("", explain, folder.getRoot()).exits(0).prints("yes.", " official\n");
        assertFalse(after.out(), after.out().contains("Better with"));
    }

    @Test
    public void gridsAreChosenForACrsOrAPair() throws IOException {
        serve(world("hu_bme_hd72corr.tif"), world("de_bkg_gcg2016.tif"));
        download("--crs 23700").exits(0);
        download("--crs 4937 --crs 9924").exits(0);
        download("--crs 27700").exits(0).prints("Nothing to fetch");
        assertEquals(List.of("de_bkg_gcg2016.tif", "hu_bme_hd72corr.tif"), saved());
        download("--crs 7837 --dry-run").exits(0).prints("de_bkg_gcg2016.tif");
        download("--crs 4267 --dry-run").exits(0).prints("nad27_nad83_1986_conus", "ca_nrc_ntv2_0");
    }

    @Test
    public void aBareDownloadIsTheFirstSixCountriesGridsAndADryRunFetchesNothing() {
        download("--dry-run").quietly().prints("41.10 MB  OSTN15_OSGM15_DataFile.txt", "43.57 MB  in all, in 12 files");
        assertEquals(List.of(), saved());
    }

    @Test
    public void projsOsgm15StandsInForOrdnanceSurveysPack() throws IOException {
        download("ostn15 osgm15_gb")
                .exits(1)
                .says("OSTN15-OSGM15-DevelopersPack.zip", "Could not get uk_os_OSGM15_GB.tif");
        serve(TestData.grid("uk_os_OSGM15_GB.tif"));
        download("ostn15 osgm15_gb").exits(0).says("warning: PROJ-data's uk_os_OSGM15_GB.tif stands in for");
        assertEquals(List.of("uk_os_OSGM15_GB.tif"), saved());
    }

    @Test
    public void aMistypedOptionDoesNotShowAPassword() {
        download("--miror=http://ann:s3cret@127.0.0.1").exits(2).says("--miror");
    }

    @Test
    public void hundredsOfGridsAreSummedUpUnopened() throws IOException {
        for (String line : Run.of("", "grids list us,ca").exits(0).lines()) {
            if (line.matches("(us|ca)_.*")) {
                Files.createFile(folder.getRoot().toPath().resolve(line.split(" ")[0] + ".tif"));
            }
        }
        assertTrue(saved().size() > 150);
        Run list = Run.of("", "grids --grids", folder.getRoot()).quietly().prints("  es 0/");
        assertTrue(list.out(), list.lines().size() < 25);
    }
}
