package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.catalogue.Link;
import org.trigpoint.endpoint.DatumEnd;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Given;
import org.trigpoint.graph.Route;
import org.trigpoint.link.Account;
import org.trigpoint.link.LinkEdge;
import org.trigpoint.national.Installation;
import org.trigpoint.planning.Answer.By;
import org.trigpoint.recognition.Twins;
import org.trigpoint.stock.Operations;
import org.trigpoint.stock.StockSearch;
import org.trigpoint.stock.UserDefinitions;

/**
 * Why a pair gets its answer. The first of these that applies decides.
 *
 * <ol>
 *   <li>A switch, or the user's definition of this very pair.
 *   <li>A CRS of another shape, or heights that nothing relates: GeoTools, which asks us about the position.
 *   <li>One datum and two sound projections: GeoTools.
 *   <li>The {@link Graph}'s routes, as {@link Layers}. Stock's own operation is returned if it is right in every layer,
 *       lies beneath ours if it is right in some, and is not used if it is right in none.
 *   <li>With no route in the two CRSs' area, GeoTools' shift or its refusal.
 * </ol>
 *
 * <p>GeoTools searches once for the pair. Only if its operation cannot be used whole, for a height or a wrong projection,
 * is it asked about the two geographic CRSs, so that their position is the one that it is without those.
 */
final class Decision {
    private static final String USER_DEFINED =
            "Your epsg_operations.properties defines this transformation, and it wins.";

    private final Catalogue catalogue = Catalogue.get();
    private final Installation installation;
    private final CoordinateReferenceSystem sourceCrs;
    private final CoordinateReferenceSystem targetCrs;
    private final Account account = new Account();
    private final StockSearch whole;
    private Request request;

    Decision(Request request, CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        this.request = request;
        this.installation = request.installation();
        this.sourceCrs = source;
        this.targetCrs = target;
        this.whole = new StockSearch(request.stock(), source, target);
    }

    Answer answer() throws FactoryException {
        if (installation.isAllDisabled()) {
            String reason = "Everything is switched off by " + Installation.DISABLE_PROPERTY + ".";
            return said(By.STOCK, reason, request.stock().passOn(sourceCrs, targetCrs), null);
        }
        Endpoint source = Endpoint.of(sourceCrs).orElse(null);
        Endpoint target = Endpoint.of(targetCrs).orElse(null);
        Optional<CoordinateOperation> defined = usersOwn(source, target);
        if (defined.isPresent()) {
            return said(By.USER, USER_DEFINED, defined.get(), null);
        }
        if (source == null || target == null || (source.position() == null && target.position() != null)) {
            return inPieces("A CRS is not geographic, projected, geocentric, or one of those with a height.");
        }
        Optional<Heights> heights = request.planner().userDefinitions().relatesHeights(source, target)
                ? Optional.empty()
                : Heights.between(source, target, request, installation::isAtHand);
        return heights.isEmpty()
                ? inPieces("No installed model relates the two CRSs' heights.")
                : decide(source.onDatumOf(target, installation), target.onDatumOf(source, installation), heights.get());
    }

    /** The entry for the two CRSs, or for the two that they are projected from, if GeoTools can run that as it is. */
    private Optional<CoordinateOperation> usersOwn(@Nullable Endpoint source, @Nullable Endpoint target)
            throws FactoryException {
        UserDefinitions users = request.planner().userDefinitions();
        if (request.operation() != 0 || users.isEmpty()) {
            return Optional.empty();
        }
        Optional<CoordinateOperation> defined = users.operation(sourceCrs, targetCrs);
        if (source != null && target != null) {
            Optional<CoordinateOperation> ofDatums = users.operation(source.datum(), target.datum());
            OptionalInt named =
                    defined.or(() -> ofDatums).map(Operations::namedIn).orElse(OptionalInt.empty());
            if (named.isPresent()) {
                request = request.naming(named.getAsInt());
                return Optional.empty();
            }
            if (defined.isEmpty() && ofDatums.isPresent() && isPlain(source) && isPlain(target)) {
                return users.operationByBases(source, target);
            }
        }
        return defined;
    }

