package org.trigpoint.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.grid.format.GridReaders;
import org.trigpoint.grid.store.KnownGrid;

public class DamagedGridsTest {
    private static final GridFiles.Lattice PARENT = GridFiles.PARENT;
    private static final GridFiles.Lattice CHILD = GridFiles.CHILD;
    private static final int MUTATIONS = Integer.getInteger("mutations", 1500);

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path file(String name, byte[] content) throws IOException {
        Path file = folder.getRoot().toPath().resolve(name);
        // Overwriting in place makes some file systems flush.
        Files.deleteIfExists(file);
        return Files.write(file, content);
    }

    private static void assertRefused(Path file, String cause) {
        assertNames(file, cause, assertThrows(DamagedGridException.class, () -> GridReaders.read(file)));
    }

    private static void assertNames(Path file, String cause, DamagedGridException e) {
        assertTrue(
                e.getMessage(),
                e.getMessage().contains(file.toString()) && e.getMessage().contains(cause));
    }

    private void refused(String name, byte[] content, String cause) throws IOException {
        assertRefused(file(name, content), cause);
    }

    private void refusedAs(KnownGrid grid, GridSet content, String cause) throws IOException {
        Path file = file("a.tif", GridFiles.tiff(content));
        assertNames(file, cause, assertThrows(DamagedGridException.class, () -> grid.read(file)));
    }

    private static ByteBuffer little(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private Map<String, byte[]> samples() throws IOException {
        file("a.los", GridFiles.nadcon(PARENT, 0));
        return new TreeMap<>(Map.of(
                "a.gsb", GridFiles.gsb(PARENT, CHILD),
                "a.gsa", GridFiles.gsa(CHILD),
                "a.gtx", GridFiles.gtx(CHILD, 0),
                "a.gri", GridFiles.gri(CHILD),
                "a.json", GridFiles.triangulation(),
                "a.las", GridFiles.nadcon(PARENT, 1),
                "a.tif", GridFiles.tiff(GridFiles.shifts(CHILD, PARENT)),
                "a.zip", GridFiles.zip(Map.of("a.gtx", GridFiles.gtx(CHILD, 0)))));
    }

    @Test
    public void everyTruncationIsRefusedUnlessItLosesNothing() throws IOException {
        for (Map.Entry<String, byte[]> sample : samples().entrySet()) {
            GridSet whole = GridReaders.read(file(sample.getKey(), sample.getValue()));
            int accepted = 0;
            for (int length = 0; length < sample.getValue().length; length++) {
                Path cut = file(sample.getKey(), Arrays.copyOf(sample.getValue(), length));
                try {
                    GridFiles.assertMatches(whole, GridReaders.read(cut), 0);
                    accepted++;
                } catch (DamagedGridException e) {
                    assertNames(cut, "cannot be used: ", e);
                }
            }
            assertTrue(sample.getKey() + " " + accepted, accepted < 32);
        }
    }

    @Test(timeout = 600_000)
    public void mutationsThrowNothingButDamagedGridException() throws IOException {
        for (Map.Entry<String, byte[]> sample : samples().entrySet()) {
            mutate(sample.getKey(), sample.getValue(), sample.getValue().length, MUTATIONS);
        }
    }

    @Test(timeout = 600_000)
    public void mutationsOfLongTextsThrowNothingElse() throws IOException {
        mutate("a.txt", GridFiles.nsgiText("height", "44.6").getBytes(UTF_8), 300, MUTATIONS / 30);
        String start = GridFiles.osDataFile().substring(0, 13_000_000);
        mutate("b.txt", start.getBytes(UTF_8), 300, MUTATIONS / 100);
    }

    @Test(timeout = 600_000)
    public void mutationsOfTiledLzwThrowNothingElse() throws Exception {
        Path source = file("source.tif", GridFiles.tiff(GridFiles.shifts(PARENT)));
        Path lzw = Gdal.translate(
                source,
                source.resolveSibling("lzw.tif"),
                "-co COMPRESS=LZW -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16");
        mutate("a.tif", Files.readAllBytes(lzw), (int) Files.size(lzw), MUTATIONS);
    }

    private void mutate(String name, byte[] original, int reach, int times) throws IOException {
        Random random = new Random(name.hashCode());
        int[] extremes = {0, 1, 2, -1, 0x7F, 0x80, 0xFFFF, 0x10000, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7FF80000};
        int refused = 0;
        for (int i = 0; i < times; i++) {
            byte[] bytes = original.clone();
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                int at = random.nextInt(reach - 4);
                int extreme = extremes[random.nextInt(extremes.length)];
                switch (random.nextInt(4)) {
                    case 0 -> bytes[at] = (byte) random.nextInt();
                    case 1 -> bytes[at] = (byte) "0123456789.-e \n".charAt(random.nextInt(15));
                    case 2 -> ByteBuffer.wrap(bytes).putInt(at, extreme);
                    default -> little(bytes).putInt(at, extreme);
                }
            }
            try {
                GridReaders.read(file(name, bytes));
            } catch (DamagedGridException e) {
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(name + ", mutation " + i, e);
            }
        }
        assertTrue(name + " was refused " + refused + " times", refused > times / 20);
    }

