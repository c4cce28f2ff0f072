package org.trigpoint.planning;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.Epsg;
import org.trigpoint.recognition.EpsgCodes;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Towgs84;
import org.trigpoint.recognition.Twins;

/**
 * The geodetic datum at one end of a shift: that of a request's CRS, or one on the way.
 *
 * @param code EPSG's, of the datum that counts from Greenwich; {@link DatumShift#UNKNOWN} if it is not recognised, or
 *     has a calibration of its own
 * @param crs the request's; null for a datum on the way
 */
record DatumEnd(int code, @Nullable GeodeticCRS crs, @Nullable Recognition recognition) {
    static final DatumEnd NONE = new DatumEnd(DatumShift.UNKNOWN, null, null);
    static final int WGS84 = 6326;

    static DatumEnd of(GeodeticCRS crs) {
        Recognition recognition = Recognition.of(crs);
        int code = recognition
                .recognised()
                .filter(datum -> recognition.towgs84().kind() != Towgs84.Kind.OWN)
                .map(KnownDatum::greenwichCode)
                .orElse(DatumShift.UNKNOWN);
        return new DatumEnd(code, crs, recognition);
    }

    static DatumEnd of(int code) {
        return new DatumEnd(code, null, null);
    }

    boolean isKnown() {
        return code != DatumShift.UNKNOWN;
    }

    /** Whether links lead to it, and none leads on from it as from an old datum. */
    boolean isModern() {
        return !Catalogue.get().linksOf(code).isEmpty() && !Catalogue.get().isOld(code);
    }

    boolean isEtrs89OnTheWay() {
        return code == Frame.ETRS89 && crs == null;
    }

    /** The datum that it is on, whatever its TOWGS84 says. */
    Optional<KnownDatum> named() {
        return recognition == null ? KnownDatum.of(code) : recognition.recognised();
    }

    /** The same CRS, with no say for its TOWGS84. */
    DatumEnd asNamed() {
        return new DatumEnd(named().map(KnownDatum::greenwichCode).orElse(code), crs, recognition);
    }

    boolean hasTowgs84() {
        return recognition != null && recognition.towgs84().kind() != Towgs84.Kind.ABSENT;
    }

    boolean isFromText() {
        return recognition != null && recognition.basis() != Recognition.Basis.DATABASE;
    }

    /** In degrees east of Greenwich. An unknown datum's longitudes stay its own, which is what GeoTools wants. */
    double meridian() {
        return isKnown() ? named().map(KnownDatum::primeMeridian).orElse(0.0) : 0;
    }

    String title() {
        return named().map(KnownDatum::title)
                .orElseGet(() -> crs == null ? "EPSG:" + code : crs.getName().getCode());
    }

    /** How it was recognised, or why it was not. */
    String phrase() {
        return recognition == null ? "it has no position" : recognition.phrase();
    }

    /** The code of the two-dimensional geographic CRS on it: the one that is stated, else EPSG's for the datum. */
    Optional<Integer> crsCode() {
        return Optional.ofNullable(crs)
                .filter(base -> base.getCoordinateSystem().getDimension() == 2)
                .flatMap(EpsgCodes::of)
                .or(() -> named().filter(datum -> isKnown())
                        .flatMap(datum -> datum.crsCode().stream().boxed().findFirst()));
    }

    /** A geographic CRS on it for GeoTools to work with. If it is solid, it has heights in metres. */
    GeographicCRS geographic(boolean solid) throws FactoryException {
        GeodeticCRS own;
        if (crs != null) {
            own = hasTowgs84() ? crs : (GeodeticCRS) Twins.of(crs);
        } else if (solid && (code == Frame.ETRS89 || code == WGS84)) {
            own = (GeodeticCRS) Epsg.crs(code == WGS84 ? Epsg.WGS84_3D : Epsg.ETRS89_3D);
        } else {
            own = (GeodeticCRS) Epsg.crs(crsCode()
                    .orElseThrow(() -> new OperationNotFoundException("The datum EPSG:" + code + " has no known CRS")));
        }
        CoordinateSystem cs = own.getCoordinateSystem();
        if (own instanceof GeographicCRS fit
                && (solid ? cs.getDimension() == 3 && Axes.metresUp(cs.getAxis(2)) == 1 : cs.getDimension() == 2)) {
            return fit;
        }
        if (!solid
                && isKnown()
                && !hasTowgs84()
                && crsCode().flatMap(DatumEnd::decoded).orElse(null) instanceof GeographicCRS plane) {
            // GeoTools finds EPSG's operations by the CRS's code.
            return plane;
        }
        return new DefaultGeographicCRS(
                own.getName().getCode(),
                own.getDatum(),
                solid ? DefaultEllipsoidalCS.GEODETIC_3D : DefaultEllipsoidalCS.GEODETIC_2D);
    }

    /** From the ordinates of a geographic CRS on it to degrees east of Greenwich and north. */
    List<MathTransform> fromAxesOf(CoordinateReferenceSystem geographic) {
        return List.of(
                Axes.toLongitudeLatitude(geographic.getCoordinateSystem()).orElseThrow(), Axes.eastwards(meridian()));
    }

    static Optional<CoordinateReferenceSystem> decoded(int code) {
        try {
            return Optional.of(Epsg.crs(code));
        } catch (FactoryException e) {
            return Optional.empty();
        }
    }
}
