package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.assertNear;
import static org.trigpoint.testing.Crs.at;

import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;

/** CRSs as people spell them. */
public class RecognitionTest {
    private static final String AIRY = "6377563.396, 299.3249646";
    private static final String BESSEL = "6377397.155, 299.1528128";
    private static final double[] CAISTER = {52.658007833, 1.716073972};
    private static final double[] CAISTER_GRID = {651409.804, 313177.450};
    private static final String ESRI_EAST_NORTH = esriAxes(-1, 90);

    private static String geographic(String datum, String ellipsoid, String extra) {
        return geographic("a CRS", datum, ellipsoid, extra, 0);
    }

    private static String geographic(String name, String datum, String ellipsoid, String extra, double meridian) {
        return ("GEOGCS['" + name + "', DATUM['" + datum + "', SPHEROID['an ellipsoid', " + ellipsoid + "]" + extra
                        + "], PRIMEM['a meridian', " + meridian + "], UNIT['Degree', 0.0174532925199433]]")
                .replace('\'', '"');
    }

    private static String nationalGrid(String base, double unit) {
        return ("PROJCS['a grid', " + base + ", PROJECTION['Transverse_Mercator'], PARAMETER['False_Easting', "
                        + 400_000 / unit + "], PARAMETER['False_Northing', " + -100_000 / unit
                        + "], PARAMETER['Central_Meridian', -2], PARAMETER['Scale_Factor', 0.9996012717],"
                        + " PARAMETER['Latitude_Of_Origin', 49], UNIT['a unit', " + unit + "]]")
                .replace('\'', '"');
    }

    private static String esriAxes(int scaleX, int rotation) {
        return ", PARAMETER['X_Scale', " + scaleX + "], PARAMETER['Y_Scale', 1], PARAMETER['XY_Plane_Rotation', "
                + rotation + "]";
    }

    private static String krovak(String datum, double meridian, String esriAxes, String axes) {
        return ("PROJCS['a name', " + geographic("a CRS", datum, BESSEL, "", meridian) + ", PROJECTION['Krovak'],"
                        + " PARAMETER['Pseudo_Standard_Parallel_1', 78.5], PARAMETER['Scale_Factor', 0.9999],"
                        + " PARAMETER['Azimuth', 30.28813975277778], PARAMETER['Latitude_Of_Center', 49.5],"
                        + " PARAMETER['Longitude_Of_Center', " + (meridian == 0 ? "24.83333333333333" : "42.5") + "]"
                        + esriAxes + ", UNIT['Meter', 1]" + axes + "]")
                .replace('\'', '"');
    }

    private static void assertCaister(CoordinateReferenceSystem crs, double... point) throws Exception {
        for (boolean lenient : new boolean[] {false, true}) {
            double[] result = apply(CRS.findMathTransform(crs, Crs.of("4258"), lenient), point);
            assertNear(crs.toString(), Crs.of("4258"), CAISTER, result, MILLIMETRE);
        }
    }

    /** The spelling must give what the code gives, whose own results other tests hold to the agencies'. */
    private static void assertSameAs(String code, String wkt, double latitude, double longitude) throws Exception {
        double[] expected = apply(CRS.findMathTransform(Crs.of("4258"), Crs.of(code, true)), latitude, longitude);
        assertTrue(wkt, Trigpoint.explain(Crs.of("4258"), Crs.of(wkt)).official());
        assertNear(wkt, Crs.of(code, true), expected, Crs.transform("4258", wkt, latitude, longitude), 1e-4);
    }

    private static void assertLeftToGeoTools(String wkt, String reason) throws Exception {
        Explanation explanation = Trigpoint.explain(Crs.of(wkt), Crs.of("4326"));
        assertFalse(wkt, explanation.official());
        assertTrue(explanation.reason(), explanation.reason().contains(reason));
        assertArrayEquals(
                apply(Trigpoint.stockTransform(Crs.of(wkt), Crs.of("4326")), 1, 52),
                apply(CRS.findMathTransform(Crs.of(wkt), Crs.of("4326"), true), 1, 52),
                0);
    }

    @Test
    public void anyNameInAnyCaseOrPunctuation() throws Exception {
        for (String name :
                List.of("D_OSGB_1936", "OSGB_1936", "osgb36", "d osgb-1936", "ORDNANCE_SURVEY_OF_GREAT_BRITAIN_1936")) {
            assertCaister(Crs.of(nationalGrid(geographic(name, AIRY, ""), 1)), CAISTER_GRID);
        }
    }

