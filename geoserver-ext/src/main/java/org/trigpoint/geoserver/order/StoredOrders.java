package org.trigpoint.geoserver.order;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.layer.HeightLayer;

/** Each layer's {@link StoredOrder}. It is found again from time to time, since other programs may change the data. */
public final class StoredOrders {
    private static final long LEAST_LIFE_NANOS = Duration.ofSeconds(10).toNanos();

    /** An order is kept so many times as long as it took to find, so a store with no index is not kept busy. */
    private static final int LIFE_PER_SEARCH = 100;

    private final Map<Object, Entry> byLayer = new ConcurrentHashMap<>();

    private static final class Entry {
        private @Nullable StoredOrder order;
        private long expiry;

        synchronized StoredOrder get(SimpleFeatureSource store, Object info, CoordinateReferenceSystem crs)
                throws IOException, ReflectiveOperationException {
            long start = System.nanoTime();
            if (order == null || start - expiry > 0) {
                order = StoredOrder.of(store, info, crs);
                long end = System.nanoTime();
                expiry = end + Math.max(LEAST_LIFE_NANOS, LIFE_PER_SEARCH * (end - start));
            }
            return order;
        }

        synchronized Optional<StoredOrder> last() {
            return Optional.ofNullable(order);
        }
    }

    /** The store, or a view of it, with ordinates in the order of the CRS that GeoServer reads them in. */
    public SimpleFeatureSource inCrsOrder(SimpleFeatureSource store, Object info, CoordinateReferenceSystem crs)
            throws ReflectiveOperationException {
        Optional<TwoWayCrs> read = TwoWayCrs.of(crs);
        if (read.isEmpty()) {
            return store;
        }
        // A layer that is being published has no id yet.
        Object id = Host.call(info, "getId");
        Entry entry = id == null ? new Entry() : byLayer.computeIfAbsent(id, key -> new Entry());
        Optional<Boolean> keyword = StoredOrder.keyword(info);
        boolean northFirst;
        try {
            northFirst = keyword.orElse(entry.get(store, info, crs).northFirst());
        } catch (IOException e) {
            northFirst = keyword.orElseThrow(() -> new UncheckedIOException(
                    "The axis order of " + store.getName().getLocalPart()
                            + " cannot be found from its data. Give it the keyword " + StoredOrder.NORTH_KEYWORD
                            + " or " + StoredOrder.EAST_KEYWORD + ".",
                    e));
        }
        return northFirst == read.get().northFirst() ? store : SwappedSource.of(store, StoredOrder.restriction(info));
    }

    /**
     * Looks at a vector layer's data anew if the catalogue names such a CRS for it. A store's own CRS may be missing there,
     * and is known once the layer has been served.
     */
    public Optional<StoredOrder> examine(Object info) throws ReflectiveOperationException {
        if (!Host.has(info, "getFeatureType")) {
            return Optional.empty();
        }
        if (namesTwoWayCrs(info)) {
            forget(info);
        }
        return of(info);
    }

    /** The order in which a vector layer is being read. */
    public Optional<StoredOrder> of(Object info) throws ReflectiveOperationException {
        if (namesTwoWayCrs(info)) {
            Host.call(info, "getFeatureSource", null, null);
        }
        return Optional.ofNullable(byLayer.get(Host.get(info, "getId"))).flatMap(Entry::last);
    }

    private static boolean namesTwoWayCrs(Object info) throws ReflectiveOperationException {
        return TwoWayCrs.of(HeightLayer.declaredCrs(info)).isPresent()
                || TwoWayCrs.of(Host.call(info, "getNativeCRS")).isPresent();
    }

    public void forget(Object info) throws ReflectiveOperationException {
        if (Host.has(info, "getId") && Host.call(info, "getId") instanceof String id) {
            byLayer.remove(id);
        }
    }

    public void forgetAll() {
        byLayer.clear();
    }
}
