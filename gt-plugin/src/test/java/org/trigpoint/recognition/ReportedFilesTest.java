package org.trigpoint.recognition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.assertNear;
import static org.trigpoint.testing.Crs.at;

import java.io.InputStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.Explanation;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Crs;

/** Stand-ins for the .prj files in public bug reports. Each must give what its EPSG code gives, strict or lenient. */
public class ReportedFilesTest {
    private static String text(String name) throws Exception {
        try (InputStream in = ReportedFilesTest.class.getResourceAsStream("reports/" + name + ".prj")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** @return the latitude and longitude */
    private static double[] assertAsItsCode(String name, String code, double... grid) throws Exception {
        CoordinateReferenceSystem file = CRS.parseWKT(text(name));
        CoordinateReferenceSystem wgs84 = Crs.of("4326");
        double[] expected = apply(CRS.findMathTransform(Crs.of(code, true), wgs84), grid);
        double[] back = apply(CRS.findMathTransform(wgs84, Crs.of(code, true)), expected);
        for (boolean lenient : new boolean[] {false, true}) {
            assertNear(name, wgs84, expected, apply(CRS.findMathTransform(file, wgs84, lenient), grid), MILLIMETRE);
            assertNear(name, file, back, apply(CRS.findMathTransform(wgs84, file, lenient), expected), MILLIMETRE);
        }
        return expected;
    }

    private static void assertOfficial(String name, String words) throws Exception {
        if (name.startsWith("bng")) {
            assertAsItsCode(name, "27700", 624161, 308460);
        } else if (name.startsWith("rd")) {
            assertAsItsCode(name, "28992", 160000, 400000);
        } else {
            assertAsItsCode(name, "31467", 3477112.56, 5552562.506);
        }
        Explanation explanation = Trigpoint.explain(CRS.parseWKT(text(name)), Crs.of("4326"));
        assertTrue(name, explanation.official());
        assertTrue(
                explanation.sourceRecognition(), explanation.sourceRecognition().contains(words));
    }

    /** The position is PROJ 9.1's. */
    private static void assertAbroad(String name, String code, double[] grid, double[] byProj, double metres)
            throws Exception {
        assertNear(name, Crs.of("4326"), byProj, assertAsItsCode(name, code, grid), metres);
    }

    @Test
    public void garbledTowgs84() throws Exception {
        assertOfficial("rd-towgs84-microradians", "rotations in microradians");
        assertOfficial("gk3-towgs84-frame-signs", "the other convention's signs");
        assertOfficial("rd-towgs84-old-geotools-scale", "multiplied by 0.206265");
        assertOfficial("bng-towgs84-old-geotools-scale", "multiplied by 0.206265");
        assertOfficial("gk3-towgs84-old-geotools-scale", "multiplied by 0.206265");
        assertOfficial("bng-towgs84-zeros", "placeholder");
    }

    @Test
    public void vendorsNames() throws Exception {
        assertOfficial("bng-name-oracle9", "recognised as OSGB36");
        assertOfficial("bng-name-abbreviated", "recognised as OSGB36");
        assertOfficial("bng-name-epsg-id", "recognised as OSGB36");
        assertOfficial("rd-name-autodesk", "recognised as Amersfoort");
        assertOfficial("gk3-name-autodesk", "recognised as DHDN");
    }

    @Test
    public void anUnnamedDatumIsNotGuessed() throws Exception {
        CoordinateReferenceSystem unnamed = CRS.parseWKT(text("bng-unnamed"));
        assertThrows(OperationNotFoundException.class, () -> CRS.findMathTransform(unnamed, Crs.of("4326")));
        assertFalse(Trigpoint.explain(unnamed, Crs.of("4326")).official());
    }

    @Test
    public void vertcs() throws Exception {
        assertHeights("rd-nap-vertcs", "7415", 52, 5, 45);
        assertHeights("bng-odn-vertcs", "7405", 52.6, 1.3, 60);
    }

    private static void assertHeights(String name, String code, double... gnss) throws Exception {
        assertOfficial(name, "recognised as");
        assertEquals(2, CRS.parseWKT(text(name)).getCoordinateSystem().getDimension());
        CoordinateReferenceSystem file = Trigpoint.parseCrs(text(name));
        double[] expected = Crs.transform("4937", code, gnss);
        assertTrue(name, gnss[2] - expected[2] > 40);
        assertNear(name, file, expected, apply(CRS.findMathTransform(Crs.of("4937"), file), gnss), MILLIMETRE);
        assertNear(
                name, Crs.of("4937"), gnss, apply(CRS.findMathTransform(file, Crs.of("4937")), expected), MILLIMETRE);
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
