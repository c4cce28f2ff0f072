package org.trigpoint.grid;

import static org.trigpoint.geodesy.Fused.fma;

import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Fused;
import org.trigpoint.geodesy.RunFormula;

/** A bilinear shift or its reverse for the points well inside one lattice in memory, with another formula for the rest. */
final class QuickShift extends RunFormula {
    /** A second estimate of the shift this near the first is final. The next would be 0.02 mm from it at the steepest. */
    private static final double SETTLED_METRES = 0.005;

    /** The most that the reverse may leave undone within a cell. */
    private static final double LEFT_UNDONE_METRES = 1e-5;

    /** In cells. It keeps rounding from giving a point to two of them. */
    private static final double EDGE = 1e-7;

    private final Grid grid;
    private final float[] values;
    private final double originX;
    private final double originY;
    private final double columnsPerUnit;
    private final double rowsPerUnit;
    private final double columnSpacing;
    private final double rowSpacing;
    private final double lastColumn;
    private final double lastRow;

    /** In cells: points further from the middle belong to another turn. */
    private final double halfTurn;

    private final int rowLength;
    private final double unit;
    private final double typicalEast;
    private final double typicalNorth;
    private final double settled;
    private final double leftUndone;
    private final double strayPerUnit;
    private final boolean inverted;
    private final Formula careful;

    QuickShift(Lattice lattice, boolean inverted, Formula careful) {
        this.inverted = inverted;
        this.careful = careful;
        grid = lattice.grid;
        values = grid.values();
        columnsPerUnit = lattice.columnsPerUnit;
        rowsPerUnit = lattice.rowsPerUnit;
        columnSpacing = grid.columnSpacing();
        rowSpacing = grid.rowSpacing();
        lastColumn = grid.columns() - 1;
        lastRow = grid.rows() - 1;
        halfTurn = lattice.extent.turn() > 0 ? 179 * columnsPerUnit - 2 : Integer.MAX_VALUE;
        rowLength = grid.columns() * 2;
        unit = lattice.unit;
        settled = SETTLED_METRES / lattice.extent.metresPerUnitNorth();
        leftUndone = LEFT_UNDONE_METRES / lattice.extent.metresPerUnitNorth();
        strayPerUnit = 0.5 * Math.max(columnsPerUnit, rowsPerUnit);
        typicalEast = typical(0);
        typicalNorth = typical(1);
        originX = lattice.west + (inverted ? typicalEast : 0);
        originY = lattice.south + (inverted ? typicalNorth : 0);
    }

    private double typical(int band) {
        float middle = grid.node(grid.columns() / 2, grid.rows() / 2, band);
        return Float.isNaN(middle) ? 0 : middle * unit;
    }

    private boolean holds(double column, double row) {
        return column >= 0 && row >= 0 && column < lastColumn && row < lastRow;
    }

    @Override
    public void applyToRun(double[] p, int start, int end, int gap) {
        int i = start;
        while (i < end) {
            double column = column(p[i]);
            double row = row(p[gap + i]);
            int next = i;
            if (holds(column, row)) {
                int c = (int) column;
                int r = (int) row;
                int k = r * rowLength + 2 * c;
                next = shiftInCell(p, i, end, gap, Math.floor(column), Math.floor(row), k, k + 2, k + rowLength);
            }
            if (next == i) {
                if (inverted && holds(column, row)) {
                    undoAcrossCells(p, i, gap, column, row);
                } else if (!Double.isNaN(column)) {
                    careful.applyAt(p, i, gap);
                }
                next++;
            }
            i = next;
        }
    }

    /** For the reverse, that of the point less a typical shift. */
    private double column(double x) {
        return (x - originX) * columnsPerUnit;
    }

    private double row(double y) {
        return (y - originY) * rowsPerUnit;
    }

