package org.trigpoint.geodesy.projection;

import org.trigpoint.geodesy.Mapping;

/**
 * The mathematics of a map projection. Implementations are immutable, work in place and never throw. A point with a NaN
 * in it comes out as two NaNs.
 */
public interface PlaneProjection extends Mapping {
    /** Replaces the longitude {@code p[i]} and latitude {@code p[i + 1]}, in degrees, by easting and northing in metres. */
    @Override
    void forward(double[] p, int i);

    /** Replaces the easting {@code p[i]} and northing {@code p[i + 1]}, in metres, by longitude and latitude in degrees. */
    @Override
    void inverse(double[] p, int i);
}
