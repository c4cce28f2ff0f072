package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.assertNear;
import static org.trigpoint.testing.Crs.at;
import static org.trigpoint.testing.Crs.between;
import static org.trigpoint.testing.Crs.of;
import static org.trigpoint.testing.Crs.transform;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.crs.DefaultTemporalCRS;
import org.junit.After;
import org.junit.Test;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Grids;

/** Coordinates on a frame in which the ground moves. The expected values are PROJ 9.5's, by the operations named. */
public class EpochTest {
    private static final String ITRF2014 = "9000";
    private static final String ITRF2014_3D = "7912";

    /** A named realisation of WGS 84 has that ellipsoid, where a latitude is 0.1 mm from the same on ITRF2014's. */
    private static final double NEAR = MILLIMETRE / 5;

    /** In Norfolk at 2025.0, and the same place in ETRF2000 by EPSG:8405. */
    private static final double[] OBSERVED = at(52.6, 1.3, 60);

    private static final double[] FIXED = at(52.59999415767328, 1.2999916570198242, 59.975595);

    @After
    public void forgetTheEpoch() {
        setEpoch("");
    }

    private static void setEpoch(String epoch) {
        System.setProperty("trigpoint.epoch", epoch);
        CRS.reset("");
    }

    private static double[] plane(double[] point) {
        return Arrays.copyOf(point, 2);
    }

    private static void assertAt(double epoch, String source, double[] from, String target, double[] to)
            throws Exception {
        MathTransform there = Trigpoint.transformAt(of(source), of(target), epoch);
        assertNear(source + " to " + target, of(target), to, apply(there, from), NEAR);
        assertNear("the inverse", of(source), from, apply(there.inverse(), to), NEAR);
        MathTransform back = Trigpoint.transformAt(of(target), of(source), epoch);
        assertNear(target + " to " + source, of(source), from, apply(back, to), NEAR);
    }

    @Test
    public void itrf2014ToEtrf2000() throws Exception {
        MathTransform transform = Trigpoint.transformAt(of(ITRF2014), of("9067"), 2024.6751);
        assertArrayEquals(at(44.99999415, 0.99999194), apply(transform, 45, 1), 0.5e-8);
        assertAt(2024.6751, ITRF2014_3D, at(45, 1, 100), "7931", at(44.999994146033664, 0.9999919382148519, 99.990231));
        double[] geocentric = at(4_516_973.99196, 78_843.43856, 4_487_418.65250);
        assertAt(2024.6751, ITRF2014_3D, at(45, 1, 100), "7930", geocentric);
    }

    /** By EPSG:8049, 8970 and 9991. WGS 84 (G2139) is ITRF2014 by a null transformation. */
    @Test
    public void otherPlatesAndFrames() throws Exception {
        for (String observed : List.of(ITRF2014_3D, "9754")) {
            assertAt(2025, observed, at(-35, 149, 600), "7843", at(-35.00000249036701, 148.99999897975994, 600.000871));
            assertAt(
                    2025, observed, at(40, -105, 1600), "6319", at(39.99999522670994, -104.9999845377679, 1600.854218));
        }
        assertAt(2025, ITRF2014_3D, at(10, 20, 0), "9989", at(9.999999966614432, 20.00000001191714, 0.004024));
    }

    @Test
    public void etrs89LeadsOnToTheNationalGridsAndHeights() throws Exception {
        Grids.require(KnownGrid.OSGM15_GB);
        for (String[] frame : new String[][] {{ITRF2014, ITRF2014_3D}, {"9755", "9754"}, {"9019", "9018"}}) {
            assertAt(2025, frame[0], plane(OBSERVED), "4258", plane(FIXED));
            assertAt(2025, frame[1], OBSERVED, "4937", FIXED);
            assertAt(2025, frame[0], plane(OBSERVED), "25831", transform("4258", "25831", plane(FIXED)));
            assertAt(2025, frame[0], plane(OBSERVED), "27700", transform("4258", "27700", plane(FIXED)));
            assertAt(2025, frame[1], OBSERVED, "7405", transform("4937", "7405", FIXED));
            assertAt(2025, frame[1], OBSERVED, "4258+5701", transform("4937", "4258+5701", FIXED));
            assertAt(2025, frame[0] + "+5701", OBSERVED, "4258+5701", at(FIXED[0], FIXED[1], OBSERVED[2]));
        }
        Explanation explanation = Trigpoint.explain(of(ITRF2014), of("27700"), 2025);
        assertTrue(explanation.toString(), explanation.toString().matches("(?s).*2025\\.0.*EPSG:8405.*OSTN15.*"));
        assertEquals(0.1, explanation.accuracy().orElseThrow(), 0);
    }

