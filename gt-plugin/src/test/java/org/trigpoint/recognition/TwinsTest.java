package org.trigpoint.recognition;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.recognition.Texts.BESSEL;
import static org.trigpoint.recognition.Texts.geogcs;
import static org.trigpoint.recognition.Texts.geographic;
import static org.trigpoint.recognition.Texts.parse;
import static org.trigpoint.testing.Crs.apply;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.testing.Crs;

public class TwinsTest {
    private static String paris(String datum, String extra, double meridian) {
        return geogcs("a CRS", datum, "6378249.2, 293.4660212936269", extra, meridian)
                .replace("'Degree', 0.0174532925199433", "'Grad', 0.01570796326794897");
    }

    private static String krovak(String parameters, String rest) {
        return "PROJCS['a grid', " + geogcs("a CRS", "D_S_JTSK", BESSEL, "", 0) + ", PROJECTION['Krovak'],"
                + " PARAMETER['Pseudo_Standard_Parallel_1', 78.5], PARAMETER['Scale_Factor', 0.9999],"
                + " PARAMETER['Azimuth', 30.28813975277778], PARAMETER['Latitude_Of_Center', 49.5],"
                + " PARAMETER['Longitude_Of_Center', 24.83333333333333]" + parameters + ", UNIT['Meter', 1]" + rest
                + "]";
    }

    private static void assertProjectsAs(String code, String text) throws Exception {
        ProjectedCRS twin = (ProjectedCRS) Twins.of(parse(text));
        assertTrue(Twins.isMisread(parse(text)));
        assertFalse(Twins.isMisread(twin));
        assertArrayEquals(
                Crs.transform("4156", code, 50, 15),
                apply(twin.getConversionFromBase().getMathTransform(), 15, 50),
                1e-4);
    }

    @Test
    public void whatNeedsNoChangeIsItsOwnTwin() throws Exception {
        for (CoordinateReferenceSystem crs : new CoordinateReferenceSystem[] {
            Crs.of("27572"),
            Crs.of("5513"),
            Crs.of("7415"),
            geographic("Ours", BESSEL, ""),
            geographic("DHDN", BESSEL, ", TOWGS84[1, 2, 3]")
        }) {
            assertSame(crs, Twins.of(crs));
        }
    }

    @Test
    public void aTwinHasEpsgsDatumAndCodeButItsOwnAxes() throws Exception {
        SingleCRS text = geographic("D_MGI", BESSEL, "");
        SingleCRS twin = (SingleCRS) Twins.of(text);
        assertEquals(((SingleCRS) Crs.of("4312")).getDatum(), twin.getDatum());
        assertEquals(4312, (int) EpsgCodes.of(twin).orElseThrow());
        assertTrue(CRS.equalsIgnoreMetadata(text.getCoordinateSystem(), twin.getCoordinateSystem()));
        assertSame(twin, Twins.of(twin));
    }

    @Test
    public void aMeridianInDegreesBesideGrads() throws Exception {
        for (double meridian : new double[] {2.33722917, 2.5969213}) {
            SingleCRS text = parse(paris("D_NTF", "", meridian));
            assertEquals(meridian < 2.5, Twins.isMisread(text));
            assertEquals(4807, (int) EpsgCodes.of(Twins.of(text)).orElseThrow());
        }
        SingleCRS calibrated = parse(paris("Ours", ", TOWGS84[-167, -61, 321]", 2.33722917));
        SingleCRS right = parse(paris("Ours", ", TOWGS84[-167, -61, 321]", 2.5969213));
        assertArrayEquals(
                apply(CRS.findMathTransform(right, Crs.of("4326")), 1, 52),
                apply(CRS.findMathTransform(Twins.of(calibrated), Crs.of("4326")), 1, 52),
                1e-9);
        assertFalse(Twins.isMisread(parse(paris("Ours", "", 3))));
    }

    @Test
    public void krovaksAxes() throws Exception {
        String esri = ", PARAMETER['X_Scale', %d], PARAMETER['Y_Scale', 1], PARAMETER['XY_Plane_Rotation', %d]";
        assertProjectsAs("5514", krovak(esri.formatted(-1, 90), ""));
        assertProjectsAs("5513", krovak(esri.formatted(1, 0), ""));
        assertProjectsAs("5513", krovak(esri.formatted(1, 0), ", AUTHORITY['EPSG', '5513']"));
        assertProjectsAs("5513", krovak(esri.formatted(1, 0), ", AXIS['X', SOUTH], AXIS['Y', WEST]"));
        assertProjectsAs("5513", krovak("", ", AUTHORITY['EPSG', '5513']"));
    }
}
