package org.trigpoint.gigs;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.testing.AsInProduction;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.StockJvm;
import org.trigpoint.testing.TestData;

/** IOGP's GIGS 2.1, series 5100 and 5200, with and without the plugin. What to expect is the table in the manual. */
public class GigsTest {
    private static final Path RESULTS = Path.of("src", "test", "resources", "gigs-results.md");

    @Rule
    public final AsInProduction asInProduction = new AsInProduction();

    @Rule
    public final Grids grids = new Grids();

    @Test
    public void everyFileHasACase() throws Exception {
        assertEquals(
                GigsRun.files(TestData.file("gigs")).stream()
                        .map(GigsRun::shortName)
                        .collect(Collectors.toSet()),
                GigsCase.all().stream().map(GigsCase::file).collect(Collectors.toSet()));
    }

    @Test
    public void theTableHasTheResults() throws Exception {
        Path folder = TestData.file("gigs").toAbsolutePath();
        grids.only(TestData.file("world/grids"));
        List<String> rows = new ArrayList<>();
        try (StockJvm stock = new StockJvm(GigsRun.class, "-Dgigs.dir=" + folder)) {
            List<String> with = GigsRun.results(folder);
            List<String> without = stock.lines();
            for (GigsCase test : GigsCase.all()) {
                String ours = with.get(rows.size());
                String stocks = without.get(rows.size());
                rows.add(String.format(
                        "| %s | %s | %s | %s |",
                        test.file().replace('_', ' '),
                        test.by(),
                        stocks.equals(GigsRun.NOT_CREATED) ? stocks : score(stocks),
                        ours.contains("/") ? score(ours) + " | " + failures(ours) : ours + " | all"));
            }
        }
        String table = String.join("\n", rows);
        assertTrue("The table in gigs-results.md should read:\n" + table + "\n", rows.equals(listedRows()));
    }

    private static String score(String result) {
        return result.split(" ", 2)[0];
    }

    private static String failures(String result) {
        return result.substring(score(result).length()).strip();
    }

    /** Without the last column, which must give a cause for every row that has a failure, and for no other. */
    private static List<String> listedRows() throws Exception {
        List<String> rows = new ArrayList<>();
        for (String line : Files.readAllLines(RESULTS)) {
            if (line.matches("\\| 5[12]\\d\\d [A-Z3].*")) {
                String[] cells = line.split("\\|", -1);
                assertTrue("The cause is amiss in " + line, cells[5].isBlank() == cells[6].isBlank());
                rows.add(line.substring(0, line.length() - cells[6].length() - 1));
            }
        }
        return rows;
    }
}
