package org.trigpoint.geodesy.projection.local;

import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.Origin;
import org.trigpoint.geodesy.projection.PlaneProjection;

/** The grid of Tunisia's mining decree of 1953 (EPSG method 9816; Guidance Note 7-2, section 3.7.2). */
public final class TunisiaMiningGrid implements PlaneProjection {
    /** Turns the decree's grads a kilometre into degrees a metre. */
    private static final double TO_DEGREES = 0.9 / 1000;

    private static final double EASTWARD = 0.012185 * TO_DEGREES;
    private static final double NORTH_OF_ORIGIN = 0.010015 * TO_DEGREES;
    private static final double SOUTH_OF_ORIGIN = 0.01002 * TO_DEGREES;

    private final Origin origin;

    public TunisiaMiningGrid(Origin origin) {
        this.origin = origin;
    }

    @Override
    public void forward(double[] p, int i) {
        double north = p[i + 1] - origin.latitude();
        origin.storeGrid(Angles.wrap(p[i] - origin.longitude()) / EASTWARD, north / northward(north), p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        double y = p[i + 1] - origin.northing();
        double lambda = Math.toRadians((p[i] - origin.easting()) * EASTWARD);
        origin.storeGeographic(lambda, Math.toRadians(origin.latitude() + y * northward(y)), p, i);
    }

    private static double northward(double side) {
        return side > 0 ? NORTH_OF_ORIGIN : SOUTH_OF_ORIGIN;
    }
}