    @Test
    public void theSettingServesEveryRequest() throws Exception {
        for (String epoch : List.of("2025.0", "2025-01-01")) {
            setEpoch(epoch);
            assertNear(epoch, of("4937"), FIXED, transform(ITRF2014_3D, "4937", OBSERVED), NEAR);
        }
        MathTransform eastFirst = CRS.findMathTransform(of(ITRF2014, true), of("4258", true), true);
        assertNear("longitude first", of("4258", true), at(FIXED[1], FIXED[0]), apply(eastFirst, 1.3, 52.6), NEAR);

        setEpoch("2000");
        assertTrue(transform(ITRF2014, "4258", 52.6, 1.3)[0] > FIXED[0] + 3e-6);
        assertAt(2025, ITRF2014_3D, OBSERVED, "4937", FIXED);
    }

    @Test
    public void theEpochReachesACrsThatGeoToolsTakesApart() throws Exception {
        CoordinateReferenceSystem source = new DefaultCompoundCRS("timed", of(ITRF2014), DefaultTemporalCRS.JULIAN);
        CoordinateReferenceSystem target = new DefaultCompoundCRS("timed", of("4258"), DefaultTemporalCRS.JULIAN);
        double[] result = apply(Trigpoint.transformAt(source, target, 2025), 52.6, 1.3, 7);
        assertNear("with a time axis", of("4258"), at(FIXED[0], FIXED[1], 7), result, NEAR);
    }

    @Test
    public void noEpochIsInvented() throws Exception {
        for (String target : List.of("4258", "9067", "27700", "7844", "6318", "9990")) {
            for (List<String> pair : List.of(List.of(ITRF2014, target), List.of(target, ITRF2014))) {
                String message = assertThrows(
                                "" + pair, FactoryException.class, () -> between(pair.get(0), pair.get(1)))
                        .getMessage();
                assertTrue(message, message.contains("-Dtrigpoint.epoch"));
                List<String> warnings =
                        Trigpoint.explain(of(pair.get(0)), of(pair.get(1))).warnings();
                assertTrue(pair + " " + warnings, warnings.toString().contains("-Dtrigpoint.epoch"));
            }
        }
    }

    @Test
    public void aLenientRequestWithNoEpochTakesAnItrfForWgs84() throws Exception {
        double[] lenient = apply(CRS.findMathTransform(of(ITRF2014), of("27700"), true), 52.6, 1.3);
        assertArrayEquals(transform("4326", "27700", 52.6, 1.3), lenient, MILLIMETRE);
        assertTrue(Trigpoint.explain(of(ITRF2014), of("27700")).accuracy().orElseThrow() >= 1);
    }

    /** The two coincided in 2020. One of EPSG's operations by way of WGS 84 puts 1.5 m between them. */
    @Test
    public void aLenientRequestWithNoEpochTakesAtrf2014ForGda2020() throws Exception {
        double[] lenient = apply(CRS.findMathTransform(of("7844"), of("9309"), true), -33.8, 151);
        assertNear("Sydney", of("9309"), at(-33.8, 151), lenient, MILLIMETRE);
    }

    @Test
    public void plainWgs84HasNoEpoch() throws Exception {
        for (String other : List.of("27700", "4258", "7844", "6318", ITRF2014, "9755", "4230")) {
            double[] timeless = apply(CRS.findMathTransform(of("4326"), of(other), true), 52.6, 1.3);
            assertArrayEquals(other, timeless, apply(Trigpoint.transformAt(of("4326"), of(other), 2025), 52.6, 1.3), 0);
        }
    }

    @Test
    public void aNamedRealisationWithNoEpochStillReachesANationalGrid() throws Exception {
        assertArrayEquals(transform("4326", "27700", 52.6, 1.3), transform("9755", "27700", 52.6, 1.3), 0);
    }

    @Test
    public void aStoredTransformKeepsItsEpoch() throws Exception {
        setEpoch("2025");
        MathTransform transform = between(ITRF2014, "27700");
        String wkt = transform.toWKT();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(transform);
        }
        double[] expected = transform("4258", "27700", plane(FIXED));
        for (String later : List.of("", "2010")) {
            setEpoch(later);
            Object read = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            MathTransform parsed =
                    ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(wkt);
            for (MathTransform stored : List.of(transform, parsed, (MathTransform) read)) {
                assertArrayEquals(expected, apply(stored, 52.6, 1.3), NEAR);
            }
        }
    }

    @Test
    public void anImpossibleEpochIsRefused() throws Exception {
        for (double epoch : new double[] {25, 20_250_101, Double.NaN}) {
            assertThrows(IllegalArgumentException.class, () -> Trigpoint.transformAt(of(ITRF2014), of("4258"), epoch));
        }
        setEpoch("yesterday");
        String message = assertThrows(FactoryException.class, () -> between(ITRF2014, "4258"))
                .getMessage();
        assertTrue(message, message.contains("-Dtrigpoint.epoch") && message.contains("yesterday"));
    }
}
