package org.trigpoint.national;

import static org.trigpoint.geodesy.Helmert.arcSecondsOfMicroradians;

import java.util.List;
import java.util.Optional;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.geodesy.Helmert;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.ShiftGrid;
import org.trigpoint.grid.store.KnownGrid;

/**
 * The procedure in NSGI's RDNAPTRANS2018 document, sections 2.2, 2.3, 3.2 and 3.3. Each direction has its own similarity
 * transformation and fixed height. The correction is zero at the edge of its grid and outside it, so nothing fades.
 *
 * <p>Departure: variant 2 is undefined outside its grid, where we fade to the similarity transformation.
 */
final class Netherlands {
    static final Region REGION = new Region(2, 50, 8, 56);

    static final GeocentricShift TO_ETRS89 = new GeocentricShift(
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

    private static final Overlay UNCORRECTED = Overlay.base(List.of(Step.smooth(SIMILARITY)), REGION, false);

    private Netherlands() {}

    /** The rotations are in microradians. */
    private static Helmert similarity(double tx, double ty, double tz, double rx, double ry, double rz, double ppm) {
        return Helmert.rigorousCoordinateFrame(
                tx,
                ty,
                tz,
                arcSecondsOfMicroradians(rx),
                arcSecondsOfMicroradians(ry),
                arcSecondsOfMicroradians(rz),
                ppm);
    }

    static InstalledRoute variant1(Installation installation) throws DamagedGridException {
        Optional<GridSet> grid = installation.shiftGrid(KnownGrid.RDCORR2018);
        if (grid.isEmpty()) {
            return installed(
                    UNCORRECTED,
                    0.25,
                    "the similarity transformation EPSG:9281 alone, for want of the correction grid",
                    KnownGrid.RDCORR2018);
        }
        List<Step> top = List.of(Step.bounded(new ShiftGrid(grid.get(), 0)), Step.smooth(SIMILARITY));
        return installed(
                Overlay.link(top, List.of(UNCORRECTED.step()), REGION, true),
                0.001,
                "RDNAPTRANS2018 variant 1: the rdcorr2018 correction, which is zero outside its grid, and the"
                        + " similarity transformation at fixed heights",
                KnownGrid.RDCORR2018);
    }

    /** The variants agree to well under 1 mm (section 1.2), so variant 1 serves when this one's grid is missing. */
    static InstalledRoute variant2(Installation installation) throws DamagedGridException {
        Optional<GridSet> grid = installation.find(KnownGrid.RDTRANS2018);
        if (grid.isEmpty()) {
            return installation.route(Procedure.RDNAPTRANS2018);
        }
        return installed(
                UserGrid.laid(grid.get(), Overlay.MARGIN_METRES, UNCORRECTED),
                0.001,
                "RDNAPTRANS2018 variant 2: the rdtrans2018 grid; outside it, a fade to EPSG:9281",
                KnownGrid.RDTRANS2018);
    }

    private static InstalledRoute installed(Overlay route, double accuracy, String description, KnownGrid grid) {
        return new InstalledRoute(
                route, accuracy, "The Netherlands, onshore and offshore", REGION, description, List.of(grid));
    }
}
