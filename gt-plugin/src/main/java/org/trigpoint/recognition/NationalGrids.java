package org.trigpoint.recognition;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.crs.ProjectedCRS;

/**
 * The grids that give their datum away. A nameless datum on GRS 1980 or WGS 84 is nearly always a modern frame, and gets
 * no shift. These are EPSG's grids on those ellipsoids that do need one, and are not UTM zones.
 */
final class NationalGrids {
    /** Old texts round an origin to six decimals of a degree, and a false origin to the millimetre. */
    private static final double ROUNDED_ANGLE = 2e-6;

    private static final double ROUNDED_LENGTH = 0.002;
    private static final double ROUNDED_SCALE = 1e-9;

    /** A transverse Mercator projection, whose central meridian is from {@code west} to {@code east}. */
    private record Grid(
            int datum, double latitude, double west, double east, double scale, double easting, double northing) {
        boolean is(WrittenProjection written) {
            double meridian = written.value("central_meridian");
            return meridian > west - ROUNDED_ANGLE
                    && meridian < east + ROUNDED_ANGLE
                    && Math.abs(written.value("latitude_of_origin") - latitude) < ROUNDED_ANGLE
                    && Math.abs(written.value("scale_factor") - scale) < ROUNDED_SCALE
                    && Math.abs(written.value("false_easting") - easting) < ROUNDED_LENGTH
                    && Math.abs(written.value("false_northing") - northing) < ROUNDED_LENGTH;
        }
    }

    /** Greece (EPSG:2100), Israel (2039), Cyprus (6312), Kuwait (31901) and Vietnam's provinces (5896 and on). */
    private static final List<Grid> GRIDS = List.of(
            new Grid(6121, 0, 24, 24, 0.9996, 500_000, 0),
            new Grid(6141, 31.7343936111, 35.2045169444, 35.2045169444, 1.0000067, 219_529.584, 626_907.39),
            new Grid(1112, 0, 33, 33, 0.99995, 200_000, -3_500_000),
            new Grid(6319, 0, 48, 48, 1, 500_000, 0),
            new Grid(6756, 0, 102, 108.5, 0.9999, 500_000, 0));

    private NationalGrids() {}

    /** The datum whose grid this is, if it has that datum's ellipsoid and prime meridian. */
    static Optional<KnownDatum> datumOf(ProjectedCRS crs) {
        Figure figure = Figure.of(crs.getDatum());
        // TM Baltic93 is the Greek Grid's projection, on ETRS89.
        if (Names.key(crs.getName().getCode()).contains("baltic")) {
            return Optional.empty();
        }
        return WrittenProjection.of(crs)
                .filter(written -> written.projection().getName().startsWith("Transverse_Mercator"))
                .flatMap(written ->
                        GRIDS.stream().filter(grid -> grid.is(written)).findFirst())
                .flatMap(grid -> KnownDatum.of(grid.datum()))
                .filter(known -> figure.hasEllipsoidOf(known) && figure.hasMeridianOf(known));
    }
}
