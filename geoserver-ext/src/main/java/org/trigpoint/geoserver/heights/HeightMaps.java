package org.trigpoint.geoserver.heights;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.layer.Crss;
import org.trigpoint.geoserver.layer.HeightLayer;
import org.trigpoint.geoserver.order.RequestOrder;

/** Shows a 3D layer to WMS as if it had the horizontal part of its CRS. */
final class HeightMaps {
    private HeightMaps() {}

    /** A MapLayerInfo lives for one request. It has no setter, and a copy would lose its group's cache settings. */
    static void showInPlan(Object mapLayer) throws ReflectiveOperationException {
        Object info = Host.call(mapLayer, "getLayerInfo");
        if (info != null && hasHeights(Host.get(info, "getResource"))) {
            Field field = mapLayer.getClass().getDeclaredField("layerInfo");
            field.setAccessible(true);
            field.set(mapLayer, Host.view(info, Map.of("getResource", Host.Change.ofResult(HeightMaps::inPlan))));
        }
    }

    /** A GetMapRequest has a filter for each layer, or none. */
    static void mendFilters(Object request) throws ReflectiveOperationException {
        List<Object> filters = new ArrayList<>(Host.list(request, "getFilter"));
        List<?> layers = Host.list(request, "getLayers");
        for (int k = 0; k < filters.size() && filters.size() == layers.size(); k++) {
            Object info = Host.call(layers.get(k), "getLayerInfo");
            if (info != null && filters.get(k) instanceof Filter filter) {
                filters.set(k, new RequestOrder(HeightLayer.declaredCrs(Host.get(info, "getResource"))).mend(filter));
            }
        }
        if (!filters.equals(Host.list(request, "getFilter"))) {
            Host.call(request, "setFilter", filters);
        }
    }

    private static boolean hasHeights(Object resource) throws ReflectiveOperationException {
        return Crss.isSolid(Host.call(resource, "getCRS"))
                || (Host.type("org.geoserver.catalog.FeatureTypeInfo").isInstance(resource)
                        && HeightLayer.of(resource).isPresent());
    }

    private static Object inPlan(Object resource) {
        return Host.view(
                resource,
                Map.of(
                        "getCRS",
                        Host.Change.ofResult(
                                crs -> Crss.isSolid(crs) ? CRS.getHorizontalCRS((CoordinateReferenceSystem) crs) : crs),
                        "getFeatureSource",
                        Host.Change.ofResult(source -> source instanceof SimpleFeatureSource simple
                                        && Crss.isSolid(simple.getSchema().getCoordinateReferenceSystem())
                                ? new PlanView(simple)
                                : source)));
    }
}
