package org.trigpoint.code;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.trigpoint.testing.Crs.apply;

import java.nio.file.Files;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.epsg.FactoryUsingWKT;
import org.geotools.util.factory.Hints;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.testing.Crs;

/** Who wins a code that the application also has. */
public class HostDefinitionsTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    /** The registry holds one factory of a class. */
    public static final class UsersFile extends FactoryUsingWKT {
        UsersFile(Hints hints) {
            super(hints);
        }
    }

    @After
    public void forgetDecodedCodes() {
        System.clearProperty("trigpoint.disable");
        CRS.reset("all");
    }

    private static String grid(String name, int easting) {
        return IdentificationTest.prj(4)
                .strip()
                .replace("British_National_Grid", name)
                .replace("400000.0", easting + ".0");
    }

    @Test
    public void aUsersFileWinsAndIsSearched() throws Exception {
        CoordinateReferenceSystem esris =
                CRS.parseWKT(CRS.decode("ESRI:102008").toWKT().replaceAll(",\\s*AUTHORITY\\[[^]]*]", ""));
        Files.write(
                folder.getRoot().toPath().resolve("epsg.properties"),
                List.of("11145=" + grid("a", 1), "102164=" + grid("b", 2), "102008=" + grid("c", 3)));
        UsersFile file = new UsersFile(new Hints(Hints.CRS_AUTHORITY_EXTRA_DIRECTORY, folder.getRoot()));
        CRS.reset("all");
        ReferencingFactoryFinder.addAuthorityFactory(file);
        try {
            assertEquals("a", CRS.decode("EPSG:11145").getName().getCode());
            assertEquals("a", CRS.decode("EPSG:11145", true).getName().getCode());
            assertEquals("b", CRS.decode("EPSG:102164").getName().getCode());
            assertEquals(102164, (int) CRS.lookupEpsgCode(CRS.parseWKT(grid("mine", 2)), true));
            assertEquals("ESRI:102008", CRS.lookupIdentifier(esris, true));
        } finally {
            ReferencingFactoryFinder.removeAuthorityFactory(file);
        }
    }

    /** The old list has another azimuth for Michigan. The right value is PROJ's. */
    @Test
    public void theOldEsriListIsCorrectedUnlessThatIsSwitchedOff() throws Exception {
        for (String code : List.of("ESRI:102123", "EPSG:102123")) {
            ProjectedCRS crs = (ProjectedCRS) CRS.decode(code);
            Crs.assertNear(code, crs, Crs.at(580017.6590, 383669.8373), project(crs), 0.002);
        }
        System.setProperty("trigpoint.disable", "corrections");
        CRS.reset("all");
        assertEquals(
                ReferencingFactoryFinder.getCRSAuthorityFactory("ESRI", null).createCoordinateReferenceSystem("102123"),
                CRS.decode("ESRI:102123"));
    }

    @Test
    public void aNumberThatEsriHasReassignedKeepsItsOldMeaning() throws Exception {
        assertEquals("Belge_Lambert_1972", CRS.decode("EPSG:103300").getName().getCode());
    }

    @Test
    public void hermannskogelIsOnTheDatumOfItsArea() throws Exception {
        assertEquals(
                CRS.getHorizontalCRS(CRS.decode("EPSG:3906")).getDatum(),
                CRS.getHorizontalCRS(CRS.decode("ESRI:104102")).getDatum());
    }

    /** PROJ's answer for MGI 1901 in Zagreb. ESRI's own shift is 3 m from it. */
    @Test
    public void soIsEsrisTextOfIt() throws Exception {
        for (String datum : new String[] {"D_Hermannskogel", "Hermannskogel"}) {
            String text = "GEOGCS[\"GCS_Hermannskogel\",DATUM[\"" + datum + "\",SPHEROID[\"Bessel_1841\",6377397.155,"
                    + "299.1528128]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
            double[] zagreb = apply(CRS.findMathTransform(CRS.parseWKT(text), CRS.decode("EPSG:4326", true)), 16, 45.8);
            assertArrayEquals(new double[] {15.9950970, 45.7997626}, zagreb, 1e-7);
        }
    }

    private static double[] project(ProjectedCRS crs) throws Exception {
        return apply(crs.getConversionFromBase().getMathTransform(), -85, 44);
    }
}
