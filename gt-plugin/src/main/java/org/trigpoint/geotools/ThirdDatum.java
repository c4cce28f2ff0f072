package org.trigpoint.geotools;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.trigpoint.epsg.Areas;
import org.trigpoint.epsg.Hop;
import org.trigpoint.epsg.OperationGraph;
import org.trigpoint.epsg.Path;
import org.trigpoint.geodesy.Region;
import org.trigpoint.national.HubDatum;
import org.trigpoint.national.NationalDatum;

/**
 * Chooses EPSG's operations for the end of a pair that is on no covered datum. GeoTools takes the most accurate one
 * wherever it holds, such as northern Norway's for ED50, so we look for one that holds where both CRSs do.
 */
final class ThirdDatum {
    private static final int ETRS89 = 6258;
    private static final int WGS84 = 6326;
    private static final Map<Integer, Double> HUBS = Map.of(ETRS89, 0.0, WGS84, HubDatum.WGS84.accuracy());

    private ThirdDatum() {}

    /** To ETRS89 or WGS 84. Empty if EPSG has none, or if the datum is not EPSG's to define. */
    static Optional<Path> toHub(Endpoint third, Endpoint otherEnd, Planner planner) throws FactoryException {
        Optional<Integer> code = third.baseCode();
        if (code.isEmpty()
                // With no covered position, the position is GeoTools' own, with a height as without.
                || otherEnd.national().isEmpty()
                || third.isSolid()
                || hasOwnShift(third.base().orElseThrow().getDatum(), code.get())
                || planner.userDefinitions().between(code.get(), Epsg.ETRS89).isPresent()
                || planner.userDefinitions().between(code.get(), Epsg.WGS84).isPresent()) {
            return Optional.empty();
        }
        OperationGraph graph = OperationGraph.get();
        return graph.datumOf(code.get())
                .filter(datum -> !HUBS.containsKey(datum))
                .flatMap(datum -> graph.best(datum, HUBS, box(third, otherEnd), ThirdDatum::avoidsCoveredDatums));
    }

    /** A Helmert set of a covered datum is no way to the hub, when the official route is another. */
    private static boolean avoidsCoveredDatums(Hop hop) {
        return Stream.of(NationalDatum.values())
                        .noneMatch(datum -> datum.identity().datumCodes().contains(hop.to()))
                && EpsgSteps.canRun(hop);
    }

    /** EPSG's one operation from the third datum to the covered one, if it beats going through the hub. */
    static Optional<Path> direct(Endpoint third, Endpoint covered, double routeAccuracy, Planner planner)
            throws FactoryException {
        Optional<Path> toHub = toHub(third, covered, planner);
        if (toHub.isEmpty()) {
            return Optional.empty();
        }
        OperationGraph graph = OperationGraph.get();
        int start = toHub.get().hops().get(0).from();
        double throughHub = routeAccuracy
                + toHub.get().accuracy()
                + HUBS.getOrDefault(toHub.get().end(), 0.0);
        Region box = box(third, covered);
        return covered.baseCode()
                .flatMap(graph::datumOf)
                .flatMap(goal ->
                        graph.best(start, Map.of(goal, 0.0), box, hop -> hop.to() == goal && EpsgSteps.canRun(hop)))
                .filter(path -> Areas.fits(path.area(), box) && path.accuracy() < throughHub);
    }

    static boolean endsOnWgs84(Path path) {
        return path.end() == WGS84;
    }

    static String title(Path path) {
        return path.hops().stream().map(Hop::title).collect(Collectors.joining(", then "));
    }

    /** Where both CRSs hold or, if that is nowhere, where the third does. */
    static Region box(Endpoint third, Endpoint otherEnd) {
        Region own = area(third);
        return Areas.common(own, area(otherEnd)).orElse(own);
    }

    /** A CRS from WKT has no area, but its code, or its datum's, may have one. */
    private static Region area(Endpoint end) {
        List<CoordinateReferenceSystem> parts = List.copyOf(DefaultCompoundCRS.getSingleCRS(end.crs()));
        Stream<CoordinateReferenceSystem> byCode = Stream.concat(
                        parts.stream()
                                .filter(part -> part.getDomainOfValidity() == null)
                                .map(IdentifiedObject.class::cast)
                                .flatMap(part -> Epsg.code(part).stream()),
                        end.baseCode().stream())
                .flatMap(code -> decoded(code).stream());
        return Stream.concat(parts.stream(), byCode)
                .flatMap(crs -> Areas.of(crs.getDomainOfValidity()).stream())
                .reduce(Areas.WORLD, (before, next) -> Areas.common(before, next)
                        .orElse(before));
    }

    private static Optional<CoordinateReferenceSystem> decoded(int code) {
        try {
            return Optional.of(Epsg.crs(code));
        } catch (FactoryException e) {
            return Optional.empty();
        }
    }

    /** A datum with no area comes from WKT. Its TOWGS84 is its writer's own unless GeoTools would have written it. */
    private static boolean hasOwnShift(GeodeticDatum datum, int crsCode) {
        if (datum.getDomainOfValidity() != null
                || !(datum instanceof DefaultGeodeticDatum parsed)
                || parsed.getBursaWolfParameters().length == 0) {
            return false;
        }
        return !decoded(crsCode)
                .filter(crs -> crs instanceof GeodeticCRS listed
                        && listed.getDatum().getDomainOfValidity() != null
                        && listed.getDatum() instanceof DefaultGeodeticDatum known
                        && parsed.getBursaWolfParameters()[0].equals(
                                known.getBursaWolfParameters(DefaultGeodeticDatum.WGS84)))
                .isPresent();
    }
}
