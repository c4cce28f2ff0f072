package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.catalogue.Link;
import org.trigpoint.catalogue.Paths;
import org.trigpoint.endpoint.DatumEnd;
import org.trigpoint.epsg.Amendments;
import org.trigpoint.epsg.Database;
import org.trigpoint.epsg.Hop;
import org.trigpoint.geodesy.Region;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Given;
import org.trigpoint.graph.Network;
import org.trigpoint.graph.Route;
import org.trigpoint.graph.Search;
import org.trigpoint.link.LinkEdge;
import org.trigpoint.method.Epoch;
import org.trigpoint.motion.Motions;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.stock.StockSearch;
import org.trigpoint.stock.UserDefinitions;

/**
 * The edges that may serve one pair of datums, and the rules by which they join. Both are the same in either direction.
 */
final class Graph {
    static final String ASK_FOR_EPOCH =
            "Give the coordinates' epoch as -D" + Epoch.PROPERTY + ", a decimal year such as 2025.0.";

    private static final int OTHER_UNKNOWN = DatumShift.UNKNOWN - 1;

    private final Catalogue catalogue = Catalogue.get();
    private final Request request;
    private final DatumEnd start;
    private final DatumEnd goal;
    private final int from;
    private final int to;
    private final boolean backwards;
    private final Predicate<Link> usable;
    private final boolean forHeights;
    private final List<Edge> own = new ArrayList<>();

    /**
     * @param routes the best first, with those last that run only when they are named
     * @param lacksEpoch whether an epoch would give a better one
     * @param hadTimed whether any changes with time, even one that the area then ruled out
     */
    record Found(List<Route> routes, boolean lacksEpoch, boolean hadTimed) {}

    /** @param forHeights whether a height model is used, to which a frame's realisations are all one */
    Graph(Request request, DatumEnd source, DatumEnd target, Predicate<Link> usable, boolean forHeights) {
        this.request = request;
        this.backwards = isBackwards(source, target);
        this.start = backwards ? target : source;
        this.goal = backwards ? source : target;
        this.from = start.code();
        this.to = goal.isKnown() || start.isKnown() ? goal.code() : OTHER_UNKNOWN;
        this.usable = usable;
        this.forHeights = forHeights;
    }

    /** The search, and a stack's territories, are on the side of the more local datum. */
    static boolean isBackwards(DatumEnd source, DatumEnd target) {
        return order(source) > order(target);
    }

    private static long order(DatumEnd datum) {
        long rank = datum.code() == Frame.WGS84 ? 2 : Catalogue.get().frameOf(datum.code()) == Frame.ETRS89 ? 1 : 0;
        return (rank << Integer.SIZE) + datum.code();
    }

    /** A user's entry for a part of the way counts only if the pair would go by those datums without it. */
    Found search(Plan plan) throws FactoryException {
        UserDefinitions users = request.planner().userDefinitions();
        if (users.isEmpty()) {
            return search(plan, List.of());
        }
        Optional<Edge> defined = request.operation() == 0 ? users.edge(start, goal) : Optional.empty();
        Found found = search(plan, defined.stream().toList());
        if (defined.isPresent() || request.operation() != 0) {
            return found;
        }
        List<Edge> legs = new ArrayList<>(users.legs(start, goal));
        legs.removeIf(leg -> !found.routes.isEmpty()
                && !(passes(found.routes.get(0), leg.from()) && passes(found.routes.get(0), leg.to())));
        return legs.isEmpty() ? found : search(plan, legs);
    }

    private boolean passes(Route route, int datum) {
        int frame = catalogue.frameOf(datum);
        return route.has(edge -> catalogue.frameOf(edge.from()) == frame || catalogue.frameOf(edge.to()) == frame);
    }

    private Found search(Plan plan, List<Edge> users) throws FactoryException {
        Region area = plan.area();
        own.clear();
        own.addAll(users);
        addLinks(from);
        addLinks(to);
        addFamily();
        addSame();
        // The first six countries, and a user's definition, need no look at EPSG's operations.
        List<Route> routes = routes(false, 0, false);
        boolean timed = request.epoch().isPresent() && isDynamic();
        if (timed || request.operation() != 0 || routes.stream().noneMatch(this::settles)) {
            addStated(start, from);
            addStated(goal, to);
            routes = isDynamic() ? List.of() : routes(true, 2, false);
            if (routes.stream().allMatch(route -> route.isRoundabout() || route.isObjected())) {
                routes = routes(true, Search.MOST_OPERATIONS, isDynamic());
            }
            routes = routes.isEmpty() ? routes(true, Search.MOST_OPERATIONS, true) : withoutDetours(routes);
            routes = withFar(routes, plan);
        }
        boolean hadTimed = routes.stream().anyMatch(route -> route.has(Edge::needsEpoch));
        boolean needsEpoch = hadTimed && needsEpoch(routes, area);
        boolean atEpoch = needsEpoch && request.epoch().isPresent();
        List<Route> kept = routes.stream()
                .filter(route -> request.operation() != 0 || route.has(Edge::needsEpoch) == atEpoch)
                .toList();
        List<Route> moving = request.byPlace() && kept.stream().noneMatch(route -> route.has(Edge.Kind.USER))
                ? new Motions(from, to, area, request.installation()).routes(request.epoch(), own, request.operation())
                : List.of();
        return new Found(
                Stream.concat(moving.stream(), Ranking.of(kept, start.isGuessed() || goal.isGuessed()).stream())
                        .map(route -> backwards ? route.back() : route)
                        .toList(),
                needsEpoch && !atEpoch && moving.isEmpty(),
                hadTimed);
    }

