package org.trigpoint.differential;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.metadata.iso.quality.PositionalAccuracyImpl;
import org.geotools.referencing.CRS;
import org.junit.BeforeClass;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.StockJvm;
import si.uom.SI;

/** Compares the packaged JAR, bit for bit, with a JVM that lacks it. */
public class NothingElseChangesIT {
    private static final List<String> STOCK_COVERED = new ArrayList<>();
    private static final List<String> STOCK_OTHERS = new ArrayList<>();
    private static List<String> others;

    @Rule
    public final Grids grids = new Grids();

    @BeforeClass
    public static void survey() throws Exception {
        try (StockJvm stock = new StockJvm(Survey.class)) {
            others = Survey.otherDatums();
            List<String> lines = stock.lines();
            STOCK_COVERED.addAll(lines.subList(0, Survey.COVERED_PAIRS.length));
            STOCK_OTHERS.addAll(lines.subList(Survey.COVERED_PAIRS.length, lines.size()));
        }
    }

    @Test
    public void aRealAnswerKeepsItsBitsOrGivesWayToOneThatProjConfirms() throws Exception {
        assertEquals(STOCK_OTHERS.size(), others.size());
        int same = 0;
        for (int k = 0; k < others.size(); k++) {
            String stock = STOCK_OTHERS.get(k);
            String ours = others.get(k);
            String[] fields = stock.split("\t");
            if (stock.equals(ours)) {
                same += fields[2].equals(Survey.REAL) ? 1 : 0;
            } else if (fields[2].equals(Survey.REAL)) {
                assertConfirmed(stock + " became " + ours, ours.split("\t"));
            } else if (fields[3].endsWith("]") && !ours.split("\t")[2].equals(Survey.REAL)) {
                assertUnshifted(stock + " became " + ours, ours.split("\t"));
            }
        }
        System.out.println(
                same + " real answers, of " + others.size() + " requests on other datums, have the same bits");
        assertTrue(same > 2000);
    }

    /** With no shift PROJ keeps the latitude and longitude. GeoTools takes an ellipsoid's feet for metres on the way. */
    private static void assertUnshifted(String change, String[] fields) throws Exception {
        String old = fields[0].equals("4326") ? fields[1] : fields[0];
        assertNotEquals(change, SI.METRE, CRS.getEllipsoid(Crs.of(old)).getAxisUnit());
        double[] expected = Request.numbers(fields[4]);
        double[] ours = Request.numbers(fields[3].replaceAll("[\\[\\],]", ""));
        assertArrayEquals(change, Arrays.copyOf(expected, 2), Arrays.copyOf(ours, 2), 1e-8);
    }

    /** PROJ is asked once a datum, and the table of solids holds three dimensions. */
    private static void assertConfirmed(String change, String[] fields) throws Exception {
        assertTrue(change, fields[3].endsWith("]"));
        boolean planar = Crs.of(fields[0]).getCoordinateSystem().getDimension() == 2;
        if (planar && fields[1].equals("4326") && fields[5].equals("true")) {
            String source = fields[0].replace("EPSG:", "");
            double[] point = Arrays.copyOf(Request.numbers(fields[4]), 2);
            Witness witness = new Witness(new Request(source, "4326", false, true, Crs.at(point[1], point[0]), point));
            Witness.Verdict verdict = witness.judge(Request.numbers(fields[3].replaceAll("[\\[\\],]", "")));
            assertNotEquals(change + ". " + witness.remark(), Witness.Verdict.DISAGREES, verdict);
        }
    }

    @Test
    public void disablingAllGivesStockBack() throws Exception {
        List<String> enabled = Survey.coveredPairs();
        for (int k = 0; k < enabled.size(); k++) {
            assertNotEquals(STOCK_COVERED.get(k), enabled.get(k));
        }
        grids.disable("all");
        assertEquals(STOCK_COVERED, Survey.coveredPairs());
    }

    @Test
    public void disablingSomeLeavesTheRest() throws Exception {
        List<String> enabled = Survey.coveredPairs();
        grids.disable("GB, nl");
        List<String> some = Survey.coveredPairs();
        assertEquals(STOCK_COVERED.subList(0, 4), some.subList(0, 4));
        assertEquals(enabled.subList(4, 8), some.subList(4, 8));
    }

    @Test
    public void theStockTransformIsStocks() throws Exception {
        for (int k = 0; k < Survey.COVERED_PAIRS.length; k++) {
            Object[] pair = Survey.COVERED_PAIRS[k];
            MathTransform stock = Trigpoint.stockTransform(Crs.of((String) pair[0]), Crs.of((String) pair[1]));
            assertEquals(STOCK_COVERED.get(k), Arrays.toString(Crs.apply(stock, (double[]) pair[2])));
        }
    }

    /** Runs in both JVMs, so it uses nothing of ours. */
    public static final class Survey {
        static final String REAL = "real";

