package org.trigpoint.pipeline;

import static org.trigpoint.pipeline.Operator.Ordinates.GEOCENTRIC;
import static org.trigpoint.pipeline.Operator.Ordinates.PROJECTED;
import static org.trigpoint.pipeline.Operator.Ordinates.RADIANS;
import static org.trigpoint.pipeline.Operator.Ordinates.SAME;

import java.util.Arrays;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.HeightOffset;
import org.trigpoint.geodesy.Helmert;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.pipeline.Operator.Height;

/** The operators that change the datum by a formula: PROJ 5.2's manual, section 7.3, and those that came later. */
final class Transformations {
    private static final List<String> HELMERT = List.of("x", "y", "z", "rx", "ry", "rz", "s", "theta");

    private Transformations() {}

    /** The way back is PROJ's, by the transposed matrix, which for large rotations is a centimetre from the inverse. */
    static Operator helmert(Settings step, Clock clock, double... pivot) throws FactoryException {
        boolean moves = false;
        for (String key : HELMERT) {
            moves |= step.number("d" + key, 0) != 0;
        }
        step.number("t_epoch", 0);
        step.number("t_obs", 0);
        double years = moves ? clock.epoch(step) - step.number("t_epoch") : 0;
        boolean planar = step.has("theta");
        double[] v = new double[HELMERT.size()];
        for (int k = 0; k < v.length; k++) {
            String key = HELMERT.get(k);
            v[k] = step.number(key, planar && key.equals("s") ? 1 : 0) + years * step.number("d" + key, 0);
        }
        double scale = planar ? v[6] : 1 + v[6] * 1e-6;
        if (!(scale > 0)) {
            throw step.error("+s leaves no scale above 0");
        }
        if (planar) {
            if (v[2] != 0
                    || v[3] != 0
                    || v[4] != 0
                    || v[5] != 0
                    || step.required("proj").equals("molobadekas")) {
                throw step.error("+theta is for a plane, and cannot be combined with +z, +rx, +ry, +rz or a pivot");
            }
            step.text("convention");
            return inThePlane(v[0], v[1], scale, radians(v[7]));
        }
        double[] rotation = rotation(step, v[3], v[4], v[5]);
        double[] moved = {v[0] + pivot[0], v[1] + pivot[1], v[2] + pivot[2]};
        Mapping mapping = Mapping.of(
                turning(pivot, rotation, scale, moved), turning(moved, transposed(rotation), 1 / scale, pivot));
        return Operator.of(GEOCENTRIC, List.of(Step.opaque(mapping)), Height.USED);
    }

    private static Operator inThePlane(double x, double y, double scale, double theta) {
        return Affine.scale(scale * Math.cos(theta), 1)
                .with(0, 1, scale * Math.sin(theta))
                .with(1, 0, -scale * Math.sin(theta))
                .offset(x, y)
                .between(PROJECTED, PROJECTED);
    }

    /** By rows. */
    private static double[] rotation(Settings step, double rx, double ry, double rz) throws FactoryException {
        if ((rx != 0 || ry != 0 || rz != 0) && !step.has("convention")) {
            throw step.error("a rotation needs +convention=position_vector or +convention=coordinate_frame");
        }
        Helmert frame = step.flag("exact")
                ? Helmert.rigorousCoordinateFrame(0, 0, 0, rx, ry, rz, 0)
                : Helmert.coordinateFrame(0, 0, 0, rx, ry, rz, 0);
        double[] columns = {1, 0, 0, 0, 1, 0, 0, 0, 1};
        frame.geocentric().formula(false).applyToEach(columns);
        boolean vector =
                step.choice("convention", "position_vector", "coordinate_frame").startsWith("position");
        return vector ? columns : transposed(columns);
    }

    private static double[] transposed(double[] matrix) {
        double[] other = new double[9];
        Arrays.setAll(other, k -> matrix[k % 3 * 3 + k / 3]);
        return other;
    }

    private static Formula turning(double[] from, double[] m, double scale, double[] to) {
        return (p, i) -> {
            double x = p[i] - from[0];
            double y = p[i + 1] - from[1];
            double z = p[i + 2] - from[2];
            for (int row = 0; row < 3; row++) {
                p[i + row] = to[row] + scale * (m[3 * row] * x + m[3 * row + 1] * y + m[3 * row + 2] * z);
            }
        };
    }

    /** Guidance Note 7-2, "Abridged Molodensky transformation", and Deakin (2004). The way back takes the shift off. */
    static Operator molodensky(Settings step) throws FactoryException {
        Molodensky shift = new Molodensky(
                CrsSteps.ellipsoid(step),
                step.number("dx"),
                step.number("dy"),
                step.number("dz"),
                step.number("da"),
                step.number("df"),
                step.flag("abridged"));
        Mapping mapping = Mapping.of((p, i) -> shift.add(p, i, 1), (p, i) -> shift.add(p, i, -1));
        return Operator.of(RADIANS, List.of(Step.opaque(mapping)), Height.USED);
    }

    private record Molodensky(
            Ellipsoid ellipsoid, double dx, double dy, double dz, double da, double df, boolean abridged) {
        void add(double[] p, int i, int sign) {
            double lambda = Math.toRadians(p[i]);
            double sin = Math.sin(Math.toRadians(p[i + 1]));
            double cos = Math.cos(Math.toRadians(p[i + 1]));
            double a = ellipsoid.semiMajor();
            double ratio = 1 - ellipsoid.flattening();
            double nu = ellipsoid.primeVerticalRadius(sin);
            double rho = ellipsoid.meridianRadius(sin);
            double outwards = dx * Math.cos(lambda) + dy * Math.sin(lambda);
            double east = dy * Math.cos(lambda) - dx * Math.sin(lambda);
            double north = dz * cos - outwards * sin;
            double up = outwards * cos + dz * sin;
            double height = abridged ? 0 : p[i + 2];
            if (abridged) {
                double bulge = a * df + ellipsoid.flattening() * da;
                north += 2 * bulge * sin * cos;
                up += bulge * sin * sin - da;
            } else {
                north += sin * cos * (nu * ellipsoid.eccentricitySquared() * da / a + df * (rho / ratio + nu * ratio));
                up += nu * ratio * df * sin * sin - da * a / nu;
            }
            p[i] += sign * Math.toDegrees(east / ((nu + height) * cos));
            p[i + 1] += sign * Math.toDegrees(north / (rho + height));
            p[i + 2] += sign * up;
        }
    }

    static Operator affine(Settings step) throws FactoryException {
        Affine affine = new Affine().offset(step.number("xoff", 0), step.number("yoff", 0), step.number("zoff", 0));
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                affine.with(row, column, step.number("s" + (row + 1) + (column + 1), row == column ? 1 : 0));
            }
        }
        return affine.between(SAME, SAME);
    }

    static Operator geogoffset(Settings step) throws FactoryException {
        return new Affine()
                .offset(step.number("dlon", 0) / 3600, step.number("dlat", 0) / 3600, step.number("dh", 0))
                .between(RADIANS, RADIANS);
    }

    static Operator vertoffset(Settings step) throws FactoryException {
        Mapping offset = HeightOffset.sloping(
                step.number("lon_0", 0),
                step.number("lat_0", 0),
                step.number("dh", 0),
                radians(step.number("slope_lon", 0)),
                radians(step.number("slope_lat", 0)));
        return Operator.of(RADIANS, List.of(Step.exact(offset)), Height.MEANT);
    }

    private static double radians(double arcSeconds) {
        return Math.toRadians(arcSeconds / 3600);
    }
}
