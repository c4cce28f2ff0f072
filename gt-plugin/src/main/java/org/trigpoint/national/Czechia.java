package org.trigpoint.national;

import java.util.List;
import java.util.Optional;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.geodesy.Helmert;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.PlaneAffine;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Krovak;
import org.trigpoint.geodesy.projection.KrovakModified;
import org.trigpoint.grid.BiquadraticTable;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.store.KnownGrid;

/**
 * ČÚZK's route: its table from S-JTSK to S-JTSK/05, Krovak Modified, and EPSG:5226 at Bessel height 0 (for real heights
 * see {@link CzechHeightEffect}). S-JTSK is Slovakia's datum too: where the table has no values {@link Slovakia}'s route
 * runs, and beyond both, EPSG:5226 alone.
 */
final class Czechia {
    static final Region REGION = new Region(12, 48.4, 19.1, 51.2);
    static final Region WITH_SLOVAKIA = new Region(12, 47.6, 22.8, 51.2);

    /** EPSG:5226. */
    static final GeocentricShift HELMERT = new GeocentricShift(
            Ellipsoid.BESSEL_1841,
            Helmert.coordinateFrame(572.213, 85.334, 461.94, -4.9732, -1.529, -5.2484, 3.5378),
            Ellipsoid.GRS80);

    private static final Mapping SIMILARITY = HELMERT.onSourceEllipsoid();
    private static final double FALSE_ORIGIN = -5_000_000;

    private Czechia() {}

    static InstalledRoute sJtsk05() {
        return new InstalledRoute(
                Overlay.base(List.of(Step.smooth(SIMILARITY)), REGION, true),
                0.001,
                "Czechia",
                REGION,
                "the similarity transformation EPSG:5226",
                List.of());
    }

    static InstalledRoute sJtsk(Installation installation) throws DamagedGridException {
        Optional<GridSet> table = installation.shiftGrid(KnownGrid.CZ_TABLE);
        Optional<GridSet> slovakGrid = installation.shiftGrid(KnownGrid.SK_SHIFT);
        Overlay route = Overlay.base(List.of(Step.smooth(SIMILARITY)), WITH_SLOVAKIA, false);
        if (slovakGrid.isPresent()) {
            route = Overlay.link(Slovakia.steps(slovakGrid.get()), List.of(route.step()), Slovakia.REGION, true);
        }
        if (table.isPresent()) {
            route = Overlay.link(steps(table.get()), List.of(route.step()), REGION, true);
        } else if (slovakGrid.isPresent()) {
            // The Slovak grid's rectangle takes in half of Moravia, where its values mean nothing.
            List<Step> czechSide = List.of(Step.bounded(new CzechSlovakBorder()), Step.smooth(SIMILARITY));
            route = Overlay.link(czechSide, List.of(route.step()), WITH_SLOVAKIA, false);
        }
        String inCzechia = table.isPresent()
                ? "ČÚZK's table, Krovak Modified and EPSG:5226"
                : "EPSG:5226 alone, without ČÚZK's table";
        String inSlovakia = slovakGrid.isPresent()
                ? "GKÚ's grid to JTSK03 and EPSG:8367"
                : "EPSG:5226 alone, which is up to 4 m off without GKÚ's grid";
        return new InstalledRoute(
                route,
                table.isPresent() && slovakGrid.isPresent() ? 0.06 : 1,
                slovakGrid.isPresent() ? "Czechia and Slovakia" : "Czechia",
                slovakGrid.isPresent() ? WITH_SLOVAKIA : REGION,
                "in Czechia, " + inCzechia + "; in Slovakia, " + inSlovakia + "; elsewhere, a fade to EPSG:5226",
                List.of(KnownGrid.CZ_TABLE, KnownGrid.SK_SHIFT));
    }

    private static List<Step> steps(GridSet table) {
        return List.of(
                Step.projection(Krovak.S_JTSK),
                Step.bounded(CzechSlovakBorder.czechPartOf(
                        new BiquadraticTable(table.grids().get(0)))),
                Step.linear(PlaneAffine.translation(FALSE_ORIGIN, FALSE_ORIGIN)),
                Step.projection(KrovakModified.S_JTSK_05).reversed(),
                Step.smooth(SIMILARITY));
    }
}
