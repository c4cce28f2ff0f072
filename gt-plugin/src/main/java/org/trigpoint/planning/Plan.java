package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.geodesy.Region;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Route;
import org.trigpoint.link.Account;
import org.trigpoint.link.Heights;
import org.trigpoint.link.LinkEdge;
import org.trigpoint.place.Territory;

/**
 * What a pair's operation is made of.
 *
 * @param layers the position's routes, the uppermost first. The last is taken wherever no other holds.
 * @param routes all that the search found, the best first
 */
public record Plan(
        Request request, Endpoint source, Endpoint target, Heights heights, List<Layer> layers, List<Route> routes) {

    /** A route in a territory. It is stock's if stock GeoTools is right there, and is left to answer. */
    public record Layer(Route route, Territory territory, boolean isStocks) {
        static Layer everywhere(Route route, boolean isStocks) {
            return new Layer(route, Territory.box(Areas.WORLD), isStocks);
        }

        /** A record's own equals takes a new JVM 10 ms to set up. */
        boolean isSame(Layer other) {
            return route.equals(other.route) && territory.equals(other.territory) && isStocks == other.isStocks;
        }
    }

    Plan with(List<Layer> otherLayers) {
        return new Plan(request, source, target, heights, otherLayers, routes);
    }

    /** The same ends by this route alone, everywhere. */
    public Plan by(Route route) {
        return with(List.of(Layer.everywhere(route, false)));
    }

    /** Whether a route holds anywhere in the two CRSs' area, or has an official answer everywhere. */
    boolean mayTake(Route route) {
        return Layers.isAlways(route)
                || (isApart() ? Stream.of(source.horizontalArea(), target.horizontalArea()) : Stream.of(area()))
                        .anyMatch(area -> Areas.common(route.box(), area).isPresent());
    }

    /** The routes' own words, for a pair that stock GeoTools answers. */
    public void describe(Account account) throws FactoryException {
        new Narrator(this, account).describe();
    }

    /** The links that the pair's position would take if every grid were installed. */
    public static List<Link> linksWanted(Request request, Endpoint source, Endpoint target) throws FactoryException {
        if (source.position() == null
                || target.position() == null
                || source.datum().isSame(target.datum())) {
            return List.of();
        }
        Request byPlace = new Request(request.planner(), request.installation(), request.epoch(), true, true, 0);
        List<Route> routes = new Graph(
                        byPlace, source.datum(), target.datum(), request.installation()::isEnabled, false)
                .search(new Plan(byPlace, source, target, Heights.NONE, List.of(), List.of()))
                .routes();
        // An old datum's links to another modern end are not wanted, nor are those on a way round.
        Set<Integer> ends = routes.stream()
                .limit(1)
                .flatMap(route -> LinkEdge.linksOf(route).stream())
                .map(Plan::endOf)
                .collect(Collectors.toSet());
        return routes.stream()
                .filter(route -> !route.has(Edge.Kind.GAP))
                .filter(route -> LinkEdge.linksOf(route).stream()
                        .allMatch(link -> link.kind() != Link.Kind.OLD || ends.contains(endOf(link))))
                .flatMap(route -> LinkEdge.linksOf(route).stream())
                .distinct()
                .toList();
    }

    private static int endOf(Link link) {
        return Catalogue.get().frameOf(link.target().code());
    }

    boolean keepsHeight() {
        return source.hasHeight() && target.hasHeight();
    }

    /** Whether z is more than carried along, so that no two-dimensional operation can do the position's work. */
    boolean isSolid() {
        return !heights.isNone()
                || (source.isEllipsoidal() && target.isEllipsoidal())
                || source.isGeocentric()
                || target.isGeocentric();
    }

    /** Whether GeoTools could have an operation for the whole pair that is as good as the first of these routes, if any. */
    boolean isWithinGeoTools(List<Route> inArea) {
        // It changes no datum under a gravity-related height, and joins no geocentric CRS to a planar one.
        boolean gravity = Stream.of(source, target).anyMatch(end -> end.height() instanceof Endpoint.Gravity);
        if (inArea.isEmpty()) {
            return !isSolid() && !gravity;
        }
        boolean unlike =
                (source.isGeocentric() || target.isGeocentric()) && source.isEllipsoidal() != target.isEllipsoidal();
        return !StockView.cannotMatch(inArea.get(0))
                && heights.isPlain()
                && !unlike
                && (!gravity || inArea.get(0).edges().isEmpty());
    }

    /** Whether 1.1's choice for a solid pair is run by our formulas. GeoTools' own are coarser between modern frames. */
    boolean mendsSolid() {
        return isSolid()
                && (request.corrects()
                        || (source.datum().isModern() && target.datum().isModern()));
    }

    /** The layers that lie uppermost somewhere in the two CRSs' area; all of them if a coarse look finds none. */
    List<Layer> layersInArea() {

        List<Layer> found = new ArrayList<>();
        List<double[]> left = layers.size() == 1 ? new ArrayList<>() : Areas.lattice(area(), 7);
        for (Layer layer : layers) {
            // A grid that serves abroad ends where its values do, which no territory tells.
            boolean abroad = layer.territory.isWorld() && layer.route.has(Edge::isPatchy);
            boolean holds = false;
            for (Iterator<double[]> points = left.iterator(); points.hasNext() && !abroad; ) {
                double[] p = points.next();
                if (layer.territory.roughlyHolds(p[0], p[1], true)) {
                    points.remove();
                    holds = holds || layer.route.territory().roughlyHolds(p[0], p[1], true);
                }
            }
            if (holds) {
                found.add(layer);
            }
        }
        return found.isEmpty() ? layers : found;
    }

    boolean isApart() {
        return Areas.common(source.horizontalArea(), target.horizontalArea()).isEmpty();
    }

    /** Where both CRSs hold. If that is nowhere, a pair and its reverse still take the same one's. */
    Region area() {
        return Graph.isBackwards(source.datum(), target.datum())
                ? target.horizontalAreaWith(source)
                : source.horizontalAreaWith(target);
    }
}
