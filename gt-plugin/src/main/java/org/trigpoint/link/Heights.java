package org.trigpoint.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Link;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.epsg.Database;
import org.trigpoint.epsg.Hop;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.PlacesProvider;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Network;
import org.trigpoint.graph.Route;
import org.trigpoint.graph.Search;
import org.trigpoint.national.Installation;
import org.trigpoint.place.Territory;

/**
 * The way from one vertical datum to another, by the catalogue's models and EPSG's offsets. The ellipsoid is a node too.
 *
 * @param routes the best first. One with no edge if both ends count from the same surface, or one has no height.
 * @param everywhere whether the one route serves the whole pair. Otherwise each keeps to its territory, and a height
 *     outside them all is NaN: heights have no fallback.
 */
public record Heights(List<Route> routes, boolean everywhere) {
    public static final Heights NONE = new Heights(List.of(Route.NONE), true);

    private static final int MOST_EDGES = 4;

    /** Offsets come before models, which lose more on the way. */
    private static final Comparator<Route> SHORTEST = Comparator.<Route>comparingInt(
                    route -> route.edges().size())
            .thenComparing(route -> route.has(edge -> edge.from() == DatumShift.ELLIPSOID));

    /** Empty if both ends have heights and nothing relates them. */
    public static Optional<Heights> between(
            Endpoint source, Endpoint target, Installation installation, Predicate<Link> usable, boolean byPlace) {
        if (!source.hasHeight() || !target.hasHeight()) {
            return target.position() == null ? Optional.empty() : Optional.of(NONE);
        }
        Catalogue catalogue = Catalogue.get();
        int from = catalogue.frameOf(source.surface());
        int to = catalogue.frameOf(target.surface());
        if (source.hasVerticalDatumOf(target) || (from != DatumShift.UNKNOWN && from == to)) {
            return Optional.of(NONE);
        }
        if (from == DatumShift.UNKNOWN || to == DatumShift.UNKNOWN) {
            return Optional.empty();
        }
        if (!modelNames(from, usable).isEmpty() && modelNames(from, usable).equals(modelNames(to, usable))) {
            return Optional.of(NONE);
        }
        boolean placed = source.position() != null;
        Network links = placed ? links(installation, usable) : Network.EMPTY;
        BiPredicate<Route, Edge> mayFollow = (route, edge) -> route.edges().size() < MOST_EDGES
                && edge.objection().isEmpty()
                && (placed || !(edge instanceof Hop hop && hop.needsPosition()));
        Optional<Route> official =
                Search.routes(from, to, List.of(links), 0, mayFollow).stream().min(SHORTEST);
        if (official.isPresent()) {
            return Optional.of(new Heights(List.of(official.get()), true));
        }
        Region area = source.areaWith(target);
        List<Route> routes =
                Search.routes(from, to, List.of(links, Database.get().network()), Search.MOST_OPERATIONS, mayFollow)
                        .stream()
                        .filter(route -> Areas.common(route.box(), area).isPresent())
                        .filter(route -> (!route.hasLink() || route.hasCommonLand()) && route.canRun())
                        .toList();
        Optional<Route> whole = Route.bestFor(
                        area, routes.stream().filter(route -> !route.hasLink()).toList())
                .filter(route -> Areas.fits(route.box(), area));
        if (whole.isPresent() || routes.isEmpty() || !placed || !byPlace) {
            return whole.map(route -> new Heights(List.of(route), true));
        }
        List<Route> uppermost = uppermost(routes);
        return uppermost.isEmpty() ? Optional.empty() : Optional.of(new Heights(uppermost, false));
    }

    private static List<Route> uppermost(List<Route> routes) {
        List<Route> kept = new ArrayList<>();
        for (Route route : routes.stream()
                .sorted(SHORTEST.thenComparing(Route.BY_ACCURACY))
                .toList()) {
            if (route.hasCommonLand()
                    && route.territory().hasSample(p -> kept.stream()
                            .noneMatch(above -> above.territory().roughlyHolds(p[0], p[1], true)))) {
                kept.add(route);
            }
        }
        return kept;
    }

