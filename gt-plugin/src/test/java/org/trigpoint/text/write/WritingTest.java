package org.trigpoint.text.write;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.CrsFormat.ESRI;
import static org.trigpoint.CrsFormat.PROJ;
import static org.trigpoint.CrsFormat.PROJJSON;
import static org.trigpoint.CrsFormat.WKT2;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeocentricCRS;
import org.junit.Test;
import org.trigpoint.CrsFormat;
import org.trigpoint.Trigpoint;

/** What each format says of a CRS, and what it cannot. {@link WritingSweepTest} holds the numbers to PROJ. */
public class WritingTest {
    private final List<String> warnings = new ArrayList<>();

    private String write(String crs, CrsFormat format) throws FactoryException {
        warnings.clear();
        return Trigpoint.formatCrs(Trigpoint.parseCrs(crs), format, warnings::add);
    }

    private static void assertHas(Object text, String... parts) {
        for (String part : parts) {
            assertTrue(part + " is not in " + text, text.toString().contains(part));
        }
    }

    private void assertRefused(String crs, CrsFormat format, String cause) {
        assertHas(assertThrows(FactoryException.class, () -> write(crs, format)).getMessage(), cause);
    }

    @Test
    public void aPrjHasEsrisNames() throws FactoryException {
        assertHas(
                write("7405", ESRI),
                "GEOGCS[\"GCS_OSGB_1936\",DATUM[\"D_OSGB_1936\",SPHEROID[\"Airy_1830\",6377563.396,299.3249646]]",
                "PARAMETER[\"False_Northing\",-100000.0]",
                "VERTCS[\"Newlyn\",VDATUM[\"Ordnance_Datum_Newlyn\"]");
        assertEquals(List.of(), warnings);
        assertHas(write("6982", ESRI), "VERTCS[\"IG05_Intermediate_Datum\",");
        assertHas(write("2263", ESRI), "\"False_Easting\",984250.0]", "UNIT[\"Foot_US\",0.304800609601219]");
        assertHas(write("27572", ESRI), "PRIMEM[\"Paris\",2.33722917]", "\"Latitude_Of_Origin\",52.0]");
        assertHas(write("2046", ESRI), "\"Transverse_Mercator\"", "\"Scale_Factor\",-1.0]");
    }

    @Test
    public void theShiftThatGeoToolsAttachesToADatumIsNotWritten() throws FactoryException {
        for (String crs : List.of("28992", "23030", CRS.decode("EPSG:28992").toWKT())) {
            for (CrsFormat format : CrsFormat.values()) {
                String text = write(crs, format);
                assertFalse(text, text.matches("(?is).*(towgs84|boundcrs).*"));
            }
        }
        assertHas(warnings, "cannot hold the datum \"Amersfoort\"");
    }

    @Test
    public void aUsersOwnShiftIsKept() throws FactoryException {
        String shift = "+towgs84=1,2,3,0.4,0.5,0.6,7";
        String crs = "+proj=utm +zone=32 +ellps=intl " + shift;
        for (CrsFormat format : List.of(WKT2, PROJJSON, PROJ)) {
            assertHas(write(write(crs, format), PROJ), shift);
        }
        assertHas(write(crs, WKT2), "\"Scale difference\",1.000007,");
        write(crs, ESRI);
        assertHas(warnings, "own shift to WGS 84");
    }

    @Test
    public void aBoilerplateShiftIsKeptWhereItIsRun() throws FactoryException {
        String text = "GEOGCS[\"g\",DATUM[\"%s\",SPHEROID[\"e\",%s],TOWGS84[%s]],PRIMEM[\"Greenwich\",0],"
                + "UNIT[\"degree\",0.0174532925199433]]";
        // EPSG's set for Burundi, and a placeholder.
        for (String shift : List.of("-153,-5,-292,0,0,0,0", "0,0,0,0,0,0,0")) {
            String crs = text.formatted("Arc_1950", "6378249.145,293.4663077", shift);
            for (CrsFormat format : List.of(WKT2, PROJJSON, PROJ)) {
                assertHas(write(write(crs, format), PROJ), "+towgs84=" + shift);
            }
            write(crs, ESRI);
            assertHas(warnings, "own shift to WGS 84");
        }
        // OSTN15 overrules the first, and the second moves nothing.
        assertFalse(write(text.formatted("OSGB_1936", "6377563.396,299.3249646", "0,0,0"), WKT2)
                .contains("BOUNDCRS"));
        assertFalse(write(text.formatted("ETRS89", "6378137,298.257222101", "0,0,0"), WKT2)
                .contains("BOUNDCRS"));
    }

