package org.trigpoint.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** PROJ's {@code proj} program, as an independent implementation of a projection. */
public final class Proj {
    private Proj() {}

    /** Projects pairs of longitude and latitude by a definition such as {@code +proj=tmerc +ellps=airy}. */
    public static double[] project(String definition, double... points) throws IOException {
        List<String> command = new ArrayList<>(List.of(TestData.program("proj").toString(), "-f", "%.9f"));
        command.addAll(List.of(definition.split(" +")));
        Path input = Files.createTempFile("points", ".txt");
        try {
            try (Writer out = Files.newBufferedWriter(input)) {
                for (int i = 0; i < points.length; i += 2) {
                    out.write(String.format(Locale.ROOT, "%.14f %.14f%n", points[i], points[i + 1]));
                }
            }
            Process process = new ProcessBuilder(command)
                    .redirectInput(input.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8).trim();
            String[] fields = output.split("\\s+");
            assertEquals(output, points.length, fields.length);
            return Arrays.stream(fields).mapToDouble(Double::parseDouble).toArray();
        } finally {
            Files.delete(input);
        }
    }
}
