package org.trigpoint.recognition;

import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.Datum;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.VerticalDatum;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/**
 * Which EPSG datum a CRS is on.
 *
 * @param datum the one that it is on or, for a look-alike, only claims to be on
 * @param phrase how it was recognised and what its TOWGS84 amounts to, or why it was not; for an explanation
 */
public record Recognition(Basis basis, @Nullable KnownDatum datum, String phrase, Towgs84 towgs84) {
    public enum Basis {
        /** The datum was decoded from the EPSG database. */
        DATABASE,
        CODE,
        NAME,
        /** The datum is nameless, but the projected CRS has a code or a name. */
        WHOLE,
        /** The datum is nameless, but the projection is its national grid. */
        GRID,
        /** It has a datum's code or name, but another ellipsoid or prime meridian. It is not recognised. */
        LOOK_ALIKE,
        UNKNOWN
    }

    /** EPSG keeps the codes from here on for users, and GeoTIFF's "user-defined" is the first. */
    private static final int FIRST_USER_CODE = 32767;

    /** EPSG's datums "Not specified (based on an ellipsoid)" have these codes. */
    private static final int FIRST_UNSPECIFIED = 6001;

    private static final int LAST_UNSPECIFIED = 6054;

    /** A CRS that is not geographic, geocentric, projected or vertical is unknown. */
    public static Recognition of(SingleCRS crs) {
        if (crs instanceof ProjectedCRS projected) {
            return Recogniser.ofWhole(projected);
        }
        Datum datum = crs.getDatum();
        return datum instanceof GeodeticDatum || datum instanceof VerticalDatum
                ? new Recogniser(crs).recognise()
                : new Recognition(Basis.UNKNOWN, null, "it has no geodetic or vertical datum", Towgs84.ABSENT);
    }

    public boolean isByProjectedCrs() {
        return basis == Basis.WHOLE || basis == Basis.GRID;
    }

    /** Whether both have one datum as written, which only a projected CRS gives away, and only for one of them. */
    public static boolean shareNamelessDatum(CoordinateReferenceSystem one, CoordinateReferenceSystem other) {
        SingleCRS first = CRS.getHorizontalCRS(one);
        SingleCRS second = CRS.getHorizontalCRS(other);
        return first != null
                && second != null
                && CRS.equalsIgnoreMetadata(first.getDatum(), second.getDatum())
                && of(first).isByProjectedCrs() != of(second).isByProjectedCrs();
    }

    /** Present whatever the TOWGS84 clause says. */
    public Optional<KnownDatum> recognised() {
        return basis == Basis.LOOK_ALIKE ? Optional.empty() : Optional.ofNullable(datum);
    }

    /**
     * Whether a CRS that is not recognised has this datum's ellipsoid, and neither a code nor a shift that says it is on
     * another.
     */
    public static boolean couldBe(SingleCRS unrecognised, int datumCode) {
        return unrecognised.getDatum() instanceof GeodeticDatum datum
                && codeOf(datum).isEmpty()
                && KnownDatum.of(datumCode)
                        .filter(Figure.of(datum)::hasEllipsoidOf)
                        .filter(known -> Towgs84.of(datum, known).kind() != Towgs84.Kind.OWN)
                        .isPresent();
    }

    /** Whether this is a name of the CRS's geodetic datum. */
    public static boolean isOn(SingleCRS crs, String datumName) {
        return Names.key(crs.getDatum().getName().getCode()).equals(Names.key(datumName))
                || of(crs).recognised()
                        .filter(DatumTable.named(datumName, false)::contains)
                        .isPresent();
    }

    /** The CRS that holds a projected one's datum. */
    public static GeodeticCRS geodeticPart(SingleCRS crs) {
        return crs instanceof ProjectedCRS projected ? projected.getBaseCRS() : (GeodeticCRS) crs;
    }

    /** Its EPSG code, unless that stands for no datum in particular. */
    static Optional<Integer> codeOf(Datum datum) {
        return EpsgCodes.of(datum).filter(code -> code > 0 && code < FIRST_USER_CODE && !isUnspecified(code));
    }

    static boolean isUnspecified(int datumCode) {
        return datumCode >= FIRST_UNSPECIFIED && datumCode <= LAST_UNSPECIFIED;
    }

    /** A datum with a code but no area comes from WKT, perhaps in a user's file of codes. */
    static boolean isFromDatabase(Datum datum) {
        return datum.getDomainOfValidity() != null && codeOf(datum).isPresent();
    }
}
