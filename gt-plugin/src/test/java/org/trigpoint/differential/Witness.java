package org.trigpoint.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.cs.AbstractCS;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.trigpoint.Trigpoint;
import org.trigpoint.chain.Gate;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.epsg.Hop;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.geotools.correction.Corrections;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Route;
import org.trigpoint.link.LinkEdge;
import org.trigpoint.method.OperationEntry;
import org.trigpoint.national.Installation;
import org.trigpoint.planning.Plan;
import org.trigpoint.planning.Plan.Layer;
import org.trigpoint.planning.Planner;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.Truth;

/**
 * Works out a request's result with PROJ's programs. We supply only which of EPSG's operations are to be run, and the
 * official routes, which the agencies' own points hold.
 */
final class Witness {
    /** PROJ reverses a Helmert transformation by its signs, and a layer's inverse is exact. */
    private static final double HELMERT_METRES = 0.03;

    /** Stock's right shift, beside a projection of ours, may be by Molodensky's approximation. */
    private static final double MOLODENSKY_METRES = 0.5;

    enum Verdict {
        AGREES,
        /** The point is in a fade, and the result is no further from each layer's than those are from each other. */
        BETWEEN_TWO,
        /** The installed PROJ is older than a code, or lacks a method. */
        CANNOT_SAY,
        DISAGREES
    }

    private final Request request;
    private final Ground ground;
    private String remark = "";

    Witness(Request request) throws Exception {
        this.request = request;
        this.ground = new Ground(request.targetCrs());
    }

    String remark() {
        return remark;
    }

    Verdict judge(double[] ours) throws Exception {
        Plan plan = new Planner(null)
                .lenient()
                .request(Installation.current())
                .answer(request.sourceCrs(), request.targetCrs())
                .plan();
        try {
            return plan == null ? judgeProjections(ours) : judge(plan, ours);
        } catch (Unknown e) {
            remark = e.getMessage();
            return Verdict.CANNOT_SAY;
        }
    }

    /** Where the datum is left to GeoTools, and only a projection is ours. */
    private Verdict judgeProjections(double[] ours) throws Exception {
        double[] place = onDatum(request.source(), request.sourceCrs(), request.point());
        CoordinateReferenceSystem from = Truth.datumOf(request.sourceCrs());
        CoordinateReferenceSystem to = Truth.datumOf(request.targetCrs());
        double[] shifted = Crs.apply(Trigpoint.stockTransform(from, to), inCrs("", from, place));
        double[] expected = inCrs(request.target(), request.targetCrs(), onDatum("", to, shifted));
        double metres = ground.metres(request.place(), expected, ours);
        remark = "With GeoTools' shift we are " + metres + " m off.";
        return metres <= MOLODENSKY_METRES ? Verdict.AGREES : Verdict.DISAGREES;
    }

    private Verdict judge(Plan plan, double[] ours) throws Exception {
        double[] place = onDatum(request.source(), request.sourceCrs(), request.point());
        List<double[]> results = new ArrayList<>();
        double tolerance = HELMERT_METRES;
        for (Layer layer : plan.layers()) {
            double weight = weight(layer, place);
            if (weight > 0) {
                boolean stocks = layer.isStocks() || layer.route().has(Edge.Kind.STOCK);
                tolerance = stocks ? MOLODENSKY_METRES : tolerance;
                results.add(inCrs(request.target(), request.targetCrs(), shifted(named(layer.route(), plan), place)));
                remark += layer.route() + " gives " + Arrays.toString(results.get(results.size() - 1)) + ". ";
            }
            if (weight == 1) {
                break;
            }
        }
        double spread = 0;
        double furthest = 0;
        for (double[] result : results) {
            furthest = Math.max(furthest, ground.metres(request.place(), result, ours));
            for (double[] other : results) {
                spread = Math.max(spread, ground.metres(request.place(), result, other));
            }
        }
        remark += "We are " + furthest + " m off.";
        if (!(furthest <= spread + tolerance)) {
            return Verdict.DISAGREES;
        }
        return results.size() == 1 ? Verdict.AGREES : Verdict.BETWEEN_TWO;
    }

    private static double weight(Layer layer, double[] place) throws Exception {
        List<Step> steps = layer.route().has(Edge::isPatchy)
                ? TransformSteps.of(layer.route().steps(false, OptionalDouble.empty()))
                : List.of();
        return Overlay.inTerritory(new Gate(layer.territory(), false), steps, List.of(), false)
                .weightAt(new double[] {place[0], place[1], Double.NaN}, 0);
    }

    /** A layer that runs stock's choice names that route first. */
    private static Route named(Route route, Plan plan) {
        return plan.routes().stream()
                .filter(other -> route.has(Edge.Kind.STOCK))
                .filter(other -> route.title().startsWith("GeoTools' choice, " + other.title() + ", which")
                        || route.title().startsWith(other.title() + ", by GeoTools"))
                .findFirst()
                .orElse(route);
    }

    private static double[] shifted(Route route, double[] place) throws Exception {
        double[] p = {place[0], place[1], Double.NaN};
        for (Edge edge : route.edges()) {
            if (edge instanceof Hop hop && !isNull(hop)) {
                p = byCode(hop, p);
            } else if (edge.kind() == Edge.Kind.STOCK || !(edge instanceof LinkEdge || isNull(edge))) {
                throw new Unknown("PROJ has no code for " + edge.title());
            } else {
                Step.sequence(TransformSteps.of(edge.steps(false, OptionalDouble.empty())))
                        .apply(p, 0);
            }
        }
        return p;
    }

