package org.trigpoint.national;

import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.Link;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;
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
            case "" -> (x, y) -> 1;
            case "Czechia" -> CzechSlovakBorder::czechWeight;
            case "Slovakia" -> (x, y) -> 1 - CzechSlovakBorder.czechWeight(x, y);
            case "Canada" -> (x, y) -> BoundedMapping.fade(-Canada.BORDER.metresNorth(x, y) / FADE_METRES);
            case "USA" -> (x, y) -> BoundedMapping.fade(Canada.BORDER.metresNorth(x, y) / FADE_METRES);
            case "Mexico" -> (x, y) -> BoundedMapping.fade(Mexico.BORDER.metresNorth(x, y) / FADE_METRES);
            case "north of Mexico" -> (x, y) -> BoundedMapping.fade(-Mexico.BORDER.metresNorth(x, y) / FADE_METRES);
            default -> throw new IllegalArgumentException("No side of a border is called \"" + side + '"');
        };
    }

    /** The same, with a North American line carried on west past the antimeridian, for the Aleutians. */
    static Confined.Area acrossTheAntimeridian(Link link) {
        Confined.Area side = of(link);
        return (x, y) -> side.weight(Angles.wrap(x) > 90 ? -179 : x, y);
    }

    /** The link's box, with a narrow fade outside it, on the link's side. */
    static Confined.Area areaOf(Link link) {
        Region box = link.box();
        Confined.Area side = of(link);
        double metresEast = box.metresPerDegreeEast();
        return (longitude, latitude) -> {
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
    }
}
