package org.trigpoint.fast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Region;

/**
 * Legs, with no branch among them, that equal a rigorous mapping for some points and set x to NaN for the others.
 *
 * @param region where tiles are worth having; given by lanes that start in longitude and latitude
 */
public record Lane(@Nullable Region region, List<Leg> legs) {
    public Lane {
        legs = List.copyOf(legs);
    }

    Lane reversed() {
        return new Lane(region, Leg.reversed(legs));
    }
}