    /** Where a single operation exists, a way round serves the other places only if it is by WGS 84 or ETRS89. */
    private List<Route> withoutDetours(List<Route> routes) {
        Set<Boolean> direct = routes.stream()
                .filter(route -> !route.isRoundabout() && !route.isObjected() && !route.has(Edge::needsEpoch))
                .filter(route -> !route.has(Edge::isProjected) && !route.has(Edge.Kind.STATED))
                .map(Route::hasLink)
                .collect(Collectors.toSet());
        return routes.stream()
                .filter(route -> !route.isRoundabout()
                        || route.has(Edge::needsEpoch)
                        || !direct.contains(route.hasLink())
                        || !route.has(edge -> edge.kind() == Edge.Kind.EPSG
                                && edge.to() != to
                                && catalogue.frameOf(edge.to()) != Frame.ETRS89))
                .toList();
    }

    /** Whether no operation of EPSG's could come before it or be needed beneath it. */
    private boolean settles(Route route) {
        return route.holdsEverywhere() && !route.has(Edge.Kind.GAP);
    }

    private boolean isDynamic() {
        return Database.get().isDynamic(from) || Database.get().isDynamic(to);
    }

    /** Whether the best route changes with time, and no other is as good. */
    private boolean needsEpoch(List<Route> all, Region area) {
        boolean linked = all.stream().anyMatch(Route::hasLink);
        List<Route> routes = all.stream()
                .filter(route -> route.hasLink() == linked && !route.isObjected())
                .toList();
        Route best = Route.bestFor(area, routes).orElse(Route.NONE);
        return best.has(Edge::needsEpoch)
                && Route.bestFor(
                                area,
                                routes.stream()
                                        .filter(route -> !route.has(Edge::needsEpoch))
                                        .toList())
                        .filter(timeless -> timeless.cost() <= best.cost() && Areas.fits(timeless.box(), best.box()))
                        .isEmpty();
    }

    /** An old datum is only ever an end. */
    private void addLinks(int datum) {
        addEach(catalogue.linksFromOld(datum).stream());
    }

    private void addEach(Stream<Link> links) {
        Map<List<Integer>, List<Link>> byEnds = new LinkedHashMap<>();
        links.forEach(link -> byEnds.computeIfAbsent(
                        List.of(
                                link.source().code(),
                                catalogue.frameOf(link.target().code())),
                        key -> new ArrayList<>())
                .add(link));
        for (List<Link> all : byEnds.values()) {
            List<Link> atHand = all.stream().filter(usable).toList();
            if (!atHand.isEmpty()) {
                DatumShift whole = Paths.withoutSuperseded(DatumShift.along(atHand));
                own.addAll(
                        request.byPlace()
                                ? LinkEdge.each(atHand, request.installation())
                                : List.of(new LinkEdge(whole, LinkEdge.Form.WHOLE, request.installation())));
            }
            Link link = all.get(0);
            if (link.kind() == Link.Kind.FRAME) {
                String gap = "No shift is applied between " + link.source().title() + " and "
                        + link.target().title() + " where no grid for it is installed.";
                own.add(Given.noShift(
                        Edge.Kind.GAP, link.source().code(), link.target().code(), Double.NaN, gap));
            }
        }
    }

    /** A link between two frames runs only when both ends are in its family, so never on the way to WGS 84. */
    private void addFamily() {
        if (catalogue.frameOf(from) != catalogue.frameOf(to) && reachesFamily(from) && reachesFamily(to)) {
            addEach(catalogue.links().stream().filter(link -> link.kind() == Link.Kind.FRAME));
        }
    }

    private boolean reachesFamily(int datum) {
        return isInFamily(datum) || own.stream().anyMatch(edge -> edge.from() == datum && isInFamily(edge.to()));
    }

    /** WGS 84 counts as ETRS89, but a link from one of ETRS89's realisations is only for those who name that one. */
    private boolean isInFamily(int datum) {
        return catalogue.linksOf(datum).stream()
                .anyMatch(link -> link.kind() == Link.Kind.FRAME
                        && (catalogue.frameOf(datum) != Frame.ETRS89
                                || link.source().code() == datum));
    }

