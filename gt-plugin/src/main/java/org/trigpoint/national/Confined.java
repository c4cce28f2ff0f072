package org.trigpoint.national;

import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;

/** A shift whose area is cut down to another. */
public record Confined(BoundedMapping shift, Area area) implements BoundedMapping {
    /** 1 inside, falling to 0 across a margin. It is asked in the shift's own axes. */
    @FunctionalInterface
    public interface Area {
        double weight(double x, double y);
    }

    @Override
    public double weight(double[] p, int i) {
        double within = area.weight(p[i], p[i + 1]);
        return within > 0 ? within * shift.weight(p, i) : 0;
    }

    @Override
    public void forward(double[] p, int i) {
        shift.forward(p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        shift.inverse(p, i);
    }

    @Override
    public Mapping inside() {
        Formula guard = new Formula() {
            @Override
            public void apply(double[] p, int i) {
                if (!Double.isNaN(p[i]) && area.weight(p[i], p[i + 1]) != 1) {
                    p[i] = Double.NaN;
                }
            }

            @Override
            public void applyAll(double[] p, int count) {
                for (int i = 0; i < count * STRIDE; i += STRIDE) {
                    apply(p, i);
                }
            }
        };
        Mapping quick = shift.inside();
        return Mapping.of(new Both(guard, quick.formula(false)), new Both(quick.formula(true), guard));
    }

    private record Both(Formula first, Formula second) implements Formula {
        @Override
        public void apply(double[] p, int i) {
            first.apply(p, i);
            second.apply(p, i);
        }

        @Override
        public void applyAll(double[] p, int count) {
            first.applyAll(p, count);
            second.applyAll(p, count);
        }
    }
}
