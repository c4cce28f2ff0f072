package org.trigpoint.cli.map;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Coasts and borders, in longitude and latitude. They are for orientation, and decide nothing about a route. */
final class Land {
    private static final String ELSEWHERE = "-";
    private static final double MOST_OF_IT = 0.8;

    private final Map<String, Path2D> outlines = new TreeMap<>();

    Land() throws IOException {
        try (InputStream in = Objects.requireNonNull(Land.class.getResourceAsStream("land.txt"))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(this::add);
        }
    }

    private void add(String line) {
        String[] words = line.split("[ ,]", -1);
        Path2D path = outlines.computeIfAbsent(words[0], unused -> new Path2D.Double());
        path.moveTo(Integer.parseInt(words[1]) / 100.0, Integer.parseInt(words[2]) / 100.0);
        for (int i = 3; i < words.length; i += 2) {
            path.lineTo(Integer.parseInt(words[i]) / 100.0, Integer.parseInt(words[i + 1]) / 100.0);
        }
        path.closePath();
    }

    List<Path2D> all() {
        return List.copyOf(outlines.values());
    }

    /** The countries with an official route. */
    List<Path2D> covered() {
        return outlines.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(ELSEWHERE))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Those of {@link #covered()} that lie mostly in the area. */
    List<Path2D> mostlyIn(Rectangle2D area) {
        return covered().stream()
                .filter(country ->
                        size(country.getBounds2D().createIntersection(area)) > MOST_OF_IT * size(country.getBounds2D()))
                .toList();
    }

    private static double size(Rectangle2D box) {
        return box.isEmpty() ? 0 : box.getWidth() * box.getHeight();
    }
}
