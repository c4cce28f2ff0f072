package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.epsg.Areas;
import org.trigpoint.epsg.Path;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.Epsg;
import org.trigpoint.geotools.Stock;
import org.trigpoint.method.Epoch;

/**
 * A shift between two datums that no link makes, in degrees east of Greenwich and north. It is the user's own, or
 * GeoTools', or EPSG's best for the area.
 */
final class UnlinkedShift {
    private static final String ASK_FOR_EPOCH =
            "Give the coordinates' epoch as -D" + Epoch.PROPERTY + ", a decimal year such as 2025.0.";

    private final Request request;
    private final DatumEnd from;
    private final DatumEnd to;
    private final Region area;

    private final Role role;

    private enum Role {
        /** With no link on the way: the shift that the two CRSs get by themselves. */
        ALONE,
        /** Between two modern frames, beside a link or on the way to a height model. It is as if alone. */
        BETWEEN_FRAMES,
        /**
         * Beside a link or beneath one. EPSG's operations for the area come before GeoTools' choice, which is the most
         * accurate one wherever it holds, such as northern Norway's for ED50.
         */
        BY_AREA,
        /** The same, beside one of the first six countries' routes, whose results were released with GeoTools' formulas. */
        BY_AREA_AS_RELEASED
    }

    /** Between two modern frames. */
    UnlinkedShift(Request request, DatumEnd from, DatumEnd to, Region area) {
        this(request, from, to, area, Role.BETWEEN_FRAMES);
    }

    private UnlinkedShift(Request request, DatumEnd from, DatumEnd to, Region area, Role role) {
        this.request = request;
        this.from = from;
        this.to = to;
        this.area = area;
        this.role = role;
    }

    /** The plan's shift with this index. */
    static UnlinkedShift in(Plan plan, int index) {
        DatumEnd from = plan.datumAt(index);
        DatumEnd to = plan.datumAt(index + 1);
        Region area = index == 0
                ? plan.source().horizontalAreaWith(plan.target())
                : plan.target().horizontalAreaWith(plan.source());
        Role role = Role.ALONE;
        if (plan.isLinked() && from.isModern() && to.isModern()) {
            role = Role.BETWEEN_FRAMES;
        } else if (plan.isLinked()) {
            boolean released = plan.path().stream()
                    .anyMatch(shift -> shift.isLinked() && shift.base().isAlways());
            role = released ? Role.BY_AREA_AS_RELEASED : Role.BY_AREA;
        }
        return new UnlinkedShift(plan.request(), from, to, area, role);
    }

    /** What holds beneath a link's grids. With no operation of EPSG's there is no shift. */
    static List<MathTransform> beneath(Request request, DatumShift shift, Region area) throws FactoryException {
        EpsgSearch search = new EpsgSearch(request, DatumEnd.of(shift.from()), DatumEnd.of(shift.to()), area);
        Optional<Path> path = search.isOneFamily() ? search.direct() : search.timeless();
        return path.isPresent() ? path.get().stepsAsInGeoTools() : List.of();
    }

    private boolean isByArea() {
        return role == Role.BY_AREA || role == Role.BY_AREA_AS_RELEASED;
    }

    private boolean isGapInFamily() {
        return role != Role.ALONE && inEpsg().isOneFamily();
    }

    /** Whether the user or GeoTools knows a shift between the two. */
    boolean isKnownToGeoTools() throws FactoryException {
        return request.usersBetween(from, to).isPresent()
                || isGapInFamily()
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
        if (isGapInFamily() && !isUsersChoice()) {
            return acrossGap(solid, account);
        }
        Optional<Path> first = inEpsg().atEpoch().or(() -> isByArea() ? inEpsg().best() : Optional.empty());
        if (first.isPresent() && !isUsersChoice()) {
            return along(first.get(), solid, account);
        }
        Optional<Answer> answer = byGeoTools(solid);
        boolean real = answer.isPresent() && !Operations.omitsDatumShift(answer.get().operation);
        Optional<Path> path = real && !(solid && isCoarserThanIn2d(answer.get())) ? Optional.empty() : inEpsg().best();
        if (path.isPresent()) {
            return along(path.get(), solid, account);
        }
        Answer stock = answer.orElseThrow(() -> new OperationNotFoundException(
                "Bursa wolf parameters required: no shift is known from " + from.title() + " to " + to.title() + "."));
        account.noteGeoTools(stock.operation);
        account.limitAccuracy(stock.accuracyOfEnds);
        DatumEnd third = from.isModern() ? to : from;
        account.steps.add(stock.from.title() + " to " + stock.to.title() + ": by GeoTools"
                + (third.isKnown() ? "." : ", since " + third.phrase() + "."));
        boolean runs =
                role == Role.ALONE || role == Role.BY_AREA_AS_RELEASED || !Operations.isNullShift(stock.operation);
        return runs ? between(stock.from, stock.to, stock.operation) : List.of();
    }

