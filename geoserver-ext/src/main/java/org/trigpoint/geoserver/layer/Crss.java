package org.trigpoint.geoserver.layer;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/** What is asked of the CRS of a layer or a request. */
public final class Crss {
    private Crss() {}

    /** Whether the CRS is a position with a height. A geocentric one is not. */
    public static boolean isSolid(@Nullable Object value) {
        return value instanceof CoordinateReferenceSystem crs
                && crs.getCoordinateSystem().getDimension() == 3
                && CRS.getHorizontalCRS(crs) != null;
    }

    public static String name(CoordinateReferenceSystem crs) {
        return crs.getIdentifiers().stream()
                .findFirst()
                .map(Object::toString)
                .orElse(crs.getName().getCode());
    }

    /** As a code does from its URN. */
    public static boolean differAtMostInOrder(CoordinateReferenceSystem one, CoordinateReferenceSystem other) {
        return !one.getIdentifiers().isEmpty() && name(one).equals(name(other));
    }
}
