package org.trigpoint.geotools;

import java.util.Optional;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;

/** The projected CRSs that GeoTools projects wrongly. The caller reads {@code -Dtrigpoint.disable}. */
public final class Corrections {
    private Corrections() {}

    /**
     * What stands in for {@code crs.getConversionFromBase().getMathTransform()}, with the same ordinates at both ends.
     *
     * @return empty where GeoTools' own is right
     */
    public static Optional<MathTransform> of(ProjectedCRS crs) {
        return Optional.empty();
    }

    /** A sentence for a CRS whose projection is kept, though it departs from its definition. */
    public static Optional<String> warning(ProjectedCRS crs) {
        return Optional.empty();
    }
}
