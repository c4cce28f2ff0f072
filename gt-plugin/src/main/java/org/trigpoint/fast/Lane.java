package org.trigpoint.fast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Region;

/**
 * Steps, with no branch among them, that equal a rigorous mapping for some points and set x to NaN for the others.
 *
 * @param region where tiles are worth having; given by lanes that start in longitude and latitude
 */
public record Lane(@Nullable Region region, List<Step> steps) {
    public Lane {
        steps = List.copyOf(steps);
    }

    Lane reversed() {
        return new Lane(region, Step.reversed(steps));
    }
}
