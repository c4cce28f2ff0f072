package org.trigpoint.national;

import java.util.List;
import java.util.Optional;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.geodesy.Helmert;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.store.KnownGrid;

/** The AdV's BeTA2007 (EPSG:15948), one NTv2 grid for DHDN, RD/83 and PD/83. Outside, it fades to EPSG:1776. */
final class Germany {
    static final Region REGION = new Region(5.5, 47, 15.67, 55.3);

    /** EPSG:1776. */
    static final GeocentricShift HELMERT = new GeocentricShift(
            Ellipsoid.BESSEL_1841,
            Helmert.positionVector(598.1, 73.7, 418.2, 0.202, 0.045, -2.455, 6.7),
            Ellipsoid.GRS80);

    private Germany() {}

    static InstalledRoute beta2007(Installation installation) throws DamagedGridException {
        Overlay fallback = Overlay.base(List.of(Step.smooth(HELMERT.onSourceEllipsoid())), REGION, false);
        Optional<GridSet> grid = installation.shiftGrid(KnownGrid.BETA2007);
        if (grid.isEmpty()) {
            return installed(fallback, 3, "the Helmert transformation EPSG:1776, for want of the BeTA2007 grid");
        }
        return installed(
                UserGrid.laid(grid.get(), Overlay.MARGIN_METRES, fallback),
                0.9,
                "the BeTA2007 grid; outside it, a fade to EPSG:1776");
    }

    private static InstalledRoute installed(Overlay route, double accuracy, String description) {
        return new InstalledRoute(route, accuracy, "Germany", REGION, description, List.of(KnownGrid.BETA2007));
    }
}
