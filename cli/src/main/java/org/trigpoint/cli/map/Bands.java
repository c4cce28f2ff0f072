package org.trigpoint.cli.map;

import java.awt.Color;
import java.math.BigDecimal;

/** Equal bands of distance from zero, with round limits, each darker than the one before. */
record Bands(BigDecimal step, int count) {
    private static final int MOST = 10;
    private static final Color[] RAMP = {
        new Color(0xFFF6C8), new Color(0xFBC462), new Color(0xEE7B38), new Color(0xBE2F3E), new Color(0x5A1650)
    };

    static Bands upTo(double metres) {
        for (BigDecimal decade = new BigDecimal("0.001"); ; decade = decade.movePointRight(1)) {
            for (int multiple : new int[] {1, 2, 5}) {
                BigDecimal step = decade.multiply(BigDecimal.valueOf(multiple));
                if (metres < step.doubleValue() * MOST) {
                    return new Bands(step, (int) (metres / step.doubleValue()) + 1);
                }
            }
        }
    }

    int of(double metres) {
        return Math.min((int) (metres / step.doubleValue()), count - 1);
    }

    String lowerLimit(int band) {
        return step.multiply(BigDecimal.valueOf(band)).toPlainString() + " m";
    }

    Color colour(int band) {
        double place = count == 1 ? 0 : (double) band / (count - 1) * (RAMP.length - 1);
        int below = Math.min((int) place, RAMP.length - 2);
        float[] mixed = RAMP[below].getRGBColorComponents(null);
        float[] above = RAMP[below + 1].getRGBColorComponents(null);
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] += (float) ((above[i] - mixed[i]) * (place - below));
        }
        return new Color(mixed[0], mixed[1], mixed[2]);
    }
}
