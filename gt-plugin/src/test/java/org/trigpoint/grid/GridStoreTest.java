package org.trigpoint.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.grid.store.Fidelity;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.LoadedGrid;
import org.trigpoint.grid.store.PublishedFile;

public class GridStoreTest {
    private static final GridFiles.Lattice BRITISH = new GridFiles.Lattice("GB", "NONE", -3, 52, 0.5, 3, 3);

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @After
    public void forgetFolders() {
        System.clearProperty("trigpoint.grids");
        GridStore.reload();
    }

    private Path folderWith(String name, byte[] content) throws IOException {
        Path path = folder.newFolder().toPath();
        Files.write(path.resolve(name), content);
        return path;
    }

    private Path folderWithBeta() throws IOException {
        return folderWith("beta2007.GSB", GridFiles.gsb(GridFiles.CHILD));
    }

    private static String origin(GridStore store, KnownGrid grid) throws IOException {
        return store.find(grid).orElseThrow().origin();
    }

    @Test
    public void theCommittedGridsAreAlwaysEmbedded() throws IOException {
        GridStore store = GridStore.of(List.of(), true);
        assertEquals("embedded", origin(store, KnownGrid.BETA2007));
        assertEquals(
                GridKind.PROJECTED_SHIFT,
                store.find(KnownGrid.OSTN15).orElseThrow().content().kind());
        assertEquals(Optional.empty(), GridStore.of(List.of(), false).find(KnownGrid.BETA2007));
    }

    @Test
    public void theFirstFolderWinsOverLaterOnesAndTheJar() throws IOException {
        Path first = folderWith("de_adv_BETA2007.tif", GridFiles.tiff(GridFiles.shifts(GridFiles.CHILD)));
        GridStore store = GridStore.of(List.of(first, folderWithBeta()), true);
        assertEquals(first.resolve("de_adv_BETA2007.tif").toString(), origin(store, KnownGrid.BETA2007));
    }

    @Test
    public void aResampledFormNeverDisplacesANativeOne() throws IOException {
        GridSet content = GridFiles.shifts(BRITISH);
        Arrays.fill(content.grids().get(0).values(), -3);
        Path resampled = folderWith("uk_os_OSTN15_NTv2_OSGBtoETRS.tif", GridFiles.tiff(content));
        assertEquals("embedded", origin(GridStore.of(List.of(resampled), true), KnownGrid.OSTN15));
        assertEquals(
                GridFiles.PACKED_EAST,
                GridStore.of(List.of(resampled, GridFiles.committed()), false)
                        .find(KnownGrid.OSTN15)
                        .orElseThrow()
                        .fileName());
        assertEquals(
                GridKind.GEOGRAPHIC_SHIFT,
                GridStore.of(List.of(resampled), false)
                        .find(KnownGrid.OSTN15)
                        .orElseThrow()
                        .content()
                        .kind());
    }

    @Test
    public void theDataFileReplacesDebiansShifts() throws IOException {
        Path later = folderWith("OSTN15_OSGM15_GB.txt", GridFiles.osDataFile().getBytes(UTF_8));
        assertEquals(
                later.resolve("OSTN15_OSGM15_GB.txt").toString(),
                origin(GridStore.of(List.of(GridFiles.committed(), later), true), KnownGrid.OSTN15));
    }

    @Test
    public void aDamagedFileIsAnErrorEveryTimeThoughTheJarHasTheGrid() throws IOException {
        GridStore store = GridStore.of(List.of(folderWith("BETA2007.gsb", new byte[50])), true);
        for (int i = 0; i < 2; i++) {
            assertTrue(assertThrows(DamagedGridException.class, () -> store.find(KnownGrid.BETA2007))
                    .file()
                    .endsWith("BETA2007.gsb"));
        }
        assertEquals("embedded", origin(store, KnownGrid.OSTN15));
    }

    @Test
    public void threadsShareOneLoad() throws Exception {
        GridStore store = GridStore.of(List.of(), true);
        Callable<LoadedGrid> find = () -> store.find(KnownGrid.OSTN15).orElseThrow();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<LoadedGrid> result : threads.invokeAll(Collections.nCopies(4, find))) {
                assertSame(find.call(), result.get());
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    public void anInterruptedThreadStillLoadsTheGrid() throws IOException {
        GridStore store = GridStore.of(List.of(GridFiles.committed()), false);
        Thread.currentThread().interrupt();
        try {
            assertTrue(store.find(KnownGrid.OSTN15).isPresent());
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    public void aHostsFolderComesAfterTheProperty() throws IOException {
        Path host = folderWithBeta();
        Path configured = folderWithBeta();
        GridStore.addFolder(host);
        try {
            GridStore before = GridStore.current();
            System.setProperty("trigpoint.grids", folder.newFolder() + File.pathSeparator + configured);
            assertSame(before, GridStore.current());
            GridStore.reload();
            assertTrue(origin(before, KnownGrid.BETA2007).startsWith(host.toString()));
            assertTrue(origin(GridStore.current(), KnownGrid.BETA2007).startsWith(configured.toString()));
            System.clearProperty("trigpoint.grids");
        } finally {
            GridStore.removeFolder(host);
        }
        assertFalse(origin(GridStore.current(), KnownGrid.BETA2007).startsWith(host.toString()));
    }

    @Test
    public void aUsersFileIsFoundByItsBareNameOnly() throws IOException {
        Path path = folderWith("State.gsb", GridFiles.gsb(GridFiles.CHILD));
        GridStore store = GridStore.of(List.of(path), true);
        assertSame(
                store.findFile("State.gsb").orElseThrow(),
                store.findFile("state.GSB").orElseThrow());
        assertEquals(Optional.empty(), store.findFile(path.resolve("State.gsb").toString()));
        assertEquals(Optional.empty(), store.findFile("../" + path.getFileName() + "/State.gsb"));
    }

    @Test
    public void aFolderThatDoesNotExistIsWarnedAbout() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Handler handler = new StreamHandler(log, new SimpleFormatter());
        Logger logger = Logger.getLogger("org.trigpoint");
        Path missing = folder.getRoot().toPath().resolve("typo");
        logger.addHandler(handler);
        try {
            GridStore.of(List.of(missing), true);
        } finally {
            logger.removeHandler(handler);
            handler.close();
        }
        assertTrue(log.toString().contains(missing + " does not exist"));
    }

    @Test
    public void everyGridSaysHowToGetAFileThatItAccepts() {
        for (KnownGrid grid : KnownGrid.core()) {
            String name = PublishedFile.of(grid).fileName();
            assertTrue(name, grid.fileNames().contains(name));
            assertEquals(Fidelity.NATIVE, grid.fidelityOf(name));
            assertTrue(grid.howToGet(), grid.howToGet().contains(name + " with `trigpoint grids download"));
        }
    }

    @Test
    public void epsgsNamesAreKnown() {
        assertEquals(Optional.of(KnownGrid.OSTN15), KnownGrid.forFileName("ostn15_ntv2_osgbtoetrs.gsb"));
        assertEquals(Optional.of(KnownGrid.NLLAT2018), KnownGrid.forFileName("nllat2018.gtx"));
        assertEquals(Optional.of(KnownGrid.CZ_GEOID), KnownGrid.forFileName("CR2005_GTX.gtx"));
        assertEquals(Optional.of(KnownGrid.SK_SHIFT), KnownGrid.forFileName("Slovakia_JTSK03_to_JTSK.los"));
        assertEquals(Optional.empty(), KnownGrid.forFileName("OSTN02_NTv2.gsb"));
    }
}
