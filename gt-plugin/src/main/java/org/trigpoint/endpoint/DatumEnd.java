package org.trigpoint.endpoint;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.epsg.Amendments;
import org.trigpoint.epsg.Database;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.Epsg;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Given;
import org.trigpoint.method.HelmertShifts;
import org.trigpoint.national.Installation;
import org.trigpoint.recognition.Assumption;
import org.trigpoint.recognition.EpsgCodes;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Towgs84;
import org.trigpoint.recognition.Twins;
import si.uom.NonSI;
import si.uom.SI;

/**
 * The geodetic datum at one end of a shift: that of a request's CRS, or one on the way.
 *
 * @param code EPSG's, of the datum that counts from Greenwich; {@link DatumShift#UNKNOWN} if it is not recognised, or
 *     has a calibration of its own
 * @param crs the request's; null for a datum on the way
 */
public record DatumEnd(int code, @Nullable GeodeticCRS crs, @Nullable Recognition recognition) {
    public static final DatumEnd NONE = new DatumEnd(DatumShift.UNKNOWN, null, null);
    /** How the sentence ends for a datum that we only take to be WGS 84. */
    public static final String ASSUMED = "so it gets no shift from WGS 84, and no accuracy is claimed.";

    public static DatumEnd of(GeodeticCRS crs) {
        Recognition recognition = Recognition.of(crs);
        int code = recognition
                .recognised()
                .filter(datum -> recognition.towgs84().kind() != Towgs84.Kind.OWN)
                .map(KnownDatum::greenwichCode)
                .orElse(DatumShift.UNKNOWN);
        return new DatumEnd(code, crs, recognition);
    }

    /** A projected CRS may give away a datum that its base does not name. */
    public static DatumEnd ofWhole(SingleCRS position) throws FactoryException {
        Recognition whole = Recognition.of(position);
        if (!whole.isByProjectedCrs()) {
            return of(Recognition.geodeticPart(position));
        }
        GeodeticCRS named = Recognition.geodeticPart((SingleCRS) Twins.of(position));
        return new DatumEnd(of(named).code, named, whole);
    }

    public static DatumEnd of(int code) {
        return new DatumEnd(code, null, null);
    }

    public boolean isKnown() {
        return code != DatumShift.UNKNOWN;
    }

    /** Whether links lead to it, and none leads on from it as from an old datum. */
    public boolean isModern() {
        return !Catalogue.get().linksOf(code).isEmpty() && !Catalogue.get().isOld(code);
    }

    public boolean isSame(DatumEnd other) {
        return isKnown()
                ? code == other.code
                : crs != null && other.crs != null && CRS.equalsIgnoreMetadata(crs.getDatum(), other.crs.getDatum());
    }

    /** Where its first link at hand leads; itself if it has none, and WGS 84 if it is unknown. */
    public DatumEnd modernEnd(Installation installation) {
        return Catalogue.get().linksFromOld(code).stream()
                .filter(installation::isAtHand)
                .findFirst()
                .map(link -> of(link.target().code()))
                .orElse(isKnown() ? this : of(Frame.WGS84));
    }

    public boolean isLinked(Installation installation) {
        return isKnown() && modernEnd(installation).code != code;
    }

    /** Whether only its projection names it. A nameless CRS with that projection abroad is on another datum. */
    public boolean isGuessed() {
        return recognition != null && recognition.basis() == Recognition.Basis.GRID;
    }

    public boolean isCalibrated() {
        return recognition != null && recognition.towgs84().kind() == Towgs84.Kind.OWN;
    }

    /** Whether EPSG's operations are its own. A TOWGS84 is its writer's choice, unless GeoTools would have written it. */
    public boolean isEpsgs() {
        if (!hasTowgs84() || crs == null || isModern()) {
            return isKnown();
        }
        return isKnown()
                && crsCode().flatMap(DatumEnd::decoded).orElse(null) instanceof GeodeticCRS listed
                && listed.getDatum().getDomainOfValidity() != null
                && Arrays.equals(
                        Towgs84.values(crs.getDatum()).orElse(null),
                        Towgs84.values(listed.getDatum()).orElse(null));
    }

