package org.trigpoint.geotools.projection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameters;
import org.trigpoint.geodesy.projection.Ground;

/** Published results, through the EPSG CRSs, in both directions and both axis-order modes. */
@RunWith(Parameterized.class)
public class WorkedExampleTest {
    /** The CRSs whose first axis points north or south, and so comes second in longitude-first mode. */
    private static final Set<Integer> NORTHING_FIRST = Set.of(3139, 5224, 5515, 6247, 8441, 29701);

    private final int code;
    private final double[] geographic;
    private final double[] grid;
    private final double tolerance;

    public WorkedExampleTest(String row) {
        String[] fields = row.split(", *");
        code = Integer.parseInt(fields[0]);
        geographic = new double[] {degrees(fields[2]), degrees(fields[1])};
        grid = new double[] {Double.parseDouble(fields[3]), Double.parseDouble(fields[4])};
        tolerance = Double.parseDouble(fields[5]);
    }

    @Parameters(name = "{0}")
    public static List<String> rows() throws IOException {
        try (InputStream in = WorkedExampleTest.class.getResourceAsStream("examples.csv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        }
    }

    @Test
    public void inEpsgsAxisOrder() throws Exception {
        check(Conversion.of(code, false), grid);
    }

    @Test
    public void longitudeFirst() throws Exception {
        check(Conversion.of(code, true), NORTHING_FIRST.contains(code) ? new double[] {grid[1], grid[0]} : grid);
    }

    private void check(Conversion conversion, double[] expected) throws Exception {
        assertArrayEquals(expected, conversion.forward(geographic), tolerance / conversion.metresPerUnit());
        assertEquals(0, Ground.distance(geographic, conversion.inverse(expected)), Math.hypot(tolerance, tolerance));
    }

    private static double degrees(String text) {
        String[] parts = text.split(" ");
        double sum = 0;
        for (int i = 0; i < parts.length; i++) {
            sum += Math.abs(Double.parseDouble(parts[i])) / Math.pow(60, i);
        }
        return text.startsWith("-") ? -sum : sum;
    }
}
