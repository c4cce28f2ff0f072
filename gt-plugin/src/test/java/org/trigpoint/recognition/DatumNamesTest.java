package org.trigpoint.recognition;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.recognition.Texts.AIRY;
import static org.trigpoint.recognition.Texts.BESSEL;
import static org.trigpoint.recognition.Texts.GRS80;
import static org.trigpoint.recognition.Texts.INTERNATIONAL;
import static org.trigpoint.recognition.Texts.geogcs;
import static org.trigpoint.recognition.Texts.geographic;
import static org.trigpoint.recognition.Texts.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.Datum;
import org.geotools.api.referencing.datum.DatumAuthorityFactory;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.VerticalDatum;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.junit.Test;
import org.trigpoint.recognition.Recognition.Basis;

public class DatumNamesTest {
    private static int code(SingleCRS crs) {
        return Recognition.of(crs).recognised().map(KnownDatum::code).orElse(0);
    }

    private static void assertNames(int code, String ellipsoid, String... names) throws Exception {
        for (String name : names) {
            assertEquals(name, code, code(geographic(name, ellipsoid, "")));
        }
    }

    private static SingleCRS vertical(String name, String datum) throws Exception {
        return parse("VERT_CS['" + name + "', VERT_DATUM['" + datum + "', 2005], UNIT['m', 1]]");
    }

    private static void assertNot(Basis basis, String reason, SingleCRS crs) {
        Recognition recognition = Recognition.of(crs);
        assertEquals(recognition.phrase(), basis, recognition.basis());
        assertTrue(recognition.phrase(), recognition.phrase().contains(reason));
        assertTrue(recognition.recognised().isEmpty());
    }

    /** It fails when GeoTools' database has gained a datum: run {@link DatumTableWriter} again. */
    @Test
    public void everyCurrentEpsgDatumByTheNameThatGdalWrites() throws Exception {
        DatumAuthorityFactory epsg = ReferencingFactoryFinder.getDatumAuthorityFactory("EPSG", null);
        List<String> missed = new ArrayList<>();
        int checked = 0;
        for (String code : epsg.getAuthorityCodes(Datum.class)) {
            Datum datum;
            try {
                datum = epsg.createDatum(code);
            } catch (NoSuchAuthorityCodeException e) {
                // GeoTools lists the vertical ensembles, but cannot make them.
                assertTrue(code, KnownDatum.of(Integer.parseInt(code)).isPresent());
                continue;
            }
            String name = datum.getName().getCode().replaceAll("[^A-Za-z0-9+]+", "_");
            SingleCRS crs = null;
            if (datum instanceof GeodeticDatum geodetic && !name.startsWith("Not_specified")) {
                crs = new DefaultGeographicCRS(
                        "a CRS",
                        new DefaultGeodeticDatum(name, geodetic.getEllipsoid(), geodetic.getPrimeMeridian()),
                        DefaultEllipsoidalCS.GEODETIC_2D);
            } else if (datum instanceof VerticalDatum) {
                // DVR90 and its first realisation share a name, so the CRS's name must tell them apart.
                crs = vertical(code.equals("1371") ? "DVR90 height" : "a CRS", name);
            }
            checked += crs == null ? 0 : 1;
            if (crs != null && code(crs) != Integer.parseInt(code)) {
                missed.add(code);
            }
        }
        // These are deprecated, and their names have passed to the datums that replace them.
        assertEquals(List.of("1143", "1145", "1254", "5107", "6125", "6235", "6264", "6631", "6640"), missed);
        assertTrue("only " + checked, checked > 800);
    }

    @Test
    public void esriProjAndFormerNames() throws Exception {
        assertNames(6230, INTERNATIONAL, "D_European_1950", "ED50", "european datum 1950");
        assertNames(6313, INTERNATIONAL, "D_Belge_1972", "Reseau_National_Belge_1972");
        assertNames(6312, BESSEL, "D_MGI", "Militar_Geographische_Institute", "hermannskogel");
        assertNames(6171, GRS80, "D_RGF_1993", "Reseau_Geodesique_Francais_1993", "RGF93");
        assertNames(6269, GRS80, "D_North_American_1983", "NAD83");
        assertNames(6258, GRS80, "EUREF89", "D_ETRS_1989", "European_Terrestrial_Reference_System_1989");
        assertNames(1178, GRS80, "D_ETRF_1989");
    }

    @Test
    public void aPlusSignMakesAnotherDatum() throws Exception {
        assertNames(6149, BESSEL, "D_CH1903");
        assertNames(6150, BESSEL, "D_CH1903+");
        assertEquals(6150, code(parse(geogcs("GCS_CH1903+", "D_CH1903", BESSEL, "", 0))));
    }

    @Test
    public void thePrimeMeridianChoosesWithinAFamily() throws Exception {
        assertEquals(6803, code(parse(geogcs("a CRS", "D_Lisbon", INTERNATIONAL, "", -9.13190611111111))));
        assertEquals(6207, code(parse(geogcs("a CRS", "D_Lisbon", INTERNATIONAL, "", 0))));
        assertEquals(6207, KnownDatum.of(6803).orElseThrow().greenwichCode());
    }

