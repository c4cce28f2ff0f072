package org.trigpoint.motion;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.Coverage;
import org.trigpoint.Explanation;
import org.trigpoint.GridStatus;
import org.trigpoint.Trigpoint;
import org.trigpoint.catalogue.Motion;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.TestData;
import org.trigpoint.testing.Truth;
import org.trigpoint.tools.download.GridChoice;

/** When a model of the ground's motion runs, and what is said when it does not. */
public class MotionsTest {
    private static final String LINZ = "nz_linz_nzgd2000-20180701";
    private static final String NKG = "eur_nkg_nkgrf17vel";
    private static final String CANADA = "ca_nrc_NAD83v70VG";
    private static final double[] WELLINGTON = {-41.289, 174.777, 50};
    private static final double[] UMEA = {63.826, 20.263, 50};
    private static final double[] CHURCHILL = {58.768, -94.165, -20};

    @Rule
    public final Grids grids = new Grids();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path models;

    @Before
    public void install() {
        models = TestData.file("world/together/grids");
        grids.only(models);
    }

    static MathTransform at(String source, String target, double epoch) throws FactoryException {
        return Trigpoint.transformAt(Crs.of(source), Crs.of(target), epoch);
    }

    private static Explanation explain(String source, String target, double epoch) throws FactoryException {
        return Trigpoint.explain(Crs.of(source), Crs.of(target), epoch);
    }

    private static List<String> ids(List<GridStatus> grids) {
        return grids.stream().map(GridStatus::id).toList();
    }

    private static void assertNear(String crs, double[] expected, double[] actual, double metres) throws Exception {
        assertEquals(0, Truth.metres(Crs.of(crs), expected, actual), metres);
    }

    @Test
    public void everyRowOfTheTableIsRightWithAllGridsInstalled() throws Exception {
        grids.only(TestData.file("world/grids"), models);
        String table = "world/together/epochs.csv";
        List<String> lines = Files.readAllLines(TestData.file(table));
        List<Truth.Row> rows = Truth.cases(table);
        assertEquals(2 * (lines.size() - 1), rows.size());
        for (int k = 0; k < rows.size(); k++) {
            Truth.Row row = rows.get(k);
            double epoch = Double.parseDouble(lines.get(1 + k / 2).replaceAll(".*,", ""));
            MathTransform transform = Trigpoint.transformAt(row.sourceCrs(), row.targetCrs(), epoch);
            assertEquals("", row.faultOf(Crs.apply(transform, row.input())).orElse(""));
        }
    }

    @Test
    public void aStoredTransformKeepsItsEpoch() throws Exception {
        assertStored(at("7912", "4959", 2015), WELLINGTON);
        assertStored(at("9000", "2193", 2025), WELLINGTON[0], WELLINGTON[1]);
        assertStored(at("9989", "4937", 2025), UMEA);
        assertStored(Crs.between("8239", "8254"), CHURCHILL);
    }

    private static void assertStored(MathTransform transform, double... point) throws Exception {
        MathTransformFactory factory = ReferencingFactoryFinder.getMathTransformFactory(null);
        double[] result = Crs.apply(transform, point);
        assertTrue(transform.toWKT().contains("Trigpoint motion"));
        assertArrayEquals(result, Crs.apply(factory.createFromWKT(transform.toWKT()), point), 1e-9);
        double[] back = Crs.apply(factory.createFromWKT(transform.inverse().toWKT()), result);
        assertArrayEquals(new double[] {point[0], point[1]}, new double[] {back[0], back[1]}, 1e-9);
        assertEquals(point[point.length - 1], back[back.length - 1], 1e-4);
    }

    @Test
    public void heightsAndOldDatumsFollow() throws Exception {
        grids.only(TestData.file("world/grids"), models);
        double[] sweden = Crs.apply(at("7912", "4977", 2025), UMEA);
        assertArrayEquals(Crs.transform("4977", "5845", sweden), Crs.apply(at("7912", "5845", 2025), UMEA), 2e-4);
        double[] modern = Crs.apply(at("9000", "4167", 2025), WELLINGTON[0], WELLINGTON[1]);
        assertArrayEquals(
                Crs.transform("4167", "27200", modern),
                Crs.apply(at("9000", "27200", 2025), WELLINGTON[0], WELLINGTON[1]),
                2e-4);
    }

