package org.trigpoint.geotools;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.GeoTools;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Aside;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.HeightShift;
import org.trigpoint.national.Installation;
import org.trigpoint.national.VerticalReference;

/** What happens to a CRS pair, for {@link org.trigpoint.Explanation}. It is public for that class's sake only. */
public final class Inspector {
    private final Account account;
    private final String reason;
    private final String name;
    private final boolean official;
    private final List<Step> parts;
    private final int dimension;
    private final @Nullable VerticalReference vertical;

    /**
     * What one point met on its way.
     *
     * @param officialShare the least of the routes' shares; empty if it took no route of ours
     * @param heightAt the ETRS89 longitude and latitude at which a height model had a value for it, if one did
     */
    public record Trace(OptionalDouble officialShare, Optional<double[]> heightAt) {}

    private Inspector(
            Account account, String reason, String name, Verdict.@Nullable Official verdict, List<Step> parts) {
        this.account = account;
        this.reason = reason;
        this.name = name;
        this.official = verdict != null;
        this.parts = parts;
        this.dimension = verdict == null ? 0 : verdict.source().dimension();
        this.vertical = verdict == null
                ? null
                : verdict.target().vertical().or(verdict.source()::vertical).orElse(null);
    }

    public static Inspector of(CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        Installation installation = Installation.current();
        Planner planner = lenientPlanner();
        Account account = new Account();
        try {
            Verdict verdict = planner.decide(source, target, installation);
            if (verdict instanceof Verdict.Official plan) {
                OperationBuilder builder = new OperationBuilder(plan, planner, installation);
                account = builder.account();
                CoordinateOperation operation = builder.build();
                List<Step> parts = operation.getMathTransform() instanceof TrigpointTransform ours
                        ? ours.chain().steps()
                        : List.of();
                return new Inspector(account, plan.reason(), operation.getName().getCode(), plan, parts);
            }
            Inspector leftAlone = leftAlone(verdict, source, target);
            return verdict instanceof Verdict.InPieces && !leftAlone.name.isEmpty()
                    ? ofHorizontalPieces(source, target).orElse(leftAlone)
                    : leftAlone;
        } catch (FactoryException e) {
            account.limitAccuracy(Double.NaN);
            return new Inspector(account, "There is no transformation. " + e.getMessage(), "", null, List.of());
        }
    }

    private static Optional<Inspector> ofHorizontalPieces(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        CoordinateReferenceSystem from = CRS.getHorizontalCRS(source);
        CoordinateReferenceSystem to = CRS.getHorizontalCRS(target);
        return from == null || to == null || (from.equals(source) && to.equals(target))
                ? Optional.empty()
                : Optional.of(of(from, to));
    }

    private static Inspector leftAlone(
            Verdict verdict, CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        Account account = new Account();
        String name = "";
        try {
            CoordinateOperation operation =
                    new OfficialOperationFactory(lenientHints()).createOperation(source, target);
            account.noteGeoTools(operation);
            name = operation.getName().getCode().lines().findFirst().orElse("");
        } catch (FactoryException e) {
            account.limitAccuracy(Double.NaN);
            account.warnings.add("GeoTools has no transformation: " + e.getMessage());
        }
        return new Inspector(account, verdict.reason(), name, null, List.of());
    }

    private static Hints lenientHints() {
        Hints hints = GeoTools.getDefaultHints();
        hints.put(Hints.LENIENT_DATUM_SHIFT, true);
        return hints;
    }

    private static Planner lenientPlanner() {
        return new Planner(lenientHints());
    }

    public static MathTransform stockTransform(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        return lenientPlanner().stock().operation(source, target).getMathTransform();
    }

    public Trace trace(double... point) throws TransformException {
        if (official && point.length < dimension) {
            throw new IllegalArgumentException("The point has " + point.length + " ordinates, not " + dimension);
        }
        double[] p = Arrays.copyOf(point, Formula.STRIDE);
        p[2] = dimension > 2 ? p[2] : Double.NaN;
        double share = Double.POSITIVE_INFINITY;
        double[] heightAt = null;
        try {
            for (Step part : parts) {
                double[] before = p.clone();
                part.apply(p, 0);
                if (part.mapping() instanceof Overlay route) {
                    share = Math.min(share, route.officialShare(part.inverted() ? p.clone() : before, 0));
                } else if (part.mapping() instanceof HeightShift || part.mapping() instanceof Aside) {
                    heightAt = Double.isNaN(p[2]) ? null : Arrays.copyOf(p, 2);
                }
            }
        } catch (StepFailure e) {
            throw TrigpointTransform.unwrap(e);
        }
        return new Trace(share <= 1 ? OptionalDouble.of(share) : OptionalDouble.empty(), Optional.ofNullable(heightAt));
    }

    public boolean official() {
        return official;
    }

    /** Whether the user's own definition stands in for a route. */
    public boolean isUserDefined() {
        return account.methods.contains(Account.USER_DEFINED) || reason.startsWith(Planner.USER_DEFINED);
    }

    public String reason() {
        return reason;
    }

    public String name() {
        return name;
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

    /** The target's vertical datum if we cover it, else the source's. */
    public Optional<VerticalReference> vertical() {
        return Optional.ofNullable(vertical);
    }
}
