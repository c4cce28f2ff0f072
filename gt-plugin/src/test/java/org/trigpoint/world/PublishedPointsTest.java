package org.trigpoint.world;

import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.ErrorCollector;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.TestData;

/** PROJ 9.5.1's results with each country's grid, while all the grids are installed together. */
public class PublishedPointsTest {
    @Rule
    public final Grids grids = new Grids();

    @Rule
    public final ErrorCollector errors = new ErrorCollector();

    @Test
    public void positions() throws Exception {
        check("world/positions.csv", 162);
    }

    @Test
    public void heights() throws Exception {
        check("world/heights.csv", 84);
    }

    private void check(String file, int count) throws Exception {
        List<String> lines = Files.readAllLines(TestData.file(file));
        assertEquals(count, lines.size() - 1);
        grids.only(World.folder());
        for (String line : lines.subList(1, lines.size())) {
            try {
                check(line.split(",", -1));
            } catch (Exception | AssertionError e) {
                errors.addError(new AssertionError(line.substring(0, line.indexOf(',')) + ": " + e, e));
            }
        }
    }

    /** Where PROJ's own inverse is not exact, ours must still undo our own result. */
    private static void check(String[] row) throws Exception {
        double[] from = point(row, 3);
        double[] to = point(row, 6);
        double tolerance = Double.parseDouble(row[9]);
        double[] ours = Crs.transform(row[1], row[2], from);
        Crs.assertNear("there", Crs.of(row[2]), to, ours, tolerance);
        double[] back = Crs.transform(row[2], row[1], row[10].equals("yes") ? to : ours);
        Crs.assertNear("back", Crs.of(row[1]), from, back, tolerance);
    }

    private static double[] point(String[] row, int first) {
        return Arrays.stream(row, first, first + 3)
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
