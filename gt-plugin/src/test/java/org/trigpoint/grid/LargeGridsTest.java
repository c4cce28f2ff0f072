package org.trigpoint.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.GridStatus;
import org.trigpoint.Trigpoint;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.grid.format.GridReaders;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;

/** Grids that are read a block at a time. */
public class LargeGridsTest {
    private static final int COLUMNS = 8640;
    private static final int ROWS = 4321;
    private static final int PER_DEGREE = 24;
    private static final KnownGrid EGM2008 = KnownGrid.of("us_nga_egm08_25");
    private static final KnownGrid AUSTRIA = KnownGrid.of("at_bev_AT_GIS_GRID_2021_09_28");
    private static final int SIDE = 1100;
    private static final double SPACING = 1.0 / 512;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Rule
    public final Grids grids = new Grids();

    /** Bilinear between nodes, the same at both ends of a turn, and exact as a float at each node. */
    private static double geoid(double column, double row) {
        return Math.abs(column - COLUMNS / 2.0) / 64 - row / 128;
    }

    @Test(timeout = 600_000)
    public void aGeoidOfEgm2008sSizeStartsAtOnceAndRunsInASmallHeap() throws Exception {
        Path gtx = folder.newFolder().toPath().resolve("egm08_25.gtx");
        try (OutputStream out = Files.newOutputStream(gtx)) {
            ByteBuffer header = ByteBuffer.allocate(40).putDouble(-90).putDouble(-180);
            header.putDouble(1.0 / PER_DEGREE).putDouble(1.0 / PER_DEGREE);
            out.write(header.putInt(ROWS).putInt(COLUMNS).array());
            float[] heights = new float[COLUMNS];
            ByteBuffer bytes = ByteBuffer.allocate(COLUMNS * Float.BYTES);
            for (int row = 0; row < ROWS; row++) {
                for (int column = 0; column < COLUMNS; column++) {
                    heights[column] = (float) geoid(column, row);
                }
                bytes.asFloatBuffer().put(heights);
                out.write(bytes.array());
            }
        }
        Path tiff = Gdal.translate(
                gtx,
                folder.newFolder().toPath().resolve("us_nga_egm08_25.tif"),
                "-co TILED=YES -co COMPRESS=DEFLATE -co PREDICTOR=3 -co ZLEVEL=1");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SmallHeap.class.getName(),
                        tiff.getParent().toString(),
                        gtx.getParent().toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(output, 0, process.waitFor());
        System.out.print(output);
    }

    /** Visits every block of each folder's geoid, which is larger than the heap, from threads that are interrupted. */
    public static final class SmallHeap {
        public static void main(String[] folders) throws Exception {
            for (String folder : folders) {
                // Processor time, so that a busy machine cannot fail it.
                long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                GridStore store = GridStore.of(List.of(Path.of(folder)), false);
                Surface surface = store.find(EGM2008).orElseThrow().content().surface();
                check(surface, 5, 52);
                long millis = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1_000_000;
                System.out.println(
                        store.locate(EGM2008).orElseThrow().fileName() + ": first height in " + millis + " ms");
                assertTrue(millis < 1000);
                IntStream.range(0, 4).parallel().forEach(quarter -> sweep(surface, quarter));
                check(surface, 179.99, 90);
                check(surface, 539.99, -90);
            }
            GridStore.install(GridStore.of(List.of(Path.of(folders[0])), false));
            MathTransform toHeights = Crs.between("4979", "4326+3855");
            for (int degrees = -89; degrees < 90; degrees++) {
                double expected = -geoid((2 * degrees + 180) * PER_DEGREE, (degrees + 90) * PER_DEGREE);
                assertEquals(expected, Crs.apply(toHeights, degrees, 2 * degrees, 0)[2], 1e-6);
            }
        }

        private static void sweep(Surface surface, int quarter) {
            Random random = new Random(quarter);
            for (int latitude = -90; latitude < 90; latitude++) {
                for (int longitude = 90 * quarter; longitude < 90 * quarter + 90; longitude++) {
                    Thread.currentThread().interrupt();
                    check(surface, longitude + random.nextDouble(), latitude + random.nextDouble());
                    assertTrue(Thread.interrupted());
                }
            }
        }

        private static void check(Surface surface, double longitude, double latitude) {
            double expected = geoid((longitude + 180) % 360 * PER_DEGREE, (latitude + 90) * PER_DEGREE);
            assertEquals(expected, surface.valueAt(longitude, latitude), 1e-6);
        }
    }

    /** In arc-seconds: a plane within a circle, and padding outside. */
    private static float shift(int column, int row, int band) {
        boolean inside = Math.hypot(column - 550, row - 550) < 400;
        return inside ? (band == 0 ? -3 + column / 4096f : -2 + row / 2048f) : 0;
    }

