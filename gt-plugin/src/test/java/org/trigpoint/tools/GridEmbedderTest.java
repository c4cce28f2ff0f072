package org.trigpoint.tools;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridFiles;
import org.trigpoint.grid.format.GridReaders;
import org.trigpoint.grid.store.EmbeddedGrids;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.TestData;

public class GridEmbedderTest {
    private static final GridFiles.Lattice DUTCH = new GridFiles.Lattice("", "", 4, 52, 0.5, 3, 3);

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private final List<String> warnings = new ArrayList<>();
    private Path target;
    private Path grids;

    @Before
    public void makeFolders() throws IOException {
        target = folder.newFolder("target").toPath();
        grids = folder.newFolder("grids").toPath();
    }

    private void embed() throws IOException {
        new GridEmbedder(target).embed(KnownGrid.core(), List.of(grids), warnings::add);
    }

    private Path embedded() {
        return target.resolve("classes/" + EmbeddedGrids.FOLDER + "NLGEO2018.tif");
    }

    private float firstNode() throws IOException {
        return GridReaders.read(embedded()).grids().get(0).node(0, 0, 0);
    }

    @Test
    public void embedsWhatItFindsAndSaysWhatItLacks() throws IOException {
        Files.write(grids.resolve("nlgeo2018.gtx"), GridFiles.gtx(DUTCH, 45));
        embed();
        assertEquals(42, firstNode(), 0);
        String report = Files.readString(target.resolve("embedded-grids.txt")).replaceAll(" +", " ");
        assertTrue(report, report.contains(" in NLGEO2018 quasi-geoid nlgeo2018.gtx"));
        assertTrue(report, report.contains("NOT IN CR-2005 quasi-geoid needs cz_cuzk_CR-2005.tif"));
    }

    @Test
    public void copiesAnotherCountrysGridOnlyWhenItIsNamed() throws IOException {
        for (String name : List.of("fr_ign_gr3df97a.tif", "fi_nls_n60_n2000.json")) {
            Files.copy(TestData.file("world/grids/" + name), grids.resolve(name));
        }
        GridEmbedder.main(
                new String[] {"embed", "target=" + target, "committed=" + folder.newFolder(), "dir=" + grids, "embed=fr"
                });
        Path copy = embedded().resolveSibling("fr_ign_gr3df97a.tif");
        assertEquals(-1, Files.mismatch(grids.resolve("fr_ign_gr3df97a.tif"), copy));
        assertEquals("the grid and its note", 2, copy.getParent().toFile().list().length);
        String report = Files.readString(target.resolve("embedded-grids.txt")).replaceAll(" +", " ");
        assertTrue(report, report.contains(" in Grids for fr fr_ign_gr3df97a.tif"));
        assertTrue(report, report.contains("NOT IN 1 more in grids.dir needs -Dgrids.embed=fi"));
    }

    @Test
    public void followsAChangedFileAndDropsARemovedOne() throws IOException {
        Path file = Files.write(grids.resolve("nlgeo2018.gtx"), GridFiles.gtx(DUTCH, 45));
        FileTime time = Files.getLastModifiedTime(file);
        embed();
        Files.setLastModifiedTime(Files.write(file, GridFiles.gtx(DUTCH, 46)), time);
        embed();
        assertEquals(43, firstNode(), 0);
        Files.delete(file);
        embed();
        assertArrayEquals(new String[0], embedded().getParent().toFile().list());
    }

    @Test
    public void failsOnADamagedGrid() throws IOException {
        Files.write(grids.resolve("nlgeo2018.gtx"), GridFiles.gtx(DUTCH, 0));
        assertTrue(assertThrows(DamagedGridException.class, this::embed)
                .getMessage()
                .contains("nlgeo2018.gtx"));
    }

    @Test
    public void warnsOfAFileThatIsNotThePublishedOne() throws IOException {
        Files.write(grids.resolve("de_adv_BETA2007.tif"), GridFiles.tiff(GridFiles.shifts(GridFiles.CHILD)));
        embed();
        assertTrue(warnings.toString(), warnings.size() == 1 && warnings.get(0).contains("SHA-256"));
    }

    @Test
    public void failsOnAFolderThatDoesNotExist() {
        String[] arguments = {"embed", "target=" + target, "committed=" + grids, "invokedIn=" + grids, "dir=typo"};
        String message = assertThrows(IOException.class, () -> GridEmbedder.main(arguments))
                .getMessage();
        assertTrue(message, message.contains(grids.resolve("typo").toString()));
    }

    @Test
    public void wouldDownloadOnlyGridsWithNoNativeForm() throws IOException {
        Files.createFile(grids.resolve("nlgeo2018.gtx"));
        Files.createFile(grids.resolve("uk_os_OSGM15_GB.tif"));
        List<KnownGrid> expected = new ArrayList<>(KnownGrid.core());
        expected.removeAll(List.of(KnownGrid.NLGEO2018, KnownGrid.BETA2007));
        assertEquals(
                expected,
                GridEmbedder.missing(GridEmbedder.wanted("flag", "true"), List.of(grids, GridFiles.committed())));
    }

    @Test
    public void downloadsWhatTheFlagNames() throws IOException {
        assertEquals(List.of(), GridEmbedder.wanted("flag", "false"));
        assertEquals(
                List.of(KnownGrid.CZ_TABLE, KnownGrid.CZ_GEOID, KnownGrid.BETA2007),
                GridEmbedder.wanted("flag", "CZ, beta2007,cz_cuzk_CR-2005.tif"));
        assertEquals(
                List.of(KnownGrid.of("nz_linz_nzgd2kgrid0005"), KnownGrid.of("de_bkg_gcg2016")),
                GridEmbedder.wanted("flag", "EPSG:27200,EPSG:4937/EPSG:9924"));
        String message = assertThrows(IOException.class, () -> GridEmbedder.wanted("flag", "cz,xx"))
                .getMessage();
        assertTrue(message, message.contains("\"xx\" is neither a grid"));
    }
}
