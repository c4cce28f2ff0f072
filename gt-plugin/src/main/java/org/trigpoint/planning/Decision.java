package org.trigpoint.planning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.endpoint.DatumEnd;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Route;
import org.trigpoint.link.Account;
import org.trigpoint.link.Heights;
import org.trigpoint.link.NamedOperation;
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
 *   <li>An operation that the user has named.
 *   <li>The {@link Graph}'s routes in the order of {@link Ranking}, as {@link Layers}. Stock's own operation is
 *       returned if it is right in every layer, lies beneath ours if it is right in some, and else is not used.
 *   <li>With no route in the two CRSs' area, GeoTools' shift or its refusal.
 * </ol>
 *
 * <p>GeoTools searches at most once, as {@link StockView} has it.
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
                : Heights.between(source, target, installation, installation::isAtHand, request.byPlace());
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
            Optional<Route> named = NamedOperation.among(found.routes(), request.operation());
            named = named.isPresent()
                    ? named
                    : NamedOperation.concatenated(
                            request.operation(),
                            source.datum().code(),
                            target.datum().code(),
                            installation);
            return ours(
                    plan.by(named.orElseThrow(this::notOnTheWay)), "You have named EPSG:" + request.operation() + ".");
        }
        List<Route> usable = Layers.usable(found.routes());
        List<Route> routes = usable.stream().filter(plan::mayTake).toList();
        boolean covered = !Narrator.covered(plan).isEmpty();
        boolean official = covered || routes.stream().anyMatch(Route::hasLink);
        for (Endpoint end : List.of(source, target)) {
            if (!official && installation.isSwitchedOff(end.datum().code())) {
                String reason = end.datum().title() + " is switched off by " + Installation.DISABLE_PROPERTY + ".";
                return byStock(reason, null);
            }
        }
        boolean inventsHeight = target.hasHeight() && !target.isEllipsoidal() && !source.hasHeight();
        boolean mayServe = (sound && !covered && plan.isWithinGeoTools(routes)) || (inventsHeight && !official);
        StockView stock = new StockView(plan, routes, mayServe ? whole : null);
        if (found.lacksEpoch()) {
            if (!request.planner().isLenient() && (official || !stock.isReal())) {
                throw new OperationNotFoundException("From " + source.datum().title() + " to "
                        + target.datum().title() + " the shift changes with time. " + Graph.ASK_FOR_EPOCH);
            }
            account.warnings.add("With no epoch, the ground's motion is ignored. " + Graph.ASK_FOR_EPOCH);
        }
        if (inventsHeight && !official) {
            return byStock(Narrator.recognitions(plan), null);
        }
        if (mayServe && target.position() == null && stock.isReal()) {
            return byStock("GeoTools relates the two heights.", null);
        }
        // Another place's route is no answer, unless GeoTools has always given one.
        List<Route> abroad = usable.stream().filter(route -> !route.hasLink()).toList();
        routes = routes.isEmpty() && !abroad.isEmpty() && stock.isReal() ? abroad : routes;
        if (routes.isEmpty()) {
            boolean inFeet =
                    (source.datum().isInFeet() || target.datum().isInFeet()) && !oneDatum && request.corrects();
            return mayServe && (!inFeet || stock.isReal())
                    ? byStock(Narrator.recognitions(plan), null)
                    : ours(plan.by(stock.route(account)), Narrator.recognitions(plan));
        }
        return request.byPlace() ? byPlace(plan, routes, stock) : asReleased(plan, routes, stock);
    }

    /** GeoTools sees that two CRSs share a datum only if it reads both rightly. */
    private boolean isCoveredAndMisread(Plan plan) {
        return (Twins.isMisread(sourceCrs) || Twins.isMisread(targetCrs))
                && !Narrator.covered(plan).isEmpty();
    }

    @SuppressWarnings("ReferenceEquality") // For a vertical CRS alone, the source's datum is both ends.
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
            return new Graph.Found(List.of(), false, false);
        }
        // A height model needs the position on some datum that we know.
        return (oneDatum || from == to) && (from.isKnown() || !modelled)
                ? new Graph.Found(List.of(Route.NONE), false, false)
                : request.planner().routes(from, to, plan, modelled);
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

    private Answer byPlace(Plan plan, List<Route> routes, StockView stock) throws FactoryException {
        if (Layers.isAlways(routes.get(0))
                && routes.get(0).holdsEverywhere()
                && routes.get(0).canRun()) {
            return ours(plan.by(routes.get(0)), null, null);
        }
        if (stock.isBeyond(routes)) {
            return stock.servesWhole()
                    ? byStock(Narrator.recognitions(plan), null)
                    : ours(plan.by(stock.route(account)), null, null);
        }
        Plan layered = plan.with(new Layers(plan, stock.answer()).stack());
        if (stock.servesWhole() && layered.layers().stream().allMatch(Plan.Layer::isStocks)) {
            return byStock(Narrator.recognitions(plan) + " GeoTools' answer is right.", layered);
        }
        return stock.mayLieBeneath() && layered.layers().stream().anyMatch(Plan.Layer::isStocks)
                ? ours(layered, null, whole.operation().getMathTransform())
                : ours(stock.inOurSteps(layered), null, null);
    }

    /** The choice of 1.1, of one route for the whole pair: a link, over GeoTools' own wherever it has one. */
    private Answer asReleased(Plan plan, List<Route> routes, StockView stock) throws FactoryException {
        Plan one = plan.by(Layers.oneFor(plan, routes));
        boolean linked = one.layers().get(0).route().hasLink();
        boolean mended = plan.mendsSolid();
        if (stock.servesWhole() && routes.stream().noneMatch(Route::hasLink) && !mended) {
            return byStock(
                    Narrator.recognitions(plan), stock.ownRoute().map(plan::by).orElse(null));
        }
        if (linked && stock.mayLieBeneath()) {
            return ours(one, null, whole.operation().getMathTransform());
        }
        StockView datums = new StockView(plan, routes, null);
        if (datums.answer() == null) {
            return ours(one, null, null);
        }
        Plan stocks = mended ? datums.ownRoute().map(plan::by).orElse(one) : plan.by(datums.route(account));
        return linked ? ours(one, null, new OperationBuilder(stocks, new Account()).build()) : ours(stocks, null, null);
    }

    private Answer ours(Plan plan, String reason) throws FactoryException {
        return ours(plan, reason, null);
    }

    /** @param beneath stock's transform, where some layers leave the result to it */
    private Answer ours(Plan plan, @Nullable String reason, @Nullable MathTransform beneath) throws FactoryException {
        new Narrator(plan, account).describe();
        OperationBuilder builder = new OperationBuilder(plan, account);
        MathTransform transform = beneath == null ? builder.build() : builder.over(beneath);
        Set<String> titles = Narrator.official(plan);
        boolean users = plan.layers().get(0).route().has(Edge.Kind.USER);
        By by = users ? By.USER : titles.isEmpty() ? By.US : By.OFFICIAL;
        String why =
                switch (by) {
                    case USER -> USER_DEFINED;
                    case OFFICIAL -> "Trigpoint covers " + String.join(" and ", titles) + ".";
                    default ->
                        Narrator.recognitions(plan) + " GeoTools has no answer, or none that is right everywhere.";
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
