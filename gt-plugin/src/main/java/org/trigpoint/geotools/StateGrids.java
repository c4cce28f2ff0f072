package org.trigpoint.geotools;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.trigpoint.national.NationalDatum;

/**
 * The German states' own grids. If GeoTools finds one it uses it for all of Germany, with no shift outside the state. We
 * use BeTA2007 instead, so whoever installed one has to be told.
 */
final class StateGrids {
    private static final Map<NationalDatum, List<String>> FILES = Map.of(
            NationalDatum.DHDN, List.of("SeTa2016.gsb", "BWTA2017.gsb", "HeTa2010.gsb"),
            NationalDatum.RD83, List.of("NTv2_SN.gsb"),
            NationalDatum.PD83, List.of("de_tlbg_thuringen_NTv2gridTH.gsb"));

    private StateGrids() {}

    /** A warning, if GeoTools can find such a grid for this datum. */
    static Optional<String> passedOver(NationalDatum datum) {
        return FILES.getOrDefault(datum, List.of()).stream()
                .filter(file -> ReferencingFactoryFinder.getGridShiftLocators(null).stream()
                        .anyMatch(locator -> locator.locateGrid(file) != null))
                .findFirst()
                .map(file ->
                        "The state grid " + file + " is installed, but BeTA2007 is used. To use it within its area,"
                                + " put it in a grid folder and add to epsg_operations.properties: "
                                + datum.identity().crsCodes().get(0)
                                + ",4258=PARAM_MT[\"Trigpoint NTv2\", PARAMETER[\"Latitude and longitude difference file\", \""
                                + file + "\"], PARAMETER[\"fallback\", \"BeTA2007\"]]");
    }
}
