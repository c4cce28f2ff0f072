package org.trigpoint.national;

import static org.trigpoint.geodesy.Helmert.arcSecondsOfMicroradians;

import java.math.BigDecimal;

/** One of EPSG's Helmert sets for a datum, which people paste into a TOWGS84 clause as a matter of course. */
final class PublishedShift {
    /** The fewest decimals that count as a rounding, and not as other values: translations, rotations, scale. */
    private static final int[] FEWEST_DECIMALS = {1, 1, 1, 2, 2, 2, 2};

    /** Rotations that were converted from microradians have no more than this that mean anything. */
    private static final int MOST_DECIMALS = 4;

    /** In TOWGS84's order, units and position-vector signs. */
    private final double[] values;

    private final boolean coordinateFrame;

    private PublishedShift(boolean coordinateFrame, double... values) {
        this.coordinateFrame = coordinateFrame;
        this.values = values;
    }

    static PublishedShift translation(double tx, double ty, double tz) {
        return new PublishedShift(false, tx, ty, tz, 0, 0, 0, 0);
    }

    static PublishedShift positionVector(double tx, double ty, double tz, double rx, double ry, double rz, double ppm) {
        return new PublishedShift(false, tx, ty, tz, rx, ry, rz, ppm);
    }

    static PublishedShift coordinateFrame(
            double tx, double ty, double tz, double rx, double ry, double rz, double ppm) {
        return new PublishedShift(true, tx, ty, tz, -rx, -ry, -rz, ppm);
    }

    /** The same set, whose rotations were given in microradians. */
    PublishedShift inMicroradians() {
        double[] converted = values.clone();
        for (int k = 3; k < 6; k++) {
            converted[k] = arcSecondsOfMicroradians(values[k]);
        }
        return new PublishedShift(coordinateFrame, converted);
    }

    /** GeoTools before 35.1 prints a coordinate-frame set with the signs of the Y and Z rotations unconverted. */
    boolean matches(double[] towgs84) {
        return matches(towgs84, 1) || (coordinateFrame && matches(towgs84, -1));
    }

    private boolean matches(double[] towgs84, int signOfYAndZRotations) {
        for (int k = 0; k < values.length; k++) {
            double published = k == 4 || k == 5 ? signOfYAndZRotations * values[k] : values[k];
            if (!Double.isFinite(towgs84[k])) {
                return false;
            }
            int shared = Math.min(MOST_DECIMALS, Math.min(decimals(published), decimals(towgs84[k])));
            double halfUnit = 0.5 * Math.pow(10, -Math.max(shared, FEWEST_DECIMALS[k]));
            if (Math.abs(towgs84[k] - published) > halfUnit * 1.000001) {
                return false;
            }
        }
        return true;
    }

    private static int decimals(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().scale();
    }
}
