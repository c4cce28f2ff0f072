package org.trigpoint.explain;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Link;
import org.trigpoint.chain.Aside;
import org.trigpoint.chain.Chain;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Route;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.link.Account;
import org.trigpoint.link.LinkEdge;
import org.trigpoint.motion.MotionEdge;
import org.trigpoint.motion.Motions;
import org.trigpoint.national.HeightShift;
import org.trigpoint.national.Installation;
import org.trigpoint.planning.Answer;
import org.trigpoint.planning.OperationBuilder;
import org.trigpoint.planning.Plan;
import org.trigpoint.planning.Planner;
import org.trigpoint.planning.Request;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Twins;
import org.trigpoint.stock.Operations;

/** What happens to a CRS pair, for {@link org.trigpoint.Explanation}. */
public final class Inspector {
    /** Makes the operation for a pair that GeoTools takes apart. */
    @FunctionalInterface
    public interface Whole {
        CoordinateOperation create(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
                throws FactoryException;
    }

    private final Installation installation;
    private final CoordinateReferenceSystem source;
    private final CoordinateReferenceSystem target;
    private final Request request;
    private Account account = new Account();
    private String reason = "";
    private Answer.By by = Answer.By.STOCK;
    private @Nullable CoordinateOperation operation;
    private @Nullable Plan plan;
    private @Nullable Choices choices;
    private List<MotionEdge> idle = List.of();
    private volatile @Nullable List<Link> missing;
    private volatile @Nullable Chain toLongitudeLatitude;

    private Inspector(Request request, CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        this.request = request;
        this.installation = request.installation();
        this.source = source;
        this.target = target;
    }

    /** By the operation of EPSG's whose code is named, or by the usual choice if that is 0. */
    public static Inspector of(
            Planner planner,
            CoordinateReferenceSystem source,
            CoordinateReferenceSystem target,
            int named,
            Whole whole) {
        Installation installation = Installation.current();
        Inspector inspector = new Inspector(
                new Request(planner, installation, OptionalDouble.empty(), true, true, 0), source, target);
        try {
            inspector = new Inspector(planner.request(installation).naming(named), source, target);
            Answer answer = inspector.request.answer(source, target);
            if (answer.by() != Answer.By.PIECES) {
                inspector.read(answer);
                return inspector;
            }
            CoordinateOperation made = whole.create(source, target);
            CoordinateReferenceSystem from = CRS.getHorizontalCRS(source);
            CoordinateReferenceSystem to = CRS.getHorizontalCRS(target);
            if (from != null && to != null && !(from.equals(source) && to.equals(target))) {
                return of(planner, from, to, named, whole);
            }
            inspector.read(new Answer(Answer.By.PIECES, answer.reason(), made, answer.account(), null));
        } catch (FactoryException e) {
            inspector.account.limitAccuracy(Double.NaN);
            inspector.reason = "There is no transformation. " + e.getMessage();
        }
        return inspector;
    }

    private void read(Answer answer) throws FactoryException {
        CoordinateOperation made = Objects.requireNonNull(answer.operation());
        Plan known = answer.plan();
        account = answer.account();
        reason = answer.reason();
        by = answer.by();
        operation = made;
        plan = known;
        choices = known == null ? null : new Choices(known);
        if (known == null) {
            account.limitAccuracy(made instanceof Conversion ? 0 : Operations.statedAccuracy(made));
            if (Operations.omitsDatumShift(made)) {
                account.noteOmittedShift(
                        source.getName().getCode(), target.getName().getCode());
            }
        } else if (by == Answer.By.STOCK || by == Answer.By.TWINS) {
            known.describe(account);
        }
        idle = idleMotions();
        idle.forEach(edge -> edge.describeAbsence(request.epoch(), account));
    }

    /** The models of the ground's motion that would serve the pair, but lack their files or an epoch. */
    private List<MotionEdge> idleMotions() throws FactoryException {
        Endpoint from = Endpoint.of(source).orElse(null);
        Endpoint to = Endpoint.of(target).orElse(null);
        return from == null || to == null || from.position() == null || to.position() == null || isUserDefined()
                ? List.of()
                : new Motions(from.datum().code(), to.datum().code(), from.horizontalAreaWith(to), installation)
                        .idle(request.epoch());
    }

    private List<MotionEdge> idleAt(double[] point) throws TransformException {
        if (idle.isEmpty()) {
            return idle;
        }
        double[] p = longitudeLatitude(point);
        return idle.stream()
                .filter(edge -> edge.territory().weight(p[0], p[1]) >= 0.5)
                .toList();
    }

