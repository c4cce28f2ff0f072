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

    /** The fewest of EPSG's operations from a datum to the goal, where a route may have that many. */
    private final Map<Integer, Integer> distances = new HashMap<>();

    private final List<Route> found = new ArrayList<>();

    private Search(List<Network> networks, int goal, BiPredicate<Route, Edge> mayFollow) {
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
        Search search = new Search(networks, to, mayFollow);
        // A route's first operation needs no distance, which spares a walk over most of EPSG.
        search.spread(to, 0, Math.max(0, operations - 1));
        search.extend(Route.NONE, from, operations, true);
        return search.found;
    }

    private static int cost(Edge edge) {
        return edge.kind() == Edge.Kind.EPSG ? 1 : 0;
    }

    private void spread(int datum, int distance, int furthest) {
        if (distance < distances.getOrDefault(datum, furthest + 1)) {
            distances.put(datum, distance);
            for (Network network : networks) {
                for (Edge edge : network.leaving(datum)) {
                    if (distance + cost(edge) <= furthest) {
                        spread(edge.to(), distance + cost(edge), furthest);
                    }
                }
            }
        }
    }

    private void extend(Route start, int datum, int operationsLeft, boolean beforeFirst) {
        for (Network network : networks) {
            for (Edge edge : network.leaving(datum)) {
                int left = operationsLeft - cost(edge);
                boolean stillBefore = beforeFirst && cost(edge) == 0;
                if ((!stillBefore && distances.getOrDefault(edge.to(), Integer.MAX_VALUE) > left)
                        || start.hasLeft(edge.to())) {
                    continue;
                }
                Optional<Region> box = Areas.common(start.box(), edge.box());
                if (box.isPresent() && mayFollow.test(start, edge)) {
                    Route longer = start.then(edge, box.get());
                    if (edge.to() == goal) {
                        found.add(longer);
                    } else {
                        extend(longer, edge.to(), left, stillBefore);
                    }
                }
            }
        }
    }
}
