package org.trigpoint.text;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.Trigpoint.parseCrs;
import static org.trigpoint.testing.Crs.at;
import static org.trigpoint.text.Texts.RD_JSON;
import static org.trigpoint.text.Texts.RD_WKT2;
import static org.trigpoint.text.Texts.assertRefused;
import static org.trigpoint.text.Texts.edited;
import static org.trigpoint.text.Texts.transform;
import static org.trigpoint.text.Texts.withoutIds;

import java.util.List;
import java.util.Set;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;

/** WKT 2 and PROJJSON. */
public class Wkt2Test {
    private static final double[] RD = {160000, 400000};
    private static final String DEGREE = "ANGLEUNIT[\"degree\",0.0174532925199433]";
    private static final String WGS84_DATUM =
            "DATUM[\"World Geodetic System 1984\",ELLIPSOID[\"WGS 84\",6378137,298.257223563]]";
    private static final String LATITUDE_FIRST = "CS[ellipsoidal,2],AXIS[\"lat\",north],AXIS[\"lon\",east]," + DEGREE;
    private static final String LONGITUDE_FIRST = "CS[ellipsoidal,2],AXIS[\"lon\",east],AXIS[\"lat\",north]," + DEGREE;
    private static final String WGS84 = "GEOGCRS[\"WGS 84\"," + WGS84_DATUM + "," + LATITUDE_FIRST + "]";

    @Test
    public void reportedFilesGiveTheirRightValues() throws Exception {
        Grids.require(KnownGrid.RDCORR2018);
        for (String text : List.of(RD_WKT2, RD_JSON, withoutIds(RD_WKT2), withoutIds(RD_JSON))) {
            assertArrayEquals(at(51.588887404, 5.459349468), transform(text, "4326", RD), 1e-9);
            assertArrayEquals(RD, transform("4326", text, 51.588887404, 5.459349468), 0.001);
        }
    }

    @Test
    public void aTextThatAgreesWithItsIdIsTheAuthoritysObject() throws Exception {
        assertSame(CRS.decode("EPSG:28992"), parseCrs(RD_WKT2));
        assertSame(CRS.decode("EPSG:28992"), parseCrs(RD_JSON));
        assertSame(CRS.decode("EPSG:28992"), parseCrs(edited(RD_WKT2, "\"Amersfoort\"", "\"Renamed since\"")));
        String swapped = "GEOGCRS[\"WGS 84\"," + WGS84_DATUM + "," + LONGITUDE_FIRST + ",ID[\"EPSG\",4326]]";
        assertSame(CRS.decode("EPSG:4326", true), parseCrs(swapped));
    }

    @Test
    public void aParameterPrevailsOverTheId() throws Exception {
        for (String text : List.of(RD_WKT2, RD_JSON)) {
            String moved = edited(text, "155000", "155000.01");
            assertEquals(Set.of(), parseCrs(moved).getIdentifiers());
            assertArrayEquals(at(160000.01, 400000), transform("28992", moved, RD), 1e-4);
        }
    }

    @Test
    public void aUnitOrAnAxisPrevailsOverTheId() throws Exception {
        String axes = RD_WKT2.substring(RD_WKT2.indexOf("CS[Cartesian"), RD_WKT2.indexOf("USAGE"));
        String turned =
                edited(RD_WKT2, axes, "CS[Cartesian,2],AXIS[\"(N)\",north],AXIS[\"(W)\",west],UNIT[\"foot\",0.3048],");
        assertArrayEquals(at(400000 / 0.3048, -160000 / 0.3048), transform("28992", turned, RD), 1e-4);
    }

    @Test
    public void aDatumsNamePrevailsOverTheIdsOfItsCrss() throws Exception {
        String german = edited(RD_WKT2, "DATUM[\"Amersfoort\"", "DATUM[\"Deutsches Hauptdreiecksnetz\"");
        double[] angles = transform("28992", "4289", 250000, 400000);
        assertArrayEquals(transform("4314", "4326", angles), transform(german, "4326", 250000, 400000), 1e-9);
    }

    @Test
    public void anotherEllipsoidIsAnotherDatumWhateverTheIds() throws Exception {
        ProjectedCRS other = (ProjectedCRS) parseCrs(edited(RD_WKT2, "6377397.155,299.1528128", "6378388,297"));
        assertEquals(Set.of(), other.getDatum().getIdentifiers());
        assertThrows(FactoryException.class, () -> CRS.findMathTransform(other, Crs.of("4326")));
    }

    @Test
    public void theIdOfAnotherCrsIsDropped() throws Exception {
        Grids.require(KnownGrid.RDCORR2018);
        for (String id : List.of("27700", "4289", "99999999", "\"x' or ''='\"")) {
            String text = edited(RD_WKT2, "28992", id);
            assertEquals(Set.of(), parseCrs(text).getIdentifiers());
            assertArrayEquals(at(51.588887404, 5.459349468), transform(text, "4326", RD), 1e-9);
        }
    }

