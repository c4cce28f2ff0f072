package org.trigpoint.geodesy.projection;

import org.trigpoint.geodesy.Ellipsoid;

/**
 * Transverse Mercator zones round the globe, with the zone's number as the millions of the easting (EPSG method 9824;
 * Guidance Note 7-2, section 3.5.3.2). A zone includes its western edge, and the last zone its eastern edge too.
 */
public final class ZonedTransverseMercator implements PlaneProjection {
    private static final double ZONE_PREFIX = 1_000_000;

    /** In degrees: 0.1 micrometres. An edge stays in its zone after a trip through radians. */
    private static final double ROUNDING = 1e-12;

    private final KruegerTransverseMercator zone;
    private final Origin origin;
    private final double width;
    private final double zones;

    /**
     * @param origin its longitude is the western edge of zone 1
     * @param width of a zone, in degrees
     */
    public ZonedTransverseMercator(Ellipsoid ellipsoid, Origin origin, double width, double scale) {
        zone = new KruegerTransverseMercator(
                ellipsoid, origin.latitude(), 0, scale, origin.easting(), origin.northing());
        double[] edge = {width / 2, 0};
        zone.forward(edge, 0);
        if (!(width > 0 && width < 180 && edge[0] - origin.easting() < ZONE_PREFIX / 2)) {
            throw new IllegalArgumentException("a zone must be between 0 and 1,000 km wide, not " + width + " degrees");
        }
        this.origin = origin;
        this.width = width;
        zones = Math.ceil(360 / width - ROUNDING);
    }

    @Override
    public void forward(double[] p, int i) {
        double east = p[i] - origin.longitude();
        if (east < -ROUNDING || east > 360 + ROUNDING) {
            east = Angles.wrap(east - 180) + 180;
        }
        double number = existing(Math.floor((east + ROUNDING) / width) + 1);
        p[i] = east - (number - 0.5) * width;
        zone.forward(p, i);
        p[i] += number * ZONE_PREFIX;
    }

    @Override
    public void inverse(double[] p, int i) {
        double number = existing(Math.rint((p[i] - origin.easting()) / ZONE_PREFIX));
        p[i] -= number * ZONE_PREFIX;
        zone.inverse(p, i);
        p[i] = Angles.wrap(p[i] + origin.longitude() + (number - 0.5) * width);
    }

    private double existing(double number) {
        return Math.max(1, Math.min(zones, number));
    }
}
