package org.trigpoint.cli;

import static org.junit.Assert.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The packaged files, copied out of the checkout and started through a link. */
public class PackagedCommandIT {
    @ClassRule
    public static final TemporaryFolder FOLDER = new TemporaryFolder();

    private static Path home;
    private static Path link;

    @BeforeClass
    public static void install() throws IOException {
        Path packaged = Path.of("target/trigpoint");
        home = FOLDER.getRoot().toPath().resolve("survey tools");
        try (Stream<Path> files = Files.walk(packaged)) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve(packaged.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        link = Files.createSymbolicLink(home.resolveSibling("link"), Path.of("survey tools/bin/trigpoint"));
    }

    private static Run start(Path launcher, Map<String, String> environment, String arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments.split(" ")));
        File err = FOLDER.newFile();
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.toFile()).redirectError(err);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        byte[] out = process.getInputStream().readAllBytes();
        return new Run(process.waitFor(), out, Files.readString(err.toPath()));
    }

    @Test
    public void transformsTheSampleQuietlyInAnyLocaleOnFirstUse() throws Exception {
        // A new temporary folder makes GeoTools unpack its EPSG database, which it logs.
        String options = "-Duser.language=tr -Duser.country=TR -Djava.io.tmpdir=" + FOLDER.newFolder();
        start(
                        link,
                        Map.of("JAVA_OPTS", options),
                        "transform --from EPSG:27700 --to EPSG:4326 samples/british-points.csv")
                .quietly()
                .prints("name,latitude,longitude\nCaister")
                .hasCaister(1, 1, 2);
    }

    @Test
    public void thePluginsWarningsArePlainLines() throws Exception {
        Run run = start(link, Map.of("TRIGPOINT_GRIDS", "/no/such/folder"), "grids list")
                .exits(0);
        assertEquals("warning: The grid folder /no/such/folder does not exist.\n", run.err());
    }

    @Test
    public void thePluginsSettingsAreOptionsToo() throws Exception {
        start(link, Map.of(), "check -Dtrigpoint.disable=all").exits(0).prints("(gb): disabled");
    }

    @Test
    public void aFileLargerThanTheHeapStreams() throws Exception {
        String row = "651409.804,313177.450," + "n".repeat(500) + "\n";
        try (Writer out = Files.newBufferedWriter(home.resolve("large.csv"))) {
            out.write("easting,northing,note\n");
            for (int i = 0; i < 300_000; i++) {
                out.write(row);
            }
        }
        start(link, Map.of("JAVA_OPTS", "-Xmx128m"), Run.BRITISH + " large.csv -o large.csv")
                .quietly();
        try (Stream<String> lines = Files.lines(home.resolve("large.csv"))) {
            assertEquals(
                    300_000, lines.filter(line -> line.startsWith("52.6580078")).count());
        }
    }

    @Test
    public void theCheckoutsLauncherDoesNotBuildWhatIsCurrent() throws Exception {
        Path launcher = Files.createSymbolicLink(
                home.resolveSibling("checkout"), Path.of("../bin/trigpoint").toRealPath());
        start(launcher, Map.of(), "--version").quietly().prints("trigpoint ");
    }
}
