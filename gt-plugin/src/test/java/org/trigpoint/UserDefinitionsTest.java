package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.assertNear;
import static org.trigpoint.testing.Crs.at;

import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.TestData;

/** The user's {@code epsg_operations.properties} wins. */
public class UserDefinitionsTest {
    private static final String ONE_DEGREE_EAST = "PARAM_MT[\"Affine\", PARAMETER[\"elt_0_2\", 1]]";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private void define(String line) throws Exception {
        Files.writeString(folder.getRoot().toPath().resolve("epsg_operations.properties"), line);
        Hints.putSystemDefault(
                Hints.CRS_AUTHORITY_EXTRA_DIRECTORY, folder.getRoot().getPath());
        CRS.reset("all");
    }

    @After
    public void forget() {
        Hints.removeSystemDefault(Hints.CRS_AUTHORITY_EXTRA_DIRECTORY);
        Trigpoint.removeGridFolder(folder.getRoot().toPath());
        CRS.reset("all");
    }

    @Test
    public void forThePairItselfBothWays() throws Exception {
        define("27700,25830=PARAM_MT[\"Affine\", PARAMETER[\"elt_0_2\", 1000]]");
        assertArrayEquals(at(401_000, 300_000), Crs.transform("27700", "25830", 400_000, 300_000), 0);
        assertArrayEquals(at(400_000, 300_000), Crs.transform("25830", "27700", 401_000, 300_000), 0);
        Explanation explanation = Trigpoint.explain(Crs.of("27700"), Crs.of("25830"));
        assertFalse(explanation.official());
        assertTrue(explanation.reason(), explanation.reason().contains("epsg_operations.properties"));
        assertNear(
                "another pair",
                Crs.of("27700"),
                at(651409.804, 313177.450),
                Crs.transform("4258", "27700", 52.658007833, 1.716073972),
                MILLIMETRE);
    }

    @Test
    public void forTheBaseGeographicPair() throws Exception {
        define("4277,4258=" + ONE_DEGREE_EAST);
        assertEquals(CountryStatus.State.DISABLED, Trigpoint.status().get(0).state());
        double[] origin = {400_000, -100_000};
        assertArrayEquals(at(49, -1), Crs.transform("27700", "4258", origin), 1e-9);
        assertArrayEquals(origin, Crs.transform("4258", "27700", 49, -1), 1e-4);
        assertArrayEquals(Crs.transform("4258", "25830", 49, -1), Crs.transform("27700", "25830", origin), 1e-4);
    }

    @Test
    public void forACrsWithNoCodeAndAsOneLegOfALongerWay() throws Exception {
        define("4277,4258=" + ONE_DEGREE_EAST);
        String codeless = Crs.of("27700").toWKT().replaceAll(",\\s*AUTHORITY\\[[^]]*]", "");
        assertArrayEquals(at(49, -1), Crs.transform(codeless, "4258", 400_000, -100_000), 1e-9);
        assertArrayEquals(Crs.transform("4258", "28992", 52, 3), Crs.transform("4277", "28992", 52, 2), 1e-4);
        assertEquals(
                Coverage.NOT_COVERED,
                Trigpoint.explain(Crs.of(codeless), Crs.of("4258")).coverageAt(4e5, 3e5));
    }

    @Test
    public void whenAHeightIsDroppedOrKept() throws Exception {
        define("4289,4313=" + ONE_DEGREE_EAST);
        double[] flat = Crs.transform("28992", "4289", 155_000, 463_000);
        assertArrayEquals(at(flat[0], flat[1] + 1), Crs.transform("7415", "4313", 155_000, 463_000, 9), 1e-9);
        assertArrayEquals(at(flat[0], flat[1] + 1, 9), Crs.transform("7415", "4313+5709", 155_000, 463_000, 9), 1e-9);
    }

    @Test
    public void aStatesGridIsLaidOverTheNationalOne() throws Exception {
        String name = "de_lgvl_saarland_SeTa2016.tif";
        Path grid = Files.copy(TestData.grid(name), folder.getRoot().toPath().resolve(name));
        Trigpoint.addGridFolder(folder.getRoot().toPath());
        define("4314,4258=PARAM_MT[\"Trigpoint NTv2\", PARAMETER[\"Latitude and longitude difference file\", \"" + name
                + "\"], PARAMETER[\"fallback\", \"BeTA2007\"]]");
        double[] proj = Proj.pipeline("+proj=hgridshift +grids=" + grid, 6.9971, 49.2403, 0);
        Crs.assertBothWays("4314", at(49.2403, 6.9971), "4258", at(proj[1], proj[0]), MILLIMETRE);
        Crs.assertBothWays("4314", at(53.5, 7.483333333333), "4258", at(53.498461143331, 7.482506019176), MILLIMETRE);
    }
}
