package org.trigpoint.geoserver.report;

import java.util.Objects;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.order.StoredOrder;
import org.trigpoint.geoserver.order.StoredOrders;

/**
 * What the catalogue says of a layer.
 *
 * @param crs the CRS that GeoServer takes the stored ordinates to be in
 * @param assumed whether that is the store's own CRS, which the catalogue lacks, so that the declared one stands in
 * @param extent with the CRS of its own ordinates
 * @param decimals the {@code numDecimals} in force; null for a layer that WFS does not serve
 * @param order null unless the CRS is a compound one that is stored in both orders
 */
record CatalogLayer(
        CoordinateReferenceSystem crs,
        String declared,
        String policy,
        boolean assumed,
        @Nullable ReferencedEnvelope extent,
        @Nullable Integer decimals,
        @Nullable StoredOrder order) {

    static CatalogLayer read(Object geoServer, Object resource, StoredOrders orders)
            throws ReflectiveOperationException, FactoryException {
        String policy = Host.call(resource, "getProjectionPolicy") instanceof Enum<?> set ? set.name() : "NONE";
        boolean forced = policy.equals("FORCE_DECLARED");
        String declared = Objects.toString(Host.call(resource, "getSRS"), "");
        Object recorded = forced && !declared.isBlank() ? null : Host.call(resource, "getNativeCRS");
        if (!((recorded == null ? Host.call(resource, "getCRS") : recorded) instanceof CoordinateReferenceSystem crs)) {
            throw new IllegalArgumentException("It has no SRS, and the catalogue has no CRS for its data.");
        }
        StoredOrder order = orders.examine(resource).orElse(null);
        return new CatalogLayer(
                crs,
                declared,
                policy,
                !forced && recorded == null,
                order == null ? extent(resource, crs, policy.equals("REPROJECT_TO_DECLARED")) : inDegrees(resource),
                decimals(geoServer, resource),
                order);
    }

    /** The native bounds fit the data more closely. A reprojected layer has them in either of its CRSs, or in none. */
    private static @Nullable ReferencedEnvelope extent(
            Object resource, CoordinateReferenceSystem crs, boolean reprojected)
            throws ReflectiveOperationException, FactoryException {
        if (Host.call(resource, "getNativeBoundingBox") instanceof ReferencedEnvelope box && !box.isNull()) {
            CoordinateReferenceSystem own = reprojected ? box.getCoordinateReferenceSystem() : crs;
            CoordinateReferenceSystem plan = own == null ? null : CRS.getHorizontalCRS(own);
            if (plan != null) {
                return new ReferencedEnvelope(box, plan);
            }
        }
        return inDegrees(resource);
    }

    private static @Nullable ReferencedEnvelope inDegrees(Object resource)
            throws ReflectiveOperationException, FactoryException {
        return Host.call(resource, "getLatLonBoundingBox") instanceof ReferencedEnvelope box && !box.isNull()
                ? new ReferencedEnvelope(box, CRS.decode("EPSG:4326", true))
                : null;
    }

    /** A layer's setting beats its workspace's, which beats the global one. On a layer, 0 means not set. */
    private static @Nullable Integer decimals(Object geoServer, Object resource) throws ReflectiveOperationException {
        if (!Host.has(resource, "getNumDecimals")) {
            return null;
        }
        if (Host.get(resource, "getNumDecimals") instanceof Integer own && own > 0) {
            return own;
        }
        Object local = Host.call(geoServer, "getSettings", Host.get(Host.get(resource, "getStore"), "getWorkspace"));
        Object settings = local == null ? Host.get(Host.get(geoServer, "getGlobal"), "getSettings") : local;
        return (Integer) Host.get(settings, "getNumDecimals");
    }
}
