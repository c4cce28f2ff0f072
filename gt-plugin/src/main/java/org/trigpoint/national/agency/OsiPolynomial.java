package org.trigpoint.national.agency;

import java.util.List;
import org.trigpoint.catalogue.Link;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.GeneralPolynomial;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.geodesy.Helmert;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.PlaneAffine;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.Shift;
import org.trigpoint.geodesy.projection.KruegerTransverseMercator;
import org.trigpoint.grid.Extent;
import org.trigpoint.national.Installation;
import org.trigpoint.national.InstalledLink;
import org.trigpoint.national.Procedure;

/**
 * The OSi/LPS polynomial (EPSG:1041), and the Level 1 and Level 2 transformations of OSi's "Making maps compatible with
 * GPS". The polynomial diverges offshore, so outside a box around the island it fades to Level 2.
 *
 * <p>Departure: Level 2 is reversed exactly. The booklet reverses the parameters' signs, which misses by 2 mm.
 */
public final class OsiPolynomial implements Procedure {
    public static final String NAME = "OSi/LPS polynomial";

    /** EPSG:1041. */
    public static final GeneralPolynomial POLYNOMIAL = new GeneralPolynomial(
            new GeneralPolynomial.Frame(53.5, -7.7, 53.5, -7.7, 0.1, 3600),
            new double[][] {
                {0.763, 0.123, 0.183, -0.374},
                {-4.487, -0.515, 0.414, 13.11},
                {0.215, -0.57, 5.703, 113.743},
                {-0.265, 2.852, -61.678, -265.898}
            },
            new double[][] {
                {-2.81, -4.68, 0.17, 2.163},
                {-0.341, -0.119, 3.913, 18.867},
                {1.196, 4.877, -27.795, -284.294},
                {-0.887, -46.666, -95.377, -853.95}
            });

    private static final Region REGION = new Region(-10.75, 51.3, -5.3, 55.5);

    private static final GeocentricShift LEVEL_2 = new GeocentricShift(
            Ellipsoid.AIRY_MODIFIED,
            Helmert.coordinateFrame(482.530, -130.596, 564.557, 1.042, 0.214, 0.631, 8.150),
            Ellipsoid.GRS80);

    @Override
    public Helmert helmert(Link link) {
        return LEVEL_2.helmert();
    }

    @Override
    public InstalledLink install(Link link, Installation installation) {
        List<Step> level2 = List.of(Step.smooth(LEVEL_2.onSourceEllipsoid()));
        return switch (link.name()) {
            case "OSi Level 1" ->
                InstalledLink.official(
                        link, Overlay.base(level1(), REGION, true), "OSi's Level 1 shift of eastings and northings");
            case "OSi Level 2" ->
                InstalledLink.official(
                        link, Overlay.base(level2, REGION, true), "OSi's Level 2 Helmert transformation");
            default ->
                InstalledLink.official(
                        link,
                        Overlay.link(
                                List.of(Step.bounded(new HeldPolynomial())),
                                List.of(Overlay.base(level2, REGION, false).step()),
                                REGION,
                                true),
                        "the OSi/LPS polynomial; offshore, a fade to the Level 2 Helmert transformation");
        };
    }

    private static List<Step> level1() {
        return List.of(
                Step.projection(irishGrid(Ellipsoid.AIRY_MODIFIED)),
                Step.linear(PlaneAffine.translation(-49.0, 23.4)),
                Step.projection(irishGrid(Ellipsoid.GRS80)).reversed());
    }

    private static Mapping irishGrid(Ellipsoid ellipsoid) {
        return new KruegerTransverseMercator(ellipsoid, 53.5, -8, 1.000035, 200_000, 250_000);
    }

    /** The polynomial, with the shift held constant outwards from just beyond the region. */
    private static final class HeldPolynomial implements BoundedMapping, Shift {
        /** The kink lies a little way out, where no tile that passes for inside can reach. */
        private static final Region FREE = REGION.grownBy(1000);

        private static final double METRES_PER_DEGREE_EAST = REGION.metresPerDegreeEast();

        @Override
        public void inverse(double[] p, int i) {
            undo(p, i, GeneralPolynomial.LAST_STEP);
        }

        @Override
        public void addShift(double longitude, double latitude, double[] p, int i, int sign) {
            POLYNOMIAL.addShift(
                    Math.min(Math.max(longitude, FREE.west()), FREE.east()),
                    Math.min(Math.max(latitude, FREE.south()), FREE.north()),
                    p,
                    i,
                    sign);
        }

        @Override
        public double weight(double[] p, int i) {
            double east = Math.max(0, Math.max(REGION.west() - p[i], p[i] - REGION.east())) * METRES_PER_DEGREE_EAST;
            double north = Math.max(0, Math.max(REGION.south() - p[i + 1], p[i + 1] - REGION.north()))
                    * Region.METRES_PER_DEGREE;
            return BoundedMapping.fade(Math.sqrt(east * east + north * north) / Overlay.MARGIN_METRES);
        }

        @Override
        public Cover cover(Region box) {
            return Extent.of(REGION, true).cover(box, Overlay.MARGIN_METRES);
        }

        @Override
        public boolean isSmooth() {
            return true;
        }
    }
}
