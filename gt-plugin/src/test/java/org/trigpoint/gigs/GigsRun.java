package org.trigpoint.gigs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.projection.MapProjection;

/**
 * Runs the cases, with or without the plugin. Each point goes in the direction that GIGS gives it. A round-trip point also
 * goes there and back 1,000 times, which counts as one more check.
 */
public final class GigsRun {
    static final String NOT_CREATED = "not created";

    /** Marks a point that fails, but is within GIGS's usual 0.03 m on the ground. */
    private static final String NEAR = "~";

    private static final int ROUND_TRIPS = 1000;

    private final GigsCase test;
    private final GigsFile file;
    private final List<String> failures = new ArrayList<>();

    private GigsRun(GigsCase test, GigsFile file) {
        this.test = test;
        this.file = file;
    }

    /** Writes to the file that is its argument. */
    public static void main(String[] args) throws Exception {
        MapProjection.SKIP_SANITY_CHECKS = true;
        Files.write(Path.of(args[0]), results(Path.of(System.getProperty("gigs.dir"))));
        System.exit(0);
    }

    /** A line a case: the checks passed, of how many, and then the numbers of the points that failed. */
    static List<String> results(Path folder) throws Exception {
        Logger geotools = Logger.getLogger("org.geotools");
        geotools.setLevel(Level.OFF);
        List<String> lines = new ArrayList<>();
        for (GigsCase test : GigsCase.all()) {
            Path path = files(folder).stream()
                    .filter(candidate -> shortName(candidate).equals(test.file()))
                    .findFirst()
                    .orElseThrow();
            lines.add(new GigsRun(test, new GigsFile(path)).result());
        }
        geotools.setLevel(null);
        return lines;
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".txt")).toList();
        }
    }

    static String shortName(Path file) {
        return file.getFileName().toString().replaceAll("GIGS_(conv|tfm)_|_output|\\.txt", "");
    }

    private String result() throws Exception {
        MathTransform transform;
        try {
            transform = test.transform().call();
        } catch (FactoryException | IllegalArgumentException e) {
            return NOT_CREATED;
        }
        int checks = 0;
        for (GigsFile.Point point : file.points().stream().filter(test::takes).toList()) {
            boolean forward = point.isForward() != test.reversed();
            MathTransform there = forward ? transform : transform.inverse();
            int[] from = forward ? test.from() : test.to();
            int[] to = forward ? test.to() : test.from();
            double[] start = point.ordinates(from);
            check(point.number(), point.ordinates(to), apply(there, start), to, false);
            checks++;
            if (point.isRoundTrip() && !Double.isNaN(point.ordinates(to)[0])) {
                double[] moved = start;
                for (int trip = 0; trip < ROUND_TRIPS; trip++) {
                    moved = apply(there.inverse(), apply(there, moved));
                }
                check("trip", start, moved, from, true);
                checks++;
            }
        }
        return (checks - failures.size() + "/" + checks + " " + String.join(" ", failures)).strip();
    }

    /** NaN for a point that is refused. */
    private static double[] apply(MathTransform transform, double[] point) {
        double[] result = new double[transform.getTargetDimensions()];
        try {
            transform.transform(point, 0, result, 0, 1);
        } catch (TransformException e) {
            Arrays.fill(result, Double.NaN);
        } catch (AssertionError e) {
            // With assertions on, GeoTools' Molodensky objects to its own round trip, after it has written the result.
            return result;
        }
        return result;
    }

    private boolean isWithinCartesianTolerance(double[] expected, double[] actual, int[] columns) {
        List<String> titles = Arrays.stream(columns).mapToObj(file::title).toList();
        double metres = 0;
        for (int k = 0; k < columns.length; k++) {
            double miss = actual[k] - expected[k];
            if (titles.get(k).equals("Longitude")) {
                miss = Math.IEEEremainder(miss, 360) * Math.cos(Math.toRadians(expected[titles.indexOf("Latitude")]));
            }
            metres = Math.hypot(metres, titles.get(k).endsWith("itude") ? miss * 111_700 : miss);
        }
        return metres <= GigsFile.USUAL_METRES;
    }

    private void check(String label, double[] expected, double[] actual, int[] columns, boolean roundTrip) {
        for (int k = 0; k < columns.length; k++) {
            double miss = actual[k] - expected[k];
            if (file.title(columns[k]).equals("Longitude")) {
                miss = Math.IEEEremainder(miss, 360);
            }
            boolean passes = Double.isNaN(expected[k])
                    ? Double.isNaN(actual[k])
                    : Math.abs(miss) <= file.tolerance(columns[k], roundTrip);
            if (!passes) {
                failures.add(
                        !roundTrip && isWithinCartesianTolerance(expected, actual, columns) ? label + NEAR : label);
                System.out.println("GIGS " + test.file() + ", " + test.by() + ", point " + label + ": "
                        + Arrays.toString(actual) + ", not " + Arrays.toString(expected));
                return;
            }
        }
    }
}
