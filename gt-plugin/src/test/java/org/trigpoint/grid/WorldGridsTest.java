package org.trigpoint.grid;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.ErrorCollector;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.geodesy.Blocks;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.PublishedFile;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.TestData;
import org.trigpoint.testing.Walk;

/** Each of PROJ-data's files that is at hand, on its own: against PROJ, and beyond its edge. */
public class WorldGridsTest {
    private static final int POINTS = Integer.getInteger("points", 200);
    private static final int WALKS = Integer.getInteger("walks", 3);
    private static final double MARGIN_METRES = 50_000;
    private static final double GAP_TO_FALLBACK_METRES = 350;
    private static final double TOLERANCE_METRES = 1e-4;

    @Rule
    public final ErrorCollector errors = new ErrorCollector();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private interface Check {
        void run(Sample sample) throws Exception;
    }

    private record Sample(KnownGrid grid, GridSet content, Extent extent, Random random) {
        BoundedMapping mapping() {
            return content.kind().isShift()
                    ? content.shift(MARGIN_METRES)
                    : content.geocentricShift(ProjGrids.GEOCENTRIC.get(grid.id()), Ellipsoid.GRS80, MARGIN_METRES);
        }

        /** In any of its sub-grids, or a little outside. */
        double[] point() {
            List<Grid> grids = content.grids();
            Region box = grids.isEmpty()
                    ? extent.box()
                    : grids.get(random.nextInt(grids.size())).box();
            double x = box.west() + (box.east() - box.west()) * random.nextDouble(-0.02, 1.02);
            double y = box.south() + (box.north() - box.south()) * random.nextDouble(-0.02, 1.02);
            return extent.turn() == 0
                    ? new double[] {x, y, 0}
                    : new double[] {Math.IEEEremainder(x, 360), Math.max(-90, Math.min(y, 90)), 0};
        }

        /** To the north-east, from inside the extent's western or southern edge, or from up to two margins beyond it. */
        List<double[]> line() {
            Region box = extent.grownBy(random.nextDouble(-0.5, 2) * MARGIN_METRES);
            boolean west = random.nextBoolean();
            double x = box.west() + (west ? 0 : random.nextDouble() * (box.east() - box.west()));
            double y = box.south() + (west ? random.nextDouble() * (box.north() - box.south()) : 0);
            return IntStream.range(0, 20)
                    .mapToObj(k -> new double[] {
                        x + 300 * k / extent.metresPerUnitEast(), y + 200 * k / extent.metresPerUnitNorth(), 0
                    })
                    .toList();
        }

        double[] pointWithWeight(BoundedMapping mapping) {
            return Stream.generate(this::point)
                    .limit(10_000)
                    .filter(p -> mapping.weight(p, 0) == 1)
                    .findFirst()
                    .orElseThrow();
        }

        double metres(double[] one, int i, double[] other) {
            double east = extent.turn() == 0 ? one[i] - other[0] : Math.IEEEremainder(one[i] - other[0], 360);
            return Math.hypot(east * extent.metresPerUnitEast(), (one[i + 1] - other[1]) * extent.metresPerUnitNorth());
        }
    }

    private void forEach(int expected, Predicate<KnownGrid> wanted, Check check) throws IOException {
        Map<Path, KnownGrid> files = new TreeMap<>();
        try (Stream<Path> listing = Files.list(TestData.file("world/grids"))) {
            listing.forEach(file -> files.put(
                    file, KnownGrid.forFileName(file.getFileName().toString()).orElseThrow()));
        }
        files.values().removeIf(wanted.negate());
        assertEquals(expected, files.size());
        files.forEach((file, grid) -> {
            try {
                GridSet content = grid.read(file);
                Extent extent = content.triangulation() == null
                        ? Extent.of(content.extent(), true)
                        : content.triangulation().extent();
                check.run(new Sample(grid, content, extent, new Random(grid.id().hashCode())));
            } catch (Exception | AssertionError e) {
                errors.addError(new AssertionError(grid + ": " + e.getMessage(), e));
            }
        });
    }

    private static boolean isHorizontal(KnownGrid grid) {
        return grid.kind().isShift() || grid.kind() == GridKind.GEOCENTRIC_SHIFT;
    }

    @Test
    public void theListHasEveryGridOfProjData() throws IOException {
        Map<String, ProjGrids.Entry> index = ProjGrids.index();
        // Of the models of the ground's motion, only the current ones are listed.
        index.entrySet()
                .removeIf(entry -> entry.getValue().type().matches("VELOCITY|DEFORMATION_MODEL")
                        && KnownGrid.forFileName(entry.getKey()).isEmpty());
        index.forEach((name, entry) -> {
            PublishedFile file = KnownGrid.forFileName(name).orElseThrow().downloads().stream()
                    .filter(download -> download.fileName().equals(name))
                    .findFirst()
                    .orElseThrow();
            assertEquals(entry.bytes() + entry.sha256(), file.size() + file.sha256());
        });
        assertEquals(index.size(), KnownGrid.all().size());
    }

