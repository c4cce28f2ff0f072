package org.trigpoint.geoserver.order;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geoserver.layer.Crss;

/**
 * A compound CRS that EPSG defines north first, such as EPSG:9286. Stock GeoServer and Trigpoint 1.0 read its code in that
 * order, and later releases east first, so data and requests come in both.
 *
 * @param northFirst the order of the very CRS that this was found for
 * @param epsg the same CRS in EPSG's order
 * @param area its area of use, in the former's ordinates
 */
public record TwoWayCrs(boolean northFirst, CoordinateReferenceSystem epsg, Region area) {
    private static final Map<Key, Optional<TwoWayCrs>> KNOWN = new ConcurrentHashMap<>();

    private record Key(String code, AxisDirection first) {}

    public static Optional<TwoWayCrs> of(@Nullable Object value) {
        if (!(value instanceof CompoundCRS crs)
                || !Crss.isSolid(crs)
                || !Crss.name(crs).startsWith("EPSG:")) {
            return Optional.empty();
        }
        return KNOWN.computeIfAbsent(new Key(Crss.name(crs), first(crs)), TwoWayCrs::find);
    }

    private static Optional<TwoWayCrs> find(Key key) {
        try {
            CoordinateReferenceSystem epsg = CRS.decode(key.code.replace("EPSG:", "urn:ogc:def:crs:EPSG::"));
            if (!Crss.isSolid(epsg)) {
                return Optional.empty();
            }
            CoordinateReferenceSystem plan = CRS.getHorizontalCRS(epsg);
            CoordinateReferenceSystem eastFirst = CRS.decode(Crss.name(plan), true);
            if (first(eastFirst).equals(first(plan))) {
                return Optional.empty();
            }
            boolean northFirst = key.first.equals(first(plan));
            return Optional.of(new TwoWayCrs(northFirst, epsg, area(epsg, northFirst ? plan : eastFirst)));
        } catch (FactoryException e) {
            // A file may cite a code that is in no database here.
            return Optional.empty();
        }
    }

    private static Region area(CoordinateReferenceSystem epsg, CoordinateReferenceSystem plan) {
        GeographicBoundingBox box = CRS.getGeographicBoundingBox(epsg);
        return box == null
                ? Region.UNKNOWN
                : Region.of(
                        box.getWestBoundLongitude(),
                        box.getEastBoundLongitude(),
                        box.getSouthBoundLatitude(),
                        box.getNorthBoundLatitude(),
                        plan);
    }

    private static AxisDirection first(CoordinateReferenceSystem crs) {
        return crs.getCoordinateSystem().getAxis(0).getDirection();
    }
}