    private boolean isPlain(Endpoint end) {
        return end.dimension() == 2 && !end.datum().isFromText() && !isCorrected(end);
    }

    private boolean isCorrected(Endpoint end) {
        return request.corrects() && end.isCorrected();
    }

    private Answer inPieces(String reason) throws FactoryException {
        CoordinateReferenceSystem from = Endpoint.positionIn(sourceCrs);
        CoordinateReferenceSystem to = Endpoint.positionIn(targetCrs);
        boolean ours;
        try {
            ours = from != null
                    && to != null
                    && !(from.equals(sourceCrs) && to.equals(targetCrs))
                    && request.answer(from, to).isOurs();
        } catch (OperationNotFoundException e) {
            ours = false;
        }
        String more = " GeoTools takes the CRSs apart, and we transform the position.";
        return ours && request.operation() == 0
                ? new Answer(By.PIECES, reason + more, null, account, null)
                : byStock(reason, null);
    }

    private Answer decide(Endpoint source, Endpoint target, Heights heights) throws FactoryException {
        Plan plan = new Plan(request, source, target, heights, List.of(), List.of());
        boolean sound = !isCorrected(source) && !isCorrected(target);
        boolean oneDatum = source.datum().isSame(target.datum());
        if (CRS.equalsIgnoreMetadata(sourceCrs, targetCrs)
                || (oneDatum && sound && source.isSpelledLike(target) && !isCoveredAndMisread(plan))) {
            return byStock("Both CRSs are on the same datum, so there is nothing to shift.", plan.by(Route.NONE));
        }
        Graph.Found found = routes(plan, oneDatum);
        plan = new Plan(request, source, target, heights, List.of(), found.routes());
        if (request.operation() != 0) {
            return ours(plan.by(named(found.routes())), "You have named EPSG:" + request.operation() + ".");
        }
        List<Route> routes = inArea(plan);
        boolean official =
                routes.stream().anyMatch(Route::hasLink) || !covered(plan).isEmpty();
        for (Endpoint end : List.of(source, target)) {
            if (!official && installation.isSwitchedOff(end.datum().code())) {
                String reason = end.datum().title() + " is switched off by " + Installation.DISABLE_PROPERTY + ".";
                return byStock(reason, null);
            }
        }
        boolean beyondStock = !routes.isEmpty()
                && (Layers.isAlways(routes.get(0))
                        || routes.get(0).has(Edge::needsEpoch)
                        || routes.get(0).has(Edge.Kind.MOTION));
        boolean stockMayServe = sound && !beyondStock && covered(plan).isEmpty();
        if (found.lacksEpoch()) {
            if (!request.planner().isLenient() && (official || !whole.isReal())) {
                throw new OperationNotFoundException("From " + source.datum().title() + " to "
                        + target.datum().title() + " the shift changes with time. " + Graph.ASK_FOR_EPOCH);
            }
            account.warnings.add("With no epoch, the ground's motion is ignored. " + Graph.ASK_FOR_EPOCH);
        }
        boolean inventsHeight = target.hasHeight() && !target.isEllipsoidal() && !source.hasHeight();
        boolean inFeet = (source.datum().isInFeet() || target.datum().isInFeet()) && !oneDatum;
        if ((inventsHeight && !official)
                || (stockMayServe && routes.isEmpty() && !plan.isSolid() && (!inFeet || whole.isReal()))) {
            return byStock(recognitions(plan), null);
        }
        if (stockMayServe && target.position() == null && whole.isReal()) {
            return byStock("GeoTools relates the two heights.", null);
        }
        return routes.isEmpty() ? withNoRoute(plan) : choose(plan, routes, stockMayServe, beyondStock);
    }

    /** Those that hold in the two CRSs' area. Another place's route is no answer, unless GeoTools has always given one. */
    private List<Route> inArea(Plan plan) {
        List<Route> all = Layers.usable(plan.routes());
        List<Route> routes = all.stream().filter(plan::mayTake).toList();
        List<Route> abroad = all.stream().filter(route -> !route.hasLink()).toList();
        return routes.isEmpty() && !abroad.isEmpty() && whole.isReal() ? abroad : routes;
    }

