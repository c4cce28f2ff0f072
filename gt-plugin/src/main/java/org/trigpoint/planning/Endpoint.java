package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.VerticalDatumType;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.operation.transform.GeocentricTransform;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.epsg.Areas;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.Projections;
import org.trigpoint.recognition.EpsgCodes;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Twins;

/**
 * One end of a request, taken apart.
 *
 * @param crs as the caller gave it
 * @param position the geographic, projected or geocentric part, as its writer meant it; null for a vertical CRS alone
 * @param metresUp the size and sign of the height's unit
 */
record Endpoint(
        CoordinateReferenceSystem crs, @Nullable SingleCRS position, DatumEnd datum, Height height, double metresUp) {
    sealed interface Height {}

    enum Plain implements Height {
        NONE,
        ELLIPSOIDAL
    }

    /** @param datum EPSG's code, or {@link DatumShift#UNKNOWN} */
    record Gravity(VerticalCRS crs, int datum) implements Height {}

    /** Empty for a CRS of any other shape, such as a derived or engineering one, or one with a time axis. */
    static Optional<Endpoint> of(CoordinateReferenceSystem crs) throws FactoryException {
        List<SingleCRS> parts = crs instanceof CompoundCRS || crs instanceof SingleCRS
                ? DefaultCompoundCRS.getSingleCRS(Twins.asMeant(crs))
                : List.of();
        if (parts.size() == 1 && parts.get(0) instanceof VerticalCRS vertical) {
            return withVertical(crs, null, DatumEnd.NONE, vertical);
        }
        if (parts.isEmpty() || parts.size() > 2 || !hasSupportedAxes(parts.get(0))) {
            return Optional.empty();
        }
        SingleCRS position = parts.get(0);
        DatumEnd datum = DatumEnd.of(Recognition.geodeticPart(position));
        boolean planar = position.getCoordinateSystem().getDimension() == 2;
        if (parts.size() == 2) {
            return planar && parts.get(1) instanceof VerticalCRS vertical
                    ? withVertical(crs, position, datum, vertical)
                    : Optional.empty();
        }
        double metresUp = planar || position instanceof GeocentricCRS
                ? 1
                : Axes.metresUp(position.getCoordinateSystem().getAxis(2));
        return checked(new Endpoint(crs, position, datum, planar ? Plain.NONE : Plain.ELLIPSOIDAL, metresUp));
    }

    private static Optional<Endpoint> withVertical(
            CoordinateReferenceSystem crs, @Nullable SingleCRS position, DatumEnd datum, VerticalCRS vertical) {
        Height height = VerticalDatumType.ELLIPSOIDAL.equals(vertical.getDatum().getVerticalDatumType())
                ? Plain.ELLIPSOIDAL
                : new Gravity(
                        vertical,
                        Recognition.of(vertical)
                                .recognised()
                                .map(KnownDatum::code)
                                .orElse(DatumShift.UNKNOWN));
        double metresUp = Axes.metresUp(vertical.getCoordinateSystem().getAxis(0));
        return checked(new Endpoint(crs, position, datum, height, metresUp));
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

    Endpoint on(DatumEnd other) {
        return new Endpoint(crs, position, other, height, metresUp);
    }

    int dimension() {
        return crs.getCoordinateSystem().getDimension();
    }

    boolean hasHeight() {
        return height != Plain.NONE;
    }

    boolean isEllipsoidal() {
        return height == Plain.ELLIPSOIDAL;
    }

    boolean isGeocentric() {
        return position instanceof GeocentricCRS;
    }

    /** What its heights count from: a vertical datum's code, {@link DatumShift#ELLIPSOID} or unknown. */
    int surface() {
        if (height instanceof Gravity gravity) {
            return gravity.datum();
        }
        return isEllipsoidal() ? DatumShift.ELLIPSOID : DatumShift.UNKNOWN;
    }

    /** The two-dimensional part of a CRS that has one. */
    SingleCRS horizontal() {
        return CRS.getHorizontalCRS(Objects.requireNonNull(position));
    }

    /** To degrees east of Greenwich and north, in running order. */
    List<MathTransform> toLongitudeLatitude() throws FactoryException {
        List<MathTransform> steps = new ArrayList<>(ChainBuilder.reversed(fromBase()));
        steps.addAll(fromBaseAxes());
        return steps;
    }

    /** Not the reverse of {@link #toLongitudeLatitude}, since a projection may have no inverse. */
    List<MathTransform> fromLongitudeLatitude() throws FactoryException {
        List<MathTransform> steps = new ArrayList<>(ChainBuilder.reversed(fromBaseAxes()));
        steps.addAll(fromBase());
        return steps;
    }

    private List<MathTransform> fromBase() throws FactoryException {
        return position instanceof ProjectedCRS projected
                ? Projections.fromBase(projected, ReferencingFactoryFinder.getMathTransformFactory(null))
                : List.of();
    }

    private List<MathTransform> fromBaseAxes() throws FactoryException {
        GeodeticCRS base = Recognition.geodeticPart(Objects.requireNonNull(position));
        MathTransform meridian = Axes.eastwards(datum.meridian());
        if (base instanceof GeocentricCRS) {
            Ellipsoid ellipsoid = base.getDatum().getEllipsoid();
            MathTransform fromGeographic = new GeocentricTransform(
                    ellipsoid.getSemiMajorAxis(), ellipsoid.getSemiMinorAxis(), ellipsoid.getAxisUnit(), true);
            return List.of(
                    Axes.toGeocentricMetres(base.getCoordinateSystem()).orElseThrow(),
                    ChainBuilder.inverse(fromGeographic),
                    meridian);
        }
        return List.of(Axes.toLongitudeLatitude(base.getCoordinateSystem()).orElseThrow(), meridian);
    }

    /** Where it holds. A CRS from WKT has no area, but its code, or its datum's, may have one. */
    Region area() {
        return areaOf(List.copyOf(DefaultCompoundCRS.getSingleCRS(crs)));
    }

    /** As {@link #areaWith}, but for the vertical CRSs: a height must not change how the position is shifted. */
    Region horizontalAreaWith(Endpoint other) {
        Region own = horizontalArea();
        return Areas.common(own, other.horizontalArea()).orElse(own);
    }

    private Region horizontalArea() {
        return position == null
                ? Areas.WORLD
                : areaOf(List.of(DefaultCompoundCRS.getSingleCRS(crs).get(0)));
    }

    private Region areaOf(List<CoordinateReferenceSystem> parts) {
        Stream<CoordinateReferenceSystem> byCode = Stream.concat(
                        parts.stream()
                                .filter(part -> part.getDomainOfValidity() == null)
                                .flatMap(part -> EpsgCodes.of(part).stream()),
                        datum.crsCode().stream())
                .flatMap(code -> DatumEnd.decoded(code).stream());
        return Stream.concat(parts.stream(), byCode)
                .flatMap(part -> Areas.of(part.getDomainOfValidity()).stream())
                .reduce(Areas.WORLD, (before, next) -> Areas.common(before, next)
                        .orElse(before));
    }

    /** Where both hold or, if that is nowhere, where this one does. */
    Region areaWith(Endpoint other) {
        Region own = area();
        return Areas.common(own, other.area()).orElse(own);
    }
}
