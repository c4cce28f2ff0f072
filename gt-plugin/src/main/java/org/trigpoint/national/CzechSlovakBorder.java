package org.trigpoint.national;

import java.util.Arrays;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geodesy.projection.Krovak;

/**
 * The border between Czechia and Slovakia, which share S-JTSK but not its route or its geoid. ČÚZK's table cannot tell
 * them apart, since it has values up to 12 km into Slovakia.
 *
 * <p>The line is from Natural Earth's 1:10m boundary lines, version 3.0.0 (public domain), and is carried on through
 * Austria and Poland. OpenStreetMap's border is within 0.5 km of it for half its length, 1.8 km for 95%, and 2.6 km
 * everywhere.
 *
 * <p>As a mapping on longitude and latitude it moves nothing; its area is the Czech side.
 */
final class CzechSlovakBorder implements BoundedMapping {
    /** ETRS89 longitude and latitude, from west to east. The first two points and the last three are ours. */
    private static final double[][] LINE = {
        {15.0000, 47.0000}, {16.5000, 48.5500}, {16.9450, 48.6042}, {16.9475, 48.6232}, {16.9633, 48.6359},
        {16.9748, 48.6499}, {17.0253, 48.7463}, {17.0499, 48.7740}, {17.0844, 48.7937}, {17.0987, 48.8058},
        {17.1046, 48.8246}, {17.1137, 48.8339}, {17.1675, 48.8598}, {17.2122, 48.8661}, {17.2603, 48.8578},
        {17.3744, 48.8196}, {17.3917, 48.8218}, {17.4112, 48.8302}, {17.4296, 48.8382}, {17.4533, 48.8428},
        {17.4679, 48.8381}, {17.4985, 48.8168}, {17.5351, 48.8130}, {17.7272, 48.8629}, {17.7449, 48.8726},
        {17.7794, 48.9117}, {17.7955, 48.9206}, {17.8201, 48.9234}, {17.8412, 48.9210}, {17.8603, 48.9217},
        {17.8787, 48.9336}, {17.8869, 48.9472}, {17.8946, 48.9782}, {17.9009, 48.9930}, {17.9141, 49.0105},
        {17.9351, 49.0194}, {17.9592, 49.0219}, {18.0129, 49.0191}, {18.0461, 49.0292}, {18.0755, 49.0472},
        {18.0963, 49.0703}, {18.1029, 49.0923}, {18.1016, 49.1369}, {18.1015, 49.1429}, {18.1051, 49.1698},
        {18.1178, 49.2026}, {18.1365, 49.2331}, {18.1606, 49.2587}, {18.1900, 49.2769}, {18.3246, 49.3113},
        {18.3616, 49.3302}, {18.3852, 49.3423}, {18.3876, 49.3898}, {18.4168, 49.3855}, {18.4392, 49.3951},
        {18.4818, 49.4291}, {18.5147, 49.4406}, {18.5229, 49.4461}, {18.5280, 49.4549}, {18.5305, 49.4735},
        {18.5356, 49.4817}, {18.5562, 49.4902}, {18.6004, 49.4860}, {18.6290, 49.4958}, {18.6359, 49.4967},
        {18.6428, 49.4958}, {18.6756, 49.4850}, {18.7045, 49.4793}, {18.7325, 49.4803}, {18.7736, 49.5049},
        {18.7923, 49.5095}, {18.8332, 49.5103}, {18.8700, 49.5200}, {19.2000, 50.0000}, {20.0000, 52.0000}
    };

    /** To each side of the line. A wider fade would only blend more points that are clearly in one country. */
    private static final double FADE_METRES = 500;

    private static final double METRES_EAST = Region.METRES_PER_DEGREE * Math.cos(Math.toRadians(49));

    private static final Side GEOGRAPHIC = new Side((p, i) -> {
        p[i] *= METRES_EAST;
        p[i + 1] *= Region.METRES_PER_DEGREE;
    });

    /** 1 in Czechia and 0 in Slovakia, with a fade across the line. */
    static double czechWeight(double longitude, double latitude) {
        return GEOGRAPHIC.weight(Angles.wrap(longitude) * METRES_EAST, latitude * Region.METRES_PER_DEGREE);
    }

