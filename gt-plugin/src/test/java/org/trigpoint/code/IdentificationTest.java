package org.trigpoint.code;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.factory.IdentifiedObjectFinder;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.code.IdentificationSweep.Outcome;
import org.trigpoint.code.IdentificationSweep.Result;
import org.trigpoint.testing.Sweep;

public class IdentificationTest {
    private static final String BRITISH = prj(4);

    static String prj(int layer) {
        try (InputStream in = IdentificationTest.class.getResourceAsStream("layer" + layer + ".prj")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Integer code(String text) throws Exception {
        return CRS.lookupEpsgCode(Trigpoint.parseCrs(text), true);
    }

    /** As GeoTools writes the code, less its name and every identifier. */
    private static String anonymous(CoordinateReferenceSystem crs) {
        return crs.toWKT().replaceAll(",\\s*AUTHORITY\\[[^]]*]", "").replaceFirst("\"[^\"]*\"", "\"mine\"");
    }

    @Test
    public void reportedFilesAreFoundByEveryMethod() throws Exception {
        int[] codes = {2154, 2263, 25832, 27700, 28992};
        for (int k = 0; k < codes.length; k++) {
            for (boolean fullScan : new boolean[] {false, true}) {
                CoordinateReferenceSystem crs = CRS.parseWKT(prj(k + 1));
                assertEquals(codes[k], (int) CRS.lookupEpsgCode(crs, fullScan));
                assertEquals("EPSG:" + codes[k], CRS.lookupIdentifier(crs, fullScan));
                assertEquals("EPSG:" + codes[k], CRS.lookupIdentifier(Citations.EPSG, crs, fullScan));
            }
        }
    }

    @Test
    public void ellipsoidalHeightsAloneHaveOnlyTheirOwnDatumsCode() throws Exception {
        String text = "VERTCS[\"mine\",DATUM[\"%s\",SPHEROID[\"e\",%s]],UNIT[\"Meter\",1.0]]";
        assertEquals(
                "ESRI:115701",
                CRS.lookupIdentifier(CRS.parseWKT(text.formatted("D_ETRS_1989", "6378137,298.257222101")), true));
        assertNull(CRS.lookupIdentifier(CRS.parseWKT(text.formatted("D_Mine", "6377563.396,299.3249646")), true));
    }

    @Test
    public void projsTextsOfASampleGiveTheirOwnCodes() throws Exception {
        List<Result> results =
                IdentificationSweep.run(Sweep.write(Sweep.ESRI, Sweep.sample(21, 60)), Trigpoint::parseCrs);
        results.removeIf(result -> {
            CodeEntry entry = CodeIndex.find("EPSG:" + result.code()).orElseThrow();
            return entry.isDeprecated() || entry.kind() == CodeEntry.Kind.COMPOUND;
        });
        assertTrue(results.size() + " were tried", results.size() > 40);
        assertEquals(
                List.of(),
                results.stream()
                        .filter(result -> result.outcome() != Outcome.OWN_CODE)
                        .toList());
    }

    /** Grads and Paris, Swiss, Krovak, northing first, south-orientated, polar, feet, 3D, heights, a moved datum, and two states on one grid. */
    @Test
    public void projsTextsOfTheOddOnesGiveTheirOwnCodes() throws Exception {
        List<Integer> odd = List.of(
                27572, 4807, 21781, 2056, 5514, 31467, 2053, 3031, 3857, 6933, 2314, 4326, 4979, 7415, 5703, 3067, 3879,
                8760, 8764);
        assertEquals(
                odd.stream()
                        .sorted()
                        .map(code -> new Result(code, Outcome.OWN_CODE, code.toString()))
                        .toList(),
                IdentificationSweep.run(Sweep.write(Sweep.ESRI, odd), Trigpoint::parseCrs));
    }

    @Test
    public void withNoNameTheUsualTwinIsChosen() throws Exception {
        Map<Integer, Integer> usual = Map.of(3044, 25832, 5677, 31467, 7084, 4171, 31463, 31467, 102110, 2154);
        for (Map.Entry<Integer, Integer> twin : usual.entrySet()) {
            assertEquals(twin.getValue(), code(anonymous(CRS.decode("EPSG:" + twin.getKey(), true))));
        }
    }

    /** GeoTools finds these too. Their datums are deprecated, or their areas unknown. */
    @Test
    public void aDeprecatedCodeWithNoSuccessorIsFound() throws Exception {
        for (int deprecated : new int[] {4264, 23853, 29118}) {
            String text = CRS.decode("EPSG:" + deprecated).toWKT().replaceAll(",\\s*AUTHORITY\\[[^]]*]", "");
            assertEquals(Integer.valueOf(deprecated), code(text));
        }
    }

    @Test
    public void axesMayBeInEpsgsOrderOrEastFirst() throws Exception {
        assertEquals(3044, (int) code(anonymous(CRS.decode("urn:ogc:def:crs:EPSG::3044"))));
        assertEquals(4277, (int) code(anonymous(CRS.decode("urn:ogc:def:crs:EPSG::4277"))));
        assertEquals(4277, (int) code(anonymous(CRS.decode("EPSG:4277", true))));
        assertEquals(4326, (int) CRS.lookupEpsgCode(DefaultGeographicCRS.WGS84, false));
        assertNull(code(BRITISH.strip().replaceFirst("]$", ",AXIS[\"N\",NORTH],AXIS[\"E\",EAST]]")));
    }

    /** No other test asks for EPSG:5847 east first, which GeoTools would remember. */
    @Test
    public void anEastFirstCompoundHasItsCodeOnlyWhereTheCodeIsEastFirst() throws Exception {
        String text = Sweep.write(Sweep.ESRI, List.of(5847)).get(5847).text();
        assertEquals(3008, (int) CRS.lookupEpsgCode(CRS.parseWKT(text), true));
        assertNull(code(text));
        System.setProperty("trigpoint.compoundOrder", "east");
        try {
            // Under another name, since the answer for a CRS is remembered.
            assertEquals(5847, (int) code(text.replaceFirst("\"", "\"my ")));
            assertEquals(CRS.AxisOrder.EAST_NORTH, CRS.getAxisOrder(CRS.decode("EPSG:5847", true)));
            assertEquals(CRS.AxisOrder.NORTH_EAST, CRS.getAxisOrder(CRS.decode("urn:ogc:def:crs:EPSG::5847", true)));
        } finally {
            System.clearProperty("trigpoint.compoundOrder");
        }
    }

    @Test
    public void onlyLookupIdentifierSeesThroughAFalseAuthority() throws Exception {
        CoordinateReferenceSystem lying =
                CRS.parseWKT(BRITISH.strip().replaceFirst("]$", ",AUTHORITY[\"EPSG\",\"25832\"]]"));
        assertEquals("EPSG:27700", CRS.lookupIdentifier(lying, false));
        assertEquals(25832, (int) CRS.lookupEpsgCode(lying, true));
    }

    @Test
    public void esrisVerticalCrsIsReadAloneAndFound() throws Exception {
        String text = Sweep.write(Sweep.ESRI, List.of(5709)).get(5709).text();
        assertEquals(5709, (int) CRS.lookupEpsgCode(CRS.parseWKT(text), true));
        String odd = text.replaceFirst("]$", ",LINUNIT[\"Meter\",1.0]]");
        assertThrows(FactoryException.class, () -> CRS.parseWKT(odd));
    }

    @Test
    public void otherSyntaxesAreFound() throws Exception {
        assertEquals(32633, (int) code("+proj=utm +zone=33 +datum=WGS84"));
        assertEquals(4269, (int) code("+proj=longlat +datum=NAD83"));
        assertEquals(4978, (int) code("+proj=geocent +datum=WGS84"));
    }

    @Test
    public void otherCoordinatesHaveNoCode() throws Exception {
        for (String spoilt : List.of(
                BRITISH.replace("400000.0", "400000.003"),
                BRITISH.replace("0.9996012717", "0.9996012817"),
                BRITISH.replace("\"Meter\",1.0", "\"Foot\",0.3048"),
                BRITISH.replace("OSGB_1936", "Mine"),
                BRITISH.replace("6377563.396", "6377564.396"),
                BRITISH.replace("299.3249646]", "299.3249646],TOWGS84[371,-112,434.5,0,0,0,0]"),
                prj(2).replace("0.3048006096012192", "0.3048").replace("0.304800609601219", "0.3048"))) {
            assertNull(spoilt, code(spoilt));
            assertNull(spoilt, CRS.lookupIdentifier(CRS.parseWKT(spoilt), true));
        }
    }

    /** Zeros leave the Greek Grid 300 m from its code's place, but are right for ETRS89, and overruled in Britain. */
    @Test
    public void zerosThatMoveADatumLeaveNoCode() throws Exception {
        for (int code : List.of(2100, 23030, 27700, 25832, 7855)) {
            String zeros = CRS.decode("EPSG:" + code, true)
                    .toWKT()
                    .replaceAll(",\\s*(AUTHORITY|TOWGS84)\\[[^]]*]", "")
                    .replaceFirst("SPHEROID\\[[^]]*]", "$0,TOWGS84[0,0,0,0,0,0,0]");
            assertEquals(zeros, code == 2100 || code == 23030 ? null : Integer.valueOf(code), code(zeros));
        }
    }

    /** GeoTools' scan logs each code that it cannot decode, of which the database has some. */
    @Test
    public void geoToolsDoesNotScanItsDatabaseAfterUs() throws Exception {
        List<String> scanned = new ArrayList<>();
        Logger log = IdentifiedObjectFinder.LOGGER;
        Handler counter = new Handler() {
            @Override
            public void publish(LogRecord record) {
                scanned.add(record.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        Level level = log.getLevel();
        log.setLevel(Level.FINEST);
        log.addHandler(counter);
        try {
            CoordinateReferenceSystem unlisted = CRS.parseWKT(BRITISH.replace("400000.0", "412345.0"));
            assertNull(CRS.lookupEpsgCode(unlisted, true));
            assertNull(CRS.lookupIdentifier(unlisted, true));
        } finally {
            log.removeHandler(counter);
            log.setLevel(level);
        }
        scanned.removeIf(message -> message.contains("\"AUTO\""));
        assertEquals(List.of(), scanned);
    }

    @Test
    public void aCrsThatOnlyEsriOrIgnHasGetsTheirCode() throws Exception {
        CoordinateReferenceSystem albers = CRS.parseWKT(anonymous(CRS.decode("ESRI:102008")));
        assertEquals("ESRI:102008", CRS.lookupIdentifier(albers, true));
        assertEquals(102008, (int) CRS.lookupEpsgCode(albers, true));
        CoordinateReferenceSystem atoll = CRS.parseWKT(anonymous(CRS.decode("IGNF:AMANU63UTM7S")));
        assertEquals("IGNF:AMANU63UTM7S", CRS.lookupIdentifier(atoll, true));
        assertNull(CRS.lookupEpsgCode(atoll, true));
    }

    @Test
    public void aDecodedCrsKeepsItsCode() throws Exception {
        for (String code :
                List.of("EPSG:3044", "EPSG:31463", "EPSG:11145", "ESRI:102100", "EPSG:900913", "EPSG:404000")) {
            assertEquals(code, CRS.lookupIdentifier(CRS.decode(code), true));
        }
        assertNull(CRS.lookupEpsgCode(DefaultEngineeringCRS.CARTESIAN_3D, false));
    }

    @Test
    public void switchedOffItIsGeoToolsThatAnswers() throws Exception {
        System.setProperty("trigpoint.disable", "all");
        try {
            assertNull(CRS.lookupEpsgCode(CRS.parseWKT(BRITISH), false));
        } finally {
            System.clearProperty("trigpoint.disable");
        }
    }

    @Test
    public void aCalibrationOutweighsTheCodeThatATextStates() throws Exception {
        String british = CRS.decode("EPSG:27700").toWKT();
        assertEquals("EPSG:27700", CRS.lookupIdentifier(CRS.parseWKT(british), true));
        String calibrated = british.replaceFirst("TOWGS84\\[[^,]*", "TOWGS84[400");
        assertNull(CRS.lookupIdentifier(CRS.parseWKT(calibrated), true));
    }

    /** It may as well be TM Baltic93, which the Greek Grid's code would put 300 m away. */
    @Test
    public void aDatumThatIsGuessedFromItsGridGivesNoCode() throws Exception {
        assertNull(CRS.lookupEpsgCode(
                Trigpoint.parseCrs("+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000 +ellps=GRS80"), true));
    }

    @Test
    public void theOrderOfGeocentricAxesCounts() throws Exception {
        String start = "GEOCCS['x',DATUM['WGS_1984',SPHEROID['WGS 84',6378137,298.257223563]],PRIMEM['Greenwich',0],"
                + "UNIT['m',1],";
        String usual = start + "AXIS['X',OTHER],AXIS['Y',EAST],AXIS['Z',NORTH]]";
        String turned = start + "AXIS['Z',NORTH],AXIS['X',OTHER],AXIS['Y',EAST]]";
        assertEquals("EPSG:4978", CRS.lookupIdentifier(CRS.parseWKT(usual.replace('\'', '"')), true));
        assertNull(CRS.lookupIdentifier(CRS.parseWKT(turned.replace('\'', '"')), true));
    }
}
