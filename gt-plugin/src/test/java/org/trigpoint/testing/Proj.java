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

/** PROJ's programs, as an independent implementation. */
public final class Proj {
    private static final List<String> CCT = List.of("cct", "-d", "11", "-t", "0");

    private Proj() {}

    /** Projects pairs of longitude and latitude by a definition such as {@code +proj=tmerc +ellps=airy}. */
    public static double[] project(String definition, double... points) throws IOException {
        return run(List.of("proj", "-f", "%.9f"), definition, 2, points, false);
    }

    /** Runs a pipeline of {@code cct} on triples of x, y and z. */
    public static double[] pipeline(String definition, double... points) throws IOException {
        return run(CCT, definition, 3, points, false);
    }

    /** Runs {@code cs2cs} between two EPSG codes, on pairs in EPSG's axis order. */
    public static double[] between(int source, int target, double... points) throws IOException {
        return run(List.of("cs2cs", "-f", "%.11f"), "EPSG:" + source + " EPSG:" + target, 2, points, false);
    }

    /** Runs {@code cs2cs} between any two CRSs, in their own axis order and units, with NaN for what it refuses. */
    public static double[] convert(String source, String target, int dimension, double... points) throws IOException {
        Process process = new ProcessBuilder(TestData.program("cs2cs").toString(), "-f", "%.12f", source, "+to", target)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < points.length; i++) {
            lines.append(String.format(Locale.ROOT, (i + 1) % dimension == 0 ? "%.14f%n" : "%.14f ", points[i]));
        }
        try (Writer in = process.outputWriter(UTF_8)) {
            in.write(lines.toString());
        } catch (IOException e) {
            process.destroy(); // It has refused a CRS, and gone.
        }
        double[] answers = new double[points.length];
        Arrays.fill(answers, Double.NaN);
        String[] fields = process.inputReader(UTF_8)
                .lines()
                .flatMap(line -> Arrays.stream(line.strip().split("\\s+")).limit(dimension))
                .toArray(String[]::new);
        for (int i = 0; i < fields.length; i++) {
            answers[i] = fields[i].matches("-?[\\d.]+") ? Double.parseDouble(fields[i]) : Double.NaN;
        }
        return answers;
    }

    /** As {@link #pipeline}, with NaN for a point that PROJ refuses. */
    public static double[] pipelineOrNaN(String definition, double... points) throws IOException {
        return run(CCT, definition, 3, points, true);
    }

    /** As {@link #pipelineOrNaN(String, double...)}, at an epoch and in either direction. */
    public static double[] pipelineOrNaN(String definition, double epoch, boolean inverse, double[] points)
            throws IOException {
        String arguments = (inverse ? "-I " : "") + definition;
        return run(List.of("cct", "-d", "11", "-t", String.valueOf(epoch)), arguments, 3, points, true);
    }

    /** Runs one of EPSG's operations on triples of ordinates, in its CRSs' own order and units. */
    public static double[] operation(int code, double epoch, double... points) throws IOException {
        return run(List.of("cct", "-d", "11", "-t", String.valueOf(epoch)), "EPSG:" + code, 3, points, false);
    }

    /** Runs one of EPSG's operations backwards. */
    public static double[] inverseOperation(int code, double... points) throws IOException {
        return run(List.of("cct", "-I", "-d", "11", "-t", "0"), "EPSG:" + code, 3, points, false);
    }

    /** A CRS in one of {@code projinfo}'s formats, or its reason for refusing. */
    public static String text(String crs, String format) throws IOException {
        Process process = new ProcessBuilder(TestData.program("projinfo").toString(), "-q", "-o", format, crs)
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    }

    private static double[] run(
            List<String> program, String definition, int dimension, double[] points, boolean refusals)
            throws IOException {
        List<String> command = new ArrayList<>(program);
        command.set(0, TestData.program(program.get(0)).toString());
        command.addAll(List.of(definition.split(" +")));
        Path input = Files.createTempFile("points", ".txt");
        try {
            try (Writer out = Files.newBufferedWriter(input)) {
                for (int i = 0; i < points.length; i++) {
                    out.write(String.format(Locale.ROOT, (i + 1) % dimension == 0 ? "%.14f%n" : "%.14f ", points[i]));
                }
            }
            Process process = new ProcessBuilder(command)
                    .redirectInput(input.toFile())
                    .redirectErrorStream(!refusals)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8).trim();
            String[] fields = output.lines()
                    .filter(line -> !(refusals && (line.isBlank() || line.startsWith(" ("))))
                    .map(line -> refusals && (line.startsWith("# Record") || line.matches(".*(inf|nan).*"))
                            ? "NaN NaN NaN"
                            : line)
                    .flatMap(line -> Arrays.stream(line.strip().split("\\s+")).limit(dimension))
                    .toArray(String[]::new);
            assertEquals(output, points.length, fields.length);
            return Arrays.stream(fields).mapToDouble(Double::parseDouble).toArray();
        } finally {
            Files.delete(input);
        }
    }
}
