package org.trigpoint.fast;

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
        Quadtree.Node<SheetFit.Result> node = sheets.at(source[from], source[from + 1]);
        Sheet sheet = node == null ? null : node.value.sheet();
        if (sheet != null) {
            sheet.apply(source[from], source[from + 1], target, to);
        }
        return sheet != null;
    }
}