    /** GeoTools sees that two CRSs share a datum only if it reads both rightly. */
    private boolean isCoveredAndMisread(Plan plan) {
        return (Twins.isMisread(sourceCrs) || Twins.isMisread(targetCrs))
                && !covered(plan).isEmpty();
    }

    private Graph.Found routes(Plan plan, boolean oneDatum) throws FactoryException {
        DatumEnd from = plan.source().datum();
        DatumEnd to = plan.target().datum();
        boolean modelled = !plan.heights().models().isEmpty();
        if (plan.target().position() == null) {
            to = modelled ? from.modernEnd(installation) : from;
        }
        if (plan.source().mayBeUnnamedTwinOf(plan.target(), installation)
                || plan.target().mayBeUnnamedTwinOf(plan.source(), installation)) {
            account.warnings.add(
                    "One CRS names no known datum but could be on the other's, and a shift on one side only"
                            + " would move it by up to 200 m. So the position is left to GeoTools.");
            return new Graph.Found(List.of(), false);
        }
        // A height model needs the position on some datum that we know.
        return (oneDatum || from.equals(to)) && (from.isKnown() || !modelled)
                ? new Graph.Found(List.of(Route.NONE), false)
                : new Graph(request, from, to, installation::isAtHand, modelled).search(plan.area());
    }

    private Route named(List<Route> routes) throws FactoryException {
        Route route = routes.stream()
                .filter(each -> each.has(edge -> edge.operations().contains(request.operation())) && each.canRun())
                .min(Comparator.comparingInt(each -> each.count(edge -> edge.kind() != Edge.Kind.SAME)))
                .orElseThrow(this::notOnTheWay);
        return Route.of(route.edges().stream()
                .map(edge -> edge instanceof LinkEdge link ? link.alone() : edge)
                .toArray(Edge[]::new));
    }

    private OperationNotFoundException notOnTheWay() {
        return new OperationNotFoundException("EPSG:" + request.operation() + " is on no way from "
                + sourceCrs.getName().getCode() + " to " + targetCrs.getName().getCode() + ". "
                + catalogue
                        .serving(request.operation())
                        .filter(link -> !installation.isAtHand(link))
                        .map(installation::whyNot)
                        .orElse("The command explain lists those that are."));
    }

    /**
     * @param stockMayServe whether stock's operation for the whole pair could be returned
     * @param beyondStock whether the best route is one that GeoTools cannot match, so that it need not be asked
     */
    private Answer choose(Plan plan, List<Route> routes, boolean stockMayServe, boolean beyondStock)
            throws FactoryException {
        boolean linked = routes.stream().anyMatch(Route::hasLink);
        StockAnswer stock = stockMayServe && whole.isReal() ? new StockAnswer(plan, whole.operation()) : null;
        if (stock != null && !linked && (whole.isBeyond(routes) || !(request.byPlace() || plan.isSolid()))) {
            return byStock(
                    recognitions(plan),
                    request.byPlace()
                            ? null
                            : stock.routeAmong(routes).map(plan::by).orElse(null));
        }
        boolean stockMayLieBeneath =
                stock != null && !(sourceCrs instanceof CompoundCRS || targetCrs instanceof CompoundCRS);
        if (!request.byPlace() && linked) {
            Plan one = plan.by(oneFor(plan, routes));
            return ours(
                    one, null, stockMayLieBeneath && one.layers().get(0).route().hasLink() ? stock : null);
        }
        Plan layered = plan.with(new Layers(plan, stock).stack());
        if (stock != null && layered.layers().stream().allMatch(Plan.Layer::isStocks)) {
            return byStock(recognitions(plan) + " GeoTools' answer is right.", layered);
        }
        if (stockMayLieBeneath) {
            return ours(layered, null, layered.layers().stream().anyMatch(Plan.Layer::isStocks) ? stock : null);
        }
        boolean askedAlready =
                stockMayServe && plan.source().dimension() == 2 && plan.target().dimension() == 2;
        boolean nothingToAsk =
                beyondStock || routes.get(0).edges().isEmpty() || plan.target().position() == null;
        Plan chosen =
                askedAlready || nothingToAsk ? layered : asWithoutHeights(plan).orElse(layered);
        return ours(
                request.byPlace() || chosen.layers().size() == 1 ? chosen : plan.by(oneFor(plan, routes)), null, null);
    }

