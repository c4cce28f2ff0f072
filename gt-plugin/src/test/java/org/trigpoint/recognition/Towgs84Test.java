package org.trigpoint.recognition;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.recognition.Texts.AIRY;
import static org.trigpoint.recognition.Texts.BESSEL;
import static org.trigpoint.recognition.Texts.GRS80;
import static org.trigpoint.recognition.Texts.INTERNATIONAL;
import static org.trigpoint.recognition.Texts.geographic;

import org.junit.Test;
import org.trigpoint.recognition.Towgs84.Kind;

/** The sets are EPSG's transformations 1314, 4833, 1673, 15929 and others. */
public class Towgs84Test {
    private static void assertIs(Kind kind, String words, String datum, String ellipsoid, String values)
            throws Exception {
        Recognition recognition = Recognition.of(geographic(datum, ellipsoid, ", TOWGS84[" + values + "]"));
        assertEquals(recognition.phrase(), kind, recognition.towgs84().kind());
        assertTrue(recognition.phrase(), recognition.phrase().contains(words));
    }

    private static void assertPublished(String datum, String ellipsoid, String values) throws Exception {
        assertIs(Kind.BOILERPLATE, "is one of EPSG's sets", datum, ellipsoid, values);
    }

    @Test
    public void publishedSetsAndTheirRoundings() throws Exception {
        assertPublished("OSGB36", AIRY, "446.448, -125.157, 542.060, 0.1502, 0.2470, 0.8421, -20.4894");
        assertPublished("OSGB36", AIRY, "446.45, -125.16, 542.1, 0.15, 0.25, 0.84, -20.49");
        assertPublished("OSGB36", AIRY, "375, -111, 431");
        assertPublished("Amersfoort", BESSEL, "565.417, 50.3319, 465.552, -0.398957, 0.343988, -1.8774, 4.0725");
        assertPublished("BD72", INTERNATIONAL, "-106.869, 52.2978, -103.724, 0.3366, -0.457, 1.8422, -1.2747");
        assertPublished("RD/83", BESSEL, "612.4, 77, 440.2, -0.054, 0.057, -2.797, 2.55");
        assertPublished("PD/83", BESSEL, "599.4, 72.4, 419.2, -0.062, -0.022, -2.723, 6.46");
        assertPublished("TM65", "6377340.189, 299.3249646", "506, -122, 611");
        assertPublished("TM75", "6377340.189, 299.3249646", "482.53, -130.596, 564.557, -1.042, -0.214, -0.631, 8.15");
        assertPublished("ETRS89", GRS80, "0, 0, 0");
    }

    @Test
    public void everyCombinationOfSlips() throws Exception {
        String[][] rotations = {
            {"-0.398957, 0.343988, -1.8774", ""},
            {"0.398957, -0.343988, 1.8774", "other convention's signs"},
            {"-0.398957, -0.343988, 1.8774", "signs that GeoTools prints"},
            {"-1.9342, 1.6677, -9.1019", "microradians"},
            {"1.9342, -1.6677, 9.1019", "microradians and the other convention's signs"},
            {"-1.9342, -1.6677, 9.1019", "microradians and the signs that GeoTools prints"}
        };
        String[][] scales = {{"4.0725", ""}, {"0.840013", "multiplied by 0.206265"}, {"1.0000040725", "as a factor"}};
        for (String[] rotation : rotations) {
            for (String[] scale : scales) {
                String values = "565.4171, 50.3319, 465.5524, " + rotation[0] + ", " + scale[0];
                assertIs(Kind.BOILERPLATE, rotation[1], "Amersfoort", BESSEL, values);
                assertIs(Kind.BOILERPLATE, scale[1], "Amersfoort", BESSEL, values);
            }
        }
        assertIs(Kind.BOILERPLATE, "garbled", "DHDN", BESSEL, "598.1, 73.7, 418.2, -0.202, -0.045, 2.455, 6.7");
    }

    @Test
    public void zerosAreAPlaceholder() throws Exception {
        assertIs(Kind.BOILERPLATE, "placeholder", "OSGB36", AIRY, "0, 0, 0, 0, 0, 0, 0");
    }

    @Test
    public void anythingElseIsTheUsersOwn() throws Exception {
        for (String values : new String[] {
            "446.548, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489",
            "446.448, -125.157, 542.06, 0.15, -0.247, -0.842, -20.489",
            "446.448, -125.157, 542.06, 0.15, 0.247, 0.842, 1",
            "446.448, -125.157, 542.06",
            "598.1, 73.7, 418.2, 0.202, 0.045, -2.455, 6.7"
        }) {
            assertIs(Kind.OWN, "your own calibration", "OSGB36", AIRY, values);
        }
        assertIs(Kind.OWN, "your own calibration", "ETRS89", GRS80, "0.1, 0, 0");
        assertIs(Kind.OWN, "no code or name", "Ours", AIRY, "375, -111, 431");
        assertEquals(
                Kind.ABSENT,
                Recognition.of(geographic("OSGB36", AIRY, "")).towgs84().kind());
    }
}
