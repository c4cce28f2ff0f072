package org.trigpoint.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.testing.TestData;
import org.trigpoint.tools.download.GridChoice;

/** The commands other than {@code transform}. */
public class CommandsTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static double numberAfter(String label, String text) {
        Matcher number = Pattern.compile(label + " +([\\d.]+)").matcher(text);
        assertTrue(text, number.find());
        return Double.parseDouble(number.group(1));
    }

    @Test
    public void explainComparesWithStockAtAPoint() {
        Run run = Run.of("", "explain --from 4258 --to 27700 --at 52.658007833,1.716073972")
                .quietly()
                .prints("yes.", "OSTN15", "Accuracy", "official");
        assertEquals(651409.804, numberAfter("Result +easting", run.out()), 0.001);
        // PROJ's cct puts this point at 651411.222, 313180.597 by the Helmert transformation EPSG:1314.
        assertEquals(Math.hypot(1.418, 3.147), numberAfter("Difference", run.out()), 0.01);
    }

    @Test
    public void explainPicksAPointAndWarnsOfASwappedOne() {
        Run.of("", "explain --from 27700 --to 4326").quietly().prints("the middle of the area", "Difference");
        Run.of("", "explain --from 28992 --to 4326 --at 463000,155000").prints("were swapped");
        Run.of("", "explain --from 27700 --to 4326 --at 1").refuses("--at needs easting, northing");
    }

    @Test
    public void explainSaysWhyAPairIsNotCovered() {
        Run run = Run.of("", "explain --from 31370 --to 4326")
                .quietly()
                .prints("no. ", "on BD72", "--grid be_ign_bd72lb72_etrs89lb08");
        assertEquals(0, numberAfter("Difference", run.out()), 0);
    }

    @Test
    public void checkReportsEveryCountry() {
        Run.of("", "check").exits(0).prints("(gb): active", "(ie): active", "(de): active", "(nl)", "(cz)", "(sk)");
    }

    @Test
    public void checkOpensAnotherCountrysGridsOnlyWhenItIsNamed() throws IOException {
        Run.of("", "check NZ").exits(0).prints("(nz): active", "Wellington", " mm off");
        Run.of("", "check es").exits(0).prints("--country es");
        Run.of("", "check xx").refuses("\"xx\" is none of the countries");
        Files.writeString(folder.getRoot().toPath().resolve("es_ign_SPED2ETV2.tif"), "cut short");
        Run.of("", "check --grids", folder.getRoot()).exits(0).prints("(es): active", "not opened");
        Run.of("", "check es --grids", folder.getRoot()).exits(1).prints("es_ign_SPED2ETV2.tif", "Faults: Spain");
    }

    @Test
    public void mapDrawsOtherCountriesAndAcrossTheAntimeridian() throws IOException {
        Path file = folder.getRoot().toPath().resolve("map.png");
        // EPSG gives its seven-parameter set for NZGD49 an accuracy of 4 m.
        Run run = Run.of("", "map --from 27200 --to 4167 -o", file).exits(0);
        assertEquals(2, numberAfter("On land:", run.err()), 2);
        Files.copy(TestData.file("world/grids/us_noaa_alaska.tif"), file.resolveSibling("us_noaa_alaska.tif"));
        Run.of("", "map --from 4267 --to 4326 -o", file, "--grids", folder.getRoot())
                .exits(0);
    }

    @Test
    public void mapDrawsAGeoidWhereOnlyHeightsAreOfficial() {
        Run run = Run.of(
                        "",
                        "map --from 4979 --to 9707 -o",
                        folder.getRoot().toPath().resolve("map.png"))
                .exits(0);
        // EGM96 is highest in New Guinea, at 85 m. Its least, -107 m, is at sea just south of Sri Lanka.
        assertEquals(85, numberAfter("from -", run.err().replace("from -", "from - ")), 3);
        assertEquals(102, numberAfter("m to", run.err()), 5);
    }

    @Test
    public void everyCountryHasLandToDraw() throws IOException {
        try (InputStream in = Main.class.getResourceAsStream("map/land.txt")) {
            String land = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            for (String country : GridChoice.countries()) {
                assertTrue(country, country.equals("world") || land.contains("\n" + country + " "));
            }
        }
    }

    @Test
    public void aDamagedGridIsAFaultEverywhere() throws IOException {
        Path grids = folder.getRoot().toPath();
        Files.writeString(grids.resolve("BETA2007.gsb"), "cut short");
        Run.of("", "check --grids", grids).exits(1).prints("BETA2007.gsb", "Faults: Germany");
        Run.of("", "grids list --grids", grids).exits(1).prints("damaged").says("BETA2007.gsb");
        Run.of("", "grids verify --grids", grids).exits(1).prints("DAMAGED", "BETA2007.gsb");
        Run.of("", "grids verify", grids).exits(1).prints("DAMAGED", "BETA2007.gsb");
        Run.of("lat,lon\n50,8\n", "transform --from 4314 --to 4258 --grids", grids)
                .refuses("BETA2007.gsb");
    }

    @Test
    public void gridsListsAndVerifiesWhatIsEmbedded() {
        Run.of("", "grids").quietly().prints("ostn15", "embedded", "BSD-2-Clause");
        Run.of("", "grids verify").quietly().prints("BeTA2007, embedded");
        Run.of("", "grids verify", folder.getRoot()).refuses("no file with the name of a known grid");
        Run.of("", "grids --grids no-such-folder").refuses("there is no folder");
    }

    @Test
    public void mapDrawsBritainsFewMetres() throws IOException {
        Path file = folder.getRoot().toPath().resolve("map.png");
        Run run = Run.of("", "map --from 27700 --to 4326 -o", file).exits(0);
        // OS's guide to coordinate systems gives errors of up to five metres for the Helmert transformation.
        assertEquals(2, numberAfter("On land:", run.err()), 1);
        assertEquals(4.5, numberAfter("average,", run.err()), 1);
        BufferedImage image = ImageIO.read(file.toFile());
        long warm = Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(rgb -> (rgb >> 16 & 0xFF) > (rgb & 0xFF) + 40)
                .count();
        assertTrue("coloured pixels: " + warm, warm > image.getWidth() * image.getHeight() / 10);
    }

    @Test
    public void mapRefusesAPairWithNoOfficialRoute() {
        Path file = folder.getRoot().toPath().resolve("map.png");
        Run.of("", "map --from 31370 --to 4326 -o", file).refuses("no official result");
        assertFalse(Files.exists(file));
    }

    @Test
    public void helpAndMisuse() {
        Run.of("", "--help").quietly().prints("transform", "explain", "check", "grids", "map");
        Run.of("", "transform --help").quietly().prints("--from");
        Run.of("", "transform --from 27700").refuses("--to", "trigpoint transform --help");
    }
}
