package org.trigpoint.geotools;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.transform.GeocentricTransform;
import org.geotools.referencing.operation.transform.NADCONTransform;
import org.geotools.referencing.operation.transform.NTv2Transform;
import org.trigpoint.epsg.Areas;
import org.trigpoint.epsg.Path;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.HubDatum;
import org.trigpoint.national.Installation;
import org.trigpoint.national.InstalledRoute;
import org.trigpoint.national.NationalDatum;

/**
 * The steps between one end of a request and ETRS89 longitude and latitude, in the order in which they run. A height
 * that goes with them is in metres up.
 */
final class HubLink {
    private final Endpoint end;
    private final SingleCRS position;
    private final boolean isSource;
    private final Planner planner;
    private final Installation installation;
    private final Account account;

    HubLink(Endpoint end, boolean isSource, Planner planner, Installation installation, Account account) {
        this.end = end;
        this.position = Objects.requireNonNull(end.position());
        this.isSource = isSource;
        this.planner = planner;
        this.installation = installation;
        this.account = account;
    }

    List<MathTransform> steps(Endpoint otherEnd) throws FactoryException, DamagedGridException {
        if (end.datum() instanceof DatumMatch.Other) {
            return ofThirdDatum(otherEnd);
        }
        List<MathTransform> inwards = new ArrayList<>();
        if (end.datum() instanceof DatumMatch.National match) {
            inwards.add(Axes.eastwards(match.primeMeridian()));
            if (otherEnd.national().map(NationalDatum::procedure).orElse(null)
                            == match.datum().procedure()
                    && !OperationBuilder.needsHubForHeights(end, otherEnd)) {
                noteSharedRoute(match.datum(), otherEnd);
            } else {
                inwards.addAll(route(match, otherEnd));
            }
        } else if (end.datum() instanceof DatumMatch.Hub match && match.datum() != HubDatum.ETRS89) {
            account.limitAccuracy(match.datum().accuracy());
            account.steps.add("ETRS89 is taken for " + match.datum().identity().title() + ".");
        }
        return around(inwards);
    }

    /** These steps from the datum's own longitude and latitude, with the way from the CRS, all in running order. */
    List<MathTransform> around(List<MathTransform> inwards) throws FactoryException {
        List<MathTransform> steps = new ArrayList<>(isSource ? end.toBase() : Steps.reversed(inwards));
        steps.addAll(isSource ? fromBaseAxes() : Steps.reversed(fromBaseAxes()));
        steps.addAll(isSource ? inwards : end.fromBase());
        return steps;
    }

    private void noteSharedRoute(NationalDatum datum, Endpoint otherEnd) throws DamagedGridException {
        if (isSource) {
            account.steps.add("Both CRSs take the same route to ETRS89, so the position is not shifted.");
        }
        if (otherEnd.national().orElseThrow() != datum) {
            account.limitAccuracy(datum.accuracy(installation));
        }
    }

    private List<MathTransform> fromBaseAxes() throws FactoryException {
        if (position instanceof GeocentricCRS geocentric) {
            Ellipsoid ellipsoid = geocentric.getDatum().getEllipsoid();
            MathTransform fromGeographic = new GeocentricTransform(
                    ellipsoid.getSemiMajorAxis(), ellipsoid.getSemiMinorAxis(), ellipsoid.getAxisUnit(), true);
            return List.of(
                    Axes.toGeocentricMetres(geocentric.getCoordinateSystem()).orElseThrow(),
                    Steps.inverse(fromGeographic));
        }
        return List.of(axes(DatumRecognition.geodeticPart(position)));
    }

    private static MathTransform axes(CoordinateReferenceSystem geographic) {
        return Axes.toLongitudeLatitude(geographic.getCoordinateSystem()).orElseThrow();
    }

    private List<MathTransform> route(DatumMatch.National match, Endpoint otherEnd)
            throws FactoryException, DamagedGridException {
        NationalDatum datum = match.datum();
        String ends = isSource
                ? datum.identity().title() + " to ETRS89"
                : "ETRS89 to " + datum.identity().title();
        int own = end.baseCode().orElseThrow();
        int hub =
                otherEnd.datum() instanceof DatumMatch.Hub ? otherEnd.baseCode().orElse(Epsg.ETRS89) : Epsg.ETRS89;
        Optional<CoordinateOperationFactory> users = planner.userDefinitions().between(own, hub);
        if (users.isPresent()) {
            CoordinateReferenceSystem from = Epsg.crs(own);
            CoordinateReferenceSystem to = Epsg.crs(hub);
            CoordinateOperation defined = Stock.alone(() -> users.get().createOperation(from, to));
            account.methods.add(Account.USER_DEFINED);
            account.steps.add(ends + ": your definition of " + own + "," + hub + " in epsg_operations.properties.");
            account.limitAccuracy(Double.NaN);
            return List.of(
                    Axes.eastwards(-match.primeMeridian()),
                    Steps.inverse(axes(from)),
                    defined.getMathTransform(),
                    axes(to));
        }
        InstalledRoute installed = installation.route(datum.procedure());
        account.steps.add(ends + ": " + installed.description() + ".");
        account.limitAccuracy(datum.accuracy(installation));
        account.limitArea(installed.area(), installed.region());
        noteGrids(datum, installed);
        if (datum.borrowsItsProcedure()) {
            account.warnings.add("The polynomial is published for TM75. Taking it for "
                    + datum.identity().title() + " is Trigpoint's assumption, good to about 1 m.");
        }
        StateGrids.passedOver(datum).ifPresent(warning -> {
            account.warnings.add(warning);
            installation.warnOnce(warning);
        });
        return List.of(RouteProvider.create(datum.procedure(), installation));
    }

