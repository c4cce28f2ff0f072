package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.geodesy.Region;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Given;
import org.trigpoint.graph.Lands;
import org.trigpoint.graph.Route;
import org.trigpoint.link.LinkEdge;
import org.trigpoint.place.AreaTable;
import org.trigpoint.place.Territory;
import org.trigpoint.planning.Plan.Layer;
import org.trigpoint.stock.Operations;

/** Lays a pair's routes over each other, each in the territory where it is the best, and marks where stock is right. */
final class Layers {
    /** A national grid or a zone is used well outside EPSG's area for it, but not on another continent. */
    private static final double REACH_DEGREES = 14;

    /** Stock is right within this of the best operation, if it is within that one's accuracy too. */
    private static final double NEAR_METRES = 2;

    private final Plan plan;
    private final @Nullable StockAnswer stock;
    private final List<Route> routes;

    /** The route that stock runs, if it is one of ours. */
    private final @Nullable Route stocks;

    private final List<Layer> layers = new ArrayList<>();

    /** @param stock null if it has no real answer, or was not asked */
    Layers(Plan plan, @Nullable StockAnswer stock) {
        this.plan = plan;
        this.stock = stock;
        this.routes = usable(plan.routes());
        this.stocks = stock == null ? null : stock.route().orElse(null);
    }

    /** An operation between projected CRSs is a last resort. */
    static List<Route> usable(List<Route> all) {
        List<Route> routes = all.stream().filter(route -> !route.isObjected()).toList();
        List<Route> unprojected =
                routes.stream().filter(route -> !route.has(Edge::isProjected)).toList();
        return unprojected.isEmpty() ? routes : unprojected;
    }

    /** Whether it has an answer everywhere that is better than stock's. */
    static boolean isAlways(Route route) {
        return route.has(Edge.Kind.USER)
                || route.has(
                        edge -> edge instanceof LinkEdge link && link.link().isAlways());
    }

    /** For 1.1's choice: the route of the best kind that serves most of the pair's area. */
    static Route oneFor(Plan plan, List<Route> routes) {
        Route first = routes.stream().filter(Route::hasLink).findFirst().orElse(routes.get(0));
        Function<Route, List<Edge>> official = route -> route.edges().stream()
                .filter(edge -> edge instanceof LinkEdge || edge.kind() == Edge.Kind.USER)
                .toList();
        List<Route> alike = routes.stream()
                .filter(route -> official.apply(route).equals(official.apply(first)))
                .toList();
        Route best = Route.bestFor(plan.area(), alike)
                .or(() -> Route.bestFor(Areas.WORLD, alike))
                .orElse(first);
        return routes.subList(0, best.hasLink() ? routes.indexOf(best) : 0).stream()
                .filter(direct -> !direct.hasLink() && Areas.fits(direct.box(), plan.area()))
                .findFirst()
                .orElse(best);
    }

    List<Layer> stack() throws FactoryException {
        for (Route route : withStocksFirst()) {
            if (isInReach(route) && route.hasCommonLand() && !isHidden(route) && route.canRun()) {
                Layer layer = new Layer(route, route.territory(), isStockRight(route));
                if (layer.isStocks() || !isBeneathStock(route)) {
                    layers.add(layer);
                }
                if (route.holdsEverywhere()) {
                    break;
                }
            }
        }
        Layer bottom = bottom();
        List<Layer> all = List.copyOf(layers);
        while (!layers.isEmpty() && isSame(layers.get(layers.size() - 1), bottom)) {
            layers.remove(layers.size() - 1);
        }
        layers.addAll(0, atHome(all));
        if (bottom.route().edges().size() == 1 && bottom.route().has(Edge.Kind.GAP)) {
            // With nothing else to go by, a grid serves abroad too, as far as it has values.
            all.stream()
                    .filter(layer -> layer.route().has(Edge::isPatchy))
                    .forEach(layer -> layers.add(Layer.everywhere(layer.route(), false)));
        }
        layers.add(bottom);
        Route chosen = stocks;
        layers.replaceAll(layer -> layer.isStocks() && chosen != null
                ? new Layer(layer.route().runningAs(chosen, plan.request().epoch()), layer.territory(), true)
                : layer);
        return layers;
    }

