package org.trigpoint.grid;

import static org.trigpoint.geodesy.Fused.fma;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Budget;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.RunFormula;

/**
 * A {@link GeocentricGrid}'s move with no trigonometry. Within one cell, the bilinear translation resolved to east and
 * north is a biquadratic to a few micrometres. So each cell has its own, and nothing is smoothed from one to the next.
 */
final class QuickGeocentric extends RunFormula implements Budget.Cache {
    /** Cells go on this far beyond the edge, for the fade. */
    private static final int RIM = 8;

    private static final int MOST_CELLS = 200_000;
    private static final double TOLERANCE = 4e-6 / Region.METRES_PER_DEGREE;

    /** In cells from the middle: where the surfaces are sampled, and where they are checked. */
    private static final double SAMPLED = 0.45;

    private static final double CHECKED = 0.25;

    /** For the east and then for the north, the term in u^i v^j is at 3 j + i. */
    private static final int TERMS = 18;

    private static final double[] UNFIT = {};
    private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(double[][].class);

    private final Lattice lattice;
    private final Formula exact;
    private final int columns;
    private final int rows;

    /** The grid is read at the result on the way forward, and at the point itself on the way back: 1 or 0. */
    private final double ahead;

    private final Budget.Account account = Budget.TILES.open(this);

    /** Threads race to fill it with equal surfaces. */
    private double @Nullable [][] cells;

    QuickGeocentric(Lattice lattice, boolean inverted, Formula exact) {
        this.lattice = lattice;
        this.exact = exact;
        boolean fits = (long) lattice.grid.columns() * lattice.grid.rows() < MOST_CELLS;
        columns = fits ? lattice.grid.columns() + 2 * RIM : 0;
        rows = fits ? lattice.grid.rows() + 2 * RIM : 0;
        ahead = inverted ? 0 : 1;
    }

    @Override
    public void applyToRun(double[] p, int start, int end, int gap) {
        int i = start;
        while (i < end) {
            double column = column(p[i]);
            double row = row(p[gap + i]);
            double[] cell = cell(column, row);
            int next = moveInCell(cell, column, row, p, i, end, gap);
            if (next == i && cell.length > 0) {
                // The result is in another cell than the point.
                column = column(p[i] + cell[0]);
                row = row(p[gap + i] + cell[TERMS / 2]);
                next = moveInCell(cell(column, row), column, row, p, i, i + 1, gap);
            }
            if (next == i && !Double.isNaN(p[i])) {
                exact.applyAt(p, i, gap);
            }
            i = Math.max(next, i + 1);
        }
    }

    private double column(double x) {
        return (x - lattice.west) * lattice.columnsPerUnit + RIM;
    }

    private double row(double y) {
        return (y - lattice.south) * lattice.rowsPerUnit + RIM;
    }

    /** Moves a point, and those after it that are well in the same cell. Returns the place of the first that it left. */
    private int moveInCell(double[] s, double column, double row, double[] p, int start, int end, int gap) {
        if (s.length == 0) {
            return start;
        }
        double middleColumn = (int) column + 0.5;
        double middleRow = (int) row + 0.5;
        double aheadColumns = ahead * lattice.columnsPerUnit;
        double aheadRows = ahead * lattice.rowsPerUnit;
        int i = start;
        do {
            double u = column(p[i]) - middleColumn;
            double v = row(p[gap + i]) - middleRow;
            double east = value(s, 0, u, v);
            double north = value(s, TERMS / 2, u, v);
            if (!(Math.abs(fma(east, aheadColumns, u)) <= 0.5 && Math.abs(fma(north, aheadRows, v)) <= 0.5)
                    || (i > start && !(Math.abs(u) < 0.5 && Math.abs(v) < 0.5))) {
                break;
            }
            p[i] += east;
            p[gap + i] += north;
            i++;
        } while (i < end);
        return i;
    }

    private static double value(double[] s, int k, double u, double v) {
        return fma(
                fma(fma(fma(s[k + 8], u, s[k + 7]), u, s[k + 6]), v, fma(fma(s[k + 5], u, s[k + 4]), u, s[k + 3])),
                v,
                fma(fma(s[k + 2], u, s[k + 1]), u, s[k]));
    }

    private double[] cell(double column, double row) {
        if (!(column >= 0 && row >= 0 && column < columns && row < rows)) {
            return UNFIT;
        }
        double[][] known = cells;
        if (known == null) {
            known = new double[columns * rows][];
            cells = known;
            account.charge((long) known.length * Integer.BYTES);
        }
        int slot = ((int) row) * columns + (int) column;
        double[] cell = (double[]) SLOT.getAcquire(known, slot);
        if (cell == null) {
            cell = fit((int) column + 0.5, (int) row + 0.5);
            SLOT.setRelease(known, slot, cell);
            account.charge(16 + TERMS * Double.BYTES);
        }
        return cell;
    }

    private double[] fit(double middleColumn, double middleRow) {
        // The samples are set back by the shift, so that the grid is read within the cell.
        double[] middle = shiftAt(middleColumn, middleRow);
        double backU = -ahead * middle[0] * lattice.columnsPerUnit;
        double backV = -ahead * middle[1] * lattice.rowsPerUnit;
        double[] s = new double[TERMS];
        for (int k = 0; k < TERMS / 2; k++) {
            int row = k / 3;
            double[] shift =
                    shiftAt(middleColumn + backU + SAMPLED * (k % 3 - 1), middleRow + backV + SAMPLED * (row - 1));
            s[k] = shift[0];
            s[k + TERMS / 2] = shift[1];
        }
        for (int k = 0; k < TERMS; k += 3) {
            toParabola(s, k, 1, backU);
        }
        for (int k = 0; k < 3; k++) {
            toParabola(s, k, 3, backV);
            toParabola(s, k + TERMS / 2, 3, backV);
        }
        for (double step : new double[] {CHECKED, -CHECKED}) {
            double u = backU + CHECKED;
            double v = backV + step;
            double[] shift = shiftAt(middleColumn + u, middleRow + v);
            if (!(Math.abs(value(s, 0, u, v) - shift[0]) + Math.abs(value(s, TERMS / 2, u, v) - shift[1])
                    < TOLERANCE)) {
                return UNFIT;
            }
        }
        return s;
    }

    private double[] shiftAt(double column, double row) {
        double x = lattice.west + (column - RIM) / lattice.columnsPerUnit;
        double y = lattice.south + (row - RIM) / lattice.rowsPerUnit;
        double[] p = {x, y, Double.NaN};
        exact.apply(p, 0);
        return new double[] {p[0] - x, p[1] - y};
    }

    /** Turns three values round a centre into the terms of the parabola through them. */
    private static void toParabola(double[] s, int k, int step, double centre) {
        double at = s[k + step];
        double slope = (s[k + 2 * step] - s[k]) / (2 * SAMPLED);
        double bend = (s[k + 2 * step] + s[k] - 2 * at) / (2 * SAMPLED * SAMPLED);
        s[k] = at - centre * (slope - centre * bend);
        s[k + step] = slope - 2 * centre * bend;
        s[k + 2 * step] = bend;
    }

    @Override
    public void empty() {
        cells = null;
    }
}
