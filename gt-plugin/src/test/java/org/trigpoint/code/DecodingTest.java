package org.trigpoint.code;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.assertNear;
import static org.trigpoint.testing.Crs.at;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.CRS.AxisOrder;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.epsg.LongitudeFirstFactory;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.geotools.util.factory.Hints;
import org.junit.Test;
import org.trigpoint.testing.Truth;

public class DecodingTest {
    /** The rows of PROJ's answers that are not met, and why. */
    private static final Map<String, String> NOT_MET = Map.of(
            "ESRI:102034", "Gnomonic on an ellipsoid has no agreed form, and GeoTools' is kept",
            "ESRI:102036", "the same",
            "ESRI:54029", "PROJ puts Van der Grinten on the authalic sphere, and GeoTools on that of the equator",
            "ESRI:102060", "the row is 1 cm from what the program proj gives for these parameters",
            "ESRI:102166", "the row is 5 cm from what the program proj gives for these parameters",
            "ESRI:102068", "the row is rounded to 0.0001 of a unit of 50 km",
            "ESRI:102069", "the row is rounded to 0.0001 of a unit of 150 km",
            "ESRI:102448", "PROJ puts it on GRS 1980, and ESRI's text on International 1924",
            "ESRI:102498", "it is refused: the row sweeps about y, but GOES-16 about x, as CF's conventions say",
            "ESRI:103300", "it keeps the meaning that it has in GeoTools' old list");

    /** IGN's registry has the northing first, and so has PROJ. */
    @Test
    public void luxembourgsGridHasIgnsOrderUnlessEastIsAskedFor() throws Exception {
        for (String code : List.of("IGNF:LURESGKL", "IGNF:LUXGAUSSK", "IGNF:LURESGKL.NNLUX")) {
            assertEquals("NORTH", firstAxis(CRS.decode(code)));
            assertEquals("NORTH", firstAxis(CRS.decode("urn:ogc:def:crs:" + code.replace(":", "::"))));
            assertEquals("EAST", firstAxis(CRS.decode(code, true)));
        }
    }

    private static String firstAxis(CoordinateReferenceSystem crs) {
        return crs.getCoordinateSystem().getAxis(0).getDirection().name();
    }

    @Test
    public void projsAnswersAreMet() throws Exception {
        List<Truth.Row> rows = Truth.read("codes.tsv");
        assertTrue(NOT_MET.size() < 0.03 * rows.size());
        Truth.assertAll(
                rows,
                row -> NOT_MET.containsKey(row.target().substring("XY:".length()))
                        ? Optional.empty()
                        : row.forwardFault());
    }

    private static void assertBothWays(String source, double[] from, String target, double[] to, double tolerance)
            throws Exception {
        CoordinateReferenceSystem one = CRS.decode(source);
        CoordinateReferenceSystem other = CRS.decode(target);
        assertNear(source, other, to, apply(CRS.findMathTransform(one, other), from), tolerance);
        assertNear(source, one, from, apply(CRS.findMathTransform(other, one), to), tolerance);
    }

    /** The right values are PROJ's. */
    @Test
    public void reportedCodesTransformWithNoLeniency() throws Exception {
        assertBothWays("OGC:CRS84", at(139.69, 35.68), "EPSG:4326", at(35.68, 139.69), 0.01);
        assertBothWays("ESRI:102100", at(-13358.3389, 6710219.0832), "EPSG:4326", at(51.5, -0.12), 0.01);
        assertBothWays("ESRI:102164", at(112324.3834, 195381.4080), "EPSG:4326", at(38.721569936, -9.141245989), 8);
        assertBothWays("IGNF:LAMB93", at(843011.1355, 6519488.0623), "EPSG:4171", at(45.76, 4.84), 0.01);
        assertBothWays("EPSG:11145", at(236180.1635, 4142306.0063), "EPSG:4258", at(37.39, -5.98), 0.2);
        assertBothWays("EPSG:4326", at(48, 16), "ESRI:54042", at(1238169.1143, 5350222.3959), 1);
    }

