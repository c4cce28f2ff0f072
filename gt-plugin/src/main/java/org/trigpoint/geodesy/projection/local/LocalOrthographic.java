package org.trigpoint.geodesy.projection.local;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.Origin;
import org.trigpoint.geodesy.projection.PlaneProjection;

/**
 * The orthographic projection of the ellipsoid (Guidance Note 7-2, section 3.6.5), turned and scaled about its centre
 * (EPSG method 1130). The inverse meets the ellipsoid in closed form where the note iterates. A point beyond the
 * horizon goes to the horizon, so that the hidden side of the globe never lies over the visible one.
 */
public final class LocalOrthographic implements PlaneProjection {
    private final Ellipsoid ellipsoid;
    private final Origin origin;
    private final double sinOrigin;
    private final double cosOrigin;
    private final double sinAzimuth;
    private final double cosAzimuth;
    private final double scale;

    /** The globe's outline is an ellipse, a wide and this high, whose middle is centreNorth from the origin. */
    private final double outlineHeight;

    private final double centreNorth;

    /** The azimuth of the grid's northing axis is in degrees, clockwise from true north. */
    public LocalOrthographic(Ellipsoid ellipsoid, Origin origin, double azimuth, double scale) {
        double e2 = ellipsoid.eccentricitySquared();
        this.ellipsoid = ellipsoid;
        this.origin = origin;
        this.scale = scale;
        sinOrigin = Math.sin(origin.phi());
        cosOrigin = Math.cos(origin.phi());
        sinAzimuth = Math.sin(Math.toRadians(azimuth));
        cosAzimuth = Math.cos(Math.toRadians(azimuth));
        outlineHeight = ellipsoid.semiMajor() * Math.sqrt(1 - e2 * cosOrigin * cosOrigin);
        centreNorth = e2 * ellipsoid.primeVerticalRadius(sinOrigin) * sinOrigin * cosOrigin;
    }

    @Override
    public void forward(double[] p, int i) {
        double lambda = origin.lambda(p[i]);
        double phi = Math.toRadians(p[i + 1]);
        double sin = Math.sin(phi);
        double cos = Math.cos(phi);
        double nu = ellipsoid.primeVerticalRadius(sin);
        double front = cos * Math.cos(lambda);
        double east = nu * cos * Math.sin(lambda);
        double north = nu * ((1 - ellipsoid.eccentricitySquared()) * sin * cosOrigin - front * sinOrigin);
        if (sin * sinOrigin + front * cosOrigin < 0) {
            double reach = reach(east, north);
            east /= reach;
            north /= reach;
        }
        north += centreNorth;
        origin.storeGrid(
                scale * (east * cosAzimuth - north * sinAzimuth),
                scale * (east * sinAzimuth + north * cosAzimuth),
                p,
                i);
    }

    @Override
    public void inverse(double[] p, int i) {
        double x = (p[i] - origin.easting()) / scale;
        double y = (p[i + 1] - origin.northing()) / scale;
        double east = x * cosAzimuth + y * sinAzimuth;
        double north = y * cosAzimuth - x * sinAzimuth - centreNorth;
        double reach = reach(east, north);
        if (reach > 1) {
            east /= reach;
            north /= reach;
            reach = 1;
        }
        // The line of sight enters the ellipsoid half a chord above the chord's middle.
        double e2 = ellipsoid.eccentricitySquared();
        double w2 = 1 - e2 * cosOrigin * cosOrigin;
        double up = ellipsoid.semiMajor() * Math.sqrt((1 - e2) * (1 - reach * reach) / w2)
                - e2 * north * sinOrigin * cosOrigin / w2;
        double front = up * cosOrigin - north * sinOrigin;
        double polar = up * sinOrigin + north * cosOrigin;
        double phi = Angles.atan2(polar, (1 - e2) * Math.sqrt(front * front + east * east));
        origin.storeGeographic(Angles.atan2(east, front), phi, p, i);
    }

    /** 0 in the middle of the globe's outline, and 1 on it. */
    private double reach(double east, double north) {
        return Math.hypot(east / ellipsoid.semiMajor(), north / outlineHeight);
    }
}
