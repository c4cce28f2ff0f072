package org.trigpoint.geoserver.order;

import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.trigpoint.code.CompoundOrder;
import org.trigpoint.geoserver.layer.Vertices;

/**
 * Reads a request's ordinates in a {@link TwoWayCrs} the other way round, where only that puts them in its area. A URN has
 * always meant EPSG's order, and is left alone.
 *
 * @param implied the CRS of ordinates that state none
 */
public record RequestOrder(@Nullable Object implied) implements SwappingFilter.Choice {
    @Override
    public boolean swaps(Envelope extent, @Nullable Object stated) {
        return TwoWayCrs.of(stated instanceof CoordinateReferenceSystem ? stated : implied)
                .filter(crs -> crs.northFirst() != CompoundOrder.isEast())
                .filter(crs -> crs.area().fitsOnlySwapped(extent))
                .isPresent();
    }

    public Filter mend(Filter filter) {
        return SwappingFilter.of(filter, this);
    }

    public Geometry mend(Geometry geometry) {
        return swaps(geometry.getEnvelopeInternal(), geometry.getUserData()) ? Vertices.swap(geometry) : geometry;
    }
}
