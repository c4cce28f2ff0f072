package org.trigpoint.method;

import static org.trigpoint.method.Parameter.ARC_SECOND;
import static org.trigpoint.method.Parameter.DEGREE;
import static org.trigpoint.method.Parameter.METRE;
import static org.trigpoint.method.Parameter.orZero;
import static org.trigpoint.method.Parameter.required;
import static org.trigpoint.method.Space.GEOGRAPHIC_2D;
import static org.trigpoint.method.Space.GEOGRAPHIC_3D;
import static org.trigpoint.method.Space.PLANE;
import static org.trigpoint.method.Space.VERTICAL;

import java.util.List;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.HeightOffset;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.PlaneAffine;

/**
 * The methods that add an offset to a position, a height or both (Guidance Note 7-2, 4.4.3, 4.10 and 4.11). An offset
 * that depends on the position takes longitude and latitude before the height, and hands them on.
 */
final class OffsetMethods {
    static final Parameter HORIZONTAL_CRS = Parameter.optional(1037, "EPSG code for Horizontal CRS", null);

    private static final Parameter LATITUDE = orZero(8601, "Latitude offset", ARC_SECOND);
    private static final Parameter LONGITUDE = orZero(8602, "Longitude offset", ARC_SECOND);
    private static final Parameter UP = orZero(8603, "Vertical Offset", METRE);
    private static final Parameter GEOID = orZero(8604, "Geoid height", METRE);
    private static final Parameter EASTING = orZero(8728, "Easting offset", METRE);
    private static final Parameter NORTHING = orZero(8729, "Northing offset", METRE);
    private static final Parameter SLOPE_NORTH = orZero(8730, "Inclination in latitude", ARC_SECOND);
    private static final Parameter SLOPE_EAST = orZero(8731, "Inclination in longitude", ARC_SECOND);

    /** The polynomials share these two. */
    static final Parameter ORIGIN_LATITUDE = required(8617, "Ordinate 1 of evaluation point", DEGREE);

    static final Parameter ORIGIN_LONGITUDE = required(8618, "Ordinate 2 of evaluation point", DEGREE);

    static final List<Method> ALL = List.of(
            row(9619, "Geographic2D offsets", GEOGRAPHIC_2D, a -> List.of(position(a)), LATITUDE, LONGITUDE),
            row(
                    9660,
                    "Geographic3D offsets",
                    GEOGRAPHIC_3D,
                    a -> List.of(position(a), up(a.get(UP))),
                    LATITUDE,
                    LONGITUDE,
                    UP),
            row(
                    9618,
                    "Geographic2D with Height Offsets",
                    GEOGRAPHIC_3D,
                    a -> List.of(position(a), up(a.get(GEOID))),
                    LATITUDE,
                    LONGITUDE,
                    GEOID),
            row(
                    9656,
                    "Cartesian Grid Offsets",
                    PLANE,
                    a -> List.of(translation(a.get(EASTING), a.get(NORTHING))),
                    EASTING,
                    NORTHING),
            row(9616, "Vertical Offset", VERTICAL, a -> List.of(up(a.get(UP))), UP),
            row(
                    1046,
                    "Vertical Offset and Slope",
                    GEOGRAPHIC_3D,
                    a -> List.of(slope(a)),
                    ORIGIN_LATITUDE,
                    ORIGIN_LONGITUDE,
                    UP,
                    SLOPE_NORTH,
                    SLOPE_EAST,
                    HORIZONTAL_CRS),
            row(
                    1107,
                    "zero-tide height to mean-tide height (EVRF2019)",
                    GEOGRAPHIC_3D,
                    a -> List.of(Step.exact(HeightOffset.zeroTideToMeanTide()))),
            row(1131, "Geog3D to Geog2D+GravityRelatedHeight", GEOGRAPHIC_3D, a -> List.of(up(-a.get(GEOID))), GEOID),
            new Method(
                    1136,
                    "Geographic3D to GravityRelatedHeight",
                    GEOGRAPHIC_3D,
                    VERTICAL,
                    List.of(GEOID),
                    a -> List.of(up(-a.get(GEOID)), heightAlone())));

    private OffsetMethods() {}

    private static Method row(
            int code, String name, Space space, Method.Mathematics mathematics, Parameter... parameters) {
        return new Method(code, name, space, space, List.of(parameters), mathematics);
    }

    private static Step position(Arguments arguments) {
        return translation(arguments.get(LONGITUDE) / 3600, arguments.get(LATITUDE) / 3600);
    }

    private static Step translation(double dx, double dy) {
        return Step.linear(PlaneAffine.translation(dx, dy));
    }

    private static Step up(double metres) {
        return Step.exact(HeightOffset.constant(metres));
    }

    private static Step slope(Arguments arguments) {
        HeightOffset offset = HeightOffset.sloping(
                arguments.get(ORIGIN_LONGITUDE),
                arguments.get(ORIGIN_LATITUDE),
                arguments.get(UP),
                Math.toRadians(arguments.get(SLOPE_EAST) / 3600),
                Math.toRadians(arguments.get(SLOPE_NORTH) / 3600));
        return Step.exact(offset);
    }

    /** No position comes back from it. */
    private static Step heightAlone() {
        return Step.opaque(Mapping.of((p, i) -> p[i] = p[i + 2], (p, i) -> p[i] = Double.NaN));
    }
}
