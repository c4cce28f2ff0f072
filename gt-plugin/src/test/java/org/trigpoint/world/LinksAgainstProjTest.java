package org.trigpoint.world;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.ErrorCollector;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.catalogue.Link;
import org.trigpoint.grid.ProjGrids;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.testing.AsInProduction;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.TestData;

/**
 * Holds every link that the catalogue says was checked against PROJ to that, with its grid installed alone. Which way a
 * grid runs is taken from PROJ-data's index, not from the catalogue.
 */
public class LinksAgainstProjTest {
    private static final int POINTS = Integer.getInteger("points", 100);
    private static final String YKJ = " +proj=tmerc +lon_0=27 +x_0=3500000 +ellps=intl";

    /** For a grid from an old datum, a projected CRS that people have on it. */
    private static final Map<String, Integer> USUAL = Map.ofEntries(
            Map.entry("at_bev_AT_GIS_GRID", 31287),
            Map.entry("au_icsm_A66_National_13_09_01", 3110),
            Map.entry("be_ign_bd72lb72_etrs89lb08", 31370),
            Map.entry("br_ibge_SAD69_003", 29101),
            Map.entry("ca_que_mern_na27na83", 32098),
            Map.entry("ch_swisstopo_CHENyx06_ETRS", 21781),
            Map.entry("de_hvbg_hessen_HeTA2010", 31467),
            Map.entry("dk_sdfi_s34j_2022", 10160),
            Map.entry("es_cat_icgc_100800401", 23031),
            Map.entry("es_ign_SPED2ETV2", 23030),
            Map.entry("fi_nls_ykj_etrs35fin", 2393),
            Map.entry("fr_ign_gr3df97a", 27572),
            Map.entry("hu_bme_hd72corr", 23700),
            Map.entry("nc_dittt_gr3dnc01b", 3060),
            Map.entry("no_kv_ETRS89NO_NGO48_TIN", 27393),
            Map.entry("nz_linz_nzgd2kgrid0005", 27200),
            Map.entry("pt_dgt_D73_ETRS89_geo", 27493),
            Map.entry("pt_dgt_DLx_ETRS89_geo", 20790),
            Map.entry("us_noaa_conus", 5069));

    /** The horizontal CRS in which each country's height offsets are looked up. */
    private static final Map<String, Integer> OFFSETS_IN = Map.of("at", 4312, "fi", 4123, "nz", 4167, "us", 4269);

    @Rule
    public final Grids grids = new Grids();

    @Rule
    public final AsInProduction production = new AsInProduction();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Rule
    public final ErrorCollector errors = new ErrorCollector();

    private Map<String, ProjGrids.Entry> index;

    private void forEach(int atLeast, List<Link.Kind> kinds, World.Check check) throws IOException {
        index = ProjGrids.index();
        List<Link> links = World.checkedLinks().stream()
                .filter(link -> kinds.contains(link.kind()))
                .toList();
        assertTrue(links.size() >= atLeast);
        World.forEach(links, errors, link -> {
            Path file = ProjGrids.file(link.grid());
            Path alone = folder.newFolder().toPath();
            Files.copy(file, alone.resolve(file.getFileName()));
            grids.only(alone);
            check.run(link);
        });
    }

    private ProjGrids.Entry entry(Link link) {
        return index.get(link.grid().fileNames().get(0));
    }

    private String steps(Link link) throws Exception {
        return ProjGrids.steps(link.grid(), folder.getRoot().toPath());
    }

    @Test
    public void positions() throws IOException {
        assertTrue(World.checkedLinks().stream()
                .map(link -> link.grid().id())
                .toList()
                .containsAll(USUAL.keySet()));
        forEach(55, List.of(Link.Kind.OLD, Link.Kind.FRAME), link -> {
            if (link.grid().holds().contains("biquadratic")) {
                // PROJ 9.1 cannot run it, so PublishedPointsTest must.
                String points = Files.readString(TestData.file("world/positions.csv"));
                assertTrue(points.contains(link.grid().fileNames().get(0)));
                return;
            }
            boolean backwards =
                    entry(link).source().equals("EPSG:4258") || link.grid().id().equals("no_kv_ETRS89NO_NGO48_TIN");
            String steps = backwards ? steps(link).replace("+step", "+step +inv") : steps(link);
            if (link.grid().country().equals("fi")) {
                steps = " +step" + YKJ + steps + " +step +inv +proj=utm +zone=35 +ellps=GRS80";
            }
            double[] points = World.points(link, POINTS);
            double[] expected = Proj.pipelineOrNaN("+proj=pipeline" + steps, points);
            int[] answered = IntStream.range(0, POINTS)
                    .filter(k -> !Double.isNaN(expected[3 * k]))
                    .toArray();
            // Iceland's box takes in its waters, and is nine times its grids.
            assertTrue(answered.length > POINTS / 20);
            double[] old = pick(points, answered, 0, 1);
            double[] modern = pick(expected, answered, 0, 1);
            Object source = World.code(link.source());
            Object target = World.code(link.target());
            if (entry(link).type().equals("HORIZONTAL_OFFSET")) {
                source = backwards ? entry(link).target() : entry(link).source();
                target = backwards ? entry(link).source() : entry(link).target();
            }
            checkBothWays(World.crs(source), old, World.crs(target), modern);
            Integer usual = USUAL.get(link.grid().id());
            if (usual != null) {
                checkProjected(link, usual, points, expected, answered);
            }
        });
    }