    private static boolean isSame(Layer layer, Layer bottom) {
        return layer.route().equals(bottom.route()) || (layer.isStocks() && bottom.isStocks());
    }

    /** Stock's choice stays wherever it holds, but for a link, a direct operation or one for the sea. */
    private List<Route> withStocksFirst() {
        List<Route> ordered = new ArrayList<>(routes);
        Route chosen = stocks;
        for (int k = 0; chosen != null && k < ordered.indexOf(chosen); k++) {
            Route route = ordered.get(k);
            if (!isOfficial(route)
                    && route.isRoundabout() == chosen.isRoundabout()
                    && Ranking.isAtSea(route) == Ranking.isAtSea(chosen)
                    && ordered.subList(k, ordered.indexOf(chosen)).stream().noneMatch(Layers::isOfficial)) {
                ordered.remove(chosen);
                ordered.add(k, chosen);
            }
        }
        return ordered;
    }

    private static boolean isOfficial(Route route) {
        return route.hasLink() || route.has(Edge.Kind.USER);
    }

    /** A grid is opened only for CRSs whose area it touches. */
    private boolean isInReach(Route route) {
        int met = 0;
        int missed = 0;
        for (Endpoint end : List.of(plan.source(), plan.target())) {
            if (end.isProjected()) {
                Region reach = Areas.grown(end.horizontalArea(), route.has(Edge::isPatchy) ? 0 : REACH_DEGREES);
                boolean meets = Areas.common(reach, route.box()).isPresent();
                met += meets ? 1 : 0;
                missed += meets ? 0 : 1;
            }
        }
        return missed == 0 || (met > 0 && plan.isApart());
    }

    /** Samples can miss a sliver, so they decide only for a route that is more than one operation. */
    private boolean isHidden(Route route) {
        List<Layer> above = layersAbove(route);
        return above.stream().anyMatch(layer -> contains(layer.route(), route))
                || ((route.isRoundabout() || route.count(edge -> !Areas.isWorld(edge.box())) > 1)
                        && !showsPast(above, route));
    }

    private boolean isBeneathStock(Route route) {
        List<Layer> above = layersAbove(route).stream().filter(Layer::isStocks).toList();
        return !above.isEmpty() && !showsPast(above, route);
    }

    /** Those that have a weight wherever the route's own grids have values. */
    private List<Layer> layersAbove(Route route) {
        return layers.stream()
                .filter(layer -> !layer.route()
                        .has(edge -> edge.isPatchy() && !route.edges().contains(edge)))
                .toList();
    }

    private static boolean contains(Route above, Route route) {
        return Areas.contains(above.box(), route.box())
                && (!Ranking.isAtSea(above) || Ranking.isAtSea(route))
                && Lands.cover(above.territory().units(), route.territory().units());
    }

    private static boolean showsPast(List<Layer> above, Route route) {
        return route.territory().hasSample(p -> isOutside(above, p));
    }

    private static boolean isOutside(List<Layer> above, double[] p) {
        boolean outside = true;
        for (int k = 0; outside && k < above.size(); k++) {
            outside = !above.get(k).territory().roughlyHolds(p[0], p[1], true);
        }
        return outside;
    }

    /** Decided for the whole territory, never point by point. */
    private boolean isStockRight(Route route) throws FactoryException {
        if (stock == null || isOfficial(route) || route.equals(stocks)) {
            return route.equals(stocks);
        }
        boolean calibrated =
                plan.source().datum().isCalibrated() || plan.target().datum().isCalibrated();
        double near = calibrated ? 0 : Math.min(NEAR_METRES, route.cost());
        if (stocks == null) {
            // Sets that it joins by itself, and that match no route, have a sign or a unit wrong.
            return !Double.isNaN(Operations.statedAccuracy(stock.operation()))
                    && stock.metresFrom(route, route.territory()) <= near;
        }
        List<Layer> above = layersAbove(route);
        boolean hidden = !showsPast(above, route);
        ToDoubleFunction<double[]> metres = stock.metresBetween(stocks, route);
        return !route.territory().hasSample(p -> (hidden || isOutside(above, p)) && !(metres.applyAsDouble(p) <= near));
    }

