package org.trigpoint.geodesy.projection;

/** Distances for judging round trips. */
public final class Ground {
    public static final double METRES_PER_DEGREE = 111_320;

    private Ground() {}

    /** About the metres between two nearby points, each a longitude and latitude in degrees. */
    public static double distance(double[] a, double[] b) {
        double east = Math.IEEEremainder(a[0] - b[0], 360) * Math.cos(Math.toRadians(a[1]));
        return METRES_PER_DEGREE * Math.hypot(east, a[1] - b[1]);
    }

    static double[] forward(PlaneProjection projection, double longitude, double latitude) {
        double[] p = {longitude, latitude};
        projection.forward(p, 0);
        return p;
    }

    static double roundTrip(PlaneProjection projection, double longitude, double latitude) {
        double[] p = forward(projection, longitude, latitude);
        projection.inverse(p, 0);
        return distance(p, new double[] {longitude, latitude});
    }
}