    @Test
    public void theOtherCountriesNames() throws Exception {
        String modifiedAiry = "6377340.189, 299.3249646";
        assertSameAs("4289", geographic("D_Amersfoort", BESSEL, ""), 52, 5);
        assertSameAs("4314", geographic("D_Deutsche_Hauptdreiecksnetz", BESSEL, ""), 50, 9);
        assertSameAs("4745", geographic("D_Rauenberg_1983", BESSEL, ""), 51, 13);
        assertSameAs("4746", geographic("Potsdam_Datum_83", BESSEL, ""), 51, 11);
        assertSameAs("4300", geographic("D_TM75", modifiedAiry, ""), 53, -7);
        assertSameAs("4299", geographic("ire65", modifiedAiry, ""), 53, -7);
        assertSameAs("4188", geographic("D_OSNI_1952", AIRY, ""), 54.5, -6.5);
        assertSameAs("4156", geographic("Systém Jednotné trigonometrické sítě katastrální", BESSEL, ""), 50, 15);
        assertSameAs("4156", geographic("Jednotne_Trigonometricke_Site_Katastralni", BESSEL, ""), 50, 15);
        assertSameAs("5228", geographic("D_S_JTSK_05", BESSEL, ""), 50, 15);
        assertSameAs("8351", geographic("S_JTSK_JTSK03", BESSEL, ""), 49, 19);
        assertSameAs("4818", geographic("a CRS", "D_S_JTSK", BESSEL, "", -17.66667), 50, 15);
    }

    @Test
    public void etrs89AndWgs84ByName() throws Exception {
        for (String name : List.of(
                "D_ETRS_1989", "European_Terrestrial_Reference_System_1989_ensemble", "D_WGS_1984", "D_IRENET95")) {
            double[] result = Crs.transform("27700", geographic(name, "6378137, 298.257222101", ""), CAISTER_GRID);
            assertNear(name, Crs.of("4258"), CAISTER, at(result[1], result[0]), MILLIMETRE);
        }
    }

    @Test
    public void aCodeOrTheCrsNameStandsInForTheDatumsName() throws Exception {
        assertCaister(Crs.of(nationalGrid(geographic("ours", AIRY, ", AUTHORITY['EPSG', '6277']"), 1)), CAISTER_GRID);
        assertCaister(Crs.of(nationalGrid(geographic("GCS_OSGB_1936", "unknown", AIRY, "", 0), 1)), CAISTER_GRID);
    }

    @Test
    public void urnAndHttpForms() throws Exception {
        for (String code : List.of(
                "urn:ogc:def:crs:EPSG::27700",
                "urn:x-ogc:def:crs:EPSG:6.9:27700",
                "http://www.opengis.net/def/crs/EPSG/0/27700",
                "http://www.opengis.net/gml/srs/epsg.xml#27700")) {
            assertCaister(CRS.decode(code), CAISTER_GRID);
        }
        double[] result = apply(CRS.findMathTransform(Crs.of("27700"), CRS.decode("CRS:84")), CAISTER_GRID);
        assertNear("CRS:84", Crs.of("4258"), CAISTER, at(result[1], result[0]), MILLIMETRE);
    }

    @Test
    public void aUsersOwnUnitsOrProjection() throws Exception {
        String base = geographic("D_OSGB_1936", AIRY, "");
        assertCaister(Crs.of(nationalGrid(base, 0.3048)), CAISTER_GRID[0] / 0.3048, CAISTER_GRID[1] / 0.3048);
        String cassini = ("PROJCS['county', " + Crs.of("4277", true).toWKT() + ", PROJECTION['Cassini_Soldner'],"
                        + " PARAMETER['central_meridian', 1.5], PARAMETER['latitude_of_origin', 52], UNIT['m', 1]]")
                .replace('\'', '"');
        assertCaister(Crs.of(cassini), apply(Trigpoint.stockTransform(Crs.of("27700"), Crs.of(cassini)), CAISTER_GRID));
    }

    @Test
    public void twoSpellingsOfOneCrsAreTheIdentity() throws Exception {
        assertTrue(Crs.between(nationalGrid(geographic("D_OSGB_1936", AIRY, ""), 1), "27700")
                .isIdentity());
        assertTrue(
                Crs.between(krovak("D_S_JTSK", 0, ESRI_EAST_NORTH, ""), "5514").isIdentity());
    }

