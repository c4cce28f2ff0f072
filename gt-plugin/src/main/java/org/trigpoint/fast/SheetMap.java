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
    int move(double[] source, int from, int sourceStride, double[] target, int to, int targetStride, int count) {
        Quadtree.Node<SheetFit.Result> node = null;
        for (int k = 0; k < count; k++) {
            int i = from + k * sourceStride;
            int j = to + k * targetStride;
            if (node == null || !node.holds(source[i], source[i + 1])) {
                node = sheets.at(source[i], source[i + 1]);
            }
            Sheet sheet = node == null ? null : node.value.sheet();
            if (sheet == null) {
                return k;
            }
            if (targetStride > 2) {
                target[j + 2] = sourceStride > 2 ? source[i + 2] : Double.NaN;
            }
            sheet.apply(source[i], source[i + 1], target, j);
        }
        return count;
    }
}
