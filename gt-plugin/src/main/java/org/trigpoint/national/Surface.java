package org.trigpoint.national;

import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.SurfaceGrid;

/** A surface from which heights are counted. */
interface Surface {
    /** Its height above the ETRS89 ellipsoid at a point, which is left as it is; NaN where it has none. */
    double heightAt(double[] p, int i);

    static Surface of(GridSet set) {
        SurfaceGrid grid = new SurfaceGrid(set);
        return grid.isFlagged() ? new Projected(grid) : (p, i) -> grid.valueAt(Angles.wrap(p[i]), p[i + 1]);
    }

    /** It is asked at the projected position. */
    record Projected(SurfaceGrid grid) implements Surface {
        @Override
        public double heightAt(double[] p, int i) {
            return grid.valueAt(p[i], p[i + 1]);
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
