package org.trigpoint.text;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.at;
import static org.trigpoint.text.Texts.edited;
import static org.trigpoint.text.Texts.transform;

import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.factory.ReferencingObjectFactory;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.Warnings;

/** WKT 1 that GeoTools' parser refuses, or takes for something else. */
public class Wkt1Test {
    private static final String WGS84 =
            "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
                    + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]]";

    /** The row webmerc-gdal-extension of the reported cases. */
    private static final double[] MARSEILLE = {43.3, 5.37};

    private static final double[] ON_THE_WEB = {597_785.6656, 5_357_746.9582};

    @Rule
    public final Warnings warnings = new Warnings();

    private static String report(String name) {
        return Texts.resource("/reports/crs/" + name).strip();
    }

    private static String projcs(String name, String geogcs, String method, String more) {
        return ("PROJCS['" + name + "'," + geogcs + ",PROJECTION['" + method + "'],UNIT['metre',1]" + more + "]")
                .replace('\'', '"');
    }

    private static void assertAsProjReads(String text, double... point) throws Exception {
        double[] expected = Proj.convert(point.length == 2 ? "EPSG:4326" : "EPSG:4979", text, point.length, point);
        CoordinateReferenceSystem source = Crs.of(point.length == 2 ? "4326" : "4979");
        assertTrue(text, Double.isFinite(expected[0]));
        assertArrayEquals(text, expected, Crs.apply(CRS.findMathTransform(source, CRS.parseWKT(text)), point), 0.001);
    }

    private static void assertRefused(String cause, String text) {
        String message =
                assertThrows(FactoryException.class, () -> CRS.parseWKT(text)).getMessage();
        assertTrue(message, message.contains(cause));
    }

    private static int datum(CoordinateReferenceSystem crs) {
        return Recognition.of((SingleCRS) crs).recognised().orElseThrow().code();
    }

    @Test
    public void webMercatorInEverySpelling() throws Exception {
        String gdal = report("webmerc-gdal-extension.prj");
        String sphere = report("webmerc-esri-sphere.prj");
        for (String text : List.of(
                gdal,
                edited(gdal, "Google Maps Global Mercator", "any"),
                edited(edited(gdal, "Google Maps Global Mercator", "any"), "+no_defs", "+over"),
                sphere,
                edited(sphere, "D_WGS_1984_Major_Auxiliary_Sphere", "D_WGS_1984"),
                projcs("WGS_84_Pseudo_Mercator", WGS84, "Mercator", ",PARAMETER['standard_parallel_1',0]"),
                projcs("Google Maps Global Mercator", WGS84, "Mercator_1SP", ""),
                projcs("any", WGS84, "Mercator_1SP", ",AUTHORITY['EPSG','900913']"),
                projcs("any", WGS84, "Mercator_Auxiliary_Sphere", ""),
                Texts.byProj("WKT1_GDAL", "EPSG:3785"),
                Texts.byProj("WKT1_ESRI", "EPSG:3785"),
                Texts.byProj("WKT2_2019", "EPSG:3785"),
                Texts.withoutIds(Texts.byProj("WKT2_2019", "EPSG:3785")),
                "EPSG:3785",
                "+proj=merc +a=6378137 +b=6378137 +nadgrids=@null +wktext +over")) {
            assertArrayEquals(text, ON_THE_WEB, transform("EPSG:4326", text, MARSEILLE), 0.001);
            assertArrayEquals(text, MARSEILLE, transform(text, "EPSG:4326", ON_THE_WEB), 1e-8);
        }
        assertAsProjReads(projcs("World_Mercator", WGS84, "Mercator_1SP", ",PARAMETER['scale_factor',1]"), MARSEILLE);
    }

    @Test
    public void anExtensionPrevailsOverTheProjection() throws Exception {
        String string = "+proj=laea +lat_0=40 +lon_0=5 +x_0=7 +datum=WGS84 +wktext";
        assertAsProjReads(projcs("any", WGS84, "custom_proj4", ",EXTENSION['PROJ4','" + string + "']"), MARSEILLE);
        assertAsProjReads(projcs("any", WGS84, "Sinusoidal", ",EXTENSION['PROJ4','" + string + "']"), MARSEILLE);
        assertRefused("+proj=nothing", projcs("any", WGS84, "custom_proj4", ",EXTENSION['PROJ4','+proj=nothing']"));
        String heights = ",VERT_CS['h',VERT_DATUM['EGM96 geoid',2005],UNIT['metre',1]]]".replace('\'', '"');
        String compound = "COMPD_CS[\"both\"," + report("geos-sweep-x.prj") + heights;
        // The row geos-sweep-x.
        assertArrayEquals(at(35, -100), transform(compound, "EPSG:4326", -2_101_402.8092, 3_467_769.313, 0), 1e-6);
    }

    @Test
    public void soDoItsUnitMeridianAndShift() throws Exception {
        for (String keys :
                List.of("+datum=WGS84 +units=ft", "+ellps=WGS84 +pm=paris", "+ellps=GRS80 +towgs84=-20,7,25")) {
            String extension = ",EXTENSION['PROJ4','+proj=sinu " + keys + " +wktext']";
            for (String method : List.of("Sinusoidal", "custom_proj4")) {
                assertAsProjReads(projcs("any", WGS84, method, extension), MARSEILLE);
            }
        }
    }

    @Test
    public void semiAxesInMetresBesideAUnitOfFeet() throws Exception {
        String more = ",PARAMETER['semi_major',6378137],PARAMETER['semi_minor',6356752.314245179]";
        String text = edited(projcs("any", WGS84, "Mercator_1SP", more), "\"metre\",1", "\"foot\",0.3048");
        assertAsProjReads(text, MARSEILLE);
    }

    @Test
    public void epsgsNameForTheSouthOrientatedMethod() throws Exception {
        String method = "Transverse Mercator (South Orientated)";
        String meridian = ",PARAMETER['central_meridian',25]";
        String origin = meridian + ",PARAMETER['False easting',300],PARAMETER['False northing',-7]";
        double[] lo25 = Proj.between(4148, 2051, -30, 25.5);
        assertArrayEquals(lo25, transform("EPSG:4326", projcs("any", WGS84, method, meridian), -30, 25.5), 0.001);
        // Guidance Note 7-2 adds the false origin to the westing and the southing.
        assertArrayEquals(
                at(lo25[0] + 300, lo25[1] - 7),
                transform(
                        "EPSG:4326",
                        projcs("any", WGS84, method, origin + ",AXIS['Y',WEST],AXIS['X',SOUTH]"),
                        -30,
                        25.5),
                0.001);
    }

    @Test
    public void aPolarScaleMayRestateTheStandardParallel() throws Exception {
        // Guidance Note 7-2's example of variant B has this k_O at 71 degrees.
        String both = ",PARAMETER['latitude_of_origin',-71],PARAMETER['scale_factor',0.97276901]";
        assertArrayEquals(
                Proj.between(4326, 3031, -75, 20),
                transform("EPSG:4326", projcs("any", WGS84, "Polar_Stereographic", both), -75, 20),
                0.001);
    }

    @Test
    public void aMisreadingIsPutRightUnderEachOfGeoToolsNames() throws Exception {
        for (String method : List.of("Polar_Stereographic", "CT_PolarStereographic")) {
            String text = projcs("any", WGS84, method, ",PARAMETER['Latitude of natural origin',-71]");
            assertArrayEquals(Proj.between(4326, 3031, -75, 20), transform("EPSG:4326", text, -75, 20), 0.001);
        }
    }

    @Test
    public void oldGdalsSwissGridWithNoFalseOrigin() throws Exception {
        String text = edited(Texts.byProj("WKT1_GDAL", "EPSG:21782"), "_Azimuth_Center", "");
        assertArrayEquals(Proj.between(4149, 21782, 47.1, 9.5), transform("EPSG:4149", text, 47.1, 9.5), 0.001);
    }

    @Test
    public void anExtensionThatSaysNothingNewLeavesGeoToolsObject() throws Exception {
        String text = projcs("any", WGS84, "Sinusoidal", ",EXTENSION['PROJ4','+proj=sinu +datum=WGS84 +wktext']");
        assertEquals(new ReferencingObjectFactory().createFromWKT(text), CRS.parseWKT(text));
        assertEquals(List.of(), warnings.containing("EXTENSION"));
        CRS.parseWKT(edited(text, "+wktext", "+lon_wrap=180"));
        assertEquals(1, warnings.containing("+lon_wrap").size());
        assertEquals(CRS.parseWKT(text), CRS.parseWKT(edited(text, "+wktext", "+ no_defs")));
        assertEquals(1, warnings.containing("expected +key=value").size());
    }

    @Test
    public void withAllDisabledGeoToolsReadsItsOwnWay() throws Exception {
        String text = report("geos-sweep-x.prj");
        System.setProperty("trigpoint.disable", "all");
        try {
            assertEquals(new ReferencingObjectFactory().createFromWKT(text), CRS.parseWKT(text));
        } finally {
            System.clearProperty("trigpoint.disable");
        }
    }

    @Test
    public void aDatumsGridSaysWhichItIs() throws Exception {
        String named = report("datum-extension.prj");
        String nameless =
                named.replaceAll(",AUTHORITY\\[[^]]*]", "").replaceAll("NZGD49|New_Zealand_Geo\\w*", "unknown");
        assertEquals(6272, datum(CRS.parseWKT(nameless)));
        assertRefused("mine.gsb", edited(nameless, "nzgd2kgrid0005", "mine"));
        assertEquals(6272, datum(CRS.parseWKT(edited(named, "nzgd2kgrid0005", "mine"))));
        assertEquals(1, warnings.containing("mine.gsb").size());
        String heights =
                "VERT_CS['h',VERT_DATUM['unknown',2005,EXTENSION['PROJ4_GRIDS','egm96_15.gtx']],UNIT['metre',1]]";
        assertEquals(5171, datum(CRS.parseWKT(heights.replace('\'', '"'))));
    }

    @Test
    public void theNullGridInEverySpelling() throws Exception {
        String modis = "+proj=sinu +R=6371007.181 +nadgrids=@null +units=us-ft +type=crs";
        double[] expected = Proj.convert("EPSG:4326", modis, 2, MARSEILLE);
        for (String form : List.of("WKT1_GDAL", "WKT2_2019", "PROJJSON")) {
            assertArrayEquals(form, expected, transform("EPSG:4326", Texts.byProj(form, modis), MARSEILLE), 0.001);
        }
    }

    @Test
    public void aPolarLatitudeOfOriginIsAStandardParallel() throws Exception {
        for (double latitude : new double[] {70, -71, 90}) {
            String more = ",PARAMETER['latitude_of_origin'," + latitude + "],PARAMETER['central_meridian',-45]"
                    + ",PARAMETER['scale_factor',1]";
            assertAsProjReads(projcs("any", WGS84, "Polar_Stereographic", more), Math.copySign(75, latitude), 20);
        }
        assertRefused(
                "scale_factor",
                projcs(
                        "any",
                        WGS84,
                        "Polar_Stereographic",
                        ",PARAMETER['latitude_of_origin',70],PARAMETER['scale_factor',0.9]"));
    }

    @Test
    public void gdalsPolarAxes() throws Exception {
        String antarctic = ",PARAMETER['latitude_of_origin',-71],AXIS['Easting',NORTH],AXIS['Northing',NORTH]";
        assertArrayEquals(
                Proj.between(4326, 3031, -75, 20),
                transform("EPSG:4326", projcs("any", WGS84, "Polar_Stereographic", antarctic), -75, 20),
                0.001);
        String ups =
                ",PARAMETER['latitude_of_origin',90],PARAMETER['scale_factor',0.994],PARAMETER['false_easting',2000000]"
                        + ",PARAMETER['false_northing',2000000],AXIS['Northing',SOUTH],AXIS['Easting',SOUTH]";
        assertArrayEquals(
                Proj.between(4326, 32661, 85, 20),
                transform("EPSG:4326", projcs("any", WGS84, "Polar_Stereographic", ups), 85, 20),
                0.001);
    }

    @Test
    public void gdalsGeocentricAxes() throws Exception {
        assertAsProjReads(Texts.byProj("WKT1_GDAL", "EPSG:4978"), 43.3, 5.37, 20);
    }

    @Test
    public void aLongitudeMayCountTo360() throws Exception {
        assertAsProjReads(
                Texts.byProj("WKT1_GDAL", "+proj=lcc +lat_1=33 +lat_2=45 +lon_0=262.5 +datum=WGS84 +type=crs"),
                40,
                -90);
    }

    @Test
    public void aFalseOriginThatGeoToolsIgnoresIsRefused() {
        assertRefused("its own false origin", edited(report("datum-extension.prj"), "2510000", "0"));
        assertRefused("173 E", edited(report("datum-extension.prj"), ",173]", ",172]"));
    }

    @Test
    public void aVertcsInsideIsAsOneThatFollows() throws Exception {
        String inside = report("esri-vertcs-inside.prj");
        String following = edited(inside, ",VERTCS", "],VERTCS").replaceFirst("]$", "");
        assertEquals(Trigpoint.parseCrs(following), Trigpoint.parseCrs(inside));
        assertEquals(3, Trigpoint.parseCrs(inside).getCoordinateSystem().getDimension());
        assertEquals(CRS.parseWKT(following), CRS.parseWKT(inside));
    }

    /** PROJ's text of EPSG:3752 has lost its latitude. EPSG replaced that code by 3994, which PROJ can project. */
    @Test
    public void mercator41() throws Exception {
        double[] expected = Proj.between(4326, 3994, -42, 170);
        for (String form : List.of("WKT1_GDAL", "WKT1_ESRI")) {
            assertArrayEquals(
                    form, expected, transform("EPSG:4326", Texts.byProj(form, "EPSG:3752"), at(-42, 170)), 0.001);
        }
    }
}
