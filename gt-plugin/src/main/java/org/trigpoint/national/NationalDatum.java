package org.trigpoint.national;

import static org.trigpoint.national.PublishedShift.coordinateFrame;
import static org.trigpoint.national.PublishedShift.positionVector;
import static org.trigpoint.national.PublishedShift.translation;

import java.util.List;
import java.util.stream.Stream;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.grid.DamagedGridException;

/** The covered datums: how each is recognised, and which route it takes. */
@SuppressWarnings("ImmutableEnumChecker") // The members are immutable.
public enum NationalDatum {
    OSGB36(
            new DatumIdentity(
                    "OSGB36",
                    Ellipsoid.AIRY_1830,
                    List.of(6277),
                    List.of(4277),
                    new Names(
                            "Ordnance Survey of Great Britain 1936",
                            "Ordnance Survey Great Britain 1936",
                            "OSGB36",
                            "OSGB 1936")),
            List.of(Country.BRITAIN),
            Procedure.OSTN15,
            Britain.HELMERT,
            positionVector(446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489),
            translation(375, -111, 431),
            translation(371, -112, 434),
            translation(371, -111, 434),
            translation(384, -111, 425),
            translation(370, -108, 434),
            translation(370.936, -108.938, 435.682)),
    AMERSFOORT(
            new DatumIdentity(
                    "Amersfoort",
                    Ellipsoid.BESSEL_1841,
                    List.of(6289),
                    List.of(4289),
                    new Names("Amersfoort", "RD Bessel")),
            List.of(Country.NETHERLANDS),
            Procedure.RDNAPTRANS2018,
            Netherlands.TO_ETRS89,
            positionVector(593.16, 26.15, 478.54, -6.3239, -0.5008, -5.5487, 4.0775)
                    .inMicroradians(),
            coordinateFrame(565.04, 49.91, 465.84, 1.9848, -1.7439, 9.0587, 4.0772)
                    .inMicroradians(),
            coordinateFrame(565.2369, 50.0087, 465.658, 1.9725, -1.7004, 9.0677, 4.0812)
                    .inMicroradians(),
            coordinateFrame(565.4171, 50.3319, 465.5524, 1.9342, -1.6677, 9.1019, 4.0725)
                    .inMicroradians(),
            coordinateFrame(565.7381, 50.4018, 465.2904, 1.91514, -1.60363, 9.09546, 4.07244)
                    .inMicroradians()),
    DHDN(
            new DatumIdentity(
                    "DHDN",
                    Ellipsoid.BESSEL_1841,
                    List.of(6314),
                    List.of(4314),
                    new Names(
                            "Deutsches Hauptdreiecksnetz", "Deutsche Hauptdreiecksnetz", "DHDN", "DHDN90", "Potsdam")),
            List.of(Country.GERMANY),
            Procedure.BETA2007,
            Germany.HELMERT,
            coordinateFrame(582, 105, 414, -1.04, -0.35, 3.08, 8.3),
            positionVector(598.1, 73.7, 418.2, 0.202, 0.045, -2.455, 6.7),
            positionVector(597.1, 71.4, 412.1, 0.894, 0.068, -1.563, 7.58),
            positionVector(584.8, 67, 400.3, 0.105, 0.013, -2.378, 10.29),
            positionVector(590.5, 69.5, 411.6, -0.796, -0.052, -3.601, 8.3),
            Shared.THURINGIA,
            Shared.SAXONY),
    RD83(
            new DatumIdentity(
                    "RD/83",
                    Ellipsoid.BESSEL_1841,
                    List.of(6745),
                    List.of(4745),
                    new Names("Rauenberg Datum/83", "RD/83", "Rauenberg 1983")),
            List.of(Country.GERMANY),
            Procedure.BETA2007,
            Germany.HELMERT,
            Shared.SAXONY),
    PD83(
            new DatumIdentity(
                    "PD/83",
                    Ellipsoid.BESSEL_1841,
                    List.of(6746),
                    List.of(4746),
                    new Names("Potsdam Datum/83", "PD/83", "Potsdam 1983")),
            List.of(Country.GERMANY),
            Procedure.BETA2007,
            Germany.HELMERT,
            Shared.THURINGIA),
    TM75(
            new DatumIdentity(
                    "TM75",
                    Ellipsoid.AIRY_MODIFIED,
                    List.of(6300),
                    List.of(4300),
                    new Names("Geodetic Datum of 1965", "TM75", "1975 Mapping Adjustment")),
            List.of(Country.IRELAND),
            Procedure.IRISH_POLYNOMIAL,
            Ireland.LEVEL_2,
            Shared.IRISH_LEVEL_2,
            Shared.IRISH_TRANSLATION),
    TM65(
            new DatumIdentity(
                    "TM65",
                    Ellipsoid.AIRY_MODIFIED,
                    List.of(6299),
                    List.of(4299),
                    new Names("TM65", "ire65", "Ireland 1965")),
            List.of(Country.IRELAND),
            Procedure.IRISH_POLYNOMIAL,
            Ireland.LEVEL_2,
            Shared.IRISH_LEVEL_2,
            Shared.IRISH_TRANSLATION),
    OSNI_1952(
            new DatumIdentity("OSNI 1952", Ellipsoid.AIRY_1830, List.of(6188), List.of(4188), new Names("OSNI 1952")),
            List.of(Country.IRELAND),
            Procedure.IRISH_POLYNOMIAL,
            new GeocentricShift(Ellipsoid.AIRY_1830, Ireland.LEVEL_2.helmert(), Ellipsoid.GRS80),
            Shared.IRISH_LEVEL_2),
    S_JTSK(
            new DatumIdentity(
                    "S-JTSK", Ellipsoid.BESSEL_1841, List.of(6156, 6818), List.of(4156, 4818), sJtskNames("")),
            List.of(Country.CZECHIA, Country.SLOVAKIA),
            Procedure.S_JTSK,
            Czechia.HELMERT,
            Shared.CZECH,
            positionVector(570.8, 85.7, 462.8, 4.998, 1.587, 5.261, 3.56),
            positionVector(559, 68.7, 451.5, 7.92, 4.073, 4.251, 5.71),
            positionVector(485, 169.5, 483.8, 7.786, 4.398, 4.103, 0),
            positionVector(485, 169.5, 483.5, 7.786, 4.398, 4.103, 0),
            translation(589, 76, 480)),
    S_JTSK_05(
            new DatumIdentity(
                    "S-JTSK/05", Ellipsoid.BESSEL_1841, List.of(1052, 1055), List.of(5228, 5229), sJtskNames("/05")),
            List.of(Country.CZECHIA),
            Procedure.S_JTSK_05,
            Czechia.HELMERT,
            Shared.CZECH),
    JTSK03(
            new DatumIdentity(
                    "S-JTSK [JTSK03]", Ellipsoid.BESSEL_1841, List.of(1201), List.of(8351), sJtskNames("JTSK03")),
            List.of(Country.SLOVAKIA),
            Procedure.JTSK03,
            Slovakia.TO_ETRS89,
            coordinateFrame(485.021, 169.465, 483.839, -7.786342, -4.397554, -4.102655, 0));