    @Test
    public void esriKrovakInEachFormAndInAnyOrder() throws Exception {
        Crs.of("5514");
        String eastNorth = krovak("D_S_JTSK", 0, ESRI_EAST_NORTH, "");
        String southWest = krovak("D_S_JTSK", 0, esriAxes(1, 0), "");
        CoordinateReferenceSystem keptAlive = Crs.of(eastNorth);
        double[] expected = Crs.transform("4258", "5513", 50, 15);
        assertArrayEquals(expected, Crs.transform("4258", southWest, 50, 15), 1e-4);
        String declared = ", AXIS['X', SOUTH], AXIS['Y', WEST]";
        assertArrayEquals(
                expected, Crs.transform("4258", krovak("D_S_JTSK", 0, esriAxes(1, 0), declared), 50, 15), 1e-4);
        assertArrayEquals(expected, Crs.transform("4258", "102065", 50, 15), 1e-4);
        assertSameAs("5514", keptAlive.toWKT(), 50, 15);
        assertSameAs("5514", krovak("D_S_JTSK", 0, "", ""), 50, 15);
        assertSameAs("5514", krovak("D_S_JTSK", -17.66666666666667, ESRI_EAST_NORTH, ""), 50, 15);
        assertSameAs("5514", "102067", 50, 15);
        assertSameAs("5514", "102066", 50, 15);
        assertSameAs("8353", krovak("S_JTSK_JTSK03", 0, ESRI_EAST_NORTH, ""), 49, 19);
        assertArrayEquals(at(-expected[1], -expected[0]), Crs.transform(southWest, eastNorth, expected), 1e-6);
    }

    @Test
    public void esriKrovakOnACalibratedOrUnnamedDatumKeepsItsOwnShift() throws Exception {
        for (String datum : List.of("D_S_JTSK", "unknown")) {
            String ellipsoid = "299.1528128]";
            String shift = ellipsoid + ", TOWGS84[542.5, 89.2, 456.9, 5.517, 2.275, 5.516, 6.96]";
            String esri = krovak(datum, 0, ESRI_EAST_NORTH, "").replace(ellipsoid, shift);
            String plain = krovak(datum, 0, "", "").replace(ellipsoid, shift);
            double[] stock = apply(Trigpoint.stockTransform(Crs.of(plain), Crs.of("4326")), -700_000, -1_050_000);
            assertArrayEquals(stock, Crs.transform(esri, "4326", -700_000, -1_050_000), 1e-9);
            assertArrayEquals(at(-700_000, -1_050_000), Crs.transform("4326", esri, stock), 0.01);
            double[] bessel = Crs.transform("5514", "4156", -700_000, -1_050_000);
            double[] byProj = Proj.pipeline(
                    "+proj=pipeline +step +proj=cart +ellps=bessel +step +proj=helmert +x=542.5 +y=89.2 +z=456.9"
                            + " +rx=5.517 +ry=2.275 +rz=5.516 +s=6.96 +convention=position_vector"
                            + " +step +inv +proj=cart +ellps=WGS84",
                    bessel[1],
                    bessel[0],
                    0);
            double[] onSJtsk = datum.equals("unknown")
                    ? Crs.transform("4326", "5514", byProj[1], byProj[0])
                    : at(-700_000, -1_050_000);
            assertArrayEquals(onSJtsk, Crs.transform(esri, "5514", -700_000, -1_050_000), 1e-4);
        }
    }

    /** GDAL leaves out the axes if they are southing and westing, and Krovak Modified's coefficients. */
    @Test
    public void krovakAsGdalWritesIt() throws Exception {
        String coded = krovak("S-JTSK", 0, "", ", AUTHORITY['EPSG', '5513']");
        assertArrayEquals(Crs.transform("4258", "5513", 50, 15), Crs.transform("4258", coded, 50, 15), 1e-4);
        String falseOrigin = ", PARAMETER['False easting', 5000000], PARAMETER['False northing', 5000000]";
        String modified = krovak("D_S_JTSK_05", 0, falseOrigin, "").replace("30.28813975277778", "30.2881397222222");
        for (String[] form :
                new String[][] {{"Krovak_Modified", "5515"}, {"Krovak_Modified_(North_Orientated)", "5516"}}) {
            double[] result = Crs.transform("4258", modified.replace("Krovak", form[0]), 50, 15);
            assertArrayEquals(Crs.transform("4258", form[1], 50, 15), result, 1e-4);
        }
    }

