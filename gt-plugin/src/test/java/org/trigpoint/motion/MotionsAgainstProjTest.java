package org.trigpoint.motion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.catalogue.Motion;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.TestData;
import org.trigpoint.testing.Truth;

/** Each model against {@code cct}, with the parameters of PROJ's own database, at seeded points and epochs. */
public class MotionsAgainstProjTest {
    private static final double METRES = 0.0003;
    private static final int POINTS = 100;
    private static final String IN = "+proj=pipeline +step +proj=axisswap +order=2,1"
            + " +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart +ellps=GRS80";
    private static final String GEOGRAPHIC = " +step +inv +proj=cart +ellps=GRS80";
    private static final String OUT = " +step +proj=unitconvert +xy_in=rad +xy_out=deg +step +proj=axisswap +order=2,1";

    /** Dusky Sound, Darfield, Christchurch, Seddon and Kaikoura. */
    private static final double[][] EPICENTRES = {
        {-45.75, 166.6}, {-43.55, 172.2}, {-43.56, 172.7}, {-41.7, 174.2}, {-42.2, 173.7}
    };

    @Rule
    public final Grids grids = new Grids();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private final Random random = new Random(22);
    private Path models;

    @Before
    public void install() {
        models = TestData.file("world/together/grids");
        grids.only(models);
    }

    @Test
    public void newZealandBeforeDuringAndAfterItsEarthquakes() throws Exception {
        String name = "nz_linz_nzgd2000-20180701.json";
        Path master = Files.writeString(
                folder.getRoot().toPath().resolve(name),
                Files.readString(models.resolve(name))
                        .replace("\"nz_linz_", '"' + models.toAbsolutePath().toString() + "/nz_linz_"));
        String model = GEOGRAPHIC + " +step +inv +proj=defmodel +model=" + master + OUT;
        List<double[]> points = new ArrayList<>(Frames.onLand(row(6167), POINTS));
        points.add(new double[] {-43.95, -176.55, 30});
        for (int k = 0; k < 3 * POINTS; k++) {
            double[] centre = EPICENTRES[k % EPICENTRES.length];
            points.add(new double[] {
                centre[0] + random.nextDouble(-0.3, 0.3), centre[1] + random.nextDouble(-0.3, 0.3), 500
            });
        }
        String itrf2014 = IN + steps("EPSG:9083") + model;
        double kaikoura = 2016 + 318.0 / 366;
        for (double epoch :
                List.of(1995.0, 2004.0, 2010.0, 2011.3, 2013.6, kaikoura - 1e-6, kaikoura, 2016.9, 2017.05)) {
            assertAsProj("7912", "4959", epoch, itrf2014, points);
        }
        assertAsProj("7911", "4959", epoch(), IN + steps("EPSG:9082") + model, points);
        assertAsProj("7910", "4959", epoch(), IN + steps("EPSG:9081") + model, points);
        assertAsProj("7909", "4959", epoch(), IN + steps("EPSG:9080") + model, points);
        assertAsProj("7908", "4959", epoch(), IN + steps("EPSG:9079") + model, points);
        assertAsProj("7907", "4959", epoch(), IN + model, points);
        assertAsProj("9989", "4959", epoch(), IN + fromItrf2020() + steps("EPSG:9083") + model, points);
        assertFlatAsProj("9000", "4167", 2012.5, itrf2014, points);
    }

    @Test
    public void eachNordicAndBalticCountry() throws Exception {
        for (Motion row : Motion.all()) {
            if (row.name().startsWith("NKG")) {
                String nkg = steps("NKG:ITRF2014_TO_" + row.country().toUpperCase(Locale.ROOT)) + GEOGRAPHIC + OUT;
                List<double[]> points = Frames.onLand(row, POINTS);
                assertAsProj("7912", Frames.solid(row.frames().get(0)), epoch(), IN + nkg, points);
                assertAsProj("9989", "4937", 2026.5, IN + fromItrf2020() + nkg, points);
                assertFlatAsProj("9000", "4258", 2026.5, IN + nkg, points);
            }
        }
    }

    /** Åland has a code of its own, and is the nearest mapped land to some of the mainland's skerries, such as Utö. */
    @Test
    public void alandIsInFinlandsFrame() throws Exception {
        String nkg = IN + steps("NKG:ITRF2014_TO_FI") + GEOGRAPHIC + OUT;
        List<double[]> points = List.of(new double[] {60.1, 19.94, 100}, new double[] {59.78, 21.37, 100});
        assertAsProj("7912", "4937", 2025, nkg, points);
        assertAsProj("7912", "10689", 2025, nkg, points);
    }

