package org.trigpoint.fast;

import static org.trigpoint.geodesy.Block.Y;

import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Budget;
import org.trigpoint.geodesy.Formula;

/** For places far from any link. Its sheets are slower than tiles, but so large that a globe of them is soon built. */
final class SheetMap extends StandIn {
    private static final SheetFit FIT = new SheetFit(13);
    private static final double WIDTH_METRES = 1_920_000;
    private static final double TOLERANCE_METRES = 0.015e-3;
    private static final int DEEPEST = 2;

    private final Formula exact;
    private final Units units;
    private final Quadtree<SheetFit.Result> sheets;

    SheetMap(Formula exact, Units units) {
        this.exact = exact;
        this.units = units;
        this.sheets =
                new Quadtree<>(WIDTH_METRES / units.source(), this::fit, Sheet.bytes(FIT.degree()), Budget.SHEETS);
    }

    private Quadtree.Found<SheetFit.Result> fit(Square square, SheetFit.@Nullable Result parent) {
        SheetFit.Result result = FIT.fit(exact, square, units, TOLERANCE_METRES);
        boolean hopeless = square.depth() == DEEPEST || (result.refused() && !result.crossesAnEdge());
        return new Quadtree.Found<>(result, result.sheet() == null && !hopeless);
    }

    @Override
    boolean moveOne(double[] source, int from, double[] target, int to) {
        return move(sheets.at(source[from], source[from + 1]), source[from], source[from + 1], target, to, 1);
    }

    @Override
    public void applyAll(double[] p, int count) {
        Quadtree.Node<SheetFit.Result> node = null;
        for (int i = 0; i < count; i++) {
            if (node == null || !node.holds(p[i], p[Y + i])) {
                node = sheets.at(p[i], p[Y + i]);
            }
            if (!move(node, p[i], p[Y + i], p, i, Y)) {
                p[i] = Double.NaN;
            }
        }
    }

    private static boolean move(
            Quadtree.@Nullable Node<SheetFit.Result> node, double x, double y, double[] target, int to, int gap) {
        Sheet sheet = node == null ? null : node.value.sheet();
        if (sheet != null) {
            sheet.apply(x, y, target, to, gap);
        }
        return sheet != null;
    }
}
