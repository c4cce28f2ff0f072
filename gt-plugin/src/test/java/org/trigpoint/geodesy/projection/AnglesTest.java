package org.trigpoint.geodesy.projection;

import static org.junit.Assert.assertEquals;

import java.util.Random;
import org.junit.Test;

public class AnglesTest {
    @Test
    public void arctangentAgreesWithTheJdk() {
        Random random = new Random(1);
        for (int i = 0; i < 200_000; i++) {
            double y = random.nextGaussian();
            double x = random.nextGaussian();
            assertEquals(Math.atan2(y, x), Angles.atan2(y, x), 1e-15);
        }
    }

    @Test
    public void arctangentAgreesWithTheJdkOnSpecialValues() {
        double[] values = {0, -0.0, 1, -1, Double.MIN_VALUE, -Double.MAX_VALUE, Double.NEGATIVE_INFINITY, Double.NaN};
        for (double y : values) {
            for (double x : values) {
                assertEquals(y + ", " + x, Math.atan2(y, x), Angles.atan2(y, x), 1e-15);
            }
        }
    }
}
