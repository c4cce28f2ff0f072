package org.trigpoint.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trigpoint.testing.TestData;

/** GDAL, as an independent reader and writer. */
final class Gdal {
    private Gdal() {}

    static Path translate(Object source, Path target, String options) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(TestData.program("gdal_translate").toString(), "-q"));
        command.addAll(List.of(options.split(" ")));
        command.addAll(List.of(source.toString(), target.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(output, 0, process.waitFor());
        return target;
    }

    /** Reads bands, numbered from 1, as GDAL scales and places them. */
    static Grid read(Object source, Path scratch, int... bands) throws Exception {
        StringBuilder options = new StringBuilder("-of EHdr -ot Float32 -unscale");
        for (int band : bands) {
            options.append(" -b ").append(band);
        }
        Path raw = translate(source, scratch.resolve("raw.bil"), options.toString());
        Map<String, String> header = new HashMap<>();
        for (String line : Files.readAllLines(scratch.resolve("raw.hdr"))) {
            header.put(line.split("\\s+")[0], line.split("\\s+")[1]);
        }
        int columns = Integer.parseInt(header.get("NCOLS"));
        int rows = Integer.parseInt(header.get("NROWS"));
        float noData = Float.parseFloat(header.getOrDefault("NODATA", "nan").replace("nan", "NaN"));
        FloatBuffer lines = ByteBuffer.wrap(Files.readAllBytes(raw))
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        float[] values = new float[columns * rows * bands.length];
        for (int row = rows - 1; row >= 0; row--) {
            for (int i = 0; i < columns * bands.length; i++) {
                float value = lines.get();
                values[(row * columns + i % columns) * bands.length + i / columns] =
                        value == noData ? Float.NaN : value;
            }
        }
        double rowSpacing = Double.parseDouble(header.get("YDIM"));
        double south = Double.parseDouble(header.get("ULYMAP")) - (rows - 1) * rowSpacing;
        return new Grid(
                Double.parseDouble(header.get("ULXMAP")),
                south,
                Double.parseDouble(header.get("XDIM")),
                rowSpacing,
                columns,
                rows,
                bands.length,
                values);
    }
}