    /** One model may realise several datums, such as those of the British isles. */
    private static List<String> modelNames(int datum, Predicate<Link> usable) {
        return Catalogue.get().between(DatumShift.ELLIPSOID, datum).stream()
                .filter(usable)
                .map(Link::name)
                .toList();
    }

    /** The models for one datum are one edge, in which the point's place chooses. */
    private static Network links(Installation installation, Predicate<Link> usable) {
        Catalogue catalogue = Catalogue.get();
        Map<List<Integer>, List<Link>> byEnds = new LinkedHashMap<>();
        for (Link link : catalogue.links()) {
            if (link.isVertical() && usable.test(link)) {
                DatumShift shift = DatumShift.along(List.of(link));
                byEnds.computeIfAbsent(
                                List.of(catalogue.frameOf(shift.from()), catalogue.frameOf(shift.to())),
                                key -> new ArrayList<>())
                        .add(link);
            }
        }
        return new Network(byEnds.values().stream()
                .map(links -> new LinkEdge(DatumShift.along(links), LinkEdge.Form.WHOLE, installation))
                .toList());
    }

    public boolean isNone() {
        return routes.get(0).edges().isEmpty();
    }

    /** Whether GeoTools could do the same: by no model, and by no more than one of EPSG's offsets. */
    public boolean isPlain() {
        return everywhere && routes.get(0).edges().size() < 2 && !routes.get(0).hasLink();
    }

    /** The catalogue's shifts among its edges. */
    public List<DatumShift> models() {
        return routes.stream()
                .flatMap(route -> route.edges().stream())
                .flatMap(edge -> edge instanceof LinkEdge link ? Stream.of(link.shift()) : Stream.empty())
                .toList();
    }

    /** How many of its steps lead to the ellipsoid; 0 if it does not pass there, or only starts there. */
    public int upToEllipsoid() {
        List<Edge> edges = routes.get(0).edges();
        int count = edges.stream().map(Edge::to).toList().indexOf(DatumShift.ELLIPSOID) + 1;
        return everywhere ? count : count == edges.size() ? 1 : 0;
    }

    /** On longitudes and latitudes of a frame: one step for each edge, or one for the whole stack. */
    public List<MathTransform> steps(int frame, Region area, Installation installation, Account account)
            throws FactoryException {
        HeightShifts shifts = new HeightShifts(installation, frame);
        List<PlacesProvider.Layer> layers = new ArrayList<>();
        for (Route route : routes) {
            List<MathTransform> steps = new ArrayList<>();
            for (Edge edge : route.edges()) {
                if (edge instanceof LinkEdge link) {
                    shifts.describe(link.shift(), area, account);
                    steps.add(shifts.along(link.shift(), false));
                } else {
                    account.steps.add("Heights: by EPSG's " + edge.title() + ", for " + edge.area() + ".");
                    account.noteArea(edge.area(), edge.box());
                    account.limitHeightAccuracy(route.accuracy());
                    steps.add(ChainBuilder.of(edge.steps(false, OptionalDouble.empty()), 3, installation));
                }
            }
            if (everywhere) {
                return steps;
            }
            layers.add(layer(route.territory(), ChainBuilder.of(steps, 3, installation)));
        }
        account.steps.add("Elsewhere the height is NaN.");
        layers.add(layer(Territory.box(Areas.WORLD), shifts.nowhere()));
        return List.of(PlacesProvider.create(layers, false, installation));
    }

    /** Coverage is told by the position, so a height's layers must not lessen it. */
    private static PlacesProvider.Layer layer(Territory territory, MathTransform shift) {
        return new PlacesProvider.Layer(PlacesProvider.Role.OFFICIAL, territory, shift);
    }
}
