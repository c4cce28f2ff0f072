package org.trigpoint.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The expected values are the examples of PROJ's manual for {@code cct} and {@code cart}. */
public class PipelineOptionTest {
    private static final String COMMAND = "transform --pipeline";
    private static final String UTM = "+proj=utm +zone=32 +ellps=GRS80";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void linesKeepTheirSeparatorsAndTheirOtherText() {
        Run run =
                Run.of("lon lat\n# a note\n12 55\n12,55,100,a b\n\n12;55;x,y\n12\t55\t7\t2018\n12, 55\n", COMMAND, UTM);
        assertEquals(
                List.of(
                        "lon lat",
                        "# a note",
                        "691875.6321 6098907.8250",
                        "691875.6321,6098907.8250,100.0000,a b",
                        "",
                        "691875.6321;6098907.8250;x,y",
                        "691875.6321\t6098907.8250\t7.0000\t2018",
                        "691875.6321,6098907.8250"),
                run.exits(0).lines());
    }

    @Test
    public void aPipelineMayBeInAFileAndHaveAnEpoch() throws Exception {
        Path file = Files.writeString(
                folder.newFile().toPath(),
                "+proj=pipeline\n +step +proj=cart +ellps=GRS80\n +step +proj=helmert +dx=0.1 +t_epoch=2000\n");
        String point = "17.7562015132 45.3935192042 133.12\n";
        assertEquals(
                List.of("4272923.1553 1368283.0597 4518261.3501"),
                Run.of(point, COMMAND, file, "--epoch", "2010").exits(0).lines());
        assertTrue(Run.of(point, COMMAND, file).exits(2).err().contains("--epoch"));
    }

    @Test
    public void aBadLineIsNamedAndNoFileIsLost() throws Exception {
        String lines = "12 55\n12,5 55,5\n12,5;55,5\n12 55 1,5\n";
        Run run = Run.of(lines, COMMAND, UTM).exits(1);
        assertEquals(List.of("691875.6321 6098907.8250", "# 12,5 55,5", "# 12,5;55,5", "# 12 55 1,5"), run.lines());
        assertTrue(run.err(), run.err().contains("line 2"));
        Path file = Files.writeString(folder.newFile().toPath(), lines);
        Run.of("", COMMAND, UTM, file, "-o", file).exits(1);
        assertEquals(lines, Files.readString(file));
        Files.writeString(file, "12 55\n");
        Run.of("", COMMAND, UTM, file, "-o", file, "--decimals", "1").exits(0);
        assertEquals("691875.6 6098907.8\n", Files.readString(file));
    }

    @Test
    public void explainPrintsAPipelineThatTransformRuns() {
        String label = "PROJ pipeline";
        String line = Run.of("", "explain --from EPSG:4258 --to EPSG:25832 --at 55,12").exits(0).lines().stream()
                .filter(text -> text.startsWith(label))
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of("691875.6321 6098907.8250"),
                Run.of("55 12\n", COMMAND, line.substring(label.length()))
                        .exits(0)
                        .lines());
    }

    @Test
    public void nothingThatCountsIsPassedOverInSilence() {
        Run.of("12 55\n", COMMAND, UTM, "--inverse").refuses("--inverse");
        Run.of("P1 12 55\n", COMMAND, UTM).exits(1);
        Run.of("id,lon,lat\n1,12,55\n", COMMAND, UTM).says("\"id\" as x, \"lon\" as y");
        Run.of("12 55\n", COMMAND, "+proj=cart").exits(0).says("12 as x, 55 as y, with 0 as z");
        Run.of("12 55 100m\n12 55 NaN\n12;55;1.234,5\n", COMMAND, "+proj=cart").says("line 1", "line 2", "line 3");
        Run.of("1 2 3 2010.0\n1 2 3 2020\n", COMMAND, "+proj=helmert +dx=1 +t_epoch=2000", "--epoch", "2010")
                .exits(1)
                .says("line 2: its time");
    }

    @Test
    public void whatCannotApplyIsRefused() {
        assertTrue(
                Run.of("", COMMAND, UTM, "--from", "EPSG:4326").exits(2).err().contains("--from cannot"));
        assertTrue(Run.of("", COMMAND, "+proj=wobble").exits(2).err().contains("wobble"));
    }
}
