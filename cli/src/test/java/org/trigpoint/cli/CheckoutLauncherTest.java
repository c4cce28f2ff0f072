package org.trigpoint.cli;

import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** When bin/trigpoint builds, and with which grids. A script stands in for Maven. */
public class CheckoutLauncherTest {
    private static final String MAVEN =
            """
            #!/bin/sh
            echo "mvn $*"
            mkdir -p cli/target/trigpoint/bin
            printf '#!/bin/sh\\necho "ran $*"\\n' > cli/target/trigpoint/bin/trigpoint
            chmod +x cli/target/trigpoint/bin/trigpoint
            touch cli/target/trigpoint-cli.jar
            """;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path root;

    @Before
    public void layOutCheckout() throws IOException {
        root = folder.newFolder("a checkout").toPath();
        for (String file : List.of(
                "pom.xml", "grids/a", "gt-plugin/pom.xml", "gt-plugin/src/main/a", "cli/pom.xml", "cli/src/main/a")) {
            write(file, "");
        }
        write("bin/trigpoint", Files.readString(Path.of("../bin/trigpoint")))
                .toFile()
                .setExecutable(true);
        write("tools/mvn", MAVEN).toFile().setExecutable(true);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text);
    }

    private Run launch() throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(root.resolve("bin/trigpoint").toString(), "check");
        builder.environment().merge("PATH", root.resolve("tools").toString(), (path, tools) -> tools + ":" + path);
        Process process = builder.start();
        byte[] out = process.getInputStream().readAllBytes();
        return new Run(
                process.waitFor(), out, new String(process.getErrorStream().readAllBytes()));
    }

    private void outdateBuildWithGrid() throws Exception {
        launch();
        write("cli/target/grids-dir.txt", root + "\nmy grids\n");
        write("gt-plugin/target/classes/META-INF/trigpoint/grids/CZ_GEOID.source", "geoid.tif");
        Files.setLastModifiedTime(root.resolve("cli/target/trigpoint-cli.jar"), FileTime.fromMillis(0));
    }

    @Test
    public void buildsOnceAndKeepsTheBuildOffStandardOutput() throws Exception {
        launch().gives("ran check").says("mvn ");
        launch().gives("ran check").quietly();
    }

    @Test
    public void buildsAgainWithTheSameGrids() throws Exception {
        outdateBuildWithGrid();
        write("my grids/geoid.tif", "");
        launch().gives("ran check").says("-Dgrids.dir=" + root.resolve("my grids"));
    }

    @Test
    public void keepsAnOldBuildWhoseGridsHaveGone() throws Exception {
        outdateBuildWithGrid();
        assertFalse(
                launch().gives("ran check").says("outdated", "geoid.tif").err().contains("Building"));
    }

    @Test
    public void aFailedBuildRunsNothing() throws Exception {
        write("tools/mvn", "#!/bin/sh\nexit 1\n");
        launch().refuses("the build failed");
    }
}
