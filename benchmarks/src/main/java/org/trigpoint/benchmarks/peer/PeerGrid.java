package org.trigpoint.benchmarks.peer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trigpoint.benchmarks.load.WorkFolder;

/** The grids that the peers use, as published and as NTv2. */
enum PeerGrid {
    OSTN15("uk_os_OSTN15_NTv2_OSGBtoETRS.tif", 1),
    /** The second page is the fine grid, which covers the land. */
    RDTRANS2018("nl_nsgi_rdtrans2018.tif", 2),
    BETA2007("BETA2007.gsb", 1),
    JTSK03("sk_gku_JTSK03_to_JTSK.tif", 1);

    private final String fileName;
    private final int page;

    PeerGrid(String fileName, int page) {
        this.fileName = fileName;
        this.page = page;
    }

    Path published() throws IOException {
        Path repository = WorkFolder.target().resolve("../../grids").normalize();
        return Stream.of(Path.of(System.getProperty("grids.dir", "")), repository.resolve("downloaded"), repository)
                .map(folder -> folder.resolve(fileName).toAbsolutePath())
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new IOException(fileName + " is not in -Dgrids.dir"));
    }

    /** In the work folder, converted on first use. */
    Path ntv2() throws IOException {
        Path file = WorkFolder.path().resolve(name() + ".gsb");
        if (Files.exists(file)) {
            return file;
        }
        if (fileName.endsWith(".gsb")) {
            return Files.copy(published(), file);
        }
        // NTv2 counts longitude shifts westward, and must have two bands of accuracies, which no peer applies.
        List<String> command = new ArrayList<>(List.of(
                "gdal_translate -q -of NTv2 -ot Float32 -b 1 -b 2 -b 1 -b 1 -scale_2 0 1 0 -1 -scale_3 0 1 0 0 -scale_4 0 1 0 0"
                        .split(" ", -1)));
        command.addAll(List.of("GTIFF_DIR:" + page + ":" + published(), file.toString()));
        try {
            if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
                Files.deleteIfExists(file);
                throw new IOException("gdal_translate cannot convert " + fileName);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("Interrupted while converting " + fileName, e);
        }
        return file;
    }
}
