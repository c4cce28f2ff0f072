package org.trigpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run of the command in this JVM. */
record Run(int exit, byte[] bytes, String err) {
    /** The worked example of OS's "Transformations and OSGM15 user guide". */
    static final double CAISTER_LATITUDE = 52.658007833;

    static final double CAISTER_LONGITUDE = 1.716073972;
    static final double MILLIMETRE_IN_DEGREES = 9e-9;
    static final String BRITISH = "transform --from EPSG:27700 --to EPSG:4258";
    static final String TO_BRITISH = "transform --from EPSG:4258 --to EPSG:27700";
    static final String UNCHANGED_DEGREES = "transform --from EPSG:4258 --to EPSG:4258";
    static final String UNCHANGED_GRID = "transform --from EPSG:27700 --to EPSG:27700";

    /** The words of {@code command}, then each of {@code more} as one argument. */
    static Run of(InputStream in, String command, Object... more) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(Stream.of(command.split(" ")), Stream.of(more))
                .map(String::valueOf)
                .toArray(String[]::new);
        int exit = Main.run(new Terminal(in, out, err, ""), arguments);
        return new Run(exit, out.toByteArray(), err.toString(UTF_8));
    }

    static Run of(byte[] input, String command, Object... more) {
        return of(new ByteArrayInputStream(input), command, more);
    }

    static Run of(String input, String command, Object... more) {
        return of(input.getBytes(UTF_8), command, more);
    }

    /** An input of a kind that people have reported. */
    static Path report(String name) {
        try {
            return Path.of(Run.class.getResource("/reports/" + name).toURI());
        } catch (URISyntaxException e) {
            throw new AssertionError(e);
        }
    }

    String out() {
        return new String(bytes, UTF_8);
    }

    List<String> lines() {
        return out().lines().toList();
    }

    /** A cell of comma-separated output; both count from 0. */
    double number(int line, int column) {
        return Double.parseDouble(lines().get(line).split(",")[column]);
    }

    Run exits(int expected) {
        assertEquals(out() + err, expected, exit);
        return this;
    }

    Run gives(String... expected) {
        assertEquals(err, List.of(expected), lines());
        return this;
    }

    Run prints(String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(part + " is not in " + out() + err, out().contains(part)));
        return this;
    }

    Run says(String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(part + " is not in " + err, err.contains(part)));
        return this;
    }

    Run quietly() {
        assertEquals("", err);
        return exits(0);
    }

    void refuses(String... parts) {
        exits(2).says(parts).gives();
    }

    /** Finds two numbers side by side in the last line, whatever its separator and decimal mark. */
    Run endsAt(double first, double second, double tolerance) {
        String line = exits(0).lines().get(lines().size() - 1);
        double[] numbers = Stream.of((line.contains(";") ? line.replace(',', '.') : line).split("[;,\\s|]+"))
                .filter(cell -> cell.matches("-?[\\d.]+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertTrue(
                first + ", " + second + " is not in " + line + "\n" + err,
                IntStream.range(1, numbers.length)
                        .anyMatch(i -> Math.abs(numbers[i - 1] - first) <= tolerance
                                && Math.abs(numbers[i] - second) <= tolerance));
        return this;
    }

    Run hasCaister(int line, int latitudeColumn, int longitudeColumn) {
        assertEquals(err, CAISTER_LATITUDE, number(line, latitudeColumn), MILLIMETRE_IN_DEGREES);
        assertEquals(err, CAISTER_LONGITUDE, number(line, longitudeColumn), MILLIMETRE_IN_DEGREES * 1.6);
        return this;
    }
}