    /**
     * Neighbouring vertices mostly share a cell, whose two surfaces are a + b u + c v + d u v about its middle. It is given where
     * three of its corners' values are, and returns the place of the first point that it did not shift.
     */
    private int shiftInCell(
            double[] p, int start, int end, int gap, double cellColumn, double cellRow, int k, int right, int above) {
        int across = above + right - k;
        double e00 = values[k], e10 = values[right], e01 = values[above], e11 = values[across];
        double n00 = values[k + 1], n10 = values[right + 1], n01 = values[above + 1], n11 = values[across + 1];
        double half = 0.5 * unit, quarter = 0.25 * unit;
        double ea = quarter * ((e11 + e01) + (e10 + e00)), na = quarter * ((n11 + n01) + (n10 + n00));
        double ec = half * ((e11 + e01) - (e10 + e00)), nc = half * ((n11 + n01) - (n10 + n00));
        double eb = half * ((e11 - e01) + (e10 - e00)), nb = half * ((n11 - n01) + (n10 - n00));
        double ed = unit * ((e11 - e01) - (e10 - e00)), nd = unit * ((n11 - n01) - (n10 - n00));
        double middleX = fma(cellColumn + 0.5, columnSpacing, originX),
                middleY = fma(cellRow + 0.5, rowSpacing, originY);
        double halfU = 0.5 - EDGE, halfV = 0.5 - EDGE;
        if (inverted) {
            // From the middle's shift, a step of the usual iteration is linear in the surfaces, and is taken on them.
            double twist = Math.abs(ed) + Math.abs(nd);
            double span = Math.abs(eb) + Math.abs(nb) + (Math.abs(ec) + Math.abs(nc)) + twist;
            // In cells: the most by which the place to look is from where the middle's shift puts it.
            double stray = span * strayPerUnit;
            // A point must be in the cell both by the typical shift, which picked it, and by the cell's own.
            double offU = (typicalEast - ea) * (0.5 * columnsPerUnit), offV = (typicalNorth - na) * (0.5 * rowsPerUnit);
            middleX = fma(-offU, columnSpacing, middleX);
            middleY = fma(-offV, rowSpacing, middleY);
            halfU -= stray + Math.abs(offU);
            halfV -= stray + Math.abs(offV);
            double ofSecondOrder = 4 * stray * stray * span;
            if (!(ofSecondOrder < 2 * leftUndone
                    && Math.abs(p[start] - middleX) < halfU * columnSpacing
                    && Math.abs(p[gap + start] - middleY) < halfV * rowSpacing)) {
                return start;
            }
            if (fma(stray, twist, ofSecondOrder) >= 2 * leftUndone) {
                return undoEach(
                        p, start, end, gap, middleX, middleY, halfU, halfV, offU, offV, ea, eb, ec, ed, na, nb, nc, nd);
            }
            double eu = fma(eb, columnsPerUnit, -1), ev = ec * rowsPerUnit;
            double nu = nb * columnsPerUnit, nv = fma(nc, rowsPerUnit, -1);
            double backEb = fma(eu, eb, ev * nb), backEc = fma(eu, ec, ev * nc), backEd = fma(eu, ed, ev * nd);
            double backNb = fma(nu, eb, nv * nb), backNc = fma(nu, ec, nv * nc), backNd = fma(nu, ed, nv * nd);
            // The surfaces again, about the middle of what is left of the cell.
            ed = backEd;
            nd = backNd;
            eb = fma(ed, offV, backEb);
            nb = fma(nd, offV, backNb);
            ec = fma(ed, offU, backEc);
            nc = fma(nd, offU, backNc);
            ea = fma(eb, offU, fma(backEc, offV, -ea));
            na = fma(nb, offU, fma(backNc, offV, -na));
        } else if (Double.isNaN(ed + nd)) {
            return start;
        }
        // From here on they give the result itself, and u and v are in the axes' unit.
        double perArea = columnsPerUnit * rowsPerUnit;
        double xa = middleX + ea, xb = fma(eb, columnsPerUnit, 1), xc = ec * rowsPerUnit, xd = ed * perArea;
        double ya = middleY + na, yb = nb * columnsPerUnit, yc = fma(nc, rowsPerUnit, 1), yd = nd * perArea;
        double halfWidth = halfU * columnSpacing, halfHeight = halfV * rowSpacing;
        double u = p[start] - middleX;
        double v = p[gap + start] - middleY;
        p[start] = Fused.bilinear(xa, xb, xc, xd, u, v);
        p[gap + start] = Fused.bilinear(ya, yb, yc, yd, u, v);
        int next = start + 1;
        return next < end && Math.abs(p[next] - middleX) < halfWidth
                ? moveRest(p, next, end, gap, middleX, middleY, halfWidth, halfHeight, xa, xb, xc, xd, ya, yb, yc, yd)
                : next;
    }

