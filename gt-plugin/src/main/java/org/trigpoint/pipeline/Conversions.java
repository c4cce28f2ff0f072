package org.trigpoint.pipeline;

import static org.trigpoint.pipeline.Operator.Ordinates.GEOCENTRIC;
import static org.trigpoint.pipeline.Operator.Ordinates.OTHER_ANGLES;
import static org.trigpoint.pipeline.Operator.Ordinates.PROJECTED;
import static org.trigpoint.pipeline.Operator.Ordinates.RADIANS;
import static org.trigpoint.pipeline.Operator.Ordinates.SAME;
import static org.trigpoint.pipeline.Operator.Ordinates.UNTOUCHED;
import static org.trigpoint.text.syntax.Place.quote;

import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Geocentric;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.pipeline.Operator.Height;
import org.trigpoint.pipeline.Operator.Ordinates;
import org.trigpoint.text.syntax.RawText;

/** The operators that keep the datum: PROJ 5.2's manual, section 7.2, and those that came later. */
final class Conversions {
    /** In degrees, which also stand for radians. */
    private static final Map<String, Double> ANGLES = Map.of("rad", 1.0, "deg", 1.0, "grad", 0.9);

    private Conversions() {}

    static Operator axisswap(Settings step) throws FactoryException {
        String order = step.has("axis") ? orderOf(step.required("axis")) : step.required("order");
        String[] axes = order.split(",", -1);
        Affine swap = new Affine();
        int named = 0;
        for (int row = 0; row < axes.length && order.matches("-?[1-4](,-?[1-4]){1,3}"); row++) {
            int axis = Integer.parseInt(axes[row]);
            named |= 1 << (Math.abs(axis) - 1);
            if ((row == 3 || Math.abs(axis) == 4) && (row != 3 || axis != 4)) {
                throw step.error("the fourth axis is time, which cannot move, since a point has no such ordinate");
            }
            if (row < 3) {
                swap.with(row, row, 0).with(row, Math.abs(axis) - 1, Math.signum(axis));
            }
        }
        if (named != (1 << axes.length) - 1) {
            throw step.error(quote(order) + " is not an order of axes, such as 2,1 or 1,-2,3");
        }
        Ordinates ends = swap.height() == Height.UNUSED ? UNTOUCHED : SAME;
        return swap.between(ends, ends);
    }

    private static String orderOf(String directions) {
        return String.join(
                ",",
                directions
                        .chars()
                        .mapToObj(letter -> String.valueOf("dsw enu".indexOf(letter) - 3))
                        .toList());
    }

    static Operator unitconvert(Settings step) throws FactoryException {
        // The epoch is a decimal year, whichever unit a fourth ordinate would have had.
        for (String key : List.of("t_in", "t_out")) {
            step.choice(key, "decimalyear", "mjd", "gps_week", "yyyymmdd");
        }
        String in = step.text("xy_in").orElse("1");
        String out = step.text("xy_out").orElse("1");
        boolean angular = ANGLES.containsKey(in) || ANGLES.containsKey(out);
        double xy = size(step, in, angular) / size(step, out, angular);
        double z = size(step, step.text("z_in").orElse("1"), false)
                / size(step, step.text("z_out").orElse("1"), false);
        Ordinates plain = xy == 1 ? UNTOUCHED : SAME;
        return new Operator(
                angular ? angles(in) : plain,
                angular ? angles(out) : plain,
                Affine.scale(xy, z).steps(),
                step.has("z_in") || step.has("z_out") ? Height.MEANT : Height.UNUSED,
                true);
    }

    private static Ordinates angles(String unit) {
        return unit.equals("rad") ? RADIANS : unit.equals("1") ? SAME : OTHER_ANGLES;
    }

    /** In degrees or metres. A number is in radians or metres. */
    private static double size(Settings step, String unit, boolean angular) throws FactoryException {
        if (RawText.isNumber(unit)) {
            double size = Double.parseDouble(unit);
            if (!(size > 0 && Double.isFinite(size))) {
                throw step.error("the unit " + quote(unit) + " is not above 0");
            }
            return angular ? Math.toDegrees(size) : size;
        }
        if (angular != ANGLES.containsKey(unit)) {
            throw step.error(quote(unit) + " is not a unit of " + (angular ? "angle" : "length"));
        }
        return angular ? ANGLES.getOrDefault(unit, 1.0) : CrsSteps.metres(step, unit);
    }

