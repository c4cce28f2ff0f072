package org.trigpoint.geodesy.projection;

import org.trigpoint.geodesy.Ellipsoid;

/**
 * Distance along a meridian from a latitude of origin: M - M0 in Guidance Note 7-2. The series are longer than the
 * note's, which are good to about 0.1 mm.
 */
public final class MeridianArc {
    private final SineSeries toConformal;
    private final SineSeries toRectifying;
    private final SineSeries fromRectifying;
    private final SineSeries fromConformal;
    private final double radius;
    private final double originMu;

    public MeridianArc(Ellipsoid ellipsoid, double originPhi) {
        toConformal = SineSeries.geodeticToConformal(ellipsoid);
        toRectifying = SineSeries.conformalToRectifying(ellipsoid);
        fromRectifying = SineSeries.rectifyingToConformal(ellipsoid);
        fromConformal = SineSeries.conformalToGeodetic(ellipsoid);
        radius = SineSeries.rectifyingRadius(ellipsoid);
        originMu = toRectifying.convert(toConformal.convert(originPhi));
    }

    /** Metres north of the origin, for a latitude in radians. */
    public double length(double phi) {
        return radius * (toRectifying.convert(toConformal.convert(phi)) - originMu);
    }

    /** The latitude in radians, held at the pole for a length that passes it. */
    public double latitude(double length) {
        return fromConformal.convert(fromRectifying.convert(Angles.limit(originMu + length / radius, Math.PI / 2)));
    }
}