    @Test
    public void everySpellingOfACodeIsTheSameCrs() throws Exception {
        Map<String, List<String>> spellings = new TreeMap<>(Map.of(
                "EPSG:11145",
                List.of(
                        " epsg:11145 ",
                        "urn:ogc:def:crs:EPSG::11145",
                        "urn:x-ogc:def:crs:EPSG:6.11:11145",
                        "http://www.opengis.net/def/crs/EPSG/0/11145",
                        "http://www.opengis.net/gml/srs/epsg.xml#11145"),
                "ESRI:102100",
                List.of(
                        "EPSG:102100",
                        "urn:ogc:def:crs:ESRI::102100",
                        "urn:ogc:def:crs:EPSG::102100",
                        "http://www.opengis.net/def/crs/ESRI/0/102100"),
                "IGNF:LAMB93",
                List.of("ignf:lamb93", "urn:ogc:def:crs:IGNF::LAMB93", "http://www.opengis.net/def/crs/IGNF/0/LAMB93"),
                "IGNF:ATIGBONNE.NGF84",
                List.of("urn:ogc:def:crs:IGNF::ATIGBONNE.NGF84"),
                "OGC:CRS84",
                List.of("CRS:84", "urn:ogc:def:crs:OGC:1.3:CRS84", "http://www.opengis.net/def/crs/OGC/1.3/CRS84"),
                "OGC:CRS27",
                List.of("CRS:27", "urn:ogc:def:crs:OGC::CRS27")));
        for (Map.Entry<String, List<String>> code : spellings.entrySet()) {
            for (String spelling : code.getValue()) {
                assertTrue(spelling, CRS.equalsIgnoreMetadata(CRS.decode(code.getKey()), CRS.decode(spelling)));
            }
        }
    }

    @Test
    public void ogcsAmericanCodesAreEpsgsWithTheLongitudeFirst() throws Exception {
        for (Map.Entry<String, String> same :
                Map.of("OGC:CRS27", "EPSG:4267", "OGC:CRS83", "EPSG:4269").entrySet()) {
            double[] byEpsg =
                    apply(CRS.findMathTransform(CRS.decode(same.getValue()), CRS.decode("EPSG:4326")), 40, -100);
            CoordinateReferenceSystem wgs84 = CRS.decode("EPSG:4326");
            double[] byOgc = apply(CRS.findMathTransform(CRS.decode(same.getKey()), wgs84), -100, 40);
            assertNear(same.getKey(), wgs84, byEpsg, byOgc, 0.002);
        }
    }

    @Test
    public void aNewCodeHasEpsgsAxisOrderUnlessTheLongitudeIsForcedFirst() throws Exception {
        for (String code : List.of("EPSG:10636", "EPSG:10836", "EPSG:11558")) {
            CoordinateReferenceSystem forced = CRS.decode(code, true);
            assertEquals(code, AxisOrder.NORTH_EAST, CRS.getAxisOrder(CRS.getHorizontalCRS(CRS.decode(code))));
            assertEquals(code, AxisOrder.EAST_NORTH, CRS.getAxisOrder(CRS.getHorizontalCRS(forced)));
            assertEquals(code, CRS.toSRS(forced));
            assertTrue(code, CRS.getGeographicBoundingBox(forced).getNorthBoundLatitude() < 89);
        }
    }

    @Test
    public void aCodeOnAnOldDatumHasTheHostsOwn() throws Exception {
        assertSame(
                CRS.getHorizontalCRS(CRS.decode("EPSG:4807")).getDatum(),
                CRS.getHorizontalCRS(CRS.decode("IGNF:LAMBE")).getDatum());
    }

    @Test
    public void theHostsFactoriesAreStillTheOnesThatAProgramGets() {
        assertTrue(ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", null) instanceof ThreadedEpsgFactory);
        Hints forced = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
        assertTrue(ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", forced) instanceof LongitudeFirstFactory);
        assertEquals(
                "EsriExtension",
                ReferencingFactoryFinder.getCRSAuthorityFactory("ESRI", null)
                        .getClass()
                        .getSimpleName());
        assertFalse(CRS.getSupportedCodes("EPSG").contains("11145"));
    }

    @Test
    public void anUnknownCodeIsNamed() {
        for (String code : List.of("EPSG:99999999", "ESRI:7", "IGNF:NOWHERE", "OGC:CRS85", "EPSG:{0}")) {
            assertThrows(code, NoSuchAuthorityCodeException.class, () -> CRS.decode(code));
        }
    }

    @Test
    public void aCodeThatCannotBeUsedSaysWhy() {
        String message = assertThrows(FactoryException.class, () -> CRS.decode("ESRI:54051"))
                .getMessage();
        assertTrue(message, message.contains("ESRI:54051") && message.contains("Cube"));
    }
}
