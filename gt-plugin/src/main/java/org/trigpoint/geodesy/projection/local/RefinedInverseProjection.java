package org.trigpoint.geodesy.projection.local;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.Origin;
import org.trigpoint.geodesy.projection.PlaneProjection;

/**
 * A local projection whose forward formula is its definition, and whose published reverse is only an approximation. The
 * inverse here corrects an estimate until the forward formula gives the grid position back. Thousands of kilometres
 * from the origin that may never happen; the result is then the best estimate found.
 */
abstract class RefinedInverseProjection implements PlaneProjection {
    /** In metres. */
    private static final double CLOSE_ENOUGH = 1e-7;

    /** Enough for a micrometre anywhere within 1,000 km of the origin. */
    private static final int MOST_STEPS = 12;

    /** In metres. No point of the globe is this far out, and the estimates do not overflow. */
    private static final double FARTHEST = 1e9;

    final Ellipsoid ellipsoid;
    final Origin origin;

    RefinedInverseProjection(Ellipsoid ellipsoid, Origin origin) {
        this.ellipsoid = ellipsoid;
        this.origin = origin;
    }

    /** Stores about the longitude and latitude that lie x metres east and y metres north of the origin on the grid. */
    abstract void estimate(double x, double y, double[] p, int i);

    @Override
    public final void inverse(double[] p, int i) {
        double easting = p[i];
        double northing = p[i + 1];
        double x = easting - origin.easting();
        double y = northing - origin.northing();
        double bestLongitude = Double.NaN;
        double bestLatitude = Double.NaN;
        double bestMiss = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && bestMiss > CLOSE_ENOUGH; step++) {
            estimate(Angles.limit(x, FARTHEST), Angles.limit(y, FARTHEST), p, i);
            double longitude = p[i];
            double latitude = p[i + 1];
            forward(p, i);
            double dx = easting - p[i];
            double dy = northing - p[i + 1];
            double miss = Math.max(Math.abs(dx), Math.abs(dy));
            if (!(miss < bestMiss)) {
                break;
            }
            bestLongitude = longitude;
            bestLatitude = latitude;
            bestMiss = miss;
            x += dx;
            y += dy;
        }
        p[i] = bestLongitude;
        p[i + 1] = bestLatitude;
    }
}