    /** In metres, of the operation that runs at a point; NaN if none holds there, or it states no accuracy. */
    public double accuracyAt(double... point) throws TransformException {
        if (isOutside(point) || losesHeight(point)) {
            return Double.NaN;
        }
        double metres = choices == null
                ? account.accuracy().orElse(Double.NaN)
                : Math.max(runningAt(point).map(Route::accuracy).orElse(Double.NaN), account.heightAccuracy());
        for (MotionEdge edge : idleAt(point)) {
            metres = edge.accuracyWithout(metres, request.epoch());
        }
        return metres;
    }

    public boolean isOutside(double... point) throws TransformException {
        if (choices != null) {
            return runningAt(point).isEmpty();
        }
        double[] place = longitudeLatitude(point);
        return operation != null
                && !account.accuracy().equals(OptionalDouble.of(0))
                && Areas.of(operation.getDomainOfValidity())
                        .filter(box -> !Boxes.holds(box, place[0], place[1]))
                        .isPresent();
    }

    private Optional<Route> runningAt(double[] point) throws TransformException {
        try {
            return Objects.requireNonNull(choices).runningAt(longitudeLatitude(point));
        } catch (FactoryException e) {
            throw new TransformException(e.getMessage(), e);
        }
    }

    public List<Choices.Choice> choicesAt(double... point) throws TransformException {
        Choices known = choices;
        try {
            return known == null ? List.of() : known.at(longitudeLatitude(point));
        } catch (FactoryException e) {
            throw new TransformException(e.getMessage(), e);
        } catch (StepFailure | UncheckedIOException e) {
            throw TrigpointTransform.unwrap(e);
        }
    }

    /** Those of the one route that a point takes, where the place chooses. */
    public List<String> stepsAt(double... point) throws TransformException {
        if (plan == null || choices == null || plan.layers().size() == 1) {
            return steps();
        }
        try {
            Plan here = plan.by(choices.takenAt(longitudeLatitude(point)));
            Account said = new Account();
            here.describe(said);
            new OperationBuilder(here, said).shift();
            return List.copyOf(said.steps);
        } catch (FactoryException e) {
            throw new TransformException(e.getMessage(), e);
        }
    }

    /** The lenient transform of the pair with 1.1's choices. */
    public MathTransform earlierTransform() throws FactoryException {
        CoordinateOperation earlier =
                request.asReleased().answer(source, target).operation();
        return (earlier == null ? request.planner().stock().operation(source, target) : earlier).getMathTransform();
    }

    /** Whether a point has a height, and no model or offset has one for it. */
    public boolean losesHeight(double... point) throws TransformException {
        requireOrdinates(point);
        if (plan == null
                || operation == null
                || plan.heights().isNone()
                || point.length < 3
                || Double.isNaN(point[2])) {
            return false;
        }
        MathTransform transform = operation.getMathTransform();
        double[] result = new double[transform.getTargetDimensions()];
        transform.transform(point, 0, result, 0, 1);
        return Double.isNaN(result[result.length - 1]);
    }

    /** The transform of a pair that is official and is more than a change of axes. */
    private Optional<TrigpointTransform> transform() {
        return official()
                        && operation != null
                        && TrigpointTransform.bare(operation.getMathTransform()) instanceof TrigpointTransform ours
                ? Optional.of(ours)
                : Optional.empty();
    }

    private void requireOrdinates(double[] point) {
        int dimension = plan == null || !official() ? 0 : plan.source().dimension();
        if (point.length < dimension) {
            throw new IllegalArgumentException("The point has " + point.length + " ordinates, not " + dimension);
        }
    }

    /** 1 where a point's position is official, and 0 where it is a fallback. NaN if it takes no link. */
    public double officialShare(double... point) throws TransformException {
        requireOrdinates(point);
        Optional<TrigpointTransform> transform = transform();
        return transform.isPresent() ? transform.get().officialShare(point) : Double.NaN;
    }

    /** The longitude and latitude at which a height model had a value for a point, if one did. */
    public Optional<double[]> heightAt(double... point) throws TransformException {
        requireOrdinates(point);
        Optional<TrigpointTransform> transform = transform();
        if (transform.isEmpty() || heightModel().isEmpty()) {
            return Optional.empty();
        }
        double[] p = Arrays.copyOf(point, Formula.STRIDE);
        double[] heightAt = null;
        try {
            for (Step step : transform.get().chain().steps()) {
                step.apply(p, 0);
                if (step.mapping() instanceof HeightShift || step.mapping() instanceof Aside) {
                    heightAt = Arrays.copyOf(p, 2);
                }
            }
        } catch (StepFailure | UncheckedIOException e) {
            throw TrigpointTransform.unwrap(e);
        }
        double[] at = heightAt == null ? longitudeLatitude(point) : heightAt;
        return Double.isNaN(p[target.getCoordinateSystem().getDimension() == 1 ? 0 : 2])
                ? Optional.empty()
                : Optional.of(at);
    }