    /** The choice of 1.1: the route of the best kind that serves most of the pair's area. */
    private static Route oneFor(Plan plan, List<Route> routes) {
        Route first = routes.stream().filter(Route::hasLink).findFirst().orElse(routes.get(0));
        Function<Route, List<Edge>> official = route -> route.edges().stream()
                .filter(edge -> edge instanceof LinkEdge || edge.kind() == Edge.Kind.USER)
                .toList();
        List<Route> alike = routes.stream()
                .filter(route -> official.apply(route).equals(official.apply(first)))
                .toList();
        Route best = Route.bestFor(plan.area(), alike).orElse(first);
        return routes.subList(0, best.hasLink() ? routes.indexOf(best) : 0).stream()
                .filter(direct -> !direct.hasLink() && Areas.fits(direct.box(), plan.area()))
                .findFirst()
                .orElse(best);
    }

    /** The layers that the two geographic CRSs get, with stock's own shift in those where that is right. */
    private Optional<Plan> asWithoutHeights(Plan plan) throws FactoryException {
        Endpoint from = Endpoint.on(plan.source().datum());
        Endpoint to = Endpoint.on(plan.target().datum());
        StockSearch search = new StockSearch(request.stock(), from.crs(), to.crs());
        if (!search.isReal()) {
            return Optional.empty();
        }
        StockAnswer stock = new StockAnswer(
                new Plan(request, from, to, Heights.NONE, List.of(), plan.routes()), search.operation());
        boolean planar = !plan.source().isEllipsoidal() && !plan.target().isEllipsoidal();
        if (!planar && stock.routeAmong(plan.routes()).filter(Graph::isObjected).isPresent()) {
            // An operation that we would not choose is left to the planar pairs that have always had it.
            return Optional.empty();
        }
        boolean linked = plan.routes().stream().anyMatch(Route::hasLink);
        if (planar && !linked && (search.isBeyond(plan.routes()) || !request.byPlace())) {
            return Optional.of(plan.by(Route.of(search.edge(from, to))));
        }
        List<Plan.Layer> layers = new ArrayList<>();
        for (Plan.Layer layer : new Layers(plan, stock).stack()) {
            Route route = layer.isStocks() && planar && stock.isApproximate()
                    ? layer.route().runningAs(Route.of(search.edge(from, to)), request.epoch())
                    : layer.route();
            layers.add(new Plan.Layer(route, layer.territory(), false));
        }
        return Optional.of(plan.with(layers));
    }

    /** We see to the height or the projection, and GeoTools to the datum, if it will. */
    private Answer withNoRoute(Plan plan) throws FactoryException {
        boolean solid = plan.source().isEllipsoidal() || plan.target().isEllipsoidal();
        List<DatumEnd> datums = new ArrayList<>(List.of(plan.source().datum()));
        if (!plan.heights().models().isEmpty()
                && !plan.source().datum().isKnown()
                && !plan.target().datum().isKnown()) {
            datums.add(DatumEnd.of(Frame.WGS84));
        }
        if (plan.target().position() != null) {
            datums.add(plan.target().datum());
        }
        List<Edge> edges = new ArrayList<>();
        for (int k = 1; k < datums.size(); k++) {
            Endpoint from = Endpoint.on(datums.get(k - 1));
            Endpoint to = Endpoint.on(datums.get(k));
            StockSearch flat = new StockSearch(request.stock(), from.crs(), to.crs());
            Edge stocks = solid ? flat.solidEdge(from.datum(), to.datum()) : flat.edge(from, to);
            boolean omitted = Operations.omitsDatumShift(flat.operation());
            if (omitted) {
                account.noteOmittedShift(from.datum().title(), to.datum().title());
            }
            edges.add(
                    omitted && (from.datum().isInFeet() || to.datum().isInFeet())
                            ? Given.noShift(
                                    Edge.Kind.STATED, stocks.from(), stocks.to(), Double.NaN, "No shift is applied.")
                            : stocks);
        }
        return ours(plan.by(Route.of(edges.toArray(Edge[]::new))), recognitions(plan));
    }

