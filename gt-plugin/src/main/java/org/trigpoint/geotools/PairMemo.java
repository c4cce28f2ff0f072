package org.trigpoint.geotools;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.trigpoint.national.Installation;

/**
 * What has been worked out for pairs of CRSs, until the grids are reloaded. It knows a CRS by reference, which suits
 * the base CRSs that GeoTools shares among all the projections on a datum.
 */
public final class PairMemo<V> {
    /** EPSG has about as many geodetic datums. */
    static final int MOST_KEPT = 600;

    private volatile @Nullable Kept<V> kept;

    private record Kept<V>(Installation installation, Map<Pair, V> values) {}

    private record Pair(CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        @Override
        @SuppressWarnings("ReferenceEquality") // Comparing two CRSs takes longer than much of what is kept.
        public boolean equals(@Nullable Object other) {
            return other instanceof Pair that && source == that.source && target == that.target;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(source) + System.identityHashCode(target);
        }
    }

    public @Nullable V get(
            Installation installation,
            @Nullable CoordinateReferenceSystem source,
            @Nullable CoordinateReferenceSystem target) {
        return source == null || target == null ? null : values(installation).get(new Pair(source, target));
    }

    /** Keeps nothing for a pair that lacks a CRS. */
    public void put(
            Installation installation,
            @Nullable CoordinateReferenceSystem source,
            @Nullable CoordinateReferenceSystem target,
            V value) {
        if (source != null && target != null) {
            values(installation).put(new Pair(source, target), value);
        }
    }

    private Map<Pair, V> values(Installation installation) {
        Kept<V> known = kept;
        if (known == null || !known.installation.equals(installation) || known.values.size() > MOST_KEPT) {
            known = new Kept<>(installation, new ConcurrentHashMap<>());
            kept = known;
        }
        return known.values;
    }
}
