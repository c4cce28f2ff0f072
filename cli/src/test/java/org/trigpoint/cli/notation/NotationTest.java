package org.trigpoint.cli.notation;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import org.trigpoint.cli.text.InputException;

public class NotationTest {
    @Test
    public void quickNumbersAgreeWithTheJdk() {
        Random random = new Random(5);
        Numbers numbers = Numbers.declared('.');
        for (int i = 0; i < 20_000; i++) {
            int decimals = random.nextInt(10);
            String text = BigDecimal.valueOf(random.nextLong() >> (1 + random.nextInt(63)), decimals)
                    .toPlainString();
            double value = Double.parseDouble(text);
            assertEquals(text, value, numbers.parse(text, true), 0);
            assertEquals(
                    new BigDecimal(value)
                            .setScale(decimals, RoundingMode.HALF_UP)
                            .toPlainString(),
                    Decimals.format(value, decimals, '.'));
        }
        assertEquals("0,0000", Decimals.format(-0.00001, 4, ','));
    }

    @Test
    public void whatIsNotANumberIsRefused() {
        for (String text : List.of(
                "",
                "-",
                ".",
                "1.2.3",
                "1,23.4",
                "12 34",
                "1d",
                "0x10",
                "Infinity",
                "(5)",
                "5-",
                "1²",
                "5 km",
                "1..2")) {
            assertThrows(text, InputException.class, () -> Numbers.declared('.').parse(text, true));
        }
        assertEquals(-5.5, Numbers.declared('.').parse(" −5.5 ", true), 0);
    }

    /** The example of NSGI's RDNAPTRANS 2018 document, section 2.1, whose forms agree to 0.01 m. */
    @Test
    public void everyNotationGivesTheSameAngle() {
        for (String text : List.of(
                "52° 5′ 29.870″ N",
                "52° 5′ 29,870″ NB",
                "52° 5.49783′ N",
                "52° 5,49783′ NB",
                "52,0916305° NB",
                "+52.0916305°",
                "N52°05'29.870\"",
                "52º5’29.870''n",
                "52d05m29.870s",
                "52d5'29.870\"N",
                "52:05:29.870",
                "52 05 29.870 N.B.")) {
            assertEquals(text, 52.0916305, Angles.parse(text, true), 1e-7);
        }
        assertEquals(5.1217059, Angles.parse("5° 7′ 18,141″ OL", false), 1e-7);
    }

    @Test
    public void southAndWestAreNegativeEvenWithinOneDegree() {
        for (String text : List.of("0°30'W", "-0° 30'", "0,5 WL", "W0.5", "−0.5")) {
            assertEquals(text, -0.5, Angles.parse(text, false), 0);
        }
        for (String text : List.of("0°30'0\"S", "0 30 0 S", "0d30m0S", "0:30:0s", "0,5° ZB")) {
            assertEquals(text, -0.5, Angles.parse(text, true), 0);
        }
    }

    @Test
    public void impossibleLatitudesAreRefused() {
        for (String text : List.of("91", "52°60'", "52°5'60\"", "52.5°30'", "-52°N", "52°E", "N52S", "52°29\"")) {
            assertThrows(text, InputException.class, () -> Angles.parse(text, true));
        }
    }

    @Test
    public void roundingCarriesIntoMinutesAndDegrees() {
        AngleFormat format = new AngleFormat(3, 3, '.', "°'\"", "", false);
        assertEquals("53°00'00.000\"N", format.format(52.99999999, true));
        assertEquals("0°00'00.000\"E", format.format(-1e-12, false));
        assertEquals("0°30'00.000\"W", format.format(-0.5, false));
    }

    @Test
    public void writtenAnglesReadBack() {
        Random random = new Random(7);
        for (int i = 0; i < 3000; i++) {
            double degrees = random.nextDouble(-180, 180);
            int parts = 1 + i % 3;
            AngleFormat format = new AngleFormat(parts, 9, ',', "°′″", i % 2 == 0 ? " " : "", i % 5 == 0);
            assertEquals(degrees, Angles.parse(format.format(degrees, false), false), 0.51e-9);
        }
    }

    private static double[] parse(LetteredGrid grid, String reference) {
        double[] point = new double[2];
        grid.parse(reference, point, 0, 1);
        return point;
    }

    @Test
    public void referencesNameTheSouthWestCornerOfTheirSquare() {
        assertArrayEquals(new double[] {0, 0}, parse(LetteredGrid.BRITISH, "SV 000 000"), 0);
        assertArrayEquals(new double[] {216_600, 771_200}, parse(LetteredGrid.BRITISH, "nn166712"), 0);
        assertArrayEquals(new double[] {460_000, 1_210_000}, parse(LetteredGrid.BRITISH, "HP61"), 0);
        assertArrayEquals(
                new double[] {651_409.804, 313_177.45}, parse(LetteredGrid.BRITISH, "TG 51409.804 13177.45"), 1e-9);
        assertArrayEquals(new double[] {80_300, 84_400}, parse(LetteredGrid.IRISH, "V 803 844"), 0);
        assertEquals("TG 514 131", LetteredGrid.BRITISH.format(651_499.9, 313_177.45, -2, " "));
        assertEquals("J3300074000", LetteredGrid.IRISH.format(332_999.9999, 374_000, 0, ""));
    }

    @Test
    public void malformedReferencesAreRefused() {
        for (String text : List.of("TG 5140 13177", "TG514091317", "TI 514 131", "AA 514 131", "O 159 346", "TG")) {
            assertThrows(text, InputException.class, () -> parse(LetteredGrid.BRITISH, text));
        }
        assertThrows(InputException.class, () -> LetteredGrid.BRITISH.format(-1, 5, 0, " "));
        assertThrows(InputException.class, () -> LetteredGrid.IRISH.format(5, 500_000, 0, " "));
    }

    @Test
    public void everySquareReadsBack() {
        for (int east = 12_345; east < 700_000; east += 100_000) {
            for (int north = 678; north < 1_300_000; north += 100_000) {
                String reference = LetteredGrid.BRITISH.format(east, north, 0, " ");
                assertArrayEquals(reference, new double[] {east, north}, parse(LetteredGrid.BRITISH, reference), 0);
            }
        }
    }
}