    @Test
    public void anExplanationNamesTheModel() throws Exception {
        Explanation explanation = explain("7912", "4977", 2025);
        assertTrue(explanation.official());
        assertEquals(List.of(NKG), ids(explanation.grids()));
        assertEquals(List.of(), explanation.warnings());
        assertEquals(Coverage.OFFICIAL, explanation.coverageAt(UMEA));
        assertEquals(OptionalDouble.of(0.01), explanation.accuracyAt(UMEA));
        Explanation timeless = Trigpoint.explain(Crs.of("7912"), Crs.of("4959"));
        assertTrue(timeless.toString(), timeless.warnings().toString().contains("-Dtrigpoint.epoch"));
    }

    @Test
    public void withoutItsModelAPairNamesItAndIsAsGoodAsItSays() throws Exception {
        for (Motion row : Motion.all()) {
            String frame = Frames.solid(row.frames().get(0));
            for (double epoch :
                    row.frames().contains(6167) ? List.of(2000.0, 2016.8, 2017.2, 2040.0) : List.of(2030.0)) {
                assertHonest("7912", frame, epoch, row);
            }
        }
        assertHonest(
                "8239",
                "8254",
                1997,
                Motion.all().stream()
                        .filter(row -> row.frames().contains(1198))
                        .findFirst()
                        .orElseThrow());
    }

    @Test
    public void twoVersionsOfOneFrameNeedTheGridAndNoEpoch() throws Exception {
        double[] moved = Crs.transform("8239", "8254", CHURCHILL);
        assertArrayEquals(Crs.apply(at("8239", "8254", 2025), CHURCHILL), moved, 0);
        grids.only();
        Explanation explanation = Trigpoint.explain(Crs.of("8239"), Crs.of("8254"));
        assertEquals(List.of(CANADA), ids(explanation.missingGrids()));
        double stated = explanation.accuracy().orElseThrow();
        assertEquals(OptionalDouble.of(stated), explanation.accuracyAt(CHURCHILL));
        assertNear("8254", moved, CHURCHILL, stated);
        assertTrue(stated < 1);
    }

    private void assertHonest(String source, String target, double epoch, Motion row) throws Exception {
        grids.only(models);
        MathTransform with = at(source, target, epoch);
        grids.only();
        MathTransform without = at(source, target, epoch);
        Explanation explanation = explain(source, target, epoch);
        assertTrue(
                explanation.toString(),
                explanation.warnings().toString().contains(row.grid().id()));
        for (double[] point : Frames.onLand(row, 100)) {
            assertEquals(List.of(row.grid().id()), ids(explanation.missingGridsAt(point)));
            double error = Truth.metres(Crs.of(target), Crs.apply(with, point), Crs.apply(without, point));
            double stated = explanation.accuracyAt(point).orElse(Double.NaN);
            assertTrue(row.name() + " at " + epoch + ": " + error + " > " + stated, error <= stated);
        }
    }

    @Test
    public void aModelThatLacksAPatchDoesNotRun() throws Exception {
        String patch = "nz_linz_nzgd2000-ka20161114-grid02";
        copyModels(name -> !name.startsWith(patch));
        Explanation explanation = explain("7912", "4959", 2015);
        assertEquals(List.of(patch), ids(explanation.missingGrids()));
        assertFalse(explanation.official());
        grids.only();
        assertEquals(33, GridChoice.named(List.of(LINZ)).size());
        assertEquals(GridChoice.named(List.of(LINZ)), GridChoice.named(List.of("EPSG:7912/EPSG:4959")));
    }

