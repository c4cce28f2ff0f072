package org.trigpoint.grid;

import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Block;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.BoundedMapping.Weighing;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.Shift;

/**
 * A horizontal shift from lattices or triangles, carried on beyond its real values. The reverse iterates.
 *
 * <p>Beyond a full rectangle, the shift at the edge holds. Beyond any other shape, its {@link Outline} gives the shift
 * until past the margin, where that gives way to a constant. The outline is traced when a point first needs it.
 */
public final class ShiftGrid implements BoundedMapping, Shift {
    private static final double LAST_STEP_METRES = 1e-5;

    /** The next step would be this times the gradient: 0.015 mm in a {@link Seam}. */
    private static final double QUICK_LAST_STEP_METRES = 1e-4;

    /** Further out than this, a point is declined with no iteration. Declining one wrongly would only cost time. */
    private static final double LARGEST_SHIFT_METRES = 1000;

    /** Past the margin: so far the outline's shift holds in full, and over as much again it gives way. */
    private static final double SPARE_METRES = 10_000;

    /** Of a box's radius. Samples say too little of a larger one, and would read much of a deferred grid. */
    private static final double LARGEST_SAMPLED_METRES = 45_000;

    private final ShiftField field;
    private final Extent extent;
    private final boolean rectangle;
    private final double marginMetres;

    private volatile double @Nullable [] typical;
    private volatile @Nullable Outline outline;
    private volatile @Nullable Mapping inside;

    /** The weight falls to 0 across the margin. */
    public ShiftGrid(GridSet set, double marginMetres) {
        Triangulation triangles = set.triangulation();
        field = triangles == null ? new SubGrids(set) : new TriangleShift(triangles);
        extent = field.extent();
        rectangle = field.isRectangle();
        this.marginMetres = Math.max(marginMetres, Extent.EDGE_METRES);
    }

    @Override
    public void addShift(double anyTurn, double y, double[] p, int i, int sign) {
        double x = extent.wrap(anyTurn);
        if (Double.isNaN(x + y)) {
            p[i] = Double.NaN;
            p[i + 1] = Double.NaN;
        } else if (rectangle) {
            field.addShift(extent.clampX(x), extent.clampY(y), p, i, sign);
        } else if (!field.addShift(x, y, p, i, sign)) {
            addCarriedShift(x, y, p, i, sign);
        }
    }

    private void addCarriedShift(double x, double y, double[] p, int i, int sign) {
        double distance = metresOutside(x, y, marginMetres + 2 * SPARE_METRES);
        double share = BoundedMapping.fade((distance - marginMetres - SPARE_METRES) / SPARE_METRES);
        if (share > 0 && distance < marginMetres + 2 * SPARE_METRES) {
            outline().addShift(x, y, distance, p, i, sign * share);
        }
        if (share < 1) {
            p[i] += sign * (1 - share) * typical()[0];
            p[i + 1] += sign * (1 - share) * typical()[1];
        }
    }

    /** The shift in the middle if there is one, so that far points do not have a large grid read through. */
    private double[] typical() {
        double[] shift = typical;
        if (shift == null) {
            Region box = extent.box();
            shift = new double[2];
            if (!field.addShift((box.west() + box.east()) / 2, (box.south() + box.north()) / 2, shift, 0, 1)) {
                shift = new double[] {outline().meanEast, outline().meanNorth};
            }
            typical = shift;
        }
        return shift;
    }

    @Override
    public void inverse(double[] p, int i) {
        if (!field.undoDirectly(p, i)) {
            undo(p, i, LAST_STEP_METRES / extent.metresPerUnitNorth());
        }
    }

    @Override
    public double weight(double[] p, int i) {
        double x = extent.wrap(p[i]);
        double y = p[i + 1];
        if (rectangle) {
            return BoundedMapping.fade(extent.metresOutside(x, y) / marginMetres);
        }
        if (field.addShift(x, y, p, i, 0)) {
            return 1;
        }
        return BoundedMapping.fade((metresOutside(x, y, 2 * marginMetres) - Extent.EDGE_METRES) / marginMetres);
    }