    @Test
    public void anUnnamedDatumIsNotShiftedAgainstTheOneThatItMayBe() throws Exception {
        String published = ", TOWGS84[446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489]";
        for (String clause : List.of("", published)) {
            CoordinateReferenceSystem unnamed = Crs.of(nationalGrid(geographic("D_Airy_1830", AIRY, clause), 1));
            assertArrayEquals(
                    CAISTER_GRID, apply(CRS.findMathTransform(unnamed, Crs.of("27700"), true), CAISTER_GRID), 0.01);
            assertArrayEquals(
                    CAISTER_GRID,
                    apply(CRS.findMathTransform(Crs.of("7405"), unnamed, true), CAISTER_GRID[0], CAISTER_GRID[1], 9),
                    0.01);
            assertFalse(Trigpoint.explain(unnamed, Crs.of("27700")).official());
        }
        CoordinateReferenceSystem krovak = Crs.of(krovak("unknown", 0, ESRI_EAST_NORTH, ""));
        assertArrayEquals(at(-7e5, -1e6), apply(CRS.findMathTransform(krovak, Crs.of("5514"), true), -7e5, -1e6), 0.01);
    }

    @Test
    public void theWktOfEveryCoveredCodeIsRecognised() throws Exception {
        for (String code : "4277 4289 4314 4745 4746 4300 4299 4188 4156 4818 5228 5229 8351".split(" ")) {
            String wkt = Crs.of(code, true).toWKT();
            assertSameAs(code, wkt, 52, 5);
            assertSameAs(code, wkt.replaceAll(",\\s*AUTHORITY\\[[^]]*]", ""), 52, 5);
        }
    }

    @Test
    public void aPublishedTowgs84IsBoilerplate() throws Exception {
        for (String values : List.of(
                "446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489",
                "446.448, -125.157, 542.060, 0.1502, 0.2470, 0.8421, -20.4894",
                "446.45, -125.16, 542.1, 0.15, 0.25, 0.84, -20.49",
                "375, -111, 431, 0, 0, 0, 0")) {
            assertCaister(
                    Crs.of(nationalGrid(geographic("OSGB_1936", AIRY, ", TOWGS84[" + values + "]"), 1)), CAISTER_GRID);
        }
        for (String rotations : List.of("-0.398957, 0.343988, -1.8774", "-0.398957, -0.343988, 1.8774")) {
            String clause = ", TOWGS84[565.417, 50.3319, 465.552, " + rotations + ", 4.0725]";
            assertSameAs("4289", geographic("Amersfoort", BESSEL, clause), 52, 5);
        }
    }

    @Test
    public void anyOtherTowgs84IsTheUsersCalibration() throws Exception {
        for (String values : List.of(
                "446.548, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489",
                "446.448, -125.157, 542.06, 0.15, -0.247, -0.842, -20.489",
                "446.448, -125.157, 542.06, 0, 0, 0, 0",
                "598.1, 73.7, 418.2, 0.202, 0.045, -2.455, 6.7")) {
            assertLeftToGeoTools(geographic("OSGB_1936", AIRY, ", TOWGS84[" + values + "]"), "your own calibration");
        }
    }

    @Test
    public void anotherDatumOnTheSameEllipsoidIsItself() throws Exception {
        double[] byCode = apply(CRS.findMathTransform(Crs.of("4312", true), Crs.of("4326")), 14, 47.5);
        for (String wkt : List.of(
                geographic("D_MGI", BESSEL, ""), geographic("Amersfoort", BESSEL, ", AUTHORITY['EPSG', '6312']"))) {
            assertArrayEquals(wkt, byCode, Crs.transform(wkt, "4326", 14, 47.5), 1e-9);
        }
    }

    @Test
    public void lookAlikesDoNotMatch() throws Exception {
        assertLeftToGeoTools(geographic("D_Bessel_1841", BESSEL, ""), "no code or name");
        assertLeftToGeoTools(geographic("OSGB 1970 (SN)", AIRY, ""), "recognised as OSGB70");
        assertLeftToGeoTools(
                geographic("unknown", "Unknown based on Airy 1830 ellipsoid", AIRY, "", 0), "no code or name");
        assertLeftToGeoTools(geographic("Amersfoort", AIRY, ""), "another ellipsoid");
        assertLeftToGeoTools(geographic("D_TM75", AIRY, ""), "another ellipsoid");
        assertLeftToGeoTools(geographic("a CRS", "DHDN", BESSEL, "", -17.66666666666667), "another prime meridian");
    }
}
