package org.trigpoint.method;

import static org.trigpoint.method.Parameter.ARC_SECOND;
import static org.trigpoint.method.Parameter.METRE;
import static org.trigpoint.method.Parameter.PPM;
import static org.trigpoint.method.Parameter.YEAR;
import static org.trigpoint.method.Parameter.orZero;
import static org.trigpoint.method.Parameter.required;
import static org.trigpoint.method.Space.GEOCENTRIC;
import static org.trigpoint.method.Space.GEOGRAPHIC_2D;
import static org.trigpoint.method.Space.GEOGRAPHIC_3D;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.measure.Unit;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.measure.Units;
import org.geotools.referencing.CRS;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.geodesy.Helmert;

/**
 * The Helmert family (Guidance Note 7-2, 4.3 and 4.4.1). Each member is a rotation convention, a domain and some further
 * parameters.
 *
 * <p>Departure: the reverse uses the exact inverse matrix. The Note reverses the parameters' signs, which can miss by 2 cm.
 */
final class HelmertMethods {
    /** The epoch of the coordinates, which EPSG keeps apart from the operation. */
    static final Parameter EPOCH = required(0, "coordinate_epoch", YEAR);

    /** Under GeoTools' names for them. */
    static final List<Parameter> ELLIPSOIDS = Stream.of(
                    "src_semi_major", "src_semi_minor", "tgt_semi_major", "tgt_semi_minor")
            .map(name -> required(0, name, METRE))
            .toList();

    private static final List<Parameter> SEVEN = List.of(
            orZero(8605, "X-axis translation", METRE),
            orZero(8606, "Y-axis translation", METRE),
            orZero(8607, "Z-axis translation", METRE),
            orZero(8608, "X-axis rotation", ARC_SECOND),
            orZero(8609, "Y-axis rotation", ARC_SECOND),
            orZero(8610, "Z-axis rotation", ARC_SECOND),
            orZero(8611, "Scale difference", PPM));

    private static final List<Parameter> RATES = List.of(
            rate(1040, "X-axis translation", METRE),
            rate(1041, "Y-axis translation", METRE),
            rate(1042, "Z-axis translation", METRE),
            rate(1043, "X-axis rotation", ARC_SECOND),
            rate(1044, "Y-axis rotation", ARC_SECOND),
            rate(1045, "Z-axis rotation", ARC_SECOND),
            rate(1046, "scale difference", PPM));

    private static final Parameter REFERENCE_EPOCH = required(1047, "Parameter reference epoch", YEAR);

    static final List<Parameter> PIVOT = List.of(
            required(8617, "Ordinate 1 of evaluation point", METRE),
            required(8618, "Ordinate 2 of evaluation point", METRE),
            required(8667, "Ordinate 3 of evaluation point", METRE));

    private static final List<Parameter> THREE = SEVEN.subList(0, 3);
    private static final List<Parameter> TEN = joined(SEVEN, PIVOT);
    private static final List<Parameter> TIMED = joined(joined(SEVEN, RATES), List.of(REFERENCE_EPOCH, EPOCH));

    /** The epoch says when the parameters hold. It has no part in the formula. */
    private static final List<Parameter> DATED =
            joined(SEVEN, List.of(required(1049, "Transformation reference epoch", YEAR)));

    private static final Convention VECTOR = Helmert::positionVector;
    private static final Convention FRAME = Helmert::coordinateFrame;
    private static final Convention FULL = Helmert::rigorousCoordinateFrame;

