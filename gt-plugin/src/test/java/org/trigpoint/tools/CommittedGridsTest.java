package org.trigpoint.tools;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.trigpoint.grid.GridFiles;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.PublishedFile;

/** The grids that every build has. */
public class CommittedGridsTest {
    private static final List<String> FROM_DEBIAN = List.of(
            "fr_ign_ntf_r93",
            "ch_swisstopo_CHENyx06a",
            "ch_swisstopo_CHENyx06_ETRS",
            "nz_linz_nzgd2kgrid0005",
            "us_nga_egm96_15");

    static final List<String> IDS =
            Stream.concat(Stream.of("OSTN15", "BETA2007"), FROM_DEBIAN.stream()).toList();

    @Test
    public void theEmbeddedGridsKeepEveryNode() throws IOException {
        GridStore committed = GridStore.of(List.of(GridFiles.committed()), false);
        GridStore embedded = GridStore.of(List.of(), true);
        for (String id : FROM_DEBIAN) {
            GridSet source = committed.find(KnownGrid.of(id)).orElseThrow().content();
            GridFiles.assertMatches(
                    source, embedded.find(KnownGrid.of(id)).orElseThrow().content(), 0);
        }
    }

    @Test
    public void eachFileHasTheChecksumThatItsReadmeGives() throws IOException {
        String readme = Files.readString(GridFiles.committed().resolve("README.md"));
        try (Stream<Path> files = Files.list(GridFiles.committed())) {
            List<Path> grids = files.filter(file ->
                            KnownGrid.forFileName(file.getFileName().toString()).isPresent())
                    .toList();
            assertEquals("OSTN15 is two files", IDS.size() + 1, grids.size());
            for (Path file : grids) {
                assertTrue(file.toString(), readme.contains(PublishedFile.sha256(file) + "  " + file.getFileName()));
            }
        }
    }
}
