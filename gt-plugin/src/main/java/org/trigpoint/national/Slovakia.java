package org.trigpoint.national;

import java.util.List;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.geodesy.Helmert;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.ShiftGrid;

/**
 * GKÚ's route: a grid between S-JTSK and JTSK03 (EPSG:8364), and a similarity transformation at height 0 for each
 * direction (EPSG:8367 and 8365).
 *
 * <p>Departure from EPSG's method 9607: the rotation matrix is the full one, as in GKÚ's own service. With it the two
 * published sets are inverses to 0.01 mm. The small-angle matrix is 5 mm from the service, and 11 mm on a round trip.
 */
final class Slovakia {
    static final Region REGION = new Region(16.4, 47.6, 22.8, 49.7);

    static final GeocentricShift TO_ETRS89 = new GeocentricShift(
            Ellipsoid.BESSEL_1841,
            Helmert.rigorousCoordinateFrame(485.021, 169.465, 483.839, -7.786342, -4.397554, -4.102655, 0),
            Ellipsoid.GRS80);

    private static final GeocentricShift FROM_ETRS89 = new GeocentricShift(
            Ellipsoid.GRS80,
            Helmert.rigorousCoordinateFrame(
                    -485.014055, -169.473618, -483.842943, 7.78625453, 4.39770887, 4.10248899, 0),
            Ellipsoid.BESSEL_1841);

    private static final Mapping SIMILARITY =
            Mapping.of((p, i) -> TO_ETRS89.apply(p, i, 0), (p, i) -> FROM_ETRS89.apply(p, i, 0));

    private Slovakia() {}

    static InstalledRoute jtsk03() {
        return new InstalledRoute(
                Overlay.base(List.of(Step.smooth(SIMILARITY)), REGION, true),
                0.001,
                "Slovakia",
                REGION,
                "the similarity transformation EPSG:8367, or 8365 from ETRS89",
                List.of());
    }

    /** From S-JTSK. */
    static List<Step> steps(GridSet grid) {
        return List.of(Step.bounded(new ShiftGrid(grid, Overlay.MARGIN_METRES)).reversed(), Step.smooth(SIMILARITY));
    }
}
