package org.trigpoint.text.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.junit.Test;
import org.trigpoint.CrsFormat;
import org.trigpoint.Trigpoint;
import org.trigpoint.code.CodeIndex;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.testing.Sweep;
import org.trigpoint.testing.TestData;
import org.trigpoint.testing.Truth;

/** Has PROJ read what is written. {@code -Dsweep.writing=N} sets the size of the seeded sample. */
public class WritingSweepTest {
    /** One for each way of spelling a method, and for each odd unit, meridian and axis. */
    private static final List<Integer> CHOSEN =
            List.of(2066, 2263, 3000, 3031, 3035, 3168, 3857, 5513, 5514, 6933, 27572, 32661);

    private static final int SWISS = 2056;

    private static List<Integer> codes() throws FactoryException {
        List<Integer> codes = new ArrayList<>(CHOSEN);
        for (int code : Sweep.sample(21, Integer.getInteger("sweep.writing", 15))) {
            // A deprecated one may have no area, and its datum's name may have passed to a successor.
            if (CodeIndex.find("EPSG:" + code)
                            .filter(entry -> !entry.isDeprecated())
                            .isPresent()
                    && CRS.getHorizontalCRS(CRS.decode("EPSG:" + code)) != null) {
                codes.add(code);
            }
        }
        return codes;
    }

    /** Less those that say they cannot hold a sampled CRS. The chosen ones must go into all. */
    private static List<CrsFormat> holding(int code, CrsFormat... formats) throws FactoryException {
        List<CrsFormat> holding = new ArrayList<>();
        for (CrsFormat format : formats) {
            try {
                Trigpoint.formatCrs(CRS.decode("EPSG:" + code), format, warning -> {});
                holding.add(format);
            } catch (FactoryException e) {
                if (CHOSEN.contains(code) || code == SWISS || !e.getMessage().contains("cannot hold")) {
                    throw e;
                }
            }
        }
        return holding;
    }

    @Test
    public void projTakesEachTextForItsCode() throws Exception {
        List<String> faults = new ArrayList<>();
        int compared = 0;
        for (int code : Stream.concat(Stream.of(SWISS), codes().stream()).toList()) {
            CoordinateReferenceSystem crs = CRS.decode("EPSG:" + code);
            CoordinateReferenceSystem flat = CRS.getHorizontalCRS(crs);
            double[] point = inside(crs, flat);
            for (CrsFormat format : holding(code, CrsFormat.values())) {
                List<String> warnings = new ArrayList<>();
                String text = Trigpoint.formatCrs(crs, format, warnings::add);
                String printed = cs2cs("EPSG:" + code, text, point);
                if (printed.contains("cannot instantiate source")) {
                    break; // The code is newer than this PROJ.
                }
                double[] moved = numbers(printed);
                if (warnings.stream().anyMatch(warning -> warning.contains("first, unlike"))) {
                    moved = new double[] {moved[1], moved[0]};
                }
                compared++;
                if (!(Truth.metres(flat, point, moved) <= 0.001)) {
                    faults.add(code + " " + format + ": " + Arrays.toString(point) + " became " + printed);
                }
            }
        }
        assertEquals(List.of(), faults);
        assertTrue("only " + compared, compared >= 4 * (CHOSEN.size() + 10));
    }

    /** We would read the true Mercator under these names as they are meant, but no other program does. */
    @Test
    public void aTextIsRightWithoutItsName() throws Exception {
        double[] point = {597_785.6656, 5_357_746.9582};
        for (String code : List.of("EPSG:3785", "ESRI:102113")) {
            for (CrsFormat format : CrsFormat.values()) {
                String text = Trigpoint.formatCrs(CRS.decode(code), format, warning -> {});
                assertArrayEquals(text, point, Arrays.copyOf(numbers(cs2cs("EPSG:3857", text, point)), 2), 0.001);
            }
        }
        for (String code : List.of("EPSG:8044", "EPSG:3752")) {
            CoordinateReferenceSystem crs = CRS.decode(code);
            String message = assertThrows(
                            FactoryException.class, () -> Trigpoint.formatCrs(crs, CrsFormat.ESRI, warning -> {}))
                    .getMessage();
            assertTrue(message, message.contains("but for its name"));
        }
    }

    /** Writing compares the coordinates on each CRS's own datum. A PROJ string has no datum to compare. */
    @Test
    public void weReadEachTextBackOnItsDatums() throws FactoryException {
        for (int code : codes()) {
            CoordinateReferenceSystem crs = CRS.decode("EPSG:" + code);
            for (CrsFormat format : holding(code, CrsFormat.WKT2, CrsFormat.PROJJSON, CrsFormat.ESRI)) {
                String text = Trigpoint.formatCrs(crs, format, warning -> {});
                assertEquals(text, datums(crs), datums(Trigpoint.parseCrs(text)));
            }
        }
    }

    private static List<KnownDatum> datums(CoordinateReferenceSystem crs) {
        return DefaultCompoundCRS.getSingleCRS(crs).stream()
                .flatMap(part -> Recognition.of(part).recognised().stream())
                .toList();
    }

    @Test
    public void projProjectsTheWorldMapsAsItsManualDoes() throws Exception {
        List<Truth.Row> rows = Truth.read("projections.tsv").stream()
                .filter(row -> row.target().matches("\\+proj=(airy|eck6|hammer|nsper|tpeqd|wag3|ob_tran) .*\\+R=.*"))
                .filter(row -> row.source().equals("datum"))
                .toList();
        assertTrue(rows.toString(), rows.size() >= 5);
        for (Truth.Row row : rows) {
            for (CrsFormat format : List.of(CrsFormat.WKT2, CrsFormat.PROJ)) {
                String text = Trigpoint.formatCrs(row.targetCrs(), format, warning -> {});
                String angles = "proj=longlat " + row.target().replaceAll(".*(\\+R=\\S+).*", "$1") + " +type=crs";
                assertEquals(
                        text,
                        "",
                        row.faultOf(numbers(cs2cs(angles, text, row.input()))).orElse(""));
            }
        }
    }

    /** Off the middle of its area, where a wrong scale or parallel shows. */
    private static double[] inside(CoordinateReferenceSystem crs, CoordinateReferenceSystem flat) throws Exception {
        GeographicBoundingBox box = CRS.getGeographicBoundingBox(crs);
        double width = (box.getEastBoundLongitude() - box.getWestBoundLongitude() + 359.999) % 360;
        double[] point = {
            Math.IEEEremainder(box.getWestBoundLongitude() + 0.7 * width, 360),
            0.7 * box.getSouthBoundLatitude() + 0.3 * box.getNorthBoundLatitude()
        };
        CRS.findMathTransform(CRS.decode("EPSG:4326", true), flat, true).transform(point, 0, point, 0, 1);
        return point;
    }

    private static String cs2cs(String source, String target, double[] point) throws IOException {
        // Without its first plus sign, a PROJ string is one argument like any other CRS.
        Process process = new ProcessBuilder(
                        TestData.program("cs2cs").toString(), "-f", "%.11f", source, target.replaceFirst("^\\+", ""))
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write((point[0] + " " + point[1] + "\n").getBytes(UTF_8));
        }
        return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    }

    private static double[] numbers(String printed) {
        return printed.matches("-?[\\d.]+\\s+-?[\\d.]+\\s.*")
                ? Arrays.stream(printed.split("\\s+"))
                        .limit(2)
                        .mapToDouble(Double::parseDouble)
                        .toArray()
                : new double[] {Double.NaN, Double.NaN};
    }
}
