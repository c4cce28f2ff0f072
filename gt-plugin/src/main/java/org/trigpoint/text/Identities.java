package org.trigpoint.text;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.Matrix;
import org.geotools.measure.Units;
import org.geotools.referencing.CRS;
import org.geotools.referencing.cs.AbstractCS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.operation.projection.MapProjection;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.text.syntax.RawText;

/**
 * Checks a text's identifier against its definition. GeoTools chooses operations by identifier, and servers publish by
 * it, so a CRS has one only if the two agree. It is then the authority's own object.
 */
final class Identities {
    private static final int MOST_IDS = 4;

    /** PROJ writes 15 figures. This is 0.06 mm in the Earth's radius. */
    private static final double RELATIVE_TOLERANCE = 1e-11;

    /** In degrees. EPSG's Paris, in grads, is 0.0000000033 degrees from PROJ's. */
    private static final double MERIDIAN_TOLERANCE = 1e-8;

    private Identities() {}

    /** The CRS of the first identifier that is the same as the definition. */
    static Optional<CoordinateReferenceSystem> confirmed(CoordinateReferenceSystem defined, List<String> ids) {
        for (String id : ids.subList(0, Math.min(ids.size(), MOST_IDS))) {
            Optional<CoordinateReferenceSystem> usual =
                    id.matches("\\w{1,20}:\\w{1,30}") ? decode(id) : Optional.empty();
            if (usual.isEmpty() || !isSame(defined, usual.get(), false)) {
                continue;
            }
            if (isSame(defined, usual.get(), true)) {
                return usual;
            }
            // The application may force longitude first on plain codes, but never does on URNs.
            Optional<CoordinateReferenceSystem> reordered = decode("urn:ogc:def:crs:" + id.replace(":", "::"))
                    .filter(unforced -> isSame(defined, unforced, true))
                    .or(() -> decode(id, true).filter(forced -> isSame(defined, forced, true)));
            if (reordered.isPresent()) {
                return reordered;
            }
        }
        return Optional.empty();
    }

    static Optional<CoordinateReferenceSystem> decode(String code) {
        return decode(code, false);
    }

    private static Optional<CoordinateReferenceSystem> decode(String code, boolean longitudeFirst) {
        try {
            return Optional.of(CRS.decode(code, longitudeFirst));
        } catch (FactoryException | RuntimeException e) {
            return Optional.empty(); // The definition does not need it.
        }
    }

    private static boolean isSame(
            CoordinateReferenceSystem defined, CoordinateReferenceSystem listed, boolean withAxes) {
        if (defined instanceof CompoundCRS whole && listed instanceof CompoundCRS other) {
            List<CoordinateReferenceSystem> parts = whole.getCoordinateReferenceSystems();
            List<CoordinateReferenceSystem> others = other.getCoordinateReferenceSystems();
            return others.size() == 2
                    && isSame(parts.get(0), others.get(0), withAxes)
                    && isSame(parts.get(1), others.get(1), withAxes);
        }
        // Not geocentric: GeoTools decodes those with axes from which it cannot transform.
        boolean sameKind = (defined instanceof GeographicCRS && listed instanceof GeographicCRS)
                || (defined instanceof VerticalCRS && listed instanceof VerticalCRS)
                || (defined instanceof ProjectedCRS
                        && listed instanceof ProjectedCRS
                        && hasSameProjection(defined, listed));
        return sameKind
                && hasSameDatum((SingleCRS) defined, (SingleCRS) listed)
                && (!withAxes || hasSameAxes(defined.getCoordinateSystem(), listed.getCoordinateSystem()));
    }

    /** A name that is nobody's contradicts no code: EPSG renames datums. */
    private static boolean hasSameDatum(SingleCRS defined, SingleCRS listed) {
        Recognition recognition = Recognition.of(defined);
        Optional<KnownDatum> known = recognition.recognised();
        // A datum that replaces another may take its name.
        boolean sameName = RawText.key(defined.getDatum().getName().getCode())
                .equals(RawText.key(listed.getDatum().getName().getCode()));
        if (known.isPresent()
                && !sameName
                && !known.equals(Recognition.of(listed).recognised())) {
            return false;
        }
        if (!(defined.getDatum() instanceof DefaultGeodeticDatum datum
                && listed.getDatum() instanceof GeodeticDatum other)) {
            return defined instanceof VerticalCRS height
                    && listed instanceof VerticalCRS otherHeight
                    && height.getDatum()
                            .getVerticalDatumType()
                            .equals(otherHeight.getDatum().getVerticalDatumType());
        }
        Ellipsoid ellipsoid = other.getEllipsoid();
        double metres = ellipsoid.getAxisUnit().getConverterTo(Units.METRE).convert(1.0);
        // A bound CRS is not its source: by its code, GeoTools would pass over its shift.
        return (datum.getBursaWolfParameters().length == 0 || recognition.basis() == Recognition.Basis.DATABASE)
                && isNear(datum.getEllipsoid().getSemiMajorAxis(), ellipsoid.getSemiMajorAxis() * metres)
                && isNear(datum.getEllipsoid().getSemiMinorAxis(), ellipsoid.getSemiMinorAxis() * metres)
                && Math.abs(degrees(datum.getPrimeMeridian()) - degrees(other.getPrimeMeridian())) < MERIDIAN_TOLERANCE;
    }

    private static double degrees(PrimeMeridian meridian) {
        return meridian.getAngularUnit().getConverterTo(Units.DEGREE_ANGLE).convert(meridian.getGreenwichLongitude());
    }

    private static boolean hasSameProjection(CoordinateReferenceSystem defined, CoordinateReferenceSystem listed) {
        MapProjection own = CRS.getMapProjection(defined);
        MapProjection other = CRS.getMapProjection(listed);
        if (own == null || other == null || own.getClass() != other.getClass()) {
            return false;
        }
        ParameterValueGroup group = own.getParameterValues();
        ParameterValueGroup others = other.getParameterValues();
        if (!group.getDescriptor().equals(others.getDescriptor())
                || group.values().size() != others.values().size()) {
            return false;
        }
        for (GeneralParameterValue value : group.values()) {
            Object number = ((ParameterValue<?>) value).getValue();
            Object otherNumber =
                    others.parameter(value.getDescriptor().getName().getCode()).getValue();
            if ((number instanceof Double one && otherNumber instanceof Double two)
                    ? !isNear(one, two)
                    : !Objects.equals(number, otherNumber)) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasSameAxes(CoordinateSystem defined, CoordinateSystem listed) {
        if (defined.getDimension() != listed.getDimension()) {
            return false;
        }
        Matrix own;
        Matrix other;
        try {
            own = AbstractCS.swapAndScaleAxis(AbstractCS.standard(defined), defined);
            other = AbstractCS.swapAndScaleAxis(AbstractCS.standard(listed), listed);
        } catch (IllegalArgumentException e) {
            return false; // Some of EPSG's old CRSs count in degrees, minutes and seconds.
        }
        for (int row = 0; row < defined.getDimension(); row++) {
            for (int column = 0; column < defined.getDimension(); column++) {
                if (!isNear(own.getElement(row, column), other.getElement(row, column))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isNear(double one, double other) {
        return Double.compare(one, other) == 0
                || Math.abs(one - other) <= RELATIVE_TOLERANCE * Math.max(1, Math.abs(one));
    }
}