    /** Its way to WGS 84 by its own definition: a TOWGS84, or else no shift for a sphere or a nameless modern datum. */
    public Optional<Edge> stated(int node) throws FactoryException {
        if (crs == null) {
            return Optional.empty();
        }
        if (isGuessed()) {
            String title =
                    "A nameless datum is taken for " + title() + " in that one's territory. Elsewhere it is unknown, ";
            return Optional.of(Given.noShift(Edge.Kind.STATED, node, Frame.WGS84, Double.NaN, title + ASSUMED));
        }
        GeodeticCRS own = crs;
        Optional<double[]> values = Towgs84.values(own.getDatum());
        Optional<String> assumption = Assumption.about(own.getDatum());
        if (assumption.isPresent() && !hasTowgs84()) {
            return Optional.of(Given.noShift(
                    Edge.Kind.STATED, node, Frame.WGS84, Double.NaN, title() + assumption.get() + ", " + ASSUMED));
        }
        if (Amendments.isGeocentric(code) && !hasTowgs84()) {
            String title = title() + " is geocentric, and is taken for WGS 84.";
            return Optional.of(
                    Given.noShift(Edge.Kind.STATED, node, Frame.WGS84, Amendments.GEOCENTRIC_ACCURACY, title));
        }
        // The database's own values may have a rotation's sign wrong.
        boolean trusted = isFromText()
                || values.filter(v -> v[3] == 0 && v[4] == 0 && v[5] == 0).isPresent();
        return values.filter(any -> trusted || !Database.get().knows(code))
                .map(seven -> new Given(
                        Edge.Kind.STATED,
                        node,
                        Frame.WGS84,
                        Double.NaN,
                        title() + " goes to WGS 84 by its TOWGS84.",
                        solid -> List.of(HelmertShifts.positionVector(seven, own, DefaultGeographicCRS.WGS84, solid))));
    }

    /** The datum that it is on, whatever its TOWGS84 says. */
    public Optional<KnownDatum> named() {
        return recognition == null ? KnownDatum.of(code) : recognition.recognised();
    }

    /** The same CRS, with no say for its TOWGS84. */
    public DatumEnd asNamed() {
        return new DatumEnd(named().map(KnownDatum::greenwichCode).orElse(code), crs, recognition);
    }

    public boolean hasTowgs84() {
        return recognition != null && recognition.towgs84().kind() != Towgs84.Kind.ABSENT;
    }

    public boolean isFromText() {
        return recognition != null && recognition.basis() != Recognition.Basis.DATABASE;
    }

    /** Its CRS, if that is on a datum of the database and so alone decides all else here; otherwise null. */
    public @Nullable GeodeticCRS listedCrs() {
        return isFromText() ? null : crs;
    }

    /** In degrees east of Greenwich. */
    public double meridian() {
        if (crs == null || named().isPresent()) {
            return named().map(KnownDatum::primeMeridian).orElse(0.0);
        }
        PrimeMeridian meridian = crs.getDatum().getPrimeMeridian();
        return meridian.getAngularUnit().getConverterTo(NonSI.DEGREE_ANGLE).convert(meridian.getGreenwichLongitude());
    }

    public String title() {
        return named().map(KnownDatum::title)
                .orElseGet(() -> crs == null ? "EPSG:" + code : crs.getName().getCode());
    }

    /** How it was recognised, or why it was not. */
    public String phrase() {
        return recognition == null ? "it has no position" : recognition.phrase();
    }

    /** The code of the two-dimensional geographic CRS on it: the one that is stated, else EPSG's for the datum. */
    public Optional<Integer> crsCode() {
        return Optional.ofNullable(crs)
                .filter(base -> base.getCoordinateSystem().getDimension() == 2)
                .flatMap(EpsgCodes::of)
                .or(() -> named().filter(datum -> isKnown())
                        .flatMap(datum -> datum.crsCode().stream().boxed().findFirst()));
    }

    /** That code, and then those of the same datum counted from other meridians. */
    public List<Integer> crsCodes() {
        Stream<Integer> others = named().filter(datum -> isKnown()).stream()
                .flatMap(datum -> datum.onAnyMeridian().stream())
                .flatMap(datum -> datum.crsCode().stream().boxed());
        return Stream.concat(crsCode().stream(), others).distinct().toList();
    }

    /** Whether GeoTools' "ellipsoid shift" would take its ellipsoid's feet for metres. */
    public boolean isInFeet() {
        return crs != null && !crs.getDatum().getEllipsoid().getAxisUnit().equals(SI.METRE);
    }

    /** A geographic CRS on it for GeoTools to work with. If it is solid, it has heights in metres. */
    public GeographicCRS geographic(boolean solid) throws FactoryException {
        GeodeticCRS own;
        if (crs != null) {
            own = hasTowgs84() ? crs : (GeodeticCRS) Twins.of(crs);
        } else if (solid && (code == Frame.ETRS89 || code == Frame.WGS84)) {
            own = (GeodeticCRS) Epsg.crs(code == Frame.WGS84 ? Epsg.WGS84_3D : Epsg.ETRS89_3D);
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

    public static Optional<CoordinateReferenceSystem> decoded(int code) {
        try {
            return Optional.of(Epsg.crs(code));
        } catch (FactoryException e) {
            return Optional.empty();
        }
    }
}
