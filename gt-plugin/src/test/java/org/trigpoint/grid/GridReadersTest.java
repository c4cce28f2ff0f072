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
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.grid.format.GridReaders;
import org.trigpoint.grid.store.KnownGrid;

public class GridReadersTest {
    private static final GridFiles.Lattice PARENT = GridFiles.PARENT;
    private static final GridFiles.Lattice CHILD = GridFiles.CHILD;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path file(String name, byte[] content) throws IOException {
        return Files.write(folder.getRoot().toPath().resolve(name), content);
    }

    private GridSet read(String name, byte[] content) throws IOException {
        return GridReaders.read(file(name, content));
    }

    @Test
    public void readsNtv2InEitherByteOrderWithTheChildFirst() throws IOException {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            GridFiles.assertMatches(
                    GridFiles.shifts(CHILD, PARENT),
                    read("a.GSB", GridFiles.gsb(order, "SECONDS", 1, PARENT, CHILD)),
                    0);
        }
    }

    @Test
    public void readsNtv2InMinutesAndDegrees() throws IOException {
        GridFiles.assertMatches(
                GridFiles.shifts(PARENT),
                read("a.gsb", GridFiles.gsb(ByteOrder.BIG_ENDIAN, "MINUTES", 60, PARENT)),
                1e-6);
        GridFiles.assertMatches(
                GridFiles.shifts(PARENT),
                read("a.gsb", GridFiles.gsb(ByteOrder.BIG_ENDIAN, "DEGREES", 3600, PARENT)),
                1e-6);
    }

    @Test
    public void readsNtv2WithoutItsClosingRecord() throws IOException {
        byte[] file = GridFiles.gsb(PARENT);
        GridFiles.assertMatches(GridFiles.shifts(PARENT), read("a.gsb", Arrays.copyOf(file, file.length - 16)), 0);
    }

    @Test
    public void readsNtv2TextWhoseColumnsTouch() throws IOException {
        GridFiles.assertMatches(GridFiles.shifts(CHILD, PARENT), read("a.gsa", GridFiles.gsa(PARENT, CHILD)), 0);
    }

    @Test
    public void readsGtxWithGapsAndLongitudesBeyond180() throws IOException {
        GridFiles.assertMatches(GridFiles.heights(PARENT), read("a.gtx", GridFiles.gtx(PARENT, 0)), 0);
        byte[] file = ByteBuffer.wrap(GridFiles.gtx(PARENT, 0))
                .putDouble(8, 350)
                .putFloat(44, -88.8888f)
                .array();
        Grid grid = read("a.gtx", file).grids().get(0);
        assertEquals(-10, grid.west(), 0);
        assertTrue(Float.isNaN(grid.node(1, 0, 0)));
    }

    @Test
    public void readsGriWhoseSpacingIsRounded() throws IOException {
        GridFiles.assertMatches(GridFiles.heights(PARENT), read("a.gri", GridFiles.gri(PARENT)), 0);
        String text = "\uFEFF51 51.04 -8 -7.98 0.013333 0.02\n1 2\n3 4\n5 9999.0\n7e0 +8";
        Grid grid = read("a.gri", text.getBytes(UTF_8)).grids().get(0);
        assertEquals(1.0 / 75, grid.rowSpacing(), 1e-14);
        assertArrayEquals(new float[] {7, 8, 5, Float.NaN, 3, 4, 1, 2}, grid.values(), 0);
    }

    @Test
    public void readsNadconFromEitherHalf() throws IOException {
        Path las = file("a.LAS", GridFiles.nadcon(PARENT, 1));
        Path los = file("a.los", GridFiles.nadcon(PARENT, 0));
        GridFiles.assertMatches(GridFiles.shifts(PARENT), GridReaders.read(las), 0);
        GridFiles.assertMatches(GridFiles.shifts(PARENT), GridReaders.read(los), 0);
    }

    @Test
    public void readsNsgiTextWhateverTheLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("nl-NL"));
        try {
            byte[] text = GridFiles.nsgiText("lat_corr_(deg)\tlon_corr_(deg)", "+0.000001000\t-0.000002000")
                    .getBytes(UTF_8);
            Grid grid = read("a.txt.zip", GridFiles.zip(Map.of("a.txt", text)))
                    .grids()
                    .get(0);
            assertEquals(-0.0072, grid.node(300, 480, 0), 1e-9);
            assertEquals(0.0036, grid.node(300, 480, 1), 1e-9);
            GridSet heights =
                    read("a.txt", GridFiles.nsgiText("height_(m)", "44.6078").getBytes(UTF_8));
            assertEquals(GridKind.GEOGRAPHIC_HEIGHT, heights.kind());
            assertEquals(44.6078f, heights.grids().get(0).node(7, 9, 0), 0);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    public void readsBothGridsOfTheDataFileInsideTheDevelopersPack() throws IOException {
        Map<String, byte[]> pack = Map.of(
                "pack/OSTN15_OSGM15_DataFile.txt",
                        GridFiles.osDataFile().strip().getBytes(UTF_8),
                "pack/OSTN15_OSGM15_TestInput_ETRStoOSGB.txt", "PointID,Latitude".getBytes(UTF_8),
                "Guide.pdf", new byte[10]);
        Path file = file("OSTN15-OSGM15-DevelopersPack.zip", GridFiles.zip(pack));
        Grid shifts = KnownGrid.OSTN15.read(file).grids().get(0);
        assertEquals(90.7f, shifts.node(700, 3, 0), 0);
        assertEquals(-81.25f, shifts.node(5, 1250, 1), 0);
        Grid heights = KnownGrid.OSGM15_GB.read(file).grids().get(0);
        assertEquals(50.125f, heights.node(700, 3, 0), 0);
        assertEquals(4, heights.node(700, 3, 1), 0);
    }

    /** The nodes around Caister water tower, from "Transformations and OSGM15", annexe A. */
    @Test
    public void committedShiftsAreThoseOfTheOsGuide() throws IOException {
        Grid grid = KnownGrid.OSTN15
                .read(GridFiles.committed().resolve(GridFiles.PACKED_NORTH))
                .grids()
                .get(0);
        assertEquals(102.787f, grid.node(651, 313, 0), 0);
        assertEquals(-78.242f, grid.node(651, 313, 1), 0);
        assertEquals(102.825f, grid.node(652, 313, 0), 0);
        assertEquals(-78.244f, grid.node(652, 313, 1), 0);
    }

    @Test
    public void tiffKeepsEveryValueWhetherStoredAsFloatsOrMillimetres() throws IOException {
        float[] millimetres = {82.14f, -84.18f, Float.NaN, -43.841f, 111.046f, -50, 90.001f, -60.999f};
        Grid parent = new Grid(0, 0, 1000, 1000, 2, 2, 2, millimetres);
        for (GridSet content : List.of(
                GridFiles.shifts(CHILD, PARENT),
                GridFiles.heights(new GridFiles.Lattice("", "", 0.1, -0.7, 1 / 75.0, 3, 130)),
                new GridSet(GridKind.PROJECTED_SHIFT, List.of(GridFiles.grid(CHILD, 2), parent)))) {
            GridFiles.assertMatches(content, read("a.tif", GridFiles.tiff(content)), 0);
        }
    }

    @Test
    public void aMissingFileIsNotCalledDamaged() {
        assertThrows(
                NoSuchFileException.class,
                () -> GridReaders.read(folder.getRoot().toPath().resolve("a.gsb")));
    }
}
