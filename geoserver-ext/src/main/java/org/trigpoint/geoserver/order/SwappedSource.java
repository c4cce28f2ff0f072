package org.trigpoint.geoserver.order;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.filter.Filter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.layer.ChangedFeatures;
import org.trigpoint.geoserver.layer.Vertices;

/** A view of a store whose ordinates are the other way round from its CRS's axes. It reads, filters and writes. */
final class SwappedSource {
    private static final List<String> WITH_ARGUMENTS =
            List.of("getCount", "addFeatures", "modifyFeatures", "removeFeatures", "lockFeatures", "unLockFeatures");

    /** These would have the store hold its own ordinates against the map's. */
    private static final Set<Hints.Key> PLACED_HINTS = Set.of(Hints.SCREENMAP, Hints.GEOMETRY_CLIP);

    /** The extents in the layer's own CQL filter, which was written for the ordinates as they are stored. */
    private final Set<Envelope> asStored = new HashSet<>();

    private SwappedSource(Filter restriction) {
        SwappingFilter.of(restriction, (extent, crs) -> asStored.add(new Envelope(extent)));
    }

    static SimpleFeatureSource of(SimpleFeatureSource store, Filter restriction) {
        SwappedSource view = new SwappedSource(restriction);
        Map<String, Host.Change> changes = new HashMap<>();
        WITH_ARGUMENTS.forEach(method -> changes.put(method, view::proceed));
        changes.put(
                "getFeatures",
                call -> view.proceed(call) instanceof SimpleFeatureCollection features
                        ? ChangedFeatures.of(features, Vertices::swap)
                        : null);
        changes.put("getBounds", call -> view.proceed(call) instanceof Envelope box ? Vertices.swap(box) : null);
        changes.put("getSupportedHints", call -> {
            Set<?> hints = new HashSet<>(store.getSupportedHints());
            hints.removeAll(PLACED_HINTS);
            return hints;
        });
        changes.put("setFeatures", call -> {
            throw new IOException("The features of " + store.getName().getLocalPart()
                    + " cannot be replaced all at once, since they are stored with their axes swapped.");
        });
        return (SimpleFeatureSource) Host.view(store, changes);
    }

    private @Nullable Object proceed(Host.Call call) throws Throwable {
        call.arguments().replaceAll(this::swap);
        return call.proceed();
    }

    private Object swap(Object argument) {
        if (argument instanceof Query query) {
            Query copy = new Query(query);
            copy.setFilter(query.getFilter() == null ? Filter.INCLUDE : (Filter) swap(query.getFilter()));
            copy.setHints(new Hints(query.getHints()));
            PLACED_HINTS.forEach(copy.getHints()::remove);
            return copy;
        }
        if (argument instanceof Filter filter) {
            return SwappingFilter.of(filter, (extent, crs) -> !asStored.contains(new Envelope(extent)));
        }
        if (argument instanceof Object[] values) {
            Object[] copy = values.clone();
            Arrays.setAll(copy, k -> swap(values[k]));
            return copy;
        }
        if (argument instanceof SimpleFeatureCollection features) {
            return ChangedFeatures.of(features, Vertices::swap);
        }
        return argument instanceof Geometry geometry ? Vertices.swap(geometry) : argument;
    }
}