    private void noteGrids(NationalDatum datum, InstalledRoute installed) throws DamagedGridException {
        boolean anyInUse = installed.grids().isEmpty();
        for (KnownGrid grid : installed.grids()) {
            anyInUse |= installation.find(grid).isPresent();
            account.noteGrid(grid, installation);
        }
        account.methods.add(datum.procedure().title() + (anyInUse ? "" : " fallback"));
    }

    /** Whether GeoTools knows a datum shift between this end and the hub. */
    boolean hasShiftInGeoTools() throws FactoryException {
        try {
            List<MathTransform> unused = byGeoTools();
            return !account.omitsDatumShift();
        } catch (OperationNotFoundException e) {
            return false;
        }
    }

    boolean omitsDatumShift() {
        return account.omitsDatumShift();
    }

    private List<MathTransform> ofThirdDatum(Endpoint otherEnd) throws FactoryException {
        Path path = ThirdDatum.toHub(end, otherEnd, planner).orElse(null);
        if (path == null || hasGridInGeoTools()) {
            return byGeoTools();
        }
        account.limitAccuracy(path.accuracy());
        account.limitAccuracy(ThirdDatum.endsOnWgs84(path) ? HubDatum.WGS84.accuracy() : 0);
        account.steps.add(ends(ThirdDatum.endsOnWgs84(path) ? "WGS 84" : "ETRS89") + ": by EPSG's "
                + ThirdDatum.title(isSource ? path : path.reversed()) + ".");
        if (!Areas.fits(path.area(), ThirdDatum.box(end, otherEnd))) {
            account.warnings.add("EPSG's " + ThirdDatum.title(path) + " holds in only part of the two CRSs' area.");
        }
        return around(EpsgSteps.of(path));
    }

    /** GeoTools can create a grid's operation only if the user has given it the file, which is a choice. */
    private boolean hasGridInGeoTools() throws FactoryException {
        for (int hub : List.of(Epsg.ETRS89, Epsg.WGS84)) {
            if (attempt(Epsg.crs(hub)).stream()
                    .flatMap(operation -> StepParts.leaves(operation.getMathTransform()).stream())
                    .anyMatch(leaf -> StepParts.orInverse(leaf, NTv2Transform.class)
                                    .isPresent()
                            || StepParts.orInverse(leaf, NADCONTransform.class).isPresent())) {
                return true;
            }
        }
        return false;
    }

    private String ends(String hubName) {
        String name = position.getName().getCode();
        return isSource ? name + " to " + hubName : hubName + " to " + name;
    }

    /** From ETRS89, or from WGS 84 where EPSG has no transformation from ETRS89. */
    private List<MathTransform> byGeoTools() throws FactoryException {
        CoordinateReferenceSystem hub = Epsg.crs(end.isSolid() ? Epsg.ETRS89_3D : Epsg.ETRS89);
        Optional<CoordinateOperation> direct = attempt(hub);
        CoordinateOperation operation;
        if (direct.isPresent() && (!Double.isNaN(Account.statedAccuracy(direct.get())) || isUserDefined())) {
            operation = direct.get();
        } else {
            CoordinateReferenceSystem wgs84 = Epsg.crs(end.isSolid() ? Epsg.WGS84_3D : Epsg.WGS84);
            Optional<CoordinateOperation> roundabout = attempt(wgs84);
            hub = roundabout.isPresent() ? wgs84 : hub;
            operation = roundabout.isPresent() ? roundabout.get() : between(hub);
            account.limitAccuracy(HubDatum.WGS84.accuracy());
        }
        account.noteGeoTools(operation);
        account.steps.add(ends(hub.getName().getCode()) + ": by GeoTools, since "
                + ((DatumMatch.Other) end.datum()).reason() + ".");
        List<MathTransform> steps = new ArrayList<>();
        if (isSource) {
            steps.addAll(toGeoToolsCrs());
            steps.addAll(List.of(operation.getMathTransform(), axes(hub)));
        } else {
            steps.addAll(List.of(Steps.inverse(axes(hub)), operation.getMathTransform()));
            steps.addAll(Steps.reversed(toGeoToolsCrs()));
        }
        return steps;
    }

    /** GeoTools is not given a compound CRS, since the WKT of its transform for one does not parse back. */
    private CoordinateReferenceSystem geoToolsCrs() {
        if (!end.isSolid()) {
            return end.trusted();
        }
        return end.crs() instanceof CompoundCRS
                ? new DefaultGeographicCRS(
                        position.getName().getCode(),
                        DatumRecognition.geodeticPart(position).getDatum(),
                        DefaultEllipsoidalCS.GEODETIC_3D)
                : position;
    }

    private List<MathTransform> toGeoToolsCrs() throws FactoryException {
        if (!end.isSolid()) {
            return end.toTrusted();
        }
        List<MathTransform> steps = new ArrayList<>();
        if (end.crs() instanceof CompoundCRS) {
            steps.add(Axes.heightScale(end.metresUp()));
            steps.addAll(end.toBase());
            steps.addAll(fromBaseAxes());
        }
        return steps;
    }

    private boolean isUserDefined() throws FactoryException {
        Optional<Integer> code = end.baseCode();
        return code.isPresent()
                && planner.userDefinitions().between(code.get(), Epsg.ETRS89).isPresent();
    }

    private Optional<CoordinateOperation> attempt(CoordinateReferenceSystem hub) throws FactoryException {
        try {
            return Optional.of(between(hub));
        } catch (OperationNotFoundException e) {
            return Optional.empty();
        }
    }

    private CoordinateOperation between(CoordinateReferenceSystem hub) throws FactoryException {
        CoordinateReferenceSystem own = geoToolsCrs();
        return isSource ? planner.stock().operation(own, hub) : planner.stock().operation(hub, own);
    }
}
