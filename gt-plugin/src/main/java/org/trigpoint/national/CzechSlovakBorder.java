package org.trigpoint.national;

import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.projection.Angles;

/**
 * A line between Czechia and Slovakia, for choices that ČÚZK's table cannot make. It is simplified from Natural Earth
 * (public domain), lies within about 3 km of the border, and is carried on through Austria and Poland.
 *
 * <p>As a mapping it moves nothing; its area is the Czech side.
 */
final class CzechSlovakBorder implements BoundedMapping {
    /** Longitude and latitude, from west to east. */
    private static final double[][] LINE = {
        {15.0, 47.0}, {16.5, 48.55}, {16.94, 48.61}, {16.98, 48.65}, {17.04, 48.76}, {17.11, 48.83},
        {17.21, 48.87}, {17.38, 48.82}, {17.45, 48.84}, {17.53, 48.81}, {17.73, 48.86}, {17.79, 48.92},
        {17.87, 48.92}, {17.93, 49.02}, {18.04, 49.03}, {18.09, 49.07}, {18.11, 49.18}, {18.18, 49.28},
        {18.37, 49.33}, {18.40, 49.38}, {18.51, 49.44}, {18.55, 49.49}, {18.73, 49.48}, {18.87, 49.52},
        {19.2, 50.0}, {20.0, 52.0}
    };

    /** In degrees of latitude: about 2 km. */
    private static final double FADE = 0.02;

    static boolean isCzechSide(double longitude, double latitude) {
        return latitude >= latitudeAt(longitude);
    }

    /** 1 on the Czech side, fading to 0 just beyond the line. */
    static double czechWeight(double longitude, double latitude) {
        return BoundedMapping.fade((latitudeAt(longitude) - latitude) / FADE);
    }

    private static double latitudeAt(double anyLongitude) {
        double longitude = Angles.wrap(anyLongitude);
        int k = 1;
        while (k < LINE.length - 1 && longitude > LINE[k][0]) {
            k++;
        }
        double[] from = LINE[k - 1];
        double[] to = LINE[k];
        return from[1] + (longitude - from[0]) / (to[0] - from[0]) * (to[1] - from[1]);
    }

    @Override
    public double weight(double[] p, int i) {
        return czechWeight(p[i], p[i + 1]);
    }

    @Override
    public void forward(double[] p, int i) {}

    @Override
    public void inverse(double[] p, int i) {}
}