    /** Of a ragged shape, for a point with no real value; at most the limit. */
    private double metresOutside(double x, double y, double limit) {
        return extent.metresOutside(x, y) < limit ? outline().distance(x, y, limit) : limit;
    }

    private Outline outline() {
        Outline known = outline;
        if (known == null) {
            synchronized (field) {
                known = outline;
                if (known == null) {
                    known = new Outline(field);
                    outline = known;
                }
            }
        }
        return known;
    }

    @Override
    public Cover cover(Region box) {
        Cover cover = extent.cover(box, marginMetres);
        if (rectangle || cover == Cover.NONE) {
            return cover;
        }
        double halfWidth = (box.east() - box.west()) / 2;
        double halfHeight = (box.north() - box.south()) / 2;
        double radius = Math.hypot(halfWidth * extent.metresPerUnitEast(), halfHeight * extent.metresPerUnitNorth());
        if (!(radius < LARGEST_SAMPLED_METRES)) {
            return Cover.PART;
        }
        double x = extent.wrap(box.west() + halfWidth);
        double y = box.south() + halfHeight;
        double[] unused = new double[2];
        int real = 0;
        for (int row = -2; row <= 2; row++) {
            for (int column = -2; column <= 2; column++) {
                real += field.addShift(x + column * halfWidth / 2, y + row * halfHeight / 2, unused, 0, 0) ? 1 : 0;
            }
        }
        double clear = radius + marginMetres + 1;
        return real == 25 ? Cover.ALL : real == 0 && metresOutside(x, y, clear) >= clear ? Cover.NONE : Cover.PART;
    }

    @Override
    public Weighing weighing(boolean inverted) {
        QuickShift quick = rectangle ? field.whole(inverted, formula(inverted)) : null;
        return quick == null
                ? BoundedMapping.super.weighing(inverted)
                : extent.weighing(quick.carried(), !inverted, marginMetres);
    }

    @Override
    public Mapping inside() {
        Mapping known = inside;
        if (known == null) {
            Mapping careful = BoundedMapping.super.inside();
            known = Mapping.of(
                    field.quick(false, new Within(false, careful.formula(false))),
                    field.quick(true, new Within(true, careful.formula(true))));
            inside = known;
        }
        return known;
    }

    /** Serves the points whose every estimate has a real value. */
    private final class Within implements Formula {
        private final boolean inverted;
        private final Formula careful;
        private final double lastStep = QUICK_LAST_STEP_METRES / extent.metresPerUnitNorth();

        Within(boolean inverted, Formula careful) {
            this.inverted = inverted;
            this.careful = careful;
        }

        @Override
        public void apply(double[] p, int i) {
            double x = extent.wrap(p[i]);
            if (inverted ? field.undoDirectly(p, i) || iterate(p, i, x) : field.addShift(x, p[i + 1], p, i, 1)) {
                return;
            }
            if (inverted && rectangle && extent.metresOutside(x, p[i + 1]) < LARGEST_SHIFT_METRES) {
                careful.apply(p, i);
            } else {
                p[i] = Double.NaN;
            }
        }

        /** Leaves the point as it is if it fails. */
        private boolean iterate(double[] p, int i, double wrapped) {
            double shiftedX = p[i];
            double shiftedY = p[i + 1];
            double x = shiftedX;
            double y = shiftedY;
            for (int step = 0; step < MOST_STEPS && field.addShift(x + (wrapped - shiftedX), y, p, i, -1); step++) {
                if (Math.abs(p[i] - x) + Math.abs(p[i + 1] - y) < lastStep) {
                    return true;
                }
                x = p[i];
                y = p[i + 1];
                p[i] = shiftedX;
                p[i + 1] = shiftedY;
            }
            return false;
        }

        /** The usual loop again, so that it is compiled for this formula. */
        @Override
        public void applyAll(double[] p, int count) {
            for (int i = 0; i < count; i++) {
                Block.takeOut(p, i);
                apply(p, Block.POINT);
                Block.putBack(p, i);
            }
        }
    }
}
