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

    public Network(Collection<? extends Edge> edges) {
        for (Edge edge : edges) {
            add(edge);
            add(edge.back());
        }
    }

    private void add(Edge edge) {
        leaving.computeIfAbsent(edge.from(), datum -> new ArrayList<>()).add(edge);
    }

    public List<Edge> leaving(int datum) {
        return leaving.getOrDefault(datum, List.of());
    }
}
