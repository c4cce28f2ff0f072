package org.trigpoint.testing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;

/** CRSs, transforms and distances, through GeoTools' public API alone. */
public final class Crs {
    public static final double MILLIMETRE = 0.001;

    private Crs() {}

    /** A code such as "27700", a compound such as "5514+8357", or WKT; in EPSG's axis order. */
    public static CoordinateReferenceSystem of(String text) throws FactoryException {
        return of(text, false);
    }

    public static CoordinateReferenceSystem of(String text, boolean longitudeFirst) throws FactoryException {
        if (text.contains("[")) {
            return CRS.parseWKT(text);
        }
        String[] codes = text.replace("EPSG:", "").split("\\+");
        CoordinateReferenceSystem first = CRS.decode("EPSG:" + codes[0], longitudeFirst);
        return codes.length == 1 ? first : new DefaultCompoundCRS(text, first, CRS.decode("EPSG:" + codes[1]));
    }

    public static MathTransform between(String source, String target) throws FactoryException {
        return CRS.findMathTransform(of(source), of(target));
    }

    public static double[] apply(MathTransform transform, double... points) throws TransformException {
        int count = points.length / transform.getSourceDimensions();
        double[] result = new double[count * transform.getTargetDimensions()];
        transform.transform(points, 0, result, 0, count);
        return result;
    }

    public static double[] transform(String source, String target, double... points) throws Exception {
        return apply(between(source, target), points);
    }

    /** The horizontal distance between two points of a CRS whose lengths are metres. */
    public static double metres(CoordinateReferenceSystem crs, double[] one, double[] other) {
        if (!(CRS.getHorizontalCRS(crs) instanceof GeographicCRS)) {
            return Math.hypot(one[0] - other[0], one[1] - other[1]);
        }
        int latitude = crs.getCoordinateSystem().getAxis(0).getDirection() == AxisDirection.NORTH ? 0 : 1;
        double east = Math.IEEEremainder(one[1 - latitude] - other[1 - latitude], 360)
                * Math.cos(Math.toRadians(one[latitude]));
        return 111_400 * Math.hypot(east, one[latitude] - other[latitude]);
    }

    /** Checks the position, and the height if one is expected. A NaN height is expected as such. */
    public static void assertNear(
            String what, CoordinateReferenceSystem crs, double[] expected, double[] actual, double tolerance) {
        double distance = metres(crs, expected, actual);
        assertTrue(
                what + ": " + Arrays.toString(actual) + " is " + distance + " m from " + Arrays.toString(expected),
                distance <= tolerance);
        if (expected.length > 2) {
            assertEquals(what + ": height", expected[2], actual[2], tolerance);
        }
    }

    /** Checks both directions, each through its own request. */
    public static void assertBothWays(String source, double[] from, String target, double[] to, double tolerance)
            throws Exception {
        assertNear(source + " to " + target, of(target), to, transform(source, target, from), tolerance);
        assertNear(target + " to " + source, of(source), from, transform(target, source, to), tolerance);
    }

    public static double[] at(double... ordinates) {
        return ordinates;
    }
}