    @Test
    public void oraclesNames() throws Exception {
        assertNames(6277, AIRY, "Ordnance Survey Great Brit", "Ord. Survey G. Britain 1936", "Any (EPSG ID 6277)");
        assertNames(6314, BESSEL, "Deutsches Hauptdreiecksnet", "Deut. Hauptdreiecksnetz", "DHDN (Potsdam/Rauenberg)");
        assertNames(6248, INTERNATIONAL, "Prov. S. American Datum 1956");
        assertNot(Basis.LOOK_ALIKE, "another ellipsoid", geographic("Ordnance Survey Great Brit", BESSEL, ""));
        assertNot(Basis.LOOK_ALIKE, "another ellipsoid", geographic("OSGB 1936 (EPSG ID 6277)", BESSEL, ""));
        assertNot(Basis.UNKNOWN, "no code or name", geographic("Ordnance Survey", AIRY, ""));
        assertNot(Basis.UNKNOWN, "no code or name", geographic("Ord. Survey G. Britain 1937", AIRY, ""));
        assertNot(Basis.UNKNOWN, "no code or name", geographic("A.", BESSEL, ""));
        assertNot(Basis.UNKNOWN, "several datums", geographic("System of the Unified Trig", BESSEL, ""));
    }

    @Test
    public void autodesksNames() throws Exception {
        assertNames(6314, BESSEL, "DHDN/2", "DHDN/3", "DHDN/BeTA");
        assertNames(6289, BESSEL, "Amersfoort/a", "Amersfoort/b");
        assertNames(6277, AIRY, "OSGB-7P", "OSGB/OSTN02");
        assertNames(6313, INTERNATIONAL, "Belge72/b");
        assertNames(6273, "6377492.018, 299.1528128", "NGO48b");
        assertNames(6179, "6378245, 298.3", "Pulkovo42/58", "Pulkovo42/58b");
        assertNames(6156, BESSEL, "CzechJTSK/5b");
        assertNames(6230, INTERNATIONAL, "ERP50-7P");
        assertNames(1052, BESSEL, "S-JTSK/05");
        assertNot(Basis.UNKNOWN, "no code or name", geographic("DHDN/95", BESSEL, ""));
        assertNot(Basis.LOOK_ALIKE, "another ellipsoid", geographic("DHDN/3", AIRY, ""));
    }

    @Test
    public void aNameOfSeveralDatumsIsNotGuessed() throws Exception {
        assertNot(Basis.UNKNOWN, "several datums", geographic("S-42", "6378245, 298.3", ""));
        assertEquals(6179, code(parse(geogcs("Pulkovo 1942(58)", "S-42", "6378245, 298.3", "", 0))));
        assertNot(Basis.UNKNOWN, "several datums", vertical("a CRS", "REDNAP"));
    }

    @Test
    public void theEllipsoidAndMeridianMustAgreeButNeverDecide() throws Exception {
        assertNot(Basis.UNKNOWN, "no code or name", geographic("D_Airy_1830", AIRY, ""));
        assertNot(Basis.UNKNOWN, "no code or name", geographic("Any", AIRY, ", AUTHORITY['EPSG', '6001']"));
        assertNot(Basis.LOOK_ALIKE, "another ellipsoid", geographic("Amersfoort", AIRY, ""));
        assertNot(Basis.LOOK_ALIKE, "another prime meridian", parse(geogcs("a CRS", "DHDN", BESSEL, "", -17.666667)));
        assertTrue(Recognition.couldBe(geographic("D_Airy_1830", AIRY, ""), 6277));
        assertFalse(Recognition.couldBe(geographic("D_Airy_1830", AIRY, ""), 6289));
        assertFalse(Recognition.couldBe(geographic("D_Airy_1830", AIRY, ", TOWGS84[1, 2, 3]"), 6277));
    }

    @Test
    public void codesComeBeforeNames() throws Exception {
        assertEquals(6312, code(geographic("Amersfoort", BESSEL, ", AUTHORITY['EPSG', '6312']")));
        assertEquals(6289, code(geographic("Amersfoort", BESSEL, ", AUTHORITY['EPSG', '32767']")));
        String unnamed = geogcs("a CRS", "unknown", BESSEL, "", 0);
        assertEquals(6314, code(parse(unnamed.replaceFirst("]$", ", AUTHORITY['EPSG', '4314']]"))));
        assertEquals(6314, code(parse(unnamed.replace("a CRS", "GCS_DHDN"))));
        assertEquals(
                Basis.DATABASE,
                Recognition.of((SingleCRS) CRS.decode("EPSG:27700")).basis());
    }

    @Test
    public void datumsOfLaterEpsgVersions() throws Exception {
        assertNames(6258, GRS80, "ETRS89-GBR [OSNet v2009]", "OSNet v2009", "Belgian Reference Frame 2002", "CROPOS");
        assertNames(6171, GRS80, "ETRS89-FRA [RGF93 v1]");
        assertEquals(6258, code(geographic("Any", GRS80, ", AUTHORITY['EPSG', '1439']")));
        assertEquals(6258, KnownDatum.ofCrs(11108).orElseThrow().code());
        assertNames(6173, GRS80, "ETRS89-IRE [ETRF2000]");
        assertEquals(1999, code(geographic("A frame to come", GRS80, ", AUTHORITY['EPSG', '1999']")));
    }

    @Test
    public void verticalDatums() throws Exception {
        assertEquals(1371, code((SingleCRS) CRS.decode("EPSG:5799")));
        assertEquals(5206, code((SingleCRS) CRS.decode("EPSG:10482")));
        Map<String, Integer> names = Map.of(
                "Ordnance_Datum_Newlyn", 5101,
                "ODN height", 5101,
                "Newlyn (Orkney Isles)", 5138,
                "Bpv", 1202,
                "Baltic 1957 depth", 1202,
                "North_American_Vertical_Datum_1988", 5103,
                "NAVD88 height (ftUS)", 5103,
                "EGM96_Geoid", 5171,
                "Amersfoort", 0);
        for (Map.Entry<String, Integer> name : names.entrySet()) {
            assertEquals(name.getKey(), (int) name.getValue(), code(vertical("a CRS", name.getKey())));
            assertEquals(name.getKey(), (int) name.getValue(), code(vertical(name.getKey(), "unknown")));
        }
    }
}