    static final List<Method> ALL = List.of(
            row(1031, "Geocentric translations (geocentric domain)", GEOCENTRIC, FRAME, THREE),
            row(1035, "Geocentric translations (geog3D domain)", GEOGRAPHIC_3D, FRAME, THREE),
            row(1033, "Position Vector transformation (geocentric domain)", GEOCENTRIC, VECTOR, SEVEN),
            row(1037, "Position Vector transformation (geog3D domain)", GEOGRAPHIC_3D, VECTOR, SEVEN),
            row(1032, "Coordinate Frame rotation (geocentric domain)", GEOCENTRIC, FRAME, SEVEN),
            row(1038, "Coordinate Frame rotation (geog3D domain)", GEOGRAPHIC_3D, FRAME, SEVEN),
            row(1132, "Coordinate Frame rotation full matrix (geocen)", GEOCENTRIC, FULL, SEVEN),
            row(1133, "Coordinate Frame rotation full matrix (geog2D)", GEOGRAPHIC_2D, FULL, SEVEN),
            row(1140, "Coordinate Frame rotation full matrix (geog3D)", GEOGRAPHIC_3D, FULL, SEVEN),
            row(1061, "Molodensky-Badekas (PV geocentric domain)", GEOCENTRIC, VECTOR, TEN),
            row(1063, "Molodensky-Badekas (PV geog2D domain)", GEOGRAPHIC_2D, VECTOR, TEN),
            row(1062, "Molodensky-Badekas (PV geog3D domain)", GEOGRAPHIC_3D, VECTOR, TEN),
            row(1034, "Molodensky-Badekas (CF geocentric domain)", GEOCENTRIC, FRAME, TEN),
            row(9636, "Molodensky-Badekas (CF geog2D domain)", GEOGRAPHIC_2D, FRAME, TEN),
            row(1039, "Molodensky-Badekas (CF geog3D domain)", GEOGRAPHIC_3D, FRAME, TEN),
            row(1053, "Time-dependent Position Vector tfm (geocentric)", GEOCENTRIC, VECTOR, TIMED),
            row(1054, "Time-dependent Position Vector tfm (geog2D)", GEOGRAPHIC_2D, VECTOR, TIMED),
            row(1055, "Time-dependent Position Vector tfm (geog3D)", GEOGRAPHIC_3D, VECTOR, TIMED),
            row(1056, "Time-dependent Coordinate Frame rotation (geocen)", GEOCENTRIC, FRAME, TIMED),
            row(1057, "Time-dependent Coordinate Frame rotation (geog2D)", GEOGRAPHIC_2D, FRAME, TIMED),
            row(1058, "Time-dependent Coordinate Frame rotation (geog3D)", GEOGRAPHIC_3D, FRAME, TIMED),
            row(1065, "Time-specific Position Vector transform (geocen)", GEOCENTRIC, VECTOR, DATED),
            row(1066, "Time-specific Coordinate Frame rotation (geocen)", GEOCENTRIC, FRAME, DATED));

    @FunctionalInterface
    private interface Convention {
        Helmert of(double tx, double ty, double tz, double rx, double ry, double rz, double ppm);
    }

    private HelmertMethods() {}

    private static Parameter rate(int code, String of, Unit<?> unit) {
        return orZero(code, "Rate of change of " + of, unit.divide(YEAR));
    }

    private static List<Parameter> joined(List<Parameter> first, List<Parameter> second) {
        List<Parameter> all = new ArrayList<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }

    private static Method row(int code, String name, Space domain, Convention convention, List<Parameter> own) {
        return new Method(
                code,
                name,
                domain,
                domain,
                domain == GEOCENTRIC ? own : joined(own, ELLIPSOIDS),
                arguments -> List.of(step(domain, helmert(convention, own, arguments), arguments)));
    }

    static void setEllipsoids(Arguments arguments, CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        setEllipsoid(arguments, source, ELLIPSOIDS.subList(0, 2));
        setEllipsoid(arguments, target, ELLIPSOIDS.subList(2, 4));
    }

    private static void setEllipsoid(Arguments arguments, CoordinateReferenceSystem crs, List<Parameter> axes) {
        var ellipsoid = CRS.getEllipsoid(crs);
        double metres = Units.getConverterToAny(ellipsoid.getAxisUnit(), Parameter.METRE)
                .convert(1.0);
        arguments.set(axes.get(0), ellipsoid.getSemiMajorAxis() * metres);
        arguments.set(axes.get(1), ellipsoid.getSemiMinorAxis() * metres);
    }

    private static Helmert helmert(Convention convention, List<Parameter> own, Arguments arguments) {
        double[] v = arguments.get(SEVEN);
        if (own.contains(EPOCH)) {
            double years = Epoch.checked(arguments.get(EPOCH)) - Epoch.checked(arguments.get(REFERENCE_EPOCH));
            double[] rates = arguments.get(RATES);
            for (int k = 0; k < v.length; k++) {
                v[k] += rates[k] * years;
            }
        }
        if (v[6] <= -1e6) {
            throw new IllegalArgumentException("a scale difference of " + v[6] + " ppm leaves no scale");
        }
        Helmert helmert = convention.of(v[0], v[1], v[2], v[3], v[4], v[5], v[6]);
        if (!own.containsAll(PIVOT)) {
            return helmert;
        }
        double[] pivot = arguments.get(PIVOT);
        return helmert.about(pivot[0], pivot[1], pivot[2]);
    }

    private static Step step(Space domain, Helmert helmert, Arguments arguments) {
        if (domain == GEOCENTRIC) {
            return Step.opaque(helmert.geocentric());
        }
        double[] axes = arguments.get(ELLIPSOIDS);
        GeocentricShift shift =
                new GeocentricShift(Ellipsoid.ofAxes(axes[0], axes[1]), helmert, Ellipsoid.ofAxes(axes[2], axes[3]));
        return domain == GEOGRAPHIC_2D ? Step.smooth(shift.atZeroHeight()) : Step.exact(shift.withHeights());
    }
}