    private Path ntv2(float lastShift) throws IOException {
        GridFiles.Lattice small = new GridFiles.Lattice("AT", "NONE", 13, 47, SPACING, 2, 2);
        ByteBuffer file = ByteBuffer.allocate(16 * (22 + SIDE * SIDE)).order(ByteOrder.LITTLE_ENDIAN);
        file.put(GridFiles.gsb(small), 0, 16 * 22);
        file.putDouble(16 * 16 + 8, (47 + (SIDE - 1) * SPACING) * 3600);
        file.putDouble(17 * 16 + 8, -(13 + (SIDE - 1) * SPACING) * 3600);
        file.putInt(21 * 16 + 8, SIDE * SIDE);
        for (int row = 0; row < SIDE; row++) {
            for (int column = SIDE - 1; column >= 0; column--) {
                file.putFloat(shift(column, row, 1))
                        .putFloat(-shift(column, row, 0))
                        .putLong(0);
            }
        }
        file.putFloat(file.capacity() - 16, lastShift);
        return Files.write(folder.getRoot().toPath().resolve("a.gsb"), file.array());
    }

    private static double[] node(double column, double row) {
        return new double[] {13 + column * SPACING, 47 + row * SPACING, 0};
    }

    @Test
    public void aPaddedShiftIsTheSameFromNtv2AndFromStrips() throws Exception {
        Path gsb = ntv2(0);
        Path strips = Files.write(gsb.resolveSibling("a.tif"), GridFiles.tiff(GridReaders.read(gsb)));
        for (Path file : List.of(gsb, strips)) {
            GridSet content = AUSTRIA.read(file);
            assertNotNull(content.grids().get(0).blocks());
            BoundedMapping mapping = content.shift(10_000);
            Random random = new Random(1);
            for (int k = 0; k < 20_000; k++) {
                double column = random.nextDouble(280, 820);
                double row = random.nextDouble(280, 820);
                double[] p = node(column, row);
                mapping.inside().forward(p, 0);
                assertEquals(-3 + column / 4096, (p[0] - node(column, row)[0]) * 3600, 1e-7);
                assertEquals(-2 + row / 2048, (p[1] - node(column, row)[1]) * 3600, 1e-7);
            }
            // The circle's last whole cell ends at row 949, and 23 rows are 5 km.
            assertEquals(0.5, mapping.weight(node(550, 972), 0), 0.01);
            assertEquals(0, mapping.weight(node(20, 20), 0), 0);
        }
    }

    @Test
    public void damageFoundLateNamesTheFile() throws IOException {
        Path file = ntv2(1e6f);
        GridSet content = AUSTRIA.read(file);
        BoundedMapping mapping = content.shift(10_000);
        assertEquals(1, mapping.weight(node(550, 550), 0), 0);
        assertDamaged(file, "the value 1000000.0", () -> mapping.forward(node(1, SIDE - 2), 0));
        assertThrows(DamagedGridException.class, content::readAll);
    }

    @Test
    public void damageFoundLateFailsATransformWithNoFallback() throws Exception {
        Path file = Files.move(ntv2(1e6f), folder.getRoot().toPath().resolve("AT_GIS_GRID_2021_09_28.gsb"));
        grids.only(file.getParent());
        // By its code, since the damaged corner lies outside Austria.
        MathTransform transform = Trigpoint.transformBy(Crs.of("4312"), Crs.of("4258"), 9910, OptionalDouble.empty());
        double[] p = node(1, SIDE - 2);
        String message = assertThrows(TransformException.class, () -> Crs.apply(transform, p[1], p[0]))
                .getMessage();
        assertTrue(message, message.contains(file.toString()));
    }

    @Test
    public void blocksOfAReplacedFileAreNotMixedIn() throws IOException {
        Path file = ntv2(0);
        BoundedMapping mapping = AUSTRIA.read(file).shift(10_000);
        Files.write(file, new byte[] {1}, StandardOpenOption.APPEND);
        assertDamaged(file, "has been changed", () -> mapping.forward(node(300, 300), 0));
    }

    private static void assertDamaged(Path file, String cause, Runnable use) {
        UncheckedIOException e = assertThrows(UncheckedIOException.class, use::run);
        assertEquals(file.toString(), ((DamagedGridException) e.getCause()).file());
        assertTrue(e.getMessage(), e.getMessage().contains(cause));
    }

    @Test
    public void installedGridsAreNotOpenedUntilUsed() throws IOException {
        Path root = folder.getRoot().toPath();
        for (KnownGrid grid : KnownGrid.all()) {
            Files.writeString(root.resolve(grid.fileNames().get(0)), "not a grid");
        }
        grids.only(root);
        GridStore store = GridStore.current();
        long damaged = Trigpoint.status().stream()
                .flatMap(country -> country.grids().stream())
                .filter(grid -> grid.state() == GridStatus.State.DAMAGED)
                .count();
        assertTrue(
                "The status opened " + damaged,
                damaged > 0 && damaged <= KnownGrid.core().size());
        for (KnownGrid grid : KnownGrid.all()) {
            assertEquals(
                    grid.fileNames().get(0), store.locate(grid).orElseThrow().fileName());
        }
        Files.delete(root.resolve("us_nga_egm08_25.tif"));
        String message = assertThrows(DamagedGridException.class, () -> store.find(EGM2008))
                .getMessage();
        assertTrue(message, message.contains("it is gone"));
    }
}
