package org.trigpoint.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Region;
import org.trigpoint.place.AreaTable;
import org.trigpoint.place.Territory;

/** Edges that are taken in turn. */
public final class Route {
    /** Between a datum and itself. */
    public static final Route NONE = new Route(List.of(), Areas.WORLD);

    /** What EPSG writes for an accuracy that it does not know. */
    private static final double UNKNOWN_METRES = 999;

    /** Frames of one family are decimetres apart, and a trip through WGS 84 would put metres between them. */
    private static final double GAP_METRES = 0.1;

    /** Of ETRS89's realisations, the one that EUREF recommends for mapping. The others are up to 7 cm from it. */
    private static final int ETRF2000 = 1186;

    /** The most accurate first, then the shortest. */
    public static final Comparator<Route> BY_ACCURACY = Comparator.comparingDouble(Route::cost)
            .thenComparingInt(route -> route.count(
                    edge -> edge.kind() == Edge.Kind.MEMBER && edge.from() != ETRF2000 && edge.to() != ETRF2000))
            .thenComparingInt(route -> route.count(edge -> edge.kind() != Edge.Kind.SAME));

    public static final Comparator<Route> NEWEST_FIRST = Comparator.comparingLong(route -> -route.recency());

    private final List<Edge> edges;
    private final Region box;
    private volatile @Nullable Territory territory;

    private Route(List<Edge> edges, Region box) {
        this.edges = edges;
        this.box = box;
    }

    public static Route of(Edge... edges) {
        return new Route(List.of(edges), Areas.WORLD);
    }

    public static Route inItsBox(Edge edge) {
        return NONE.then(edge, edge.box());
    }

    Route then(Edge edge, Region common) {
        List<Edge> longer = new ArrayList<>(edges);
        longer.add(edge);
        return new Route(longer, common);
    }

    boolean hasLeft(int datum) {
        for (Edge edge : edges) {
            if (edge.from() == datum) {
                return true;
            }
        }
        return false;
    }

    public Route back() {
        List<Edge> back = new ArrayList<>();
        edges.forEach(edge -> back.add(0, edge.back()));
        return new Route(back, box);
    }

    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    /** One that holds where this does and as well, but takes the steps of a route that all but agrees with it. */
    public Route runningAs(Route other, OptionalDouble epoch) {
        if (equals(other) || edges.isEmpty()) {
            return this;
        }
        String title = other.has(Edge.Kind.STOCK)
                ? title() + ", by GeoTools' formulas."
                : "GeoTools' choice, " + other.title() + ", which agrees here with " + title() + ".";
        int from = edges.get(0).from();
        int to = edges.get(edges.size() - 1).to();
        Route route = new Route(
                List.of(new Given(Edge.Kind.STOCK, from, to, accuracy(), title, solid -> other.steps(solid, epoch))),
                box);
        route.territory = territory();
        return route;
    }

    /** What its edges' boxes have in common. */
    public Region box() {
        return box;
    }

    public boolean holdsEverywhere() {
        return Areas.isWorld(box) && !has(Edge::isPatchy);
    }

    /** Where all its edges hold. */
    public Territory territory() {
        Territory known = territory;
        if (known == null) {
            known = edges.stream()
                    .filter(edge -> !Areas.isWorld(edge.box()))
                    .map(Edge::territory)
                    .reduce(Territory::and)
                    .map(AreaTable::shared)
                    .orElseGet(() -> Territory.box(Areas.WORLD));
            territory = known;
        }
        return known;
    }

    /** False if two of its edges are for different countries, though their boxes meet. */
    public boolean hasCommonLand() {
        if (edges.size() < 2) {
            return true;
        }
        List<Set<String>> lands = edges.stream()
                .filter(edge -> !Areas.isWorld(edge.box()))
                .map(edge -> edge.territory().units())
                .toList();
        return lands.stream().allMatch(one -> lands.stream().allMatch(other -> Lands.meet(one, other)));
    }

    public int count(Predicate<Edge> which) {
        int count = 0;
        for (Edge edge : edges) {
            count += which.test(edge) ? 1 : 0;
        }
        return count;
    }

    public boolean has(Predicate<Edge> which) {
        return count(which) > 0;
    }

    public boolean has(Edge.Kind kind) {
        return count(kind) > 0;
    }

    public int count(Edge.Kind kind) {
        int count = 0;
        for (Edge edge : edges) {
            count += edge.kind() == kind ? 1 : 0;
        }
        return count;
    }

    public boolean hasLink() {
        return has(Edge.Kind.LINK) || has(Edge.Kind.FRAME);
    }

    /** Whether it goes by way of a third datum, with more than one of EPSG's operations. */
    public boolean isRoundabout() {
        return count(Edge.Kind.EPSG) > 1;
    }

