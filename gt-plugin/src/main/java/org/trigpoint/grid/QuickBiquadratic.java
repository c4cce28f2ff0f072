package org.trigpoint.grid;

import static org.trigpoint.geodesy.Fused.fma;

import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Fused;
import org.trigpoint.geodesy.RunFormula;

/**
 * A biquadratic shift or its reverse, in one lattice in memory, for the points that lie among nine values and clear of
 * the seams. Another formula takes the rest.
 */
final class QuickBiquadratic extends RunFormula {
    private static final int MOST_STEPS = 5;

    /** In cells. Short of a half, so that rounding never gives a point two nearest nodes. */
    private static final double NEAREST = 0.5 - 1e-7;

    private final float[] values;
    private final double west;
    private final double south;
    private final double columnsPerUnit;
    private final double rowsPerUnit;
    private final int columns;
    private final int rows;
    private final double signedUnit;
    /** How many cells back a unit of shift puts the place to look, in the reverse. */
    private final double backColumns;

    private final double backRows;
    /** In cells from a node. */
    private final double clearColumns;

    private final double clearRows;
    /** In the values' unit. */
    private final double settled;

    private final boolean inverted;
    private final Formula rest;

    /**
     * @param seamMetres the width of this lattice's widest seam
     * @param settledMetres an estimate of the shift this near the last is final
     */
    QuickBiquadratic(Lattice lattice, double seamMetres, double settledMetres, boolean inverted, Formula rest) {
        this.inverted = inverted;
        this.rest = rest;
        values = lattice.grid.values();
        west = lattice.west;
        south = lattice.south;
        columnsPerUnit = lattice.columnsPerUnit;
        rowsPerUnit = lattice.rowsPerUnit;
        columns = lattice.grid.columns();
        rows = lattice.grid.rows();
        signedUnit = inverted ? -lattice.unit : lattice.unit;
        backColumns = signedUnit * columnsPerUnit;
        backRows = signedUnit * rowsPerUnit;
        double reach = seamMetres / 2 + settledMetres;
        clearColumns = 0.5 - reach / lattice.extent.metresPerUnitEast() * columnsPerUnit;
        clearRows = 0.5 - reach / lattice.extent.metresPerUnitNorth() * rowsPerUnit;
        settled = inverted ? settledMetres / lattice.metres(1, 1) : Double.POSITIVE_INFINITY;
    }

    @Override
    public void applyToRun(double[] p, int start, int end, int gap) {
        int i = start;
        while (i < end) {
            double column = (p[i] - west) * columnsPerUnit;
            double row = (p[gap + i] - south) * rowsPerUnit;
            int next = i;
            if (column > 0.5 && row > 0.5 && column < columns - 1.5 && row < rows - 1.5) {
                next = shiftRoundNode(p, i, end, gap, (int) (column + 0.5), (int) (row + 0.5));
            }
            if (next == i) {
                if (!Double.isNaN(column)) {
                    rest.applyAt(p, i, gap);
                }
                next++;
            }
            i = next;
        }
    }

