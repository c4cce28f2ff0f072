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
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.LogBridge;

/** Stands behind a DispatcherCallback, a GetFeatureCallback, a RetypeFeatureTypeCallback and a CatalogValidator. */
final class HeightCallbacks implements BeanFactoryAware {
    private static final Logger LOG = Logger.getLogger(LogBridge.LOGGER_NAME);

    private @Nullable BeanFactory beans;

    private interface Mending {
        void run() throws ReflectiveOperationException;
    }

    @Override
    public void setBeanFactory(BeanFactory beans) {
        this.beans = beans;
    }

    Object operationDispatched(Object dispatch, Object operation) {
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
            showInPlan(Host.list(request, "getLayers"));
        } else if (type.equals("org.geoserver.wms.GetFeatureInfoRequest")) {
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
    }

    Object responseDispatched(Object dispatch, Object operation, Object result, Object encoder) {
        if (result.getClass().getName().startsWith("org.geoserver.wfs.request.FeatureCollectionResponse")) {
            attempt(() -> measure(result, encoder.getClass().getSimpleName().startsWith("GML2")));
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
                : Heights.isSolid(crs);
    }

    Object wrapFeatureSource(Object info, Object source) throws ReflectiveOperationException {
        return source instanceof SimpleFeatureSource store && !Heights.areLeftToStock()
                ? StoredSource.of(store, info)
                : source;
    }

    /** GeoServer saves 3D bounds in a form that it cannot read back, and the layer or group is gone after a restart. */
    void validate(Object info, boolean isNew) {
        attempt(() -> {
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