    @Test
    public void heightsAndTheirGapsAreProjs() throws IOException {
        forEach(32, grid -> !isHorizontal(grid), sample -> {
            sample.content.readAll();
            Surface surface = sample.content.surface();
            double[] points =
                    flat(Stream.generate(sample::point).limit(2L * POINTS).toList());
            double[] expected = Proj.pipelineOrNaN(pipeline(sample), points);
            int answers = 0;
            for (int i = 0; i < points.length; i += 3) {
                double value = surface.valueAt(points[i], points[i + 1]);
                assertEquals(points[i] + " " + points[i + 1], expected[i + 2], value, TOLERANCE_METRES);
                answers += Double.isNaN(value) ? 0 : 1;
            }
            assertTrue(answers > POINTS / 20);
        });
    }

    /** PROJ 9.1 has no biquadratic interpolation. */
    @Test
    public void shiftsAreProjs() throws IOException {
        forEach(46, grid -> isHorizontal(grid) && !grid.holds().contains("biquadratic"), sample -> {
            BoundedMapping mapping = sample.mapping();
            List<double[]> points = Stream.generate(sample::point).limit(POINTS).toList();
            double[] expected = Proj.pipelineOrNaN(pipeline(sample), flat(points));
            boolean masked = sample.grid.holds().matches(".*(padded|runaway)");
            int answers = 0;
            for (int k = 0; k < points.size(); k++) {
                double[] p = points.get(k);
                String where = p[0] + " " + p[1];
                if (ProjGrids.GEOCENTRIC.containsKey(sample.grid.id()) && Double.isNaN(expected[3 * k])) {
                    // PROJ gives up on a point that is on the grid only once it has moved.
                    assertTrue(where, sample.extent.metresOutside(p[0], p[1]) > 0 || mapping.weight(p, 0) < 1);
                } else if (mapping.weight(p, 0) == 1) {
                    mapping.forward(p, 0);
                    assertEquals(where, 0, sample.metres(expected, 3 * k, p), TOLERANCE_METRES);
                    answers++;
                } else {
                    assertTrue(where + " is lost", masked || Double.isNaN(expected[3 * k]));
                }
            }
            assertTrue(answers > POINTS / 10);
        });
    }

    private String pipeline(Sample sample) throws Exception {
        return "+proj=pipeline" + ProjGrids.steps(sample.grid, folder.getRoot().toPath());
    }

    @Test
    public void linesInTheMarginAgreeWithTheFormulasAndWithTheirPoints() throws IOException {
        forEach(55, WorldGridsTest::isHorizontal, sample -> {
            BoundedMapping mapping = sample.mapping();
            for (int line = 0; line < 12; line++) {
                List<double[]> points = sample.line();
                for (boolean inverted : new boolean[] {false, true}) {
                    double[] together = flat(points);
                    BoundedMapping.Weighing weighing = mapping.weighing(inverted);
                    double[] weights = Blocks.weigh(together, weighing);
                    for (int i = 0; i < together.length; i += 3) {
                        double[] point = points.get(i / 3);
                        double[] alone = Arrays.copyOf(point, 3);
                        double weight = Blocks.weigh(alone, weighing)[0];
                        assertArrayEquals(
                                new double[] {alone[0], alone[1], weight},
                                new double[] {together[i], together[i + 1], weights[i / 3]},
                                0);
                        double[] exact = point.clone();
                        mapping.formula(inverted).apply(exact, 0);
                        assertEquals(Arrays.toString(point), 0, sample.metres(together, i, exact), 2e-5);
                        assertEquals(mapping.weight(inverted ? exact : point, 0), weights[i / 3], 1e-8);
                    }
                }
                assertCoverIsSound(mapping, points);
            }
        });
    }

    private static void assertCoverIsSound(BoundedMapping mapping, List<double[]> line) {
        double[] first = line.get(0);
        double[] last = line.get(line.size() - 1);
        Cover cover = mapping.cover(new Region(first[0], first[1], last[0], last[1]));
        for (double[] point : cover == Cover.PART ? List.<double[]>of() : line) {
            double weight = mapping.weight(point, 0);
            if (cover == Cover.NONE) {
                assertEquals(0, weight, 0);
            } else if (weight < 1) {
                double[] p = point.clone();
                mapping.inside().forward(p, 0);
                assertTrue(Double.isNaN(p[0]));
            }
        }
    }