    private Path copyModels(Predicate<String> wanted) throws IOException {
        Path copy = folder.newFolder().toPath();
        try (Stream<Path> files = Files.list(models)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.startsWith("nz_") && wanted.test(name)) {
                    Files.write(copy.resolve(name), Files.readAllBytes(file));
                }
            }
        }
        grids.only(copy);
        return copy;
    }

    @Test
    public void aDamagedMasterFileIsRefusedWithTheCause() throws Exception {
        Path copy = copyModels(name -> true);
        String sound = Files.readString(models.resolve(LINZ + ".json"));
        for (List<String> damage : List.of(
                List.of(sound.substring(0, 5000), LINZ),
                List.of(sound.replace("\"addition\"", "\"geocentric\""), "horizontal_offset_method"),
                List.of(sound.replace("\"velocity\"", "\"exponential\""), "exponential"),
                List.of(sound.replace("nz_linz_nzgd2000-ndm-grid02", "other"), "none of its files"),
                List.of("[]", "file_type"))) {
            Files.writeString(copy.resolve(LINZ + ".json"), damage.get(0));
            grids.only(copy);
            String message = assertThrows(FactoryException.class, () -> at("7912", "4959", 2025))
                    .getMessage();
            assertTrue(message, message.contains(damage.get(1)));
        }
    }

    @Test
    public void anEpochBeyondTheModelIsRefused() {
        String message = assertThrows(FactoryException.class, () -> at("7912", "4959", 2051))
                .getMessage();
        assertTrue(message, message.contains("1900.0 to 2050.0"));
    }

    @Test
    public void otherPairsOpenNoModel() throws Exception {
        Path broken = folder.newFolder().toPath();
        List<KnownGrid> all = Stream.of(LINZ, NKG, CANADA)
                .flatMap(id -> KnownGrid.of(id).withParts().stream())
                .toList();
        for (KnownGrid grid : all) {
            Files.writeString(broken.resolve(grid.fileNames().get(0)), "not a grid");
        }
        grids.only(broken);
        for (String pair : List.of(
                "4326 2193",
                "4979 4977",
                "4326 8255",
                "4258 3006",
                "7912 27700",
                "9000 25830",
                "7912 6319",
                "8251 8254",
                "7912 7931")) {
            at(pair.split(" ")[0], pair.split(" ")[1], 2025);
        }
        CRS.findMathTransform(Crs.of("7912"), Crs.of("4959"));
        grids.disable("se");
        at("7912", "4977", 2025);
        assertEquals(
                List.of(),
                all.stream()
                        .filter(grid -> GridStore.current().knownDamage(grid).isPresent())
                        .toList());
    }

    @Test
    public void thereIsNoCliffAtTheEdge() throws Exception {
        assertSmooth(at("7912", "4937", 2025), 63.3, 11.5, 63.3, 12.6);
        assertSmooth(at("7912", "4937", 2025), 66, 23.2, 66, 24.4);
        assertSmooth(at("7912", "4959", 2025), -26.3, 175, -24.7, 175);
        assertSmooth(at("7912", "4959", 2025), -44, 179.5, -44, 180.5);
        assertSmooth(Crs.between("8239", "8254"), 60.5, -140.7, 60.5, -142.3);
    }

    /** Along a line of under 200 km, in steps of under 100 m, the shift never changes by 5 cm. */
    private static void assertSmooth(MathTransform transform, double... ends) throws Exception {
        int steps = 2000;
        double[] last = null;
        for (int k = 0; k <= steps; k++) {
            double[] p = {ends[0] + (ends[2] - ends[0]) * k / steps, ends[1] + (ends[3] - ends[1]) * k / steps, 0};
            double[] q = Crs.apply(transform, p);
            double[] shift = {(q[0] - p[0]) * 111e3, Math.IEEEremainder(q[1] - p[1], 360) * 111e3, q[2]};
            assertArrayEquals(last == null ? shift : last, shift, 0.05);
            assertTrue(Double.isFinite(shift[0] + shift[1] + shift[2]));
            assertNear("7912", p, Crs.apply(transform.inverse(), q), Crs.MILLIMETRE);
            last = shift;
        }
    }
}