    /** A shift of S-JTSK eastings and northings, with its area cut off at the border. */
    static BoundedMapping czechPartOf(BoundedMapping table) {
        Mapping toEtrs89 = SJtsk.CZECH.onSourceEllipsoid();
        Side side = new Side((p, i) -> {
            toEtrs89.inverse(p, i);
            Krovak.S_JTSK.forward(p, i);
        });
        return new Confined(table, side::weight);
    }

    @Override
    public double weight(double[] p, int i) {
        return czechWeight(p[i], p[i + 1]);
    }

    @Override
    public void forward(double[] p, int i) {}

    @Override
    public void inverse(double[] p, int i) {}

    /** The line in a plane of metres, turned to its general bearing of 65°, along which it never doubles back. */
    private static final class Side {
        private static final double SIN = Math.sin(Math.toRadians(65));
        private static final double COS = Math.cos(Math.toRadians(65));
        private static final double STRIP_METRES = 2000;

        private final double[] along = new double[LINE.length];
        /** Towards Czechia. */
        private final double[] across = new double[LINE.length];
        /** For each strip across the line: where the fade ends on either side, which settles nearly every point. */
        private final double[] slovakEdge;

        private final double[] czechEdge;

        Side(Formula toPlane) {
            for (int k = 0; k < LINE.length; k++) {
                double[] p = {LINE[k][0], LINE[k][1], 0};
                toPlane.apply(p, 0);
                along[k] = p[0] * SIN + p[1] * COS;
                across[k] = p[1] * SIN - p[0] * COS;
            }
            slovakEdge = new double[(int) ((along[LINE.length - 1] - along[0]) / STRIP_METRES)];
            czechEdge = new double[slovakEdge.length];
            for (int strip = 0; strip < czechEdge.length; strip++) {
                double from = along[0] + strip * STRIP_METRES - FADE_METRES;
                double to = from + STRIP_METRES + 2 * FADE_METRES;
                double[] ends = Arrays.copyOfRange(across, segmentAt(from), segmentAt(to) + 2);
                ends[0] = acrossAt(from);
                ends[ends.length - 1] = acrossAt(to);
                slovakEdge[strip] = Arrays.stream(ends).min().orElseThrow() - FADE_METRES;
                czechEdge[strip] = Arrays.stream(ends).max().orElseThrow() + FADE_METRES;
            }
        }

        double weight(double east, double north) {
            double u = east * SIN + north * COS;
            double v = north * SIN - east * COS;
            double strip = (u - along[0]) * (1 / STRIP_METRES);
            if (strip >= 0 && strip < czechEdge.length) {
                if (v >= czechEdge[(int) strip]) {
                    return 1;
                }
                if (v <= slovakEdge[(int) strip]) {
                    return 0;
                }
            }
            double nearest = FADE_METRES;
            for (int k = segmentAt(u - FADE_METRES), last = segmentAt(u + FADE_METRES); k <= last; k++) {
                nearest = Math.min(nearest, distance(k, u, v));
            }
            return BoundedMapping.fade(0.5 + Math.copySign(nearest, acrossAt(u) - v) / (2 * FADE_METRES));
        }

        /** The first and the last segment run on without end. */
        private int segmentAt(double u) {
            int found = Arrays.binarySearch(along, 1, along.length - 1, u);
            return found >= 0 ? found : -found - 2;
        }

        private double acrossAt(double u) {
            int k = segmentAt(u);
            return across[k] + (u - along[k]) / (along[k + 1] - along[k]) * (across[k + 1] - across[k]);
        }

        private double distance(int k, double u, double v) {
            double du = along[k + 1] - along[k];
            double dv = across[k + 1] - across[k];
            double share = ((u - along[k]) * du + (v - across[k]) * dv) / (du * du + dv * dv);
            share = k == 0 ? share : Math.max(0, share);
            share = k == along.length - 2 ? share : Math.min(1, share);
            double offAlong = u - along[k] - share * du;
            double offAcross = v - across[k] - share * dv;
            return Math.sqrt(offAlong * offAlong + offAcross * offAcross);
        }
    }
}
