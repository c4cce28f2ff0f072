package org.trigpoint.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.trigpoint.geodesy.Region;

/** Finds every route between two datums that passes none twice, and whose edges' boxes have a place in common. */
public final class Search {
    public static final int MOST_OPERATIONS = 3;

    private final List<Network> networks;
    private final int goal;
    private final BiPredicate<Route, Edge> mayFollow;

    /** The fewest of EPSG's operations from a datum to the goal, where that is no more than the furthest. */
    private final Map<Integer, Integer> distances = new HashMap<>();

    private final int furthest;

    private final List<Route> found = new ArrayList<>();

    private Search(List<Network> networks, int goal, int furthest, BiPredicate<Route, Edge> mayFollow) {
        this.furthest = furthest;
        this.networks = networks;
        this.goal = goal;
        this.mayFollow = mayFollow;
    }

    /**
     * It is quickest from the datum with fewer edges.
     *
     * @param operations the most of EPSG's that a route may have
     * @param mayFollow whether a route so far may go on by an edge
     */
    public static List<Route> routes(
            int from, int to, List<Network> networks, int operations, BiPredicate<Route, Edge> mayFollow) {
        if (from == to) {
            return List.of(Route.NONE);
        }
        // A route's first two operations need no distance, which spares a walk over most of EPSG.
        Search search = new Search(networks, to, Math.max(0, operations - 2), mayFollow);
        search.spread(to, 0);
        search.extend(Route.NONE, from, operations);
        return search.found;
    }

    private static int cost(Edge edge) {
        return edge.kind() == Edge.Kind.EPSG ? 1 : 0;
    }

    private void spread(int datum, int distance) {
        if (distance < distances.getOrDefault(datum, furthest + 1)) {
            distances.put(datum, distance);
            for (Network network : networks) {
                for (Edge edge : distance < furthest ? network.leaving(datum) : network.leavingFree(datum)) {
                    spread(edge.to(), distance + cost(edge));
                }
            }
        }
    }

    private void extend(Route start, int datum, int operationsLeft) {
        for (Network network : networks) {
            for (Edge edge : network.leaving(datum)) {
                int left = operationsLeft - cost(edge);
                if (distances.getOrDefault(edge.to(), furthest + 1) > left || start.hasLeft(edge.to())) {
                    continue;
                }
                Optional<Region> box = Areas.common(start.box(), edge.box());
                if (box.isPresent() && mayFollow.test(start, edge)) {
                    Route longer = start.then(edge, box.get());
                    if (edge.to() == goal) {
                        found.add(longer);
                    } else {
                        extend(longer, edge.to(), left);
                    }
                }
            }
        }
    }
}