    @Test
    public void aMethodOrParameterIsKnownByItsNameAndThenByItsId() throws Exception {
        String foreign = edited(edited(RD_WKT2, "Oblique Stereographic", "Stéréographique"), "False easting", "X0");
        assertSame(CRS.decode("EPSG:28992"), parseCrs(foreign));
        assertSame(CRS.decode("EPSG:28992"), parseCrs(edited(edited(RD_WKT2, "9809", "9807"), "8806", "8807")));
    }

    /** The unit of the base CRS serves its prime meridian and the angles, and that of the axes the lengths. */
    @Test
    public void unitsMayBeLeftToTheContext() throws Exception {
        String text =
                """
                projcrs("Lambert II",basegeodcrs("NTF (Paris)",datum("Nouvelle Triangulation Francaise (Paris)",
                spheroid("Clarke 1880 (IGN)",6378.2492,293.466021293627,unit("km",1E3))),unit("grad",0.015707963),
                primem("Paris",2.5969213)),conversion("The ""II"" zone",projection("Lambert Conic Conformal (1SP)"),
                parameter("Latitude of natural origin",52),parameter("Longitude of natural origin",0),
                parameter("Scale factor at natural origin",.99987742),parameter("False easting",600),
                parameter("False northing",+2200.)),cs(Cartesian,2),axis("x",EAST),axis("y",NORTH),unit("km",1000))""";
        ProjectedCRS crs = (ProjectedCRS) parseCrs(text);
        assertEquals(2.33722917, crs.getDatum().getPrimeMeridian().getGreenwichLongitude(), 1e-12);
        var projection = crs.getConversionFromBase().getMathTransform();
        assertArrayEquals(at(600, 2200), Crs.apply(projection, 0, 46.8), 1e-7);
        assertArrayEquals(transform("4807", "27572", 54, 6), scaled(Crs.apply(projection, 5.4, 48.6), 1000), 1e-4);
    }

    @Test
    public void esrisWkt2HasTheNamesOfItsWkt1() throws Exception {
        String text =
                """
                PROJCRS["WGS_1984_UTM_Zone_33N",BASEGEOGCRS["GCS_WGS_1984",DYNAMIC[FRAMEEPOCH[1990.5],MODEL["AM0-2"]],
                DATUM["D_WGS_1984",ELLIPSOID["WGS_1984",6378137.0,298.257223563,LENGTHUNIT["Meter",1.0]]],
                PRIMEM["Greenwich",0.0],CS[ellipsoidal,2],AXIS["Latitude (lat)",north,ORDER[1]],
                AXIS["Longitude (lon)",east,ORDER[2]],ANGLEUNIT["Degree",0.0174532925199433]],
                CONVERSION["UTM",METHOD["Gauss_Kruger"],PARAMETER["False_Easting",500000.0],
                PARAMETER["Central_Meridian",15.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0]],
                CS[Cartesian,2],AXIS["Easting (X)",east],AXIS["Northing (Y)",north],LENGTHUNIT["Meter",1.0]]""";
        assertArrayEquals(transform("4326", "32633", 50, 16), transform("4326", text, 50, 16), 1e-6);
    }

    /** IOGP Guidance Note 7-2, section 4.1.1. */
    @Test
    public void geocentric() throws Exception {
        String text = "GEODCRS[\"WGS 84\"," + WGS84_DATUM + ",CS[Cartesian,3],AXIS[\"(X)\",geocentricX],"
                + "AXIS[\"(Y)\",geocentricY],AXIS[\"(Z)\",geocentricZ],LENGTHUNIT[\"metre\",1],ID[\"EPSG\",4978]]";
        assertArrayEquals(
                at(3771793.968, 140253.342, 5124304.349),
                transform("4979", text, 53 + 48 / 60.0 + 33.82 / 3600, 2 + 7 / 60.0 + 46.38 / 3600, 73),
                0.001);
    }

    @Test
    public void heightsAndDepthsInAnyUnit() throws Exception {
        Grids.require(KnownGrid.NLGEO2018);
        String vertical = "VERTCRS[\"NAP\",VDATUM[\"Normaal Amsterdams Peil\"],CS[vertical,1],AXIS[\"(D)\",down],"
                + "LENGTHUNIT[\"foot\",0.3048]]";
        double[] metres = transform("4937", "7415", 52, 5, 45);
        assertArrayEquals(
                at(metres[0], metres[1], -metres[2] / 0.3048),
                transform("4937", "COMPOUNDCRS[\"RD + NAP\"," + RD_WKT2 + "," + vertical + "]", 52, 5, 45),
                1e-4);
    }

    @Test
    public void aProjectedCrsMayHaveEllipsoidalHeights() throws Exception {
        String text = Texts.byProj("WKT2_2019", "EPSG:32633")
                .replace("CS[Cartesian,2]", "CS[Cartesian,3]")
                .replace(",USAGE", ",AXIS[\"ellipsoidal height (h)\",up,LENGTHUNIT[\"foot\",0.3048]],USAGE");
        double[] plane = transform("4326", "32633", 50, 16);
        assertArrayEquals(at(plane[0], plane[1], 1000), transform("4979", text, 50, 16, 304.8), 1e-6);
    }

