package org.trigpoint.fast;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Bounds the memory of many caches together, by emptying those that were begun first. What they hold depends on nothing
 * but its place, so what is built again gives the same bits.
 */
final class Budget {
    /** Sheets are slow to build, and so never make way for tiles. */
    static final Budget SHEETS = new Budget(9L << 20);

    static final Budget TILES = new Budget(8L << 20);

    private final long limit;
    private final Queue<Account> oldestFirst = new ArrayDeque<>();
    private long total;

    interface Cache {
        /** Called under the budget's lock, so it must take none. */
        void empty();
    }

    Budget(long limit) {
        this.limit = limit;
    }

    synchronized long bytesInUse() {
        return total;
    }

    Account open(Cache cache) {
        return new Account(cache);
    }

    /** What one cache has taken. */
    final class Account {
        private final WeakReference<Cache> owner;
        private long bytes;

        private Account(Cache cache) {
            owner = new WeakReference<>(cache);
        }

        void charge(long amount) {
            synchronized (Budget.this) {
                if (bytes == 0) {
                    oldestFirst.add(this);
                }
                bytes += amount;
                total += amount;
                while (total > limit) {
                    oldestFirst.remove().close();
                }
            }
        }

        private void close() {
            total -= bytes;
            bytes = 0;
            Cache cache = owner.get();
            if (cache != null) {
                cache.empty();
            }
        }
    }
}
