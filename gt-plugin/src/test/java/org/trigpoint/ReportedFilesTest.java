package org.trigpoint;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.assertNear;
import static org.trigpoint.testing.Crs.at;
import static org.trigpoint.testing.Crs.of;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Grids;

/** Kinds of .prj file from public bug reports. Each must give what its CRS gives by EPSG code. */
public class ReportedFilesTest {
    private static String text(String name) throws Exception {
        try (InputStream in = ReportedFilesTest.class.getResourceAsStream("/reports/" + name + ".prj")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static void assertAsByCode(String code, double[] point, double[] wgs84, String... names) throws Exception {
        assertNear(
                code, of("4326"), wgs84, apply(CRS.findMathTransform(of(code, true), of("4326")), point), MILLIMETRE);
        for (String name : names) {
            CoordinateReferenceSystem crs = CRS.parseWKT(text(name));
            assertEquals(name, 2, crs.getCoordinateSystem().getDimension());
            assertTrue(name, Trigpoint.explain(crs, of("4326")).official());
            for (boolean lenient : new boolean[] {false, true}) {
                assertNear(
                        name,
                        of("4326"),
                        wgs84,
                        apply(CRS.findMathTransform(crs, of("4326"), lenient), point),
                        MILLIMETRE);
                assertNear(name, crs, point, apply(CRS.findMathTransform(of("4326"), crs, lenient), wgs84), MILLIMETRE);
                assertNear(
                        name,
                        crs,
                        point,
                        apply(CRS.findMathTransform(crs, of(code, true), lenient), point),
                        MILLIMETRE);
            }
        }
    }

    @Test
    public void britain() throws Exception {
        assertAsByCode(
                "27700",
                at(624_161, 308_460),
                at(52.627607302, 1.310733806),
                "bng-name-abbreviated",
                "bng-name-epsg-id",
                "bng-name-oracle9",
                "bng-odn-vertcs",
                "bng-towgs84-old-geotools-scale",
                "bng-towgs84-zeros");
    }

    @Test
    public void netherlands() throws Exception {
        Grids.require(KnownGrid.RDCORR2018);
        assertAsByCode(
                "28992",
                at(160_000, 400_000),
                at(51.588887404, 5.459349468),
                "rd-name-autodesk",
                "rd-nap-vertcs",
                "rd-towgs84-microradians",
                "rd-towgs84-old-geotools-scale");
    }

    @Test
    public void germany() throws Exception {
        assertAsByCode(
                "31467",
                at(3_477_112.56, 5_552_562.506),
                at(50.108838406, 8.678999419),
                "gk3-name-autodesk",
                "gk3-towgs84-frame-signs",
                "gk3-towgs84-old-geotools-scale");
    }

    @Test
    public void esrisVerticalCrs() throws Exception {
        Grids.require(KnownGrid.NLGEO2018, KnownGrid.OSGM15_GB);
        assertEquals(2.0146, heightIn("rd-nap-vertcs", 52.37, 4.9, 45), MILLIMETRE / 10);
        assertEquals(14.4737, heightIn("bng-odn-vertcs", 51.5, -0.12, 60), MILLIMETRE / 10);
    }

    private static double heightIn(String name, double... etrs89) throws Exception {
        return apply(CRS.findMathTransform(of("4937"), Trigpoint.parseCrs(text(name))), etrs89)[2];
    }

    @Test
    public void anUnnamedDatumIsNotGuessed() throws Exception {
        CoordinateReferenceSystem unnamed = CRS.parseWKT(text("bng-unnamed"));
        assertThrows(FactoryException.class, () -> CRS.findMathTransform(unnamed, of("4326")));
    }

    private static void assertExplained(String name, String words) throws Exception {
        String phrase = Trigpoint.explain(CRS.parseWKT(text(name)), of("4326")).sourceRecognition();
        assertTrue(phrase, phrase.contains(words));
    }

    @Test
    public void explainNamesWhatIsWrongWithATowgs84() throws Exception {
        assertExplained("rd-towgs84-microradians", "rotations in microradians");
        assertExplained("gk3-towgs84-frame-signs", "the other convention's signs");
        assertExplained("rd-towgs84-old-geotools-scale", "multiplied by 0.206265");
        assertExplained("bng-towgs84-zeros", "placeholder");
    }

    /** The position is PROJ 9.1's. */
    private static void assertAbroad(String name, String code, double[] grid, double[] byProj, double metres)
            throws Exception {
        CoordinateReferenceSystem file = CRS.parseWKT(text(name));
        double[] byCode = apply(CRS.findMathTransform(of(code, true), of("4326")), grid);
        double[] back = apply(CRS.findMathTransform(of("4326"), of(code, true)), byCode);
        assertNear(code, of("4326"), byProj, byCode, metres);
        for (boolean lenient : new boolean[] {false, true}) {
            assertNear(
                    name,
                    of("4326"),
                    byCode,
                    apply(CRS.findMathTransform(file, of("4326"), lenient), grid),
                    MILLIMETRE);
            assertNear(name, file, back, apply(CRS.findMathTransform(of("4326"), file, lenient), byCode), MILLIMETRE);
        }
    }

    /** PROJ takes the same route: the grid ntf_r93 in France, and elsewhere the Helmert set that GeoTools applies to 5 mm. */
    @Test
    public void otherCountriesOnProjsRoute() throws Exception {
        assertAbroad(
                "lambert2e-esri", "27572", at(1007135.18, 2422176.95), at(48.669239809, 7.866309623), 2 * MILLIMETRE);
        assertAbroad("lisbon-esri", "20790", at(112000, 195000), at(38.71810503, -9.14492505), 0.01);
        assertAbroad("lambert72-esri", "31370", at(151066.886, 170265.841), at(50.8428, 4.3839), 0.01);
    }

    /** The tolerance is the accuracy of EPSG:1766 and EPSG:1618, the Helmert sets for the two countries. */
    @Test
    public void otherCountriesOnAnotherRoute() throws Exception {
        assertAbroad("lv03-esri", "21781", at(600000, 200000), at(46.951082772, 7.438632421), 1.5);
        assertAbroad("austria-esri", "31256", at(-38048.66, 389405.66), at(48.64153356, 15.81580568), 1.5);
    }
}
