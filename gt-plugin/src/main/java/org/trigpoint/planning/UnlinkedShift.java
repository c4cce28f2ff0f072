package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.epsg.Areas;
import org.trigpoint.epsg.Hop;
import org.trigpoint.epsg.OperationGraph;
import org.trigpoint.epsg.Path;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.Epsg;
import org.trigpoint.geotools.Steps;
import org.trigpoint.geotools.Stock;

/**
 * A shift between two datums that no link makes, in degrees east of Greenwich and north. It is the user's own, or
 * GeoTools', or EPSG's best for the area.
 */
final class UnlinkedShift {
    private final Catalogue catalogue = Catalogue.get();
    private final Request request;
    private final DatumEnd from;
    private final DatumEnd to;
    private final Region area;

    /**
     * Whether EPSG's operations for the area come before GeoTools' choice, which is the most accurate one wherever it
     * holds, such as northern Norway's for ED50.
     */
    private final boolean byArea;

    UnlinkedShift(Request request, DatumEnd from, DatumEnd to, Region area) {
        this(request, from, to, area, false);
    }

    private UnlinkedShift(Request request, DatumEnd from, DatumEnd to, Region area, boolean byArea) {
        this.request = request;
        this.from = from;
        this.to = to;
        this.area = area;
        this.byArea = byArea;
    }

    /**
     * The plan's shift with this index. With no link on the way, or between two modern frames, the position is the
     * one that those two CRSs get by themselves.
     */
    static UnlinkedShift in(Plan plan, int index) {
        DatumEnd from = plan.datumAt(index);
        DatumEnd to = plan.datumAt(index + 1);
        Region area = index == 0
                ? plan.source().areaWith(plan.target())
                : plan.target().areaWith(plan.source());
        return new UnlinkedShift(plan.request(), from, to, area, plan.isLinked() && !(isModern(from) && isModern(to)));
    }

    /** What holds beneath a link's grids. */
    static UnlinkedShift beneath(Request request, DatumShift shift, Region area) {
        return new UnlinkedShift(request, DatumEnd.of(shift.from()), DatumEnd.of(shift.to()), area, true);
    }

    private static boolean isModern(DatumEnd datum) {
        Catalogue catalogue = Catalogue.get();
        return !catalogue.linksOf(datum.code()).isEmpty() && !catalogue.isOld(datum.code());
    }

    /** Whether the user or GeoTools knows a shift between the two. */
    boolean isKnownToGeoTools() throws FactoryException {
        return request.usersBetween(from, to).isPresent()
                || byGeoTools(false)
                        .filter(answer -> !Operations.omitsDatumShift(answer.operation))
                        .isPresent();
    }

    /** @param solid whether z is the height above the first datum's ellipsoid, and is to become that above the other's */
    List<MathTransform> steps(boolean solid, Account account) throws FactoryException {
        Optional<CoordinateOperationFactory> users = request.usersBetween(from, to);
        if (users.isPresent() && !solid) {
            return usersOwn(users.get(), account);
        }
        if (byArea && !solid && !isUsersChoice()) {
            Optional<Path> path = byEpsg();
            if (path.isPresent()) {
                return along(path.get(), account);
            }
        }
        Optional<Answer> answer = byGeoTools(solid);
        boolean real = answer.isPresent() && !Operations.omitsDatumShift(answer.get().operation);
        Optional<Path> path = real ? Optional.empty() : byEpsg();
        if (path.isPresent()) {
            return along(path.get(), account);
        }
        Answer stock = answer.orElseThrow(() -> new OperationNotFoundException(
                "Bursa wolf parameters required: no shift is known from " + from.title() + " to " + to.title() + "."));
        account.noteGeoTools(stock.operation);
        account.limitAccuracy(stock.accuracyOfEnds);
        DatumEnd third = isModern(from) ? to : from;
        account.steps.add(stock.from.title() + " to " + stock.to.title() + ": by GeoTools"
                + (third.isKnown() ? "." : ", since " + third.phrase() + "."));
        return between(stock.from, stock.to, stock.operation);
    }

    List<MathTransform> usersOwn(CoordinateOperationFactory factory, Account account) throws FactoryException {
        int source = from.crsCode().orElseThrow();
        int target = to.crsCode().orElseThrow();
        CoordinateOperation defined = Stock.alone(() -> factory.createOperation(Epsg.crs(source), Epsg.crs(target)));
        account.methods.add(Account.USER_DEFINED);
        account.steps.add(from.title() + " to " + to.title() + ": your definition of " + source + "," + target
                + " in epsg_operations.properties.");
        account.limitAccuracy(Double.NaN);
        return between(from, to, defined);
    }

    private static List<MathTransform> between(DatumEnd from, DatumEnd to, CoordinateOperation operation)
            throws FactoryException {
        List<MathTransform> steps = new ArrayList<>(Steps.reversed(from.fromAxesOf(operation.getSourceCRS())));
        steps.add(operation.getMathTransform());
        steps.addAll(to.fromAxesOf(operation.getTargetCRS()));
        return steps;
    }

    /** @param accuracyOfEnds in metres, of taking WGS 84 for ETRS89 if that was done */
    private record Answer(CoordinateOperation operation, DatumEnd from, DatumEnd to, double accuracyOfEnds) {}

