package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.endpoint.DatumEnd;
import org.trigpoint.epsg.Hop;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Lands;
import org.trigpoint.graph.Route;
import org.trigpoint.link.LinkEdge;

/** The order of the routes between two datums. It is the same in either direction. */
final class Ranking {
    private static final double COARSE_METRES = 4;
    private static final int MANY_COUNTRIES = 6;

    private Ranking() {}

    /**
     * The user's come first, then the catalogue's in its own order, then EPSG's: a single operation before a way round,
     * one for the sea before the nearest land's, a country's own before a region's mean, and then the most accurate and
     * the most local.
     *
     * @param guessed whether a datum is known by its projection alone, so that what it states is the last resort
     */
    static List<Route> of(List<Route> routes, boolean guessed) {
        if (routes.size() < 2) {
            return routes;
        }
        List<Route> ranked = new ArrayList<>(routes);
        ranked.sort(Comparator.comparing(Route::isObjected)
                .thenComparingInt(route -> -route.count(Edge.Kind.USER))
                .thenComparing(route -> route.has(Edge.Kind.FAR) || (guessed && route.has(Edge.Kind.STATED)))
                .thenComparingInt(route -> -route.count(Edge.Kind.LINK))
                .thenComparing(route -> route.has(Edge.Kind.LINK)
                        && (route.has(Edge.Kind.EPSG) || route.has(Edge.Kind.FRAME) || route.has(Edge.Kind.GAP)))
                .thenComparingInt(route -> order(route, Edge.Kind.LINK))
                .thenComparingInt(route -> -route.count(Edge.Kind.FRAME))
                .thenComparingInt(route -> order(route, Edge.Kind.FRAME))
                .thenComparing(route -> route.isRoundabout() && !route.has(Edge::needsEpoch))
                .thenComparing(route -> !isAtSea(route))
                .thenComparing(Ranking::isRegionalMean)
                .thenComparingDouble(Ranking::weighedCost)
                .thenComparing(Route.BY_ACCURACY)
                .thenComparingDouble(route -> Areas.size(route.box()))
                .thenComparing(Route.NEWEST_FIRST));
        return withBetterDirect(ranked);
    }

    /** A third operation mostly takes two frames for one, so it must halve the error to be worth it. */
    private static double weighedCost(Route route) {
        return route.cost() * (route.count(Edge.Kind.EPSG) > 2 && !route.has(Edge::needsEpoch) ? 2 : 1);
    }

    static boolean isAtSea(Route route) {
        return route.has(edge -> edge instanceof Hop hop && hop.isAtSea());
    }

    /** Its stated accuracy is an average over many countries, and says little of any one. */
    private static boolean isRegionalMean(Route route) {
        return route.has(edge -> edge instanceof Hop hop
                && hop.code() != 0
                && !(hop.accuracy() <= COARSE_METRES)
                && Lands.countries(hop.territory().units()) >= MANY_COUNTRIES);
    }

    private static int order(Route route, Edge.Kind kind) {
        int sum = 0;
        for (Edge edge : route.edges()) {
            sum += edge.kind() == kind ? Catalogue.get().rowOf(((LinkEdge) edge).link()) : 0;
        }
        return sum;
    }

    /** EPSG's one operation between two old datums goes before a link and a coarser operation on from it. */
    private static List<Route> withBetterDirect(List<Route> ranked) {
        Set<Route> merged = new LinkedHashSet<>();
        for (Route route : ranked) {
            if (route.has(Edge.Kind.LINK) && !route.has(Edge.Kind.USER) && route.has(Ranking::isCoarse)) {
                double roundabout = route.cost()
                        + LinkEdge.linksOf(route).stream()
                                .mapToDouble(Link::accuracy)
                                .sum();
                ranked.stream()
                        .filter(other -> other.edges().size() == 1 && other.has(Edge.Kind.EPSG))
                        .filter(direct -> direct.cost() < roundabout && !direct.isObjected())
                        .forEach(merged::add);
            }
            merged.add(route);
        }
        return List.copyOf(merged);
    }

    private static boolean isCoarse(Edge edge) {
        return edge.kind() == Edge.Kind.EPSG
                && !(DatumEnd.of(edge.from()).isModern()
                        && DatumEnd.of(edge.to()).isModern());
    }
}
