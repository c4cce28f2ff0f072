package org.trigpoint.geotools;

import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.trigpoint.national.Installation;

/** Decides who transforms a CRS pair. It loads no grid. */
final class Planner {
    private static final String USER_DEFINED =
            "Your epsg_operations.properties defines this transformation, and it wins.";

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
                            sourceCrs, targetCrs, new Verdict.InPieces(reason + " GeoTools takes it apart."))
                    : new Verdict.NotOurs(reason);
        }
        if (!source.isCovered() && !target.isCovered()) {
            String reason = "Source: " + whyNot(source) + ". Target: " + whyNot(target) + ".";
            return source.isLookAlike() || target.isLookAlike()
                    ? new Verdict.Shielded(reason, stock.factory())
                    : new Verdict.NotOurs(reason);
        }
        if (CRS.equalsIgnoreMetadata(sourceCrs, targetCrs) || isPlainConversion(source, target)) {
            return new Verdict.NotOurs("Both CRSs are on the same datum, so there is nothing to shift.");
        }
        if (!canRelateHeights(source, target)) {
            String reason = "There is no model that relates the two CRSs' heights.";
            return unlessUserDefined(
                    sourceCrs,
                    targetCrs,
                    source.national().isPresent() || target.national().isPresent()
                            ? new Verdict.InPieces(reason)
                            : new Verdict.NotOurs(reason));
        }
        Verdict verdict = new Verdict.Official(source, target);
        if (source.dimension() == 2 && target.dimension() == 2) {
            verdict =
                    unlessUserDefined(source.base().orElseThrow(), target.base().orElseThrow(), verdict);
        }
        return unlessUserDefined(sourceCrs, targetCrs, verdict);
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
                && !isMisread(source)
                && !isMisread(target);
    }

    private static boolean isMisread(Endpoint endpoint) {
        return endpoint.position() instanceof ProjectedCRS projected && Projections.isMisreadByGeoTools(projected);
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
