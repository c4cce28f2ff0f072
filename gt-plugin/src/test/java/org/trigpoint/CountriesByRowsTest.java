package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.at;

import java.nio.file.Files;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.TestData;

/** Belgium, Spain and Portugal have no code of their own. The expected points are by PROJ 9.5.1 with the same grids. */
public class CountriesByRowsTest {
    private static final String BELGIUM = "be_ign_bd72lb72_etrs89lb08";
    private static final String SPAIN = "es_ign_SPED2ETV2";
    private static final String CATALONIA = "es_cat_icgc_100800401";
    private static final String PORTUGAL = "pt_dgt_D73_ETRS89_geo";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Rule
    public final Grids grids = new Grids();

    private void install(String... ids) throws Exception {
        for (String id : ids) {
            Files.copy(
                    TestData.file("world/grids/" + id + ".tif"),
                    folder.getRoot().toPath().resolve(id + ".tif"));
        }
        grids.only(folder.getRoot().toPath());
    }

    private static double[] byProj(String grid, double latitude, double longitude) throws Exception {
        double[] p = Proj.pipeline(
                "+proj=hgridshift +grids=" + TestData.file("world/grids/" + grid + ".tif"), longitude, latitude, 0);
        return at(p[1], p[0]);
    }

    private static List<String> ids(List<GridStatus> grids) {
        return grids.stream().map(GridStatus::id).toList();
    }

    @Test
    public void eachTakesItsGrid() throws Exception {
        install(BELGIUM, SPAIN, PORTUGAL);
        Crs.assertBothWays("4313", at(50.85, 4.35), "4258", at(50.8494565314, 4.3512657111), 1e-4);
        Crs.assertBothWays("4230", at(40.42, -3.7), "4326", at(40.4188188201, -3.7013091084), 1e-4);
        Crs.assertBothWays("4230", at(40.42, -3.7), "4979", at(40.4188188201, -3.7013091084, 0), 1e-4);
        Crs.assertBothWays("4274", at(38.72, -9.14), "4258", at(38.7207928400, -9.1391522933), 1e-4);
        Crs.assertBothWays(
                "4274", at(38.72, -9.14), "4230", Crs.transform("4258", "4230", 38.7207928400, -9.1391522933), 1e-4);
    }

    @Test
    public void installingTheGridIsTheOptIn() throws Exception {
        grids.only();
        // By PROJ 9.5.1, with Spain's Helmert set, EPSG:1633.
        assertArrayEquals(at(40.41258427610, -3.70846523968), Crs.transform("23030", "4326", 440_000, 4_474_000), 1e-9);
        Explanation explanation = Trigpoint.explain(Crs.of("23030"), Crs.of("4326"));
        assertFalse(explanation.official());
        assertEquals(List.of(SPAIN), ids(explanation.missingGrids()));
        assertEquals(
                List.of(CATALONIA, SPAIN),
                ids(Trigpoint.explain(Crs.of("4230"), Crs.of("4326")).missingGridsAt(41.4, 2.2)));
        assertEquals(
                List.of(), Trigpoint.explain(Crs.of("4230"), Crs.of("4326")).missingGridsAt(39.9, 32.9));
    }

    @Test
    public void cataloniaLiesOverSpainAndLeavesTheRestOfItAlone() throws Exception {
        install(SPAIN, CATALONIA);
        Crs.assertBothWays("4230", at(41.4, 2.2), "4258", byProj(CATALONIA, 41.4, 2.2), 1e-4);
        Crs.assertBothWays("4230", at(41.4, -0.1), "4258", byProj(SPAIN, 41.4, -0.1), 1e-4);
    }

    @Test
    public void aSpanishGridChangesNothingInTurkeyOrBritain() throws Exception {
        grids.only();
        double[] inTurkey = Crs.transform("4230", "4326", 39.9, 32.9);
        double[] withHeight = Crs.transform("4230", "4979", 39.9, 32.9);
        double[] fromHeight = Crs.transform("4979", "4230", 39.9, 32.9, 900);
        double[] inBritain = Crs.transform("27700", "23031", 650_000, 350_000);
        install(SPAIN);
        // Polynomials stand in for the formulas, and are cut otherwise near a grid.
        assertArrayEquals(inTurkey, Crs.transform("4230", "4326", 39.9, 32.9), 1e-10);
        assertArrayEquals(withHeight, Crs.transform("4230", "4979", 39.9, 32.9), 0);
        assertArrayEquals(fromHeight, Crs.transform("4979", "4230", 39.9, 32.9, 900), 0);
        assertArrayEquals(inBritain, Crs.transform("27700", "23031", 650_000, 350_000), 0);
        assertFalse(Trigpoint.explain(Crs.of("23036"), Crs.of("4326")).official());
    }

