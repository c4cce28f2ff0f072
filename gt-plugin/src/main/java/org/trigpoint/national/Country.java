package org.trigpoint.national;

import java.util.List;
import org.trigpoint.grid.store.KnownGrid;

/** What can be switched off, and is reported on, as one. */
@SuppressWarnings("ImmutableEnumChecker") // Its list and record are immutable.
public enum Country {
    BRITAIN(
            "gb",
            "Great Britain",
            "OSTN15",
            new Example("Caister Water Tower, in OS's guide", 27700, 651409.804, 313177.450, 52.658007833, 1.716073972),
            KnownGrid.OSTN15,
            KnownGrid.OSGM15_GB),
    IRELAND(
            "ie",
            "Ireland and Northern Ireland",
            "OSi/LPS polynomial",
            new Example("Guidance Note 7-2, 4.6.1", 4300, -6.5, 55, 55.0000297229, -6.5009491261),
            KnownGrid.OSGM15_MALIN,
            KnownGrid.OSGM15_BELFAST),
    NETHERLANDS(
            "nl",
            "Netherlands",
            "RDNAPTRANS2018",
            new Example(
                    "a point in Groningen, by PROJ with NSGI's grid",
                    28992,
                    233000,
                    582000,
                    53.2189259189,
                    6.5549637050),
            KnownGrid.RDCORR2018,
            KnownGrid.NLGEO2018,
            KnownGrid.NLLAT2018),
    GERMANY(
            "de",
            "Germany",
            "BeTA2007",
            new Example(
                    "test point 1 in the AdV's document",
                    31466,
                    2598417.333192,
                    5930677.980308,
                    53.498461143331,
                    7.482506019176),
            KnownGrid.BETA2007),
    CZECHIA(
            "cz",
            "Czechia",
            "Krovak Modified and ČÚZK's table",
            new Example("50 N 15 E in ČÚZK's calculator", 5514, -703011.898, -1058147.296, 50, 15, 0.005),
            KnownGrid.CZ_TABLE,
            KnownGrid.CZ_GEOID),
    SLOVAKIA(
            "sk",
            "Slovakia",
            "JTSK03 and GKÚ's grid",
            new Example("a result of GKÚ's service", 5514, -559995.88, -1231908.35, 48.594138919, 17.226123658),
            KnownGrid.SK_SHIFT,
            KnownGrid.SK_GEOID);

    /**
     * A result from outside this project, for the self-check.
     *
     * @param crs the EPSG code of x and y, which count east and north
     * @param tolerance in metres
     */
    public record Example(
            String origin, int crs, double x, double y, double latitude, double longitude, double tolerance) {
        Example(String origin, int crs, double x, double y, double latitude, double longitude) {
            this(origin, crs, x, y, latitude, longitude, 0.001);
        }
    }

    private final String code;
    private final String title;
    private final String procedure;
    private final Example example;
    private final List<KnownGrid> grids;

    Country(String code, String title, String procedure, Example example, KnownGrid... grids) {
        this.code = code;
        this.title = title;
        this.procedure = procedure;
        this.example = example;
        this.grids = List.of(grids);
    }

    /** As in {@code -Dtrigpoint.disable}. */
    public String code() {
        return code;
    }

    public String title() {
        return title;
    }

    public String procedure() {
        return procedure;
    }

    public Example example() {
        return example;
    }

    public List<KnownGrid> grids() {
        return grids;
    }
}
