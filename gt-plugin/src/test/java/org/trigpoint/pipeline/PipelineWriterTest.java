package org.trigpoint.pipeline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import org.geotools.api.referencing.operation.MathTransform;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.pipeline.PipelineWriter.Written;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.Truth;

/** PROJ's {@code cct} runs what we write, and gets the route's own result. */
public class PipelineWriterTest {
    @Rule
    public final Grids grids = new Grids();

    @Before
    public void installEveryGrid() {
        grids.only(PipelinesAgainstProjTest.folders());
    }

    @Test
    public void projections() throws Exception {
        assertBothWays("4326", "32633", 0, 52, 14);
        assertBothWays("4326", "3857", 0, 52, 14);
        assertBothWays("4269", "2263", 0, 40.75, -73.98);
        assertBothWays("4148", "2053", 0, -26, 28.5);
        assertBothWays("4326", "8857", 0, 52, 14);
        assertBothWays("4150", "2056", 0, 47, 8);
        assertBothWays("4807", "27572", 0, 52, 1);
        assertBothWays("4326", "4326", 0, 52, 1);
    }

    @Test
    public void formulasOfDatumShifts() throws Exception {
        assertBothWays("4230", "4326", 0.005, 39, 33);
        assertBothWays("4201", "4326", 0.005, 15, 32);
        assertBothWays("4248", "4189", 0.005, 8, -66);
        assertBothWays("4302", "4979", 0.005, 10.5, -61.3);
        assertBothWays("4978", "4688", 0.005, -4712989.8179, -4139315.6777, -1151326.5904);
        assertBothWays("4979", "4978", 0, 52, 14, 100);
        assertBothWays("4978", "3006", 0, 3.1e6, 1.0e6, 5.47e6);
    }

    @Test
    public void gridsAndNationalProcedures() throws Exception {
        assertBothWays("31467", "25832", 0, 5_600_000, 3_500_000);
        assertBothWays("27200", "2193", 0, 2_660_000, 5_990_000);
        assertBothWays("27572", "2154", 0.005, 600_000, 2_400_000);
        assertBothWays("2393", "3067", 0, 6_900_000, 3_400_000);
        assertBothWays("7415", "4937", 0.001, 155_000, 463_000, 10);
        assertBothWays("4979", "4326+5773", 0, 10, 20, 30);
        assertBothWays("5514", "4258", 0.001, -420_000, -1_230_000);
        assertBothWays("4314", "4258", 0.005, 45, 20);
    }

    @Test
    public void ordnanceSurveysGridsAreNamedInProjsResampledForms() throws Exception {
        MathTransform route = Crs.between("7405", "4937");
        double[] point = {400_000, 300_000, 50};
        Written written = PipelineWriter.write(route, point).orElseThrow();
        assertTrue(written.resampled());
        assertEquals(0, Truth.metres(Crs.of("4937"), Crs.apply(route, point), run(written, point)), 0.01);
    }

    @Test
    public void aTimeDependentRouteIsWrittenAtItsEpoch() throws Exception {
        MathTransform route = Trigpoint.transformAt(Crs.of("7912"), Crs.of("7843"), 2030);
        double[] point = {-30, 140, 100};
        double[] inProj = run(PipelineWriter.write(route, point).orElseThrow(), point);
        assertEquals(0, Truth.metres(Crs.of("7843"), Crs.apply(route, point), inProj), Crs.MILLIMETRE);
    }

    @Test
    public void whatProjCannotRunIsNotWritten() throws Exception {
        assertEquals(Optional.empty(), PipelineWriter.write(Crs.between("4300", "4258"), 53.5, -7.5));
        assertEquals(Optional.empty(), PipelineWriter.write(Crs.between("4227", "22700"), 34, 37));
    }

    /** @param slack in metres beyond a millimetre, for PROJ's other height in a planar Helmert transformation */
    private static void assertBothWays(String source, String target, double slack, double... point) throws Exception {
        double[] there = assertRuns(source, target, slack, point);
        assertRuns(target, source, slack, there);
    }

    private static double[] assertRuns(String source, String target, double slack, double[] point) throws Exception {
        MathTransform route = Crs.between(source, target);
        double[] result = Crs.apply(route, point);
        Written written = PipelineWriter.write(route, point)
                .orElseThrow(() -> new AssertionError(source + " to " + target + " is not written: " + route));
        double metres = Truth.metres(Crs.of(target), result, run(written, point));
        assertEquals(written.text(), 0, metres, Crs.MILLIMETRE + Math.min(slack, written.miss()));
        return result;
    }

    private static double[] run(Written written, double[] point) throws Exception {
        return Proj.pipeline(PipelinesAgainstProjTest.withPaths(written.text()), Arrays.copyOf(point, 3));
    }
}
