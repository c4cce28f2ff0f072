package org.trigpoint.cli.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.map.Land.Outline;
import org.trigpoint.cli.text.InputException;

/**
 * What a map is of. A grid's rectangle takes in its neighbours, so only the land of the route's own countries counts.
 *
 * @param shown the box around their land that has an official result
 */
record Scene(Set<String> countries, Rectangle2D shown) {
    private static final int SAMPLES_A_SIDE = 120;
    private static final int FEWEST_SAMPLES_A_SIDE = 4;
    /** In degrees. Land further than this from the rest, such as the Canaries or Hawaii, would leave a map of sea. */
    private static final double WIDEST_GAP = 5;

    /** The area is where the pair of CRSs applies. */
    static Scene of(Land land, Offsets offsets, Rectangle2D area) {
        List<Outline> outlines = land.in(area);
        Set<String> countries = offsets.countries();
        if (countries.equals(Set.of("world"))) {
            return new Scene(outlines.stream().map(Outline::country).collect(Collectors.toSet()), area);
        }
        if (countries.isEmpty()) {
            countries = mostlyIn(area, outlines);
        }
        List<Rectangle2D> parts = new ArrayList<>();
        for (Outline outline : outlines) {
            Rectangle2D part = countries.contains(outline.country()) ? officialPart(outline, area, offsets) : null;
            if (part != null) {
                parts.add(part);
            }
        }
        return new Scene(countries, mainland(parts));
    }

    /** For a procedure that has no grid to tell its country. */
    private static Set<String> mostlyIn(Rectangle2D area, List<Outline> outlines) {
        List<Outline> inside = outlines.stream()
                .filter(outline -> 2 * size(outline.bounds().createIntersection(area)) > size(outline.bounds()))
                .toList();
        return (inside.isEmpty() ? outlines : inside.subList(0, 1))
                .stream().map(Outline::country).collect(Collectors.toSet());
    }

    private static @Nullable Rectangle2D officialPart(Outline outline, Rectangle2D area, Offsets offsets) {
        Rectangle2D box = outline.bounds().createIntersection(area);
        double step = Math.max(
                Math.max(area.getWidth(), area.getHeight()) / SAMPLES_A_SIDE / 4,
                Math.max(box.getWidth(), box.getHeight()) / SAMPLES_A_SIDE);
        step = Math.min(step, Math.max(box.getWidth(), box.getHeight()) / FEWEST_SAMPLES_A_SIDE);
        Rectangle2D part = null;
        for (double x = box.getMinX() + step / 2; x < box.getMaxX(); x += step) {
            for (double y = box.getMinY() + Math.min(step, box.getHeight()) / 2; y < box.getMaxY(); y += step) {
                Rectangle2D around = new Rectangle2D.Double(x - 3 * step, y - 3 * step, 6 * step, 6 * step);
                if ((part == null || !part.contains(around))
                        && outline.shape().contains(x, y)
                        && Double.isFinite(offsets.at(x, y))) {
                    part = part == null ? around : part.createUnion(around);
                }
            }
        }
        return part == null ? null : part.createIntersection(box);
    }

    /** The largest part, and all that can be reached from it by short hops. */
    private static Rectangle2D mainland(List<Rectangle2D> parts) {
        Rectangle2D shown =
                parts.stream().max(Comparator.comparingDouble(Scene::size)).orElseThrow(Scene::nothingToShow);
        for (double before = 0; size(shown) > before + 1e-9; ) {
            before = size(shown);
            for (Rectangle2D part : parts) {
                if (part.intersects(
                        shown.getX() - WIDEST_GAP,
                        shown.getY() - WIDEST_GAP,
                        shown.getWidth() + 2 * WIDEST_GAP,
                        shown.getHeight() + 2 * WIDEST_GAP)) {
                    shown = shown.createUnion(part);
                }
            }
        }
        return shown;
    }

    private static double size(Rectangle2D box) {
        return box.isEmpty() ? 0 : box.getWidth() * box.getHeight();
    }

    static InputException nothingToShow() {
        return new InputException("there is no official result on the land that the two CRSs share;"
                + " a grid may be missing, as 'trigpoint explain' shows");
    }
}
