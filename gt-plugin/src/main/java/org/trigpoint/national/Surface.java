package org.trigpoint.national;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.SurfaceGrid;

/** A surface from which heights are counted. */
interface Surface {
    /** Its height above the ETRS89 ellipsoid at a point, which is left as it is; NaN where it has none. */
    double heightAt(double[] p, int i);

    /** See {@link org.trigpoint.fast.Tileable}. */
    default Surface withTiles(UnaryOperator<Formula> tiler) {
        return this;
    }

    static Surface of(GridSet set) {
        SurfaceGrid grid = new SurfaceGrid(set);
        return grid.isFlagged()
                ? new Projected(Britain.PROJECTED_ETRS89.formula(false), grid)
                : (p, i) -> grid.heightAt(Angles.wrap(p[i]), p[i + 1]);
    }

    record Projected(Formula projection, SurfaceGrid grid) implements Surface {
        @Override
        public double heightAt(double[] p, int i) {
            double longitude = p[i];
            double latitude = p[i + 1];
            projection.apply(p, i);
            double height = grid.heightAt(p[i], p[i + 1]);
            p[i] = longitude;
            p[i + 1] = latitude;
            return height;
        }

        @Override
        public Surface withTiles(UnaryOperator<Formula> tiler) {
            return new Projected(tiler.apply(projection), grid);
        }
    }

    /** Each country's own model. Neither stands in for the other, though their rectangles overlap. */
    record CzechOrSlovak(@Nullable Surface czech, @Nullable Surface slovak) implements Surface {
        @Override
        public double heightAt(double[] p, int i) {
            Surface surface = CzechSlovakBorder.isCzechSide(p[i], p[i + 1]) ? czech : slovak;
            return surface == null ? Double.NaN : surface.heightAt(p, i);
        }
    }
}
