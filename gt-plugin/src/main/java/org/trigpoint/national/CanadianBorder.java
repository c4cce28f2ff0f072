package org.trigpoint.national;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;

/**
 * The border between Canada and the United States. They share NAD27, and each one's grid is a rectangle that takes in
 * the other's cities.
 */
final class CanadianBorder {
    static final double FADE_METRES = 2000;

    private static final double WEST = -142;
    private static final double EAST = -40;
    private static final double STRIP = 0.25;

    /** In degrees of longitude or latitude, more than the fade anywhere on land. */
    private static final double NEAR = 0.06;

    /** For each strip of longitude, the segments in or near it: x and y at the start, then at the end. */
    private static final double[][][] STRIPS = strips(line());

    private CanadianBorder() {}

    private static List<double[]> line() {
        try (InputStream in = Objects.requireNonNull(CanadianBorder.class.getResourceAsStream("canada.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> Stream.of(line.split(" ", -1)))
                    .map(point -> Stream.of(point.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double[][][] strips(List<double[]> line) {
        double[][][] strips = new double[(int) ((EAST - WEST) / STRIP)][][];
        for (int strip = 0; strip < strips.length; strip++) {
            double west = WEST + strip * STRIP - NEAR;
            List<double[]> segments = new ArrayList<>();
            for (int k = 1; k < line.size(); k++) {
                double[] from = line.get(k - 1);
                double[] to = line.get(k);
                if (Math.max(from[0], to[0]) >= west && Math.min(from[0], to[0]) <= west + STRIP + 2 * NEAR) {
                    segments.add(new double[] {from[0], from[1], to[0], to[1]});
                }
            }
            strips[strip] = segments.toArray(new double[0][]);
        }
        return strips;
    }

    /** How far inside Canada a point is, which is negative outside it, up to {@link #FADE_METRES} either way. */
    static double metresInside(double anyLongitude, double y) {
        double x = Angles.wrap(anyLongitude);
        if (!(x >= WEST && x < EAST)) {
            return -FADE_METRES;
        }
        boolean inside = false;
        double nearest = FADE_METRES;
        for (double[] s : STRIPS[(int) ((x - WEST) / STRIP)]) {
            if ((s[0] <= x) != (s[2] <= x) && y > s[1] + (x - s[0]) / (s[2] - s[0]) * (s[3] - s[1])) {
                inside = !inside;
            }
            if (y > Math.min(s[1], s[3]) - NEAR && y < Math.max(s[1], s[3]) + NEAR) {
                nearest = Math.min(nearest, metresFrom(s, x, y));
            }
        }
        return inside ? nearest : -nearest;
    }

    private static double metresFrom(double[] segment, double x, double y) {
        double cos = Math.cos(Math.toRadians(y));
        double dx = (segment[2] - segment[0]) * cos;
        double dy = segment[3] - segment[1];
        double east = (x - segment[0]) * cos;
        double north = y - segment[1];
        double share = Math.max(0, Math.min(1, (east * dx + north * dy) / (dx * dx + dy * dy)));
        return Math.hypot(east - share * dx, north - share * dy) * Region.METRES_PER_DEGREE;
    }
}
