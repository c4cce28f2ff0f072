package org.trigpoint.benchmarks.peer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.benchmarks.load.Site;

/**
 * A peer's way from a national datum to ETRS89: a grid, then a Helmert transformation. Either may be absent.
 *
 * @param helmert empty, or metres, arc-seconds and ppm in the position vector convention
 */
record DatumShift(String title, @Nullable PeerGrid grid, boolean gridInverted, List<Double> helmert) {
    static final DatumShift SLOVAK_HELMERT = helmert("Helmert, EPSG:4827", 485, 169.5, 483.8, 7.786, 4.398, 4.103, 0);

    /** The most accurate that NTv2 and Helmert steps can express with the grids that are at hand. */
    static DatumShift best(Site site) {
        return switch (site) {
            case GB -> new DatumShift("OSTN15 as NTv2", PeerGrid.OSTN15, false, List.of());
            case NL -> new DatumShift("RDNAPTRANS2018 variant 2", PeerGrid.RDTRANS2018, false, List.of());
            case DE -> new DatumShift("BeTA2007", PeerGrid.BETA2007, false, List.of());
            case IE -> helmert("Helmert, EPSG:1953", 482.5, -130.6, 564.6, -1.042, -0.214, -0.631, 8.15);
            case CZ -> helmert("Helmert, EPSG:5239", 572.213, 85.334, 461.94, 4.9732, 1.529, 5.2484, 3.5378);
            case SK ->
                new DatumShift(
                        "JTSK03 grid and EPSG:8367",
                        PeerGrid.JTSK03,
                        true,
                        List.of(485.021, 169.465, 483.839, 7.786342, 4.397554, 4.102655, 0.0));
        };
    }

    private static DatumShift helmert(String title, double... values) {
        return new DatumShift(title, null, false, Arrays.stream(values).boxed().toList());
    }

    /** The semi-axes of the site's ellipsoid, in metres. */
    static double[] ellipsoid(Site site) {
        return switch (site) {
            case GB -> new double[] {6377563.396, 6356256.909237285};
            case IE -> new double[] {6377340.189, 6356034.447938534};
            case NL, DE, CZ, SK -> new double[] {6377397.155, 6356078.962818189};
        };
    }

    /** The Helmert step between geographic CRSs, in the WKT that GeoTools and SIS both read. */
    String helmertWkt(Site site) {
        double[] axes = ellipsoid(site);
        List<Double> values = new ArrayList<>(helmert);
        values.addAll(List.of(axes[0], axes[1], 6378137.0, 6356752.314140356));
        return wkt(
                "Position Vector transformation (geog2D domain)",
                "dx dy dz ex ey ez ppm src_semi_major src_semi_minor tgt_semi_major tgt_semi_minor",
                values);
    }

    String gridWkt(String file) {
        String step = "PARAM_MT[\"NTv2\", PARAMETER[\"Latitude and longitude difference file\", \"" + file + "\"]]";
        return gridInverted ? "INVERSE_MT[" + step + "]" : step;
    }

    static String wkt(String method, String names, List<Double> values) {
        StringBuilder text = new StringBuilder("PARAM_MT[\"" + method + "\"");
        String[] each = names.split(" ", -1);
        for (int i = 0; i < each.length; i++) {
            text.append(", PARAMETER[\"")
                    .append(each[i])
                    .append("\", ")
                    .append(values.get(i))
                    .append(']');
        }
        return text.append(']').toString();
    }
}
