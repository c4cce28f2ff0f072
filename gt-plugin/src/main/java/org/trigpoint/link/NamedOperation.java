package org.trigpoint.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Link;
import org.trigpoint.epsg.Database;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Route;
import org.trigpoint.method.Epoch;
import org.trigpoint.method.OperationEntry;
import org.trigpoint.national.Installation;
import org.trigpoint.recognition.KnownDatum;

/** One of EPSG's operations between two datums, by its code, on degrees east of Greenwich and north. */
public final class NamedOperation {
    private NamedOperation() {}

    /** In the direction in which it is defined. */
    public static Edge edge(int code, Installation installation) throws FactoryException {
        Optional<Link> link = Catalogue.get().serving(code).filter(served -> !served.isVertical());
        if (link.isPresent() && !installation.isAtHand(link.get())) {
            throw new FactoryException(installation.whyNot(link.get()));
        }
        return link.<Edge>map(
                        served -> new LinkEdge(DatumShift.along(List.of(served)), LinkEdge.Form.ALONE, installation))
                .or(() -> Database.get().hops().stream()
                        .filter(hop -> code != 0 && hop.code() == code && hop.canRun())
                        .findFirst())
                .orElseThrow(() -> new FactoryException(
                        "EPSG:" + code + " is not a current, single operation between two datums that can be run"));
    }

    /** The shortest of some routes that runs it, with no other grid over it. */
    public static Optional<Route> among(List<Route> routes, int code) {
        return routes.stream()
                .filter(route -> route.has(edge -> edge.operations().contains(code)) && route.canRun())
                .min(Comparator.comparingInt(route -> route.count(edge -> edge.kind() != Edge.Kind.SAME)))
                .map(route -> Route.of(route.edges().stream()
                        .map(edge -> edge instanceof LinkEdge link ? link.alone() : edge)
                        .toArray(Edge[]::new)));
    }

    /** A concatenated operation's steps, if they join two datums. No search finds those whose areas do not meet. */
    public static Optional<Route> concatenated(int code, int from, int to, Installation installation)
            throws FactoryException {
        Optional<OperationEntry> entry = OperationEntry.of(code);
        List<Edge> left = new ArrayList<>();
        for (int step : entry.isEmpty() ? List.<Integer>of() : entry.get().steps()) {
            Edge edge = edge(step, installation);
            // A datum is one node, from whichever meridian it counts.
            if (greenwich(edge.from()) != greenwich(edge.to())) {
                left.add(edge);
            }
        }
        List<Edge> edges = new ArrayList<>();
        int reached = from;
        while (!left.isEmpty()) {
            int at = reached;
            Edge next = left.stream()
                    .filter(edge -> edge.from() == at || edge.to() == at)
                    .findFirst()
                    .orElse(null);
            if (next == null) {
                return Optional.empty();
            }
            left.remove(next);
            edges.add(next.from() == at ? next : next.back());
            reached = edges.get(edges.size() - 1).to();
        }
        return edges.isEmpty() || reached != to ? Optional.empty() : Optional.of(Route.of(edges.toArray(Edge[]::new)));
    }

    private static int greenwich(int datum) {
        return KnownDatum.of(datum).map(KnownDatum::greenwichCode).orElse(datum);
    }

    /** Between two datums, whichever way round it is defined. */
    public static List<MathTransform> steps(int code, int from, int to, Installation installation)
            throws FactoryException {
        Edge forward = edge(code, installation);
        Catalogue catalogue = Catalogue.get();
        for (Edge edge : List.of(forward, forward.back())) {
            if (catalogue.frameOf(edge.from()) == catalogue.frameOf(from)
                    && catalogue.frameOf(edge.to()) == catalogue.frameOf(to)) {
                return edge.steps(false, Epoch.setting());
            }
        }
        throw new FactoryException("EPSG:" + code + " does not run between " + KnownDatum.titleOf(from) + " and "
                + KnownDatum.titleOf(to));
    }
}
