package org.trigpoint.national;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.Link;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.grid.Extent;
import org.trigpoint.national.agency.CzechSlovakBorder;

/** The sides of borders that the catalogue's side option may name. */
public final class Sides {
    private static final double FADE_METRES = 2000;

    /** Apart, so that a line is read only where its grids are in use. */
    private static final class Canada {
        static final Border BORDER = Border.read("canada.txt", FADE_METRES);
    }

    private static final class Mexico {
        static final Border BORDER = Border.read("mexico.txt", FADE_METRES);
    }

    private Sides() {}

    /** 1 on the link's own side, or if it names none, and 0 on the other, with a fade between. */
    public static double weight(Link link, double longitude, double latitude) {
        return of(link).weight(longitude, latitude);
    }

    /** Throws IllegalArgumentException if the side is unknown. */
    static Confined.Area of(Link link) {
        String side = link.option(Link.Option.SIDE).orElse("");
        return switch (side) {
            case "" -> Confined.Area.of((x, y) -> 1, box -> Cover.ALL);
            case "Czechia" -> Confined.Area.of(CzechSlovakBorder::czechWeight, CzechSlovakBorder::czechCover);
            case "Slovakia" ->
                Confined.Area.of(
                        (x, y) -> 1 - CzechSlovakBorder.czechWeight(x, y),
                        box -> CzechSlovakBorder.czechCover(box).not());
            case "Canada" -> side(() -> Canada.BORDER, true);
            case "USA" -> side(() -> Canada.BORDER, false);
            case "Mexico" -> side(() -> Mexico.BORDER, false);
            case "north of Mexico" -> side(() -> Mexico.BORDER, true);
            default -> throw new IllegalArgumentException("No side of a border is called \"" + side + '"');
        };
    }

    private static Confined.Area side(Supplier<Border> border, boolean north) {
        return Confined.Area.of(
                (x, y) -> BoundedMapping.fade((north ? -1 : 1) * border.get().metresNorth(x, y) / FADE_METRES),
                box -> north ? border.get().north(box) : border.get().north(box).not());
    }

    /** The same, with a North American line carried on west past the antimeridian, for the Aleutians. */
    static Confined.Area acrossTheAntimeridian(Link link) {
        Confined.Area side = of(link);
        return Confined.Area.of((x, y) -> side.weight(Angles.wrap(x) > 90 ? -179 : x, y), box -> {
            boolean west = Angles.wrap(box.west()) + box.east() - box.west() <= 90;
            Cover beyond = side.cover(new Region(-179, box.south(), -179, box.north()));
            Cover cover = side.cover(box);
            return west || cover == beyond ? cover : Cover.PART;
        });
    }

    /** The link's box, with a narrow fade outside it, on the link's side. */
    static Confined.Area areaOf(Link link) {
        Region box = link.box();
        Confined.Area side = of(link);
        double metresEast = box.metresPerDegreeEast();
        DoubleBinaryOperator weight = (longitude, latitude) -> {
            double x = Boxes.towards(box, longitude);
            if (box.contains(x, latitude)) {
                return side.weight(x, latitude);
            }
            double east = Math.max(0, Math.max(box.west() - x, x - box.east())) * metresEast;
            double north =
                    Math.max(0, Math.max(box.south() - latitude, latitude - box.north())) * Region.METRES_PER_DEGREE;
            double near =
                    BoundedMapping.fade(Math.sqrt(east * east + north * north) / GridProcedure.NARROW_MARGIN_METRES);
            return near > 0 ? near * side.weight(x, latitude) : 0;
        };
        Extent extent = Extent.of(box, true);
        return Confined.Area.of(weight, other -> extent.cover(other, GridProcedure.NARROW_MARGIN_METRES)
                .and(side.cover(other)));
    }
}
