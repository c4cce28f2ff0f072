package org.trigpoint.national;

import java.util.List;
import org.trigpoint.geodesy.Ellipsoid;

/** The datums that count as ETRS89, as in EPSG's null transformations. */
@SuppressWarnings("ImmutableEnumChecker") // The identity is immutable.
public enum HubDatum {
    /** With ETRF2000, and the covered countries' own realisations. */
    ETRS89(
            0,
            "ETRS89",
            List.of(6258, 1186, 6173, 1353, 1425, 1427, 1433, 1434, 1435, 1446),
            List.of(4258),
            "European Terrestrial Reference System 1989",
            "ETRS89",
            "ETRS 1989",
            "EUREF89",
            "European Terrestrial Reference Frame 2000",
            "ETRF2000",
            "IRENET95",
            "ETRS89-IRE [ETRF2000]",
            "ETRS89/DREF91 Realization 2016",
            "ETRS89/DREF91/2016",
            "ETRS89-DEU [ETRS89/DREF91/2016]",
            "ETRS89-DEU [ETRS89/DREF91/2025]",
            "ETRS89-GBR [OSNet v2009]",
            "ETRS89-NLD [AGRS2010]",
            "ETRS89-CZE [2007]",
            "ETRS89-SVK [SKTRF09]",
            "ETRS89-SVK [SKTRF2022]"),
    /** The other frames of the ensemble, and other countries' realisations. */
    OTHER_REALISATION(
            0.1,
            "a realisation of ETRS89",
            List.of(
                    1178, 1179, 1180, 1181, 1182, 1183, 1184, 1185, 1204, 1206, 1382, 1032, 1034, 1132, 1167, 1214,
                    1305, 1312, 1313, 1358, 1391, 6126, 6151, 6171, 6180, 6619, 6661, 6670, 6761, 6765),
            List.of(),
            "European Terrestrial Reference Frame 1989",
            "ETRF89",
            "ETRF 1989"),
    /** The plate has moved about 0.9 m since ETRS89 and WGS 84 coincided. */
    WGS84(
            1,
            "WGS 84",
            List.of(6326, 1152, 1153, 1154, 1155, 1156, 1166, 1309, 1383),
            List.of(4326),
            "World Geodetic System 1984",
            "WGS 84",
            "WGS 1984");

    private final double accuracy;
    private final DatumIdentity identity;

    HubDatum(double accuracy, String title, List<Integer> datumCodes, List<Integer> crsCodes, String... names) {
        this.accuracy = accuracy;
        this.identity = new DatumIdentity(title, Ellipsoid.GRS80, datumCodes, crsCodes, new Names(names));
    }

    /** In metres, of taking it for ETRS89. */
    public double accuracy() {
        return accuracy;
    }

    public DatumIdentity identity() {
        return identity;
    }
}
