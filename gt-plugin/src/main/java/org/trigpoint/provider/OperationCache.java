package org.trigpoint.provider;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.jspecify.annotations.Nullable;
import org.trigpoint.method.Epoch;
import org.trigpoint.national.Installation;
import org.trigpoint.planning.Answer;

/**
 * The operations made for one installation and epoch. Most requests repeat with the very same CRS objects, so a small table that
 * compares references stands in front of the map.
 */
final class OperationCache {
    private static final int MOST_PAIRS = 2000;
    private static final int RECENT_SLOTS = 64;

    private final Installation installation;
    private final String epoch = epochSetting();
    private final Map<Pair, SoftReference<Entry>> operations = new ConcurrentHashMap<>();

    /** Threads share it with no lock: an entry is immutable, and a lost one is found in the map. */
    private final @Nullable Recent[] recent = new Recent[RECENT_SLOTS];

    record Entry(CoordinateOperation operation, Answer.By by) {}

    /** A record's own two methods take a new JVM longer to set up than stock GeoTools takes for a transform. */
    private record Pair(CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Pair that && source.equals(that.source) && target.equals(that.target);
        }

        @Override
        public int hashCode() {
            return 31 * source.hashCode() + target.hashCode();
        }
    }

    private record Recent(CoordinateReferenceSystem source, CoordinateReferenceSystem target, Entry answer) {}

    OperationCache(Installation installation) {
        this.installation = installation;
    }

    private static String epochSetting() {
        return System.getProperty(Epoch.PROPERTY, "");
    }

    boolean isFor(Installation other) {
        return installation.equals(other) && epoch.equals(epochSetting()) && operations.size() < MOST_PAIRS;
    }

    @SuppressWarnings("ReferenceEquality") // That is the short cut.
    @Nullable
    Entry get(CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        if (!installation.isCurrent() || !epoch.equals(epochSetting())) {
            return null;
        }
        int slot = (31 * System.identityHashCode(source) + System.identityHashCode(target)) & (RECENT_SLOTS - 1);
        Recent last = recent[slot];
        if (last != null && last.source == source && last.target == target) {
            return last.answer;
        }
        SoftReference<Entry> cached = operations.get(new Pair(source, target));
        Entry answer = cached == null ? null : cached.get();
        if (answer != null) {
            recent[slot] = new Recent(source, target, answer);
        }
        return answer;
    }

    void put(CoordinateReferenceSystem source, CoordinateReferenceSystem target, Entry answer) {
        operations.put(new Pair(source, target), new SoftReference<>(answer));
    }
}
