package org.trigpoint.recognition;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.Sweep;

/** A nameless datum that its projected CRS gives away. */
public class WholeCrsTest {
    private static final String GREEK = "+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000 +ellps=GRS80";

    private static int datum(String text) throws FactoryException {
        return Recognition.of((SingleCRS) Trigpoint.parseCrs(text))
                .recognised()
                .map(KnownDatum::code)
                .orElse(0);
    }

    private static String nameless(String form, int code) throws Exception {
        return Sweep.write(form, List.of(code))
                .get(code)
                .text()
                .replaceAll(" \\+towgs84=\\S+|,TOWGS84\\[[^]]*]|,AUTHORITY\\[[^]]*](?!]$)", "")
                .replaceAll("(GEOGCS|DATUM)\\[\"[^\"]*", "$1[\"unknown");
    }

    @Test
    public void byItsGrid() throws Exception {
        for (Map.Entry<Integer, Integer> grid : Map.of(2100, 6121, 2039, 6141, 6312, 1112, 31901, 6319, 9210, 6756)
                .entrySet()) {
            assertEquals((int) grid.getValue(), datum(nameless("PROJ", grid.getKey())));
        }
    }

    @Test
    public void theShiftIsThatOfTheDatum() throws Exception {
        assertArrayEquals(
                Proj.between(2100, 4326, 475_000, 4_203_000), transform(GREEK, "EPSG:4326", 475_000, 4_203_000), 1e-6);
        assertArrayEquals(Proj.between(4326, 2100, 38, 23.7), transform("EPSG:4326", GREEK, 38, 23.7), 0.1);
    }

    @Test
    public void itsOwnLatitudeAndLongitudeGetNoShift() throws Exception {
        String angles = "+proj=longlat +ellps=GRS80";
        assertArrayEquals(Proj.project(GREEK, 23.7, 38), transform(angles, GREEK, 23.7, 38), 0.001);
    }

    private static double[] transform(String source, String target, double... point) throws Exception {
        return Crs.apply(CRS.findMathTransform(Trigpoint.parseCrs(source), Trigpoint.parseCrs(target)), point);
    }

    @Test
    public void byItsCodeOrName() throws Exception {
        String british = nameless("WKT1_GDAL", 27700);
        assertEquals(6277, datum(british.replaceFirst("OSGB[^\"]*", "any")));
        assertEquals(6277, datum(british.replaceFirst(",AUTHORITY.*", "]")));
        assertEquals(0, datum(british.replaceFirst("OSGB[^\"]*", "any").replace("400000", "300000")));
        assertEquals(6258, datum(nameless("WKT1_GDAL", 25884)));
    }

    @Test
    public void nothingElseIsGuessed() throws Exception {
        assertEquals(0, datum(GREEK + " +towgs84=0,0,0"));
        assertEquals(0, datum(GREEK.replace("GRS80", "intl")));
        assertEquals(0, datum(GREEK.replace("0.9996", "0.9998")));
        assertEquals(0, datum(nameless("WKT1_ESRI", 25884)));
        assertEquals(0, datum("+proj=utm +zone=48 +ellps=WGS84"));
    }
}
