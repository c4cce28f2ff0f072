package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.endpoint.DatumEnd;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Given;
import org.trigpoint.graph.Route;
import org.trigpoint.link.Account;
import org.trigpoint.link.Heights;
import org.trigpoint.stock.Operations;
import org.trigpoint.stock.StockSearch;

/**
 * The one question that stock GeoTools is asked for a pair: about the pair itself if its operation could serve whole,
 * and else about the two datums, so that a height or a corrected projection does not change how a position is shifted.
 */
final class StockView {
    private final Plan plan;
    private final boolean whole;

    /** Whether its shift is of no interest, since there is none, or ours is one that it cannot match. */
    private final boolean idle;

    private @Nullable StockSearch search;
    private @Nullable StockAnswer answer;

    /**
     * @param routes those in the pair's area, the best first
     * @param whole the search for the pair itself; null if its operation cannot serve
     */
    StockView(Plan plan, List<Route> routes, @Nullable StockSearch whole) {
        this.plan = plan;
        this.whole = whole != null;
        this.search = whole;
        this.idle = whole == null
                && !routes.isEmpty()
                && (cannotMatch(routes.get(0))
                        || routes.get(0).edges().isEmpty()
                        || plan.target().position() == null);
    }

    static boolean cannotMatch(Route route) {
        return Layers.isAlways(route) || route.has(Edge::needsEpoch) || route.has(Edge.Kind.MOTION);
    }

    private StockSearch search() throws FactoryException {
        StockSearch known = search;
        if (known == null) {
            known = onDatums(plan.source().datum(), plan.target().datum());
            search = known;
        }
        return known;
    }

    /** With no route of ours, GeoTools shifts an ellipsoidal height too. */
    private StockSearch onDatums(DatumEnd from, DatumEnd to) throws FactoryException {
        boolean solid = isEllipsoidalOn(from, plan.source(), plan.target())
                || isEllipsoidalOn(to, plan.target(), plan.source());
        boolean ours = !plan.routes().isEmpty() && (plan.request().byPlace() || plan.mendsSolid());
        return StockSearch.onDatums(plan.request().stock(), from, to, solid && !ours);
    }

    /** A height model runs on a datum that we know. */
    private static boolean isEllipsoidalOn(DatumEnd datum, Endpoint end, Endpoint other) {
        return end.isEllipsoidal()
                && datum.code() == end.datum().code()
                && (other.isEllipsoidal() || !other.hasHeight() || !datum.isKnown());
    }

    /** Whether it knows a shift. */
    boolean isReal() throws FactoryException {
        return (whole || plan.target().position() != null) && search().isReal();
    }

    boolean servesWhole() throws FactoryException {
        return whole && isReal();
    }

    /** Its WKT for a compound CRS does not parse back. */
    boolean mayLieBeneath() throws FactoryException {
        return servesWhole()
                && !(plan.source().crs() instanceof CompoundCRS || plan.target().crs() instanceof CompoundCRS);
    }

    private boolean isPlanar() {
        return !plan.source().isEllipsoidal() && !plan.target().isEllipsoidal();
    }

    /** Whether it is better than any of these routes can be. */
    boolean isBeyond(List<Route> routes) throws FactoryException {
        return (whole || (isPlanar() && !idle))
                && routes.stream().noneMatch(Route::hasLink)
                && isReal()
                && search().isBeyond(routes);
    }

    /** Null if it knows no shift, or none that we would lay. */
    @Nullable
    StockAnswer answer() throws FactoryException {
        if (answer == null && !idle && isReal()) {
            Plan ends = whole
                    ? plan
                    : new Plan(
                            plan.request(),
                            Endpoint.of(search().operation().getSourceCRS()).orElseThrow(),
                            Endpoint.of(search().operation().getTargetCRS()).orElseThrow(),
                            Heights.NONE,
                            List.of(),
                            plan.routes());
            answer = new StockAnswer(ends, search().operation());
        }
        // An operation that we would not choose is left to the planar pairs that have always had it.
        return answer != null
                        && !whole
                        && !isPlanar()
                        && answer.route().filter(Route::isObjected).isPresent()
                ? null
                : answer;
    }

    /** The one of our routes that it runs. */
    Optional<Route> ownRoute() throws FactoryException {
        StockAnswer known = answer();
        return known == null ? Optional.empty() : known.route();
    }

    /** For a plan that its operation cannot lie beneath. Where its shift is right but approximate, that very one runs. */
    Plan inOurSteps(Plan layered) throws FactoryException {
        List<Plan.Layer> layers = new ArrayList<>();
        for (Plan.Layer layer : layered.layers()) {
            Route route = layer.isStocks() && !whole && isPlanar() && answer != null && answer.isApproximate()
                    ? layer.route()
                            .runningAs(route(new Account()), plan.request().epoch())
                    : layer.route();
            layers.add(new Plan.Layer(route, layer.territory(), false));
        }
        return layered.with(layers);
    }

    /** Its shift between the datums, as a route. A height model needs the position on some datum that we know. */
    Route route(Account account) throws FactoryException {
        DatumEnd from = plan.source().datum();
        DatumEnd to = plan.target().datum();
        boolean alone = plan.target().position() == null;
        if (plan.heights().models().isEmpty() || from.isKnown() || to.isKnown()) {
            return alone ? Route.NONE : Route.of(edge(search(), from, to, account));
        }
        DatumEnd hub = DatumEnd.of(Frame.WGS84);
        Edge there = edge(onDatums(from, hub), from, hub, account);
        return alone ? Route.of(there) : Route.of(there, edge(onDatums(hub, to), hub, to, account));
    }

    private static Edge edge(StockSearch search, DatumEnd from, DatumEnd to, Account account) throws FactoryException {
        boolean omitted = Operations.omitsDatumShift(search.operation());
        if (omitted) {
            account.noteOmittedShift(from.title(), to.title());
        }
        return omitted && (from.isInFeet() || to.isInFeet())
                ? Given.noShift(Edge.Kind.STATED, from.code(), to.code(), Double.NaN, "No shift is applied.")
                : search.edge(from, to);
    }
}
