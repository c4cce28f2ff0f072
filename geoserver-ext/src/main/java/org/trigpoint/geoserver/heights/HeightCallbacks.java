package org.trigpoint.geoserver.heights;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.LogBridge;
import org.trigpoint.geoserver.layer.Crss;
import org.trigpoint.geoserver.layer.HeightLayer;
import org.trigpoint.geoserver.order.JoinedLayers;
import org.trigpoint.geoserver.order.SavedBounds;
import org.trigpoint.geoserver.order.StoredOrders;

/** Stands behind the callbacks, the validator and the lifecycle handler that {@code applicationContext.xml} names. */
final class HeightCallbacks implements BeanFactoryAware {
    private static final Logger LOG = Logger.getLogger(LogBridge.LOGGER_NAME);

    private final StoredOrders orders;
    private volatile boolean boundsInOrder;
    private @Nullable BeanFactory beans;

    HeightCallbacks(StoredOrders orders) {
        this.orders = orders;
    }

    private interface Mending {
        void run() throws ReflectiveOperationException;
    }

    @Override
    public void setBeanFactory(BeanFactory beans) {
        this.beans = beans;
    }

    void onReset() {
        orders.forgetAll();
    }

    void onReload() {
        boundsInOrder = false;
    }

    /** Once for each loading of the catalogue, past its rules of access and the proxies that hold changes back. */
    private synchronized void putBoundsInOrder() throws ReflectiveOperationException {
        if (!boundsInOrder) {
            Class<?> proxies = Host.type("org.geoserver.catalog.impl.ModificationProxy");
            for (Object info : Host.list(Objects.requireNonNull(beans).getBean("rawCatalog"), "getFeatureTypes")) {
                attempt(() -> SavedBounds.putInCrsOrder(Objects.requireNonNull(Host.call(proxies, "unwrap", info))));
            }
            boundsInOrder = true;
        }
    }

    Object operationDispatched(Object dispatch, Object operation) {
        if (!boundsInOrder) {
            attempt(this::putBoundsInOrder);
        }
        attempt(() -> {
            for (Object request : (Object[]) Host.get(operation, "getParameters")) {
                if (request != null) {
                    mend(request);
                }
            }
        });
        return operation;
    }

    private void mend(Object request) throws ReflectiveOperationException {
        String type = request.getClass().getName();
        if (type.equals("org.geoserver.wms.GetMapRequest")) {
            HeightMaps.mendFilters(request);
            showInPlan(Host.list(request, "getLayers"));
        } else if (type.equals("org.geoserver.wms.GetFeatureInfoRequest")) {
            HeightMaps.mendFilters(Host.get(request, "getGetMapRequest"));
            showInPlan(Host.list(request, "getQueryLayers"));
        } else if (type.startsWith("net.opengis.wfs")) {
            new WfsRequests(Objects.requireNonNull(beans).getBean("catalog")).mend(request);
        }
    }

    private static void showInPlan(List<?> mapLayers) {
        mapLayers.forEach(layer -> attempt(() -> HeightMaps.showInPlan(layer)));
    }

    void beforeQuerying(Object context) {
        attempt(() -> HeightQueries.prepare(context));
        attempt(() ->
                JoinedLayers.mendFilters(context, Objects.requireNonNull(beans).getBean("catalog"), orders));
    }

    Object responseDispatched(Object dispatch, Object operation, Object result, Object encoder) {
        if (result.getClass().getName().startsWith("org.geoserver.wfs.request.FeatureCollectionResponse")) {
            attempt(() -> measure(result, encoder.getClass().getSimpleName().startsWith("GML2")));
        } else if (result.getClass().getName().startsWith("net.opengis.wfs20.impl.ValueCollectionType")) {
            attempt(() -> Host.list(result, "getMember").forEach(MeasuredFeatures::mendValues));
        }
        return encoder;
    }

    private static void measure(Object result, boolean flat) throws ReflectiveOperationException {
        List<?> collections = Host.list(result, "getFeatures");
        List<Object> measured = new ArrayList<>();
        for (Object collection : collections) {
            measured.add(
                    collection instanceof SimpleFeatureCollection simple && maySpanHeights(simple)
                            ? MeasuredFeatures.of(simple, flat)
                            : collection);
        }
        if (IntStream.range(0, measured.size())
                .anyMatch(k -> Proxy.isProxyClass(measured.get(k).getClass()))) {
            Host.call(result, "setFeatures", measured);
        }
    }

    private static boolean maySpanHeights(SimpleFeatureCollection features) throws ReflectiveOperationException {
        CoordinateReferenceSystem crs = features.getSchema().getCoordinateReferenceSystem();
        return crs == null
                ? HeightLayer.of(Host.call(features, "getFeatureTypeInfo")).isPresent()
                : Crss.isSolid(crs);
    }

    Object wrapFeatureSource(Object info, Object source) throws ReflectiveOperationException {
        if (!(source instanceof SimpleFeatureSource store)
                || Heights.areLeftToStock()
                || store.getSchema().getGeometryDescriptor() == null) {
            return source;
        }
        CoordinateReferenceSystem stated = store.getSchema().getCoordinateReferenceSystem();
        Object read = stated == null || HeightLayer.isForced(info) ? HeightLayer.declaredCrs(info) : stated;
        return read instanceof CoordinateReferenceSystem crs && Crss.isSolid(crs)
                ? StandInHeights.offeredBy(StoredSource.of(orders.inCrsOrder(store, info, crs), info))
                : StoredSource.of(store, info);
    }

    void validate(Object info, boolean isNew) {
        attempt(() -> {
            orders.forget(info);
            SavedBounds.flatten(info);
            SavedBounds.putInCrsOrder(info);
        });
    }

    private static void attempt(Mending mending) {
        try {
            if (!Heights.areLeftToStock()) {
                mending.run();
            }
        } catch (Refusal e) {
            throw e.asServiceException();
        } catch (ReflectiveOperationException e) {
            // Every OGC request passes here, and a broken layer is for GeoServer to report.
            LOG.log(
                    e.getCause() == null ? Level.WARNING : Level.FINE,
                    "Cannot check a request for layers in a 3D CRS",
                    e);
        }
    }
}
