package org.trigpoint.national;

import java.util.List;
import java.util.Optional;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.geodesy.Helmert;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.KruegerTransverseMercator;
import org.trigpoint.geodesy.projection.PoleBounded;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.ShiftGrid;
import org.trigpoint.grid.store.KnownGrid;

/**
 * OSTN15, as in Ordnance Survey's "Transformations and OSGM15 user guide" (EPSG method 9633): ETRS89 is projected with
 * the National Grid's constants, and shifted on a 1 km grid of 700 x 1250 km. Outside, it fades to EPSG:1314.
 *
 * <p>Departure: the projection is Krueger's and not the guide's truncated series, which is some millimetres from the
 * true projection west of the Outer Hebrides.
 */
public final class Britain {
    /** The National Grid, on OSGB36. */
    public static final Mapping NATIONAL_GRID = nationalGrid(Ellipsoid.AIRY_1830);

    /** The same constants on ETRS89: the coordinates of OSTN15 and OSGM15. */
    public static final Mapping PROJECTED_ETRS89 = nationalGrid(Ellipsoid.GRS80);

    static final Region REGION = new Region(-9.5, 49.7, 3.7, 61.2);

    /** EPSG:1314. */
    static final GeocentricShift HELMERT = new GeocentricShift(
            Ellipsoid.AIRY_1830,
            Helmert.positionVector(446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489),
            Ellipsoid.GRS80);

    private Britain() {}

    private static Mapping nationalGrid(Ellipsoid ellipsoid) {
        return new PoleBounded(new KruegerTransverseMercator(ellipsoid, 49, -2, 0.9996012717, 400_000, -100_000));
    }

    static InstalledRoute ostn15(Installation installation) throws DamagedGridException {
        Overlay fallback = Overlay.base(List.of(Step.smooth(HELMERT.onSourceEllipsoid())), REGION, false);
        Optional<GridSet> grid = installation.shiftGrid(KnownGrid.OSTN15);
        if (grid.isEmpty()) {
            return installed(fallback, 2, "the Helmert transformation EPSG:1314, for want of the OSTN15 grid");
        }
        if (grid.get().kind() == GridKind.GEOGRAPHIC_SHIFT) {
            return installed(
                    UserGrid.laid(grid.get(), Overlay.MARGIN_METRES, fallback),
                    0.03,
                    "the NTv2 approximation of OSTN15; outside it, a fade to EPSG:1314");
        }
        List<Step> top = List.of(
                Step.projection(NATIONAL_GRID),
                Step.bounded(new ShiftGrid(grid.get(), Overlay.MARGIN_METRES)).reversed(),
                Step.projection(PROJECTED_ETRS89).reversed());
        return installed(
                Overlay.link(top, List.of(fallback.step()), REGION, true),
                0.001,
                "OSTN15 on its native 1 km grid; outside it, a fade to EPSG:1314");
    }

    private static InstalledRoute installed(Overlay route, double accuracy, String description) {
        return new InstalledRoute(
                route, accuracy, "Great Britain and the Isle of Man", REGION, description, List.of(KnownGrid.OSTN15));
    }

    /** From ETRS89 to National Grid eastings and northings. */
    public static List<Step> toNationalGrid(Installation installation) throws DamagedGridException {
        return List.of(installation.route(Procedure.OSTN15).route().step().reversed(), Step.projection(NATIONAL_GRID));
    }
}
