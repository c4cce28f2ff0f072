package org.trigpoint.cli.map;

import java.awt.Color;
import java.math.BigDecimal;

/** Equal bands of metres, with round limits, each darker than the one before. The lowest starts at {@code first} steps. */
record Bands(BigDecimal step, long first, int count) {
    private static final int MOST = 10;
    private static final Color[] RAMP = {
        new Color(0xFFF6C8), new Color(0xFBC462), new Color(0xEE7B38), new Color(0xBE2F3E), new Color(0x5A1650)
    };

    static Bands between(double least, double most) {
        for (BigDecimal decade = new BigDecimal("0.001"); ; decade = decade.movePointRight(1)) {
            for (int multiple : new int[] {1, 2, 5}) {
                BigDecimal step = decade.multiply(BigDecimal.valueOf(multiple));
                long first = (long) Math.floor(least / step.doubleValue());
                long count = (long) Math.floor(most / step.doubleValue()) - first + 1;
                if (count <= MOST) {
                    return new Bands(step, first, (int) count);
                }
            }
        }
    }

    int of(double metres) {
        return (int) (Math.floor(metres / step.doubleValue()) - first);
    }

    String lowerLimit(int band) {
        return step.multiply(BigDecimal.valueOf(first + band)).toPlainString() + " m";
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
