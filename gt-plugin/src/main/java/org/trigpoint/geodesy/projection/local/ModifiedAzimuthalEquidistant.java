package org.trigpoint.geodesy.projection.local;

import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.Origin;

/**
 * The azimuthal equidistant projection with distances along normal sections, for Micronesia (EPSG method 9832; Guidance
 * Note 7-2, section 3.6.3.1). The angle s comes from an arctangent, which needs no special case on the meridian.
 */
public final class ModifiedAzimuthalEquidistant extends RefinedInverseProjection {
    private final double e2;
    private final double sinOrigin;
    private final double cosOrigin;
    private final double originNu;

    public ModifiedAzimuthalEquidistant(Ellipsoid ellipsoid, Origin origin) {
        super(ellipsoid, origin);
        e2 = ellipsoid.eccentricitySquared();
        sinOrigin = Math.sin(origin.phi());
        cosOrigin = Math.cos(origin.phi());
        originNu = ellipsoid.primeVerticalRadius(sinOrigin);
    }

    @Override
    public void forward(double[] p, int i) {
        double lambda = origin.lambda(p[i]);
        double phi = Math.toRadians(p[i + 1]);
        double sin = Math.sin(phi);
        double cos = Math.cos(phi);

        // The point as seen from where the origin's normal meets the polar axis.
        double polar = (1 - e2) * sin + e2 * originNu * sinOrigin / ellipsoid.primeVerticalRadius(sin);
        double front = cos * Math.cos(lambda);
        double east = cos * Math.sin(lambda);
        double north = cosOrigin * polar - sinOrigin * front;
        double across = Math.sqrt(east * east + north * north);
        double s = Angles.atan2(across, sinOrigin * polar + cosOrigin * front);
        double sinAlpha = across == 0 ? 0 : east / across;
        double cosAlpha = across == 0 ? 1 : north / across;

        double secondEccentricity = Math.sqrt(e2 / (1 - e2));
        double g = secondEccentricity * sinOrigin;
        double h = secondEccentricity * cosOrigin * cosAlpha;
        double h2 = h * h;
        double second = -h2 * (1 - h2) / 6;
        double third = g * h * (1 - 2 * h2) / 8;
        double fourth = (h2 * (4 - 7 * h2) - 3 * g * g * (1 - 7 * h2)) / 120;
        double fifth = -g * h / 48;
        double c = originNu * s * (1 + s * s * (second + s * (third + s * (fourth + s * fifth))));
        origin.storeGrid(c * sinAlpha, c * cosAlpha, p, i);
    }

    /** The note's reverse, without its terms in A and B. */
    @Override
    void estimate(double x, double y, double[] p, int i) {
        double c = Math.sqrt(x * x + y * y);
        double s = Math.min(c / originNu, Math.PI);
        double sinPerMetre = c == 0 ? 0 : Math.sin(s) / c;
        double up = Math.cos(s);
        double east = x * sinPerMetre;
        double front = cosOrigin * up - sinOrigin * y * sinPerMetre;
        double polar = sinOrigin * up + cosOrigin * y * sinPerMetre;
        double phi = Angles.atan2(polar - e2 * sinOrigin, (1 - e2) * Math.sqrt(front * front + east * east));
        origin.storeGeographic(Angles.atan2(east, front), phi, p, i);
    }
}
