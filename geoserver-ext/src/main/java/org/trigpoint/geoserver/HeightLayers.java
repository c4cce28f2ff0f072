package org.trigpoint.geoserver;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.namespace.QName;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.type.FeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.spatial.BBOX;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.filter.visitor.DefaultFilterVisitor;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.trigpoint.Trigpoint;

/**
 * Makes maps and 2D boxes work on vector layers in a covered 3D CRS, such as EPSG:7405. Stock GeoServer finds no operation
 * for these, and gives up. Once there is one, it runs on into code that fails the whole map, or that matches no features
 * and says nothing. This stands behind a DispatcherCallback and a GetFeatureCallback, and leaves other layers alone.
 */
final class HeightLayers implements BeanFactoryAware {
    private static final Logger LOG = Logger.getLogger(LogBridge.LOGGER_NAME);

    /** WFS's wrappers for the requests of all its versions, each with the getter of the parts that have filters. */
    private static final Map<String, String> WFS_PARTS = Map.of(
            "org.geoserver.wfs.request.GetFeatureRequest", "getQueries",
            "org.geoserver.wfs.request.TransactionRequest", "getElements",
            "org.geoserver.wfs.request.LockFeatureRequest", "getLocks");

    private @Nullable BeanFactory beans;

    @Override
    public void setBeanFactory(BeanFactory beans) {
        this.beans = beans;
    }

    Object operationDispatched(Object dispatch, Object operation) {
        try {
            for (Object request : (Object[]) Host.get(operation, "getParameters")) {
                if (request != null) {
                    adapt(request);
                }
            }
        } catch (ReflectiveOperationException e) {
            // Every OGC request passes here, and a broken layer is for GeoServer to report.
            LOG.log(
                    e.getCause() == null ? Level.WARNING : Level.FINE,
                    "Cannot check a request for layers in a 3D CRS",
                    e);
        }
        return operation;
    }

    private void adapt(Object request) throws ReflectiveOperationException {
        String type = request.getClass().getName();
        if (type.equals("org.geoserver.wms.GetMapRequest")) {
            showInPlan(Host.list(request, "getLayers"));
        } else if (type.equals("org.geoserver.wms.GetFeatureInfoRequest")) {
            showInPlan(Host.list(request, "getQueryLayers"));
        } else if (type.startsWith("net.opengis.wfs")) {
            for (Map.Entry<String, String> kind : WFS_PARTS.entrySet()) {
                Object wrapper = Host.call(Host.type(kind.getKey()), "adapt", request);
                for (Object part : wrapper == null ? List.of() : Host.list(wrapper, kind.getValue())) {
                    filterInPlan(part);
                }
            }
        }
    }

    /** A MapLayerInfo lives for one request. It has no setter, and a copy would lose its group's cache settings. */
    private static void showInPlan(List<?> layers) throws ReflectiveOperationException {
        for (Object layer : layers) {
            Object info = Host.call(layer, "getLayerInfo");
            if (info != null && isCovered(Host.call(Host.get(info, "getResource"), "getCRS"))) {
                Field field = layer.getClass().getDeclaredField("layerInfo");
                field.setAccessible(true);
                field.set(layer, Host.view(info, Map.of("getResource", HeightLayers::resourceInPlan)));
            }
        }
    }

    private static Object resourceInPlan(Object resource) {
        return Host.view(
                resource,
                Map.of(
                        "getCRS",
                        crs -> CRS.getHorizontalCRS((CoordinateReferenceSystem) crs),
                        "getFeatureSource",
                        source -> source instanceof SimpleFeatureSource simple && isSolid(simple.getSchema())
                                ? new PlanView(simple)
                                : source));
    }

    private void filterInPlan(Object part) throws ReflectiveOperationException {
        String kind = part.getClass().getName();
        if (kind.contains(".Insert$")
                || kind.contains(".Native$")
                || !(Host.call(part, "getFilter") instanceof Filter filter)
                || !hasBox(filter, 2)) {
            return;
        }
        List<?> names =
                kind.contains(".Query$") ? Host.list(part, "getTypeNames") : List.of(Host.get(part, "getTypeName"));
        if (names.size() == 1 && names.get(0) instanceof QName name) {
            Object catalog = Objects.requireNonNull(beans).getBean("catalog");
            Object info = Host.call(catalog, "getFeatureTypeByName", name.getNamespaceURI(), name.getLocalPart());
            if (info != null
                    && isCovered(Host.call(info, "getCRS"))
                    && Host.get(info, "getFeatureType") instanceof FeatureType schema
                    && isSolid(schema)) {
                Host.call(part, "setFilter", PlanFilter.of(filter, schema));
            }
        }
    }

    /** Catches the queries that were not in the request when it was dispatched, such as stored ones. */
    void beforeQuerying(Object context) {
        try {
            Query query = (Query) Host.get(context, "getQuery");
            if (query.getFilter() == null || !hasBox(query.getFilter(), 3)) {
                return;
            }
            for (Object asked : Host.list(Host.get(context, "getRequest"), "getQueries")) {
                if (Host.call(asked, "getFilter") instanceof Filter filter && hasBox(filter, 3)) {
                    return;
                }
            }
            if (Host.get(Host.get(context, "getFeatureSource"), "getSchema") instanceof FeatureType schema
                    && isCovered(schema.getCoordinateReferenceSystem())) {
                query.setFilter(PlanFilter.ofInflated(query.getFilter(), schema));
            }
        } catch (ReflectiveOperationException e) {
            LOG.log(Level.WARNING, "Cannot check a query for layers in a 3D CRS", e);
        }
    }

    private static boolean hasBox(Filter filter, int dimension) {
        List<BBOX> boxes = new ArrayList<>();
        DefaultFilterVisitor finder = new DefaultFilterVisitor() {
            @Override
            public Object visit(BBOX box, Object data) {
                boxes.add(box);
                return data;
            }
        };
        filter.accept(finder, boxes);
        return boxes.stream()
                .anyMatch(box -> box.getBounds() != null && box.getBounds().getDimension() == dimension);
    }

    private static boolean isSolid(FeatureType schema) {
        CoordinateReferenceSystem crs = schema.getCoordinateReferenceSystem();
        return crs != null && crs.getCoordinateSystem().getDimension() == 3;
    }

    private static boolean isCovered(@Nullable Object declared) {
        return declared instanceof CoordinateReferenceSystem crs
                && crs.getCoordinateSystem().getDimension() == 3
                && CRS.getHorizontalCRS(crs) != null
                && Trigpoint.explain(crs, DefaultGeographicCRS.WGS84).official();
    }
}