    /** The frames' epochs are EPSG's anchor epochs, which PROJ 9.1 lacks. */
    @Test
    public void canada() throws Exception {
        List<double[]> points = Frames.onLand(row(1198), POINTS);
        // EPSG:8265 as PROJ 9.5 has it. Its values in 9.1 are rounded, by 1 mm in 2030.
        String itrf2014 = " +step +proj=helmert +x=1.0053 +y=-1.90921 +z=-0.54157 +rx=-0.02678138 +ry=0.00042027"
                + " +rz=-0.01093206 +s=0.00036891 +dx=0.00079 +dy=-0.0006 +dz=-0.00144 +drx=-6.667e-05"
                + " +dry=0.00075744 +drz=5.133e-05 +ds=-7.201e-05 +t_epoch=2010 +convention=position_vector";
        for (Map.Entry<String, Integer> frame : List.of(
                Map.entry("8235", 1997),
                Map.entry("8239", 1997),
                Map.entry("8244", 2002),
                Map.entry("8248", 2006),
                Map.entry("8251", 2010),
                Map.entry("10413", 2010))) {
            double epoch = epoch();
            assertAsProj("7912", frame.getKey(), epoch, canada(itrf2014, frame.getValue() - epoch), points);
            if (frame.getValue() != 2010) {
                assertAsProj(frame.getKey(), "8254", epoch, canada("", 2010 - frame.getValue()), points);
            }
        }
        assertAsProj("7911", "8251", 2020, canada(steps("EPSG:8264"), -10), points);
        assertAsProj("7909", "8244", 2020, canada(steps("EPSG:8261"), -18), points);
        assertFlatAsProj("9000", "8255", 2025, canada(itrf2014, -15), points);
        assertFlatAsProj("8240", "8246", 2025, canada("", 5), points);
    }

    private String canada(String first, double years) {
        return IN + first + " +step +proj=deformation +ellps=GRS80 +dt=" + years + " +grids="
                + models.resolve("ca_nrc_NAD83v70VG.tif").toAbsolutePath() + GEOGRAPHIC + OUT;
    }

    private double epoch() {
        return random.nextDouble(1995, 2040);
    }

    private static Motion row(int frame) {
        return Motion.all().stream()
                .filter(row -> row.frames().contains(frame))
                .findFirst()
                .orElseThrow();
    }

    private String fromItrf2020() throws IOException {
        return steps("EPSG:9991").replace("+step", "+step +inv");
    }

    /** One of PROJ's operations between geocentric CRSs, as steps of a pipeline. */
    private String steps(String code) throws IOException {
        Process process = new ProcessBuilder(
                        TestData.program("projinfo").toString(), "-q", "-k", "operation", "-o", "PROJ", code)
                .start();
        String text = new String(process.getInputStream().readAllBytes(), UTF_8)
                .strip()
                .replaceAll("\\s+", " ")
                .replace("+grids=", "+ellps=GRS80 +grids=" + models.toAbsolutePath() + "/");
        assertTrue(code + ": " + text, text.startsWith("+proj="));
        return text.startsWith("+proj=pipeline") ? text.substring("+proj=pipeline".length()) : " +step " + text;
    }

    private static void assertAsProj(String source, String target, double epoch, String pipeline, List<double[]> points)
            throws Exception {
        compare(source, target, epoch, pipeline, points, 3);
    }

    private static void assertFlatAsProj(
            String source, String target, double epoch, String pipeline, List<double[]> points) throws Exception {
        compare(
                source,
                target,
                epoch,
                pipeline,
                points.stream().map(p -> new double[] {p[0], p[1], 0}).toList(),
                2);
    }

    private static void compare(
            String source, String target, double epoch, String pipeline, List<double[]> points, int dimension)
            throws Exception {
        double[] all = Proj.pipelineOrNaN(
                pipeline,
                epoch,
                false,
                points.stream().flatMapToDouble(Arrays::stream).toArray());
        MathTransform there = MotionsTest.at(source, target, epoch);
        CoordinateReferenceSystem crs = Crs.of(target);
        for (int k = 0; k < points.size(); k++) {
            double[] point = Arrays.copyOf(points.get(k), dimension);
            double[] expected = Arrays.copyOfRange(all, 3 * k, 3 * k + dimension);
            String what = source + " to " + target + " in " + epoch + " at " + Arrays.toString(point);
            assertEquals(what, 0, Truth.metres(crs, expected, Crs.apply(there, point)), METRES);
            assertEquals(what, 0, Truth.metres(crs, point, Crs.apply(there.inverse(), expected)), METRES);
        }
    }
}
