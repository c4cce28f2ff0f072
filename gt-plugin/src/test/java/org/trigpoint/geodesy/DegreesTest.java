package org.trigpoint.geodesy;

import static org.junit.Assert.assertEquals;

import java.util.Random;
import org.junit.Test;

public class DegreesTest {
    @Test
    public void agreesWithTheLibrary() {
        Random random = new Random(1);
        for (int k = 0; k < 100_000; k++) {
            double degrees = random.nextDouble(-540, 540);
            // Within an eighth of a turn, rounding to radians costs the library less than a bit.
            double rest = Math.IEEEremainder(degrees, 90);
            int quarter = Math.floorMod(Math.round((degrees - rest) / 90), 4);
            double sin = StrictMath.sin(Math.toRadians(rest));
            double cos = StrictMath.cos(Math.toRadians(rest));
            double[] round = {sin, cos, -sin, -cos};
            assertEquals("sin " + degrees, round[quarter], Degrees.sin(degrees), 5e-16);
            assertEquals("cos " + degrees, round[(quarter + 1) % 4], Degrees.cos(degrees), 5e-16);
        }
    }

    @Test
    public void rightAnglesAreExactAndNaNStays() {
        assertEquals(1, Degrees.sin(90), 0);
        assertEquals(0, Degrees.cos(-90), 0);
        assertEquals(-1, Degrees.cos(180), 0);
        assertEquals(Double.NaN, Degrees.sin(Double.NaN), 0);
    }
}
