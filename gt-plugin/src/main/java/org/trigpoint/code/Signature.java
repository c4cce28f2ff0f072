package org.trigpoint.code;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.measure.Unit;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.CartesianCS;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.datum.VerticalDatumType;
import org.geotools.measure.Units;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Towgs84;
import org.trigpoint.recognition.Twins;

/** What decides a CRS's coordinates, whatever it is called and however it is spelled. */
final class Signature {
    private static final String ELLIPSOIDAL = "ellipsoid";
    private static final Pattern NOT_OF_A_NAME = Pattern.compile("^(d|gcs)_|[^a-z0-9+]");

    /** Relative. Texts give a unit to twelve figures or more, and two kinds of foot differ in the seventh. */
    private static final double SAME_UNIT = 1e-10;

    /** In metres for an ellipsoid, and in its own units for a shift. */
    private static final double SAME_FIGURE = 0.001;

    /** In degrees: a millimetre. */
    private static final double SAME_MERIDIAN = 1e-8;

    /** EPSG's directions for those of WKT 1. */
    private static final Map<String, String> GEOCENTRIC =
            Map.of("OTHER", "GEOCENTRIC_X", "EAST", "GEOCENTRIC_Y", "NORTH", "GEOCENTRIC_Z");

    private record Axis(String direction, double unit) {}

    /** The position's datum and then the height's, as far as it has them. */
    private final List<String> datums = new ArrayList<>();

    /** Less a projection's, whose directions are only labels. */
    private final List<Axis> axes = new ArrayList<>();

    /** For ellipsoidal heights that stand alone, the datum whose ellipsoid they are above. */
    private String heightsAbove = "";

    private boolean recognised;
    private double[] ellipsoid = {};
    private double meridian;
    private double[] shift = {};
    private boolean hasOwnShift;
    private @Nullable Plane plane;

    private Signature() {}

    /**
     * Empty for a kind of CRS that the index does not describe.
     *
     * @param usualKey puts one key for the several of a datum that has several names
     */
    static Optional<Signature> of(CoordinateReferenceSystem crs, UnaryOperator<String> usualKey) {
        Signature signature = new Signature();
        try {
            if (!signature.add(Twins.asMeant(crs))) {
                return Optional.empty();
            }
        } catch (FactoryException | RuntimeException e) {
            return Optional.empty(); // Nothing can be transformed by it either.
        }
        signature.datums.replaceAll(usualKey);
        return Optional.of(signature);
    }