    private static boolean isNull(Edge edge) throws Exception {
        return edge.steps(false, OptionalDouble.empty()).isEmpty();
    }

    /** Between longitudes from Greenwich and latitudes, whichever CRSs EPSG gives the operation. */
    private static double[] byCode(Hop hop, double[] p) throws Exception {
        OperationEntry entry = OperationEntry.of(hop.code()).orElseThrow();
        String from = String.valueOf(hop.reversed() ? entry.target() : entry.source());
        String to = String.valueOf(hop.reversed() ? entry.source() : entry.target());
        double[] input = Arrays.copyOf(inCrs(from, Crs.of(from), p), 3);
        double[] output = ask(
                () -> hop.reversed() ? Proj.inverseOperation(hop.code(), input) : Proj.operation(hop.code(), 0, input));
        double[] place = onDatum(to, Crs.of(to), output);
        return new double[] {place[0], place[1], Double.NaN};
    }

    private static double[] onDatum(String text, CoordinateReferenceSystem crs, double[] point) throws Exception {
        if (crs instanceof ProjectedCRS projected && isLeftToGeoTools(text, projected)) {
            return Crs.apply(
                    projected.getConversionFromBase().getMathTransform().inverse(), point[0], point[1]);
        }
        if (crs instanceof ProjectedCRS projected) {
            double[] ordered = Crs.apply(axes(crs, Crs.of(text)), point[0], point[1]);
            double[] base = ask(() -> Proj.convert(name(text), baseOf(projected), 2, ordered));
            return onDatum(text, Crs.of(baseOf(projected)), base);
        }
        if (crs instanceof GeocentricCRS) {
            return ask(() -> Proj.pipeline("+proj=pipeline +step +inv " + cart(crs), point));
        }
        double[] place =
                Crs.apply(Axes.toLongitudeLatitude(crs.getCoordinateSystem()).orElseThrow(), point[0], point[1]);
        place[0] += Ground.meridian(crs);
        return place;
    }

    private static double[] inCrs(String text, CoordinateReferenceSystem crs, double[] place) throws Exception {
        if (crs instanceof ProjectedCRS projected && isLeftToGeoTools(text, projected)) {
            return Crs.apply(projected.getConversionFromBase().getMathTransform(), place[0], place[1]);
        }
        if (crs instanceof ProjectedCRS projected) {
            double[] base = inCrs(text, Crs.of(baseOf(projected)), place);
            return Crs.apply(axes(Crs.of(text), crs), ask(() -> Proj.convert(baseOf(projected), name(text), 2, base)));
        }
        if (crs instanceof GeocentricCRS) {
            return ask(() -> Proj.pipeline(cart(crs), place[0], place[1], 0));
        }
        return Crs.apply(
                Axes.toLongitudeLatitude(crs.getCoordinateSystem())
                        .orElseThrow()
                        .inverse(),
                Math.IEEEremainder(place[0] - Ground.meridian(crs), 360),
                place[1]);
    }

    /** PROJ reads some of GeoTools' names for its projections as others. Where we change nothing, the datum is the question. */
    private static boolean isLeftToGeoTools(String text, ProjectedCRS crs) {
        return text.contains("[")
                && !text.matches(".*(Transverse.Mercator|Behrmann|Cylindrical.Equal.Area).*")
                && Corrections.of(crs).isEmpty();
    }

    private static MathTransform axes(CoordinateReferenceSystem from, CoordinateReferenceSystem to) throws Exception {
        return from.getCoordinateSystem().equals(to.getCoordinateSystem())
                ? IdentityTransform.create(2)
                : ProjectiveTransform.create(
                        AbstractCS.swapAndScaleAxis(from.getCoordinateSystem(), to.getCoordinateSystem()));
    }

    private static String cart(CoordinateReferenceSystem crs) {
        var ellipsoid = CRS.getEllipsoid(crs);
        return "+proj=cart +a=" + ellipsoid.getSemiMajorAxis() + " +b=" + ellipsoid.getSemiMinorAxis();
    }

    private static String name(String text) {
        // GeoTools' homolosine is the interrupted one, and Behrmann's parallel is always 30 degrees.
        return text.contains("[")
                ? text.replace("\"Goode_Homolosine", "\"Interrupted_Goode_Homolosine")
                        .replace("Lambert Cylindrical Equal Area (Spherical)", "Cylindrical_Equal_Area")
                        .replaceAll("Behrmann(.*_1\",)48.0", "Cylindrical_Equal_Area$1\\30")
                : "EPSG:" + text;
    }

    private static String baseOf(ProjectedCRS crs) {
        return "EPSG:" + crs.getBaseCRS().getIdentifiers().iterator().next().getCode();
    }

    private static final class Unknown extends Exception {
        Unknown(String message) {
            super(message);
        }
    }

    private static double[] ask(Callable<double[]> proj) throws Exception {
        try {
            double[] answer = proj.call();
            if (!Double.isFinite(answer[0] + answer[1])) {
                throw new Unknown("PROJ refuses the point");
            }
            return answer;
        } catch (AssertionError | NumberFormatException refused) {
            throw new Unknown(
                    String.valueOf(refused.getMessage()).lines().findFirst().orElse(""));
        }
    }
}
