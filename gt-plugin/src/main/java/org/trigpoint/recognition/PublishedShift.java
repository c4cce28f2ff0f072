package org.trigpoint.recognition;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One of EPSG's Helmert sets for a datum, which people paste into a TOWGS84 clause, and often garble on the way. */
final class PublishedShift {
    /** The fewest decimals that count as a rounding, and not as other values: translations, rotations, scale. */
    private static final int[] FEWEST_DECIMALS = {1, 1, 1, 2, 2, 2, 2};

    /** Values that were converted from another unit have no more than this that mean anything. */
    private static final int MOST_DECIMALS = 4;

    private static final double ARC_SECONDS_IN_A_MICRORADIAN = Math.toDegrees(1e-6) * 3600;

    private static final int SCALE = 6;

    /** A way to get values wrong. The first of each list is the right way. */
    private record Slip(String phrase, double factor, double factorOfYAndZ) {
        Slip(String phrase, double factor) {
            this(phrase, factor, factor);
        }
    }

    private static final List<Slip> SIGNS = List.of(
            new Slip("", 1),
            new Slip("the other convention's signs of rotation", -1),
            // GeoTools before 35.1 converts only the X rotation of a coordinate-frame set.
            new Slip("the signs that GeoTools prints", 1, -1));

    private static final List<Slip> ROTATION_UNITS =
            List.of(new Slip("", 1), new Slip("rotations in microradians", 1 / ARC_SECONDS_IN_A_MICRORADIAN));

    private static final List<Slip> SCALE_UNITS =
            List.of(new Slip("", 1), new Slip("the scale multiplied by 0.206265", ARC_SECONDS_IN_A_MICRORADIAN));

    /** In TOWGS84's order, units and position-vector signs. */
    private final double[] values;

    private final boolean coordinateFrame;

    private PublishedShift(double[] values, boolean coordinateFrame) {
        this.values = values;
        this.coordinateFrame = coordinateFrame;
    }

    /** Three or seven numbers, then "f" if EPSG gives them in the coordinate-frame convention. */
    static PublishedShift parse(String text) {
        String[] fields = text.split(" ", -1);
        double[] values = new double[FEWEST_DECIMALS.length];
        for (int k = 0; k < Math.min(values.length, fields.length); k++) {
            values[k] = Double.parseDouble(fields[k]);
        }
        return new PublishedShift(values, text.endsWith("f"));
    }

    /** What went wrong in copying this set, which may be nothing. Empty if the values are not a copy of it. */
    Optional<List<String>> slipsIn(double[] towgs84) {
        for (int k = 0; k < 3; k++) {
            if (!isRounded(k, values[k], towgs84[k])) {
                return Optional.empty();
            }
        }
        List<String> slips = new ArrayList<>();
        boolean copy = findRotationSlips(towgs84, slips) && findScaleSlip(towgs84[SCALE], slips);
        slips.removeIf(String::isEmpty);
        return copy ? Optional.of(slips) : Optional.empty();
    }

    private boolean findRotationSlips(double[] towgs84, List<String> slips) {
        for (Slip unit : ROTATION_UNITS) {
            for (Slip signs : SIGNS.subList(0, coordinateFrame ? 3 : 2)) {
                boolean fits = true;
                for (int k = 3; k < SCALE; k++) {
                    double sign = k == 3 ? signs.factor() : signs.factorOfYAndZ();
                    fits &= isRounded(k, values[k] * unit.factor() * sign, towgs84[k]);
                }
                if (fits) {
                    slips.addAll(List.of(unit.phrase(), signs.phrase()));
                    return true;
                }
            }
        }
        return false;
    }

    private boolean findScaleSlip(double scale, List<String> slips) {
        for (Slip unit : SCALE_UNITS) {
            if (isRounded(SCALE, values[SCALE] * unit.factor(), scale)) {
                return slips.add(unit.phrase());
            }
        }
        return isRounded(SCALE, values[SCALE], Math.rint((scale - 1) * 1e10) / 1e4)
                && slips.add("the scale as a factor");
    }

    private static boolean isRounded(int index, double published, double written) {
        if (!Double.isFinite(written)) {
            return false;
        }
        int shared = Math.min(MOST_DECIMALS, Math.min(decimals(published), decimals(written)));
        double halfUnit = 0.5 * Math.pow(10, -Math.max(shared, FEWEST_DECIMALS[index]));
        // The table's own rounding of converted rotations is the last term.
        return Math.abs(written - published) <= halfUnit + 3e-6;
    }

    private static int decimals(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().scale();
    }

    /** Whether it translates by more metres than lie between any two modern frames. */
    boolean isLarge() {
        return Math.sqrt(values[0] * values[0] + values[1] * values[1] + values[2] * values[2]) > 5;
    }
}