    /** Ten grads are nine degrees. Beside the unit Grad, PROJ would read a 9 as grads. */
    @Test
    public void aPrjHasDegreesBesideAnUnknownMeridian() throws FactoryException {
        String base = "GEOGCS[\"g\",DATUM[\"d\",SPHEROID[\"e\",6378000,300]],PRIMEM[\"mine\",10],"
                + "UNIT[\"grad\",0.01570796326794897]]";
        String inDegrees = "PRIMEM[\"mine\",9.0],UNIT[\"Degree\",";
        assertHas(write(base, ESRI), inDegrees);
        assertHas(warnings, "the text is in degrees");
        String projected = "PROJCS[\"p\"," + base + ",PROJECTION[\"Transverse_Mercator\"],"
                + "PARAMETER[\"central_meridian\",20],UNIT[\"metre\",1]]";
        assertHas(write(projected, ESRI), inDegrees, "\"Central_Meridian\",18.0]");
        assertEquals(List.of(), warnings);
        assertHas(write("4901", ESRI), "UNIT[\"Grad\",");
    }

    @Test
    public void ellipsoidalHeightsStayOnTheirOwnDatum() throws FactoryException {
        // ESRI:115700 is the height above WGS 84's ellipsoid.
        for (CrsFormat format : CrsFormat.values()) {
            assertRefused("ESRI:115700", format, "ellipsoidal heights without their positions");
        }
        assertHas(write("EPSG:32630+115700", WKT2), "ellipsoidal height");
        assertRefused("EPSG:27700+115700", WKT2, "positions on another datum");
    }

    @Test
    public void anIdentifierIsWrittenOnlyForItsOwnAxesAndDefinition() throws FactoryException {
        assertHas(write("4326", WKT2), "ID[\"EPSG\",4326]");
        assertFalse(Trigpoint.formatCrs(CRS.decode("EPSG:4326", true), WKT2, warnings::add)
                .contains("4326"));
        assertFalse(write(CRS.decode("EPSG:27700").toWKT().replace("400000", "400001"), WKT2)
                .contains("27700"));
    }

    @Test
    public void whatATextLacksIsAWarning() throws FactoryException {
        assertEquals("+proj=utm +zone=33 +south +datum=WGS84 +units=m +no_defs +type=crs", write("32733", PROJ));
        assertEquals(List.of(), warnings);
        write("4807", PROJ);
        assertHas(warnings, "longitude first", "the unit grad", "the datum");
        write("3035", ESRI);
        assertHas(warnings, "easting first");
        write("7405", PROJ);
        assertHas(warnings, "the vertical datum \"Ordnance Datum Newlyn\"");
        write("EPSG:4326+5715", PROJ);
        assertHas(warnings, "takes them for heights");
        write("6979", ESRI);
        assertHas(warnings, "tells it from others");
        write("4979", PROJ);
        assertHas(warnings, "ellipsoidal heights");
        String modis = "+proj=sinu +R=6371007.181 +nadgrids=@null";
        assertHas(write(modis, PROJ), "+R=6371007.181");
        assertHas(write(modis, WKT2), "6371007.181,0,");
    }

    @Test
    public void whatAFormatCannotHoldIsAnError() {
        assertRefused("4978", ESRI, "a geocentric CRS");
        assertRefused("5701", PROJ, "a vertical CRS alone");
        assertRefused("22700", PROJ, "Lambert Conic Near-Conformal");
        assertRefused("3975", ESRI, "Equal Area");
        assertRefused("+proj=longlat +datum=WGS84 +axis=wnu", ESRI, "the axes");
        assertThrows(
                FactoryException.class, () -> Trigpoint.formatCrs(DefaultGeocentricCRS.SPHERICAL, PROJ, warnings::add));
        assertRefused("5800", WKT2, "not a geographic");
    }

    @Test
    public void aMapWithNoParameterForItsPlaceIsWritten() throws FactoryException {
        assertHas(write("+proj=alsk +ellps=clrk66", WKT2), "METHOD[\"PROJ alsk\"]");
    }

    @Test
    public void aNameStaysText() throws FactoryException {
        String name = "A \"b\", ]\\ é";
        String wkt = write("+proj=longlat +datum=WGS84", WKT2).replaceFirst("unknown", "A \"\"b\"\", ]\\\\ é");
        for (CrsFormat format : List.of(WKT2, PROJJSON)) {
            assertEquals(name, Trigpoint.parseCrs(write(wkt, format)).getName().getCode());
        }
    }
}
