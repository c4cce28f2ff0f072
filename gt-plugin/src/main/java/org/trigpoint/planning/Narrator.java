package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Link;
import org.trigpoint.endpoint.DatumEnd;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.epsg.Hop;
import org.trigpoint.geotools.correction.Corrections;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Route;
import org.trigpoint.link.Account;
import org.trigpoint.link.LinkEdge;
import org.trigpoint.link.LinkedShift;
import org.trigpoint.motion.MotionEdge;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Twins;

/** Says what a plan does, for its operation's remarks and for an explanation. */
record Narrator(Plan plan, Account account) {
    void describe() throws FactoryException {
        for (Endpoint end : List.of(plan.source(), plan.target())) {
            describe(end, plan.request(), account);
        }
        List<Plan.Layer> inArea = plan.layersInArea();
        if (plan.layers().size() > 1) {
            account.steps.add("The point's place chooses the route, with a fade between one and the next.");
        }
        Account elsewhere = new Account();
        for (Plan.Layer layer : plan.layers()) {
            boolean here = plan.layers().size() == 1 || inArea.stream().anyMatch(layer::isSame);
            boolean shown = here || layer.route().has(edge -> edge.isPatchy() || edge.kind() == Edge.Kind.STATED);
            describe(layer.route(), shown ? account : elsewhere);
            if (here) {
                account.limitAccuracy(layer.route().accuracy());
            }
        }
        Route bottom = plan.layers().get(plan.layers().size() - 1).route();
        if (plan.layers().size() == 1 && !Areas.isWorld(bottom.box()) && !bottom.hasLink()) {
            account.narrowTo(bottom.box());
            if (!Areas.fits(bottom.box(), plan.area())) {
                account.warnings.add("EPSG's " + bottom.title() + " holds in only part of the two CRSs' area.");
            }
        }
        if (bottom.edges().isEmpty()
                && Catalogue.get().isOld(plan.source().datum().code())) {
            account.steps.add("Both CRSs are on one datum, so the position is not shifted.");
        }
        describeHeights();
    }

    static String recognitions(Plan plan) {
        return "No official route applies. Source: " + plan.source().datum().phrase() + ". Target: "
                + plan.target().datum().phrase() + ".";
    }

    /** The names of all that makes a plan official. */
    static Set<String> official(Plan plan) {
        Set<String> titles = new LinkedHashSet<>();
        for (Plan.Layer layer : plan.layers()) {
            for (Edge edge : layer.route().edges()) {
                if (edge instanceof LinkEdge link) {
                    titles.add(link.link().source().title());
                } else if (edge.kind() == Edge.Kind.MOTION) {
                    titles.add("the ground's motion");
                }
            }
        }
        titles.addAll(covered(plan));
        return titles;
    }

    /** The names of the datums that make a pair official whatever its route is. */
    static Set<String> covered(Plan plan) {
        Set<String> titles = new LinkedHashSet<>();
        for (DatumShift model : plan.heights().models()) {
            Link link = model.base();
            titles.add((link.kind() == Link.Kind.HEIGHT ? link.target() : link.source()).title());
        }
        boolean oneDatum = plan.source().datum().isSame(plan.target().datum());
        for (Endpoint end : List.of(plan.source(), plan.target())) {
            int datum = end.datum().code();
            List<Link> links = new ArrayList<>(oneDatum ? Catalogue.get().linksFromOld(datum) : List.of());
            links.addAll(Catalogue.get().linksOf(end.surface()));
            for (Link link : links) {
                if (link.isAlways() && plan.request().installation().isEnabled(link)) {
                    titles.add((link.isVertical() ? link.target() : link.source()).title());
                }
            }
        }
        return titles;
    }

    /** What was made of a CRS, where that is more than reading its name. */
    static void describe(Endpoint end, Request request, Account account) {
        String name = end.crs().getName().getCode();
        if (end.datum().isKnown() && end.datum().hasTowgs84()) {
            account.steps.add(name + " is " + end.datum().phrase() + ".");
        }
        Twins.habits(end.crs()).forEach(habit -> account.steps.add(name + " is read as it was meant: " + habit + "."));
        if (request.corrects() && end.isCorrected()) {
            account.steps.add(name + " is projected by its definition, which GeoTools' formulas miss.");
        }
        if (end.position() instanceof ProjectedCRS projected) {
            Corrections.warning(projected).ifPresent(account.warnings::add);
        }
    }

    private void describe(Route route, Account into) throws FactoryException {
        for (Edge edge : route.edges()) {
            if (edge instanceof LinkEdge link) {
                new LinkedShift(plan.request().installation(), link.shift()).describe(into);
            } else if (edge instanceof MotionEdge motion) {
                motion.describe(plan.request().epoch(), into);
            } else if (edge instanceof Hop) {
                String when = edge.needsEpoch()
                        ? " at epoch " + plan.request().epoch().orElse(Double.NaN)
                        : "";
                into.steps.add(KnownDatum.titleOf(edge.from()) + " to " + KnownDatum.titleOf(edge.to()) + when
                        + ": by EPSG's " + edge.title() + (edge.area().isEmpty() ? "." : ", for " + edge.area() + "."));
                edge.objection().ifPresent(why -> into.warnings.add(edge.title() + " is not our choice. " + why));
                if (!route.hasLink() && !edge.area().isEmpty()) {
                    into.noteArea(edge.area(), edge.box());
                }
            } else if (edge.kind() != Edge.Kind.SAME || edge.accuracy() > 0) {
                boolean doubtful = edge.kind() == Edge.Kind.GAP || edge.title().endsWith(DatumEnd.ASSUMED);
                (doubtful ? into.warnings : into.steps).add(edge.title());
            }
        }
    }

    private void describeHeights() {
        Endpoint source = plan.source();
        Endpoint target = plan.target();
        if (!plan.keepsHeight() && source.dimension() != target.dimension()) {
            String missing = target.isEllipsoidal() ? "the ellipsoidal height is taken as 0." : "the height is NaN.";
            account.steps.add(
                    source.hasHeight() ? "The height is dropped." : "The source has no height, so " + missing);
        }
        if (plan.keepsHeight() && plan.heights().isNone() && !source.isEllipsoidal()) {
            account.steps.add("Both heights count from the same surface, so no model is needed.");
            Stream.of(source, target)
                    .filter(end -> source.surface() != target.surface())
                    .flatMap(end -> Catalogue.get().between(DatumShift.ELLIPSOID, end.surface()).stream())
                    .forEach(link -> account.limitHeightAccuracy(link.accuracy()));
        }
    }
}
