package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.catalogue.Link;
import org.trigpoint.endpoint.DatumEnd;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.epsg.Database;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Route;
import org.trigpoint.link.Account;
import org.trigpoint.link.HeightShifts;
import org.trigpoint.link.LinkEdge;
import org.trigpoint.national.Installation;
import org.trigpoint.national.Procedure;
import org.trigpoint.national.Procedures;
import org.trigpoint.recognition.KnownDatum;

/**
 * One route as steps from the source's datum to the target's, on degrees east of Greenwich, degrees north and metres up,
 * with heights converted at one of the datums on the way.
 */
final class RouteSteps {
    private final Catalogue catalogue = Catalogue.get();
    private final Plan plan;
    private final Installation installation;
    private final Endpoint source;
    private final Endpoint target;
    private final Route route;

    /** Without those that only take one datum for another. */
    private final List<Edge> edges;

    private final Account account;
    private final List<MathTransform> steps = new ArrayList<>();

    /** The index of the datum on which heights are converted. */
    private final int heightsAt;

    RouteSteps(Plan plan, Route route, Account account) {
        this.plan = plan;
        this.installation = plan.request().installation();
        this.source = plan.source();
        this.target = plan.target();
        this.route = route;
        this.edges = route.edges().stream()
                .filter(edge -> edge.kind() != Edge.Kind.SAME)
                .toList();
        this.account = account;
        this.heightsAt = heightsAt();
    }

    /** The datum before the edge with this index. The last is the target's. */
    private int datumAt(int index) {
        if (index == 0) {
            return source.datum().code();
        }
        int reached = edges.get(index - 1).to();
        if (index == edges.size() && target.position() != null) {
            return target.datum().code();
        }
        return catalogue.frameOf(reached) == Frame.ETRS89 ? Frame.ETRS89 : reached;
    }

