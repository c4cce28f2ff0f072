package org.trigpoint.benchmarks.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Where points are placed. Outlines are rough and lie inland; they are longitudes and latitudes in turn. */
public enum Site {
    GB(
            "Great Britain",
            27700,
            "-5,50.3 0.9,51.1 1.5,52.7 -0.3,53.6 -2,55.6 -2.1,57.5 -3.3,58.5 -5,58.4 -5.6,56.3 -3,54.3 -4.3,52 -2.7,51.5",
            "-1,43.5 4,43.5 4,47 -1,47"),
    NL("Netherlands", 28992, "3.7,51.4 5.9,51.3 6.9,52.2 7,53.3 5.5,53.2 4.7,52.8", "6,44 11,44 11,47.5 6,47.5"),
    /** The part of the country that Gauss-Krüger zone 3 serves. */
    DE(
            "Germany",
            31467,
            "7.7,47.7 10.5,47.6 10.5,54.2 9,54.8 8.8,53.7 7.5,53.5 7.5,49.2 8.3,49",
            "7.5,41 10.5,41 10.5,44.5 7.5,44.5"),
    IE(
            "Ireland",
            29903,
            "-9.7,51.6 -6.5,52.3 -5.7,54.5 -6.3,55.1 -8.2,55.1 -8.5,54.3 -9.8,54.1 -9.1,53.1",
            "-9,41 -5,41 -5,44 -9,44"),
    CZ(
            "Czechia",
            5514,
            "12.6,50.1 13,49.5 14.3,48.8 15.2,49.1 16.9,48.9 18.4,49.6 17.3,50.1 16.4,50 15.9,50.5 14.3,50.8",
            "14,52.5 20,52.5 20,55 14,55"),
    SK(
            "Slovakia",
            5514,
            "17.2,48.3 18,47.9 19.7,48.3 20.5,48.7 22,48.5 22.2,49 19.2,49.3 17.8,48.7",
            "19,43.5 24,43.5 24,46 19,46");

    final String inside;

    /** Well beyond the grid and its margin. */
    final String outside;

    private final String title;
    private final int crs;

    Site(String title, int crs, String inside, String outside) {
        this.title = title;
        this.crs = crs;
        this.inside = inside;
        this.outside = outside;
    }

    public String title() {
        return title;
    }

    public int crs() {
        return crs;
    }

    /** As Trigpoint's status has it. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The CRSs that the national one is paired with. The first serves where a table has one row a country. */
    public List<Integer> partners() {
        return switch (this) {
            case GB -> List.of(4326, 3857);
            case DE -> List.of(25832);
            case IE -> List.of(2157);
            case NL, CZ, SK -> List.of(3857);
        };
    }

    /** Eighteen CRSs that a server might be asked for here: the world's, Europe's, and three nearby zones of three kinds. */
    public List<Integer> manyPartners() {
        List<Integer> codes = new ArrayList<>(
                this == SK
                        // Slovakia shares its CRS with Czechia, and a pair must be new.
                        ? List.of(4171, 4619, 3301, 2180, 3346, 3878, 3059, 3794, 3765)
                        : List.of(4326, 3857, 4258, 3035, 3034, 3395, 4087, 2154, 3416));
        for (int zone = zone() - 1; zone <= zone() + 1; zone++) {
            codes.addAll(List.of(25800 + zone, 32600 + zone, 3012 + zone));
        }
        return codes;
    }

    /** Others again, to warm a JVM with. */
    public List<Integer> sparePartners() {
        return List.of(3413, 3995, 3347, 3832, 4173, 4765);
    }

    private int zone() {
        return switch (this) {
            case IE -> 29;
            case GB -> 30;
            case NL -> 31;
            case DE, CZ -> 32;
            case SK -> 35;
        };
    }

    /** The national CRS with heights, where EPSG has one. */
    public List<Integer> compounds() {
        return switch (this) {
            case GB -> List.of(7405);
            case NL -> List.of(7415);
            case DE, IE, CZ, SK -> List.of();
        };
    }
}
