package org.trigpoint.chain;

import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.BoundedMapping.Weighing;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Region;
import org.trigpoint.place.Territory;

/**
 * A step that moves nothing, and gives an {@link Overlay} the weight of a territory.
 *
 * @param isStocks whether the steps behind it only stand in for stock GeoTools, whose own result is wanted there
 */
public record Gate(Territory territory, boolean isStocks) implements BoundedMapping {
    @Override
    public double weight(double[] p, int i) {
        return territory.weight(p[i], p[i + 1]);
    }

    @Override
    public Cover cover(Region box) {
        return territory.cover(box);
    }

    @Override
    public Weighing weighing(boolean inverted) {
        return territory::weighAll;
    }

    @Override
    public void forward(double[] p, int i) {}

    @Override
    public void inverse(double[] p, int i) {}

    // Written out for a JVM's first transform, as in Region.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gate that && isStocks == that.isStocks && territory.equals(that.territory);
    }

    @Override
    public int hashCode() {
        return 2 * territory.hashCode() + (isStocks ? 1 : 0);
    }
}
