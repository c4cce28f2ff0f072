package org.trigpoint.planning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.catalogue.Link;
import org.trigpoint.catalogue.Paths;
import org.trigpoint.epsg.Areas;
import org.trigpoint.epsg.Hop;
import org.trigpoint.epsg.HopSteps;
import org.trigpoint.epsg.OperationGraph;
import org.trigpoint.epsg.Path;
import org.trigpoint.geodesy.Region;

/** Which of EPSG's operations join two datums in an area, and whether they need an epoch. */
record EpsgSearch(Request request, DatumEnd from, DatumEnd to, Region area) {
    /** In metres, of taking WGS 84 for ETRS89. */
    static double wgs84Accuracy() {
        return Catalogue.get().frame(DatumEnd.WGS84).map(Frame::accuracy).orElse(0.0);
    }

    /**
     * Empty if EPSG has no chain for the area, or if a datum is not EPSG's to define. For a strict request with no epoch it
     * may be a chain that needs one, so that the failure can say so.
     */
    Optional<Path> best() {
        Optional<Path> any = search(hop -> true);
        if (any.isEmpty() || !any.get().needsEpoch()) {
            return any;
        }
        Optional<Path> timeless = timeless();
        boolean willDo = timeless.filter(path -> !isDynamic()
                        || (path.accuracy() <= any.get().accuracy()
                                && Areas.fits(path.area(), any.get().area())))
                .isPresent();
        return willDo || (request.epoch().isEmpty() && request.planner().isLenient()) ? timeless : any;
    }

    Optional<Path> timeless() {
        return search(hop -> !hop.needsEpoch());
    }

    /** The best single operation, if it holds in nearly all the area. */
    Optional<Path> direct() {
        return OperationGraph.get()
                .best(
                        from.code(),
                        Map.of(to.code(), 0.0),
                        area,
                        hop -> hop.from() == from.code()
                                && hop.to() == to.code()
                                && !hop.needsEpoch()
                                && HopSteps.canRun(hop))
                .filter(path -> Areas.fits(path.area(), area));
    }

    /** Whether the catalogue joins the two by links between frames, as it does NAD83's realisations. */
    boolean isOneFamily() {
        List<DatumShift> ideal = new Paths(Catalogue.get(), link -> true).positions(from.code(), to.code());
        return !ideal.isEmpty()
                && ideal.stream()
                        .allMatch(shift -> shift.isLinked() && shift.base().kind() == Link.Kind.FRAME);
    }

    /** The chain that moves an end's coordinates with their plate, if the request has the epoch for it. */
    Optional<Path> atEpoch() {
        return request.epoch().isPresent() && isDynamic() ? best().filter(Path::needsEpoch) : Optional.empty();
    }

    /** Whether the request has no epoch, and would be answered better with one. */
    boolean lacksEpoch() {
        return request.epoch().isEmpty()
                && isDynamic()
                && new EpsgSearch(request.atAnyEpoch(), from, to, area)
                        .atEpoch()
                        .isPresent();
    }

    private boolean isDynamic() {
        return OperationGraph.get().isDynamic(from.code())
                || OperationGraph.get().isDynamic(to.code());
    }

    /** Where ETRS89 is only on the way, WGS 84 serves for it. */
    private Optional<Path> search(Predicate<Hop> allowed) {
        if (!isEpsgs(from) || !isEpsgs(to)) {
            return Optional.empty();
        }
        boolean backwards = from.isEtrs89OnTheWay();
        DatumEnd start = backwards ? to : from;
        DatumEnd goal = backwards ? from : to;
        Map<Integer, Double> goals = goal.isEtrs89OnTheWay()
                ? Map.of(Frame.ETRS89, 0.0, DatumEnd.WGS84, wgs84Accuracy())
                : Map.of(goal.code(), 0.0);
        return OperationGraph.get()
                .best(start.code(), goals, area, allowed.and(this::isNoDetour).and(HopSteps::canRun))
                .map(path -> backwards ? path.reversed() : path);
    }

    /** An old datum's Helmert set is no way to pass by, when its official route is another. */
    private boolean isNoDetour(Hop hop) {
        return hop.to() == from.code()
                || hop.to() == to.code()
                || request.paths().toModernEnd(hop.to(), DatumShift.UNKNOWN).isEmpty();
    }

    /** A TOWGS84 is its writer's choice, unless GeoTools would have written it. */
    private static boolean isEpsgs(DatumEnd datum) {
        GeodeticCRS crs = datum.crs();
        if (!datum.hasTowgs84() || crs == null || datum.isModern()) {
            return datum.isKnown();
        }
        return datum.isKnown()
                && crs.getDatum() instanceof DefaultGeodeticDatum parsed
                && datum.crsCode().flatMap(DatumEnd::decoded).orElse(null) instanceof GeodeticCRS listed
                && listed.getDatum().getDomainOfValidity() != null
                && listed.getDatum() instanceof DefaultGeodeticDatum known
                && parsed.getBursaWolfParameters()[0].equals(known.getBursaWolfParameters(DefaultGeodeticDatum.WGS84));
    }
}