        static final Object[][] COVERED_PAIRS = {
            {"27700", "4326", Crs.at(451_234, 234_567)},
            {"4258", "27700", Crs.at(52, -1)},
            {"28992", "3857", Crs.at(155_000, 463_000)},
            {"4289", "4258", Crs.at(52, 5)},
            {"31467", "25832", Crs.at(5_550_000, 3_480_000)},
            {"4300", "4258", Crs.at(53, -7)},
            {"29903", "4326", Crs.at(200_000, 250_000)},
            {"5514", "4326", Crs.at(-300_000, -1_250_000)},
            {"4326", "8353", Crs.at(49, 19)}
        };

        private static final Set<Integer> COVERED_DATUMS =
                Set.of(6277, 6289, 6314, 6745, 6746, 6300, 6299, 6188, 6156, 6818, 1052, 1055, 1201);

        /** A calibrated British datum that keeps its codes, and a datum that only shares an ellipsoid. */
        private static final List<String> LOOK_ALIKES = List.of(
                "GEOGCS['OSGB36', DATUM['OSGB 1936', SPHEROID['Airy', 6377563.396, 299.3249646],"
                        + " TOWGS84[447, -124, 541, 0.15, 0.247, 0.842, -20.489], AUTHORITY['EPSG','6277']],"
                        + " PRIMEM['Greenwich', 0], UNIT['degree', 0.0174532925199433], AUTHORITY['EPSG','4277']]",
                "GEOGCS['Bessel', DATUM['D_Bessel_1841', SPHEROID['Bessel', 6377397.155, 299.1528128]],"
                        + " PRIMEM['Greenwich', 0], UNIT['degree', 0.0174532925199433]]");

        public static void main(String[] args) throws Exception {
            List<String> lines = new ArrayList<>(coveredPairs());
            lines.addAll(otherDatums());
            Files.write(Path.of(args[0]), lines);
            System.exit(0);
        }

        static List<String> coveredPairs() throws Exception {
            List<String> lines = new ArrayList<>();
            for (Object[] pair : COVERED_PAIRS) {
                lines.add(result(Crs.of((String) pair[0]), Crs.of((String) pair[1]), true, (double[]) pair[2]));
            }
            return lines;
        }

        static List<String> otherDatums() throws Exception {
            Logger geotools = Logger.getLogger("org.geotools");
            geotools.setLevel(Level.OFF);
            List<String> lines = new ArrayList<>();
            for (String code : new TreeSet<>(CRS.getAuthorityFactory(false).getAuthorityCodes(GeographicCRS.class))) {
                if (code.matches("EPSG:\\d{4,5}")
                        && decodeOrNull(code) instanceof GeographicCRS crs
                        && !isCovered(crs)) {
                    survey(code, crs, lines);
                }
            }
            for (String wkt : LOOK_ALIKES) {
                survey(wkt.replace('\'', '"'), Crs.of(wkt.replace('\'', '"')), lines);
            }
            for (String code : List.of("2154", "21781", "31370", "3003", "23030", "7423", "3855", "9705", "4978")) {
                lines.add(line("4979", code, true, Crs.at(47, 7, 500)));
                lines.add(line("4937", code, false, Crs.at(47, 7, 500)));
            }
            geotools.setLevel(null);
            return lines;
        }

        private static CoordinateReferenceSystem decodeOrNull(String code) {
            try {
                return CRS.decode(code);
            } catch (FactoryException e) {
                return null;
            }
        }

        private static boolean isCovered(GeographicCRS crs) {
            return crs.getDatum().getIdentifiers().stream()
                    .anyMatch(identifier -> COVERED_DATUMS.contains(Integer.valueOf(identifier.getCode())));
        }

        private static void survey(String label, CoordinateReferenceSystem crs, List<String> lines) throws Exception {
            GeographicBoundingBox box = CRS.getGeographicBoundingBox(crs);
            double[] point = box == null
                    ? Crs.at(1, 52, 100)
                    : Crs.at(
                            (box.getSouthBoundLatitude() + box.getNorthBoundLatitude()) / 2,
                            box.getWestBoundLongitude(),
                            100);
            for (String hub : List.of("4326", "4258")) {
                for (boolean lenient : new boolean[] {false, true}) {
                    lines.add(line(label, hub, lenient, point));
                }
            }
            lines.add(line("4326", label, true, point));
        }

        /** With whether the answer is real: there is one, and it omits no datum shift. */
        private static String line(String source, String target, boolean lenient, double[] point) throws Exception {
            String result = result(Crs.of(source), Crs.of(target), lenient, point);
            boolean real = result.endsWith("]")
                    && !CRS.getCoordinateOperationFactory(lenient)
                            .createOperation(Crs.of(source), Crs.of(target))
                            .getCoordinateOperationAccuracy()
                            .contains(PositionalAccuracyImpl.DATUM_SHIFT_OMITTED);
            return String.join(
                    "\t", source, target, real ? REAL : "not real", result, Request.text(point), "" + lenient);
        }

        private static String result(
                CoordinateReferenceSystem source, CoordinateReferenceSystem target, boolean lenient, double[] point) {
            try {
                MathTransform transform = CRS.findMathTransform(source, target, lenient);
                return Arrays.toString(Crs.apply(transform, Arrays.copyOf(point, transform.getSourceDimensions())));
            } catch (FactoryException | TransformException | RuntimeException | AssertionError e) {
                return " " + e.getClass().getName();
            }
        }
    }
}
