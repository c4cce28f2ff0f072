package org.trigpoint.geoserver.order;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Envelope;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.layer.HeightLayer;
import org.trigpoint.geoserver.layer.Vertices;

/** The bounds in GeoServer's catalogue, of layers and groups in a 3D CRS. */
public final class SavedBounds {
    private SavedBounds() {}

    /** GeoServer saves 3D bounds in a form that it cannot read back, and the layer or group is gone after a restart. */
    public static void flatten(Object info) throws ReflectiveOperationException {
        for (String property : List.of("NativeBoundingBox", "Bounds")) {
            if (Host.has(info, "get" + property)
                    && Host.call(info, "get" + property) instanceof ReferencedEnvelope box
                    && box.getDimension() == 3) {
                CoordinateReferenceSystem crs = box.getCoordinateReferenceSystem();
                Host.call(
                        info,
                        "set" + property,
                        new ReferencedEnvelope(box, crs == null ? null : CRS.getHorizontalCRS(crs)));
            }
        }
    }

    /** Where the layer's latitude and longitude bounds put it. */
    static Region region(Object info, CoordinateReferenceSystem crs) throws ReflectiveOperationException {
        return Host.call(info, "getLatLonBoundingBox") instanceof Envelope box && !box.isNull()
                ? Region.of(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY(), crs)
                : Region.UNKNOWN;
    }

    /**
     * Turns native bounds that were saved in the other order of a {@link TwoWayCrs}. They reach the data directory only if
     * the layer is saved.
     */
    public static void putInCrsOrder(Object info) throws ReflectiveOperationException {
        if (!Host.has(info, "getFeatureType")
                || !(Host.call(info, "getNativeBoundingBox") instanceof ReferencedEnvelope box)
                || !(HeightLayer.declaredCrs(info) instanceof CompoundCRS crs)
                || !(HeightLayer.isForced(info) || Host.call(info, "getNativeCRS") == null)) {
            return;
        }
        Optional<TwoWayCrs> twoWay = TwoWayCrs.of(crs);
        if (twoWay.isEmpty() || twoWay.get().area().fitsBetterSwapped(Vertices.swap(box))) {
            return;
        }
        if (twoWay.get().area().fitsBetterSwapped(box) || region(info, crs).fitsBetterSwapped(box)) {
            Host.call(
                    info,
                    "setNativeBoundingBox",
                    new ReferencedEnvelope(Vertices.swap(box), CRS.getHorizontalCRS(crs)));
            if (!twoWay.get().northFirst() && HeightLayer.isForced(info) && Host.call(info, "getNativeCRS") == null) {
                // The bounds were the only record of the order, which a layer with no data to show still needs.
                Host.call(info, "setNativeCRS", twoWay.get().epsg());
            }
        }
    }
}
