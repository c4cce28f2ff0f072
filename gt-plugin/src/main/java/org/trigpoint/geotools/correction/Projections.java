package org.trigpoint.geotools.correction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.projection.Krovak;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.ObliqueMercator;
import org.geotools.referencing.operation.projection.TransverseMercator;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.KruegerTransverseMercator;
import org.trigpoint.geodesy.projection.PoleBounded;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.national.agency.Ostn15;

/** A projected CRS's conversion as an official route needs it: GeoTools' own, but for two projections. */
public final class Projections {
    static final String KRUEGER = "Transverse_Mercator_Poder_Engsager";

    static final List<String> KRUEGER_PARAMETERS = List.of(
            "semi_major",
            "semi_minor",
            "latitude_of_origin",
            "central_meridian",
            "scale_factor",
            "false_easting",
            "false_northing");

    static final String SWISS = "Swiss_Oblique_Cylindrical";

    static final List<String> SWISS_PARAMETERS = List.of(
            "semi_major",
            "semi_minor",
            "latitude_of_center",
            "longitude_of_center",
            "scale_factor",
            "false_easting",
            "false_northing");

    private static final List<String> KROVAK_PARAMETERS = List.of(
            "semi_major",
            "semi_minor",
            "latitude_of_center",
            "longitude_of_center",
            "azimuth",
            "pseudo_standard_parallel_1",
            "scale_factor",
            "false_easting",
            "false_northing");

    /** Parameters this close, as a ratio, are one value in two spellings: 0.006 mm on the Earth's radius. */
    private static final double ROUNDING = 1e-12;

    private Projections() {}

    /** From the base CRS to the projected one, which must be as its writer meant it. */
    public static List<MathTransform> fromBase(ProjectedCRS crs, MathTransformFactory factory) throws FactoryException {
        List<MathTransform> steps = new ArrayList<>();
        for (MathTransform leaf :
                TransformSteps.leaves(crs.getConversionFromBase().getMathTransform())) {
            if (leaf instanceof TransverseMercator series && hasStandardParameters(series)) {
                // GeoTools' truncated series is millimetres off at the edge of a national grid.
                steps.add(copy(series, KRUEGER, KRUEGER_PARAMETERS, factory));
            } else if (leaf instanceof ObliqueMercator oblique && isSwiss(oblique)) {
                // GeoTools' formulas are ill-conditioned there: EPSG:2056 and 23700 are 43 mm off.
                steps.add(copy(oblique, SWISS, SWISS_PARAMETERS, factory));
            } else {
                steps.add(leaf);
            }
        }
        return steps;
    }

    /** Hotine's subclass counts from another origin, and the form with two points has no azimuth. */
    static boolean isSwiss(ObliqueMercator projection) {
        return projection.getClass() == ObliqueMercator.class
                && numberedParameters(projection).contains("azimuth")
                && isNear(values(projection, List.of("azimuth", "rectified_grid_angle")), 90, 90);
    }

    static boolean hasStandardParameters(MapProjection projection) {
        return projection.getParameterValues().values().stream()
                .map(value -> value.getDescriptor().getName().getCode())
                .allMatch(KRUEGER_PARAMETERS::contains);
    }

    static MathTransform copy(MapProjection projection, String method, List<String> names, MathTransformFactory factory)
            throws FactoryException {
        ParameterValueGroup copy = factory.getDefaultParameters(method);
        double[] values = values(projection, names);
        for (int k = 0; k < values.length; k++) {
            copy.parameter(names.get(k)).setValue(values[k]);
        }
        return factory.createParameterizedTransform(copy);
    }

    private static double[] values(MapProjection projection, List<String> names) {
        ParameterValueGroup values = projection.getParameterValues();
        return names.stream()
                .mapToDouble(name -> values.parameter(name).doubleValue())
                .toArray();
    }

    /**
     * The plain mathematics of a projection, where we have it. A grid's own projection is the very object that its route
     * uses, so that the fast path sees the two cancel.
     */
    public static Optional<Mapping> ownMathematics(MapProjection projection) {
        if (projection.getName().equals(KRUEGER)) {
            double[] v = values(projection, KRUEGER_PARAMETERS);
            Ellipsoid airy = Ellipsoid.AIRY_1830;
            return Optional.of(
                    isNear(v, airy.semiMajor(), airy.semiMinor(), 49, -2, 0.9996012717, 400_000, -100_000)
                            ? Ostn15.NATIONAL_GRID
                            : new PoleBounded(new KruegerTransverseMercator(
                                    Ellipsoid.ofAxes(v[0], v[1]), v[2], v[3], v[4], v[5], v[6])));
        }
        if (projection.getClass() == Krovak.class && isSJtsk(values(projection, KROVAK_PARAMETERS))) {
            return Optional.of(org.trigpoint.geodesy.projection.Krovak.S_JTSK);
        }
        return Optional.empty();
    }

    private static boolean isSJtsk(double[] values) {
        Ellipsoid bessel = Ellipsoid.BESSEL_1841;
        double coneCoLatitude = 30 + 17.0 / 60 + 17.30311 / 3600;
        return isNear(
                values,
                bessel.semiMajor(),
                bessel.semiMinor(),
                49.5,
                24 + 50.0 / 60,
                coneCoLatitude,
                78.5,
                0.9999,
                0,
                0);
    }

    /** A belt a few degrees either side of a projection's central meridian, if it has one. */
    public static Optional<Region> nearOrigin(ProjectedCRS crs) {
        MapProjection projection = CRS.getMapProjection(crs);
        return Stream.of("central_meridian", "longitude_of_center", "longitude_of_origin")
                .filter(name ->
                        projection != null && numberedParameters(projection).contains(name))
                .findFirst()
                .map(name -> values(Objects.requireNonNull(projection), List.of(name))[0])
                .map(meridian -> new Region(meridian - 3, -90, meridian + 3, 90));
    }

    public static boolean areSame(MapProjection first, MapProjection second) {
        if (first.getClass() != second.getClass()) {
            return false;
        }
        List<String> names = numberedParameters(first);
        return names.size() == first.getParameterValues().values().size()
                && names.equals(numberedParameters(second))
                && isNear(values(first, names), values(second, names));
    }

    static List<String> numberedParameters(MapProjection projection) {
        List<String> names = new ArrayList<>();
        for (GeneralParameterValue value : projection.getParameterValues().values()) {
            if (value instanceof ParameterValue<?> single && single.getValue() instanceof Number) {
                names.add(value.getDescriptor().getName().getCode());
            }
        }
        return names;
    }

    private static boolean isNear(double[] values, double... expected) {
        for (int k = 0; k < values.length; k++) {
            if (!(Math.abs(values[k] - expected[k]) <= ROUNDING * Math.abs(expected[k]))) {
                return false;
            }
        }
        return true;
    }
}
