package org.trigpoint.recognition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.CartesianCS;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.api.referencing.datum.Datum;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.datum.VerticalDatum;
import org.geotools.api.referencing.datum.VerticalDatumType;
import org.geotools.measure.Units;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.crs.DefaultGeocentricCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.crs.DefaultVerticalCRS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;

/**
 * The CRS to transform by in place of one that came as text. A twin has the same ordinates as its original, so its
 * transforms serve the original as they are. Where nothing is to be changed, it is the original itself.
 */
public final class Twins {
    private static final String MERIDIAN_IN_DEGREES = "its prime meridian is in degrees, though its unit is not";
    private static final String WEB_SPHERE = "its sphere is Web Mercator's, whose angles are those of WGS 84";
    private static final double WEB_RADIUS = 6_378_137;
    private static final int POPULAR_VISUALISATION = 6055;
    private static final int WGS84 = 6326;

    @FunctionalInterface
    private interface Change {
        SingleCRS apply(SingleCRS crs) throws FactoryException;
    }

    private Twins() {}

    /** As it was meant, and on EPSG's own datum unless it is not recognised or has a calibration of its own. */
    public static CoordinateReferenceSystem of(CoordinateReferenceSystem crs) throws FactoryException {
        return inEachPart(asMeant(crs), part -> inBase(part, base -> onEpsgDatum(base, part)));
    }

    /** With its writer's habits put right, on its own datum and TOWGS84. */
    public static CoordinateReferenceSystem asMeant(CoordinateReferenceSystem crs) throws FactoryException {
        return inEachPart(crs, part -> {
            SingleCRS mended = inBase(part, base -> offTheWebSphere(withMeridianAsMeant(base)));
            return mended instanceof ProjectedCRS projected ? ProjectionHabit.mend(projected) : mended;
        });
    }

    /** Whether GeoTools takes it for something other than its writer meant. */
    public static boolean isMisread(CoordinateReferenceSystem crs) {
        return !habits(crs).isEmpty();
    }

    /** Whether only its name or code tells us its projection or axes, so that other programs take it for another. */
    public static boolean restsOnItsLabel(SingleCRS crs) {
        return crs instanceof ProjectedCRS projected
                && CodedMethod.code(projected).isPresent()
                && ProjectionHabit.of(projected)
                        .filter(habit ->
                                habit == ProjectionHabit.METHOD_OF_ITS_CODE || habit == ProjectionHabit.UNSTATED_AXES)
                        .isPresent();
    }

    /** What {@link #asMeant} puts right, as phrases for an explanation. */
    public static List<String> habits(CoordinateReferenceSystem crs) {
        List<String> habits = new ArrayList<>();
        if (crs instanceof CompoundCRS compound) {
            compound.getCoordinateReferenceSystems().forEach(part -> habits.addAll(habits(part)));
        } else if (crs instanceof ProjectedCRS projected) {
            habits.addAll(habits(projected.getBaseCRS()));
            ProjectionHabit.of(projected).ifPresent(habit -> habits.add(habit.phrase()));
        } else if (crs instanceof GeographicCRS geographic && hasMeridianInDegrees(geographic)) {
            habits.add(MERIDIAN_IN_DEGREES);
        } else if (crs instanceof GeographicCRS geographic && isOnTheWebSphere(geographic)) {
            habits.add(WEB_SPHERE);
        }
        return habits;
    }

    private static CoordinateReferenceSystem inEachPart(CoordinateReferenceSystem crs, Change change)
            throws FactoryException {
        if (!(crs instanceof CompoundCRS compound)) {
            return crs instanceof SingleCRS single ? change.apply(single) : crs;
        }
        List<CoordinateReferenceSystem> parts = new ArrayList<>();
        for (CoordinateReferenceSystem part : compound.getCoordinateReferenceSystems()) {
            parts.add(inEachPart(part, change));
        }
        return parts.equals(compound.getCoordinateReferenceSystems())
                ? crs
                : new DefaultCompoundCRS(properties(crs), parts.toArray(CoordinateReferenceSystem[]::new));
    }

    /** The change must keep the axes, so that a projection on top stays as it is. */
    @SuppressWarnings("ReferenceEquality")
    private static SingleCRS inBase(SingleCRS crs, Change change) throws FactoryException {
        if (!(crs instanceof ProjectedCRS projected)) {
            return change.apply(crs);
        }
        SingleCRS base = change.apply(projected.getBaseCRS());
        return base == projected.getBaseCRS()
                ? crs
                : new DefaultProjectedCRS(
                        properties(crs),
                        projected.getConversionFromBase(),
                        (GeographicCRS) base,
                        projected.getConversionFromBase().getMathTransform(),
                        projected.getCoordinateSystem());
    }

    private static boolean hasMeridianInDegrees(GeographicCRS crs) {
        return !Recognition.isFromDatabase(crs.getDatum())
                && Figure.isInDegreesDespiteItsUnit(crs.getDatum().getPrimeMeridian());
    }

    private static SingleCRS withMeridianAsMeant(SingleCRS crs) {
        if (!(crs instanceof GeographicCRS geographic) || !hasMeridianInDegrees(geographic)) {
            return crs;
        }
        GeodeticDatum datum = geographic.getDatum();
        Map<String, Object> properties = properties(datum);
        if (datum instanceof DefaultGeodeticDatum shifted) {
            properties.put(DefaultGeodeticDatum.BURSA_WOLF_KEY, shifted.getBursaWolfParameters());
        }
        PrimeMeridian written = datum.getPrimeMeridian();
        PrimeMeridian meant = new DefaultPrimeMeridian(written.getName().getCode(), written.getGreenwichLongitude());
        return onDatum(crs, properties(crs), new DefaultGeodeticDatum(properties, datum.getEllipsoid(), meant));
    }

