package org.trigpoint.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Edges, each in both directions, by the datum that they leave. */
public final class Network {
    public static final Network EMPTY = new Network(List.of());

    private final Map<Integer, List<Edge>> leaving = new HashMap<>();
    private final Map<Integer, List<Edge>> free = new HashMap<>();

    public Network(Collection<? extends Edge> edges) {
        for (Edge edge : edges) {
            add(edge);
            add(edge.back());
        }
    }

    private void add(Edge edge) {
        leaving.computeIfAbsent(edge.from(), datum -> new ArrayList<>()).add(edge);
        if (edge.kind() != Edge.Kind.EPSG) {
            free.computeIfAbsent(edge.from(), datum -> new ArrayList<>()).add(edge);
        }
    }

    /** Those that are not EPSG's operations, of which WGS 84 has over a thousand. */
    List<Edge> leavingFree(int datum) {
        return free.getOrDefault(datum, List.of());
    }

    public List<Edge> leaving(int datum) {
        return leaving.getOrDefault(datum, List.of());
    }
}
