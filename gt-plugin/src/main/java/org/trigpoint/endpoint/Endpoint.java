package org.trigpoint.endpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.geotools.api.metadata.extent.Extent;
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
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.VerticalDatumType;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.operation.transform.GeocentricTransform;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.correction.Corrections;
import org.trigpoint.geotools.correction.Projections;
import org.trigpoint.graph.Areas;
import org.trigpoint.national.Installation;
import org.trigpoint.place.AreaTable;
import org.trigpoint.recognition.EpsgCodes;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Twins;
import si.uom.SI;

/** One end of a request, taken apart. */
public final class Endpoint {
    public sealed interface Height {}

    /** Whose formulas project it. */
    public enum Formulas {
        STOCK,
        /** GeoTools', but for the two that an official route has always replaced. */
        RELEASED,
        RIGHT
    }

    public enum Plain implements Height {
        NONE,
        ELLIPSOIDAL
    }

    /** Above a vertical datum, by EPSG's code or {@link DatumShift#UNKNOWN} */
    public record Gravity(VerticalCRS crs, int datum) implements Height {}

    private final CoordinateReferenceSystem crs;
    private final @Nullable SingleCRS position;
    private final DatumEnd datum;
    private final Height height;
    private final double metresUp;

    // A plan asks for these many times.
    private volatile @Nullable Region horizontalArea;
    private volatile @Nullable List<MathTransform> corrected;

    private Endpoint(
            CoordinateReferenceSystem crs,
            @Nullable SingleCRS position,
            DatumEnd datum,
            Height height,
            double metresUp) {
        this.crs = crs;
        this.position = position;
        this.datum = datum;
        this.height = height;
        this.metresUp = metresUp;
    }

    /** As the caller gave it. */
    public CoordinateReferenceSystem crs() {
        return crs;
    }

    /** The geographic, projected or geocentric part, as its writer meant it; null for a vertical CRS alone. */
    public @Nullable SingleCRS position() {
        return position;
    }

    public DatumEnd datum() {
        return datum;
    }

    public Height height() {
        return height;
    }

    /** The size and sign of the height's unit. */
    public double metresUp() {
        return metresUp;
    }

