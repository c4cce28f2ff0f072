package org.trigpoint.geoserver.heights;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.filter.Filter;
import org.geotools.api.geometry.MismatchedDimensionException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.FeatureTypes;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.springframework.core.NestedExceptionUtils;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.layer.Crss;
import org.trigpoint.geoserver.layer.HeightLayer;
import org.trigpoint.geoserver.layer.Vertices;

/** A view of a store's 3D features. It lies beneath GeoServer's own wrapper, so every service reads through it. */
final class StoredSource {
    private static final List<String> FILTERED =
            List.of("getFeatures", "getCount", "modifyFeatures", "removeFeatures", "lockFeatures", "unLockFeatures");

    private final SimpleFeatureSource store;
    private final boolean reprojected;
    private final CoordinateReferenceSystem plan;

    private StoredSource(SimpleFeatureSource store, CoordinateReferenceSystem solid, boolean reprojected) {
        this.store = store;
        this.reprojected = reprojected;
        this.plan = CRS.getHorizontalCRS(solid);
    }

    /** The store's own source, unless that is in 3D. */
    static Object of(SimpleFeatureSource store, Object info) throws ReflectiveOperationException {
        CoordinateReferenceSystem stated = store.getSchema().getCoordinateReferenceSystem();
        // GeoTools finds no CRS in a GeoPackage that has a 3D one.
        boolean unstated = stated == null && store.getSchema().getGeometryDescriptor() != null;
        Object crs = unstated ? Host.call(info, "getCRS") : stated;
        if (!(crs instanceof CoordinateReferenceSystem solid) || !Crss.isSolid(solid)) {
            return store;
        }
        StoredSource view = new StoredSource(store, solid, !unstated && HeightLayer.isReprojected(info));
        Map<String, Host.Change> changes = new HashMap<>();
        changes.put("getBounds", view::bounds);
        FILTERED.forEach(
                method -> changes.put(method, call -> view.inStoredCrs(call).proceed()));
        if (view.reprojected && !Crss.isSolid(Host.call(info, "getCRS"))) {
            // GeoServer takes filters to the schema's CRS, and features from their collection's. So a box stays 2D,
            // and heights can still be asked for.
            changes.put("getSchema", call -> FeatureTypes.transform(store.getSchema(), view.plan));
        }
        return Host.view(store, changes);
    }

    /** GeoServer reprojects the filter of a read, but not that of a count, an update or a delete. */
    private Host.Call inStoredCrs(Host.Call call) {
        if (reprojected) {
            call.arguments().replaceAll(this::inStoredCrs);
        }
        return call;
    }

    private Object inStoredCrs(Object argument) {
        if (argument instanceof Query query && query.getFilter() != null) {
            Query copy = new Query(query);
            copy.setFilter(PlanFilter.of(query.getFilter(), store.getSchema()));
            return copy;
        }
        return argument instanceof Filter filter ? PlanFilter.of(filter, store.getSchema()) : argument;
    }

    /** In 2D, as from PostGIS. */
    private @Nullable ReferencedEnvelope bounds(Host.Call call) throws Throwable {
        Envelope box;
        try {
            box = (Envelope) inStoredCrs(call).proceed();
        } catch (IOException | RuntimeException e) {
            if (!(NestedExceptionUtils.getMostSpecificCause(e) instanceof MismatchedDimensionException)) {
                throw e;
            }
            // GeoTools cannot read a GeoPackage's recorded bounds in a 3D CRS.
            Query query = call.arguments().isEmpty()
                    ? Query.ALL
                    : (Query) call.arguments().get(0);
            box = Vertices.measure(store.getFeatures(query), plan);
        }
        return box == null ? null : new ReferencedEnvelope(box, plan);
    }
}
