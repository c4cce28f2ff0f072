package org.trigpoint;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.geometry.Bounds;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Truth;

/** The kinds of text and code that people have reported, with PROJ 9.5.1's answers. The rows run in order, strictly. */
public class ReportedCasesTest {
    @Test
    public void everyRowHasProjsAnswer() throws Exception {
        Path table = Path.of(getClass().getResource("/reports/cases.csv").toURI());
        List<String[]> rows = Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        assertTrue(rows.size() > 10);
        List<String> faults = new ArrayList<>();
        for (String[] row : rows) {
            try {
                CoordinateReferenceSystem source = crs(table, row[1]);
                CoordinateReferenceSystem target = crs(table, row[2]);
                check(source, point(row, 3, source), target, point(row, 6, target), Double.parseDouble(row[9]));
                if (row[10].equals("yes")) {
                    check(target, point(row, 6, target), source, point(row, 3, source), Double.parseDouble(row[9]));
                }
            } catch (Exception | AssertionError e) {
                faults.add(row[0] + ": " + e + "\n");
            }
        }
        assertEquals(List.of(), faults);
    }

    @Test
    public void theCentresOfGeoTiffsWithNoCode() throws Exception {
        checkCentre("sphere-sinusoidal.tif", 44.500002, 11.299974);
        checkCentre("unnamed-grs80.tif", 44.072017, -103.476474);
        // GeoTools' reader lacks this projection, so the file has the .prj that GDAL writes for it.
        checkCentre("equal-area-no-code.tif", 49.999999, 19.999992);
    }

    /** The answers have six decimals of a degree. */
    private void checkCentre(String name, double... wgs84) throws Exception {
        GeoTiffReader reader = new GeoTiffReader(
                new File(getClass().getResource("/reports/geotiff/" + name).toURI()));
        try {
            Bounds image = reader.getOriginalEnvelope();
            double[] centre = {image.getMedian(0), image.getMedian(1)};
            check(reader.getCoordinateReferenceSystem(), centre, CRS.decode("EPSG:4326"), wgs84, 0.1);
        } finally {
            reader.dispose();
        }
    }

    private static void check(
            CoordinateReferenceSystem source,
            double[] from,
            CoordinateReferenceSystem target,
            double[] to,
            double limit)
            throws Exception {
        double[] actual = Crs.apply(CRS.findMathTransform(source, target, false), from);
        double metres = Truth.metres(target, to, actual);
        assertTrue(Arrays.toString(actual) + " is " + metres + " m off", metres <= limit);
    }

    private static CoordinateReferenceSystem crs(Path table, String cell) throws Exception {
        return cell.startsWith("PRJ:")
                ? Trigpoint.parseCrs(Files.readString(table.resolveSibling(cell.substring("PRJ:".length()))))
                : CRS.decode(cell);
    }

    /** A height that the row does not give is 0. */
    private static double[] point(String[] row, int first, CoordinateReferenceSystem crs) {
        return Arrays.stream(row, first, first + crs.getCoordinateSystem().getDimension())
                .mapToDouble(cell -> cell.isEmpty() ? 0 : Double.parseDouble(cell))
                .toArray();
    }
}