    @Test
    public void aBelgianGridChangesNothingInGroningen() throws Exception {
        install(BELGIUM);
        double[] stock = apply(Trigpoint.stockTransform(Crs.of("4313"), Crs.of("4258")), 53.22, 6.56);
        assertArrayEquals(stock, Crs.transform("4313", "4258", 53.22, 6.56), 0);
    }

    @Test
    public void theyAreRecognisedByName() throws Exception {
        install(BELGIUM);
        String esri =
                "GEOGCS[\"GCS_Belge_1972\",DATUM[\"D_Belge_1972\",SPHEROID[\"International_1924\",6378388.0,297.0]],"
                        + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
        Crs.assertBothWays(esri, at(4.35, 50.85), "4258", at(50.8494565314, 4.3512657111), 1e-4);
    }

    @Test
    public void theyAreExplained() throws Exception {
        install(BELGIUM);
        Explanation explanation = Trigpoint.explain(Crs.of("4313"), Crs.of("4258"));
        assertTrue(explanation.official());
        assertEquals(List.of(BELGIUM), ids(explanation.grids()));
        assertEquals(0.01, explanation.accuracy().orElseThrow(), 0);
        assertEquals(Coverage.OFFICIAL, explanation.coverageAt(50.85, 4.35));
        assertEquals(Coverage.TRANSITION, explanation.coverageAt(51.435, 4.3));
        assertEquals(Coverage.FALLBACK, explanation.coverageAt(51.59, 4.78));
        assertEquals(Coverage.FALLBACK, explanation.coverageAt(55, 4.35));
    }

    @Test
    public void theirStatusOpensNoGridUntilOneCountryIsAskedFor() throws Exception {
        Files.writeString(folder.getRoot().toPath().resolve(PORTUGAL + ".tif"), "not a grid");
        install(BELGIUM);
        assertEquals(
                List.of("be ACTIVE", "pt ACTIVE"),
                Trigpoint.status().stream()
                        .skip(6)
                        .map(country -> country.code() + " " + country.state())
                        .toList());
        assertTrue(
                Trigpoint.status("be").selfCheck(),
                Trigpoint.status("be").selfCheck().contains("0.0 mm off"));
        assertEquals(CountryStatus.State.FAULTY, Trigpoint.status("pt").state());
        assertEquals(CountryStatus.State.FAULTY, Trigpoint.status().get(7).state());
        assertEquals(CountryStatus.State.FALLBACK, Trigpoint.status("es").state());
        assertTrue(assertThrows(FactoryException.class, () -> Crs.between("27493", "4326"))
                .getMessage()
                .contains(PORTUGAL));
    }

    @Test
    public void theyCanBeSwitchedOff() throws Exception {
        install(BELGIUM);
        grids.disable("be");
        assertArrayEquals(
                apply(Trigpoint.stockTransform(Crs.of("31370"), Crs.of("4326")), 150_000, 170_000),
                Crs.transform("31370", "4326", 150_000, 170_000),
                0);
    }

    @Test
    public void theirTransformsAreStored() throws Exception {
        install(SPAIN, CATALONIA);
        MathTransform transform = Crs.between("23031", "3857");
        MathTransform parsed =
                ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(transform.toWKT());
        double[] barcelonaAndAmsterdam = {430_000, 4_582_000, 629_000, 5_804_000};
        assertArrayEquals(apply(transform, barcelonaAndAmsterdam), apply(parsed, barcelonaAndAmsterdam), 1e-5);
        grids.only();
        String message = assertThrows(
                        FactoryException.class, () -> ReferencingFactoryFinder.getMathTransformFactory(null)
                                .createFromWKT(transform.toWKT()))
                .getMessage();
        assertTrue(message, message.contains("trigpoint grids download"));
    }
}
