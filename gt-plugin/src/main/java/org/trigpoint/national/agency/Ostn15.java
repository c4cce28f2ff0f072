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
import org.trigpoint.geodesy.projection.KruegerTransverseMercator;
import org.trigpoint.geodesy.projection.PoleBounded;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.national.GridProcedure;
import org.trigpoint.national.Installation;
import org.trigpoint.national.InstalledLink;
import org.trigpoint.national.Procedure;

/**
 * OSTN15, as in Ordnance Survey's "Transformations and OSGM15 user guide" (EPSG method 9633): ETRS89 is projected with
 * the National Grid's constants, and shifted on a 1 km grid of 700 x 1250 km. Outside, it fades to EPSG:1314.
 *
 * <p>Departure: the projection is Krueger's and not the guide's truncated series, which is some millimetres from the
 * true projection west of the Outer Hebrides.
 */
public final class Ostn15 implements Procedure {
    /** The National Grid, on OSGB36. */
    public static final Mapping NATIONAL_GRID = nationalGrid(Ellipsoid.AIRY_1830);

    /** The same constants on ETRS89: the coordinates of OSTN15 and OSGM15. */
    public static final Mapping PROJECTED_ETRS89 = nationalGrid(Ellipsoid.GRS80);

    /** EPSG:1314. */
    private static final Helmert HELMERT =
            Helmert.positionVector(446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489);

    private static Mapping nationalGrid(Ellipsoid ellipsoid) {
        return new PoleBounded(new KruegerTransverseMercator(ellipsoid, 49, -2, 0.9996012717, 400_000, -100_000));
    }

    @Override
    public Helmert helmert(Link link) {
        return HELMERT;
    }

    @Override
    public InstalledLink install(Link link, Installation installation) throws DamagedGridException {
        Mapping similarity = new GeocentricShift(Ellipsoid.AIRY_1830, HELMERT, Ellipsoid.GRS80).onSourceEllipsoid();
        Overlay fallback = Overlay.base(List.of(Step.smooth(similarity)), link.box(), false);
        Optional<GridSet> grid = installation.shiftGrid(link.grid());
        if (grid.isEmpty()) {
            return InstalledLink.fallback(
                    link, fallback, 2, "the Helmert transformation EPSG:1314, for want of the OSTN15 grid");
        }
        if (grid.get().kind() == GridKind.GEOGRAPHIC_SHIFT) {
            return InstalledLink.official(
                            link,
                            GridProcedure.over(fallback, grid.get(), Overlay.MARGIN_METRES),
                            "the NTv2 approximation of OSTN15; outside it, a fade to EPSG:1314")
                    .noBetterThan(0.03);
        }
        List<Step> top = List.of(
                Step.projection(NATIONAL_GRID),
                Step.bounded(grid.get().shift(Overlay.MARGIN_METRES)).reversed(),
                Step.projection(PROJECTED_ETRS89).reversed());
        return InstalledLink.official(
                link,
                Overlay.link(top, List.of(fallback.step()), link.box(), true),
                "OSTN15 on its native 1 km grid; outside it, a fade to EPSG:1314");
    }
}
