package org.trigpoint.national;

import java.util.List;

/** The covered vertical datums: how each is recognised, and which model realises it. */
@SuppressWarnings("ImmutableEnumChecker") // The lists and names are immutable.
public enum VerticalReference {
    NEWLYN(HeightModel.OSGM15_GB, 0.008, 5101, List.of(5701), "Ordnance Datum Newlyn", "ODN", "Newlyn"),
    ORKNEY(
            HeightModel.OSGM15_GB,
            0.017,
            5138,
            List.of(5740),
            "Ordnance Datum Newlyn (Orkney Isles)",
            "ODN Orkney",
            "Newlyn (Orkney Isles)"),
    LERWICK(HeightModel.OSGM15_GB, 0.018, 5140, List.of(5742), "Lerwick"),
    STORNOWAY(HeightModel.OSGM15_GB, 0.011, 5144, List.of(5746), "Stornoway"),
    ST_MARYS(HeightModel.OSGM15_GB, 0.01, 5147, List.of(5749), "St. Marys"),
    DOUGLAS(HeightModel.OSGM15_GB, 0.03, 5148, List.of(5750), "Douglas"),
    OFFSHORE(HeightModel.OSGM15_GB, 0.02, 1164, List.of(7707), "Ordnance Datum Newlyn (Offshore)", "ODN (Offshore)"),
    MALIN_HEAD(HeightModel.OSGM15_MALIN, 0.023, 5130, List.of(5731), "Malin Head"),
    BELFAST(HeightModel.OSGM15_BELFAST, 0.014, 5131, List.of(5732), "Belfast Lough", "Belfast"),
    NAP(HeightModel.NLGEO2018, 0.01, 5109, List.of(5709), "Normaal Amsterdams Peil", "NAP"),
    DUTCH_MEAN_SEA_LEVEL(
            HeightModel.NLGEO2018, 0.3, 1270, List.of(9288), "Mean Sea Level Netherlands", "MSL NL", "MSL-NLD"),
    DUTCH_LOWEST_TIDE(
            HeightModel.NLLAT2018,
            0.1,
            1290,
            List.of(9287),
            "Lowest Astronomical Tide Netherlands",
            "LAT NL",
            "LAT-NLD"),
    BALTIC_1957(HeightModel.BALTIC_1957, 0.03, 1202, List.of(8357, 8358), "Baltic 1957", "Bpv", "Balt po vyrovnani");

    private final HeightModel model;
    private final double accuracy;
    private final int datumCode;
    private final List<Integer> crsCodes;
    private final String title;
    private final Names names;

    VerticalReference(HeightModel model, double accuracy, int datumCode, List<Integer> crsCodes, String... names) {
        this.model = model;
        this.accuracy = accuracy;
        this.datumCode = datumCode;
        this.crsCodes = crsCodes;
        this.title = names[0];
        this.names = new Names(names);
    }

    public HeightModel model() {
        return model;
    }

    /** In metres, as EPSG quotes it. */
    public double accuracy() {
        return accuracy;
    }

    public int datumCode() {
        return datumCode;
    }

    public List<Integer> crsCodes() {
        return crsCodes;
    }

    public String title() {
        return title;
    }

    public Names names() {
        return names;
    }
}
