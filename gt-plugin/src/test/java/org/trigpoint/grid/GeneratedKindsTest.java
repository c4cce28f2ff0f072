package org.trigpoint.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.grid.format.GridReaders;
import org.trigpoint.testing.Walk;

/** Small grids whose right values are known by construction. */
public class GeneratedKindsTest {
    private static final int SIDE = 9;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    /** A biquadratic surface, which bilinear interpolation would miss by up to 0.004. */
    private static double curved(double column, double row, int band) {
        return (band + 1) * (column * column / 256 + row * row / 512) + column * column * row * row / 16384;
    }

    /** Bands of {@link #curved} at every degree from 176 E, 50 N, across the antimeridian. */
    private Path curvedTiff(int firstBand, int bands, String options) throws Exception {
        ByteBuffer raw = ByteBuffer.allocate(Float.BYTES * SIDE * SIDE * bands).order(ByteOrder.LITTLE_ENDIAN);
        for (int k = 0; k < SIDE * SIDE * bands; k++) {
            raw.putFloat((float) curved(k % SIDE, SIDE - 1 - k / SIDE % SIDE, firstBand + k / (SIDE * SIDE)));
        }
        Path root = folder.getRoot().toPath();
        Files.writeString(
                root.resolve("raw.hdr"),
                "ENVI\nsamples = 9\nlines = 9\nbands = " + bands
                        + "\ndata type = 4\ninterleave = bsq\nbyte order = 0\n");
        return Gdal.translate(
                Files.write(root.resolve("raw.bin"), raw.array()),
                root.resolve("a.tif"),
                "-a_srs EPSG:4269 -a_ullr 175.5 58.5 184.5 49.5 -mo interpolation_method=biquadratic " + options);
    }

    @Test
    public void nadcon5HasItsHeightShiftAsAThirdBand() throws Exception {
        checkCurved(curvedTiff(0, 3, "-mo TYPE=GEOGRAPHIC_3D_OFFSET"));
    }

    @Test
    public void nadcon5HasItsHeightShiftAsASecondImage() throws Exception {
        curvedTiff(0, 2, "-mo TYPE=HORIZONTAL_OFFSET");
        checkCurved(curvedTiff(2, 1, "-mo TYPE=ELLIPSOIDAL_HEIGHT_OFFSET -co APPEND_SUBDATASET=YES"));
    }

    private static void checkCurved(Path file) throws IOException {
        GridSet content = GridReaders.read(file);
        BoundedMapping mapping = content.shift(50_000);
        Surface heights = content.heightShift().orElseThrow();
        Random random = new Random(5);
        for (int k = 0; k < 500; k++) {
            double column = random.nextDouble(SIDE - 1);
            double row = random.nextDouble(SIDE - 1);
            double x = Math.IEEEremainder(176 + column, 360);
            double[] p = {x, 50 + row, 7};
            assertEquals(1, mapping.weight(p, 0), 0);
            mapping.forward(p, 0);
            assertArrayEquals(
                    new double[] {x + curved(column, row, 1) / 3600, 50 + row + curved(column, row, 0) / 3600, 7},
                    p,
                    1e-11);
            assertEquals(curved(column, row, 2), heights.valueAt(x, 50 + row), 1e-7);
        }
    }

    @Test
    public void theStepsOfBiquadraticCellsAreClosed() throws Exception {
        Random random = new Random(6);
        float[] values = new float[2 * SIDE * SIDE];
        for (int k = 0; k < values.length; k++) {
            values[k] = random.nextFloat() / 2;
        }
        Grid grid = new Grid(0, 0, 0.125, 0.125, SIDE, SIDE, 2, values);
        checkSeams(new GridSet(GridKind.GEOGRAPHIC_SHIFT, List.of(grid)).with(Interpolation.BIQUADRATIC), 0.1875);
    }