    /** Where ETRS89 is only on the way, WGS 84 serves for it unless EPSG has a transformation for ETRS89 itself. */
    private Optional<Answer> byGeoTools(boolean solid) throws FactoryException {
        DatumEnd source = solid ? byCode(from) : from;
        DatumEnd target = solid ? byCode(to) : to;
        Optional<Answer> direct = ask(source, target, solid, 0);
        if ((!isEtrs89OnTheWay(source) && !isEtrs89OnTheWay(target))
                || request.usersBetween(from, to).isPresent()
                || direct.filter(answer -> !Double.isNaN(Operations.statedAccuracy(answer.operation)))
                        .isPresent()) {
            return direct;
        }
        Optional<Answer> roundabout = ask(asWgs84(source), asWgs84(target), solid, accuracyOf(DatumEnd.WGS84));
        return roundabout.isPresent() ? roundabout : direct;
    }

    private Optional<Answer> ask(DatumEnd source, DatumEnd target, boolean solid, double accuracyOfEnds)
            throws FactoryException {
        return request.stockAnswer(source.geographic(solid), target.geographic(solid))
                .map(operation -> new Answer(operation, source, target, accuracyOfEnds));
    }

    /** GeoTools has better operations for EPSG's own three-dimensional CRSs than for any that we could make. */
    private static DatumEnd byCode(DatumEnd datum) {
        return datum.code() == Frame.ETRS89 || datum.code() == DatumEnd.WGS84 ? DatumEnd.of(datum.code()) : datum;
    }

    private static boolean isEtrs89OnTheWay(DatumEnd datum) {
        return datum.code() == Frame.ETRS89 && datum.crs() == null;
    }

    private static DatumEnd asWgs84(DatumEnd datum) {
        return isEtrs89OnTheWay(datum) ? DatumEnd.of(DatumEnd.WGS84) : datum;
    }

    private double accuracyOf(int datum) {
        return catalogue.frame(datum).map(Frame::accuracy).orElse(0.0);
    }

    /** A definition in their file, or a grid that they have given to GeoTools. */
    private boolean isUsersChoice() throws FactoryException {
        if (from.crs() == null && to.crs() == null) {
            return false;
        }
        return request.usersBetween(asWgs84(from), asWgs84(to)).isPresent()
                || Stream.of(ask(from, to, false, 0), ask(asWgs84(from), asWgs84(to), false, 0))
                        .flatMap(Optional::stream)
                        .anyMatch(answer -> Operations.usesGeoToolsGrid(answer.operation));
    }

    /** Empty if EPSG has no chain for the area, or if a datum is not EPSG's to define. */
    Optional<Path> byEpsg() {
        if (!isEpsgs(from) || !isEpsgs(to)) {
            return Optional.empty();
        }
        boolean backwards = isEtrs89OnTheWay(from);
        DatumEnd start = backwards ? to : from;
        DatumEnd goal = backwards ? from : to;
        Map<Integer, Double> goals = isEtrs89OnTheWay(goal)
                ? Map.of(Frame.ETRS89, 0.0, DatumEnd.WGS84, accuracyOf(DatumEnd.WGS84))
                : Map.of(goal.code(), 0.0);
        return OperationGraph.get()
                .best(start.code(), goals, area, hop -> isNoDetour(hop) && EpsgSteps.canRun(hop))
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
        if (!datum.hasTowgs84() || crs == null || isModern(datum)) {
            return datum.isKnown();
        }
        return datum.isKnown()
                && crs.getDatum() instanceof DefaultGeodeticDatum parsed
                && datum.crsCode().flatMap(DatumEnd::decoded).orElse(null) instanceof GeodeticCRS listed
                && listed.getDatum().getDomainOfValidity() != null
                && listed.getDatum() instanceof DefaultGeodeticDatum known
                && parsed.getBursaWolfParameters()[0].equals(known.getBursaWolfParameters(DefaultGeodeticDatum.WGS84));
    }

    List<MathTransform> along(Path path, Account account) throws FactoryException {
        account.limitAccuracy(path.accuracy());
        account.limitAccuracy(accuracyOfEnds(path));
        account.steps.add(from.title() + " to " + to.title() + ": by EPSG's " + EpsgSteps.title(path) + ".");
        if (!Areas.fits(path.area(), area)) {
            account.warnings.add("EPSG's " + EpsgSteps.title(path) + " holds in only part of the two CRSs' area.");
        }
        return EpsgSteps.of(path);
    }

    private double accuracyOfEnds(Path path) {
        return path.hops().get(0).from() == from.code() && path.end() == to.code() ? 0 : accuracyOf(DatumEnd.WGS84);
    }

    /** EPSG's one operation between the plan's two datums, if it beats the links with this shift. */
    Optional<Path> betterDirect(Plan plan, int index) throws FactoryException {
        Optional<Path> own = byArea && plan.path().size() == 2 && !isUsersChoice() ? byEpsg() : Optional.empty();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        double roundabout = own.get().accuracy()
                + accuracyOfEnds(own.get())
                + new LinkedShift(request, plan.path().get(1 - index)).accuracy();
        int goal = plan.target().datum().code();
        return OperationGraph.get()
                .best(
                        plan.source().datum().code(),
                        Map.of(goal, 0.0),
                        area,
                        hop -> hop.to() == goal && EpsgSteps.canRun(hop))
                .filter(path -> Areas.fits(path.area(), area) && path.accuracy() < roundabout);
    }
}