    private void addSame() {
        Set<Integer> datums = new TreeSet<>(List.of(from, to, Frame.WGS84));
        own.forEach(edge -> datums.addAll(List.of(edge.from(), edge.to())));
        for (int datum : own.isEmpty() && !forHeights ? Set.<Integer>of() : datums) {
            catalogue
                    .frame(datum)
                    .filter(frame -> frame.code() != datum)
                    .ifPresent(frame -> own.add(Given.noShift(
                            Edge.Kind.SAME,
                            datum,
                            frame.code(),
                            frame.accuracy(),
                            KnownDatum.titleOf(frame.code()) + " is taken for " + KnownDatum.titleOf(datum) + ".")));
        }
    }

    /** The way to WGS 84 of a datum that EPSG has none for, or that is not EPSG's to define. */
    private void addStated(DatumEnd datum, int node) throws FactoryException {
        if (node != Frame.WGS84
                && (!datum.isEpsgs()
                        || !Database.get().hasCurrent(node)
                        || Amendments.isGeocentric(node)
                        || datum.isGuessed())) {
            datum.stated(node).ifPresent(own::add);
        }
        if (own.stream().anyMatch(LinkEdge.class::isInstance)
                && own.stream().noneMatch(edge -> edge.from() == node && edge.kind() != Edge.Kind.SAME)) {
            StockSearch.byGivenGrid(request.stock(), datum).ifPresent(own::add);
        }
    }

    /** Where no route holds in both CRSs' areas, one datum may still go to WGS 84 as it does for any other CRS. */
    private List<Route> withFar(List<Route> routes, Plan plan) throws FactoryException {
        Predicate<Route> holds = route -> Areas.common(route.box(), plan.area()).isPresent()
                && !route.has(Edge::isProjected)
                && route.hasCommonLand();
        if (from == Frame.WGS84
                || to == Frame.WGS84
                || (!plan.isApart() && routes.stream().anyMatch(holds))) {
            return routes;
        }
        addFar(start);
        addFar(goal);
        List<Route> far = routes(true, 2, false);
        // In 1.1 an old datum had no shift here, unless it had a link.
        far.removeIf(route -> route.count(Edge.Kind.FAR) < (request.byPlace() || route.hasLink() ? 1 : 2));
        return Stream.concat(routes.stream(), withoutDetours(far).stream()).toList();
    }

    /** Far from its area a frame means nothing of its own. If it is all but WGS 84 at home, it is WGS 84 there. */
    private void addFar(DatumEnd datum) throws FactoryException {
        if (datum.isEpsgs() && Database.get().isNearWgs84(datum.code())) {
            String title = datum.title() + " is used far from its area, " + DatumEnd.ASSUMED;
            own.add(Given.noShift(Edge.Kind.FAR, datum.code(), Frame.WGS84, Double.NaN, title));
        }
    }

    private List<Route> routes(boolean withEpsg, int operations, boolean timed) {
        List<Network> networks =
                List.of(new Network(own), withEpsg ? Database.get().network() : Network.EMPTY);
        Set<Integer> closed = Stream.of(start, goal)
                .filter(datum -> withEpsg && !datum.isEpsgs())
                .map(DatumEnd::code)
                .collect(Collectors.toSet());
        List<Route> routes = new ArrayList<>(Search.routes(from, to, networks, operations, (route, edge) -> {
            boolean epsgs = edge instanceof Hop;
            return !(epsgs && (closed.contains(edge.from()) || closed.contains(edge.to())))
                    && (timed || !edge.needsEpoch())
                    && mayFollow(route, edge);
        }));
        routes.removeIf(route -> !route.hasLink()
                && !route.has(Edge.Kind.USER)
                && (route.has(Edge.Kind.GAP) || (route.has(Edge.Kind.SAME) && !forHeights)));
        return routes;
    }

    private boolean mayFollow(Route route, Edge edge) {
        // An old datum's Helmert set is no way to pass by, when its official route is another.
        boolean detour = edge.to() != to
                && catalogue.linksFromOld(edge.to()).stream()
                        .anyMatch(link -> usable.test(link)
                                && (link.isAlways()
                                        || Areas.common(link.box(), edge.box()).isPresent()));
        // Plain WGS 84's coordinates have no epoch.
        Predicate<Edge> vague = each -> each.from() == Frame.WGS84 || each.to() == Frame.WGS84;
        return !detour
                && !joins(route, edge, Edge::needsEpoch, vague)
                && !joins(route, edge, Graph::isOfFamily, this::leavesFamily);
    }

    /** Whether the edge would give the route both of two things. */
    private static boolean joins(Route route, Edge edge, Predicate<Edge> one, Predicate<Edge> other) {
        return (one.test(edge) || route.has(one)) && (other.test(edge) || route.has(other));
    }

    private static boolean isOfFamily(Edge edge) {
        return edge.kind() == Edge.Kind.FRAME || edge.kind() == Edge.Kind.GAP;
    }

    private boolean leavesFamily(Edge edge) {
        return edge.kind() != Edge.Kind.LINK
                && edge.kind() != Edge.Kind.USER
                && !(isInFamily(edge.from()) && isInFamily(edge.to()));
    }
}
