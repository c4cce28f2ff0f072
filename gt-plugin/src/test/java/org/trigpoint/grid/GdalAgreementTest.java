package org.trigpoint.grid;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.grid.format.GridReaders;
import org.trigpoint.grid.store.EmbeddedGrids;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.TestData;

public class GdalAgreementTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path path(String name) {
        return folder.getRoot().toPath().resolve(name);
    }

    private Grid gdal(Object source, int... bands) throws Exception {
        return Gdal.read(source, folder.newFolder().toPath(), bands);
    }

    private static void assertMatches(Grid expected, GridSet actual) {
        GridFiles.assertMatches(new GridSet(actual.kind(), List.of(expected)), actual, 0);
    }

    @Test
    public void everyPublishedTiffReadsAsInGdal() throws Exception {
        List<Path> files;
        try (Stream<Path> listing =
                Files.list(TestData.grid("de_adv_BETA2007.tif").getParent())) {
            files = listing.filter(file -> file.toString().endsWith(".tif")).toList();
        }
        for (Path file : files) {
            GridSet ours = GridReaders.read(file);
            int[] bands =
                    switch (ours.kind()) {
                        case GEOGRAPHIC_SHIFT -> new int[] {2, 1};
                        case PROJECTED_SHIFT -> new int[] {1, 2};
                        default -> new int[] {1};
                    };
            List<Grid> theirs = new ArrayList<>();
            for (int page = file.getFileName().toString().startsWith("nl_nsgi_rd") ? 2 : 1; page > 0; page--) {
                theirs.add(gdal("GTIFF_DIR:" + page + ":" + file, bands));
            }
            GridFiles.assertMatches(new GridSet(ours.kind(), theirs), ours, 0);
        }
    }

    @Test
    public void gdalReadsWhatIsEmbedded() throws Exception {
        for (KnownGrid grid : List.of(KnownGrid.OSTN15, KnownGrid.BETA2007)) {
            Path file = Path.of("target/classes", EmbeddedGrids.FOLDER, grid + ".tif");
            assertMatches(gdal(file, 1, 2), GridFiles.embedded(grid));
        }
    }

    @Test
    public void readsTheLayoutsThatGdalWrites() throws Exception {
        Path source = Files.write(
                path("source.tif"),
                GridFiles.tiff(GridReaders.read(GridFiles.committed().resolve("BETA2007.gsb"))));
        String integers = "-scale -10 0 -30000 30000 -a_scale 0.001 -a_offset 2 -a_nodata none ";
        List<String> layouts = List.of(
                "-co COMPRESS=NONE -co INTERLEAVE=PIXEL -co BLOCKYSIZE=5",
                "-co COMPRESS=LZW -co INTERLEAVE=PIXEL -co PREDICTOR=3 -co BLOCKYSIZE=84",
                "-co COMPRESS=LZW -co ENDIANNESS=BIG -co PREDICTOR=2 -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=16",
                "-co COMPRESS=DEFLATE -ot Float64 -co PREDICTOR=3 -co INTERLEAVE=BAND",
                "-co COMPRESS=DEFLATE -mo AREA_OR_POINT=Area -b 2 -b 1",
                integers + "-ot Int16 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co INTERLEAVE=PIXEL",
                integers + "-ot Int32 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG");
        for (String layout : layouts) {
            Path file = Gdal.translate(source, path(layouts.indexOf(layout) + ".tif"), layout);
            assertMatches(layout.contains("-b 2") ? gdal(file, 2, 1) : gdal(file, 1, 2), GridReaders.read(file));
        }
    }

    @Test
    public void overviewsAreNotSubgrids() throws Exception {
        GridSet content = GridFiles.heights(new GridFiles.Lattice("", "", 8, 50, 0.125, 300, 40));
        Path source = Files.write(path("source.tif"), GridFiles.tiff(content));
        GridFiles.assertMatches(
                content, GridReaders.read(Gdal.translate(source, path("cog.tif"), "-of COG -co BLOCKSIZE=128")), 0);
    }

    @Test
    public void gtxReadsAsInGdal() throws Exception {
        Path file = Files.write(path("a.gtx"), GridFiles.gtx(GridFiles.PARENT, 0));
        assertMatches(gdal(file, 1), GridReaders.read(file));
    }

    /** GDAL leaves the longitude shift positive west. */
    @Test
    public void ntv2AndNadconReadAsInGdal() throws Exception {
        Files.write(path("a.los"), GridFiles.nadcon(GridFiles.PARENT, 0));
        Path las = Files.write(path("a.las"), GridFiles.nadcon(GridFiles.PARENT, 1));
        Path gsb = GridFiles.committed().resolve("BETA2007.gsb");
        Grid ntv2 = gdal(gsb, 2, 1);
        Grid nadcon = gdal(las, 1, 1);
        float[] longitudes = gdal(path("a.los"), 1).values();
        for (int i = 0; i < ntv2.values().length; i += 2) {
            ntv2.values()[i] *= -1;
        }
        for (int i = 0; i < longitudes.length; i++) {
            nadcon.values()[2 * i] = -longitudes[i];
        }
        assertMatches(ntv2, GridReaders.read(gsb));
        assertMatches(nadcon, GridReaders.read(las));
    }
}
