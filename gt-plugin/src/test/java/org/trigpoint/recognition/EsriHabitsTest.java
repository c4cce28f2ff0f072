package org.trigpoint.recognition;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.apply;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;

/** Each of ESRI's ways to write a projection, against PROJ given the definition that was meant. */
public class EsriHabitsTest {
    private static final String WGS84 = Texts.geogcs("GCS_WGS_1984", "D_WGS_1984", "6378137, 298.257223563", "", 0);
    private static final String FALSE_ORIGIN = "False_Easting=1000 False_Northing=2000 ";
    private static final String AT_FALSE_ORIGIN = " +x_0=1000 +y_0=2000";

    private static String projcs(String method, String parameters) {
        return "PROJCS['a grid'," + WGS84 + ",PROJECTION['" + method + "'],"
                + parameters.replaceAll("(\\S+)=(\\S+)", "PARAMETER['$1',$2],") + "UNIT['Meter',1.0]]";
    }

    private static void assertProjects(CoordinateReferenceSystem crs, double[] point, double[] expected)
            throws Exception {
        assertArrayEquals(expected, apply(CRS.findMathTransform(Crs.of("4326", true), crs), point), 1e-3);
        assertArrayEquals(point, apply(CRS.findMathTransform(crs, Crs.of("4326", true)), expected), 1e-7);
    }

    private static void assertMeans(String method, String parameters, String proj, double... point) throws Exception {
        double[] expected = Proj.project("+ellps=WGS84 +proj=" + proj, point);
        assertProjects(Texts.parse(projcs(method, parameters)), point, expected);
    }

    @Test
    public void lambertWithOneParallel() throws Exception {
        for (int origin : new int[] {46, 40}) {
            assertMeans(
                    "Lambert_Conformal_Conic",
                    FALSE_ORIGIN + "Central_Meridian=3 Standard_Parallel_1=46 Scale_Factor=0.9998 Latitude_Of_Origin="
                            + origin,
                    "lcc +lon_0=3 +lat_1=46 +k_0=0.9998 +lat_0=" + origin + AT_FALSE_ORIGIN,
                    5,
                    48);
        }
    }

    @Test
    public void obliqueMercators() throws Exception {
        String centre = FALSE_ORIGIN + "Scale_Factor=0.9998 Azimuth=323 Longitude_Of_Center=102 Latitude_Of_Center=4";
        String proj = "omerc +k=0.9998 +alpha=323 +lonc=102 +lat_0=4" + AT_FALSE_ORIGIN;
        String skewed = centre + " XY_Plane_Rotation=-36";
        assertMeans("Hotine_Oblique_Mercator_Azimuth_Center", centre, proj + " +gamma=323", 103, 5);
        assertMeans("Hotine_Oblique_Mercator_Azimuth_Natural_Origin", centre, proj + " +gamma=323 +no_uoff", 103, 5);
        assertMeans("Rectified_Skew_Orthomorphic_Center", skewed, proj + " +gamma=-36", 103, 5);
        assertMeans("Rectified_Skew_Orthomorphic_Natural_Origin", skewed, proj + " +gamma=-36 +no_uoff", 103, 5);
    }

    /** EPSG's formulas: westing = false easting - x, and southing likewise. */
    @Test
    public void southOrientatedGrids() throws Exception {
        double[] point = {19.7, -33.5};
        double[] plain = Proj.project("+proj=tmerc +lon_0=19 +lat_0=-22 +k=0.9999 +ellps=WGS84", point);
        double[] expected = {1000 - plain[0], 2000 - plain[1]};
        String origin = FALSE_ORIGIN + "Central_Meridian=19 Latitude_Of_Origin=-22 Scale_Factor=";
        assertProjects(Texts.parse(projcs("Transverse_Mercator", origin + "-0.9999")), point, expected);
        String gdal = projcs("Transverse_Mercator_South_Orientated", origin + "0.9999");
        assertProjects(Texts.parse(gdal), point, expected);
        assertProjects(Texts.parse(gdal.replaceFirst("]$", ",AXIS['Y',WEST],AXIS['X',SOUTH]]")), point, expected);
        String contradictory = gdal.replaceFirst("]$", ",AXIS['X',EAST],AXIS['Y',NORTH]]");
        String message = assertThrows(FactoryException.class, () -> Texts.parse(contradictory))
                .getMessage();
        assertTrue(message, message.contains("counts westwards"));
    }