    /** It is GeoTools' result for the same TOWGS84, which is within a centimetre of that of cs2cs 9.1.1. */
    @Test
    public void aBoundCrsHasItsOwnShift() throws Exception {
        String wkt1 = "GEOGCS[\"Ours\",DATUM[\"Ours\",SPHEROID[\"Bessel\",6377397.155,299.1528128],"
                + "TOWGS84[400,-50,470,1,-2,3,8]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.017453292519943295]]";
        double[] expected = transform(wkt1, "4326", 5, 52);
        assertArrayEquals(at(52.000964865, 4.999310107), expected, 1e-7);
        for (String text : List.of(
                bound("Position Vector transformation (geog2D domain)", 1, "1.000008", WGS84),
                bound("Coordinate Frame rotation", -1, "8,SCALEUNIT[\"parts per million\",1E-06]", WGS84),
                bound("Position Vector transformation", 1, "1.000008", Texts.byProj("WKT2_2019", "EPSG:4258")),
                Texts.byProj(
                        "PROJJSON", "+proj=longlat +axis=neu +ellps=bessel +towgs84=400,-50,470,1,-2,3,8 +type=crs"))) {
            assertArrayEquals(expected, transform(text, "4326", 52, 5), 1e-11);
            assertTrue(parseCrs(text).getIdentifiers().isEmpty());
        }
    }

    @Test
    public void aBindingThatCannotBeKeptIsRefused() throws Exception {
        assertRefused(bound("Molodensky-Badekas (CF geog2D domain)", 1, "1", WGS84), "Molodensky-Badekas");
        assertRefused(bound("Geocentric translations", 1, "1", WGS84), "X-axis rotation");
        assertRefused(bound("Position Vector", 1, "8", WGS84), "ratio");
        assertRefused(bound("Position Vector", 1, "1", Texts.byProj("WKT2_2019", "EPSG:4230")), "European Datum 1950");
    }

    @Test
    public void whatIsNotSupportedIsNamed() {
        assertRefused(
                edited(withoutIds(RD_WKT2), "Oblique Stereographic", "Mercator (variant C)"),
                "Line 9, column 9",
                "variant C");
        assertRefused(edited(withoutIds(RD_WKT2), "Oblique Stereographic", "Affine"), "Affine");
        assertRefused(edited(withoutIds(RD_JSON), "False northing", "Twist"), "Twist");
        assertRefused(edited(withoutIds(RD_WKT2), "False northing", "False easting"), "twice");
        assertRefused(
                edited(withoutIds(RD_WKT2), "Oblique Stereographic", "Polar Stereographic (variant A)"), "90 or -90");
        assertRefused(edited(RD_WKT2, "USAGE[", "EXTENSION[\"PROJ4\",\"+over\"],USAGE["), "EXTENSION");
        assertRefused(edited(RD_JSON, "\"scope\"", "\"coordinate_epoch\""), "coordinate_epoch");
        assertRefused(edited(RD_WKT2, "SCALEUNIT[\"unity\"", "LENGTHUNIT[\"metre\""), "not a unit of scale");
        assertRefused(edited(RD_WKT2, "ORDER[1]", "ORDER[2]"), "ORDER");
        assertRefused(edited(RD_WKT2, ",east,", ",northEast,"), "northEast");
        assertRefused(edited(RD_WKT2, ",north,", ",west,"), "GeoTools refuses");
        assertRefused(edited(RD_WKT2, "52.1561605555556", "92"), "Line 12", "Latitude of natural origin");
        assertRefused(edited(RD_JSON, "ProjectedCRS", "EngineeringCRS"), "EngineeringCRS");
        assertRefused(edited(WGS84, "ellipsoidal", "spherical"), "spherical");
        assertRefused("COORDINATEMETADATA[" + WGS84 + ",EPOCH[2020.5]]", "COORDINATEMETADATA");
        assertRefused("COMPOUNDCRS[\"two\"," + WGS84 + "," + WGS84 + "]", "vertical");
    }

    private static String bound(String method, int sign, String scale, String target) {
        return """
                BOUNDCRS[SOURCECRS[GEOGCRS["Amersfoort",DATUM["Amersfoort",ELLIPSOID["Bessel",6377397.155,299.1528128]],
                %s,ID["EPSG",4289]]],TARGETCRS[%s],ABRIDGEDTRANSFORMATION["Ours",METHOD["%s"],
                PARAMETER["X-axis translation",400],PARAMETER["Y-axis translation",-50],PARAMETER["Z-axis translation",470],
                PARAMETER["X-axis rotation",%s],PARAMETER["Y-axis rotation",%s],PARAMETER["Z-axis rotation",%s],
                PARAMETER["Scale difference",%s]]]"""
                .formatted(LATITUDE_FIRST, target, method, sign, -2 * sign, 3 * sign, scale);
    }

    private static double[] scaled(double[] point, double factor) {
        return at(point[0] * factor, point[1] * factor);
    }
}
