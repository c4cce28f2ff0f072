package org.trigpoint.geotools;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeneralDerivedCRS;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.datum.VerticalDatumType;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.national.Installation;
import org.trigpoint.national.NationalDatum;
import org.trigpoint.national.VerticalReference;

/**
 * One end of a request, taken apart.
 *
 * @param position the geographic, projected or geocentric part; null for a vertical CRS alone
 * @param metresUp the size and sign of the height's unit
 */
record Endpoint(
        CoordinateReferenceSystem crs, @Nullable SingleCRS position, DatumMatch datum, Height height, double metresUp) {

    sealed interface Height {}

    enum Plain implements Height {
        NONE,
        ELLIPSOIDAL
    }

    /** @param reference null for a vertical datum that we do not cover */
    record Gravity(VerticalCRS crs, @Nullable VerticalReference reference) implements Height {}

    /** Empty for a CRS of any other shape, such as a derived or engineering one, or one with a time axis. */
    static Optional<Endpoint> of(CoordinateReferenceSystem crs, Installation installation) {
        List<SingleCRS> parts = crs instanceof CompoundCRS || crs instanceof SingleCRS
                ? DefaultCompoundCRS.getSingleCRS(crs)
                : List.of();
        if (parts.size() == 1 && parts.get(0) instanceof VerticalCRS vertical) {
            return withVertical(crs, null, new DatumMatch.Other("it has no position", false), vertical, installation);
        }
        if (parts.isEmpty() || parts.size() > 2 || !hasSupportedAxes(parts.get(0))) {
            return Optional.empty();
        }
        SingleCRS position = parts.get(0);
        DatumMatch datum = DatumRecognition.geodetic(DatumRecognition.geodeticPart(position), installation);
        boolean planar = position.getCoordinateSystem().getDimension() == 2;
        if (parts.size() == 2) {
            return planar && parts.get(1) instanceof VerticalCRS vertical
                    ? withVertical(crs, position, datum, vertical, installation)
                    : Optional.empty();
        }
        double metresUp = planar || position instanceof GeocentricCRS
                ? 1
                : Axes.metresUp(position.getCoordinateSystem().getAxis(2));
        return checked(new Endpoint(crs, position, datum, planar ? Plain.NONE : Plain.ELLIPSOIDAL, metresUp));
    }

    private static Optional<Endpoint> withVertical(
            CoordinateReferenceSystem crs,
            @Nullable SingleCRS position,
            DatumMatch datum,
            VerticalCRS vertical,
            Installation installation) {
        Height height = VerticalDatumType.ELLIPSOIDAL.equals(vertical.getDatum().getVerticalDatumType())
                ? Plain.ELLIPSOIDAL
                : new Gravity(
                        vertical,
                        DatumRecognition.vertical(vertical, installation).orElse(null));
        return checked(new Endpoint(
                crs,
                position,
                datum,
                height,
                Axes.metresUp(vertical.getCoordinateSystem().getAxis(0))));
    }

    private static Optional<Endpoint> checked(Endpoint endpoint) {
        return Double.isNaN(endpoint.metresUp) ? Optional.empty() : Optional.of(endpoint);
    }

    private static boolean hasSupportedAxes(SingleCRS crs) {
        if (crs instanceof ProjectedCRS projected) {
            return crs.getCoordinateSystem().getDimension() == 2
                    && projected.getBaseCRS().getCoordinateSystem().getDimension() == 2
                    && hasSupportedAxes(projected.getBaseCRS());
        }
        if (crs instanceof GeocentricCRS) {
            return Axes.toGeocentricMetres(crs.getCoordinateSystem()).isPresent();
        }
        return crs instanceof GeographicCRS
                && Axes.toLongitudeLatitude(crs.getCoordinateSystem()).isPresent();
    }

    /** Whether a covered datum is anywhere inside a CRS of any shape. */
    static boolean containsCoveredDatum(CoordinateReferenceSystem crs, Installation installation) {
        if (crs instanceof CompoundCRS compound) {
            return compound.getCoordinateReferenceSystems().stream()
                    .anyMatch(part -> containsCoveredDatum(part, installation));
        }
        if (crs instanceof GeneralDerivedCRS derived) {
            return containsCoveredDatum(derived.getBaseCRS(), installation);
        }
        return crs instanceof GeodeticCRS geodetic
                && DatumRecognition.geodetic(geodetic, installation) instanceof DatumMatch.National;
    }

    int dimension() {
        return crs.getCoordinateSystem().getDimension();
    }

    Optional<NationalDatum> national() {
        return datum instanceof DatumMatch.National match ? Optional.of(match.datum()) : Optional.empty();
    }

    Optional<VerticalReference> vertical() {
        return height instanceof Gravity gravity ? Optional.ofNullable(gravity.reference()) : Optional.empty();
    }

    boolean isCovered() {
        return national().isPresent() || vertical().isPresent();
    }

    /** Whether its steps to ETRS89 need a z, and so deal with its unit themselves. */
    boolean isSolid() {
        return position instanceof GeocentricCRS
                || (position != null && datum instanceof DatumMatch.Other && height == Plain.ELLIPSOIDAL);
    }

    boolean isLookAlike() {
        return datum instanceof DatumMatch.Other other && other.lookAlike();
    }

    /** Whether GeoTools takes its Krovak axes for others than the writer meant. */
    boolean isMisread() {
        return position instanceof ProjectedCRS projected && Projections.isMisreadByGeoTools(projected);
    }

    /** The two-dimensional CRS that GeoTools can be trusted with, which {@link #toTrusted} leads to. */
    SingleCRS trusted() {
        SingleCRS own = Objects.requireNonNull(position);
        return isMisread() ? DatumRecognition.geodeticPart(own) : CRS.getHorizontalCRS(own);
    }

    List<MathTransform> toTrusted() throws FactoryException {
        return isMisread() ? toBase() : List.of();
    }

    /** From a projected CRS to its base; no step for any other. */
    List<MathTransform> toBase() throws FactoryException {
        return Steps.reversed(fromBase());
    }

    /** Not the reverse of {@link #toBase}, since a projection may have no inverse. */
    List<MathTransform> fromBase() throws FactoryException {
        return position instanceof ProjectedCRS projected
                ? Projections.fromBase(projected, ReferencingFactoryFinder.getMathTransformFactory(null))
                : List.of();
    }

    Optional<GeodeticCRS> base() {
        return Optional.ofNullable(position).map(DatumRecognition::geodeticPart);
    }

    /** The code of the geographic CRS on this datum: the one it states, else the one we recognise it as. */
    Optional<Integer> baseCode() {
        Optional<Integer> recognised = Optional.empty();
        if (datum instanceof DatumMatch.National match) {
            recognised = Optional.of(match.datum().identity().crsCodes().get(match.primeMeridian() == 0 ? 0 : 1));
        } else if (datum instanceof DatumMatch.Hub match) {
            recognised = match.datum().identity().crsCodes().stream().findFirst();
        }
        Optional<Integer> stated = base().filter(
                        base -> base.getCoordinateSystem().getDimension() == 2)
                .flatMap(Epsg::code);
        return stated.isPresent() ? stated : recognised;
    }
}