    @Test
    public void absurdHeadersAreRefused() throws IOException {
        refused(
                "a.gtx",
                ByteBuffer.wrap(GridFiles.gtx(CHILD, 0))
                        .putInt(32, 1 << 30)
                        .putInt(36, 1 << 30)
                        .array(),
                "limit is 64000000");
        refused(
                "a.gtx",
                ByteBuffer.wrap(GridFiles.gtx(CHILD, 0))
                        .putInt(32, 7000)
                        .putInt(36, 7000)
                        .array(),
                "truncated");
        refused("a.gri", "0 70 0 70 0.01 0.01\n1 2 3\n".getBytes(UTF_8), "truncated");
        refused("a.gsb", little(GridFiles.gsb(CHILD)).putInt(40, 1 << 30).array(), "sub-grids");
        refused("a.txt", "Point_ID,a\n1,0,0,90.750,-82.020,55.127,15\n".getBytes(UTF_8), "truncated");
    }

    @Test
    public void inconsistentFilesAreRefused() throws IOException {
        refused("a.gsb", little(GridFiles.gsb(CHILD)).putInt(21 * 16 + 8, 19).array(), "GS_COUNT of 19");
        refused("a.gsb", little(GridFiles.gsb(PARENT, CHILD)).putInt(40, 1).array(), "where NTv2 has END");
        refused(
                "a.gsb",
                little(GridFiles.gsb(CHILD)).putFloat(22 * 16, Float.NaN).array(),
                "not a number");
        refused("a.gsb", little(GridFiles.gsb(CHILD)).putFloat(22 * 16, 1e9f).array(), "the value 1.0E9");
        refused("a.gsb", GridFiles.gsb(ByteOrder.BIG_ENDIAN, "RADIANS", 1, CHILD), "RADIANS");
        refused("a.gri", "51 52 8 9 0.4 1\n1 2 3 4 5 6 7 8\n".getBytes(UTF_8), "no whole number of steps");
        refused("a.gri", "51 52 8 9 1 1\n1,5 2,5 3,5 4,5\n".getBytes(UTF_8), "line 2 goes on after the last node");
        refused("a.gri", "51 52 8 9 1 1\n1 2 NaN 4\n".getBytes(UTF_8), "line 2 has \"NaN\"");
        refused("a.las", GridFiles.nadcon(PARENT, 1), "a.los, is not beside it");
        refused("a.tif", "<html>Not found</html>".getBytes(UTF_8), "not a TIFF");
        refused("a.pdf", new byte[1], "its name does not end in");
        refused("a.gsb", new byte[0], "empty");
        assertRefused(folder.newFolder("folder.gsb").toPath(), "not a regular file");
    }