    @Test
    public void theInverseIsExactAndTheQuickFormsAgree() throws IOException {
        forEach(55, WorldGridsTest::isHorizontal, sample -> {
            BoundedMapping mapping = sample.mapping();
            List<double[]> points = Stream.generate(sample::point).limit(POINTS).toList();
            List<double[]> shifted = new ArrayList<>();
            for (double[] point : points) {
                double[] p = point.clone();
                mapping.forward(p, 0);
                shifted.add(p.clone());
                mapping.inverse(p, 0);
                assertEquals(point[0] + " " + point[1], 0, sample.metres(p, 0, point), TOLERANCE_METRES);
            }
            double[] there = flat(points);
            double[] back = flat(shifted);
            Blocks.run(there, mapping.inside().formula(false)::applyAll);
            Blocks.run(back, mapping.inside().formula(true)::applyAll);
            int declined = 0;
            for (int k = 0; k < POINTS; k++) {
                if (mapping.weight(points.get(k), 0) < 1) {
                    assertTrue(Double.isNaN(there[3 * k]) && Double.isNaN(back[3 * k]));
                } else if (Double.isNaN(there[3 * k] + back[3 * k])) {
                    declined++;
                } else {
                    assertEquals(0, sample.metres(there, 3 * k, shifted.get(k)), TOLERANCE_METRES);
                    assertEquals(0, sample.metres(back, 3 * k, points.get(k)), TOLERANCE_METRES);
                }
            }
            assertTrue(declined + " were declined", declined <= POINTS / 20);
        });
    }

    @Test
    public void aWalkOutFindsNoStep() throws IOException {
        forEach(55, WorldGridsTest::isHorizontal, sample -> {
            BoundedMapping mapping = sample.mapping();
            Extent extent = sample.extent;
            for (int walk = 0; walk < WALKS; walk++) {
                double[] start = sample.pointWithWeight(mapping);
                double bearing = sample.random.nextDouble(2 * Math.PI);
                double dx = Math.sin(bearing) / extent.metresPerUnitEast();
                double dy = Math.cos(bearing) / extent.metresPerUnitNorth();
                double far = 0;
                while (extent.metresOutside(extent.wrap(start[0]) + far * dx, start[1] + far * dy)
                        < 2 * MARGIN_METRES) {
                    far += 10_000;
                }
                double length = far;
                String name = start[0] + " " + start[1] + " towards " + bearing;
                double step = Walk.largestStep(name, length, fraction -> {
                    double x = start[0] + fraction * length * dx;
                    double y = start[1] + fraction * length * dy;
                    double[] p = {x, y, 0};
                    double weight = mapping.weight(p, 0);
                    assertTrue(fraction < 1 || weight == 0);
                    mapping.forward(p, 0);
                    return weight == 0
                            ? new double[] {0, 0, 0}
                            : new double[] {
                                weight * Math.IEEEremainder((p[0] - x) * extent.metresPerUnitEast(), 1e6),
                                weight * (p[1] - y) * extent.metresPerUnitNorth(),
                                weight * GAP_TO_FALLBACK_METRES
                            };
                });
                assertEquals(name, 0, step, 0.01);
            }
        });
    }

    @Test
    public void paddingHasNoWeightAndNoCliff() throws IOException {
        // From a far corner of each rectangle to the capital.
        checkPadding("at_bev_AT_GIS_GRID", new double[] {10.0, 48.8, 0}, new double[] {16.37, 48.21, 0});
        checkPadding("hu_bme_hd72corr", new double[] {22.8, 45.8, 0}, new double[] {19.04, 47.5, 0});
    }

    private static void checkPadding(String id, double[] abroad, double[] capital) throws IOException {
        BoundedMapping mapping = KnownGrid.of(id)
                .read(TestData.file("world/grids/" + id + ".tif"))
                .shift(MARGIN_METRES);
        assertEquals(0, mapping.weight(abroad, 0), 0);
        assertEquals(1, mapping.weight(capital, 0), 0);
        for (double t = 0; t <= 1; t += 0.001) {
            double x = abroad[0] + t * (capital[0] - abroad[0]);
            double[] p = {x, abroad[1] + t * (capital[1] - abroad[1]), 0};
            mapping.forward(p, 0);
            assertTrue("The shift fell towards zero at " + x, (x - p[0]) * 3600 > 1);
        }
    }

    private static double[] flat(List<double[]> points) {
        return points.stream().flatMapToDouble(Arrays::stream).toArray();
    }
}