    /** The names of the datums that make the pair official whatever its route is. */
    private Set<String> covered(Plan plan) {
        Set<String> titles = new LinkedHashSet<>();
        plan.heights().models().stream()
                .map(DatumShift::base)
                .forEach(link -> titles.add((link.kind() == Link.Kind.HEIGHT ? link.target() : link.source()).title()));
        boolean oneDatum = plan.source().datum().isSame(plan.target().datum());
        for (Endpoint end : List.of(plan.source(), plan.target())) {
            Stream.concat(
                            catalogue.linksOf(end.datum().code()).stream()
                                    .filter(link -> oneDatum
                                            && link.source().code()
                                                    == end.datum().code())
                                    .filter(link -> link.kind() == Link.Kind.OLD),
                            catalogue.linksOf(end.surface()).stream())
                    .filter(link -> link.isAlways() && installation.isEnabled(link))
                    .forEach(link -> titles.add((link.isVertical() ? link.target() : link.source()).title()));
        }
        return titles;
    }

    private static String recognitions(Plan plan) {
        return "No official route applies. Source: " + plan.source().datum().phrase() + ". Target: "
                + plan.target().datum().phrase() + ".";
    }

    private Answer ours(Plan plan, String reason) throws FactoryException {
        return ours(plan, reason, null);
    }

    /** @param beneath stock's operation, where some layers leave the result to it */
    private Answer ours(Plan plan, @Nullable String reason, @Nullable StockAnswer beneath) throws FactoryException {
        new Narrator(plan, account).describe();
        OperationBuilder builder = new OperationBuilder(plan, account);
        MathTransform transform = beneath == null
                ? builder.build()
                : builder.over(beneath.operation().getMathTransform());
        Set<String> titles = new LinkedHashSet<>();
        plan.layers().stream().flatMap(layer -> layer.route().edges().stream()).forEach(edge -> {
            if (edge instanceof LinkEdge link) {
                titles.add(link.link().source().title());
            } else if (edge.kind() == Edge.Kind.MOTION) {
                titles.add("the ground's motion");
            }
        });
        titles.addAll(covered(plan));
        boolean users = plan.layers().get(0).route().has(Edge.Kind.USER);
        By by = users ? By.USER : titles.isEmpty() ? By.US : By.OFFICIAL;
        String why =
                switch (by) {
                    case USER -> USER_DEFINED;
                    case OFFICIAL -> "Trigpoint covers " + String.join(" and ", titles) + ".";
                    default -> recognitions(plan) + " GeoTools has no answer, or none that is right everywhere.";
                };
        String name =
                sourceCrs.getName().getCode() + " to " + targetCrs.getName().getCode()
                        + (account.methods.isEmpty() ? "" : " (" + String.join(", ", account.methods) + ")");
        CoordinateOperation operation = Operations.create(account.properties(name), sourceCrs, targetCrs, transform);
        return new Answer(by, reason == null ? why : reason, operation, account, plan);
    }

    /** @param plan what its operation amounts to, if that is known */
    private Answer byStock(String reason, @Nullable Plan plan) throws FactoryException {
        if (request.operation() != 0) {
            throw notOnTheWay();
        }
        return said(whole.usesTwins() ? By.TWINS : By.STOCK, reason + whole.habits(), whole.operation(), plan);
    }

    private Answer said(By by, String reason, CoordinateOperation operation, @Nullable Plan plan) {
        return new Answer(by, reason, operation, account, plan);
    }
}