    @Test
    public void textCutAfterAWholeRowOrMissingALineIsRefused() throws IOException {
        String text = GridFiles.nsgiText("height", "44.6078");
        refused("a.txt", text.substring(0, text.indexOf("56.0000\t")).getBytes(UTF_8), "truncated");
        refused(
                "a.txt",
                text.replace("50.0000\t 2.0200\t44.6078\r\n", "").getBytes(UTF_8),
                "line 3 should be the node at 50.0000, 2.0200");
    }

    @Test
    public void anOverlongLineIsRefused() throws IOException {
        refused("a.gri", "1 ".repeat(100_000).getBytes(UTF_8), "line 1 is longer than the limit");
    }

    @Test
    public void aHugeFileIsRefusedUnread() throws IOException {
        Path file = file("a.gsb", GridFiles.gsb(CHILD));
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((1L << 30) + 1);
        }
        assertRefused(file, "the limit is 1024 MiB");
    }

    @Test
    public void badZipsAreRefused() throws IOException {
        refused("a.zip", GridFiles.zip(Map.of("a.txt", new byte[20 << 20])), "over 200 times its size");
        refused("a.zip", GridFiles.zip(Map.of("a.gri", new byte[1], "b.gri", new byte[1])), "holds 2 files");
        byte[] zip = GridFiles.zip(Map.of("a.gri", GridFiles.gri(CHILD)));
        int directory = little(zip).getInt(zip.length - 6);
        refused("a.zip", little(zip.clone()).putInt(directory + 16, 1).array(), "checksum");
        refused("a.zip", little(zip.clone()).putInt(directory + 24, 100).array(), "more than its stated 100 bytes");
    }

    @Test(timeout = 60_000)
    public void badTiffsAreRefused() throws IOException {
        byte[] tiff = GridFiles.tiff(GridFiles.heights(CHILD));
        int first = ByteBuffer.wrap(tiff).getInt(4);
        refused(
                "a.tif",
                ByteBuffer.wrap(tiff.clone()).putInt(tiff.length - 4, first).array(),
                "cycle");
        // The first two entries are the width and the height.
        refused(
                "a.tif",
                ByteBuffer.wrap(tiff.clone()).putInt(first + 10, 10_000_000).array(),
                "truncated");
        refused("a.tif", ByteBuffer.wrap(tiff.clone()).putInt(first + 22, 2).array(), "unpacks to the wrong size");
        refused("a.tif", ByteBuffer.wrap(tiff.clone()).putInt(first + 6, -1).array(), "more values than the limit");
        refused("a.tif", ByteBuffer.wrap(tiff.clone()).put(3, (byte) 43).array(), "BigTIFF");
        refused(
                "a.tif",
                new String(tiff, ISO_8859_1).replace(">metre<", ">yards<").getBytes(ISO_8859_1),
                "yards");
    }

    @Test
    public void aSoundFileThatIsNotTheNamedGridIsRefused() throws IOException {
        GridFiles.Lattice dutch = new GridFiles.Lattice("", "", 4, 52, 0.5, 3, 3);
        refusedAs(KnownGrid.BETA2007, GridFiles.heights(CHILD), "it holds a geographic height grid");
        refusedAs(KnownGrid.BETA2007, GridFiles.shifts(dutch), "not the region of BeTA2007");
        refusedAs(KnownGrid.RDCORR2018, GridFiles.shifts(dutch), "the value -3.0");
        GridSet holed = GridFiles.shifts(CHILD);
        holed.grids().get(0).values()[7] = Float.NaN;
        refusedAs(KnownGrid.BETA2007, holed, "has no gaps");
        GridSet blank = GridFiles.heights(dutch);
        Arrays.fill(blank.grids().get(0).values(), Float.NaN);
        refusedAs(KnownGrid.NLGEO2018, blank, "it has no values");
    }
}