    /** Frames of one family are decimetres apart, and a trip through WGS 84 would put metres between them. */
    private List<MathTransform> acrossGap(boolean solid, Account account) throws FactoryException {
        Optional<Path> direct = inEpsg().direct();
        if (direct.isPresent()) {
            return along(direct.get(), solid, account);
        }
        account.limitAccuracy(Double.NaN);
        account.warnings.add(
                "No shift is applied from " + from.title() + " to " + to.title() + ", for want of its grids.");
        return List.of();
    }

    /** With heights GeoTools goes by TOWGS84 sets, which may be null where EPSG's operation for two dimensions is not. */
    private boolean isCoarserThanIn2d(Answer solid) throws FactoryException {
        return from.isModern()
                && to.isModern()
                && Double.isNaN(Operations.statedAccuracy(solid.operation))
                && !isUsersChoice()
                && byGeoTools(false)
                        .filter(planar -> !Double.isNaN(Operations.statedAccuracy(planar.operation)))
                        .isPresent();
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
        List<MathTransform> steps = new ArrayList<>(ChainBuilder.reversed(from.fromAxesOf(operation.getSourceCRS())));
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
        if ((!source.isEtrs89OnTheWay() && !target.isEtrs89OnTheWay())
                || request.usersBetween(from, to).isPresent()
                || direct.filter(answer -> !Double.isNaN(Operations.statedAccuracy(answer.operation)))
                        .isPresent()) {
            return direct;
        }
        Optional<Answer> roundabout = ask(asWgs84(source), asWgs84(target), solid, EpsgSearch.wgs84Accuracy());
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

    private static DatumEnd asWgs84(DatumEnd datum) {
        return datum.isEtrs89OnTheWay() ? DatumEnd.of(DatumEnd.WGS84) : datum;
    }

    /** A definition in their file, or a grid that they have given to GeoTools. */
    boolean isUsersChoice() throws FactoryException {
        if (from.crs() == null && to.crs() == null) {
            return false;
        }
        return request.usersBetween(asWgs84(from), asWgs84(to)).isPresent()
                || Stream.of(ask(from, to, false, 0), ask(asWgs84(from), asWgs84(to), false, 0))
                        .flatMap(Optional::stream)
                        .anyMatch(answer -> Operations.usesGeoToolsGrid(answer.operation));
    }

    EpsgSearch inEpsg() {
        return new EpsgSearch(request, from, to, area);
    }

    List<MathTransform> along(Path path, boolean solid, Account account) throws FactoryException {
        if (path.needsEpoch() && request.epoch().isEmpty()) {
            throw new OperationNotFoundException(
                    "From " + from.title() + " to " + to.title() + " the shift changes with time. " + ASK_FOR_EPOCH);
        }
        String when = path.needsEpoch() ? " at epoch " + request.epoch().getAsDouble() : "";
        account.noteEpsg(from.title() + " to " + to.title() + when, path);
        account.limitAccuracy(accuracyOfEnds(path));
        if (!isByArea()) {
            account.limitArea(path);
        }
        if (!Areas.fits(path.area(), area)) {
            account.warnings.add("EPSG's " + path.title() + " holds in only part of the two CRSs' area.");
        }
        if (inEpsg().lacksEpoch()) {
            account.warnings.add("With no epoch, the ground's motion is ignored. " + ASK_FOR_EPOCH);
        }
        return role == Role.BY_AREA_AS_RELEASED && !solid && !path.needsEpoch()
                ? path.stepsAsInGeoTools()
                : path.steps(solid, request.epoch());
    }

    private double accuracyOfEnds(Path path) {
        return path.hops().get(0).from() == from.code() && path.end() == to.code() ? 0 : EpsgSearch.wgs84Accuracy();
    }

    /** EPSG's one operation between the plan's two datums, if it beats the links with this shift. */
    Optional<Path> betterDirect(Plan plan, int index) throws FactoryException {
        Optional<Path> own =
                isByArea() && plan.path().size() == 2 && !isUsersChoice() ? inEpsg().best() : Optional.empty();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        double roundabout = own.get().accuracy()
                + accuracyOfEnds(own.get())
                + new LinkedShift(request, plan.path().get(1 - index)).accuracy();
        return new EpsgSearch(request, plan.source().datum(), plan.target().datum(), area)
                .direct()
                .filter(path -> path.accuracy() < roundabout);
    }
}
