package org.trigpoint.explain;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.link.HeightShifts;
import org.trigpoint.link.Heights;
import org.trigpoint.national.Installation;
import org.trigpoint.planning.Plan;
import org.trigpoint.planning.Request;

/** The links whose grids would make a pair better, or possible, if they were installed. */
public final class MissingGrids {
    private final Installation installation;
    private final Set<Link> links = new LinkedHashSet<>();

    private MissingGrids(Installation installation) {
        this.installation = installation;
    }

    /** Of several grids that do the same work, only the best is listed. */
    public static List<Link> of(
            CoordinateReferenceSystem sourceCrs, CoordinateReferenceSystem targetCrs, Request request)
            throws FactoryException {
        Installation installation = request.installation();
        Endpoint source = Endpoint.of(sourceCrs).orElse(null);
        Endpoint target = Endpoint.of(targetCrs).orElse(null);
        if (source == null || target == null || installation.isAllDisabled()) {
            return List.of();
        }
        MissingGrids missing = new MissingGrids(installation);
        missing.add(Plan.linksWanted(request, source, target));
        int frame = (target.isEllipsoidal() ? target : source).datum().code();
        Heights.between(source, target, installation, installation::isEnabled, request.byPlace())
                .map(Heights::models)
                .orElse(List.of())
                .forEach(shift -> missing.add(HeightShifts.ranked(shift.links(), frame)));
        if (missing.links.isEmpty()) {
            return List.of();
        }
        Region area = source.areaWith(target);
        return missing.links.stream()
                .filter(link ->
                        link.isAlways() || Boxes.common(link.box(), area).isPresent())
                .toList();
    }

    /** GeoTools' refusal, with the grid that would answer if there is one. */
    public static OperationNotFoundException withAdvice(
            OperationNotFoundException refusal,
            CoordinateReferenceSystem source,
            CoordinateReferenceSystem target,
            Request request)
            throws FactoryException {
        Installation installation = request.installation();
        return of(source, target, request).stream()
                .filter(link -> !link.isAlways())
                .min(Comparator.comparing(link -> !link.isVertical()))
                .map(link ->
                        new OperationNotFoundException(refusal.getMessage() + " " + installation.whyNot(link), refusal))
                .orElse(refusal);
    }

    private void add(List<Link> wanted) {
        wanted.stream()
                .filter(link -> !grids(link, installation).isEmpty() && !hasEqualAtHand(link))
                .forEach(links::add);
    }

    /** Such as France's geocentric grid, whose NTv2 form is in the JAR. */
    private boolean hasEqualAtHand(Link link) {
        return !link.isVertical()
                && Catalogue.get().between(link.source().code(), link.target().code()).stream()
                        .anyMatch(other -> other.accuracy() == link.accuracy()
                                && link.supersedes(other)
                                && other.supersedes(link)
                                && installation.isAtHand(other));
    }

    /** Those of a link's grids that are switched on and not at hand. */
    public static List<KnownGrid> grids(Link link, Installation installation) {
        return link.grids().stream()
                .filter(grid ->
                        installation.isEnabled(grid) && !installation.store().has(grid))
                .toList();
    }
}
