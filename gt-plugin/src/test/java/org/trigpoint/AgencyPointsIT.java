package org.trigpoint;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.TestData;

/** The agencies' test points, through {@code CRS.findMathTransform} and the packaged JAR. */
public class AgencyPointsIT {
    private final Map<String, CoordinateReferenceSystem> systems = new HashMap<>();

    @Test
    public void theClassesUnderTestAreThePackagedOnes() {
        String origin = Trigpoint.class.getProtectionDomain().getCodeSource().toString();
        assertTrue(origin, origin.contains("trigpoint.jar"));
    }

    @Test
    public void britain() throws Exception {
        check("vectors/os.csv", 80, KnownGrid.OSGM15_GB);
    }

    @Test
    public void netherlands() throws Exception {
        check("vectors/nsgi.csv", 10_000, KnownGrid.RDCORR2018, KnownGrid.NLGEO2018);
    }

    @Test
    public void germany() throws Exception {
        check("vectors/adv.csv", 125);
    }

    @Test
    public void czechia() throws Exception {
        check("vectors/cuzk.csv", 7, KnownGrid.CZ_TABLE, KnownGrid.CZ_GEOID);
    }

    @Test
    public void slovakia() throws Exception {
        check("vectors/gku.csv", 112, KnownGrid.CZ_TABLE, KnownGrid.SK_SHIFT);
    }

    @Test
    public void northernIreland() throws Exception {
        check("vectors/osni.csv", 4, KnownGrid.OSGM15_BELFAST);
    }

    @Test
    public void prjFiles() throws Exception {
        check("prj/cases.csv", 8, KnownGrid.RDCORR2018, KnownGrid.CZ_TABLE);
    }

    @Test
    public void britishDatumFlags() throws Exception {
        List<String[]> rows = rows("vectors/os.csv");
        Grids.require(KnownGrid.OSGM15_GB);
        for (String[] row : rows) {
            double[] etrs89 = ordinates(row, row[1].equals("EPSG:4937") ? 3 : 6, 2);
            assertEquals(
                    row[0],
                    Integer.parseInt(row[11]),
                    Trigpoint.britishHeightDatum(etrs89[0], etrs89[1])
                            .orElseThrow()
                            .flag());
        }
    }

    private static List<String[]> rows(String file) throws Exception {
        return Files.readAllLines(TestData.file(file)).stream()
                .skip(1)
                .map(line -> line.strip().split(",", -1))
                .toList();
    }

    private void check(String file, int count, KnownGrid... grids) throws Exception {
        List<String[]> rows = rows(file);
        Grids.require(grids);
        assertEquals(count, rows.size());
        for (int dimension = 2; dimension <= (rows.get(0)[5].isEmpty() ? 2 : 3); dimension++) {
            double[] worst = new double[2];
            for (String[] row : rows) {
                if (dimension == 3 && row[5].isEmpty()) {
                    continue;
                }
                check(row, 1, 2, dimension, worst);
                if (row[10].equals("yes")) {
                    check(row, 2, 1, dimension, worst);
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s in %dD: position within %.2f mm, height within %.2f mm%n",
                    file,
                    dimension,
                    worst[0] * 1000,
                    worst[1] * 1000);
        }
    }

    private void check(String[] row, int from, int to, int dimension, double[] worst) throws Exception {
        CoordinateReferenceSystem source = crs(row[from], dimension);
        CoordinateReferenceSystem target = crs(row[to], dimension);
        double[] point = ordinates(row, 3 * from, dimension);
        double[] expected = ordinates(row, 3 * to, dimension);
        if (dimension == 3 && Double.isNaN(point[2])) {
            expected[2] = Double.NaN;
        }
        for (boolean lenient : new boolean[] {false, true}) {
            MathTransform transform = CRS.findMathTransform(source, target, lenient);
            double[] actual = Crs.apply(transform, point);
            Crs.assertNear(row[0] + " from " + row[from], target, expected, actual, Double.parseDouble(row[9]));
            worst[0] = Math.max(worst[0], Crs.metres(target, expected, actual));
            if (dimension == 3 && !Double.isNaN(actual[2])) {
                worst[1] = Math.max(worst[1], Math.abs(expected[2] - actual[2]));
            }
        }
    }

    private CoordinateReferenceSystem crs(String name, int dimension) throws Exception {
        String key = name + dimension;
        if (!systems.containsKey(key)) {
            CoordinateReferenceSystem crs = Crs.of(
                    name.startsWith("PRJ:") ? Files.readString(TestData.file("prj/" + name.substring(4))) : name);
            if (dimension == 2) {
                crs = name.equals("EPSG:4937") ? Crs.of("4258") : CRS.getHorizontalCRS(crs);
            }
            systems.put(key, crs);
        }
        return systems.get(key);
    }

    private static double[] ordinates(String[] row, int first, int count) {
        return Arrays.stream(row, first, first + count)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
