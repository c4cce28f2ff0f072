package org.trigpoint.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.catalogue.Link;
import org.trigpoint.catalogue.Paths;
import org.trigpoint.epsg.Database;
import org.trigpoint.geodesy.Region;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Given;
import org.trigpoint.graph.Network;
import org.trigpoint.graph.Route;
import org.trigpoint.graph.Search;
import org.trigpoint.national.Installation;

/**
 * EPSG's one route between two datums for a whole area, where the place does not choose: beneath a link that 1.1 stored,
 * and on the side, to look a height up.
 */
final class OneRoute {
    private OneRoute() {}

    /** Empty if there is none. Between frames of one family it is a single operation that holds in nearly all the area. */
    static Optional<Route> between(int from, int to, Region area, Installation installation, boolean timed) {
        Catalogue catalogue = Catalogue.get();
        boolean family = isOneFamily(from, to);
        Paths paths = new Paths(catalogue, installation::isAtHand);
        List<Network> networks = new ArrayList<>(List.of(Database.get().network()));
        if (from == Frame.ETRS89 || to == Frame.ETRS89) {
            double metres = catalogue.frame(Frame.WGS84).map(Frame::accuracy).orElse(0.0);
            networks.add(new Network(List.of(Given.noShift(Edge.Kind.SAME, Frame.WGS84, Frame.ETRS89, metres, ""))));
        }
        List<Route> routes = new ArrayList<>(Search.routes(
                from,
                to,
                networks,
                family ? 1 : Search.MOST_OPERATIONS,
                (route, edge) -> edge.objection().isEmpty()
                        && (timed || !edge.needsEpoch())
                        && Areas.common(edge.box(), area).isPresent()
                        && (edge.to() == to
                                || (!family
                                        && paths.toModernEnd(edge.to(), DatumShift.UNKNOWN)
                                                .isEmpty()))));
        routes.removeIf(route -> route.has(Edge::needsEpoch) && route.has(edge -> edge.to() == Frame.WGS84));
        return Route.bestFor(area, routes).filter(route -> !family || Areas.fits(route.box(), area));
    }

    /** Whether the catalogue joins the two by links between frames, as it does NAD83's realisations. */
    static boolean isOneFamily(int from, int to) {
        List<DatumShift> ideal = new Paths(Catalogue.get(), link -> true).positions(from, to);
        return !ideal.isEmpty()
                && ideal.stream()
                        .allMatch(shift -> shift.isLinked() && shift.base().kind() == Link.Kind.FRAME);
    }
}