    /** Empty for a CRS of any other shape, such as a derived or engineering one, or one with a time axis. */
    public static Optional<Endpoint> of(CoordinateReferenceSystem crs) throws FactoryException {
        List<SingleCRS> parts = partsOf(Twins.asMeant(crs));
        if (parts.size() == 1 && parts.get(0) instanceof VerticalCRS vertical) {
            return withVertical(crs, null, DatumEnd.NONE, vertical);
        }
        if (parts.isEmpty() || parts.size() > 2 || !hasSupportedAxes(parts.get(0))) {
            return Optional.empty();
        }
        SingleCRS position = parts.get(0);
        DatumEnd datum = DatumEnd.ofWhole(position);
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

    /** A datum's geographic CRS. */
    public static Endpoint on(DatumEnd datum) throws FactoryException {
        GeographicCRS crs = datum.geographic(false);
        return new Endpoint(crs, crs, datum, Plain.NONE, 1);
    }

    public static List<SingleCRS> partsOf(CoordinateReferenceSystem crs) {
        return crs instanceof CompoundCRS || crs instanceof SingleCRS
                ? DefaultCompoundCRS.getSingleCRS(crs)
                : List.of();
    }

    /** The geographic or projected CRS that is inside one of any shape; null if there is none. */
    public static @Nullable CoordinateReferenceSystem positionIn(CoordinateReferenceSystem crs) {
        for (SingleCRS part : partsOf(crs)) {
            if (part instanceof GeneralDerivedCRS derived && !(part instanceof ProjectedCRS)) {
                return positionIn(derived.getBaseCRS());
            }
            if (part instanceof GeographicCRS || part instanceof ProjectedCRS) {
                return part.getCoordinateSystem().getDimension() == 2 ? part : CRS.getHorizontalCRS(part);
            }
        }
        return null;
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

    /** A TOWGS84 of the user's own says where a datum lies in WGS 84. It has no say between two CRSs on that datum. */
    public Endpoint onDatumOf(Endpoint other, Installation installation) {
        if (position != null && other.position != null && Recognition.shareNamelessDatum(position, other.position)) {
            return new Endpoint(crs, position, DatumEnd.of(Recognition.geodeticPart(position)), height, metresUp);
        }
        DatumEnd named = datum.asNamed();
        return !datum.isKnown() && named.code() == other.datum.code() && other.datum.isLinked(installation)
                ? new Endpoint(crs, position, named, height, metresUp)
                : this;
    }

    public boolean mayBeUnnamedTwinOf(Endpoint other, Installation installation) {
        GeodeticCRS own = datum.crs();
        return !datum.isKnown()
                && own != null
                && other.datum.isLinked(installation)
                && Recognition.couldBe(own, other.datum.code());
    }

    /** Whether the two are planar, and GeoTools can see that they share a datum. */
    public boolean isSpelledLike(Endpoint other) {
        return dimension() == 2
                && other.dimension() == 2
                && datum.crs() != null
                && other.datum.crs() != null
                && CRS.equalsIgnoreMetadata(
                        datum.crs().getDatum(), other.datum.crs().getDatum());
    }

    public boolean hasVerticalDatumOf(Endpoint other) {
        return height instanceof Gravity own
                && other.height instanceof Gravity others
                && CRS.equalsIgnoreMetadata(own.crs().getDatum(), others.crs().getDatum());
    }

    public boolean isProjected() {
        return position instanceof ProjectedCRS;
    }

    /** Whether GeoTools projects it wrongly. */
    public boolean isCorrected() {
        return !corrected().isEmpty();
    }

    private List<MathTransform> corrected() {
        List<MathTransform> known = corrected;
        if (known == null) {
            known = position instanceof ProjectedCRS projected
                    ? Corrections.of(projected).map(List::of).orElse(List.of())
                    : List.of();
            corrected = known;
        }
        return known;
    }

    /** The one country that a projected CRS is made for, or its states or provinces; none if there is no such. */
    public Set<String> units() {
        Extent extent = position instanceof ProjectedCRS ? position.getDomainOfValidity() : null;
        return extent == null || extent.getDescription() == null
                ? Set.of()
                : AreaTable.unitsOf(extent.getDescription().toString());
    }

    public int dimension() {
        return crs.getCoordinateSystem().getDimension();
    }

    public boolean hasHeight() {
        return height != Plain.NONE;
    }

    public boolean isEllipsoidal() {
        return height == Plain.ELLIPSOIDAL;
    }

    public boolean isGeocentric() {
        return position instanceof GeocentricCRS;
    }

    /** What its heights count from: a vertical datum's code, {@link DatumShift#ELLIPSOID} or unknown. */
    public int surface() {
        if (height instanceof Gravity gravity) {
            return gravity.datum();
        }
        return isEllipsoidal() ? DatumShift.ELLIPSOID : DatumShift.UNKNOWN;
    }

    /** To degrees east of Greenwich and north, in running order. */
    public List<MathTransform> toLongitudeLatitude(Formulas formulas) throws FactoryException {
        List<MathTransform> steps = new ArrayList<>(ChainBuilder.reversed(fromBase(formulas)));
        steps.addAll(fromBaseAxes());
        return steps;
    }

    /** Not the reverse of {@link #toLongitudeLatitude}, since a projection may have no inverse. */
    public List<MathTransform> fromLongitudeLatitude(Formulas formulas) throws FactoryException {
        List<MathTransform> steps = new ArrayList<>(ChainBuilder.reversed(fromBaseAxes()));
        steps.addAll(fromBase(formulas));
        return steps;
    }

    private List<MathTransform> fromBase(Formulas formulas) throws FactoryException {
        if (!(position instanceof ProjectedCRS projected)) {
            return List.of();
        }
        if (formulas == Formulas.STOCK) {
            return List.of(projected.getConversionFromBase().getMathTransform());
        }
        return formulas == Formulas.RIGHT && isCorrected()
                ? corrected()
                : Projections.fromBase(projected, ReferencingFactoryFinder.getMathTransformFactory(null));
    }

    public List<MathTransform> fromBaseAxes() throws FactoryException {
        GeodeticCRS base = Recognition.geodeticPart(Objects.requireNonNull(position));
        MathTransform meridian = Axes.eastwards(datum.meridian());
        if (base instanceof GeocentricCRS) {
            // GeoTools' conversion works in its ellipsoid's unit, which may be the foot.
            Ellipsoid ellipsoid = base.getDatum().getEllipsoid();
            double metres = ellipsoid.getAxisUnit().getConverterTo(SI.METRE).convert(1.0);
            MathTransform fromGeographic = new GeocentricTransform(
                    ellipsoid.getSemiMajorAxis() * metres, ellipsoid.getSemiMinorAxis() * metres, SI.METRE, true);
            return List.of(
                    Axes.toGeocentricMetres(base.getCoordinateSystem()).orElseThrow(),
                    ChainBuilder.inverse(fromGeographic),
                    meridian);
        }
        return List.of(Axes.toLongitudeLatitude(base.getCoordinateSystem()).orElseThrow(), meridian);
    }

    private Region area() {
        return areaOf(partsOf(crs));
    }

    /** As {@link #areaWith}, but for the vertical CRSs: a height must not change how the position is shifted. */
    public Region horizontalAreaWith(Endpoint other) {
        Region own = horizontalArea();
        return Areas.common(own, other.horizontalArea()).orElse(own);
    }

    public Region horizontalArea() {
        Region known = horizontalArea;
        if (known == null) {
            known = position == null ? Areas.WORLD : areaOf(partsOf(crs).subList(0, 1));
            horizontalArea = known;
        }
        return known;
    }

    /** Where to try an operation. A projection from a text has no area, but must be sound near its own meridian. */
    public Region sampleAreaWith(Endpoint other) {
        Region area = horizontalAreaWith(other);
        for (Endpoint end : List.of(this, other)) {
            if (end.position instanceof ProjectedCRS projected && projected.getDomainOfValidity() == null) {
                Region before = area;
                area = Projections.nearOrigin(projected)
                        .flatMap(near -> Areas.common(before, near))
                        .orElse(before);
            }
        }
        return area;
    }

    /** A CRS from WKT has no area, but its code, or its datum's, may have one. */
    private Region areaOf(List<SingleCRS> parts) {
        Region area = Areas.WORLD;
        for (SingleCRS part : parts) {
            area = within(area, part.getDomainOfValidity());
        }

        GeodeticCRS base = datum.crs();
        boolean listed = base != null
                && !datum.isFromText()
                && base.getDomainOfValidity() != null
                && base.getCoordinateSystem().getDimension() == 2;
        area = within(area, base != null && listed ? base.getDomainOfValidity() : extentOf(datum.crsCode()));
        // Last, since a text may state a false one.
        for (SingleCRS part : parts) {
            area = part.getDomainOfValidity() == null ? within(area, extentOf(EpsgCodes.of(part))) : area;
        }
        return area;
    }

    private static @Nullable Extent extentOf(Optional<Integer> code) {
        return code.flatMap(DatumEnd::decoded)
                .map(CoordinateReferenceSystem::getDomainOfValidity)
                .orElse(null);
    }

    private static Region within(Region area, @Nullable Extent extent) {
        Region box = Areas.of(extent).orElse(null);
        return box == null ? area : Areas.common(area, box).orElse(area);
    }

    /** Where both hold or, if that is nowhere, where this one does. */
    public Region areaWith(Endpoint other) {
        Region own = area();
        return Areas.common(own, other.area()).orElse(own);
    }
}
