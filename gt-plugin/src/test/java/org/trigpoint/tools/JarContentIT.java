package org.trigpoint.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.Test;
import org.trigpoint.grid.store.KnownGrid;

public class JarContentIT {
    private static final File JAR = new File("target/trigpoint.jar");

    @Test
    public void isSmallAndHoldsOnlyThePlugin() throws IOException {
        assertTrue(JAR.length() + " bytes", JAR.length() <= 15_000_000);
        try (ZipFile jar = new ZipFile(JAR)) {
            assertEquals(
                    List.of(),
                    jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.startsWith("org/trigpoint/tools")
                                    || name.endsWith(".class") && !name.startsWith("org/trigpoint/"))
                            .toList());
            assertNotNull(jar.getEntry("org/trigpoint/shaded/tiff/TiffReader.class"));
        }
    }

    @Test
    public void carriesEveryLicenceAndCredit() throws IOException {
        assertTrue(text("LICENSE").contains("Permission is hereby granted"));
        assertTrue(text("THIRD-PARTY.txt").contains("mil.nga:tiff"));
        assertTrue(text("THIRD-PARTY.txt").contains("com.google.code.gson:gson"));
        assertTrue(text("APACHE-2.0.txt").contains("Apache License"));
        String licences = text("GRID-LICENCES.txt");
        for (KnownGrid grid : KnownGrid.all()) {
            if (KnownGrid.core().contains(grid) || CommittedGridsTest.IDS.contains(grid.id())) {
                assertTrue(grid.credit(), licences.contains(grid.credit()));
            }
        }
    }

    @Test
    public void holdsEveryCommittedGrid() throws IOException {
        for (String id : CommittedGridsTest.IDS) {
            assertTrue(
                    id, KnownGrid.forFileName(text("grids/" + id + ".source")).isPresent());
        }
    }

    private static String text(String name) throws IOException {
        try (ZipFile jar = new ZipFile(JAR)) {
            return new String(
                            jar.getInputStream(jar.getEntry("META-INF/trigpoint/" + name))
                                    .readAllBytes(),
                            UTF_8)
                    .replaceAll("\\s+", " ");
        }
    }
}
