package org.trigpoint.geotools;

import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.metadata.iso.quality.PositionalAccuracyImpl;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.trigpoint.epsg.Path;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.national.Installation;
import org.trigpoint.national.NationalDatum;

/** Decides who transforms a CRS pair. */
final class Planner {
    static final String USER_DEFINED = "Your epsg_operations.properties defines this transformation, and it wins.";

    private static final String UNNAMED_TWIN = "One CRS names no known datum but could be on the other's, and a shift"
            + " on one side only would move it by up to 200 m. So the pair is left to GeoTools.";

    private static final String NO_WAY_TO_HUB = "No shift is known between one CRS's datum and ETRS89, and a shift on"
            + " the other side only could put it further off. So the pair is left to GeoTools.";

    private final Stock stock;
    private volatile @Nullable UserDefinitions userDefinitions;

    Planner(@Nullable Hints hints) {
        this.stock = new Stock(hints);
    }

    Stock stock() {
        return stock;
    }

    UserDefinitions userDefinitions() throws FactoryException {
        UserDefinitions known = userDefinitions;
        if (known == null) {
            known = Stock.alone(() -> new UserDefinitions(stock));
            userDefinitions = known;
        }
        return known;
    }

    Verdict decide(CoordinateReferenceSystem sourceCrs, CoordinateReferenceSystem targetCrs, Installation installation)
            throws FactoryException {
        Endpoint source = Endpoint.of(sourceCrs, installation).orElse(null);
        Endpoint target = Endpoint.of(targetCrs, installation).orElse(null);
        if (source == null || target == null || source.position() == null) {
            String reason = "A CRS is not geographic, projected, geocentric, or one of those with a height.";
            return Endpoint.containsCoveredDatum(sourceCrs, installation)
                            || Endpoint.containsCoveredDatum(targetCrs, installation)
                    ? unlessUserDefined(
                            sourceCrs,
                            targetCrs,
                            new Verdict.InPieces(
                                    reason
                                            + " GeoTools takes it apart, and the piece on a covered datum takes the official route."))
                    : new Verdict.NotOurs(reason);
        }
        return decide(onDatumOf(target, source), onDatumOf(source, target), installation);
    }

    /** A TOWGS84 of the user's own says where a datum lies in WGS 84. It has no say between two CRSs on that datum. */
    private static Endpoint onDatumOf(Endpoint covered, Endpoint end) {
        return covered.national()
                .filter(datum -> end.isLookAlike())
                .flatMap(datum -> DatumRecognition.butForShift(datum, end.base().orElseThrow()))
                .map(match -> new Endpoint(end.crs(), end.position(), match, end.height(), end.metresUp()))
                .orElse(end);
    }

    private Verdict decide(Endpoint source, Endpoint target, Installation installation) throws FactoryException {
        if (!source.isCovered() && !target.isCovered()) {
            String reason = "Source: " + whyNot(source) + ". Target: " + whyNot(target) + ".";
            if (mendsAxes(source, target, installation) && canAssist(source, target)) {
                return leaveTo(stock.factory(), reason, source, target);
            }
            return source.isLookAlike() || target.isLookAlike()
                    ? new Verdict.Shielded(reason, stock.factory())
                    : new Verdict.NotOurs(reason);
        }
        if (CRS.equalsIgnoreMetadata(source.crs(), target.crs()) || isPlainConversion(source, target)) {
            return new Verdict.NotOurs("Both CRSs are on the same datum, so there is nothing to shift.");
        }
        return unlessUserDefined(source.crs(), target.crs(), decideCovered(source, target, installation));
    }

    private Verdict decideCovered(Endpoint source, Endpoint target, Installation installation) throws FactoryException {
        if (!canRelateHeights(source, target)) {
            String reason = "There is no model that relates the two CRSs' heights.";
            return source.national().isPresent() || target.national().isPresent()
                    ? new Verdict.InPieces(reason)
                    : new Verdict.NotOurs(reason);
        }
        if (canAssist(source, target)) {
            Optional<CoordinateOperationFactory> users = userDefinitions()
                    .between(source.base().orElseThrow(), target.base().orElseThrow());
            if (users.isPresent()) {
                return leaveTo(users.get(), USER_DEFINED, source, target);
            }
            if (mayBeUnnamedTwin(source, target) || mayBeUnnamedTwin(target, source)) {
                return leaveTo(stock.factory(), UNNAMED_TWIN, source, target);
            }
        }
        if (source.national().isPresent() && target.position() != null && target.datum() instanceof DatumMatch.Other) {
            return withThirdDatum(source, target, false, installation);
        }
        if (target.national().isPresent() && source.datum() instanceof DatumMatch.Other) {
            return withThirdDatum(source, target, true, installation);
        }
        return new Verdict.Official(source, target);
    }

