package org.trigpoint.chain;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;

/**
 * A mapping whose very bits are wanted wherever it answers alone.
 *
 * @param smooth the same work as steps that may be approximated, for a fade; none if it is not smooth
 */
public record Verbatim(Mapping exact, Supplier<List<Step>> smooth) implements Mapping {
    @Override
    public void forward(double[] p, int i) {
        exact.forward(p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        exact.inverse(p, i);
    }

    @Override
    public Formula formula(boolean inverted) {
        return exact.formula(inverted);
    }

    // Written out for a JVM's first transform, as in Region.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Verbatim that && exact.equals(that.exact) && smooth.equals(that.smooth);
    }

    @Override
    public int hashCode() {
        return exact.hashCode();
    }
}