    /** A modern frame, best one that a model is on, and of those the nearest to an end with ellipsoidal heights. */
    private int heightsAt() {
        if (!source.hasHeight()) {
            return 0;
        }
        Set<Integer> frames = plan.heights().models().stream()
                .flatMap(shift -> shift.links().stream())
                .map(link -> catalogue.frameOf(link.source().code()))
                .collect(Collectors.toSet());
        boolean timed = route.has(Edge::needsEpoch);
        return IntStream.rangeClosed(0, edges.size())
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(k -> datumAt(k) < 0)
                        .thenComparing(k -> catalogue.isOld(datumAt(k)))
                        .thenComparing(k -> !frames.contains(catalogue.frameOf(datumAt(k))))
                        .thenComparing(k -> timed && Database.get().isDynamic(datumAt(k)))
                        .thenComparing(k -> target.isEllipsoidal() ? -k : k))
                .orElseThrow();
    }

    List<MathTransform> build() throws FactoryException {
        // A height that the source lacks is 0 after the last link, and is shifted from there as GeoTools would have it.
        int afterLinks = edges.size();
        while (afterLinks > 0 && edges.get(afterLinks - 1).shiftsHeight()) {
            afterLinks--;
        }
        boolean addsHeight = target.isEllipsoidal() && !source.hasHeight();
        for (int k = 0; k <= edges.size(); k++) {
            if (source.hasHeight()) {
                addHeightsAt(k);
            } else if (addsHeight && k == afterLinks) {
                steps.add(Axes.withZeroHeight());
            }
            if (k < edges.size()) {
                addEdge(k, addsHeight ? k >= afterLinks : isEllipsoidalAcross(k) || isEllipsoidalUpTo(k));
            }
        }
        return steps;
    }

    private void addEdge(int k, boolean solid) throws FactoryException {
        Edge edge = edges.get(k);
        if (edge.needsEpoch() && plan.request().epoch().isEmpty()) {
            throw new OperationNotFoundException(edge.title() + " changes with time. " + Graph.ASK_FOR_EPOCH);
        }
        steps.addAll(edge.steps(solid, plan.request().epoch()));
        if (isEllipsoidalAcross(k) && edge.kind() == Edge.Kind.EPSG && !edge.shiftsHeight()) {
            account.warnings.add(edge.title() + " has no shift for the ellipsoidal height, which is left as it is.");
        }
    }

    /** Whether z is an ellipsoidal height, and is wanted, while the edge with this index runs. */
    private boolean isEllipsoidalAcross(int k) {
        return plan.keepsHeight() && (k < heightsAt ? source : target).isEllipsoidal();
    }

    /** Whether z is still a true ellipsoidal height at this datum, though it is not wanted at the end. */
    private boolean isEllipsoidalUpTo(int k) {
        return source.isEllipsoidal()
                && !target.hasHeight()
                && edges.subList(0, k).stream().allMatch(Edge::shiftsHeight);
    }

    /** What happens to z on the datum with this index. For a link, that is on the side of its modern end. */
    private void addHeightsAt(int k) throws FactoryException {
        Optional<Edge> arrived = planarAt(k - 1, false);
        Optional<Edge> leaving = planarAt(k, true);
        List<MathTransform> models = k == heightsAt
                ? plan.heights().steps(datumAt(k), source.areaWith(target), installation, account)
                : List.of();
        int upToEllipsoid = k == heightsAt ? plan.heights().upToEllipsoid() : 0;
        boolean ellipsoidal = upToEllipsoid > 0
                || (k <= heightsAt && plan.keepsHeight() && source.isEllipsoidal())
                || isEllipsoidalAcross(k)
                || (source.isEllipsoidal() && edges.subList(0, k).stream().allMatch(Edge::shiftsHeight));
        if (arrived.isPresent() && isEllipsoidalAcross(k - 1)) {
            steps.add(ChainBuilder.inverse(
                    ellipsoid(arrived.get().to(), arrived.get().from(), false)));
        }
        steps.addAll(models.subList(0, upToEllipsoid));
        addHeightEffect(arrived, ellipsoidal, false);
        addHeightEffect(leaving, ellipsoidal, true);
        steps.addAll(models.subList(upToEllipsoid, models.size()));
        if (leaving.isPresent() && isEllipsoidalAcross(k)) {
            steps.add(ellipsoid(leaving.get().from(), leaving.get().to(), true));
        }
    }

    /** A link or a user's definition, which moves the position alone, if it runs in this direction. */
    private Optional<Edge> planarAt(int k, boolean fromModernEnd) {
        return k < 0 || k >= edges.size()
                ? Optional.empty()
                : Optional.of(edges.get(k))
                        .filter(edge -> edge instanceof LinkEdge link
                                ? link.shift().reversed() == fromModernEnd
                                : edge.kind() == Edge.Kind.USER
                                        && fromModernEnd
                                                == Graph.isBackwards(DatumEnd.of(edge.from()), DatumEnd.of(edge.to())));
    }

    private MathTransform ellipsoid(int modern, int old, boolean towardsOld) throws FactoryException {
        String own = "the " + KnownDatum.titleOf(old) + " ellipsoid";
        String other = "the " + KnownDatum.titleOf(modern) + " ellipsoid";
        account.steps.add("Height from " + (towardsOld ? other + " to " + own : own + " to " + other)
                + ": by the Helmert transformation, unless the grid has a shift for it.");
        return new HeightShifts(installation, modern).aboveEllipsoidOf(old);
    }

    private void addHeightEffect(Optional<Edge> edge, boolean ellipsoidal, boolean reversed) throws FactoryException {
        Optional<Procedure.HeightEffect> effect = edge.flatMap(
                        known -> known instanceof LinkEdge link ? Optional.of(link.link()) : Optional.empty())
                .filter(Link::isAlways)
                .flatMap(link -> Procedures.of(link).heightEffect(link, installation));
        if (effect.isEmpty()) {
            return;
        }
        MathTransformFactory factory = ReferencingFactoryFinder.getMathTransformFactory(null);
        ParameterValueGroup values = factory.getDefaultParameters(effect.get().method());
        values.parameter(Procedure.HeightEffect.DATUM_HEIGHT)
                .setValue(ellipsoidal ? 0 : effect.get().typicalGeoidHeight());
        MathTransform step = factory.createParameterizedTransform(values);
        steps.add(reversed ? ChainBuilder.inverse(step) : step);
        account.steps.add(effect.get().description());
    }
}
