package org.trigpoint.link;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Link;
import org.trigpoint.epsg.Database;
import org.trigpoint.graph.Edge;
import org.trigpoint.method.Epoch;
import org.trigpoint.national.Installation;
import org.trigpoint.recognition.KnownDatum;

/** One of EPSG's operations between two datums, by its code, on degrees east of Greenwich and north. */
public final class NamedOperation {
    private NamedOperation() {}

    /** In the direction in which it is defined. */
    public static Edge edge(int code, Installation installation) throws FactoryException {
        Optional<Link> link = Catalogue.get().serving(code).filter(served -> !served.isVertical());
        if (link.isPresent() && !installation.isAtHand(link.get())) {
            throw new FactoryException(installation.whyNot(link.get()));
        }
        return link.<Edge>map(
                        served -> new LinkEdge(DatumShift.along(List.of(served)), LinkEdge.Form.ALONE, installation))
                .or(() -> Database.get().hops().stream()
                        .filter(hop -> code != 0 && hop.code() == code && hop.canRun())
                        .findFirst())
                .orElseThrow(() -> new FactoryException(
                        "EPSG:" + code + " is not a current, single operation between two datums that can be run"));
    }

    /** Between two datums, whichever way round it is defined. */
    public static List<MathTransform> steps(int code, int from, int to, Installation installation)
            throws FactoryException {
        Edge forward = edge(code, installation);
        Catalogue catalogue = Catalogue.get();
        for (Edge edge : List.of(forward, forward.back())) {
            if (catalogue.frameOf(edge.from()) == catalogue.frameOf(from)
                    && catalogue.frameOf(edge.to()) == catalogue.frameOf(to)) {
                return edge.steps(false, Epoch.setting());
            }
        }
        throw new FactoryException("EPSG:" + code + " does not run between " + KnownDatum.titleOf(from) + " and "
                + KnownDatum.titleOf(to));
    }
}