    static Operator cart(Settings step) throws FactoryException {
        Mapping geocentric = new Geocentric(CrsSteps.ellipsoid(step));
        Formula checked = (p, i) -> {
            refuseBeyondAPole(p[i + 1]);
            geocentric.forward(p, i);
        };
        return new Operator(
                RADIANS, GEOCENTRIC, List.of(Step.opaque(Mapping.of(checked, geocentric::inverse))), Height.USED, true);
    }

    static void refuseBeyondAPole(double latitude) {
        if (Math.abs(latitude) > 90 + 1e-9) {
            throw Operator.refusal("The latitude " + latitude + " is beyond a pole");
        }
    }

    static Operator geoc(Settings step) throws FactoryException {
        double ratio = 1 - CrsSteps.ellipsoid(step).eccentricitySquared();
        return Operator.of(
                RADIANS, List.of(Step.smooth(Mapping.of(tangentTimes(ratio), tangentTimes(1 / ratio)))), Height.UNUSED);
    }

    private static Formula tangentTimes(double ratio) {
        return (p, i) -> {
            refuseBeyondAPole(p[i + 1]);
            double latitude = Math.toRadians(p[i + 1]);
            p[i + 1] = Math.toDegrees(Math.atan2(ratio * Math.sin(latitude), Math.cos(latitude)));
        };
    }

    /** From geocentric coordinates to east, north and up (Guidance Note 7-2, "Geocentric/topocentric conversions"). */
    static Operator topocentric(Settings step) throws FactoryException {
        Ellipsoid ellipsoid = CrsSteps.ellipsoid(step);
        boolean geocentric = step.has("X_0");
        double[] given = geocentric
                ? new double[] {step.number("X_0"), step.number("Y_0"), step.number("Z_0")}
                : new double[] {step.number("lon_0"), step.number("lat_0"), step.number("h_0", 0)};
        double[] other = given.clone();
        new Geocentric(ellipsoid).formula(geocentric).apply(other, 0);
        double[] origin = geocentric ? given : other;
        double lambda = Math.toRadians((geocentric ? other : given)[0]);
        double phi = Math.toRadians((geocentric ? other : given)[1]);
        double[][] rows = {
            {-Math.sin(lambda), Math.cos(lambda), 0},
            {-Math.sin(phi) * Math.cos(lambda), -Math.sin(phi) * Math.sin(lambda), Math.cos(phi)},
            {Math.cos(phi) * Math.cos(lambda), Math.cos(phi) * Math.sin(lambda), Math.sin(phi)}
        };
        Affine turn = new Affine();
        double[] offsets = new double[3];
        for (int k = 0; k < 9; k++) {
            turn.with(k / 3, k % 3, rows[k / 3][k % 3]);
            offsets[k / 3] -= rows[k / 3][k % 3] * origin[k % 3];
        }
        return turn.offset(offsets).between(GEOCENTRIC, PROJECTED);
    }

    /** It does the same in both directions. */
    static Operator set(Settings step, Clock clock) throws FactoryException {
        if (step.has("v_4")) {
            clock.set(step.number("v_4"));
        }
        double[] values = {
            step.number("v_1", Double.NaN), step.number("v_2", Double.NaN), step.number("v_3", Double.NaN)
        };
        boolean position = step.has("v_1") || step.has("v_2");
        if (!position && !step.has("v_3")) {
            return Operator.NOTHING;
        }
        Formula set = (p, i) -> {
            for (int k = 0; k < values.length; k++) {
                p[i + k] = Double.isNaN(values[k]) ? p[i + k] : values[k];
            }
        };
        return Operator.of(
                position ? SAME : UNTOUCHED,
                List.of(Step.opaque(Mapping.of(set, set))),
                step.has("v_3") ? Height.USED : Height.UNUSED);
    }
}
