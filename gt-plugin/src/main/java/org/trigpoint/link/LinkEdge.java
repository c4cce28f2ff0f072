package org.trigpoint.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Link;
import org.trigpoint.chain.Overlay;
import org.trigpoint.geodesy.Region;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Lands;
import org.trigpoint.graph.Route;
import org.trigpoint.national.GridProcedure;
import org.trigpoint.national.Installation;
import org.trigpoint.place.AreaTable;
import org.trigpoint.place.Territory;

/** Links of the catalogue as an edge. */
public record LinkEdge(DatumShift shift, Form form, Installation installation) implements Edge {
    /** EPSG's box for a link is its agency's claim, and the grid may reach this much further in its country. */
    private static final double OVERHANG_DEGREES = 10;

    public enum Form {
        /** All the links between two datums, with an answer everywhere: the first six countries', heights, and 1.1's. */
        WHOLE,
        /** One grid as far as it has values, over EPSG's operations for its area. */
        ALONE,
        /** One grid, in its country as far as it has values. */
        WIDE,
        /** One grid over another, in its own box and with a narrow fade. */
        NARROW
    }

    /**
     * An edge for each link that is not superseded.
     *
     * @param links between the same two frames, the uppermost first
     */
    public static List<LinkEdge> each(List<Link> links, Installation installation) {
        List<Link> kept = new ArrayList<>();
        for (Link link : links) {
            if (kept.stream()
                    .noneMatch(above -> above.supersedes(link) && Lands.cover(unitsOf(above), unitsOf(link)))) {
                kept.add(link);
            }
        }
        List<LinkEdge> edges = new ArrayList<>();
        for (Link link : kept) {
            boolean overAnother = kept.subList(edges.size() + 1, kept.size()).stream()
                    .anyMatch(below -> Lands.meet(unitsOf(link), unitsOf(below))
                            && Boxes.common(link.box(), below.box()).isPresent());
            Form form = link.isAlways() ? Form.WHOLE : overAnother ? Form.NARROW : Form.WIDE;
            edges.add(new LinkEdge(DatumShift.along(List.of(link)), form, installation));
        }
        return edges;
    }

    /** The base link of each of a route's edges that has one. */
    public static List<Link> linksOf(Route route) {
        List<Link> links = new ArrayList<>();
        for (Edge edge : route.edges()) {
            if (edge instanceof LinkEdge linked) {
                links.add(linked.link());
            }
        }
        return links;
    }

    /** The countries, states or provinces that a link is made for; none for the world. */
    private static Set<String> unitsOf(Link link) {
        List<String> land = link.words(Link.Option.LAND);
        return (land.isEmpty() ? link.countries() : land)
                .stream()
                        .filter(unit -> !unit.equals("world"))
                        .map(unit -> unit.toUpperCase(Locale.ROOT))
                        .collect(Collectors.toSet());
    }

    /** A link's land and waters, within its box. */
    public static Territory territoryOf(Link link) {
        return territoryOf(link, link.box());
    }

    private static Territory territoryOf(Link link, Region box) {
        Set<String> units = unitsOf(link);
        return AreaTable.shared(units.isEmpty() || link.isAlways() ? Territory.box(box) : Territory.land(units, box));
    }

    /** For a user who names it: with an answer everywhere, and with no other grid over it. */
    public LinkEdge alone() {
        return form == Form.WHOLE ? this : new LinkEdge(shift, Form.ALONE, installation);
    }

    /** Whether it runs always, lacks its grid, and is made for this place. */
    public boolean isFallbackAt(double longitude, double latitude) {
        return link().isAlways()
                && Boxes.holds(link().box(), longitude, latitude)
                && link().grids().stream()
                        .anyMatch(grid -> !installation.store().has(grid));
    }

    public Link link() {
        return shift.base();
    }

    @Override
    public Edge.Kind kind() {
        return link().kind() == Link.Kind.FRAME ? Edge.Kind.FRAME : Edge.Kind.LINK;
    }

    @Override
    public int from() {
        return link().isVertical() ? Catalogue.get().frameOf(shift.from()) : shift.from();
    }

    @Override
    public int to() {
        return link().isVertical() ? Catalogue.get().frameOf(shift.to()) : shift.to();
    }

    @Override
    public double accuracy() {
        try {
            return new LinkedShift(installation, shift).accuracy();
        } catch (FactoryException damaged) {
            return Double.NaN;
        }
    }

    @Override
    public LinkEdge back() {
        return new LinkEdge(shift.inverse(), form, installation);
    }

    @Override
    public String title() {
        return shift.links().stream().map(Link::name).collect(Collectors.joining(" or "));
    }

    @Override
    public List<MathTransform> steps(boolean solid, OptionalDouble epoch) throws FactoryException {
        LinkedShift linked = new LinkedShift(installation, shift);
        return List.of(
                !isPatchy()
                        ? linked.transform(form == Form.ALONE)
                        : linked.bare(form == Form.WIDE ? Overlay.MARGIN_METRES : GridProcedure.NARROW_MARGIN_METRES));
    }

    @Override
    public boolean shiftsHeight() {
        return false;
    }

    @Override
    public Region box() {
        if (link().isAlways() && !link().isVertical()) {
            return Areas.WORLD;
        }
        Region box = Boxes.around(shift.links().stream().map(Link::box).toList());
        return form == Form.NARROW || link().isVertical() ? box : Areas.grown(box, 1);
    }

    @Override
    public Territory territory() {
        return !isPatchy()
                ? Territory.box(box())
                : territoryOf(
                        link(), form == Form.WIDE ? whole(Areas.grown(link().box(), OVERHANG_DEGREES)) : link().box());
    }

    private static Region whole(Region box) {
        return new Region(
                Math.floor(box.west()), Math.floor(box.south()), Math.ceil(box.east()), Math.ceil(box.north()));
    }

    @Override
    public String area() {
        return link().area();
    }

    @Override
    public List<Integer> operations() {
        return shift.links().stream()
                .flatMap(link -> link.operations().stream())
                .toList();
    }

    @Override
    public boolean isPatchy() {
        return form == Form.WIDE || form == Form.NARROW;
    }
}