    /** Apart, so that it is compiled early and has the registers to itself. */
    private static int moveRest(
            double[] p,
            int start,
            int end,
            int gap,
            double middleX,
            double middleY,
            double halfWidth,
            double halfHeight,
            double xa,
            double xb,
            double xc,
            double xd,
            double ya,
            double yb,
            double yc,
            double yd) {
        int i = start;
        for (; i < end; i++) {
            double u = p[i] - middleX;
            double v = p[gap + i] - middleY;
            if (!(Math.abs(u) < halfWidth && Math.abs(v) < halfHeight)) {
                break;
            }
            if (Fused.IN_HARDWARE) {
                p[i] = Math.fma(Math.fma(xd, u, xc), v, Math.fma(xb, u, xa));
                p[gap + i] = Math.fma(Math.fma(yd, u, yc), v, Math.fma(yb, u, ya));
            } else {
                p[i] = Fused.bilinear(xa, xb, xc, xd, u, v);
                p[gap + i] = Fused.bilinear(ya, yb, yc, yd, u, v);
            }
        }
        return i;
    }

    /** In a cell so twisted that each point must take the step for itself. */
    private int undoEach(
            double[] p,
            int start,
            int end,
            int gap,
            double middleX,
            double middleY,
            double halfU,
            double halfV,
            double offU,
            double offV,
            double ea,
            double eb,
            double ec,
            double ed,
            double na,
            double nb,
            double nc,
            double nd) {
        int i = start;
        for (; i < end; i++) {
            double x = p[i] - middleX;
            double y = p[gap + i] - middleY;
            if (!(Math.abs(x) < halfU * columnSpacing && Math.abs(y) < halfV * rowSpacing)) {
                break;
            }
            double u = fma(x, columnsPerUnit, offU);
            double v = fma(y, rowsPerUnit, offV);
            double backU = fma(Fused.bilinear(0, eb, ec, ed, u, v), -columnsPerUnit, u);
            double backV = fma(Fused.bilinear(0, nb, nc, nd, u, v), -rowsPerUnit, v);
            p[i] -= Fused.bilinear(ea, eb, ec, ed, backU, backV);
            p[gap + i] -= Fused.bilinear(na, nb, nc, nd, backU, backV);
        }
        return i;
    }

    private void undoAcrossCells(double[] p, int i, int gap, double firstColumn, double firstRow) {
        double firstEast = shift(firstColumn, firstRow, 0);
        double firstNorth = shift(firstColumn, firstRow, 1);
        double column = firstColumn - (firstEast - typicalEast) * columnsPerUnit;
        double row = firstRow - (firstNorth - typicalNorth) * rowsPerUnit;
        if (holds(column, row)) {
            finish(p, i, gap, firstEast, firstNorth, shift(column, row, 0), shift(column, row, 1));
        } else {
            careful.applyAt(p, i, gap);
        }
    }

    /** The same for points anywhere in the lattice's turn. Beyond the edge, the shift at the edge holds. */
    Formula carried() {
        return new RunFormula() {
            @Override
            public void applyToRun(double[] p, int start, int end, int gap) {
                carryAll(p, start, end, gap);
            }
        };
    }

    private void carryAll(double[] p, int start, int end, int gap) {
        int i = start;
        while (i < end) {
            double column = Math.floor(column(p[i]));
            double row = Math.floor(row(p[gap + i]));
            int next = i;
            if (Math.abs(column - lastColumn / 2) < halfTurn && !Double.isNaN(row)) {
                int k = node(column, row);
                int right = node(column + 1, row);
                int above = node(column, row + 1);
                next = shiftInCell(p, i, end, gap, column, row, k, right, above);
            }
            if (next == i && !Double.isNaN(column)) {
                careful.applyAt(p, i, gap);
            }
            i = Math.max(next, i + 1);
        }
    }

    /** Where a node's values are. The lattice goes on for ever, with those of its edge. */
    private int node(double column, double row) {
        int c = column < 0 ? 0 : column > lastColumn ? (int) lastColumn : (int) column;
        int r = row < 0 ? 0 : row > lastRow ? (int) lastRow : (int) row;
        return r * rowLength + 2 * c;
    }

    private double shift(double column, double row, int band) {
        int c = (int) column;
        int r = (int) row;
        int k = r * rowLength + 2 * c + band;
        double u = column - c;
        double lower = fma(u, (double) values[k + 2] - values[k], values[k]);
        double upper = fma(u, (double) values[k + rowLength + 2] - values[k + rowLength], values[k + rowLength]);
        return unit * fma(row - r, upper - lower, lower);
    }

    private void finish(double[] p, int i, int gap, double firstEast, double firstNorth, double east, double north) {
        if (Math.abs(east - firstEast) + Math.abs(north - firstNorth) < settled) {
            p[i] -= east;
            p[gap + i] -= north;
        } else {
            careful.applyAt(p, i, gap);
        }
    }
}