    /** One code for each edge that has any. */
    public List<Integer> operations() {
        return edges.stream()
                .flatMap(edge -> edge.operations().stream().limit(1))
                .toList();
    }

    /** Why it runs only when it is named. */
    public Optional<String> objection() {
        for (Edge edge : edges) {
            if (edge.objection().isPresent()) {
                return edge.objection();
            }
        }
        return Optional.empty();
    }

    public boolean isObjected() {
        return objection().isPresent();
    }

    public boolean canRun() {
        return edges.stream().allMatch(Edge::canRun);
    }

    /** In metres: the sum for EPSG's operations, or the weakest other edge's if that is more. NaN if any is unknown. */
    public double accuracy() {
        double sum = 0;
        double weakest = 0;
        for (Edge edge : edges) {
            if (edge.kind() == Edge.Kind.EPSG || edge.kind() == Edge.Kind.MEMBER) {
                sum += edge.accuracy();
            } else {
                weakest = Math.max(weakest, edge.accuracy());
            }
        }
        return Math.max(rounded(sum), weakest);
    }

    /** The sum of the accuracies of all but its links, to rank it by. */
    public double cost() {
        double sum = 0;
        for (Edge edge : edges) {
            sum += switch (edge.kind()) {
                case USER, LINK, FRAME -> 0;
                case GAP -> GAP_METRES;
                default -> Double.isNaN(edge.accuracy()) ? UNKNOWN_METRES : edge.accuracy();
            };
        }
        return rounded(sum);
    }

    /** So that 0.1 + 0.2 is declared as 0.3, and the order of the edges breaks no tie. */
    private static double rounded(double metres) {
        return Math.rint(metres * 1e6) / 1e6;
    }

    /** Codes rise with time, but for those from 15000, which are older than those from 3000. */
    private long recency() {
        long sum = 0;
        for (Edge edge : edges) {
            int code = edge.kind() == Edge.Kind.EPSG ? edge.operations().get(0) : 0;
            long rank = code >= 15_000 ? code - 13_000 : code;
            // Squared, so that two routes' sums are all but never equal.
            sum += rank * rank;
        }
        return sum;
    }

    /**
     * The one route for a whole area: of those that hold in nearly as much of it as any does, the most accurate. One
     * between projected CRSs is a last resort, and must hold in half of it.
     */
    public static Optional<Route> bestFor(Region area, List<Route> routes) {
        Map<Route, Double> sizes = new LinkedHashMap<>();
        routes.forEach(route -> Areas.common(area, route.box).ifPresent(met -> sizes.put(route, Areas.size(met))));
        return widest(sizes, route -> !route.has(Edge::isProjected))
                .or(() -> widest(sizes, route -> sizes.getOrDefault(route, 0.0) >= Areas.size(area) / 2));
    }

    private static Optional<Route> widest(Map<Route, Double> all, Predicate<Route> allowed) {
        Map<Route, Double> sizes = new LinkedHashMap<>(all);
        sizes.keySet().removeIf(allowed.negate());
        while (!sizes.isEmpty()) {
            double widest = Collections.max(sizes.values());
            Route best = sizes.entrySet().stream()
                    .filter(entry -> entry.getValue() >= Areas.NEARLY_ALL * widest)
                    .map(Map.Entry::getKey)
                    .min(BY_ACCURACY.thenComparing(NEWEST_FIRST))
                    .orElseThrow();
            if (best.canRun()) {
                return Optional.of(best);
            }
            sizes.remove(best);
        }
        return Optional.empty();
    }

    public List<MathTransform> steps(boolean solid, OptionalDouble epoch) throws FactoryException {
        List<MathTransform> steps = new ArrayList<>();
        for (Edge edge : edges) {
            steps.addAll(edge.steps(solid, epoch));
        }
        return steps;
    }

    /** Its edges that are more than a remark. */
    public String title() {
        return edges.stream()
                .filter(edge -> (edge.kind() != Edge.Kind.SAME && edge.kind() != Edge.Kind.FAR) || isAllRemarks())
                .map(edge -> edge.title().replaceFirst("\\.$", ""))
                .collect(Collectors.joining(", then "));
    }

    private boolean isAllRemarks() {
        return count(Edge.Kind.SAME) + count(Edge.Kind.FAR) == edges.size();
    }

    /** The name of its least area. */
    public String area() {
        return edges.stream()
                .filter(edge -> !edge.area().isEmpty())
                .min(Comparator.comparingDouble(edge -> Areas.size(edge.box())))
                .map(Edge::area)
                .orElse("");
    }

    @Override
    public String toString() {
        return title();
    }
}