    /** Equal for two spellings of one name. */
    static String key(String name) {
        return NOT_OF_A_NAME
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    /** The first datum's EPSG code or, if it is not recognised, its name after a letter for its kind. */
    String datum() {
        return datums.get(0);
    }

    /** A number that tells nearly all projections apart, and is quick to get. It is 0 if there is no projection. */
    double mark(Area area) {
        return plane == null ? 0 : plane.mark(area);
    }

    /** Whether a place in the area has the same coordinates in this as in a listed CRS, to 2 mm. */
    boolean agreesWith(Signature listed, Area area) {
        return datum().equals(listed.datum()) && agreesButForDatumWith(listed, area);
    }

    boolean agreesButForDatumWith(Signature listed, Area area) {
        return datums.subList(1, datums.size()).equals(listed.datums.subList(1, listed.datums.size()))
                && heightsAbove.equals(listed.heightsAbove)
                && hasAxesOf(listed)
                && ((recognised && listed.recognised)
                        || (isNear(ellipsoid, listed.ellipsoid)
                                && Math.abs(meridian - listed.meridian) < SAME_MERIDIAN))
                && (!hasOwnShift || isNear(shift, listed.shift))
                && (plane == null
                        ? listed.plane == null
                        : listed.plane != null && plane.agreesWith(listed.plane, area));
    }

    /** Zeros or a garbled set are run as they stand, unless the datum has an official route everywhere. */
    static boolean hasOwnShift(Recognition recognition) {
        Towgs84 clause = recognition.towgs84();
        return clause.kind() == Towgs84.Kind.OWN
                || (clause.misplaces()
                        && recognition.recognised().stream()
                                .flatMap(datum -> Catalogue.get().linksFromOld(datum.greenwichCode()).stream())
                                .noneMatch(Link::isAlways));
    }

    boolean hasOwnShift() {
        return hasOwnShift;
    }

    private boolean add(CoordinateReferenceSystem crs) {
        if (crs instanceof CompoundCRS compound) {
            List<CoordinateReferenceSystem> parts = compound.getCoordinateReferenceSystems();
            return parts.size() == 2 && parts.get(1) instanceof VerticalCRS && add(parts.get(0)) && add(parts.get(1));
        }
        CoordinateSystem system = crs.getCoordinateSystem();
        if (crs instanceof VerticalCRS height) {
            boolean ellipsoidal =
                    VerticalDatumType.ELLIPSOIDAL.equals(height.getDatum().getVerticalDatumType());
            if (ellipsoidal && datums.isEmpty()) {
                heightsAbove = key(height.getDatum().getName().getCode());
            }
            datums.add(ellipsoidal ? ELLIPSOIDAL : datumKey("v", height, Recognition.of(height)));
            addAxes(system, 0);
        } else if (crs instanceof GeocentricCRS geocentric && system instanceof CartesianCS) {
            addDatum(geocentric, geocentric.getDatum());
            for (int k = 0; k < system.getDimension(); k++) {
                String direction = system.getAxis(k).getDirection().name();
                axes.add(new Axis(
                        GEOCENTRIC.getOrDefault(direction, direction),
                        size(system.getAxis(k).getUnit())));
            }
        } else if (crs instanceof GeographicCRS geographic) {
            addDatum(geographic, geographic.getDatum());
            addAxes(system, 0);
        } else if (crs instanceof ProjectedCRS projected) {
            addDatum(projected, projected.getDatum());
            plane = new Plane(projected, meridian, size(system.getAxis(0).getUnit()));
            addAxes(system, 2);
        } else {
            return false;
        }
        if (system.getDimension() == 3 && !(crs instanceof GeocentricCRS)) {
            datums.add(ELLIPSOIDAL);
        }
        return true;
    }

    private void addDatum(SingleCRS crs, GeodeticDatum datum) {
        Recognition recognition = Recognition.of(crs);
        datums.add(datumKey("g", crs, recognition));
        recognised = recognition.recognised().isPresent();
        Ellipsoid figure = datum.getEllipsoid();
        double metres = size(figure.getAxisUnit());
        ellipsoid = new double[] {figure.getSemiMajorAxis() * metres, figure.getSemiMinorAxis() * metres};
        PrimeMeridian prime = datum.getPrimeMeridian();
        meridian = prime.getAngularUnit().getConverterTo(Units.DEGREE_ANGLE).convert(prime.getGreenwichLongitude());
        hasOwnShift = hasOwnShift(recognition);
        if (datum instanceof DefaultGeodeticDatum shifted && shifted.getBursaWolfParameters().length > 0) {
            BursaWolfParameters set = shifted.getBursaWolfParameters()[0];
            shift = new double[] {set.dx, set.dy, set.dz, set.ex, set.ey, set.ez, set.ppm};
        }
    }

    private static String datumKey(String kind, SingleCRS crs, Recognition recognition) {
        return recognition
                .recognised()
                // A guess by the grid holds in one country alone, and a code would hold everywhere.
                .filter(known -> recognition.basis() != Recognition.Basis.GRID)
                .map(known -> String.valueOf(known.code()))
                .orElseGet(() -> kind + key(crs.getDatum().getName().getCode()));
    }

    private void addAxes(CoordinateSystem system, int first) {
        for (int k = first; k < system.getDimension(); k++) {
            CoordinateSystemAxis axis = system.getAxis(k);
            axes.add(new Axis(axis.getDirection().name(), size(axis.getUnit())));
        }
    }

    /** In metres or degrees. Taken at a half, so that degrees, minutes and seconds do not pass for degrees. */
    private static double size(Unit<?> unit) {
        return 2
                * Units.getConverterToAny(unit, unit.isCompatible(Units.METRE) ? Units.METRE : Units.DEGREE_ANGLE)
                        .convert(0.5);
    }

    private boolean hasAxesOf(Signature listed) {
        boolean same = axes.size() == listed.axes.size();
        for (int k = 0; same && k < axes.size(); k++) {
            Axis own = axes.get(k);
            Axis other = listed.axes.get(k);
            same = own.direction.equals(other.direction) && Math.abs(own.unit / other.unit - 1) < SAME_UNIT;
        }
        return same;
    }

    private static boolean isNear(double[] one, double[] other) {
        boolean near = one.length == other.length;
        for (int k = 0; near && k < one.length; k++) {
            near = Math.abs(one[k] - other[k]) < SAME_FIGURE;
        }
        return near;
    }
}
