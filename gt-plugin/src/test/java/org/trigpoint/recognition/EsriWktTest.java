package org.trigpoint.recognition;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.datum.VerticalDatumType;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.junit.Test;
import org.trigpoint.text.wkt1.EsriWkt;

public class EsriWktTest {
    private static final String NAD83 =
            Texts.geogcs("GCS_North_American_1983", "D_North_American_1983", Texts.GRS80, "", 0);
    private static final String NAVD88 = "VDATUM['North_American_Vertical_Datum_1988']";
    private static final String US_FOOT = "UNIT['Foot_US',0.3048006096012192]";

    private static String vertcs(String datum, double shift, double direction, String unit) {
        return "VERTCS['heights'," + datum + ",PARAMETER['Vertical_Shift'," + shift + "],PARAMETER['Direction',"
                + direction + "]," + unit + "]";
    }

    private static CoordinateReferenceSystem parse(String text) throws FactoryException {
        return EsriWkt.parse(text.replace('\'', '"'), ReferencingFactoryFinder.getCRSFactory(null));
    }

    private static void assertTwinOfHeights(String code, String text) throws FactoryException {
        VerticalCRS expected = (VerticalCRS) CRS.decode("EPSG:" + code);
        VerticalCRS twin = CRS.getVerticalCRS(Twins.of(parse(text)));
        assertEquals(expected.getDatum(), twin.getDatum());
        assertEquals(EpsgCodes.of(expected), EpsgCodes.of(twin));
        assertEquals(
                expected.getCoordinateSystem().getAxis(0).getDirection(),
                twin.getCoordinateSystem().getAxis(0).getDirection());
        assertEquals(
                expected.getCoordinateSystem().getAxis(0).getUnit(),
                twin.getCoordinateSystem().getAxis(0).getUnit());
    }

    private static void assertRefused(String cause, String text) {
        String message = assertThrows(FactoryException.class, () -> parse(text)).getMessage();
        assertTrue(message, message.contains(cause));
    }

    @Test
    public void directionAndUnitChooseEpsgsVerticalCrs() throws Exception {
        assertTwinOfHeights("5703", NAD83 + "," + vertcs(NAVD88, 0, 1, "UNIT['Meter',1.0]"));
        assertTwinOfHeights("6357", NAD83 + "," + vertcs(NAVD88, 0, -1, "UNIT['Meter',1.0]"));
        assertTwinOfHeights("6360", NAD83 + "," + vertcs(NAVD88, 0, 1, US_FOOT));
        assertTwinOfHeights("6358", NAD83 + "," + vertcs(NAVD88, 0, -1, US_FOOT));
        assertTwinOfHeights("8228", NAD83 + "," + vertcs(NAVD88, 0, 1, "UNIT['Foot',0.3048]"));
    }

    @Test
    public void itsLayouts() throws Exception {
        String heights = vertcs(NAVD88, 0, -1, US_FOOT);
        for (String text : List.of(
                NAD83 + ",\r\n " + heights + "\r\n",
                NAD83 + heights.replace("VERTCS", "vertcs"),
                "HVCOORDSYS['both'," + NAD83 + "," + heights + "]")) {
            CoordinateReferenceSystem crs = parse(text);
            assertTrue(text, crs instanceof CompoundCRS);
            assertEquals(
                    AxisDirection.DOWN, crs.getCoordinateSystem().getAxis(2).getDirection());
        }
        assertTrue(parse(heights) instanceof VerticalCRS);
        assertFalse(EsriWkt.hasVertcs(NAD83.replace("GCS_North", "no VERTCS[ here")));
    }

    @Test
    public void parseWktStillStopsAfterTheHorizontalCrs() throws Exception {
        assertEquals(Texts.parse(NAD83), Texts.parse(NAD83 + "," + vertcs(NAVD88, 0, 1, US_FOOT)));
    }

    @Test
    public void aDatumMeansEllipsoidalHeights() throws Exception {
        String datum = "DATUM['D_North_American_1983',SPHEROID['GRS_1980',6378137.0,298.257222101]]";
        VerticalCRS heights = CRS.getVerticalCRS(parse(NAD83 + "," + vertcs(datum, 0, 1, US_FOOT)));
        assertEquals(VerticalDatumType.ELLIPSOIDAL, heights.getDatum().getVerticalDatumType());
        assertRefused(
                "cannot have both",
                NAD83 + "," + vertcs(datum.replace("North_American_1983", "WGS_1984"), 0, 1, US_FOOT));
    }

    @Test
    public void whatCannotBeReadRightlyIsRefused() {
        assertRefused("Vertical_Shift of -1.3", NAD83 + "," + vertcs(NAVD88, -1.3, 1, US_FOOT));
        assertRefused("Direction 0", NAD83 + "," + vertcs(NAVD88, 0, 0, US_FOOT));
        assertRefused("no UNIT", NAD83 + ",VERTCS['heights'," + NAVD88 + "]");
        assertRefused("neither a VDATUM", NAD83 + ",VERTCS['heights'," + US_FOOT + "]");
        assertRefused("\"Tilt\"", NAD83 + "," + vertcs(NAVD88 + ",PARAMETER['Tilt',1]", 0, 1, US_FOOT));
        assertRefused("the text ends", NAD83 + ",VERTCS['heights'," + NAVD88);
        assertRefused("nested more than", "VERTCS[".repeat(10_000));
    }

    @Test
    public void damagedTextGivesAFactoryExceptionOrACrs() {
        String text = NAD83 + "," + vertcs(NAVD88, 0, 1, US_FOOT);
        Random random = new Random(13);
        int refused = 0;
        for (int k = 0; k < 500; k++) {
            int start = NAD83.length() + random.nextInt(text.length() - NAD83.length());
            int end = Math.min(text.length(), start + random.nextInt(12));
            try {
                parse(text.substring(0, start) + "[],'(0-x".charAt(random.nextInt(8)) + text.substring(end));
            } catch (FactoryException e) {
                refused++;
            }
        }
        assertTrue("only " + refused, refused > 250);
    }
}
