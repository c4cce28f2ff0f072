package org.trigpoint.grid;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.trigpoint.grid.format.GridReaders;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.PublishedFile;
import org.trigpoint.testing.TestData;

/** One published form of a grid against another. */
public class PublishedFormsTest {
    private static GridSet read(KnownGrid grid, String name) throws IOException {
        return grid.read(TestData.grid(name));
    }

    @Test
    public void debiansShiftsAreOsOwnExceptFor6960NorthShifts() throws IOException {
        float[] official = read(KnownGrid.OSTN15, "OSTN15_OSGM15_DataFile.zip")
                .grids()
                .get(0)
                .values();
        float[] packed = GridReaders.read(GridFiles.committed().resolve(GridFiles.PACKED_EAST))
                .grids()
                .get(0)
                .values();
        Map<String, Integer> differences = new HashMap<>();
        for (int i = 0; i < official.length; i++) {
            if (packed[i] != official[i]) {
                differences.merge(
                        (i % 2 == 0 ? "east " : "north ") + Math.round((packed[i] - official[i]) * 1000),
                        1,
                        Integer::sum);
            }
        }
        assertEquals(Map.of("north 1", 6960), differences);
    }

    @Test
    public void betaIsTheSameAsNtv2AndTiff() throws IOException {
        GridFiles.assertMatches(
                GridReaders.read(GridFiles.committed().resolve("BETA2007.gsb")),
                read(KnownGrid.BETA2007, "de_adv_BETA2007.tif"),
                0);
    }

    @Test
    public void irishTiffsAreRestoredToTheAgenciesLattice() throws IOException {
        GridFiles.assertMatches(
                read(KnownGrid.OSGM15_MALIN, "OSGM15_Malin.gri"),
                read(KnownGrid.OSGM15_MALIN, "uk_os_OSGM15_Malin.tif"),
                0);
        GridFiles.assertMatches(
                read(KnownGrid.OSGM15_BELFAST, "OSGM15_Belfast.gri"),
                read(KnownGrid.OSGM15_BELFAST, "uk_os_OSGM15_Belfast.tif"),
                0);
    }

    @Test
    public void dutchGeoidIsTheSameAsTextAndTiff() throws IOException {
        GridFiles.assertMatches(
                read(KnownGrid.NLGEO2018, "nlgeo2018.txt.zip"), read(KnownGrid.NLGEO2018, "nl_nsgi_nlgeo2018.tif"), 0);
    }

    /** The text is rounded to 1e-9 degree, and the TIFF to 1e-6 arc-second. */
    @Test
    public void dutchCorrectionIsTheSameAtEveryNodeOfTheTiff() throws IOException {
        Grid text = read(KnownGrid.RDCORR2018, "rdcorr2018.txt.zip").grids().get(0);
        for (Grid tiff : read(KnownGrid.RDCORR2018, "nl_nsgi_rdcorr2018.tif").grids()) {
            for (int i = 0; i < tiff.values().length; i++) {
                int node = i / 2;
                double longitude = tiff.west() + node % tiff.columns() * tiff.columnSpacing();
                double latitude = tiff.south() + node / tiff.columns() * tiff.rowSpacing();
                int column = (int) Math.round((longitude - text.west()) / text.columnSpacing());
                int row = (int) Math.round((latitude - text.south()) / text.rowSpacing());
                assertEquals(tiff.values()[i], text.node(column, row, i % 2), 0.5e-9 * 3600 + 0.5e-6);
            }
        }
    }

    @Test
    public void resampledBritishFormsAreAccepted() throws IOException {
        assertEquals(
                GridKind.GEOGRAPHIC_SHIFT,
                read(KnownGrid.OSTN15, "uk_os_OSTN15_NTv2_OSGBtoETRS.tif").kind());
        assertEquals(
                GridKind.GEOGRAPHIC_HEIGHT,
                read(KnownGrid.OSGM15_GB, "uk_os_OSGM15_GB.tif").kind());
    }

    @Test
    public void theListHasTheChecksumsOfThePublishedTiffs() throws IOException {
        for (PublishedFile file : PublishedFile.of(KnownGrid.core())) {
            if (file.fileName().endsWith(".tif")) {
                assertTrue(file.fileName(), file.matches(TestData.grid(file.fileName())));
                assertNotNull(read(file.grids().get(0), file.fileName()));
            }
        }
    }

    @Test
    public void everyEmbeddedGridHasItsSourcesValues() throws IOException {
        Path folder = TestData.grid("de_adv_BETA2007.tif").getParent();
        GridStore published = GridStore.of(List.of(folder), false);
        for (KnownGrid grid : KnownGrid.core()) {
            GridFiles.assertMatches(published.find(grid).orElseThrow().content(), GridFiles.embedded(grid), 0);
        }
    }
}
