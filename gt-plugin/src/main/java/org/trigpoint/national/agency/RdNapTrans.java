package org.trigpoint.national.agency;

import java.util.List;
import java.util.Optional;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.geodesy.Helmert;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridSet;
import org.trigpoint.national.GridProcedure;
import org.trigpoint.national.Installation;
import org.trigpoint.national.InstalledLink;
import org.trigpoint.national.Procedure;

/**
 * The procedure in NSGI's RDNAPTRANS2018 document, sections 2.2, 2.3, 3.2 and 3.3. Each direction has its own similarity
 * transformation and fixed height. The correction is zero at the edge of its grid and outside it, so nothing fades.
 *
 * <p>Departure: variant 2 is undefined outside its grid, where we fade to the similarity transformation.
 */
public final class RdNapTrans implements Procedure {
    private static final String VARIANT_1 = "RDNAPTRANS2018";

    private static final GeocentricShift TO_ETRS89 = new GeocentricShift(
            Ellipsoid.BESSEL_1841,
            similarity(565.7381, 50.4018, 465.2904, 1.91514, -1.60363, 9.09546, 4.07244),
            Ellipsoid.GRS80);
    private static final GeocentricShift FROM_ETRS89 = new GeocentricShift(
            Ellipsoid.GRS80,
            similarity(-565.7346, -50.4058, -465.2895, -1.91513, 1.60365, -9.09546, -4.07242),
            Ellipsoid.BESSEL_1841);

    private static final double BESSEL_HEIGHT = 0;
    private static final double ETRS89_HEIGHT = 43;

    private static final Mapping SIMILARITY = Mapping.of(
            (p, i) -> TO_ETRS89.apply(p, i, BESSEL_HEIGHT), (p, i) -> FROM_ETRS89.apply(p, i, ETRS89_HEIGHT));

    /** The rotations are in microradians. */
    private static Helmert similarity(double tx, double ty, double tz, double rx, double ry, double rz, double ppm) {
        return Helmert.rigorousCoordinateFrame(
                tx,
                ty,
                tz,
                Helmert.arcSecondsOfMicroradians(rx),
                Helmert.arcSecondsOfMicroradians(ry),
                Helmert.arcSecondsOfMicroradians(rz),
                ppm);
    }

    @Override
    public Helmert helmert(Link link) {
        return TO_ETRS89.helmert();
    }

    @Override
    public InstalledLink install(Link link, Installation installation) throws DamagedGridException {
        Overlay uncorrected = Overlay.base(List.of(Step.smooth(SIMILARITY)), link.box(), false);
        return link.name().equals(VARIANT_1)
                ? variant1(link, uncorrected, installation)
                : variant2(link, uncorrected, installation);
    }

    private static InstalledLink variant1(Link link, Overlay uncorrected, Installation installation)
            throws DamagedGridException {
        Optional<GridSet> grid = installation.shiftGrid(link.grid());
        if (grid.isEmpty()) {
            return InstalledLink.fallback(
                    link,
                    uncorrected,
                    0.25,
                    "the similarity transformation EPSG:9281 alone, for want of the correction grid");
        }
        List<Step> top = List.of(Step.bounded(grid.get().shift(0)), Step.smooth(SIMILARITY));
        return InstalledLink.official(
                link,
                Overlay.link(top, List.of(uncorrected.step()), link.box(), true),
                "RDNAPTRANS2018 variant 1: the rdcorr2018 correction, which is zero outside its grid, and the"
                        + " similarity transformation at fixed heights");
    }

    /** The variants agree to well under 1 mm (section 1.2), so variant 1 serves when this one's grid is missing. */
    private static InstalledLink variant2(Link link, Overlay uncorrected, Installation installation)
            throws DamagedGridException {
        Optional<GridSet> grid = installation.find(link.grid());
        if (grid.isEmpty()) {
            return installation.install(Catalogue.get().named(VARIANT_1).orElseThrow());
        }
        return InstalledLink.official(
                link,
                GridProcedure.over(uncorrected, grid.get(), Overlay.MARGIN_METRES),
                "RDNAPTRANS2018 variant 2: the rdtrans2018 grid; outside it, a fade to EPSG:9281");
    }
}