    /** 144 tiles side by side over a parent, each with a constant shift that is up to 4 m from its neighbours'. */
    @Test
    public void eachOfManySubGridsHoldsItsOwnGroundWithNoTear() throws Exception {
        List<Grid> grids = new ArrayList<>();
        for (int k = 0; k < 144; k++) {
            grids.add(constant(k % 12 / 16.0 + 0.125, k / 12 / 16.0 + 0.125, 1 / 16.0, k * 7 % 17 / 200f));
        }
        grids.add(constant(0, 0, 1, 0));
        GridSet content = new GridSet(GridKind.GEOGRAPHIC_SHIFT, grids);
        BoundedMapping mapping = content.shift(1000);
        for (Grid grid : grids) {
            double[] p = {grid.west() + 0.001, grid.north() - 0.001, 0};
            mapping.inside().forward(p, 0);
            assertEquals(grid.node(0, 0, 0), (p[0] - grid.west() - 0.001) * 3600, 1e-9);
        }
        checkSeams(content, 0.25);
    }

    private static Grid constant(double west, double south, double size, float shift) {
        float[] values = {shift, shift, shift, shift, shift, shift, shift, shift};
        return new Grid(west, south, size, size, 2, 2, 2, values);
    }

    /** Walks across the unit square, and then takes points on a seam there and back. */
    private static void checkSeams(GridSet content, double seam) throws Exception {
        BoundedMapping mapping = content.shift(1000);
        double step = Walk.largestStep("The walk", 150_000, fraction -> {
            double[] p = {fraction, 0.03 + 0.9 * fraction, 0};
            mapping.forward(p, 0);
            return new double[] {(p[0] - fraction) * 111_200, (p[1] - 0.03 - 0.9 * fraction) * 111_200};
        });
        assertEquals(0, step, 0.01);
        for (double x = seam - 5e-4; x < seam + 5e-4; x += 1e-5) {
            double[] p = {x, 0.4, 0};
            mapping.forward(p, 0);
            mapping.inverse(p, 0);
            assertArrayEquals(new double[] {x, 0.4, 0}, p, 1e-9);
        }
    }

    @Test
    public void zerosAreValuesUnlessTheListSaysThatTheyArePadding() throws IOException {
        GridSet zeros = new GridSet(GridKind.GEOGRAPHIC_SHIFT, List.of(constant(8, 47, 1, 0)));
        Path file = Files.write(folder.getRoot().toPath().resolve("a.tif"), GridFiles.tiff(zeros));
        assertEquals(1, GridReaders.read(file).shift(0).weight(new double[] {8.5, 47.5, 0}, 0), 0);
    }

    private GridSet json(String text) throws IOException {
        return GridReaders.read(Files.writeString(folder.newFolder().toPath().resolve("a.json"), text));
    }

    @Test
    public void aTriangulationOfOffsetsIsLinearInEachTriangle() throws IOException {
        Surface surface = json(new String(GridFiles.triangulation(), UTF_8)).surface();
        assertEquals(0.1 + 0.2 * 0.25 + 0.4 * 0.5, surface.valueAt(250, 500), 1e-12);
        assertEquals(0.9, surface.valueAt(1000, 1000), 1e-12);
        assertEquals(Double.NaN, surface.valueAt(1000.01, 500), 0);
    }

    @Test
    public void aFaultyTriangulationIsRefused() {
        String[][] faults = {
            {"[1,3,2]", "[1,4,2]", "has the vertex 4"},
            {"[1,3,2]", "[1,2.5,2]", "has the vertex 2.5"},
            {"[1,3,2]", "[1,3]", "differ in length"},
            {"offset_z", "z", "no column target_z"},
            {"0.9]", "9000]", "the value 9000.0"},
            {"0.9]", "null]", "not a triangulation in JSON"},
            {"\"vertical\"", "\"vertical\",\"horizontal\"", "either the horizontal or the vertical"},
            {"triangulation_file", "deformation_model_master_file", "not a triangulation_file"}
        };
        for (String[] fault : faults) {
            String text = new String(GridFiles.triangulation(), UTF_8).replace(fault[0], fault[1]);
            String message =
                    assertThrows(DamagedGridException.class, () -> json(text)).getMessage();
            assertTrue(message, message.contains("a.json") && message.contains(fault[2]));
        }
    }
}
