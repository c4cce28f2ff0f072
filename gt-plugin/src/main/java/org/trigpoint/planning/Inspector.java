package org.trigpoint.planning;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Link;
import org.trigpoint.chain.Aside;
import org.trigpoint.chain.Chain;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.HeightShift;
import org.trigpoint.national.Installation;
import org.trigpoint.national.Sides;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Twins;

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
    private Account account = new Account();
    private String reason = "";
    private @Nullable CoordinateOperation operation;
    private @Nullable Plan official;
    private volatile @Nullable List<Link> missing;
    private volatile @Nullable Chain toLongitudeLatitude;

    private Inspector(Installation installation, CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        this.installation = installation;
        this.source = source;
        this.target = target;
    }

    public static Inspector of(
            Planner planner, CoordinateReferenceSystem source, CoordinateReferenceSystem target, Whole whole) {
        Inspector inspector = new Inspector(Installation.current(), source, target);
        try {
            Request request = planner.request(inspector.installation);
            Verdict verdict = request.decide(source, target);
            inspector.reason = verdict.reason();
            if (verdict instanceof Verdict.Ours ours) {
                OperationBuilder builder = new OperationBuilder(ours.plan());
                inspector.account = builder.account();
                inspector.operation = builder.build();
                inspector.official = ours.official() ? ours.plan() : null;
                return inspector;
            }
            if (verdict instanceof Verdict.Made made) {
                inspector.account = made.account();
                inspector.operation = made.operation();
                return inspector;
            }
            inspector.leaveAlone(request, verdict, whole);
            CoordinateReferenceSystem from = CRS.getHorizontalCRS(source);
            CoordinateReferenceSystem to = CRS.getHorizontalCRS(target);
            boolean hasPieces = from != null && to != null && !(from.equals(source) && to.equals(target));
            return verdict instanceof Verdict.InPieces && inspector.operation != null && hasPieces
                    ? of(planner, from, to, whole)
                    : inspector;
        } catch (FactoryException e) {
            inspector.account.limitAccuracy(Double.NaN);
            inspector.reason = "There is no transformation. " + e.getMessage();
            return inspector;
        }
    }

    private void leaveAlone(Request request, Verdict verdict, Whole whole) {
        try {
            CoordinateOperation made = verdict instanceof Verdict.InPieces
                    ? whole.create(source, target)
                    : request.operation(verdict, source, target);
            account.noteGeoTools(made);
            operation = made;
        } catch (FactoryException e) {
            account.limitAccuracy(Double.NaN);
            account.warnings.add("GeoTools has no transformation: " + e.getMessage());
        }
    }

    /** The transform of a pair that is official and is more than a change of axes. */
    private Optional<TrigpointTransform> transform() {
        return official != null
                        && operation != null
                        && TrigpointTransform.bare(operation.getMathTransform()) instanceof TrigpointTransform ours
                ? Optional.of(ours)
                : Optional.empty();
    }

    private void requireOrdinates(double[] point) {
        int dimension = official == null ? 0 : official.source().dimension();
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
        if (transform.isEmpty() || official == null || official.heights().isEmpty()) {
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
        List<DatumShift> heights = official == null ? List.of() : official.heights();
        if (heights.isEmpty()) {
            return Optional.empty();
        }
        DatumShift last = heights.get(heights.size() - 1);
        return Optional.of((last.to() == DatumShift.ELLIPSOID ? heights.get(0) : last).base());
    }

    /** The name of the datum that {@link #heightModel} realises. */
    public Optional<String> heightDatum() {
        Plan plan = official;
        return heightModel().filter(link -> plan != null).map(link -> {
            int wanted =
                    (Objects.requireNonNull(plan).target().isEllipsoidal() ? plan.source() : plan.target()).surface();
            return (link.target().code() == wanted ? link.target() : link.source()).title();
        });
    }

    /** The links whose grids would improve the pair. */
    public List<Link> missing() {
        List<Link> known = missing;
        if (known == null) {
            try {
                known = isUserDefined() ? List.of() : MissingGrids.of(source, target, installation);
            } catch (FactoryException e) {
                // The reason already says what is wrong with the CRS.
                known = List.of();
            }
            missing = known;
        }
        return known;
    }

    /** Those of them whose area holds a point. */
    public List<Link> missingAt(double... point) throws TransformException {
        if (missing().isEmpty()) {
            return List.of();
        }
        double[] p = longitudeLatitude(point);
        return missing().stream()
                .filter(link -> Boxes.holds(link.box(), p[0], p[1]) && Sides.weight(link, p[0], p[1]) >= 0.5)
                .toList();
    }

    private double[] longitudeLatitude(double[] point) throws TransformException {
        Chain known = toLongitudeLatitude;
        try {
            if (known == null) {
                Endpoint end = Endpoint.of(source).orElseThrow();
                known = new Chain(TransformSteps.of(end.position() == null ? List.of() : end.toLongitudeLatitude()));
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
        return official != null;
    }

    /** Whether the user's own definition stands in for a route. */
    public boolean isUserDefined() {
        return account.methods.contains(Account.USER_DEFINED) || reason.startsWith(OfficialChoice.USER_DEFINED);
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
        List<SingleCRS> parts = source instanceof CompoundCRS || source instanceof SingleCRS
                ? DefaultCompoundCRS.getSingleCRS(source)
                : List.of();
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
