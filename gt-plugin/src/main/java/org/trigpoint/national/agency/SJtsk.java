package org.trigpoint.national.agency;

import java.util.List;
import java.util.Optional;
import org.trigpoint.catalogue.Link;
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
import org.trigpoint.national.Installation;
import org.trigpoint.national.InstalledLink;
import org.trigpoint.national.Procedure;

/**
 * The routes from S-JTSK, which Czechia and Slovakia share, and from each country's newer realisation of it.
 *
 * <p>ČÚZK's is its table to S-JTSK/05, Krovak Modified, and EPSG:5226 at Bessel height 0; for real heights see {@link
 * CzechHeightEffect}. GKÚ's is a grid to JTSK03 (EPSG:8364), and a similarity transformation at height 0 for each
 * direction (EPSG:8367 and 8365). The border chooses between them, and beyond both there is EPSG:5226 alone.
 *
 * <p>Departure from EPSG's method 9607: Slovakia's rotation matrix is the full one, as in GKÚ's own service. With it the
 * two published sets are inverses to 0.01 mm. The small-angle matrix is 5 mm from the service, and 11 mm on a round trip.
 */
public final class SJtsk implements Procedure {
    private static final String S_JTSK_05 = "S-JTSK/05 to ETRS89";
    private static final String JTSK03 = "JTSK03 to ETRS89";

    private static final Region CZECHIA = new Region(12, 48.4, 19.1, 51.2);
    private static final Region SLOVAKIA = new Region(16.4, 47.6, 22.8, 49.7);

    /** EPSG:5226. */
    static final GeocentricShift CZECH = new GeocentricShift(
            Ellipsoid.BESSEL_1841,
            Helmert.coordinateFrame(572.213, 85.334, 461.94, -4.9732, -1.529, -5.2484, 3.5378),
            Ellipsoid.GRS80);

    private static final GeocentricShift FROM_JTSK03 = new GeocentricShift(
            Ellipsoid.BESSEL_1841,
            Helmert.rigorousCoordinateFrame(485.021, 169.465, 483.839, -7.786342, -4.397554, -4.102655, 0),
            Ellipsoid.GRS80);
    private static final GeocentricShift TO_JTSK03 = new GeocentricShift(
            Ellipsoid.GRS80,
            Helmert.rigorousCoordinateFrame(
                    -485.014055, -169.473618, -483.842943, 7.78625453, 4.39770887, 4.10248899, 0),
            Ellipsoid.BESSEL_1841);

    private static final Step CZECH_SIMILARITY = Step.smooth(CZECH.onSourceEllipsoid());
    private static final Step SLOVAK_SIMILARITY =
            Step.smooth(Mapping.of((p, i) -> FROM_JTSK03.apply(p, i, 0), (p, i) -> TO_JTSK03.apply(p, i, 0)));

    private static final double FALSE_ORIGIN = -5_000_000;

    @Override
    public Helmert helmert(Link link) {
        return (link.name().equals(JTSK03) ? FROM_JTSK03 : CZECH).helmert();
    }

    @Override
    public Optional<HeightEffect> heightEffect(Link link, Installation installation) {
        return link.name().equals(JTSK03) || !installation.isEnabled(KnownGrid.CZ_TABLE)
                ? Optional.empty()
                : Optional.of(new HeightEffect(
                        CzechHeightEffect.METHOD,
                        CzechHeightEffect.TYPICAL_GEOID_HEIGHT,
                        "In Czechia, EPSG:5226 is applied at the point's real height."));
    }

    @Override
    public InstalledLink install(Link link, Installation installation) throws DamagedGridException {
        return switch (link.name()) {
            case S_JTSK_05 ->
                InstalledLink.official(
                        link,
                        Overlay.base(List.of(CZECH_SIMILARITY), link.box(), true),
                        "the similarity transformation EPSG:5226");
            case JTSK03 ->
                InstalledLink.official(
                        link,
                        Overlay.base(List.of(SLOVAK_SIMILARITY), link.box(), true),
                        "the similarity transformation EPSG:8367, or 8365 from ETRS89");
            default -> both(link, installation);
        };
    }

    private static InstalledLink both(Link link, Installation installation) throws DamagedGridException {
        Optional<GridSet> table = installation.shiftGrid(KnownGrid.CZ_TABLE);
        Optional<GridSet> slovakGrid = installation.shiftGrid(KnownGrid.SK_SHIFT);
        Overlay overlay = Overlay.base(List.of(CZECH_SIMILARITY), link.box(), false);
        if (slovakGrid.isPresent()) {
            Step toJtsk03 =
                    Step.bounded(slovakGrid.get().shift(Overlay.MARGIN_METRES)).reversed();
            overlay = Overlay.link(List.of(toJtsk03, SLOVAK_SIMILARITY), List.of(overlay.step()), SLOVAKIA, true);
        }
        if (table.isPresent()) {
            overlay = Overlay.link(byTable(table.get()), List.of(overlay.step()), CZECHIA, true);
        } else if (slovakGrid.isPresent()) {
            // The Slovak grid's rectangle takes in half of Moravia, where its values mean nothing.
            List<Step> czechSide = List.of(Step.bounded(new CzechSlovakBorder()), CZECH_SIMILARITY);
            overlay = Overlay.link(czechSide, List.of(overlay.step()), link.box(), false);
        }
        String inCzechia = table.isPresent()
                ? "ČÚZK's table, Krovak Modified and EPSG:5226"
                : "EPSG:5226 alone, without ČÚZK's table";
        String inSlovakia = slovakGrid.isPresent()
                ? "GKÚ's grid to JTSK03 and EPSG:8367"
                : "EPSG:5226 alone, which is up to 4 m off without GKÚ's grid";
        return new InstalledLink(
                overlay,
                table.isPresent() && slovakGrid.isPresent() ? link.accuracy() : 1,
                slovakGrid.isPresent() ? link.area() : "Czechia",
                slovakGrid.isPresent() ? link.box() : CZECHIA,
                "in Czechia, " + inCzechia + "; in Slovakia, " + inSlovakia + "; elsewhere, a fade to EPSG:5226",
                table.isEmpty() && slovakGrid.isEmpty());
    }

    private static List<Step> byTable(GridSet table) {
        return List.of(
                Step.projection(Krovak.S_JTSK),
                Step.bounded(CzechSlovakBorder.czechPartOf(
                        new BiquadraticTable(table.grids().get(0)))),
                Step.linear(PlaneAffine.translation(FALSE_ORIGIN, FALSE_ORIGIN)),
                Step.projection(KrovakModified.S_JTSK_05).reversed(),
                CZECH_SIMILARITY);
    }
}
