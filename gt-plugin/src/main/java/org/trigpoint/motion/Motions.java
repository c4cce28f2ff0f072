package org.trigpoint.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.catalogue.Link;
import org.trigpoint.catalogue.Motion;
import org.trigpoint.epsg.Database;
import org.trigpoint.geodesy.Region;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Network;
import org.trigpoint.graph.Route;
import org.trigpoint.graph.Search;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.Installation;

/**
 * Which of the catalogue's motions serve a pair of datums. One does if an end is its frame, or an old datum of its
 * country that is linked to that, and the other is a dynamic frame or the same frame at another epoch. So it never runs
 * on the way to a third datum, nor for plain WGS 84.
 */
public final class Motions {
    private final Catalogue catalogue = Catalogue.get();
    private final Installation installation;
    private final int from;
    private final int to;
    private final Region area;

    /** For two datums, in their CRSs' area. */
    public Motions(int from, int to, Region area, Installation installation) {
        this.from = from;
        this.to = to;
        this.area = area;
        this.installation = installation;
    }

    /**
     * The routes by the models that are installed, which go before any other.
     *
     * @param links the pair's edges from old datums, among others
     * @param named the code of the operation that the user has named; 0 if none
     */
    public List<Route> routes(OptionalDouble epoch, List<Edge> links, int named) {
        if (!isOneFrame() && !(epoch.isPresent() && (isDynamic(from) || isDynamic(to)))) {
            return List.of();
        }
        List<Route> routes = new ArrayList<>();
        for (MotionEdge edge : edges()) {
            if (edge.runsAt(epoch) && (named == 0 || edge.operations().contains(named))) {
                List<Edge> edges = new ArrayList<>(approach(edge));
                edges.add(edge);
                links.stream().filter(link -> link.kind() == Edge.Kind.LINK).forEach(edges::add);
                routes.addAll(Search.routes(
                        from, to, List.of(new Network(edges)), Search.MOST_OPERATIONS, (route, next) -> true));
            }
        }
        routes.removeIf(route -> !route.has(Edge.Kind.MOTION));
        return routes;
    }

    /** The edges that would run if they had their files and an epoch, and do not. */
    public List<MotionEdge> idle(OptionalDouble epoch) {
        return edges().stream().filter(edge -> !edge.runsAt(epoch)).toList();
    }

    /** Whether the catalogue counts the two as one frame, of which they may be two epochs. */
    private boolean isOneFrame() {
        return catalogue.frameOf(from) == catalogue.frameOf(to) && catalogue.frameOf(from) != Frame.ETRS89;
    }

    private boolean isDynamic(int datum) {
        return !catalogue.isOld(datum) && Database.get().isDynamic(datum);
    }

    private List<MotionEdge> edges() {
        List<MotionEdge> edges = new ArrayList<>();
        for (Motion row : Motion.all()) {
            if (installation.isEnabled(row.country())
                    && installation.isEnabled(row.grid())
                    && Areas.common(row.box(), area).isPresent()) {
                if (isOneFrame()) {
                    betweenEpochs(row).ifPresent(edges::add);
                } else {
                    towards(row, to, from).or(() -> towards(row, from, to)).ifPresent(edges::add);
                }
            }
        }
        return edges;
    }

    private Optional<MotionEdge> towards(Motion row, int end, int other) {
        Motion.Start start = row.startAt(other).orElse(row.starts().get(0));
        return row.frames().stream()
                .filter(frame -> frame == end || isLinked(end, frame, row.country()))
                .findFirst()
                .filter(frame -> isDynamic(other))
                .map(frame -> new MotionEdge(row, start, OptionalDouble.empty(), frame, false, installation));
    }

    private boolean isLinked(int old, int frame, String country) {
        return catalogue.linksOf(old).stream()
                .anyMatch(link -> link.kind() == Link.Kind.OLD
                        && link.source().code() == old
                        && link.target().code() == frame
                        && link.countries().contains(country));
    }

    private Optional<MotionEdge> betweenEpochs(Motion row) {
        return Motion.all().stream()
                .filter(first -> first.frames().contains(from) && row.frames().contains(to))
                .filter(first -> first.grid().equals(row.grid()) && first.epoch() != row.epoch())
                .findFirst()
                .map(first -> new MotionEdge(
                        row, new Motion.Start(from, 0), OptionalDouble.of(first.epoch()), to, false, installation));
    }

    /** EPSG's operations from the dynamic end to where an edge starts: the fewest, through other dynamic frames alone. */
    private List<Edge> approach(MotionEdge edge) {
        if (!edge.needsEpoch()) {
            return List.of();
        }
        return Search.routes(
                        isDynamic(from) ? from : to,
                        edge.from(),
                        List.of(Database.get().network()),
                        Search.MOST_OPERATIONS,
                        (route, hop) -> isDynamic(hop.to())
                                && Areas.contains(hop.box(), edge.box())
                                && hop.objection().isEmpty())
                .stream()
                .sorted(Comparator.<Route>comparingInt(route -> route.edges().size())
                        .thenComparing(Route.BY_ACCURACY)
                        .thenComparing(Route.NEWEST_FIRST))
                .filter(Route::canRun)
                .findFirst()
                .map(Route::edges)
                .orElse(List.of());
    }

    /** The decimal years at which any of these grids jumps or changes its pace. Between them all is linear in time. */
    public static NavigableSet<Double> events(List<KnownGrid> grids) throws FactoryException {
        NavigableSet<Double> events = new TreeSet<>();
        try {
            for (KnownGrid grid : grids) {
                if (grid.kind() == GridKind.DEFORMATION_MODEL) {
                    MotionProvider.model(grid, Installation.current()).patches().forEach(patch -> patch.knots()
                            .forEach(knot -> events.add(knot.epoch())));
                }
            }
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
        return events;
    }
}
