package org.trigpoint.geodesy;

import java.util.function.DoubleBinaryOperator;

/**
 * Adds to z an offset that a formula gives, and leaves the position alone.
 *
 * @param metres of longitude and latitude
 */
public record HeightOffset(DoubleBinaryOperator metres) implements Mapping {
    public static HeightOffset constant(double metres) {
        return new HeightOffset((longitude, latitude) -> metres);
    }

    /** EPSG method 1046 (Guidance Note 7-2, 4.10.4), on GRS 1980. The origin is in degrees, the slopes in radians. */
    public static HeightOffset sloping(
            double originLongitude, double originLatitude, double offset, double slopeEast, double slopeNorth) {
        double sin = Math.sin(Math.toRadians(originLatitude));
        double perRadianNorth = slopeNorth * Ellipsoid.GRS80.meridianRadius(sin);
        double perRadianEast = slopeEast * Ellipsoid.GRS80.primeVerticalRadius(sin);
        return new HeightOffset((longitude, latitude) -> offset
                + perRadianNorth * Math.toRadians(latitude - originLatitude)
                + perRadianEast
                        * Math.toRadians(Math.IEEEremainder(longitude - originLongitude, 360))
                        * Math.cos(Math.toRadians(latitude)));
    }

    /** EPSG method 1107, by the formula in its entry in the EPSG dataset. The last term makes it zero in Amsterdam. */
    public static HeightOffset zeroTideToMeanTide() {
        return new HeightOffset((longitude, latitude) -> {
            double sin2 = Math.pow(Math.sin(Math.toRadians(latitude)), 2);
            return 0.29541 * sin2 + 0.00042 * sin2 * sin2 - 0.0994 - 0.08593;
        });
    }

    @Override
    public void forward(double[] p, int i) {
        p[i + 2] += metres.applyAsDouble(p[i], p[i + 1]);
    }

    @Override
    public void inverse(double[] p, int i) {
        p[i + 2] -= metres.applyAsDouble(p[i], p[i + 1]);
    }
}
