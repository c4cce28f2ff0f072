package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.transform.MolodenskiTransform;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Route;
import org.trigpoint.link.Account;
import org.trigpoint.place.Territory;

/**
 * Stock GeoTools' operation for a pair, and how far it is from our routes. It is judged by what it does at sample points,
 * since a wrong sign or unit does not show in its name.
 */
final class StockAnswer {
    /** Its geocentric formulas and its reversed parameters are within this of the exact ones. */
    private static final double HELMERT_METRES = 0.05;

    /** Molodensky's approximation of the right set counts as right. */
    private static final double MOLODENSKY_METRES = 0.5;

    private static final double CONVERSION_METRES = 0.001;
    private static final double SAMPLE_HEIGHT = 100;

    private final Plan plan;
    private final CoordinateOperation operation;
    private final Formula exit;
    private final List<Sample> samples = new ArrayList<>();
    private final Optional<Route> route;

    /** @param metres from a difference of the target's ordinates to metres on the ground */
    @SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
    private record Sample(double[] place, double[] onDatum, double[] result, double[] metres) {}

    /** @param plan with the operation's own two ends */
    StockAnswer(Plan plan, CoordinateOperation operation) throws FactoryException {
        this.plan = plan;
        this.operation = operation;
        Formula entry = formula(plan.source().toLongitudeLatitude(Endpoint.Formulas.STOCK));
        this.exit = formula(plan.target().fromLongitudeLatitude(Endpoint.Formulas.STOCK));
        Formula toSource = formula(plan.source().fromLongitudeLatitude(Endpoint.Formulas.STOCK));
        for (double[] place : Areas.lattice(plan.source().sampleAreaWith(plan.target()), 3)) {
            double[] input = moved(toSource, place[0], place[1], SAMPLE_HEIGHT);
            double[] result = run(input[0], input[1], input[2] / plan.source().metresUp());
            if (Double.isFinite(result[0] + result[1])) {
                samples.add(new Sample(place, moved(entry, input), result, metresOf(place)));
            }
        }
        this.route = routeAmong(plan.routes());
    }

    CoordinateOperation operation() {
        return operation;
    }

    private double[] run(double... input) {
        double[] result = new double[Formula.STRIDE];
        try {
            operation.getMathTransform().transform(input, 0, result, 0, 1);
            return result;
        } catch (TransformException | AssertionError | IllegalArgumentException refused) {
            return new double[] {Double.NaN, Double.NaN, Double.NaN};
        }
    }

    /** NaN where a step refuses. With assertions on, GeoTools' projections refuse far points by one. */
    private static double[] moved(Formula steps, double... point) {
        double[] p = point.clone();
        try {
            steps.apply(p, 0);
        } catch (StepFailure | AssertionError refused) {
            Arrays.fill(p, Double.NaN);
        }
        return p;
    }

    /** The inverse of the matrix that takes metres east and north to the target's first two ordinates. */
    private double[] metresOf(double[] place) {
        if (plan.target().isGeocentric()) {
            return new double[] {1, 0, 0, 1};
        }
        double degrees = 1 / Region.METRES_PER_DEGREE;
        double[] at = moved(exit, place[0], place[1], 0);
        double[] east = moved(exit, place[0] + degrees / Math.cos(Math.toRadians(place[1])), place[1], 0);
        double[] north = moved(exit, place[0], place[1] + degrees, 0);
        double[] m = {east[0] - at[0], north[0] - at[0], east[1] - at[1], north[1] - at[1]};
        double determinant = m[0] * m[3] - m[1] * m[2];
        return new double[] {m[3] / determinant, -m[1] / determinant, -m[2] / determinant, m[0] / determinant};
    }

    boolean isApproximate() {
        return TransformSteps.leaves(operation.getMathTransform()).stream()
                .anyMatch(MolodenskiTransform.class::isInstance);
    }

    /** The one of the plan's routes that it runs, wherever that holds. */
    Optional<Route> route() {
        return route;
    }

    private Optional<Route> routeAmong(List<Route> routes) throws FactoryException {
        double least = isApproximate() ? MOLODENSKY_METRES : HELMERT_METRES;
        Route nearest = null;
        for (Route route : routes) {
            if (route.hasLink() || route.count(Edge.Kind.EPSG) > 2 || !route.canRun()) {
                continue;
            }
            double metres = metresFrom(route, samples, least);
            if (metres < (route.edges().isEmpty() ? CONVERSION_METRES : least - CONVERSION_METRES)) {
                nearest = route;
                least = metres;
            }
            if (least < HELMERT_METRES / 5) {
                break;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The most by which it differs from a route, at its samples in a territory; infinite if it has none there. */
    double metresFrom(Route route, Territory territory) throws FactoryException {
        List<Sample> within = new ArrayList<>(samples);
        within.removeIf(sample -> territory.weight(sample.place[0], sample.place[1]) == 0);
        return metresFrom(route, within, Double.POSITIVE_INFINITY);
    }

    /** @param enough how far is of no more interest than further */
    private double metresFrom(Route route, List<Sample> among, double enough) throws FactoryException {
        Formula shift = onDatums(route);
        double most = among.isEmpty() ? Double.POSITIVE_INFINITY : 0;
        for (int k = 0; k < among.size() && most <= enough; k++) {
            Sample sample = among.get(k);
            double[] p = moved(exit, moved(shift, sample.onDatum));
            double x = p[0] - sample.result[0];
            double y = p[1] - sample.result[1];
            double z = plan.keepsHeight() || plan.target().isGeocentric()
                    ? p[2] - sample.result[2] * plan.target().metresUp()
                    : 0;
            double[] m = sample.metres;
            double metres = length(m[0] * x + m[1] * y, m[2] * x + m[3] * y, z);
            // At the antimeridian the two may be a turn apart, and there the sample tells nothing.
            most = Math.abs(sample.place[0]) > 179.9 && metres > 1e6 ? most : Math.max(most, metres);
        }
        return Double.isNaN(most) ? Double.POSITIVE_INFINITY : most;
    }

    /** By how much two routes differ at a longitude and a latitude. */
    ToDoubleFunction<double[]> metresBetween(Route one, Route other) throws FactoryException {
        Formula first = onDatums(one);
        Formula second = onDatums(other);
        return place -> {
            double[] p = moved(first, place[0], place[1], 0);
            double[] q = moved(second, place[0], place[1], 0);
            double east = Angles.wrap(p[0] - q[0]) * Math.cos(Math.toRadians(place[1]));
            double z = plan.isSolid() ? p[2] - q[2] : 0;
            return length(east * Region.METRES_PER_DEGREE, (p[1] - q[1]) * Region.METRES_PER_DEGREE, z);
        };
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    private Formula onDatums(Route route) throws FactoryException {
        return formula(new RouteSteps(plan, route, new Account()).build());
    }

    private static Formula formula(List<MathTransform> steps) {
        return Step.sequence(TransformSteps.of(steps));
    }
}
