package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.referencing.operation.transform.LinearTransform1D;
import org.trigpoint.chain.Step;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.OverlayProvider;
import org.trigpoint.geotools.PlacesProvider;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.graph.Edge;
import org.trigpoint.link.Account;
import org.trigpoint.national.Installation;

/** Builds a plan's transform: from the source CRS onto its datum, by its layers to the target's, and into that CRS. */
public final class OperationBuilder {
    private final Plan plan;
    private final Installation installation;
    private final Endpoint source;
    private final Endpoint target;
    private final Account account;

    public OperationBuilder(Plan plan, Account account) {
        this.plan = plan;
        this.installation = plan.request().installation();
        this.source = plan.source();
        this.target = plan.target();
        this.account = account;
    }

    public MathTransform build() throws FactoryException {
        List<MathTransform> shift = shift();
        if (source.position() == null) {
            double[] zero = new double[Formula.STRIDE];
            Step.sequence(TransformSteps.of(shift)).apply(zero, 0);
            return LinearTransform1D.create(source.metresUp() / target.metresUp(), zero[2] / target.metresUp());
        }
        Endpoint.Formulas formulas = plan.request().corrects() ? Endpoint.Formulas.RIGHT : Endpoint.Formulas.RELEASED;
        boolean drops = source.isEllipsoidal() && !target.hasHeight();
        boolean used =
                plan.keepsHeight() || source.isGeocentric() || shift.stream().anyMatch(OperationBuilder::isSolid);
        // Steps that touch only z stand at the very ends, so as not to split a run of tiles.
        ChainBuilder steps = new ChainBuilder();
        addIf(used && source.hasHeight(), Axes.heightScale(source.metresUp()), steps);
        addIf(drops && !used, Axes.withoutHeight(), steps);
        steps.addAll(source.toLongitudeLatitude(formulas));
        boolean zeroLast = !target.isGeocentric()
                && !shift.isEmpty()
                && shift.get(shift.size() - 1).equals(Axes.withZeroHeight());
        steps.addAll(zeroLast ? shift.subList(0, shift.size() - 1) : shift);
        if (target.position() != null) {
            steps.addAll(target.fromLongitudeLatitude(formulas));
        }
        addIf(drops && used, Axes.withoutHeight(), steps);
        addIf(zeroLast, Axes.withZeroHeight(), steps);
        addIf(plan.keepsHeight() || target.isEllipsoidal(), Axes.heightScale(1 / target.metresUp()), steps);
        addIf(target.position() == null, Axes.heightAlone(), steps);
        return steps.build(source.dimension(), target.dimension(), installation);
    }

    private static boolean isSolid(MathTransform step) {
        return step.getSourceDimensions() == 3 || step.getTargetDimensions() == 3;
    }

    private static void addIf(boolean wanted, MathTransform step, ChainBuilder steps) throws FactoryException {
        if (wanted) {
            steps.add(step);
        }
    }

    /** From the source's datum to the target's. */
    public List<MathTransform> shift() throws FactoryException {
        List<List<MathTransform>> routes = new ArrayList<>();
        for (Plan.Layer layer : plan.layers()) {
            routes.add(new RouteSteps(plan, layer.route(), account).build());
        }
        boolean plain = plan.layers().stream().allMatch(layer -> roleOf(layer) == PlacesProvider.Role.OTHER);
        if (routes.size() == 1 || (plain && routes.stream().allMatch(List::isEmpty))) {
            return routes.get(0);
        }
        int dimension = routes.stream().flatMap(List::stream).anyMatch(OperationBuilder::isSolid) ? 3 : 2;
        List<PlacesProvider.Layer> layers = new ArrayList<>();
        for (Plan.Layer layer : plan.layers()) {
            layers.add(new PlacesProvider.Layer(
                    roleOf(layer),
                    layer.territory(),
                    ChainBuilder.of(routes.get(layers.size()), dimension, installation)));
        }
        return List.of(PlacesProvider.create(layers, isBackwards(), installation));
    }

    private PlacesProvider.Role roleOf(Plan.Layer layer) {
        if (layer.isStocks()) {
            return PlacesProvider.Role.STOCK;
        }
        return layer.route().hasLink() || layer.route().has(Edge.Kind.MOTION)
                ? PlacesProvider.Role.OFFICIAL
                : PlacesProvider.Role.OTHER;
    }

    private boolean isBackwards() {
        return target.position() != null && Graph.isBackwards(source.datum(), target.datum());
    }

    /**
     * The same, with stock's very bits wherever that is right, or wherever no grid has values. A pair and its reverse
     * blend on the same side, so that each is the other's inverse across a fade.
     */
    MathTransform over(MathTransform stock) throws FactoryException {
        MathTransform ours = build();
        if (isBackwards() && plan.request().byPlace() && source.dimension() == target.dimension()) {
            try {
                return OverlayProvider.create(ours.inverse(), stock.inverse(), installation)
                        .inverse();
            } catch (NoninvertibleTransformException oneWay) {
                return OverlayProvider.create(ours, stock, installation);
            }
        }
        return OverlayProvider.create(ours, stock, installation);
    }
}