    /** Where no edge holds. */
    private Layer bottom() {
        List<Route> whole =
                routes.stream().filter(route -> !route.has(Edge::isPatchy)).toList();
        List<Route> always = whole.stream().filter(Layers::isAlways).toList();
        Optional<Route> everywhere =
                layers.stream().map(Layer::route).filter(Route::holdsEverywhere).findFirst();
        Optional<Route> stocksOwn = Optional.ofNullable(stocks)
                .filter(routes::contains)
                .or(() -> layers.stream()
                        .filter(Layer::isStocks)
                        .map(Layer::route)
                        .findFirst());
        if (everywhere.isPresent()) {
            return layers.get(layers.size() - 1);
        }
        if (always.isEmpty() && stocksOwn.isPresent()) {
            return Layer.everywhere(stocksOwn.get(), true);
        }
        List<Route> among = always.isEmpty()
                ? whole
                : always.stream().filter(route -> isLike(always.get(0), route)).toList();
        // One that is in the stack already makes no new edge where it ends.
        List<Route> laid =
                layers.stream().map(Layer::route).filter(among::contains).toList();
        return Layer.everywhere(
                Route.bestFor(plan.area(), laid)
                        .or(() -> Route.bestFor(plan.area(), among))
                        .or(() -> Route.bestFor(Areas.WORLD, among))
                        .orElseGet(() -> noShift(routes.get(0))),
                false);
    }

    private static boolean isLike(Route best, Route route) {
        return Stream.of(Edge.Kind.USER, Edge.Kind.LINK).allMatch(kind -> route.count(kind) >= best.count(kind));
    }

    /** Beyond a grid that nothing lies beneath. */
    private static Route noShift(Route any) {
        List<Edge> edges = any.edges();
        return Route.of(Given.noShift(
                Edge.Kind.GAP,
                edges.get(0).from(),
                edges.get(edges.size() - 1).to(),
                Double.NaN,
                "Beyond the grids no shift is known, and none is applied."));
    }

    /** Borders are good to a few kilometres, so a CRS that is made for one country has that one's routes on top. */
    private List<Layer> atHome(List<Layer> all) {
        // The same end's in both directions, or a pair and its reverse would fade apart.
        boolean backwards =
                Graph.isBackwards(plan.source().datum(), plan.target().datum());
        Set<String> local = (backwards ? plan.target() : plan.source()).units();
        Set<String> home = local.isEmpty() ? (backwards ? plan.source() : plan.target()).units() : local;
        if (home.isEmpty()
                || layers.stream()
                        .allMatch(layer -> Lands.cover(home, layer.territory().units()))) {
            return List.of();
        }
        Territory land = AreaTable.shared(Territory.land(home, Areas.WORLD));
        List<Layer> own = new ArrayList<>();
        for (Layer layer : all) {
            if (!Lands.meet(home, layer.territory().units())
                    || Areas.common(layer.route().box(), land.box()).isEmpty()) {
                continue;
            }
            Territory part = AreaTable.shared(layer.territory().and(land));
            List<Layer> above = own.stream()
                    .filter(each -> !each.route().has(Edge::isPatchy))
                    .toList();
            if (shows(part, above, List.of(layer.territory(), land, part))) {
                own.add(new Layer(layer.route(), part, layer.isStocks()));
            }
        }
        return own;
    }

    /** By the samples of some territories in turn. The part's own take time to find, so they are for a sliver. */
    private static boolean shows(Territory part, List<Layer> above, List<Territory> sampled) {
        boolean tried = false;
        for (Territory territory : sampled) {
            boolean own = territory.equals(part);
            Predicate<double[]> counts = p -> part.roughlyHolds(p[0], p[1], own);
            if (!(own && tried) && territory.hasSample(p -> counts.test(p) && isOutside(above, p))) {
                return true;
            }
            tried = tried || territory.hasSample(counts);
        }
        return false;
    }
}