    /**
     * Neighbouring vertices mostly share their nearest node, so each band's nine terms stay in local
     * variables. The reverse starts from the node's own shift. Returns the place of the first
     * point that it did not shift.
     */
    private int shiftRoundNode(double[] p, int start, int end, int gap, int c, int r) {
        int k = 2 * (r * columns + c);
        int below = k - 2 * columns;
        int above = k + 2 * columns;
        double e00 = values[below - 2], e10 = values[below], e20 = values[below + 2];
        double e01 = values[k - 2], e11 = values[k], e21 = values[k + 2];
        double e02 = values[above - 2], e12 = values[above], e22 = values[above + 2];
        double n00 = values[below - 1], n10 = values[below + 1], n20 = values[below + 3];
        double n01 = values[k - 1], n11 = values[k + 1], n21 = values[k + 3];
        double n02 = values[above - 1], n12 = values[above + 1], n22 = values[above + 3];
        // Each row's parabola in u, and then each of its terms' in v. The digits of x and y are powers of u and v.
        double eb0 = 0.5 * (e20 - e00), eb1 = 0.5 * (e21 - e01), eb2 = 0.5 * (e22 - e02);
        double nb0 = 0.5 * (n20 - n00), nb1 = 0.5 * (n21 - n01), nb2 = 0.5 * (n22 - n02);
        double ec0 = eb0 + (e00 - e10), ec1 = eb1 + (e01 - e11), ec2 = eb2 + (e02 - e12);
        double nc0 = nb0 + (n00 - n10), nc1 = nb1 + (n01 - n11), nc2 = nb2 + (n02 - n12);
        double x01 = 0.5 * (e12 - e10), x11 = 0.5 * (eb2 - eb0), x21 = 0.5 * (ec2 - ec0);
        double y01 = 0.5 * (n12 - n10), y11 = 0.5 * (nb2 - nb0), y21 = 0.5 * (nc2 - nc0);
        double x02 = x01 + (e10 - e11), x12 = x11 + (eb0 - eb1), x22 = x21 + (ec0 - ec1);
        double y02 = y01 + (n10 - n11), y12 = y11 + (nb0 - nb1), y22 = y21 + (nc0 - nc1);
        double offColumn = -fma(west, columnsPerUnit, c), offRow = -fma(south, rowsPerUnit, r);
        // In cells, of the place to look by the node's own shift.
        double firstU = inverted ? e11 * backColumns : 0, firstV = inverted ? n11 * backRows : 0;
        // If the shift changes little round the node, one step settles every point.
        double change = change(eb1, ec1, x01, x11, x21, x02, x12, x22) + change(nb1, nc1, y01, y11, y21, y02, y12, y22);
        int i = start;
        if (change < settled) {
            double halfU = Math.min(clearColumns, NEAREST - Math.abs(firstU)),
                    halfV = Math.min(clearRows, NEAREST - Math.abs(firstV));
            offColumn += firstU;
            offRow += firstV;
            for (; i < end; i++) {
                double u = fma(p[i], columnsPerUnit, offColumn);
                double v = fma(p[gap + i], rowsPerUnit, offRow);
                if (!(Math.abs(u) < halfU && Math.abs(v) < halfV)) {
                    break;
                }
                p[i] = fma(signedUnit, surface(e11, eb1, ec1, x01, x11, x21, x02, x12, x22, u, v), p[i]);
                p[gap + i] = fma(signedUnit, surface(n11, nb1, nc1, y01, y11, y21, y02, y12, y22, u, v), p[gap + i]);
            }
            return i;
        }
        double east = e11;
        double north = n11;
        int step = 0;
        while (i < end) {
            double shiftedU = fma(p[i], columnsPerUnit, offColumn);
            double shiftedV = fma(p[gap + i], rowsPerUnit, offRow);
            double u = fma(east, backColumns, shiftedU);
            double v = fma(north, backRows, shiftedV);
            if (!(Math.abs(u) < clearColumns && Math.abs(v) < clearRows)
                    || !(Math.abs(shiftedU) < NEAREST && Math.abs(shiftedV) < NEAREST)) {
                break;
            }
            double nextEast = surface(e11, eb1, ec1, x01, x11, x21, x02, x12, x22, u, v);
            double nextNorth = surface(n11, nb1, nc1, y01, y11, y21, y02, y12, y22, u, v);
            if (Math.abs(nextEast - east) + Math.abs(nextNorth - north) < settled) {
                p[i] = fma(signedUnit, nextEast, p[i]);
                p[gap + i] = fma(signedUnit, nextNorth, p[gap + i]);
                i++;
                east = e11;
                north = n11;
                step = 0;
            } else if (++step < MOST_STEPS) {
                east = nextEast;
                north = nextNorth;
            } else {
                break;
            }
        }
        return i;
    }

    /** The most by which a surface with these terms differs from its value at the node, within half a cell of it. */
    private static double change(double b, double c, double d, double e, double f, double g, double h, double k) {
        return 0.5 * (Math.abs(b) + Math.abs(d))
                + 0.25 * (Math.abs(c) + Math.abs(e) + Math.abs(g))
                + 0.125 * (Math.abs(f) + Math.abs(h) + Math.abs(k));
    }

    private static double surface(
            double a,
            double b,
            double c,
            double d,
            double e,
            double f,
            double g,
            double h,
            double k,
            double u,
            double v) {
        return Fused.IN_HARDWARE
                ? Math.fma(
                        Math.fma(Math.fma(Math.fma(k, u, h), u, g), v, Math.fma(Math.fma(f, u, e), u, d)),
                        v,
                        Math.fma(Math.fma(c, u, b), u, a))
                : (((k * u + h) * u + g) * v + ((f * u + e) * u + d)) * v + ((c * u + b) * u + a);
    }
}