    /** Sets that EPSG lists for more than one datum. */
    private static final class Shared {
        static final PublishedShift SAXONY = positionVector(612.4, 77, 440.2, -0.054, 0.057, -2.797, 2.55);
        static final PublishedShift THURINGIA = positionVector(599.4, 72.4, 419.2, -0.062, -0.022, -2.723, 6.46);
        static final PublishedShift IRISH_LEVEL_2 = positionVector(482.5, -130.6, 564.6, -1.042, -0.214, -0.631, 8.15);
        static final PublishedShift IRISH_TRANSLATION = translation(506, -122, 611);
        static final PublishedShift CZECH = coordinateFrame(572.213, 85.334, 461.94, -4.9732, -1.529, -5.2484, 3.5378);
    }

    private final DatumIdentity identity;
    private final List<Country> countries;
    private final Procedure procedure;
    private final GeocentricShift helmert;
    private final List<PublishedShift> publishedShifts;

    NationalDatum(
            DatumIdentity identity,
            List<Country> countries,
            Procedure procedure,
            GeocentricShift helmert,
            PublishedShift... publishedShifts) {
        this.identity = identity;
        this.countries = countries;
        this.procedure = procedure;
        this.helmert = helmert;
        this.publishedShifts = List.of(publishedShifts);
    }

    private static Names sJtskNames(String suffix) {
        List<String> stems = List.of(
                "S-JTSK",
                "System of the Unified Trigonometrical Cadastral Network",
                "System Jednotne trigonometricke site katastralni",
                "Jednotne trigonometricke site katastralni",
                "System Jednotnej trigonometrickej siete katastralnej");
        return new Names(stems.stream()
                .flatMap(stem -> Stream.of(stem + suffix, stem + suffix + " (Ferro)"))
                .toArray(String[]::new));
    }

    public DatumIdentity identity() {
        return identity;
    }

    public Procedure procedure() {
        return procedure;
    }

    public boolean isEnabled(Installation installation) {
        return countries.stream().anyMatch(installation::isEnabled);
    }

    /** Whether longitudes may count from Ferro, and ČÚZK's procedure uses the real height. */
    public boolean isCzech() {
        return countries.contains(Country.CZECHIA);
    }

    /** Whether the procedure was made for another datum, which EPSG equates with this one to 1 m. */
    public boolean borrowsItsProcedure() {
        return this == TM65 || this == OSNI_1952;
    }

    /** In metres, of the route to ETRS89 with the grids at hand. */
    public double accuracy(Installation installation) throws DamagedGridException {
        return borrowsItsProcedure() ? 1 : installation.route(procedure).accuracy();
    }

    public boolean isPublished(double[] towgs84) {
        return publishedShifts.stream().anyMatch(shift -> shift.matches(towgs84));
    }

    /**
     * From ETRS89's ellipsoidal height to that on this datum's ellipsoid. No agency defines one, so the Helmert
     * transformation does, as in GeoTools.
     */
    public Step ellipsoidalHeight() {
        GeocentricShift fromEtrs89 = helmert.inverse();
        Mapping height = Mapping.of((p, i) -> p[i + 2] = heightAfter(fromEtrs89, p, i, p[i + 2]), (p, i) -> {
            double guess = 2 * p[i + 2] - heightAfter(fromEtrs89, p, i, p[i + 2]);
            p[i + 2] += guess - heightAfter(fromEtrs89, p, i, guess);
        });
        return Step.exact(height);
    }

    private static double heightAfter(GeocentricShift shift, double[] p, int i, double height) {
        double longitude = p[i];
        double latitude = p[i + 1];
        double shifted = shift.apply(p, i, height);
        p[i] = longitude;
        p[i + 1] = latitude;
        return shifted;
    }
}