    /** The model link of the target's vertical datum if one is used for it, else of the source's. */
    public Optional<Link> heightModel() {
        List<DatumShift> heights = plan == null ? List.of() : plan.heights().models();
        if (heights.isEmpty()) {
            return Optional.empty();
        }
        DatumShift last = heights.get(heights.size() - 1);
        return Optional.of((last.to() == DatumShift.ELLIPSOID ? heights.get(0) : last).base());
    }

    /** The name of the datum that {@link #heightModel} realises. */
    public Optional<String> heightDatum() {
        return heightModel().filter(link -> plan != null).map(link -> {
            int wanted =
                    (Objects.requireNonNull(plan).target().isEllipsoidal() ? plan.source() : plan.target()).surface();
            return (link.target().code() == wanted ? link.target() : link.source()).title();
        });
    }

    /** The grids that would improve the pair. */
    public List<KnownGrid> missingGrids() {
        return gridsOf(missing(), idle);
    }

    /** Those of them whose area holds a point. */
    public List<KnownGrid> missingGridsAt(double... point) throws TransformException {
        return gridsOf(missingAt(point), idleAt(point));
    }

    private List<KnownGrid> gridsOf(List<Link> links, List<MotionEdge> motions) {
        return Stream.concat(
                        links.stream().flatMap(link -> MissingGrids.grids(link, installation).stream()),
                        motions.stream().flatMap(edge -> edge.missing().stream()))
                .distinct()
                .toList();
    }

    private List<Link> missing() {
        List<Link> known = missing;
        if (known == null) {
            try {
                known = isUserDefined() ? List.of() : MissingGrids.of(source, target, request);
            } catch (FactoryException e) {
                // The reason already says what is wrong with the CRS.
                known = List.of();
            }
            missing = known;
        }
        return known;
    }

    private List<Link> missingAt(double... point) throws TransformException {
        if (missing().isEmpty()) {
            return List.of();
        }
        double[] p = longitudeLatitude(point);
        return missing().stream()
                .filter(link -> Boxes.holds(link.box(), p[0], p[1])
                        && LinkEdge.territoryOf(link).weight(p[0], p[1]) >= 0.5)
                .toList();
    }

    private double[] longitudeLatitude(double[] point) throws TransformException {
        Chain known = toLongitudeLatitude;
        try {
            if (known == null) {
                Endpoint end = Endpoint.of(source).orElse(null);
                known = new Chain(TransformSteps.of(
                        end == null || end.position() == null
                                ? List.of()
                                : end.toLongitudeLatitude(Endpoint.Formulas.RIGHT)));
                toLongitudeLatitude = known;
            }
            double[] p = Arrays.copyOf(point, Formula.STRIDE);
            known.applyRigorously(p);
            return p;
        } catch (FactoryException e) {
            throw new TransformException(e.getMessage(), e);
        } catch (StepFailure e) {
            throw TrigpointTransform.unwrap(e);
        }
    }

    public Installation installation() {
        return installation;
    }

    public boolean official() {
        return by == Answer.By.OFFICIAL
                || (by == Answer.By.USER
                        && plan != null
                        && plan.layers().get(0).route().hasLink());
    }

    /** Whether the user's own definition stands in for a route. */
    public boolean isUserDefined() {
        return by == Answer.By.USER;
    }

    public String reason() {
        return reason;
    }

    /** Empty if there is no operation. */
    public String name() {
        return operation == null
                ? ""
                : operation.getName().getCode().lines().findFirst().orElse("");
    }

    /** How the source CRS's datums were recognised. */
    public String sourceRecognition() {
        List<SingleCRS> parts = Endpoint.partsOf(source);
        return Stream.concat(parts.stream().map(part -> Recognition.of(part).phrase()), Twins.habits(source).stream())
                .collect(Collectors.joining("; "));
    }

    public List<String> steps() {
        return List.copyOf(account.steps);
    }

    public List<KnownGrid> grids() {
        return List.copyOf(account.grids);
    }

    public OptionalDouble accuracy() {
        return account.accuracy();
    }

    public String area() {
        return account.area();
    }

    public List<String> warnings() {
        return List.copyOf(account.warnings);
    }
}