    /** They are parsed one after another, since GeoTools' pool would take them for each other. */
    @Test
    public void cylindricalEqualAreasKeepTheirParallels() throws Exception {
        for (int parallel : new int[] {0, 45, 30}) {
            assertMeans(
                    "Cylindrical_Equal_Area",
                    FALSE_ORIGIN + "Central_Meridian=10 Standard_Parallel_1=" + parallel,
                    "cea +lon_0=10 +lat_ts=" + parallel + AT_FALSE_ORIGIN,
                    40,
                    50);
        }
        assertMeans(
                "Behrmann", FALSE_ORIGIN + "Central_Meridian=10", "cea +lon_0=10 +lat_ts=30" + AT_FALSE_ORIGIN, 40, 50);
    }

    @Test
    public void aCylindersParallelIsInTheUnitOfItsText() throws Exception {
        double[] point = {40, 50};
        for (String[] same : new String[][] {
            {"Cylindrical_Equal_Area", "Central_Meridian=10 Standard_Parallel_1=30", "+lon_0=9 +lat_ts=27"},
            {"Behrmann", "Central_Meridian=10 Standard_Parallel_1=33.33333333333333", "+lon_0=9 +lat_ts=30"}
        }) {
            String inGrads = projcs(same[0], same[1]).replaceFirst("UNIT\\[[^]]*", "UNIT['Grad',0.015707963267948967");
            assertProjects(Texts.parse(inGrads), point, Proj.project("+proj=cea +ellps=WGS84 " + same[2], point));
        }
    }

    @Test
    public void theEaseGridByCode() throws Exception {
        ProjectedCRS ease = (ProjectedCRS) Crs.of("3410");
        assertArrayEquals(
                Proj.project("+proj=cea +lat_ts=30 +R=6371228", 40, 50),
                apply(CRS.findMathTransform(ease.getBaseCRS(), ease), 50, 40),
                1e-3);
    }

    @Test
    public void theCodeTellsWhatGdalsWktCannot() throws Exception {
        String polar = projcs("Polar_Stereographic", "latitude_of_origin=-71 central_meridian=0");
        assertCoded(polar, 3031, "stere +lat_0=-90 +lat_ts=-71 +ellps=WGS84", 30, -70);
        String mercator = projcs("Mercator_1SP", "central_meridian=0 scale_factor=1");
        assertCoded(mercator, 3857, "merc +R=6378137", 30, 50);
        assertCoded(mercator, 3395, "merc +ellps=WGS84", 30, 50);
        assertCoded(
                mercator.replace("'central_meridian',0", "'central_meridian',9"),
                3857,
                "merc +lon_0=9 +ellps=WGS84",
                30,
                50);
    }

    private static void assertCoded(String text, int code, String proj, double... point) throws Exception {
        CoordinateReferenceSystem crs = Texts.parse(text.replaceFirst("]$", ",AUTHORITY['EPSG','" + code + "']]"));
        assertProjects(crs, point, Proj.project("+proj=" + proj, point));
    }

    @Test
    public void namesThatGeoToolsLacks() throws Exception {
        String polar = FALSE_ORIGIN + "Longitude_Of_Origin=20 ";
        String south = "stere +lat_0=-90 +lon_0=20" + AT_FALSE_ORIGIN;
        assertMeans(
                "Polar_Stereographic_Variant_A",
                polar + "Latitude_Of_Origin=-90 Scale_Factor=0.994",
                south + " +k=0.994",
                50,
                -80);
        assertMeans(
                "Polar_Stereographic_Variant_B", polar + "Standard_Parallel_1=-65", south + " +lat_ts=-65", 50, -80);
        assertMeans(
                "Mercator_Variant_A", "Central_Meridian=110 Scale_Factor=0.997", "merc +lon_0=110 +k=0.997", 120, -3);
        assertMeans("Plate_Carree", FALSE_ORIGIN + "Central_Meridian=10", "eqc +lon_0=10" + AT_FALSE_ORIGIN, 40, 50);
    }

    @Test
    public void aFalseOriginThatGeoToolsLacksIsHonoured() throws Exception {
        assertMeans("Eckert_IV", "False_Easting=0 False_Northing=0 Central_Meridian=10", "eck4 +lon_0=10", 40, 50);
        assertMeans("Eckert_IV", FALSE_ORIGIN + "Central_Meridian=10", "eck4 +lon_0=10" + AT_FALSE_ORIGIN, 40, 50);
    }
}
