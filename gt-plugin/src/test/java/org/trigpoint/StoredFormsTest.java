package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.at;

import java.io.InputStream;
import java.io.ObjectInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.crs.DefaultVerticalCRS;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.TestData;

/** What a release wrote must always open, so its files never change. Between them they hold every kind of step. */
public class StoredFormsTest {
    @Rule
    public final Grids grids = new Grids();

    private static List<MathTransform> stored(String file) throws Exception {
        String name = "/stored/1.0/" + file;
        try (InputStream wkt = StoredFormsTest.class.getResourceAsStream(name + ".wkt");
                ObjectInputStream serialised =
                        new ObjectInputStream(StoredFormsTest.class.getResourceAsStream(name + ".ser"))) {
            MathTransform parsed = ReferencingFactoryFinder.getMathTransformFactory(null)
                    .createFromWKT(new String(wkt.readAllBytes(), StandardCharsets.UTF_8));
            return List.of(parsed, (MathTransform) serialised.readObject());
        }
    }

    /** The points are the Caister example's. */
    private static void check(String source, String target, double[] from, double[] to) throws Exception {
        for (MathTransform transform : stored(source + "-" + target)) {
            Crs.assertNear(source + " to " + target, Crs.of(target), to, Crs.apply(transform, from), MILLIMETRE);
        }
    }

    /** Other tests hold today's transform to the agencies. */
    private static void assertAs(MathTransform today, String file, double tolerance, double... point) throws Exception {
        double[] expected = Crs.apply(today, point);
        assertTrue(file, Double.isFinite(Arrays.stream(expected).sum()));
        for (MathTransform transform : stored(file)) {
            assertArrayEquals(file, expected, Crs.apply(transform, point), tolerance);
        }
    }

    private static void assertAsToday(String pair, double tolerance, double... point) throws Exception {
        assertAs(Crs.between(pair.split("-")[0], pair.split("-")[1]), pair, tolerance, point);
    }

    private static MathTransform byCode(String code) throws Exception {
        return ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null)
                .createCoordinateOperation(code)
                .getMathTransform();
    }

    @Test
    public void everyCountrysPositionsAndHeights() throws Exception {
        Grids.require(KnownGrid.core().toArray(new KnownGrid[0]));
        assertAsToday("28992-3857", 1e-4, 155_000, 463_000);
        assertAsToday("7415-4979", 1e-8, 155_000, 463_000, 10);
        assertAsToday("9289-4937", 1e-8, 53, 4, 10);
        assertAsToday("31467-25832", 1e-4, 5_552_562, 3_477_112);
        assertAsToday("29903+5731-4937", 1e-8, 300_000, 230_000, 10);
        assertAsToday("4937-5514+8357", 1e-4, 50, 15, 900);
        assertAsToday("8353-5516", 1e-4, -559_995, -1_231_908);
        assertAsToday("4978-7405", 1e-4, 3_874_938.849, 116_218.624, 5_047_168.208);
        CoordinateReferenceSystem onAiry =
                new DefaultCompoundCRS("h", Crs.of("27700"), DefaultVerticalCRS.ELLIPSOIDAL_HEIGHT);
        assertAs(CRS.findMathTransform(onAiry, Crs.of("4937")), "27700+h-4937", 1e-8, 400_000, 300_000, 50);
    }

    /** Inside grids, abroad, in fades and beyond, where today's choice is often another. Serialised forms are this WKT. */
    @Test
    public void whatOnePointOneStoredGivesWhatItGave() throws Exception {
        grids.only(TestData.file("world/grids"), TestData.file("world/together/grids"));
        Path results = Path.of(getClass().getResource("/stored/1.1/results.tsv").toURI());
        List<String> rows = Files.readAllLines(results).stream().skip(1).toList();
        assertTrue(rows.size() > 20);
        for (String row : rows) {
            String[] cells = row.split("\t");
            MathTransform stored =
                    ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(cells[2]);
            for (int k = 3; k < cells.length; k += 2) {
                double[] actual = Crs.apply(stored, numbers(cells[k], stored.getSourceDimensions()));
                double[] released = numbers(cells[k + 1], actual.length);
                Crs.assertNear(cells[0] + " to " + cells[1], Crs.of(cells[1]), released, actual, MILLIMETRE / 10);
            }
        }
    }

    private static double[] numbers(String cell, int count) {
        return Arrays.stream(cell.split(" "))
                .limit(count)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    public void operationsByCode() throws Exception {
        Grids.require(KnownGrid.OSGM15_GB, KnownGrid.RDCORR2018);
        assertAs(byCode("7953"), "op7953", 1e-4, 52, -1);
        assertAs(byCode("1041"), "op1041", 1e-9, 53, -7);
        assertAs(byCode("7711"), "op7711", 1e-4, 52, -1, 100);
        assertAs(byCode("9282"), "op9282", 1e-9, 52, 5);
    }

    @Test
    public void projections() throws Exception {
        assertAsToday("5228-5516", 1e-4, 50, 15);
        // A conversion by itself is what GeoTools makes of the text: southing and westing.
        for (MathTransform transform : stored("esri-krovak")) {
            assertArrayEquals(Crs.transform("4156", "5513", 50, 15), Crs.apply(transform, 15, 50), MILLIMETRE);
        }
    }

    @Test
    public void positions() throws Exception {
        check("27700", "4258", at(651409.804, 313177.450), at(52.658007833, 1.716073972));
    }

    @Test
    public void heights() throws Exception {
        Grids.require(KnownGrid.OSGM15_GB);
        check("4937", "7405", at(52.658007833, 1.716073972, 108.05), at(651409.804, 313177.450, 63.822));
    }
}