    /** It goes by ESRI's, EPSG's or WGS 84's name. A TOWGS84 of zeros would move its points by 21 km. */
    private static boolean isOnTheWebSphere(GeographicCRS crs) {
        Ellipsoid sphere = crs.getDatum().getEllipsoid();
        if (sphere.getSemiMinorAxis() != WEB_RADIUS
                || sphere.getSemiMajorAxis() != WEB_RADIUS
                || crs.getDatum().getPrimeMeridian().getGreenwichLongitude() != 0
                || Towgs84.shifts(crs.getDatum())) {
            return false;
        }
        KnownDatum claimed = Recognition.of(crs).datum();
        return claimed != null && (claimed.code() == POPULAR_VISUALISATION || claimed.code() == WGS84);
    }

    private static SingleCRS offTheWebSphere(SingleCRS crs) throws FactoryException {
        return crs instanceof GeographicCRS geographic && isOnTheWebSphere(geographic)
                ? onDatum(
                        crs,
                        Map.of(IdentifiedObject.NAME_KEY, "WGS 84"),
                        ((SingleCRS) CRS.decode("EPSG:4326")).getDatum())
                : crs;
    }

    /** @param whole the CRS itself, or the projected one that it is the base of */
    private static SingleCRS onEpsgDatum(SingleCRS crs, SingleCRS whole) throws FactoryException {
        if (!isRebuildable(crs) || Recognition.isFromDatabase(crs.getDatum())) {
            return crs;
        }
        Recognition recognition = Recognition.of(whole);
        Optional<KnownDatum> known = recognition.recognised();
        if (known.isEmpty() || recognition.towgs84().kind() == Towgs84.Kind.OWN) {
            return crs;
        }
        Optional<Datum> datum = Optional.empty();
        for (int code : known.get().crsCodes()) {
            SingleCRS epsg = decode(code).orElse(null);
            if (epsg != null && isSameKind(epsg, crs)) {
                // GeoTools finds EPSG's operations by the CRS's code, and allows for other axes.
                return CRS.equalsIgnoreMetadata(epsg.getCoordinateSystem(), crs.getCoordinateSystem())
                        ? epsg
                        : onDatum(crs, properties(epsg), epsg.getDatum());
            }
            datum = datum.or(() -> Optional.ofNullable(epsg).map(SingleCRS::getDatum));
        }
        return datum.map(epsg -> onDatum(crs, Map.of(IdentifiedObject.NAME_KEY, crs.getName()), epsg))
                .orElse(crs);
    }

    private static boolean isRebuildable(SingleCRS crs) {
        return crs instanceof GeographicCRS
                || (crs instanceof GeocentricCRS && crs.getCoordinateSystem() instanceof CartesianCS)
                || (crs instanceof VerticalCRS vertical
                        && !VerticalDatumType.ELLIPSOIDAL.equals(
                                vertical.getDatum().getVerticalDatumType()));
    }

    /** Empty if the installed database is too old for the code, or a user's file has given it to something else. */
    private static Optional<SingleCRS> decode(int code) throws FactoryException {
        try {
            return CRS.decode("EPSG:" + code) instanceof SingleCRS single && isRebuildable(single)
                    ? Optional.of(single)
                    : Optional.empty();
        } catch (NoSuchAuthorityCodeException e) {
            return Optional.empty();
        }
    }

    private static boolean isSameKind(SingleCRS epsg, SingleCRS own) {
        if (own instanceof VerticalCRS) {
            CoordinateSystemAxis axis = own.getCoordinateSystem().getAxis(0);
            CoordinateSystemAxis listed = epsg.getCoordinateSystem().getAxis(0);
            return axis.getDirection().equals(listed.getDirection()) && Units.equals(axis.getUnit(), listed.getUnit());
        }
        return (epsg instanceof GeographicCRS) == (own instanceof GeographicCRS)
                && epsg.getCoordinateSystem().getDimension()
                        == own.getCoordinateSystem().getDimension();
    }

    private static SingleCRS onDatum(SingleCRS crs, Map<String, ?> properties, Datum datum) {
        if (crs instanceof VerticalCRS vertical) {
            return new DefaultVerticalCRS(properties, (VerticalDatum) datum, vertical.getCoordinateSystem());
        }
        return crs instanceof GeographicCRS geographic
                ? new DefaultGeographicCRS(properties, (GeodeticDatum) datum, geographic.getCoordinateSystem())
                : new DefaultGeocentricCRS(properties, (GeodeticDatum) datum, (CartesianCS) crs.getCoordinateSystem());
    }

    static Map<String, Object> properties(IdentifiedObject object) {
        Map<String, Object> properties = new HashMap<>(AbstractIdentifiedObject.getProperties(object));
        if (object instanceof CoordinateReferenceSystem crs && crs.getDomainOfValidity() != null) {
            properties.put(CoordinateReferenceSystem.DOMAIN_OF_VALIDITY_KEY, crs.getDomainOfValidity());
        }
        return properties;
    }
}
