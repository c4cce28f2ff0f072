package org.trigpoint.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.chain.Chain;
import org.trigpoint.chain.Gate;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Route;
import org.trigpoint.link.LinkEdge;
import org.trigpoint.place.Territory;
import org.trigpoint.planning.Plan;

/** Which of a plan's routes hold at a longitude and latitude on its source's datum, and which of them runs. */
public final class Choices {
    private final Plan plan;
    private final Map<Route, Overlay> overlays = new ConcurrentHashMap<>();

    /** A route, and how far its result is from that of the one that is taken. */
    public record Choice(Route route, boolean runs, double metresAway) {}

    Choices(Plan plan) {
        this.plan = plan;
    }

    /** Empty outside every territory, and where a national route has given way to its fallback. */
    Optional<Route> runningAt(double[] place) throws FactoryException {
        Route taken = takenAt(place);
        return holds(taken, place) ? Optional.of(taken) : Optional.empty();
    }

    Route takenAt(double[] place) throws FactoryException {
        for (Plan.Layer layer : plan.layers()) {
            if (layer.territory().weight(place[0], place[1]) >= 0.5
                    && (!layer.route().has(Edge::isPatchy) || hasValues(layer.route(), place))) {
                return layer.route();
            }
        }
        return plan.layers().get(plan.layers().size() - 1).route();
    }

    private boolean holds(Route route, double[] place) throws FactoryException {
        return route.territory().weight(place[0], place[1]) >= 0.5 && route.canRun() && hasValues(route, place);
    }

    private boolean hasValues(Route route, double[] place) throws FactoryException {
        if (!route.hasLink()) {
            return true;
        }
        double[] p = {place[0], place[1], Double.NaN};
        // A route that lacks its grid declares its fallback's accuracy, which holds in its own country.
        boolean byFallback = route.has(edge -> edge instanceof LinkEdge link && link.isFallbackAt(place[0], place[1]));
        return byFallback || overlay(route).officialShare(p, 0) >= 0.5;
    }

    private Overlay overlay(Route route) throws FactoryException {
        Overlay known = overlays.get(route);
        if (known == null) {
            known = Overlay.inTerritory(new Gate(Territory.box(Areas.WORLD), false), steps(route), List.of(), true);
            overlays.put(route, known);
        }
        return known;
    }

    private List<Step> steps(Route route) throws FactoryException {
        return TransformSteps.of(route.steps(false, plan.request().epoch()));
    }

    /** The one that runs comes first. Ways round by a third datum are left out, unless nothing else holds. */
    List<Choice> at(double[] place) throws FactoryException {
        Route taken = takenAt(place);
        List<Choice> choices = new ArrayList<>();
        Set<String> titles = new HashSet<>(List.of(key(taken)));
        if (!taken.edges().isEmpty() && holds(taken, place)) {
            choices.add(new Choice(taken, true, 0));
        }
        double[] result = moved(taken, place);
        for (Route route : plan.routes()) {
            boolean plain = !route.isRoundabout() || (taken.isRoundabout() && choices.size() < 10);
            boolean timely =
                    !route.has(Edge::needsEpoch) || plan.request().epoch().isPresent();
            if (plain && timely && holds(route, place) && titles.add(key(route))) {
                double[] other = moved(route, place);
                double east = Angles.wrap(other[0] - result[0]) * Math.cos(Math.toRadians(result[1]));
                choices.add(
                        new Choice(route, false, Math.hypot(east, other[1] - result[1]) * Region.METRES_PER_DEGREE));
            }
        }
        return choices;
    }

    /** A grid is listed once, however many ways lead on from it with no shift. */
    private String key(Route route) throws FactoryException {
        List<String> titles = new ArrayList<>();
        for (Edge edge : route.edges()) {
            if (!route.hasLink() || !edge.steps(false, plan.request().epoch()).isEmpty()) {
                titles.add(edge.title());
            }
        }
        return String.join(", ", titles);
    }

    private double[] moved(Route route, double[] place) throws FactoryException {
        double[] p = {place[0], place[1], Double.NaN};
        new Chain(steps(route)).applyRigorously(p);
        return p;
    }
}
