package org.trigpoint.cli.map;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Coasts and borders, in longitude and latitude. They are for orientation, and decide nothing about a route. */
final class Land {
    private static final double STEPS_IN_A_DEGREE = 200;

    /** Its country is the code of the one whose grids serve it, or "-". */
    record Outline(String country, Path2D shape, Rectangle2D bounds) {}

    private final List<Outline> outlines = new ArrayList<>();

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
        Path2D path = new Path2D.Double();
        int x = Integer.parseInt(words[1]);
        int y = Integer.parseInt(words[2]);
        path.moveTo(x / STEPS_IN_A_DEGREE, y / STEPS_IN_A_DEGREE);
        for (int i = 3; i < words.length; i += 2) {
            x += Integer.parseInt(words[i]);
            y += Integer.parseInt(words[i + 1]);
            path.lineTo(x / STEPS_IN_A_DEGREE, y / STEPS_IN_A_DEGREE);
        }
        path.closePath();
        outlines.add(new Outline(words[0], path, path.getBounds2D()));
    }

    /** The outlines that reach into a box, which may run past 180 degrees. An enclave follows the land around it. */
    List<Outline> in(Rectangle2D box) {
        List<Outline> found = new ArrayList<>();
        for (Outline outline : outlines) {
            for (int turn = -360; turn <= 360; turn += 360) {
                if (outline.bounds.intersects(box.getX() - turn, box.getY(), box.getWidth(), box.getHeight())) {
                    Path2D moved = new Path2D.Double(outline.shape, AffineTransform.getTranslateInstance(turn, 0));
                    found.add(new Outline(outline.country, moved, moved.getBounds2D()));
                }
            }
        }
        return found;
    }
}
