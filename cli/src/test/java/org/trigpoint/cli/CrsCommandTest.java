package org.trigpoint.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.Test;

public class CrsCommandTest {
    private static List<String> codes(String command) {
        return Run.of("", command).exits(0).lines().stream()
                .map(line -> line.split(" ")[0])
                .toList();
    }

    @Test
    public void itSaysWhatACodeIs() {
        Run.of("", "crs 2263")
                .quietly()
                .prints("NAD83 / New York Long Island (ftUS)", "EPSG:2263", "EPSG:6269", "east, in US survey foot")
                .prints("USA - New York - SPCS - Long Island", "latitude 40.47 to 41.3");
        Run.of("", "crs 5701").prints("Ordnance Datum Newlyn", "up, in metre");
    }

    @Test
    public void itFindsTheCodeOfAText() {
        Run.of("", "crs", Run.report("bng-odn-vertcs.prj")).prints("EPSG:7405", "EPSG:6277", "EPSG:5101");
        Run.of("", "crs", "+proj=longlat +datum=WGS84").prints("EPSG:4326", "axes in the other order");
        Run.of("", "crs", "+proj=tmerc +lon_0=7.7 +ellps=intl").prints("none matches", "not recognised", "not stated");
    }

    @Test
    public void aFormatIsPrintedAloneWithItsWarningsApart() {
        Run.of("", "crs 4326 --format proj")
                .gives("+proj=longlat +datum=WGS84 +no_defs +type=crs")
                .says("warning", "longitude first");
        Run.of("", "crs 4978 --format wkt2").quietly().prints("GEODCRS[", "ID[\"EPSG\",4978]");
        Run.of("", "crs 4978 --format esri").refuses("geocentric");
    }

    @Test
    public void anEastFirstCompoundIsGivenItsCodeAndToldOfItsOrder() {
        Run.of("", "crs +init=epsg:5845").quietly().prints("EPSG:5845, but with the axes in the other order");
    }

    @Test
    public void wordsFindNamesAndAreas() {
        assertEquals("EPSG:27700", codes("crs --search british national grid").get(0));
        assertEquals("EPSG:2154", codes("crs --search lambert 93").get(0));
        assertTrue(codes("crs --search Réunion utm").contains("EPSG:2975"));
        assertFalse(codes("crs --search wgs 84 utm zone 3N").contains("EPSG:32633"));
        Run.of("", "crs --search xyzzy").exits(1).says("no CRS matches").gives();
    }

    /** Madrid, Paris, Berlin, London, Rome, Sydney, São Paulo, and Nairobi, whose country has no line in the list. */
    @Test
    public void aPlaceGetsTheCrsInUseThereFirst() {
        Map.of(
                        "40.4,-3.7", 25830,
                        "48.85,2.35", 2154,
                        "52.5,13.4", 25833,
                        "51.5,-0.12", 27700,
                        "41.9,12.5", 7792,
                        "-33.87,151.2", 7856,
                        "-23.5,-46.6", 31983,
                        "-1.29,36.8", 32737)
                .forEach((place, code) -> assertEquals(
                        place, "EPSG:" + code, codes("crs --at " + place).get(0)));
        List<String> rome = codes("crs --at 41.9,12.5");
        assertTrue(
                rome.toString(), rome.contains("EPSG:4326") && rome.indexOf("EPSG:3065") < rome.indexOf("EPSG:3004"));
    }

    /** Each is within the boxes of its neighbours' grids. */
    @Test
    public void aPlaceGetsItsOwnCountrysFirst() {
        List<String> dublin = codes("crs --all --at 53.35,-6.26");
        assertTrue(dublin.indexOf("EPSG:2157") < dublin.indexOf("EPSG:32629"));
        assertTrue(dublin.indexOf("EPSG:32629") < dublin.indexOf("EPSG:27700"));
        List<String> antwerp = codes("crs --at 51.22,4.40");
        assertTrue(antwerp.contains("EPSG:31370"));
        assertFalse(antwerp.contains("EPSG:28992"));
        assertTrue(codes("crs --at -33.9,18.4 --search utm").contains("EPSG:32734"));
    }

    @Test
    public void aMistakeIsNamed() {
        Run.of("", "crs").refuses("give a CRS");
        Run.of("", "crs 4326 --at 1,2").refuses("give a CRS");
        Run.of("", "crs --at London").refuses("51.5,-0.1");
        Run.of("", "crs --at 151.2,-33.9").refuses("latitude first");
    }
}