    private Verdict withThirdDatum(Endpoint source, Endpoint target, boolean thirdIsSource, Installation installation)
            throws FactoryException {
        Endpoint third = thirdIsSource ? source : target;
        Endpoint covered = thirdIsSource ? target : source;
        HubLink leg = new HubLink(third, thirdIsSource, this, installation, new Account());
        if (!leg.hasShiftInGeoTools()
                && (stockHasShift(source, target)
                        || (leg.omitsDatumShift()
                                && ThirdDatum.toHub(third, covered, this).isEmpty()))) {
            return canAssist(source, target)
                    ? leaveTo(stock.factory(), NO_WAY_TO_HUB, source, target)
                    : new Verdict.Shielded(NO_WAY_TO_HUB, stock.factory());
        }
        Optional<Path> direct = canAssist(source, target)
                ? ThirdDatum.direct(third, covered, routeAccuracy(covered, installation), this)
                : Optional.empty();
        if (direct.isEmpty()) {
            return new Verdict.Official(source, target);
        }
        Path path = thirdIsSource ? direct.get() : direct.get().reversed();
        String reason = "EPSG's " + ThirdDatum.title(path) + " is more accurate here than any way through ETRS89.";
        return covered.base().flatMap(Epsg::code).isPresent()
                ? leaveTo(stock.factory(), reason, source, target)
                : new Verdict.ByEpsg(reason, source, target, path);
    }

    /** A few datums are tied to a covered one but not to ETRS89. */
    private boolean stockHasShift(Endpoint source, Endpoint target) throws FactoryException {
        try {
            return !stock.operation(source.base().orElseThrow(), target.base().orElseThrow())
                    .getCoordinateOperationAccuracy()
                    .contains(PositionalAccuracyImpl.DATUM_SHIFT_OMITTED);
        } catch (OperationNotFoundException e) {
            return false;
        }
    }

    private static double routeAccuracy(Endpoint covered, Installation installation) throws FactoryException {
        try {
            return covered.national().orElseThrow().accuracy(installation);
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    private static Verdict leaveTo(
            CoordinateOperationFactory factory, String reason, Endpoint source, Endpoint target) {
        if (source.isMisread() || target.isMisread()) {
            return new Verdict.Assisted(reason + " Trigpoint only reads the Krovak axes.", source, target, factory);
        }
        return source.dimension() == 2 && target.dimension() == 2
                ? new Verdict.Shielded(reason, factory)
                : new Verdict.Assisted(reason, source, target, factory);
    }

    /** Whether a two-dimensional operation can carry the position, with no height to convert on the way. */
    private static boolean canAssist(Endpoint source, Endpoint target) {
        return target.position() != null
                && !OperationBuilder.needsHubForHeights(source, target)
                && !source.isSolid()
                && !target.isSolid();
    }

    /** Whatever its datum is called, a CRS that is thousands of kilometres off is no use to anybody. */
    private static boolean mendsAxes(Endpoint source, Endpoint target, Installation installation) {
        return (source.isMisread() || target.isMisread()) && NationalDatum.S_JTSK.isEnabled(installation);
    }

    private static boolean mayBeUnnamedTwin(Endpoint unnamed, Endpoint covered) {
        return unnamed.datum() instanceof DatumMatch.Other
                && covered.national()
                        .filter(datum -> DatumRecognition.couldBe(
                                datum, unnamed.base().orElseThrow().getDatum()))
                        .isPresent();
    }

    private Verdict unlessUserDefined(CoordinateReferenceSystem source, CoordinateReferenceSystem target, Verdict other)
            throws FactoryException {
        Optional<CoordinateOperationFactory> factory = userDefinitions().between(source, target);
        return factory.isPresent() ? new Verdict.Shielded(USER_DEFINED, factory.get()) : other;
    }

    private static String whyNot(Endpoint endpoint) {
        return endpoint.datum() instanceof DatumMatch.Other other ? other.reason() : "it counts as ETRS89 already";
    }

    /** A change of projection or axes that GeoTools knows to be no more than that. */
    private static boolean isPlainConversion(Endpoint source, Endpoint target) {
        Optional<GeodeticCRS> targetBase = target.base();
        return source.dimension() == 2
                && target.dimension() == 2
                && targetBase.isPresent()
                && source.datum().equals(target.datum())
                && CRS.equalsIgnoreMetadata(
                        source.base().orElseThrow().getDatum(), targetBase.get().getDatum())
                && !source.isMisread()
                && !target.isMisread();
    }

    private static boolean canRelateHeights(Endpoint source, Endpoint target) {
        if (source.height() == Endpoint.Plain.NONE || target.height() == Endpoint.Plain.NONE) {
            return target.position() != null;
        }
        return OperationBuilder.shareVerticalSurface(source, target) || (isKnown(source) && isKnown(target));
    }

    private static boolean isKnown(Endpoint endpoint) {
        return endpoint.height() == Endpoint.Plain.ELLIPSOIDAL
                || endpoint.vertical().isPresent();
    }
}