    private static void checkProjected(Link link, int usual, double[] old, double[] modern, int[] answered)
            throws Exception {
        // Far from its meridian, a transverse Mercator's series differ between libraries.
        int[] near = Arrays.stream(answered)
                .filter(k -> usual != 27393 || old[3 * k] < 16)
                .toArray();
        double[] projected = usual == 10160
                // Newer than PROJ 9.1's database.
                ? Proj.project("+proj=tmerc +lon_0=10.37 +x_0=-210327 +y_0=-6034310 +ellps=intl", pick(old, near, 0, 1))
                : Proj.between(World.code(link.source()), usual, pick(old, near, 1, 0));
        CoordinateReferenceSystem crs = Crs.of(Integer.toString(usual));
        checkBothWays(crs, projected, Crs.of("4326"), pick(modern, near, 1, 0));
        double[] mercator = Proj.project("+proj=webmerc +ellps=WGS84", pick(modern, near, 0, 1));
        checkBothWays(crs, projected, Crs.of("3857"), mercator);
    }

    @Test
    public void geoids() throws IOException {
        forEach(35, List.of(Link.Kind.HEIGHT), link -> {
            int solid = Integer.parseInt(entry(link).source().substring("EPSG:".length()));
            int flat = KnownDatum.ofCrs(solid).orElseThrow().crsCode().orElseThrow();
            checkHeights(
                    link,
                    steps(link).replace("+step", "+step +inv"),
                    Integer.toString(solid),
                    flat + "+" + World.code(link.target()));
        });
    }

    @Test
    public void heightOffsets() throws IOException {
        forEach(4, List.of(Link.Kind.OFFSET), link -> {
            String flat = OFFSETS_IN.get(link.grid().country()) + "+";
            if (link.grid().country().equals("fi")) {
                checkHeights(link, " +step" + YKJ + steps(link) + " +step +inv" + YKJ, flat + 5717, flat + 3900);
            } else {
                checkHeights(
                        link,
                        steps(link),
                        flat + entry(link).source(),
                        flat + entry(link).target());
            }
        });
    }

    private static void checkHeights(Link link, String steps, String source, String target) throws Exception {
        double[] points = World.points(link, POINTS);
        double[] expected = Proj.pipelineOrNaN("+proj=pipeline" + steps, points);
        int[] answered = IntStream.range(0, POINTS)
                .filter(k -> !Double.isNaN(expected[3 * k]))
                .toArray();
        assertTrue(answered.length > POINTS / 10);
        checkBothWays(
                Crs.of(source), pick(points, answered, 1, 0, 2), Crs.of(target), pick(expected, answered, 1, 0, 2));
    }

    /** These ordinates of these triples. */
    private static double[] pick(double[] triples, int[] chosen, int... ordinates) {
        return Arrays.stream(chosen)
                .boxed()
                .flatMapToDouble(k -> Arrays.stream(ordinates).mapToDouble(ordinate -> triples[3 * k + ordinate]))
                .toArray();
    }

    private static void checkBothWays(
            CoordinateReferenceSystem source, double[] from, CoordinateReferenceSystem target, double[] to)
            throws Exception {
        check(source, from, target, to);
        check(target, to, source, from);
    }

    private static void check(
            CoordinateReferenceSystem source, double[] from, CoordinateReferenceSystem target, double[] to)
            throws Exception {
        MathTransform transform = CRS.findMathTransform(source, target);
        double[] actual = Crs.apply(transform, from);
        assertEquals(to.length, actual.length);
        int size = transform.getTargetDimensions();
        for (int i = 0; i < to.length; i += size) {
            Crs.assertNear(
                    source.getName().getCode() + " to " + target.getName().getCode(),
                    target,
                    Arrays.copyOfRange(to, i, i + size),
                    Arrays.copyOfRange(actual, i, i + size),
                    Crs.MILLIMETRE);
        }
    }
}
