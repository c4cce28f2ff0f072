package org.trigpoint.national;

import static org.trigpoint.geodesy.Block.U;
import static org.trigpoint.geodesy.Block.Y;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;

/** A shift whose area is cut down to another. */
public record Confined(BoundedMapping shift, Area area) implements BoundedMapping {
    /** 1 inside, falling to 0 across a margin. It is asked in the shift's own axes. */
    public interface Area {
        double weight(double x, double y);

        /** Never wrong. */
        Cover cover(Region box);

        static Area of(DoubleBinaryOperator weight, Function<Region, Cover> cover) {
            return new Area() {
                @Override
                public double weight(double x, double y) {
                    return weight.applyAsDouble(x, y);
                }

                @Override
                public Cover cover(Region box) {
                    return cover.apply(box);
                }
            };
        }
    }

    @Override
    public Cover cover(Region box) {
        Cover within = area.cover(box);
        return within == Cover.NONE ? within : within.and(shift.cover(box));
    }

    @Override
    public double weight(double[] p, int i) {
        double within = area.weight(p[i], p[i + 1]);
        return within > 0 ? within * shift.weight(p, i) : 0;
    }

    /** The area's weights wait in U, so the shift's weighing must not use that. A grid's does not. */
    @Override
    public Weighing weighing(boolean inverted) {
        Weighing whole = shift.weighing(inverted);
        return (p, count, weights) -> {
            if (inverted) {
                whole.moveAll(p, count, weights);
            }
            for (int i = 0; i < count; i++) {
                p[U + i] = Double.isNaN(p[i] + p[Y + i]) ? Double.NaN : area.weight(p[i], p[Y + i]);
            }
            if (!inverted) {
                whole.moveAll(p, count, weights);
            }
            for (int i = 0; i < count; i++) {
                p[weights + i] *= p[U + i];
            }
        };
    }

    @Override
    public void forward(double[] p, int i) {
        shift.forward(p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        shift.inverse(p, i);
    }

    /** The area's cover is never wrong, so only the shift has points to decline. */
    @Override
    public Mapping inside() {
        return shift.inside();
    }

    // Written out for a JVM's first transform, as in Region.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Confined that && shift.equals(that.shift) && area.equals(that.area);
    }

    @Override
    public int hashCode() {
        return shift.hashCode();
    }
}
