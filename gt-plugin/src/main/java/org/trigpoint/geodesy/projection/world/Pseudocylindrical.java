package org.trigpoint.geodesy.projection.world;

import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.Origin;
import org.trigpoint.geodesy.projection.PlaneProjection;

/**
 * A map with straight, evenly divided parallels, symmetric about the equator. On the meridian 0 longitudes are not
 * wrapped, so that a map can run on past 180 degrees, as with GeoTools' own world projections.
 */
abstract class Pseudocylindrical implements PlaneProjection {
    private final Origin origin;
    private final double radius;

    Pseudocylindrical(Origin origin, double radius) {
        this.origin = origin;
        this.radius = radius;
    }

    /** For a northern latitude in degrees, stores the length of a radian of its parallel and its northing, in radii. */
    abstract void parallelAt(double latitude, double[] p, int i);

    /** For a northing in radii, which may be beyond the pole, stores that length and the latitude. */
    abstract void parallelOf(double northing, double[] p, int i);

    /** What the inverse makes of a longitude from the central meridian, which may be off the map. */
    double rolled(double degrees) {
        return degrees;
    }

    @Override
    public final void forward(double[] p, int i) {
        double lambda = Math.toRadians(wrap(p[i] - origin.longitude()));
        double latitude = p[i + 1];
        if (!isNaN(p, i)) {
            parallelAt(Math.min(Math.abs(latitude), 90), p, i);
            p[i] = origin.easting() + radius * lambda * p[i];
            p[i + 1] = origin.northing() + radius * Math.copySign(p[i + 1], latitude);
        }
    }

    @Override
    public final void inverse(double[] p, int i) {
        double x = (p[i] - origin.easting()) / radius;
        double y = (p[i + 1] - origin.northing()) / radius;
        if (!isNaN(p, i)) {
            parallelOf(Math.abs(y), p, i);
            p[i] = wrap(origin.longitude() + rolled(Math.toDegrees(x / p[i])));
            p[i + 1] = Math.copySign(p[i + 1], y);
        }
    }

    /** Makes both ordinates NaN if either is. */
    private static boolean isNaN(double[] p, int i) {
        boolean unknown = Double.isNaN(p[i]) || Double.isNaN(p[i + 1]);
        if (unknown) {
            p[i] = Double.NaN;
            p[i + 1] = Double.NaN;
        }
        return unknown;
    }

    private double wrap(double degrees) {
        return origin.longitude() == 0 ? degrees : Angles.wrap(degrees);
    }
}
