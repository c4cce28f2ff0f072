package org.trigpoint.grid;

import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.BoundedMapping.Weighing;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Degrees;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.RunFormula;

/**
 * A geocentric translation, interpolated bilinearly at the point's position on the target datum (EPSG method 1087;
 * IGN's NT/G 88). Both ends are longitude and latitude. Beyond the edge, the translation at the edge holds.
 *
 * <p>The point lies on the source ellipsoid in both directions, so the inverse is exact. Rather than go to X, Y and Z
 * and back, the move is resolved along the point's own east, north and up, to the second order. That leaves a few
 * micrometres of a 500 m move.
 */
final class GeocentricGrid implements BoundedMapping {
    /** In degrees, about 2 cm. The next estimate would differ by this times the gradient: 0.02 mm at the steepest. */
    private static final double SETTLED = 2e-7;

    private static final int MOST_STEPS = 5;

    /** No point moves so far. */
    private static final double LARGEST_SHIFT_METRES = 2000;

    /** In radians: for a larger turn about the axis, which happens only near a pole, the series will not do. */
    private static final double SMALL_TURN = 0.01;

    private final Lattice lattice;
    private final Extent extent;
    private final Extent wellInside;
    private final Ellipsoid source;
    private final Ellipsoid target;
    private final double marginMetres;
    private final RunFormula quickForward;
    private final RunFormula quickBack;

    GeocentricGrid(Grid grid, Ellipsoid source, Ellipsoid target, double marginMetres) {
        extent = Extent.of(grid.box(), true);
        wellInside = extent.with(extent.grownBy(-LARGEST_SHIFT_METRES));
        lattice = new Lattice(grid, extent, 1, false);
        this.source = source;
        this.target = target;
        this.marginMetres = Math.max(marginMetres, Extent.EDGE_METRES);
        quickForward = new QuickGeocentric(lattice, false, this::forward);
        quickBack = new QuickGeocentric(lattice, true, this::inverse);
    }

    @Override
    public void forward(double[] p, int i) {
        move(p, i, source, target, 1);
    }

    @Override
    public void inverse(double[] p, int i) {
        move(p, i, target, source, -1);
    }

    /** Forwards, the steps find where to read the grid. Backwards, they find the height to start from. */
    private void move(double[] p, int i, Ellipsoid from, Ellipsoid to, int sign) {
        double longitude = extent.wrap(p[i]);
        double latitude = p[i + 1];
        double sinLongitude = Degrees.sin(longitude);
        double cosLongitude = Degrees.cos(longitude);
        double sin = Degrees.sin(latitude);
        double cos = Math.abs(Degrees.cos(latitude));
        double e2 = to.eccentricitySquared();
        double nuFrom = from.primeVerticalRadius(sin);
        double nu = to.primeVerticalRadius(sin);
        double w2 = 1 / (1 - e2 * sin * sin);
        double rho = nu * (1 - e2) * w2;
        double polarGap = nuFrom * (1 - from.eccentricitySquared()) - nu * (1 - e2);
        Grid grid = lattice.grid;
        double outwards = 0;
        double eastwards = 0;
        double alongAxis = 0;
        double height = 0;
        double east = 0;
        double north = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            if (sign > 0 || step == 0) {
                double column = lattice.column(longitude + east);
                double row = lattice.row(latitude + north);
                int c = Math.min((int) column, grid.columns() - 2);
                int r = Math.min((int) row, grid.rows() - 2);
                double tx = sign * grid.bilinear(c, r, 0, column - c, row - r);
                double ty = sign * grid.bilinear(c, r, 1, column - c, row - r);
                alongAxis = sign * grid.bilinear(c, r, 2, column - c, row - r);
                outwards = tx * cosLongitude + ty * sinLongitude;
                eastwards = ty * cosLongitude - tx * sinLongitude;
            }
            double fromAxis = (nuFrom + height) * cos + outwards;
            double turn = eastwards / fromAxis;
            boolean small = Math.abs(turn) < SMALL_TURN && fromAxis > 0;
            // From the point of the same latitude on the other ellipsoid, in the new meridian's plane.
            double out = (small ? fromAxis + eastwards * turn / 2 : Math.hypot(fromAxis, eastwards)) - nu * cos;
            double axial = (polarGap + height) * sin + alongAxis;
            double along = axial * cos - out * sin;
            double up = out * cos + axial * sin;
            double arc = along / (rho + up);
            double lastEast = east;
            double lastNorth = north;
            east = Math.toDegrees(small ? turn - turn * turn * turn * (1.0 / 3) : Math.atan2(eastwards, fromAxis));
            north = Math.toDegrees(arc - 1.5 * e2 * sin * cos * w2 * arc * arc);
            if (step > 0 && !(Math.abs(east - lastEast) + Math.abs(north - lastNorth) >= SETTLED)) {
                break;
            }
            height -= sign > 0 ? 0 : up + along * arc / 2;
        }
        p[i] += east;
        p[i + 1] += north;
    }

    @Override
    public double weight(double[] p, int i) {
        double x = p[i];
        double y = p[i + 1];
        if (wellInside.box().contains(extent.wrap(x), y)) {
            return 1;
        }
        if (!(metresOutside(p, i) < marginMetres + LARGEST_SHIFT_METRES)) {
            return 0;
        }
        forward(p, i);
        double weight = BoundedMapping.fade(metresOutside(p, i) / marginMetres);
        p[i] = x;
        p[i + 1] = y;
        return weight;
    }

    @Override
    public Cover cover(Region box) {
        return wellInside.cover(box, 0) == Cover.ALL
                ? Cover.ALL
                : Cover.PART.and(extent.cover(box, marginMetres + LARGEST_SHIFT_METRES));
    }

    @Override
    public Weighing weighing(boolean inverted) {
        return extent.weighing(inverted ? quickBack : quickForward, inverted, marginMetres);
    }

    private double metresOutside(double[] p, int i) {
        return extent.metresOutside(extent.wrap(p[i]), p[i + 1]);
    }

    @Override
    public Mapping inside() {
        return Mapping.of(new Within(false), new Within(true));
    }

    /** Declines a point whose position on the target datum is outside. */
    private final class Within extends RunFormula {
        private final boolean inverted;

        Within(boolean inverted) {
            this.inverted = inverted;
        }

        @Override
        public void applyToRun(double[] p, int start, int end, int gap) {
            if (!inverted) {
                quickForward.applyToRun(p, start, end, gap);
            }
            for (int i = start; i < end; i++) {
                if (!extent.box().contains(p[i], p[gap + i])
                        && extent.metresOutside(extent.wrap(p[i]), p[gap + i]) != 0) {
                    p[i] = Double.NaN;
                }
            }
            if (inverted) {
                quickBack.applyToRun(p, start, end, gap);
            }
        }
    }
}
