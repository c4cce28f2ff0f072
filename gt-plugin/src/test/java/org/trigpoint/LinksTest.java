package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.at;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Country;
import org.trigpoint.catalogue.Link;
import org.trigpoint.national.Installation;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.TestData;

/** Which links a request takes, when every open grid that can be had is installed. */
public class LinksTest {
    @Rule
    public final Grids grids = new Grids();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Before
    public void installTheWorld() {
        grids.only(
                TestData.file("world/grids"),
                TestData.grid("nl_nsgi_nlgeo2018.tif").getParent());
    }

    private static List<String> gridsOf(String source, String target) throws Exception {
        return Trigpoint.explain(Crs.of(source), Crs.of(target)).grids().stream()
                .map(GridStatus::id)
                .toList();
    }

    private static double[] byProj(String grid, double latitude, double longitude) throws Exception {
        String file = TestData.file("world/grids/" + grid + ".tif").toString();
        double[] p = Proj.pipeline("+proj=hgridshift +grids=" + file, longitude, latitude, 0);
        return at(p[1], p[0]);
    }

    private static CoordinateOperation byCode(int code) throws FactoryException {
        return ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null)
                .createCoordinateOperation(String.valueOf(code));
    }

    @Test
    public void aLinkBetweenFramesRunsOnlyWhenTheEndsCallForIt() throws Exception {
        for (String frame : List.of("4269", "4283", "4659", "4749")) {
            assertEquals(frame, List.of(), gridsOf(frame, "4326"));
            assertEquals(frame, List.of(), gridsOf("3857", frame));
        }
        assertArrayEquals(Crs.transform("4267", "4269", 40, -100), Crs.transform("4267", "4326", 40, -100), 1e-8);
        double[] stepByStep = Crs.transform("4269", "4152", Crs.transform("4267", "4269", 40, -100));
        Crs.assertBothWays("4267", at(40, -100), "4152", stepByStep, 1e-4);
    }

    @Test
    public void aRequestRunsAlongLinksAsFarAsTheyHelp() throws Exception {
        assertEquals(List.of("us_noaa_nadcon5_nad83_1986_nad83_harn_conus"), gridsOf("4269", "6318"));
        Crs.assertBothWays("4269", at(40, -100), "6318", Crs.transform("4269", "4152", 40, -100), 0.005);
        assertEquals(
                List.of(
                        "us_noaa_nadcon5_nad83_2007_nad83_2011_conus",
                        "us_noaa_nadcon5_nad83_fbn_nad83_2007_conus",
                        "us_noaa_nadcon5_nad83_harn_nad83_fbn_conus"),
                Trigpoint.explain(Crs.of("4269"), Crs.of("6318")).missingGridsAt(40, -100).stream()
                        .map(GridStatus::id)
                        .sorted()
                        .toList());
    }

    @Test
    public void eachSideOfTheCanadianBorderTakesItsOwnCountrysGrid() throws Exception {
        Crs.assertBothWays("4267", at(43.65, -79.38), "4269", byProj("ca_nrc_ntv1_can", 43.65, -79.38), 1e-4);
        Crs.assertBothWays("4267", at(49.25, -123.1), "4269", byProj("ca_nrc_ntv1_can", 49.25, -123.1), 1e-4);
        Crs.assertBothWays("4267", at(45.5, -73.57), "4269", byProj("ca_que_mern_na27na83", 45.5, -73.57), 1e-4);
        MathTransform nadcon5 = byCode(8555).getMathTransform();
        for (double[] city : List.of(at(46.68, -68.02), at(42.45, -83.2), at(47.6, -122.3))) {
            Crs.assertBothWays("4267", city, "4269", apply(nadcon5, city), 1e-4);
        }
    }

    /** The expected heights are by PROJ 9.5.1 with the same grids. */
    @Test
    public void heightsGoBetweenAnyTwoConnectedDatumsInAnyUnit() throws Exception {
        Crs.assertBothWays("4326+5773", at(52, 5, 10), "4258+5709", at(52, 5, 9.94264), 1e-4);
        Crs.assertBothWays("4167+7839", at(-36.85, 174.76, 30), "4167+5759", at(-36.85, 174.76, 30.32206), 1e-4);
        Crs.assertBothWays(
                "2393+5717",
                at(6_675_000, 3_385_000, 20),
                "3067+3900",
                at(384_877.36144, 6_672_198.03259, 20.25325),
                1e-4);
        Crs.assertBothWays("4258+3900", at(62, 25, 100), "4258+5717", at(62, 25, 99.69757), 1e-4);
        Crs.assertBothWays(
                "31287+5778", at(400_000, 450_000, 900), "4937", at(47.4975790465, 13.9964234420, 947.76351), 1e-4);
        Crs.assertBothWays(
                "27572+5720", at(600_000, 2_428_000, 50), "4326+5773", at(48.8503494818, 2.3365241483, 49.23004), 1e-3);
        Crs.assertBothWays("4937", at(56, 10, 100), "4258+5799", at(56, 10, 60.57199), 1e-4);
        double foot = 1200.0 / 3937;
        String vertcon = "+proj=vgridshift +multiplier=1 +grids=" + TestData.file("world/grids/us_noaa_vertconc.tif");
        double navd88 = Proj.pipeline(vertcon, -98, 39, 1000 * foot)[2];
        Crs.assertBothWays("4269+5702", at(39, -98, 1000), "4269+6360", at(39, -98, navd88 / foot), 1e-4);
        Crs.assertBothWays("4269+5702", at(39, -98, 1000), "4269+6357", at(39, -98, -navd88), 1e-4);
    }

    /** Puerto Rico's newest model goes by the name of an older one, which was for NAVD88. Tucson is not in Mexico. */
    @Test
    public void aPointsPlaceChoosesAmongTheModelsOfOneDatum() throws Exception {
        Path mexico = TestData.file("world/grids/mx_inegi_ggm10.tif");
        Path puertoRico = TestData.file("world/grids/us_noaa_g2018p0.tif");
        Files.copy(mexico, folder.getRoot().toPath().resolve(mexico.getFileName()));
        Files.copy(puertoRico, folder.getRoot().toPath().resolve("us_noaa_g2003p01.tif"));
        grids.only(folder.getRoot().toPath());
        double[] monterrey = Proj.pipeline("+proj=vgridshift +grids=" + mexico, -100.3, 25.7, 600);
        double[] sanJuan = Proj.pipeline("+proj=vgridshift +grids=" + puertoRico, -66.1, 18.4, 600);
        assertArrayEquals(
                at(25.7, -100.3, monterrey[2], 18.4, -66.1, sanJuan[2], 32.2, -110.9, Double.NaN),
                Crs.transform("4979", "4326+5703", 25.7, -100.3, 600, 18.4, -66.1, 600, 32.2, -110.9, 600),
                2e-4);
    }

    @Test
    public void heightsHaveNoFallback() throws Exception {
        double[] inTurkey = Crs.transform("4937", "4258+5782", 39.9, 32.9, 100);
        assertArrayEquals(at(39.9, 32.9, Double.NaN), inTurkey, 1e-12);
    }

    @Test
    public void aMissingModelIsNamed() throws Exception {
        String message = assertThrows(FactoryException.class, () -> Crs.between("4979", "4326+3855"))
                .getMessage();
        assertTrue(message, message.contains("--grid us_nga_egm08_25"));
    }

    @Test
    public void everyKindOfTransformIsStored() throws Exception {
        Map<String, double[]> pairs = Map.of(
                "27572 2154", at(600_000, 2_428_000),
                "27572+5720 4979", at(600_000, 2_428_000, 50),
                "2393+5717 3067+3900", at(6_675_000, 3_385_000, 20),
                "26713+5702 4269+5703", at(700_000, 4_300_000, 3000),
                "27200+5759 2193+7839", at(2_667_000, 6_482_000, 30),
                "23030+5782 25830+5782", at(440_000, 4_474_000, 650),
                "9267 4937", at(47.5, 14, 900),
                "21781 4978", at(600_000, 200_000));
        for (Map.Entry<String, double[]> pair : pairs.entrySet()) {
            MathTransform transform =
                    Crs.between(pair.getKey().split(" ")[0], pair.getKey().split(" ")[1]);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(transform);
            }
            MathTransform read =
                    (MathTransform) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            double[] result = apply(transform, pair.getValue());
            assertTrue(pair.getKey(), Double.isFinite(Arrays.stream(result).sum()));
            assertArrayEquals(pair.getKey(), result, apply(read, pair.getValue()), 1e-5);
            assertArrayEquals(pair.getKey(), pair.getValue(), apply(read.inverse(), result), 1e-3);
        }
    }

    @Test
    public void epsgsOperationsAreCreatedByCodeWhereTheirGridIsAtHand() throws Exception {
        int created = 0;
        for (Link link : Catalogue.get().links()) {
            for (int code : link.operations()) {
                if (Installation.current().isAtHand(link)) {
                    assertEquals(
                            String.valueOf(code),
                            byCode(code).getIdentifiers().iterator().next().getCode());
                    created++;
                }
            }
        }
        assertTrue(created + " were created", created > 150);
        String message =
                assertThrows(FactoryException.class, () -> byCode(1313)).getMessage();
        assertTrue(message, message.contains("ca_nrc_ntv2_0"));
    }

    @Test
    public void anOperationByCodeKeepsToItsOwnGridAndDirection() throws Exception {
        assertArrayEquals(
                byProj("es_ign_SPED2ETV2", 41.4, 2.2), apply(byCode(15932).getMathTransform(), 41.4, 2.2), 1e-9);
        assertArrayEquals(byProj("us_noaa_conus", 40, -100), apply(byCode(15851).getMathTransform(), 40, -100), 1e-9);
        assertArrayEquals(
                byProj("dk_sdfi_s34j_2022", 56.16, 10.2), apply(byCode(10161).getMathTransform(), 56.16, 10.2), 1e-9);
        double[] belgian = Crs.transform("4937", "4258+5710", 50.5, 4.5, 100);
        assertArrayEquals(at(belgian[2]), apply(byCode(9908).getMathTransform(), 50.5, 4.5, 100), 1e-9);
        assertArrayEquals(
                Crs.transform("4167+7839", "4167+5759", -36.85, 174.76, 30),
                apply(byCode(9312).getMathTransform(), -36.85, 174.76, 30),
                1e-9);
    }

    @Test
    public void everyCountrysExamplePasses() {
        for (Country country : Catalogue.get().countries()) {
            CountryStatus status = Trigpoint.status(country.code());
            assertFalse(status.toString(), status.state() == CountryStatus.State.FAULTY);
            assertEquals(
                    status.toString(),
                    country.example() != null,
                    status.selfCheck().endsWith("mm off."));
        }
    }
}
