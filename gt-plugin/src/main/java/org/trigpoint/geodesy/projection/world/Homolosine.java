package org.trigpoint.geodesy.projection.world;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.Origin;
import org.trigpoint.geodesy.projection.PlaneProjection;

/**
 * Goode's homolosine, interrupted for the land (Evenden, section 5.2.37). As in GeoTools, a cut belongs to the lobe east of
 * it, and a point in a gap is read as if the nearer lobe went on.
 */
public final class Homolosine implements PlaneProjection {
    /** In degrees: where the sinusoidal's and Mollweide's parallels have one length. */
    private static final double JOIN = 40 + 44 / 60.0 + 11.8 / 3600;

    private final Origin origin;
    private final Mollweide caps;
    private final double metresADegree;
    private final double drop;

    public Homolosine(Ellipsoid ellipsoid, Origin origin) {
        this.origin = origin;
        caps = new Mollweide(ellipsoid, new Origin(0, 0, 0, 0));
        metresADegree = Math.toRadians(ellipsoid.semiMajor());
        double[] join = {0, JOIN};
        caps.forward(join, 0);
        drop = join[1] - JOIN * metresADegree;
    }

    @Override
    public void forward(double[] p, int i) {
        double longitude = Angles.wrap(p[i] - origin.longitude());
        double latitude = p[i + 1];
        double middle = middleOfLobe(longitude, latitude);
        double x = (longitude - middle) * Math.cos(Math.toRadians(latitude)) * metresADegree;
        double y = latitude * metresADegree;
        if (Math.abs(latitude) > JOIN) {
            p[i] = longitude - middle;
            caps.forward(p, i);
            x = p[i];
            y = p[i + 1] - Math.copySign(drop, latitude);
        }
        origin.storeGrid(x + middle * metresADegree, y, p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        double x = (p[i] - origin.easting()) / metresADegree;
        double y = (p[i + 1] - origin.northing()) / metresADegree;
        double middle = middleOfLobe(x, y);
        double east = (x - middle) / Math.cos(Math.toRadians(y));
        double latitude = y;
        if (Math.abs(y) > JOIN) {
            p[i] = (x - middle) * metresADegree;
            p[i + 1] = y * metresADegree + Math.copySign(drop, y);
            caps.inverse(p, i);
            east = p[i];
            latitude = p[i + 1];
        }
        origin.storeGeographic(Math.toRadians(middle + east), Math.toRadians(latitude), p, i);
    }

    private static double middleOfLobe(double east, double north) {
        if (north >= 0) {
            return east < -40 ? -100 : 30;
        }
        return east < -100 ? -160 : east < -20 ? -60 : east < 80 ? 20 : 140;
    }
}
